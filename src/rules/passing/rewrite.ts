// ({ dense = false, size = 16 }) => …        const size = 16;     only where many places would repeat the value
// if (dense) …; <i width={size} />      →    <i width={16} />
//
// Puts the one value that a name can have in its place. The folding is the engine's.
import { unique } from '../../base/lists.js';
import { ts } from '../../compiler.cjs';
import { isDependency } from '../../effects/hook-dependencies.js';
import { type Edit, spanOf } from '../../edit/edit.js';
import { markersOver } from '../../facts/markers.js';
import type { Literal } from '../../fold/known.js';
import type { Reason } from '../../reasons/reason.js';
import { isReassigned } from '../../syntax/assignments.js';
import { isAccess } from '../../syntax/nodes.js';
import { bindingDeclaredBy, bindingOf, lookUp, namesIn, referencesOf } from '../../syntax/scopes.js';
import { evaluatorFor, fold, literalOf } from '../folding.js';
import type { Context } from '../rule.js';
import { complaintAbout } from './complaints.js';
import { IdleCode } from './idle-code.js';
import { codeSkippedBy, decides, isIdleOperand, knownOfEmpty, needsValue } from './known-uses.js';
import { fateOf, placeOf } from './written-values.js';

/** A number or a text that would be written more often than this keeps its name. */
const MOST_REPEATS = 2;
/** So does a longer text, and any number, before a dot. */
const LONGEST_RECEIVER = 20;

export interface Name {
  readonly declaration: ts.BindingElement | ts.ParameterDeclaration;
  /** Undefined stands for `undefined`. */
  readonly value: ts.Expression | undefined;
  readonly type: ts.TypeNode | undefined;
  /** Writes `const <code>` in its place. Undefined when there is no place for that. */
  declare(code: string): Edit[] | undefined;
}

export class Rewrite {
  private readonly values = new Map<ts.Node, Literal>();
  private readonly dropped: ts.Node[] = [];
  private readonly edits: Edit[] = [];
  /** Uses that may only go with their branch. */
  private readonly faulty: ts.Node[] = [];
  private readonly idle: IdleCode;
  private obstacle: Reason | undefined;

  constructor(
    private readonly context: Context,
    private readonly rule: string,
  ) {
    this.idle = new IdleCode(context);
  }

  /** The expressions go, and have this value. */
  addValue(uses: readonly ts.Node[], value: Literal): void {
    const isMissing = value === undefined || value === null;
    for (const use of uses) {
      const skipped = isMissing && codeSkippedBy(use);
      if (isDependency(use)) this.dropped.push(use);
      else this.values.set(use, value);
      if (skipped) this.idle.addCall(skipped);
      if (isMissing && needsValue(use)) this.faulty.push(use);
    }
  }

  drop(node: ts.Node): void {
    this.dropped.push(node);
  }

  addIdleCalls(calls: readonly ts.Node[]): void {
    for (const call of calls) this.idle.addCall(call);
  }

  /** True when the name stays, as a constant. */
  addName(name: Name): boolean {
    const { declaration, value } = name;
    const binding = bindingDeclaredBy(declaration);
    const body = (binding?.scope as ts.FunctionLikeDeclaration | undefined)?.body;
    // `var size` in the body is the parameter `size`.
    if (!binding || isReassigned(binding) || (body && namesIn(body).has(binding.name)))
      return this.refuse({ kind: 'value-reassigned' });
    const uses = referencesOf(declaration);
    const literal = value ? literalOf(this.context, value) : { value: undefined };
    const needsName = uses.some(
      ({ parent }) =>
        ts.isTypeQueryNode(parent) ||
        ts.isQualifiedName(parent) ||
        ts.isTypePredicateNode(parent) ||
        (value && 'tagName' in parent),
    );
    const deciding = literal ? uses.filter((use) => decides(use, this.context)) : [];
    const left = uses.filter((use) => !deciding.includes(use));
    if (literal) this.addValue(deciding, literal.value);
    if (value && !needsName && this.addAlias(left, value)) return false;
    const isPlain = !literal?.value || literal.value === true;
    const isShort = typeof literal?.value === 'string' && literal.value.length <= LONGEST_RECEIVER;
    const readsWell =
      (isPlain || (left.length <= MOST_REPEATS && !left.some(({ parent }) => isAccess(parent) && !isShort))) &&
      !(value && left.some((use) => isIdleOperand(use, literal?.value)));
    if (literal && readsWell && !needsName) return (this.addValue(left, literal.value), false);
    if (!value) return this.refuse({ kind: 'value-awkward' });
    if (!this.context.pure(value)) return this.refuse({ kind: 'parameter-default' });
    if (left.length === 0 || this.addIdle(left, value) || this.addEmpty(left, value)) return false;
    // A linter rejects a dependency that each render makes anew.
    const type =
      name.type && !literal && name.type.getSourceFile() === value.getSourceFile() ? `: ${name.type.getText()}` : '';
    const edits =
      !literal && left.some(isDependency) ? undefined : name.declare(`${binding.name}${type} = ${value.getText()}`);
    if (!edits) return this.refuse({ kind: 'value-has-no-place' });
    this.edits.push(...edits);
    return true;
  }

