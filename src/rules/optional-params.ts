// Before: const draw = (size?: number, bold = false) => …;  draw(1);  draw(2);
// After:  the same. `size` is reported as always passed, and `bold` as never passed.
import { ts } from '../compiler.cjs';
import { dottedName, parametersOf, staticName, unwrap } from '../syntax/nodes.js';
import { type DeclaredProp, isShared, propsDeclaredBy } from './passing/declared-props.js';
import { type Call, type Callable, type Signature } from './references/call.js';
import { callablesOf } from './references/callables.js';
import type { Context, Draft, Rule } from './rule.js';

/** A parameter, or a property of one, that a call may leave out. */
interface Option {
  readonly kind: 'parameter' | 'option';
  readonly name: string;
  readonly node: ts.Node;
  /** Undefined when the call does not show it. */
  passedBy(call: Call): boolean | undefined;
}

export const optionalParams: Rule = {
  name: 'optional-params',
  last: true,
  *find(context) {
    for (const callable of callablesOf(context)) yield* lopsidedIn(callable, context);
  },
};

function* lopsidedIn(callable: Callable, context: Context): Iterable<Draft> {
  const bodies = callable.signatures.filter(({ node, file }) => node.body && file.editableScripts);
  // The implementation of `f(a)` and `f(a, b)` has to make `b` optional.
  const overloaded = new Set(callable.signatures.flatMap(({ node, name }) => (node.body ? [] : name)));
  for (const signature of bodies) {
    for (const { kind, name, node, passedBy } of overloaded.has(signature.name) ? [] : optionsOf(signature, context)) {
      const seen = callable.calls();
      if (!Array.isArray(seen) || seen.length === 0 || seen.some((call) => passedBy(call) === undefined)) continue;
      const passing = seen.filter((call) => passedBy(call));
      const message = verdict(passing.length, seen.length, context.options.threshold);
      if (message === undefined) continue;
      const exceptions = passing.length * 2 <= seen.length ? passing : seen.filter((call) => !passedBy(call));
      // Past a threshold, the few calls that differ are the ones to look at.
      const sites = (exceptions.length > 0 ? exceptions : seen).map((call) => call.node);
      const path = signature.file.source.path;
      yield { path, kind, name: `${signature.name}.${name}`, node, edits: [], message, sites };
    }
  }
}

function verdict(passed: number, total: number, threshold: number): string | undefined {
  const calls = total === 1 ? '1 call' : `${total} calls`;
  if (passed === 0) return `never passed in ${calls}`;
  if (passed === total) return `always passed in ${calls}`;
  if (Math.min(passed, total - passed) / total > threshold) return undefined;
  return `almost ${passed * 2 <= total ? 'never' : 'always'} passed: in ${passed} of ${calls}`;
}

function* optionsOf(signature: Signature, context: Context): Iterable<Option> {
  for (const [index, parameter] of parametersOf(signature.node).entries()) {
    if (parameter.dotDotDotToken) return;
    const argumentOf = (call: Call) => {
      if (call.arguments.slice(0, index + 1).some(ts.isSpreadElement)) return 'spread';
      const argument = call.arguments[index] && unwrap(call.arguments[index]);
      return argument && dottedName(argument) !== 'undefined' ? argument : undefined;
    };
    const named = ts.isIdentifier(parameter.name) ? parameter.name.text : undefined;
    if (parameter.questionToken ?? parameter.initializer) {
      const passedBy = (call: Call) => (argumentOf(call) === 'spread' ? undefined : argumentOf(call) !== undefined);
      yield { kind: 'parameter', name: named ?? `parameter ${index + 1}`, node: parameter, passedBy };
    }
    for (const [name, node] of optionalProperties(parameter, context)) {
      const passedBy = (call: Call) => {
        const argument = argumentOf(call) ?? parameter.initializer;
        return argument === 'spread' ? undefined : argument !== undefined && passes(argument, name);
      };
      yield { kind: 'option', name: named ? `${named}.${name}` : name, node, passedBy };
    }
  }
}

function optionalProperties({ name, type }: ts.ParameterDeclaration, context: Context): Map<string, ts.Node> {
  const defaulted = ts.isObjectBindingPattern(name) ? name.elements.filter(({ initializer }) => initializer) : [];
  const marked = membersOf(type, context).filter(({ questionToken }) => questionToken);
  const properties = [
    ...defaulted.map((node) => [staticName(node.propertyName ?? node.name), node] as const),
    ...marked.map((node) => [staticName(node.name), node] as const),
  ];
  return new Map(properties.flatMap(([key, node]) => (key === undefined ? [] : [[key, node as ts.Node]])));
}

/** A type that other code names too is left out: its properties may be passed there. */
function membersOf(type: ts.TypeNode | undefined, context: Context): readonly ts.TypeElement[] {
  const declared = [...propsDeclaredBy(type ? [type] : [], context).byKey.values()].flat();
  const isOwn = ({ node, links }: DeclaredProp) =>
    node.getSourceFile() === type?.getSourceFile() && !isShared(links, context);
  return declared.filter(isOwn).map(({ node }) => node);
}

function passes(argument: ts.Expression, name: string): boolean | undefined {
  if (!ts.isObjectLiteralExpression(argument) && !ts.isJsxAttributes(argument)) return undefined;
  const element = argument.parent.parent;
  if (name === 'children' && ts.isJsxAttributes(argument) && ts.isJsxOpeningElement(argument.parent))
    if (ts.isJsxElement(element) && element.children.length > 0) return true;
  const names = argument.properties.map((property) =>
    ts.isJsxSpreadAttribute(property) ? undefined : staticName(property.name),
  );
  return names.includes(name) || (names.includes(undefined) ? undefined : false);
}
