// function dump() { console.log(JSON.stringify(this)); }
// new Job(dump).run();
//
// A function that hands its `this` on lets out of sight whichever object it is made a member of. Its type does not say
// so, so it is followed by the syntax.
import { ts } from '../compiler.cjs';
import { constantOf } from '../syntax/assignments.js';
import { alternativesOf, MAX_DEPTH } from '../syntax/constant-values.js';
import { unwrap } from '../syntax/nodes.js';
import { handsOnThis } from '../syntax/this-values.js';
import { returnedBy } from '../syntax/walk.js';

/** The values that a literal or a call is made of. A wrapper may give back the function that it takes. */
function partsOf(node: ts.Node, checker: ts.TypeChecker): readonly (ts.Node | undefined)[] {
  if (ts.isObjectLiteralExpression(node)) return node.properties;
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (ts.isPropertyAssignment(node)) return [node.initializer];
  if (ts.isShorthandPropertyAssignment(node)) return [node.name];
  if (ts.isSpreadAssignment(node) || ts.isSpreadElement(node)) return [node.expression];
  if (ts.isIdentifier(node)) return [constantOf(node)];
  if (!ts.isCallExpression(node)) return (ts.isExpression(node) && alternativesOf(node)) || [];
  const callees = checker.getTypeAtLocation(node.expression).getCallSignatures();
  const made = callees.flatMap(({ declaration }) => (ts.isFunctionLike(declaration) ? returnedBy(declaration) : []));
  return [...node.arguments, ...made.filter((value) => value && ts.isFunctionExpression(unwrap(value)))];
}

/** Whether a value is, or holds, such a function. */
export function takesThis(value: ts.Node | undefined, checker: ts.TypeChecker, depth = 0): boolean {
  const node = value && ts.isExpression(value) ? unwrap(value) : value;
  if (!node || depth > MAX_DEPTH || ts.isArrowFunction(node) || ts.isLiteralExpression(node)) return false;
  if (ts.isFunctionLike(node)) return handsOnThis(node);
  const isNamed = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
  const signatures = isNamed || ts.isCallExpression(node) ? checker.getTypeAtLocation(node).getCallSignatures() : [];
  return (
    signatures.some(({ declaration }) => handsOnThis(declaration)) ||
    partsOf(node, checker).some((part) => takesThis(part, checker, depth + 1))
  );
}
