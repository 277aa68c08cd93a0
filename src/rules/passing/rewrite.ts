// ({ dense = false, size = 16 }) => …        const size = 16;     only where many places would repeat the value
// if (dense) …; <i width={size} />      →    <i width={16} />
//
// Puts the one value that a name can have in its place. The folding is the engine's.
import { ts } from '../../compiler.cjs';
import type { Edit } from '../../edit/edit.js';
import { lineEndOf } from '../../edit/splice.js';
import type { Literal } from '../../fold/known.js';
import { indentAt, startsItsLine } from '../../fold/site.js';
import { STATE_HOOKS } from '../../knowledge/calls/special-calls.js';
import { CLASS_JOINERS } from '../../knowledge/view-calls.js';
import type { Reason } from '../../reasons/reason.js';
import { isReassigned } from '../../syntax/assignments.js';
import { isCallOf, refersTo } from '../../syntax/library-names.js';
import { isAccess, isComparison, isShortCircuit, wrapped } from '../../syntax/nodes.js';
import { bindingDeclaredBy, bindingOf, isReference, lookUp, namesIn } from '../../syntax/scopes.js';
import { nodesIn } from '../../syntax/walk.js';
import { fold, literalOf } from '../folding.js';
import { declaredValueOf, isDependency, isTested } from '../references/value-places.js';
import type { Context } from '../rule.js';
import { propsDeclaredBy } from './declared-props.js';
import { componentNamedBy } from './element-flow.js';
import { componentsOf, isPlainFunction } from './function-components.js';
import { IdleCode } from './idle-code.js';
import { referencesOf, takenBy } from './taken.js';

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

/** The value decides something there, and is not written out. */
function decides(use: ts.Node, context: Context): boolean {
  const node = wrapped(use);
  const { parent } = node;
  if (!ts.isBinaryExpression(parent)) return isTested(node) || ts.isSwitchStatement(parent) || isDependency(node);
  const other = parent.left === node ? parent.right : parent.left;
  return isShortCircuit(parent)
    ? parent.left === node
    : isComparison(parent) && literalOf(context, other) !== undefined;
}

/** `clsx(…)`, or a function that only hands its arguments to it. */
function joinsClasses(call: ts.CallExpression, context: Context): boolean {
  if (refersTo(call.expression, CLASS_JOINERS)) return true;
  const code = declaredValueOf(call.expression, context);
  const [inputs] = isPlainFunction(code) ? code.parameters : [];
  const uses = inputs?.dotDotDotToken ? referencesOf(inputs) : [];
  return (
    uses.length > 0 &&
    uses.every(({ parent }) => isCallOf(ts.isSpreadElement(parent) ? parent.parent : parent, CLASS_JOINERS))
  );
}

/** Whether the component cannot tell `size={undefined}` from no `size`. */
function isOptional(attribute: ts.JsxAttribute, context: Context): boolean {
  const { properties, parent } = attribute.parent;
  const [code, key] = [componentNamedBy(parent.tagName, context), attribute.name.getText()];
  const component = componentsOf(context).find(({ signature }) => signature.node === code);
  if (!component?.parameter || properties.some(ts.isJsxSpreadAttribute)) return false;
  const { byKey, wholes } = takenBy(component.parameter);
  const declared = propsDeclaredBy(component.types, context).byKey.get(key) ?? [];
  return byKey.has(key) && wholes.length === 0 && declared.every(({ node }) => node.questionToken);
}

/** `onOpen?.()`, `onOpen && onOpen()` and `if (onOpen) …` do nothing without an `onOpen`. */
function codeSkippedBy(use: ts.Node): ts.Node | undefined {
  const { parent } = use;
  if (ts.isCallExpression(parent)) return parent.expression === use && parent.questionDotToken ? parent : undefined;
  if (ts.isIfStatement(parent)) return parent.elseStatement ? undefined : parent;
  const isGuard = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken;
  return isGuard && parent.left === use && ts.isExpressionStatement(parent.parent) ? parent : undefined;
}

const namesInCode = (code: ts.Node): ts.Identifier[] => nodesIn(code).filter(ts.isIdentifier).filter(isReference);

export class Rewrite {
  private readonly values = new Map<ts.Node, Literal>();
  private readonly dropped: ts.Node[] = [];
  private readonly edits: Edit[] = [];
  private obstacle: Reason | undefined;

