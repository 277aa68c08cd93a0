// Whether evaluating a declaration, a statement or an expression does anything observable.
import { ts } from '../../compiler.cjs';
import type { Modules } from '../modules.js';
import { valueNamed } from '../summary/scopes.js';
import type { Declaration, Part, Summary } from '../summary/summary.js';
import { dottedName, hasModifier } from '../syntax.js';
import { invoke, unknownArguments } from './calls.js';
import { evaluateDeclaration, evaluatePart, isInert, valueByType } from './declared.js';
import { evaluate } from './expressions.js';
import { bindElement } from './patterns.js';
import { OWN_GETTERS } from './properties.js';
import { Effect, Run, type World } from './run.js';
import { execute } from './statements.js';
import { foreign, UNKNOWN, type Value } from './values.js';

export interface Verdict {
  /** It can be removed. */
  readonly pure: boolean;
  /** Whatever it changes belongs to its own file. */
  readonly contained: boolean;
  /** It reads state that other modules can change. */
  readonly reads: boolean;
  /** The files whose declarations it reads. Undefined when that is not known. */
  readonly touched: ReadonlySet<Summary> | undefined;
  /** The call or other code that could not be shown pure. */
  readonly culprit: ts.Node | undefined;
  readonly value: Value;
}

const INERT: Verdict = {
  pure: true,
  contained: true,
  reads: false,
  touched: new Set(),
  culprit: undefined,
  value: UNKNOWN,
};
const DEEPEST_DEPENDENCY = 50;

/** Whether the code runs when a function is called or an object made, rather than when its file loads. */
function isLocal(node: ts.Node): boolean {
  return ts.findAncestor(node.parent, (outer) => ts.isFunctionLike(outer) || ts.isClassLike(outer)) !== undefined;
}

/** Calls whose callback may read something only to throw, or to subscribe to it. */
const WATCHES =
  /(^|\.)(expect|(assert)?[tT]hrows|rejects|doesNotThrow|\$?effect|watch(Post|Sync)?Effect|autorun|reaction|computed|create(Effect|Memo|Computed))$/;

/** A longer `try` block that awaits is there for what it awaits, as the body of a request handler is. */
const mayProbe = (block: ts.Block): boolean => block.statements.length <= 3 || !/\bawait\b/.test(block.getText());

/** Whether a mere read may be the point of the code. */
export function isProbe(node: ts.Node): boolean {
  for (let inner = node; inner.parent; inner = inner.parent) {
    const { parent } = inner;
    if (ts.isTryStatement(parent) && parent.tryBlock === inner && mayProbe(parent.tryBlock)) return true;
    if (inner !== node && ts.isFunctionLike(inner))
      return ts.isCallExpression(parent) && WATCHES.test(dottedName(parent.expression) ?? '');
  }
  return false;
}

/** In `try { const { data, error } = reply; … }`, either name alone throws if there is no reply. */
function leavesProbeToOthers(element: ts.BindingElement, summary: Summary): boolean {
  const isUsed = ({ name }: ts.BindingElement): boolean =>
    !ts.isIdentifier(name) || valueNamed(summary, name.text, name)?.uses.length !== 0;
  const pattern = element.parent;
  return (
    ts.isObjectBindingPattern(pattern) && !element.initializer && !isUsed(element) && pattern.elements.some(isUsed)
  );
}

export class Effects implements World {
  readonly pure: ReadonlySet<string>;
  readonly assigned = new Set<string>();
  readonly methods = new Set<string>();
  private readonly verdicts = new Map<Declaration | Part, Verdict | undefined>();
  private readonly quiet = new Map<string | undefined, boolean>();
  private depth = 0;

  constructor(
    readonly modules: Modules,
    pure: readonly string[],
    readonly tests: ReadonlySet<string>,
  ) {
    this.pure = new Set(pure);
    for (const { summary } of modules.all.values()) {
      for (const name of summary.assigned) this.assigned.add(name);
      for (const name of summary.methods) this.methods.add(name);
    }
  }

  /** With all its parts: overloads, merged blocks, and the properties set on it. */
  ofDeclaration(declaration: Declaration): Verdict {
    return declaration.parts.every(({ node }) => isInert(node)) || declaration.binding
      ? INERT
      : this.evaluated(declaration);
  }

  /** A destructuring whole, or the right side of a write. */
  ofPart(part: Part): Verdict {
    return this.remembered(part, () => this.judge(part.summary, part.node, (run) => evaluatePart(run, part)));
  }

