// try { const storage = window.localStorage; } catch { … }
//
// Code that reads a value only to see whether that throws, or to subscribe to it. The `try` may be around a caller.
import { ts } from '../compiler.cjs';
import { lazy } from '../base/memo.js';
import { valueNamed } from '../facts/declared-names.js';
import type { Declaration, Request, Summary } from '../facts/summary.js';
import { WATCHERS } from '../knowledge/calls/special-calls.js';
import { calleeName } from '../syntax/constant-text.js';
import { hasModifier, wrapped } from '../syntax/nodes.js';
import { type Callers, invocationOf } from './callers.js';
import { loadersIn } from './caught-loads.js';
import type { ModuleIndex } from './evaluation.js';

/** They call their argument later, when no `try` of their caller is under way. */
const DEFERS =
  /^(set(Timeout|Interval|Immediate)|queueMicrotask|nextTick|requestAnimationFrame|addEventListener|on|once)$/;
/** A handler that only ends the program, as in `main().catch(console.error)`, chooses nothing. */
const GIVES_UP = /\bprocess\.exit|^console\.\w+$/;

/** `parse(text).then(…).catch(…)`. */
function isRejectionHandled(call: ts.Node): boolean {
  const { parent } = wrapped(call);
  if (!ts.isPropertyAccessExpression(parent) || !ts.isCallExpression(parent.parent)) return false;
  const handler = parent.parent.arguments[['catch', 'then'].indexOf(parent.name.text)];
  return (handler !== undefined && !GIVES_UP.test(handler.getText())) || isRejectionHandled(parent.parent);
}

/** What runs inside its callers: a function, or the top level of a file. */
type Code = ts.Node | Summary;

export class Probes {
  /** Functions that are known to be called from no probe, and files that are loaded from none. */
  private readonly uncaught = new Set<Code>();
  private readonly loaders = lazy(() => loadersIn(this.modules));

  constructor(
    private readonly callers: Callers,
    private readonly modules: ModuleIndex,
  ) {}

  /** Whether a mere read may be the point of the code. A handler right around it counts whatever it does. */
  isProbe(node: ts.Node): boolean {
    const searched = new Set<Code>();
    const places = [node];
    for (const place of places) {
      let inner = place;
      for (; inner.parent && (inner === place || !isCalledCode(inner)); inner = inner.parent) {
        const { parent } = inner;
        const handler = ts.isTryStatement(parent) && parent.tryBlock === inner ? parent.catchClause : undefined;
        if (handler && (place === node || !GIVES_UP.test(handler.block.getText()))) return true;
      }
      const code = ts.isPropertyDeclaration(inner) ? inner.parent : inner;
      for (const load of ts.isSourceFile(code) ? this.loadsOf(code, searched) : []) {
        const call = ts.findAncestor(load.node, ts.isCallExpression) ?? load.node;
        if (isRejectionHandled(call)) return true;
        places.push(call);
      }
      if (ts.isSourceFile(code) || searched.has(code) || this.uncaught.has(code)) continue;
      searched.add(code);
      const mentions = [...this.callers.mentionsOf(code)];
      for (const mention of mentions) {
        const outer = wrapped(mention);
        const call = ts.isGetAccessor(code) ? mention : invocationOf(mention);
        const taker = ts.isCallOrNewExpression(outer.parent) && !call ? outer.parent : undefined;
        if (taker && WATCHERS.includes(calleeName(taker))) return true;
        const caller = call ?? (taker && !DEFERS.test(calleeName(taker)) ? taker : undefined);
        if (caller && isRejectionHandled(caller)) return true;
        if (caller) places.push(caller);
        // Whoever names the variable may call it: `checks.forEach((check) => check(input))`.
        places.push(...this.usesOfHolder(outer, searched));
        const parameter = taker && this.parameterFor(taker, outer);
        if (!parameter || searched.has(parameter.node)) continue;
        searched.add(parameter.node);
        mentions.push(...parameter.uses.map((use) => use.node));
      }
    }
    for (const code of searched) this.uncaught.add(code);
    return false;
  }

  /** The calls that load a file, or one that imports it. */
  private loadsOf(tree: ts.SourceFile, searched: Set<Code>): Request[] {
    const { importers, calls } = this.loaders();
    const files = [this.modules.summaryAt(tree)];
    const found: Request[] = [];
    for (const file of files) {
      if (!file || searched.has(file) || this.uncaught.has(file)) continue;
      searched.add(file);
      for (const importer of importers.get(file) ?? []) files.push(importer);
      for (const call of calls.get(file) ?? []) found.push(call);
    }
    return found;
  }

  /** The references to `checks`, for the `parse` of `const checks = [parse]` or `const checks = parse`. */
  private usesOfHolder(value: ts.Node, searched: Set<Code>): ts.Node[] {
    const { parent } = value;
    if (ts.isArrayLiteralExpression(parent)) return this.usesOfHolder(wrapped(parent), searched);
    if (!ts.isVariableDeclaration(parent) || !ts.isIdentifier(parent.name) || searched.has(parent)) return [];
    searched.add(parent);
    const holder = this.callers.declarationOf(parent.name);
    return holder ? this.callers.referencesTo(holder) : [];
  }

  /** The `work` of `function attempt(work) { try { work(); } catch {} }`, for a callback that `attempt` is given. */
  private parameterFor(call: ts.CallExpression | ts.NewExpression, argument: ts.Node): Declaration | undefined {
    const declared = ts.isIdentifier(call.expression) ? this.callers.declarationOf(call.expression)?.node : undefined;
    const code = declared && ts.isVariableDeclaration(declared) ? declared.initializer : declared;
    const index = call.arguments?.indexOf(argument as ts.Expression) ?? -1;
    const name = code && ts.isFunctionLike(code) ? code.parameters[index]?.name : undefined;
    return name && ts.isIdentifier(name) ? this.callers.declarationOf(name) : undefined;
  }
}

const isCalledCode = (node: ts.Node): boolean =>
  ts.isFunctionLike(node) || (ts.isPropertyDeclaration(node) && !hasModifier(node, ts.SyntaxKind.StaticKeyword));

/** In `try { const { data, error } = reply; … }`, either name alone throws if there is no reply. */
export function leavesProbeToOthers(element: ts.BindingElement, summary: Summary): boolean {
  const isUsed = ({ name }: ts.BindingElement): boolean =>
    !ts.isIdentifier(name) || valueNamed(summary, name.text, name)?.uses.length !== 0;
  const pattern = element.parent;
  if (!ts.isObjectBindingPattern(pattern) || element.initializer) return false;
  return !isUsed(element) && pattern.elements.some(isUsed);
}
