// Whether a name can be taken out of a destructuring, and what goes with it.
import { ts } from '../compiler.cjs';
import type { Effects, Verdict } from '../effects/effects.js';
import { statementPart } from '../facts/parts.js';
import type { Part, Summary } from '../facts/summary.js';
import { HOOKS } from '../knowledge/calls/special-calls.js';
import { calleeName } from '../syntax/constant-text.js';
import { isJavaScript, staticName, unwrap } from '../syntax/nodes.js';

const ARRAY_METHODS = new Set(['split', 'match', 'exec', 'all', 'allSettled', 'entries', 'slice', 'map', 'filter']);

const keyOf = (element: ts.BindingElement): string | undefined => staticName(element.propertyName ?? element.name);

function literalsIn(node: ts.Expression | undefined): ts.ObjectLiteralExpression[] {
  if (!node || ts.isObjectLiteralExpression(node)) return node ? [node] : [];
  if (ts.isParenthesizedExpression(node)) return literalsIn(node.expression);
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(literalsIn);
  return ts.isBinaryExpression(node) ? literalsIn(node.right) : [];
}

/** The properties of object literals that an element of a pattern takes. */
function propertiesTakenBy(element: ts.BindingElement): ts.ObjectLiteralElementLike[] {
  const pattern = element.parent;
  if (!ts.isObjectBindingPattern(pattern)) return [];
  const owner = pattern.parent;
  const outer = ts.isBindingElement(owner) ? propertiesTakenBy(owner).filter(ts.isPropertyAssignment) : [];
  const properties = [owner, ...outer]
    .flatMap(({ initializer }) => literalsIn(initializer))
    .flatMap((literal) => literal.properties.filter((each) => !ts.isSpreadAssignment(each)));
  const named = new Set(pattern.elements.filter((each) => !each.dotDotDotToken).map(keyOf));
  return properties.filter(({ name }) =>
    element.dotDotDotToken ? !named.has(staticName(name)) : staticName(name) === keyOf(element),
  );
}

/** Those of them that can go with the element. */
export function literalSource(node: ts.Node, summary: Summary, effects: Effects): ts.Node[] {
  if (!ts.isBindingElement(node) || node.dotDotDotToken || !ts.isVariableDeclaration(node.parent.parent)) return [];
  const literal = node.parent.parent.initializer;
  if (!literal || !ts.isObjectLiteralExpression(literal) || literal.properties.some(ts.isAccessor)) return [];
  const takers = node.parent.elements.filter((each) => ts.isBindingElement(each) && keyOf(each) === keyOf(node));
  return propertiesTakenBy(node).filter(
    (each) =>
      takers.length === 1 && (!ts.isPropertyAssignment(each) || effects.ofExpression(each.initializer, summary).pure),
  );
}

/** In `const { a, b } = { a: 1, b: load() }`, the compiler would reject `b` in the literal once no name takes it. */
export function takesWhatStays({ node, summary }: Part, effects: Effects): boolean {
  if (!ts.isBindingElement(node) || isJavaScript(summary.tree)) return false;
  return propertiesTakenBy(node).length > literalSource(node, summary, effects).length;
}

/** On a destructuring, or on one element of it. */
export function verdictOnPattern(part: Part, effects: Effects): Verdict {
  const whole = effects.ofPart(statementPart(part));
  return whole.pure || !ts.isBindingElement(part.node) ? whole : effects.ofElement(part.node, part.summary);
}

/** The last item of an array pattern decides how far an iterator is advanced. */
export function advancesIterator({ node, summary }: Part, effects: Effects): boolean {
  if (!ts.isBindingElement(node) || !ts.isArrayBindingPattern(node.parent) || node.parent.elements.at(-1) !== node)
    return false;
  const owner = node.parent.parent;
  return ts.isVariableDeclaration(owner) && !!owner.initializer && !givesArray(owner.initializer, summary, effects);
}

/** Taking fewer items from an array changes nothing, while an iterator would be advanced less. */
export function givesArray(source: ts.Expression, summary: Summary, effects: Effects): boolean {
  const whole = unwrap(source);
  const call = ts.isAwaitExpression(whole) ? unwrap(whole.expression) : whole;
  const name = ts.isCallExpression(call) ? calleeName(call) : '';
  if ((ARRAY_METHODS.has(name) && !effects.methods.has(name)) || HOOKS.test(name)) return true;
  return effects.isArray(source, summary);
}
