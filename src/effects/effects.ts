// Whether evaluating a declaration, a statement or an expression does anything observable.
import { ts } from '../compiler.cjs';
import type { Declaration, Part, Summary } from '../facts/summary.js';
import { isAmbient } from '../syntax/nodes.js';
import { execute, executeAll } from './control-flow.js';
import { evaluateDeclaration, evaluatePart, valueByType } from './declaration-values.js';
import { Effect, Evaluation, type ModuleIndex, type Program } from './evaluation.js';
import { evaluate } from './expressions.js';
import { invoke } from './invocation.js';
import { isProbe, leavesProbeToOthers } from './probes.js';
import { COMPUTED_GETTERS, OWN_GETTERS } from './properties.js';
import { Proxies, sourceOf } from './proxies.js';
import { type Arguments, external, PROXY, type Scope, UNKNOWN, unknownArguments, type Value } from './values.js';
import { bindElement } from './variables.js';

export interface Verdict {
  /** It can be removed. */
  readonly pure: boolean;
  /** Whatever it changes belongs to its own file. */
  readonly contained: boolean;
  /** It reads state that other modules can change. */
  readonly reads: boolean;
  /** The files whose declarations it reads. Undefined when that is not known. */
  readonly touched?: ReadonlySet<Summary>;
  /** The call or other code that could not be shown pure. */
  readonly culprit?: ts.Node;
  readonly value: Value;
}

const IMPURE: Verdict = { pure: false, contained: false, reads: true, value: UNKNOWN };
const PURE: Verdict = { pure: true, contained: true, reads: false, touched: new Set(), value: UNKNOWN };
/** Reading one makes the browser lay the page out, and code reads them to restart an animation. */
const FORCES_LAYOUT = /^(offset|client|scroll)(Width|Height|Top|Left)$/;
const DEEPEST_DEPENDENCY = 50;

/** Whether the code runs when a function is called or an object made, rather than when its file loads. */
function isLocal(node: ts.Node): boolean {
  return ts.findAncestor(node.parent, (outer) => ts.isFunctionLike(outer) || ts.isClassLike(outer)) !== undefined;
}

class Interpreter extends Evaluation {
  evaluate(expression: ts.Expression, scope: Scope): Value {
    return evaluate(this, expression, scope);
  }
  executeAll(statements: readonly ts.Statement[], scope: Scope): boolean {
    return executeAll(this, statements, scope);
  }
  invoke(callee: Value, self: Value, args: Arguments, node: ts.Node): Value {
    return invoke(this, callee, self, args, node);
  }
}

export class Effects implements Program {
  readonly pure: ReadonlySet<string>;
  readonly assigned = new Set<string>();
  readonly methods = new Set<string>();
  private readonly verdicts = new Map<Declaration | Part, Verdict | undefined>();
  private readonly quiet = new Map<string | undefined, boolean>();
  /** What another file changes through its import, as in `hooks[name] = run`. */
  private readonly overwritten = new Set<Declaration>();
  private readonly proxies: Proxies;
  private depth = 0;

