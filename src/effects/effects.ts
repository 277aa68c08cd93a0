// Whether evaluating a declaration, a statement or an expression does anything observable.
import { ts } from '../compiler.cjs';
import { lazy, memo } from '../base/memo.js';
import type { Declaration, Implicit, Part, Summary } from '../facts/summary.js';
import { isAmbient } from '../syntax/nodes.js';
import { Callers, type ReferenceIndex } from './callers.js';
import { execute, executeAll } from './control-flow.js';
import { evaluateDeclaration, evaluatePart } from './declaration-values.js';
import { Effect, Evaluation, type ModuleIndex, type Operation, type Program } from './evaluation.js';
import { Shapes } from './expression-shapes.js';
import { evaluate } from './expressions.js';
import { ImplicitCode, type ImplicitJudge } from './implicit-code.js';
import { sourceOf } from './inflows.js';
import { invoke } from './invocation.js';
import { keyOfName } from './literals.js';
import { leavesProbeToOthers, Probes } from './probes.js';
import { read } from './properties.js';
import { Proxies } from './proxies.js';
import { subscriptionMatters } from './subscriptions.js';
import { ownerOfGetter, PROXIES } from './trapped-objects.js';
import type { Arguments, Key, Scope, Value } from './values.js';
import {
  external,
  isPrimitive,
  join,
  keyOf,
  optionsOf,
  PRIMITIVE,
  PROXY,
  UNDEFINED,
  UNKNOWN,
  unknownArguments,
} from './values.js';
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
const READS_LAST_MATCH = /\bRegExp(\.(\$|last[MP]|input|leftContext|rightContext)|\[)/;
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

export class Effects implements Program, ImplicitJudge {
  readonly pure: ReadonlySet<string>;
  readonly assigned = new Set<string>();
  readonly methods = new Set<string>();
  private readonly verdicts = new Map<Declaration | Part, Verdict | undefined>();
  /** What another file changes through its import, as in `hooks[name] = run`. */
  private readonly overwritten = new Set<Declaration>();
  private readonly callers: Callers;
  private readonly proxies: Proxies;
  private readonly probes: Probes;
  private readonly shapes: Shapes;
  private readonly implicit: ImplicitCode;
  private depth = 0;

  constructor(
    readonly modules: ModuleIndex,
    references: () => ReferenceIndex,
    pure: readonly string[],
  ) {
    // `node:fs#default.statSync` is `fs#statSync`.
    this.pure = new Set(pure.map((name) => name.replace(/^node:/, '').replace(/#default(\.|$)/, '#')));
    this.callers = new Callers(modules, references);
    this.proxies = new Proxies(modules, this.callers, PROXIES);
    this.probes = new Probes(this.callers, modules);
    this.shapes = new Shapes(modules, this.assigned);
    this.implicit = new ImplicitCode(modules, this);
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
      // `{ database: { port } }` reads `database` for the sake of `port`.
      for (let outer = element.parent.parent; ts.isBindingElement(outer); outer = outer.parent.parent)
        if (outer.propertyName) read(state, UNKNOWN, keyOfName(state, outer.propertyName, state.scope(summary)), outer);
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
    return (
      this.isQuiet('read', access.name.text) &&
      !this.mayBeProxy(access.expression, summary) &&
      !this.probes.isProbe(access)
    );
  }

  /** As `isQuietRead`, where a getter whose name is not known counts only on the objects that may have it. */
  isPlainRead({ expression, name }: ts.PropertyAccessExpression, summary: Summary): boolean {
    const mayHave = (getter: Implicit) => this.havers(getter)?.mayBe(expression, summary) ?? true;
    return this.implicit.isQuiet('read', name.text, mayHave) && !this.mayBeProxy(expression, summary);
  }

  private readonly havers = memo((getter: Implicit) => {
    const owner = ownerOfGetter(getter);
    return owner && new Proxies(this.modules, this.callers, owner);
  });

  isArray(expression: ts.Expression, summary: Summary): boolean {
    const { value } = this.ofExpression(expression, summary);
    return value.kind === 'object' ? value.type === 'Array' : this.shapes.of(expression)?.builtIn === 'Array';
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
      return this.valueByType(node);
    }
    if (isAmbient(node)) return state.unseen();
    const { contained, value } = this.evaluated(declaration);
    return contained && value.kind !== 'unknown' ? value : this.valueByType(node);
  }

  valueByShape(node: ts.Node, state: Evaluation): Value {
    const type = this.shapes.builtInOf(node);
    if (type === undefined || type === 'primitive') return type ? PRIMITIVE : UNKNOWN;
    // No type rules `undefined` out, unless the compiler is strict and no cast has lied.
    return join(state.object({ type, owner: undefined, rest: UNKNOWN }), UNDEFINED);
  }

  isQuiet(operation: Operation, key?: Key): boolean {
    return this.implicit.isQuiet(operation, key);
  }

  readonly readsLastMatch = lazy(() =>
    [...this.modules.all.values()].some(({ summary }) => READS_LAST_MATCH.test(summary.code)),
  );

  subscriptionMatters(node: ts.Node): boolean {
    return subscriptionMatters(node, this.callers, this.assigned);
  }

  isPureCall(node: ts.Node, summary: Summary): boolean {
    return this.attempt(summary, node, false, (state) => {
      const scope = state.scope(summary);
      const callee = ts.isFunctionLike(node)
        ? state.object({ code: node as ts.FunctionLikeDeclaration, scope })
        : state.evaluate(node as ts.Expression, scope);
      return optionsOf(callee).every(isPrimitive) ? callee : state.invoke(callee, UNKNOWN, unknownArguments(), node);
    }).pure;
  }

  keysOf(key: ts.Expression, summary: Summary): Key[] | undefined {
    const declared = ts.isIdentifier(key) ? this.callers.declarationOf(key) : undefined;
    if (declared && !declared.written && ts.isParameter(declared.node)) {
      const given = this.callers.argumentsFor(declared.node);
      return given.length > 0 && given.every((each) => each !== undefined && ts.isStringLiteralLike(each))
        ? given.map(({ text }) => text)
        : undefined;
    }
    const known = keyOf(this.attempt(summary, key, false, (state) => state.evaluate(key, state.scope(summary))).value);
    return known === undefined ? undefined : [known];
  }

  checkpoint(): () => void {
    const { size } = this.verdicts;
    return () => {
      if (this.verdicts.size > size)
        for (const subject of [...this.verdicts.keys()].slice(size)) this.verdicts.delete(subject);
    };
  }

  /** Only an annotation is read here, since every name that an evaluation meets comes this way. */
  private valueByType(node: ts.Node): Value {
    const type = ts.isParameter(node) || ts.isVariableDeclaration(node) ? node.type : undefined;
    return type && this.shapes.of(type)?.builtIn === 'primitive' ? PRIMITIVE : UNKNOWN;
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
    if (!isLocal(node)) return this.attempt(summary, node, this.probes.isProbe(node), work);
    const verdict = this.attempt(summary, node, false, work);
    // Finding the callers costs more than a second evaluation, which often shows that they do not matter.
    const probed = verdict.pure ? this.attempt(summary, node, true, work) : verdict;
    return probed.pure || probed === verdict || !this.probes.isProbe(node) ? verdict : probed;
  }

  private attempt(summary: Summary, node: ts.Node, probing: boolean, work: (state: Evaluation) => Value): Verdict {
    const state = new Interpreter(this, summary, node, isLocal(node));
    state.probing = probing;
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
