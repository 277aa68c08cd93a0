// One step back from a value, by syntax alone: to what it is made of, or what is stored in it.
import { append } from '../base/lists.js';
import { weakMemo } from '../base/memo.js';
import { ts } from '../compiler.cjs';
import type { Summary } from '../facts/summary.js';
import {
  accessedName,
  assignmentTo,
  dottedName,
  isAccess,
  isPlainAssignment,
  isShortCircuit,
  staticName,
  wholeDeclaration,
  wrapped,
} from '../syntax/nodes.js';
import { returnedBy, walk } from '../syntax/walk.js';

/** They give what they are given, or a collection of it. */
const COLLECTS =
  /^(Object\.(create|values|entries|fromEntries|freeze|assign)|Array\.(from|of)|Promise\.\w+|(Weak)?(Map|Set|Ref))$/;
const STORES = /^(push|unshift|splice|fill|add|set)$/;

/** The value that a name of a destructuring is taken from. */
export function sourceOf(element: ts.BindingElement): ts.Expression | undefined {
  return ts.walkUpBindingElementsAndPatterns(element).initializer;
}

/** The collection whose items a variable or a parameter takes in turn: `for (const x of all)`, `all.forEach((x) => …)`. */
function collectionOf(name: ts.Node): ts.Expression | undefined {
  const declaration = wholeDeclaration(name);
  const isTaken = ts.isParameter(declaration) || ts.isVariableDeclaration(declaration);
  const outer = isTaken ? wrapped(declaration.parent).parent : undefined;
  return outer && (ts.isForOfStatement(outer) ? outer.expression : receiverOf(outer));
}

export function receiverOf(call: ts.Node): ts.Expression | undefined {
  return ts.isCallExpression(call) && isAccess(call.expression) ? call.expression.expression : undefined;
}

/** What `all.push(x)` and `all[key] = x` put in the value that a name has. */
export function storedIn(name: ts.Node): readonly ts.Node[] {
  const access = wrapped(name).parent;
  if (!isAccess(access) || access.expression !== wrapped(name)) return [];
  if (receiverOf(access.parent) && STORES.test(accessedName(access) ?? ''))
    return (access.parent as ts.CallExpression).arguments;
  const assignment = assignmentTo(access);
  return assignment ? [assignment.right] : [];
}

/**
 * The code that a value comes from. A function stands for what it returns, a class for what its constructor does, and
 * a collection for its items.
 */
export function inflows(node: ts.Node): readonly (ts.Node | undefined)[] {
  if (ts.isFunctionLike(node)) return returnedBy(node);
  if (ts.isClassLike(node)) return node.members.filter(ts.isConstructorDeclaration);
  if (ts.isCallOrNewExpression(node) && COLLECTS.test(dottedName(node.expression) ?? '')) return node.arguments ?? [];
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (ts.isObjectLiteralExpression(node)) return node.properties;
  if (ts.isSpreadElement(node) || ts.isSpreadAssignment(node)) return [node.expression];
  if (ts.isBindingElement(node)) return [sourceOf(node), node.initializer, collectionOf(node)];
  if (ts.hasOnlyExpressionInitializer(node)) return [node.initializer, collectionOf(node)];
  // `names.map(() => new Proxy(…))`
  if (ts.isCallExpression(node) && receiverOf(node))
    return [node.expression, ...node.arguments.filter(ts.isFunctionLike)];
  if (ts.isShorthandPropertyAssignment(node)) return [node.name];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isBinaryExpression(node)) {
    if (isShortCircuit(node)) return [node.left, node.right];
    return node.operatorToken.kind === ts.SyntaxKind.CommaToken || isPlainAssignment(node) ? [node.right] : [];
  }
  const passes = ts.isCallExpression(node) || ts.isNewExpression(node) || ts.isAwaitExpression(node);
  return passes || ts.isExportAssignment(node) ? [node.expression] : [];
}

/** The name of the member that a node gives a value or a body to. */
function memberSetBy(node: ts.Node): string | undefined {
  if (isPlainAssignment(node)) return isAccess(node.left) ? accessedName(node.left) : undefined;
  const isMember =
    ts.isClassElement(node) || ts.isObjectLiteralElement(node) || ts.isParameterPropertyDeclaration(node, node.parent);
  return isMember ? staticName(node.name) : undefined;
}

export const membersSetIn = weakMemo(({ tree }: Summary) => {
  const members = new Map<string, ts.Node[]>();
  walk(tree, (node) => {
    const name = memberSetBy(node);
    if (name !== undefined) append(members, name, node);
    return !ts.isTypeNode(node);
  });
  return members;
});