  private readonly idle: IdleCode;

  constructor(private readonly context: Context) {
    this.idle = new IdleCode(context);
  }

  /** The expressions go, and have this value. */
  addValue(uses: readonly ts.Node[], value: Literal): void {
    for (const use of uses) {
      const { parent } = use;
      const isSkipped =
        !value &&
        ts.isCallExpression(parent) &&
        parent.expression !== use &&
        parent.arguments.length > 1 &&
        joinsClasses(parent, this.context);
      const attribute =
        value === undefined && ts.isJsxExpression(parent) && ts.isJsxAttribute(parent.parent) && parent.parent;
      if (isSkipped || isDependency(use)) this.dropped.push(use);
      else if (attribute && isOptional(attribute, this.context)) this.dropped.push(attribute);
      else this.values.set(use, value);
      const skipped = (value ?? null) === null && codeSkippedBy(use);
      if (skipped) this.idle.addCall(skipped);
      // The first would print "undefined", and the second lose its type.
      const isUntyped = isCallOf(parent, STATE_HOOKS) && !parent.typeArguments;
      if ((value ?? null) === null && (ts.isTemplateSpan(parent) || isUntyped))
        this.obstacle ??= { kind: 'value-awkward' };
    }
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
      ({ parent }) => ts.isTypeQueryNode(parent) || ts.isQualifiedName(parent) || ts.isTypePredicateNode(parent),
    );
    const deciding = literal ? uses.filter((use) => decides(use, this.context)) : [];
    const left = uses.filter((use) => !deciding.includes(use));
    if (literal) this.addValue(deciding, literal.value);
    if (value && !needsName && this.addAlias(left, value)) return false;
    const isPlain = !literal?.value || literal.value === true;
    const isShort = typeof literal?.value === 'string' && literal.value.length <= LONGEST_RECEIVER;
    const readsWell =
      isPlain || (left.length <= MOST_REPEATS && !left.some(({ parent }) => isAccess(parent) && !isShort));
    if (literal && readsWell && !needsName) return (this.addValue(left, literal.value), false);
    if (!value) return this.refuse({ kind: 'value-awkward' });
    if (!this.context.pure(value)) return this.refuse({ kind: 'parameter-default' });
    if (left.length === 0 || this.addIdle(left, value)) return false;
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
    const { edits, awkward } = fold(this.context, {
      values: new Map([...this.values, ...this.idle.values()]),
      dropped: [...this.dropped, ...this.idle.dropped],
    });
    return awkward || this.idle.emptiesTry() ? { kind: 'value-awkward' } : [...this.edits, ...edits];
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

/** A constant in the place of a parameter or an element of a pattern, as the first statement to come after it. */
export function declareAfter(declaration: Name['declaration'], code: string): Edit[] | undefined {
  const root = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
  const tree = root.getSourceFile();
  const { text } = tree;
  const owner = ts.isParameter(root) ? (root.parent as ts.FunctionLikeDeclaration) : undefined;
  const [block, statement] = owner ? [owner.body] : [root.parent.parent.parent, root.parent.parent];
  if (!block || !ts.isBlock(block) || owner?.asteriskToken || code.includes('\n')) return undefined;
  const next = block.statements.find((each) => each.pos >= (statement?.end ?? 0));
  const isEarly = referencesOf(declaration).some((use) => use.pos < (next?.pos ?? Infinity));
  // In the body, a name in the default could mean a variable of the body.
  const isShadowed =
    owner &&
    declaration.initializer &&
    namesInCode(declaration.initializer).some((name) => namesIn(block).has(name.text));
  const isDirective = next && ts.isExpressionStatement(next) && ts.isStringLiteral(next.expression);
  if (!next || isEarly || isShadowed || isDirective) return undefined;
  const semicolon =
    /;\r?$/m.test(text) || !startsItsLine(text, next.getStart()) || /^[([`]/.test(next.getText()) ? ';' : '';
  const lead = startsItsLine(text, next.getStart()) ? lineEndOf(text, next.pos) + indentAt(text, next.getStart()) : ' ';
  const at = ts.getTrailingCommentRanges(text, next.pos)?.at(-1)?.end ?? next.pos;
  return [{ kind: 'replace', path: tree.fileName, start: at, end: at, text: `${lead}const ${code}${semicolon}` }];
}