  /** One name of a destructuring, whose source is evaluated anyway. */
  ofElement(element: ts.BindingElement, summary: Summary): Verdict {
    return this.judge(summary, element, (run) => {
      if (leavesProbeToOthers(element, summary)) run.probing = false;
      bindElement(
        run,
        element,
        ts.isArrayBindingPattern(element.parent) ? run.array(UNKNOWN) : UNKNOWN,
        run.environment(summary),
      );
      return UNKNOWN;
    });
  }

  ofStatement(statement: ts.Statement, summary: Summary): Verdict {
    return this.judge(summary, statement, (run) => (execute(run, statement, run.environment(summary)), UNKNOWN));
  }

  ofExpression(expression: ts.Expression, summary: Summary): Verdict {
    return this.judge(summary, expression, (run) => evaluate(run, expression, run.environment(summary)));
  }

  valueOf(named: Declaration, run: Run): Value {
    const declaration = this.modules.origin(named);
    const { binding, summary, node } = declaration;
    run.touched.add(summary);
    if (binding) {
      const module = this.modules.soleTarget(binding.from);
      if (module && binding.name === '*' && !module.summary.commonJs) return { kind: 'module', module };
      // A package that is neither installed nor declared does not resolve, and is still that package.
      const { kind, modules } = this.modules.targetsOf(binding.from);
      if (kind === 'asset') return UNKNOWN;
      if (modules.length > 0) return run.unseen();
      const name = binding.name === '*' || binding.name === 'default' ? '' : binding.name;
      return foreign(`${binding.from.specifier.replace(/^node:/, '')}#${name}`);
    }
    if (declaration.written || summary.evaluates || declaration.parts.length === 0) {
      run.readState({ owner: { summary } });
      return valueByType(run, node);
    }
    if (
      hasModifier(ts.isVariableDeclaration(node) ? node.parent.parent : node, ts.SyntaxKind.DeclareKeyword) ||
      summary.tree.isDeclarationFile
    ) {
      return run.unseen();
    }
    const { contained, value } = this.evaluated(declaration);
    return contained && value.kind !== 'unknown' ? value : valueByType(run, node);
  }

  isQuiet(name: string | undefined): boolean {
    const known = this.quiet.get(name);
    if (known !== undefined) return known;
    // A getter that reads its own name is pure if the rest of it is.
    this.quiet.set(name, true);
    const matches = (getter: { name: string; node: ts.Node }): boolean => {
      if (name === OWN_GETTERS)
        return ts.isGetAccessor(getter.node) && ts.isObjectLiteralExpression(getter.node.parent);
      if (name === undefined) return !['toString', 'valueOf', 'toJSON'].includes(getter.name);
      return name === '[' ? getter.name.startsWith('[') : getter.name === name;
    };
    const quiet = [...this.modules.all.values()].every(({ summary }) =>
      summary.implicit.filter(matches).every(({ node }) => {
        const call = (run: Run): Value => {
          const environment = run.environment(summary);
          const getter = ts.isFunctionLike(node)
            ? run.thing({ code: node as ts.FunctionLikeDeclaration, environment })
            : evaluate(run, node as ts.Expression, environment);
          return invoke(run, getter, UNKNOWN, unknownArguments(), node);
        };
        return this.judge(summary, node, call).pure;
      }),
    );
    this.quiet.set(name, quiet);
    return quiet;
  }

  private evaluated(declaration: Declaration): Verdict {
    const { summary, node } = declaration;
    return this.remembered(declaration, () =>
      this.judge(summary, node, (run) => evaluateDeclaration(run, declaration)),
    );
  }

  private remembered(subject: Declaration | Part, judge: () => Verdict): Verdict {
    const known = this.verdicts.get(subject);
    if (known) return known;
    // Under way, in a cycle of initializers, or too far down a chain of them.
    if (this.verdicts.has(subject) || this.depth > DEEPEST_DEPENDENCY) return impure(undefined);
    this.verdicts.set(subject, undefined);
    this.depth++;
    const verdict = judge();
    this.depth--;
    this.verdicts.set(subject, verdict);
    return verdict;
  }

  private judge(summary: Summary, node: ts.Node, work: (run: Run) => Value): Verdict {
    const run = new Run(this, summary, isLocal(node));
    run.probing = isProbe(node);
    const { depth } = this;
    try {
      const value = work(run);
      const { reads, changesOwnFile: culprit, blind, touched } = run;
      return { pure: !culprit, contained: true, reads, touched: blind ? undefined : touched, culprit, value };
    } catch (error) {
      this.depth = depth;
      if (error instanceof Effect) return impure(error.node);
      if (error instanceof RangeError) return impure(node);
      throw error;
    }
  }
}

function impure(culprit: ts.Node | undefined): Verdict {
  return { pure: false, contained: false, reads: true, touched: undefined, culprit, value: UNKNOWN };
}
