// In `const { a, b } = { a: 1, b: 2 }`, the compiler rejects a property that no name takes.
import { ts } from '../compiler.cjs';
import type { Effects } from './effects/effects.js';
import type { Summary } from './summary/summary.js';
import { staticName } from './syntax.js';

const keyOf = (element: ts.BindingElement): string | undefined => staticName(element.propertyName ?? element.name);

function literalsIn(node: ts.Expression | undefined): ts.ObjectLiteralExpression[] {
  if (!node || ts.isObjectLiteralExpression(node)) return node ? [node] : [];
  if (ts.isParenthesizedExpression(node)) return literalsIn(node.expression);
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(literalsIn);
  return ts.isBinaryExpression(node) ? literalsIn(node.right) : [];
}

/** The properties of object literals that an element of a pattern takes. */
export function propertiesTakenBy(element: ts.BindingElement): ts.ObjectLiteralElementLike[] {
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