  constructor(
    readonly modules: ModuleIndex,
    pure: readonly string[],
  ) {
    // `node:fs#default.statSync` is `fs#statSync`.
    this.pure = new Set(pure.map((name) => name.replace(/^node:/, '').replace(/#default(\.|$)/, '#')));
    this.proxies = new Proxies(modules);
    for (const { summary } of modules.all.values()) {
      for (const name of summary.assigned) this.assigned.add(name);
      for (const name of summary.methods) this.methods.add(name);
      for (const { bindings } of summary.imports)
        for (const binding of bindings) if (binding.written) this.overwritten.add(modules.origin(binding));
    }
  }

  /** With all its parts: overloads, merged blocks, and the properties set on it. */
  ofDeclaration(declaration: Declaration): Verdict {
    const { parts, binding } = declaration;
    // An imported type may share its name with a value of the file's own.
    return parts.every(({ inert }) => inert) || (binding && parts.length === 1) ? PURE : this.evaluated(declaration);
  }

  /** A destructuring whole, or the right side of a write. */
  ofPart(part: Part): Verdict {
    return this.remembered(part, () => this.judge(part.summary, part.node, (state) => evaluatePart(state, part)));
  }

  /** One name of a destructuring, whose source is evaluated anyway. */
  ofElement(element: ts.BindingElement, summary: Summary): Verdict {
    return this.judge(summary, element, (state) => {
      if (leavesProbeToOthers(element, summary)) state.probing = false;
      const whole = ts.isArrayBindingPattern(element.parent) ? state.array(UNKNOWN) : UNKNOWN;
      const source = sourceOf(element);
      bindElement(state, element, source && this.mayBeProxy(source, summary) ? PROXY : whole, state.scope(summary));
      return UNKNOWN;
    });
  }

  ofStatement(statement: ts.Statement, summary: Summary): Verdict {
    return this.judge(summary, statement, (state) => (execute(state, statement, state.scope(summary)), UNKNOWN));
  }

  ofExpression(expression: ts.Expression, summary: Summary): Verdict {
    return this.judge(summary, expression, (state) => state.evaluate(expression, state.scope(summary)));
  }

  /** Whether the read itself does nothing, whatever it takes to get the object. */
  isQuietRead(access: ts.PropertyAccessExpression, summary: Summary): boolean {
    return this.isQuiet(access.name.text) && !isProbe(access) && !this.mayBeProxy(access.expression, summary);
  }

  mayBeProxy(value: ts.Expression, summary: Summary): boolean {
    return this.proxies.mayBe(value, summary);
  }

  valueOf(named: Declaration, state: Evaluation): Value {
    const declaration = this.modules.origin(named);
    const { binding, summary, node } = declaration;
    state.touched.add(summary);
    if (binding) {
      const module = this.modules.soleTarget(binding.from);
      if (module && binding.name === '*' && !module.summary.commonJs) return { kind: 'module', module };
      // A package that is neither installed nor declared does not resolve, and is still that package.
      const { kind, modules } = this.modules.targetsOf(binding.from);
      if (kind === 'asset') return UNKNOWN;
      if (modules.length > 0) return state.unseen();
      const name = binding.name === '*' || binding.name === 'default' ? '' : binding.name;
      return external(`${binding.from.specifier.replace(/^node:/, '')}#${name}`);
    }
    if (this.mayHaveChanged(declaration) || declaration.parts.length === 0) {
      state.readMutable({ owner: { summary } });
      return valueByType(state, node);
    }
    if (isAmbient(node)) return state.unseen();
    const { contained, value } = this.evaluated(declaration);
    return contained && value.kind !== 'unknown' ? value : valueByType(state, node);
  }

  isQuiet(name: string | undefined): boolean {
    const known = this.quiet.get(name);
    if (known !== undefined) return known;
    if (FORCES_LAYOUT.test(name ?? '')) return false;
    // A getter that reads its own name is pure if the rest of it is.
    this.quiet.set(name, true);
    const [names, verdicts] = [this.quiet.size, this.verdicts.size];
    const matches = (getter: Summary['implicit'][number]): boolean => {
      if (name === OWN_GETTERS)
        return getter.syntax === ts.SyntaxKind.GetAccessor && ts.isObjectLiteralExpression(getter.node.parent);
      if (name === undefined) return !['toString', 'valueOf', 'toJSON'].includes(getter.name);
      return name === COMPUTED_GETTERS ? getter.name.startsWith('[') : getter.name === name;
    };
    const quiet = [...this.modules.all.values()].every(({ summary }) =>
      summary.implicit.filter(matches).every(({ node }) => {
        const call = (state: Evaluation): Value => {
          const scope = state.scope(summary);
          const getter = ts.isFunctionLike(node)
            ? state.object({ code: node as ts.FunctionLikeDeclaration, scope })
            : state.evaluate(node as ts.Expression, scope);
          return state.invoke(getter, UNKNOWN, unknownArguments(), node);
        };
        return this.judge(summary, node, call).pure;
      }),
    );
    this.quiet.set(name, quiet);
    if (!quiet) {
      // What was judged meanwhile took it for quiet: another getter that reads this one, for instance.
      for (const [other, isQuiet] of [...this.quiet].slice(names)) if (isQuiet) this.quiet.delete(other);
      if (this.verdicts.size > verdicts)
        for (const subject of [...this.verdicts.keys()].slice(verdicts)) this.verdicts.delete(subject);
    }
    return quiet;
  }

  private mayHaveChanged(declaration: Declaration): boolean {
    const { written, summary, owner, kind, name } = declaration;
    // `Settings.loud = true` changes an `export let` of a namespace.
    const isAssignedMember = owner !== undefined && kind === 'variable' && this.assigned.has(name);
    return written === true || summary.evaluates || isAssignedMember || this.overwritten.has(declaration);
  }

  private evaluated(declaration: Declaration): Verdict {
    const { summary, node } = declaration;
    return this.remembered(declaration, () =>
      this.judge(summary, node, (state) => evaluateDeclaration(state, declaration)),
    );
  }

  private remembered(subject: Declaration | Part, judge: () => Verdict): Verdict {
    const known = this.verdicts.get(subject);
    if (known) return known;
    // Under way, in a cycle of initializers, or too far down a chain of them.
    if (this.verdicts.has(subject) || this.depth > DEEPEST_DEPENDENCY) return IMPURE;
    this.verdicts.set(subject, undefined);
    this.depth++;
    const verdict = judge();
    this.depth--;
    this.verdicts.set(subject, verdict);
    return verdict;
  }

  private judge(summary: Summary, node: ts.Node, work: (state: Evaluation) => Value): Verdict {
    const state = new Interpreter(this, summary, isLocal(node));
    state.probing = isProbe(node);
    const { depth } = this;
    try {
      const value = work(state);
      const { reads, changesOwnFile: culprit, skippedCode, touched } = state;
      return { pure: !culprit, contained: true, reads, touched: skippedCode ? undefined : touched, culprit, value };
    } catch (error) {
      this.depth = depth;
      if (error instanceof Effect) return { ...IMPURE, culprit: error.node };
      if (error instanceof RangeError) return { ...IMPURE, culprit: node };
      throw error;
    }
  }
}
