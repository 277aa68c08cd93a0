// Whether a name or a member is written.
import { ts } from '../compiler.cjs';
import { weakMemo } from '../base/memo.js';
import { assignmentTo, importedFrom, isAssignmentOperator, isIncrement, isTypeDeclaration, wrapped } from './nodes.js';
import { type Binding, bindingOf, referencesTo } from './scopes.js';

/** Whether the expression is assigned, incremented or deleted, also as part of a pattern: `({ a: x } = source)`. */
export function isWritten(node: ts.Node): boolean {
  let target = wrapped(node);
  while (continuesPattern(target)) target = wrapped(target.parent);
  const { parent } = target;
  if (ts.isBinaryExpression(parent)) return parent.left === target && isAssignmentOperator(parent.operatorToken.kind);
  if (ts.isForInStatement(parent) || ts.isForOfStatement(parent)) return parent.initializer === target;
  return isIncrement(parent) || ts.isDeleteExpression(parent);
}

function continuesPattern(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return parent.name === node;
  if (ts.isPropertyAssignment(parent)) return parent.initializer === node;
  if (ts.isSpreadElement(parent) || ts.isSpreadAssignment(parent)) return true;
  return ts.isArrayLiteralExpression(parent) || ts.isObjectLiteralExpression(parent);
}

/** Whether it can have another value than the one that it is declared with. `var a = 1; var a = 2;` gives it two. */
export const isReassigned: (binding: Binding) => boolean = weakMemo((binding) => {
  const variable = binding.declarations.find((node) => ts.isVariableDeclaration(node) || ts.isBindingElement(node));
  if (binding.declarations.every(importedFrom)) return false;
  if (variable && ts.getCombinedNodeFlags(variable) & ts.NodeFlags.Const) return false;
  if (variable && binding.declarations.filter((node) => !isTypeDeclaration(node)).length > 1) return true;
  return referencesTo(binding).some(isWritten);
});

/** The initializer of the variable that a name stands for, when nothing gives it another value. */
export function constantOf(name: ts.Identifier): ts.Expression | undefined {
  const binding = bindingOf(name);
  const initializer = binding?.declarations.find(ts.isVariableDeclaration)?.initializer;
  return binding && initializer && !isReassigned(binding) ? initializer : undefined;
}

/** Written, and its old value goes nowhere else: `x = 1` anywhere, and `x += 1` or `x++` as a statement. */
export function isOnlyWritten(node: ts.Node): boolean {
  return assignmentTo(node) !== undefined || (isWritten(node) && ts.isExpressionStatement(node.parent.parent));
}

/** The variable that `x = …`, `x += …` or `x++` changes. */
export function writtenBy(expression: ts.Expression): ts.Identifier | undefined {
  const assigns = ts.isBinaryExpression(expression) && isAssignmentOperator(expression.operatorToken.kind);
  const target = isIncrement(expression) ? expression.operand : assigns ? expression.left : undefined;
  return target && ts.isIdentifier(target) ? target : undefined;
}
