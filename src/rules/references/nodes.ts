// Walks over, and questions about, the syntax around a reference.
import { ts } from '../../compiler.cjs';
import { hasModifier, isAssignmentOperator, isWrapper } from '../../graph/syntax.js';

const K = ts.SyntaxKind;

/** Every node beneath one, itself included, less what lies beneath those that `enters` rejects. It needs no stack. */
export function nodesIn(top: ts.Node, enters: (node: ts.Node) => boolean = () => true): ts.Node[] {
  const nodes = [top];
  const add = (node: ts.Node) => void nodes.push(node);
  for (const node of nodes) if (node === top || enters(node)) ts.forEachChild(node, add);
  return nodes;
}

/** The expression with the parentheses and casts around it. */
export function wrapped(node: ts.Node): ts.Node {
  let outer = node;
  while (isWrapper(outer.parent) && outer.parent.expression === outer) outer = outer.parent;
  return outer;
}

/** Whether the expression is assigned, incremented or deleted, as part of a pattern too. */
export function isWritten(node: ts.Node): boolean {
  let target = wrapped(node);
  while (continuesPattern(target)) target = wrapped(target.parent);
  const { parent } = target;
  if (ts.isBinaryExpression(parent)) return parent.left === target && isAssignmentOperator(parent.operatorToken.kind);
  if (ts.isForInStatement(parent) || ts.isForOfStatement(parent)) return parent.initializer === target;
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent))
    return parent.operator === K.PlusPlusToken || parent.operator === K.MinusMinusToken;
  return ts.isDeleteExpression(parent);
}

function continuesPattern(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return parent.name === node;
  if (ts.isPropertyAssignment(parent) || ts.isSpreadElement(parent) || ts.isSpreadAssignment(parent)) return true;
  return ts.isArrayLiteralExpression(parent) || ts.isObjectLiteralExpression(parent);
}

export function isPrivate(member: ts.NamedDeclaration): boolean {
  return hasModifier(member, K.PrivateKeyword) || member.name?.kind === K.PrivateIdentifier;
}
