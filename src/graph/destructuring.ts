// Whether a name can be taken out of a destructuring, and what goes with it.
import { ts } from '../compiler.cjs';
import type { Effects, Verdict } from '../effects/effects.js';
import { statementPart } from '../facts/parts.js';
import type { Part, Summary } from '../facts/summary.js';
import { isJavaScript, staticName, unwrap } from '../syntax/nodes.js';

/** Hooks and other calls that are known by name to give an array, so that taking fewer items changes nothing. */
const GIVES_ARRAY = /^use[A-Z]|^(split|match|exec|all|allSettled|entries|slice|map|filter|createSignal)$/;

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
  if (!ts.isVariableDeclaration(owner) || !owner.initializer) return false;
  const whole = unwrap(owner.initializer);
  const value = ts.isAwaitExpression(whole) ? unwrap(whole.expression) : whole;
  const callee = ts.isCallExpression(value) ? (value.expression.getLastToken() ?? value.expression) : undefined;
  if (callee && ts.isIdentifier(callee) && GIVES_ARRAY.test(callee.text)) return false;
  const { value: known } = effects.ofExpression(owner.initializer, summary);
  return known.kind !== 'thing' || known.type !== 'Array';
}
