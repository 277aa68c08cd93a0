// Evaluates the parts of a summary: each form that a declaration can take.
import { ts } from '../compiler.cjs';
import type { Declaration, Part } from '../facts/summary.js';
import { accessedName, isAccess, isPlainAssignment, requiredSpecifier } from '../syntax/nodes.js';
import { defineClass } from './classes.js';
import { evaluate } from './expressions.js';
import { SHORT_ASSIGNMENTS } from './operators.js';
import { bind } from './variables.js';
import { convert } from './properties.js';
import type { Run } from './evaluation.js';
import { defineEnum, execute } from './control-flow.js';
import { type Environment, join, PRIMITIVE, UNDEFINED, UNKNOWN, type Value } from './values.js';
import { isInert } from '../facts/inert.js';

const K = ts.SyntaxKind;
const PRIMITIVE_TYPES = new Set([
  K.StringKeyword,
  K.NumberKeyword,
  K.BooleanKeyword,
  K.BigIntKeyword,
  K.LiteralType,
  K.UndefinedKeyword,
]);

/** What an annotation tells about a value that is not known otherwise. */
export function valueByType(run: Run, node: ts.Node): Value {
  const written = ts.isParameter(node) || ts.isVariableDeclaration(node) ? node.type : undefined;
  const type =
    written && ts.isTypeOperatorNode(written) && written.operator === K.ReadonlyKeyword ? written.type : written;
  if (!type) return UNKNOWN;
  if ((ts.isUnionTypeNode(type) ? type.types : [type]).every(({ kind }) => PRIMITIVE_TYPES.has(kind))) return PRIMITIVE;
  const named = ts.isTypeReferenceNode(type) && ts.isIdentifier(type.typeName) ? type.typeName.text : '';
  const isArray =
    ts.isArrayTypeNode(type) || ts.isTupleTypeNode(type) || named === 'Array' || named === 'ReadonlyArray';
  return isArray ? run.thing({ type: 'Array', owner: undefined, rest: UNKNOWN }) : UNKNOWN;
}

function evaluateNamespace(run: Run, node: ts.ModuleDeclaration, environment: Environment): Value {
  const { body } = node;
  if (body && ts.isModuleDeclaration(body)) evaluateNamespace(run, body, environment);
  for (const statement of body && ts.isModuleBlock(body) ? body.statements : []) {
    if (ts.isModuleDeclaration(statement)) evaluateNamespace(run, statement, environment);
    else if (!isInert(statement)) execute(run, statement, environment);
  }
  return UNKNOWN;
}

function evaluateNode(run: Run, node: ts.Node, environment: Environment): Value | undefined {
  if (ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node))
    return node.body && run.thing({ code: node, environment });
  if (ts.isVariableDeclaration(node))
    return node.initializer ? evaluate(run, node.initializer, environment) : UNDEFINED;
  if (isInert(node) || ts.isAccessor(node))
    return ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isModuleDeclaration(node)
      ? undefined
      : UNKNOWN;
  if (ts.isClassDeclaration(node)) return defineClass(run, node, environment);
  if (ts.isEnumDeclaration(node)) return defineEnum(run, node, environment);
  if (ts.isModuleDeclaration(node)) return void evaluateNamespace(run, node, environment);
  if (ts.isExportAssignment(node)) return evaluate(run, node.expression, environment);
  if (ts.isPropertyAssignment(node)) return evaluate(run, node.initializer, environment);
  if (ts.isShorthandPropertyAssignment(node)) return evaluate(run, node.name, environment);
  if (ts.isExpressionStatement(node) && isPlainAssignment(node.expression))
    return evaluate(run, node.expression.right, environment);
  return ts.isBindingElement(node) ? UNKNOWN : run.fail(node);
}

/** `X.displayName = …` only labels X, whatever X is. */
function labelOf({ node }: Part): ts.Expression | undefined {
  const expression = ts.isExpressionStatement(node) ? node.expression : undefined;
  if (!expression || !isPlainAssignment(expression) || !isAccess(expression.left)) return undefined;
  return ts.isIdentifier(expression.left.expression) && accessedName(expression.left) === 'displayName'
    ? expression.right
    : undefined;
}

export function evaluateDeclaration(run: Run, declaration: Declaration): Value {
  const environment = run.environment(declaration.summary);
  let value: Value | undefined;
  for (const part of declaration.parts) {
    const added = part.role === 'declares' ? evaluateNode(run, part.node, environment) : undefined;
    // With `var target = real; target.size = 1; var target = {};` the statement changes the first value.
    if (added) value = join(value, added);
  }
  // Its own functions find it through the world, like any other code. Only the statements that set it up may change it.
  const inner = { ...environment, cells: new Map([[declaration, run.cell(value ?? UNKNOWN)]]) };
  for (const part of declaration.parts) {
    if (part.role !== 'extends') continue;
    const label = labelOf(part);
    if (label) evaluate(run, label, inner);
    else execute(run, part.node as ts.Statement, inner);
  }
  return value ?? UNKNOWN;
}

export function evaluatePart(run: Run, part: Part): Value {
  const { node, summary } = part;
  const environment = run.environment(summary);
  if (
    ts.isVariableDeclaration(node) &&
    node.initializer &&
    requiredSpecifier(node.initializer) !== undefined &&
    part.children[0]?.declaration?.binding
  ) {
    return UNKNOWN;
  }
  if (part.role === 'writes' && ts.isExpressionStatement(node)) {
    if (!ts.isBinaryExpression(node.expression)) return PRIMITIVE;
    const value = evaluate(run, node.expression.right, environment);
    const operator = node.expression.operatorToken.kind;
    if (operator === K.EqualsToken || SHORT_ASSIGNMENTS.has(operator)) return value;
    convert(run, value, node.expression);
    return PRIMITIVE;
  }
  const value = evaluateNode(run, node, environment) ?? UNKNOWN;
  if (ts.isVariableDeclaration(node)) bind(run, node, value, environment);
  return value;
}