  finish(): Edit[] | Reason {
    if (this.obstacle) return this.obstacle;
    const evaluator = evaluatorFor(this.context, this.values);
    const fates = unique([...this.values.keys()].map(placeOf)).flatMap((place) => {
      const known = evaluator.known(place);
      return known && evaluator.isPure(place) ? fateOf(place, known, this.context) : [];
    });
    for (const node of fates.flatMap(({ dropped = [] }) => dropped)) this.drop(node);
    const { edits, awkward, gone } = fold(this.context, {
      values: new Map([...this.values, ...this.idle.values()]),
      dropped: [...this.dropped, ...this.idle.dropped],
    });
    const spans = edits.flatMap((edit) => (edit.kind === 'delete-file' ? [] : { edit, span: spanOf(edit) }));
    const over = (use: ts.Node) => spans.filter(({ span: [start, end] }) => start <= use.end && use.getStart() < end);
    // The engine writes no value in the place of a tag.
    const isLeft = [...this.values.keys()].some((use) => over(use).length === 0);
    const isWritten = (use: ts.Node) =>
      over(use).some(({ edit }) => edit.kind === 'replace' && /undefined|null|void 0/.test(edit.text));
    const stays = (node: ts.Node) => !ts.findAncestor(node, (outer) => gone.has(outer));
    if (fates.some((fate) => fate.awkward?.some(stays))) return { kind: 'value-awkward' };
    if (awkward || isLeft || this.faulty.some(isWritten) || this.idle.emptiesTry()) return { kind: 'value-awkward' };
    const isMarked = spans.some(({ edit: { path }, span: [pos, end] }) => {
      const summary = this.context.files.get(path)?.summary;
      const markers = summary ? markersOver(summary, { pos, end }) : [];
      return markers.some(({ on }) =>
        this.context.keeps(this.rule, { path, kind: 'branch', name: '', node: on?.node }),
      );
    });
    if (isMarked) return { kind: 'member-marked' };
    const all = [...this.edits, ...edits];
    return complaintAbout(all, this.context) ?? all;
  }

  private refuse(reason: Reason): false {
    this.obstacle ??= reason;
    return false;
  }

  /** For `size = DEFAULT_SIZE`, where that is a constant of the file that each place can see. */
  private addAlias(uses: readonly ts.Identifier[], value: ts.Expression): boolean {
    const binding = ts.isIdentifier(value) ? bindingOf(value) : undefined;
    if (
      !binding ||
      !ts.isSourceFile(binding.scope) ||
      this.context.references.namedBy(value).some(({ written }) => written)
    )
      return false;
    if (uses.some((use) => lookUp(binding.name, use) !== binding || 'tagName' in use.parent)) return false;
    for (const use of uses) {
      const text = ts.isShorthandPropertyAssignment(use.parent) ? `${use.text}: ${binding.name}` : binding.name;
      if (isDependency(use)) this.dropped.push(use);
      else
        this.edits.push({
          kind: 'replace',
          path: use.getSourceFile().fileName,
          start: use.getStart(),
          end: use.end,
          text,
        });
    }
    return true;
  }

  /** For `items = []` and `style = {}`, where each use only looks inside. */
  private addEmpty(uses: readonly ts.Identifier[], value: ts.Expression): boolean {
    if (!/^(?:\[\s*\]|\{\s*\})$/.test(value.getText())) return false;
    const known = uses.map((use) => knownOfEmpty(use, ts.isArrayLiteralExpression(value), this.context));
    if (!known.every((each) => each !== undefined)) return false;
    for (const [node, ...literal] of known)
      if (literal.length === 0) this.drop(node);
      else this.addValue([node], literal[0]);
    return true;
  }

  /** For `onClose = () => {}`, where it is only called. */
  private addIdle(uses: readonly ts.Identifier[], value: ts.Expression): boolean {
    const calls = uses
      .filter((use) => !isDependency(use))
      .map((use) => ts.isCallExpression(use.parent) && use.parent.expression === use && use.parent);
    if (
      !/^\(\)\s*=>\s*\{\s*\}$/.test(value.getText()) ||
      !calls.every((call) => call && call.arguments.every(this.context.pure))
    )
      return false;
    this.addValue(uses.filter(isDependency), undefined);
    this.addIdleCalls(calls.flatMap((call) => call || []));
    return true;
  }
}
