// Evaluates the parts of a summary: each form that a declaration can take.
import { ts } from '../compiler.cjs';
import { isInert } from '../facts/inert.js';
import type { Declaration, Part } from '../facts/summary.js';
import { DEBUG_LABELS } from '../knowledge/calls/special-calls.js';
import { accessedName, isAccess, isPlainAssignment, isTypeDeclaration, requiredSpecifier } from '../syntax/nodes.js';
import { defineClass } from './classes.js';
import { defineEnum, execute } from './control-flow.js';
import type { Evaluation } from './evaluation.js';
import { convert } from './hidden-reads.js';
import { isShortAssignment } from './operators.js';
import { join, PRIMITIVE, type Scope, UNDEFINED, UNKNOWN, type Value } from './values.js';
import { bind } from './variables.js';

const K = ts.SyntaxKind;

function evaluateNamespace(state: Evaluation, node: ts.ModuleDeclaration, scope: Scope): Value {
  const { body } = node;
  if (body && ts.isModuleDeclaration(body)) evaluateNamespace(state, body, scope);
  for (const statement of body && ts.isModuleBlock(body) ? body.statements : []) {
    if (ts.isModuleDeclaration(statement)) evaluateNamespace(state, statement, scope);
    else if (!isInert(statement)) execute(state, statement, scope);
  }
  return UNKNOWN;
}

function evaluateNode(state: Evaluation, node: ts.Node, scope: Scope): Value | undefined {
  if (ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node))
    return node.body && state.object({ code: node, scope });
  if (ts.isVariableDeclaration(node) && ts.isArrayBindingPattern(node.name) && node.initializer)
    return state.evaluateShaped(node.initializer, scope);
  if (ts.isVariableDeclaration(node)) return node.initializer ? state.evaluate(node.initializer, scope) : UNDEFINED;
  if (isInert(node) || ts.isAccessor(node))
    return isTypeDeclaration(node) || ts.isModuleDeclaration(node) ? undefined : UNKNOWN;
  if (ts.isClassDeclaration(node)) return defineClass(state, node, scope);
  if (ts.isEnumDeclaration(node)) return defineEnum(state, node, scope);
  if (ts.isModuleDeclaration(node)) return void evaluateNamespace(state, node, scope);
  if (ts.isExportAssignment(node)) return state.evaluate(node.expression, scope);
  if (ts.isPropertyAssignment(node)) return state.evaluate(node.initializer, scope);
  if (ts.isShorthandPropertyAssignment(node)) return state.evaluate(node.name, scope);
  if (ts.isExpressionStatement(node) && isPlainAssignment(node.expression))
    return state.evaluate(node.expression.right, scope);
  return ts.isBindingElement(node) ? UNKNOWN : state.fail(node);
}

/** `X.displayName = …` only labels X, whatever X is. */
function labelOf({ node }: Part): ts.Expression | undefined {
  const expression = ts.isExpressionStatement(node) ? node.expression : undefined;
  if (!expression || !isPlainAssignment(expression) || !isAccess(expression.left)) return undefined;
  const isLabel = DEBUG_LABELS.includes(accessedName(expression.left) ?? '');
  return isLabel && ts.isIdentifier(expression.left.expression) ? expression.right : undefined;
}

export function evaluateDeclaration(state: Evaluation, declaration: Declaration): Value {
  const scope = state.scope(declaration.summary);
  let value: Value | undefined;
  for (const part of declaration.parts) {
    const added = part.role === 'declares' ? evaluateNode(state, part.node, scope) : undefined;
    // With `var target = real; target.size = 1; var target = {};` the statement changes the first value.
    if (added) value = join(value, added);
  }
  // Only the statements that set it up may change it. To its own functions it is as old as to any other code.
  const inner = { ...scope, variables: new Map([[declaration, state.variable(value ?? UNKNOWN)]]) };
  for (const part of declaration.parts) {
    if (part.role !== 'extends') continue;
    const label = labelOf(part);
    if (label) state.evaluate(label, inner);
    else execute(state, part.node as ts.Statement, inner);
  }
  return value ?? UNKNOWN;
}

export function evaluatePart(state: Evaluation, part: Part): Value {
  const { node, summary } = part;
  const scope = state.scope(summary);
  const source = ts.isVariableDeclaration(node) ? node.initializer : undefined;
  // What a `require` loads is judged with the other imports.
  if (source && requiredSpecifier(source) !== undefined && part.children[0]?.declaration?.binding) return UNKNOWN;
  if (part.role === 'writes' && ts.isExpressionStatement(node)) {
    if (!ts.isBinaryExpression(node.expression)) return PRIMITIVE;
    const value = state.evaluate(node.expression.right, scope);
    const operator = node.expression.operatorToken.kind;
    if (operator === K.EqualsToken || isShortAssignment(operator)) return value;
    convert(state, value, node.expression);
    return PRIMITIVE;
  }
  const value = evaluateNode(state, node, scope) ?? UNKNOWN;
  if (ts.isVariableDeclaration(node)) bind(state, node, value, scope);
  return value;
}
