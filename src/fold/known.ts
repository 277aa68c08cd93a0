// What is known of an expression's value before the program runs.
import { ts } from '../compiler.cjs';
import { unwrap } from '../syntax/nodes.js';
import { bindingOf } from '../syntax/scopes.js';

const K = ts.SyntaxKind;

export type Literal = string | number | boolean | null | undefined;

export interface Known {
  readonly truthy: boolean;
  /** Undefined where only that much is known, as of `a && false` or `{}`. */
  readonly exact?: { readonly value: Literal };
  /** The expression, in the same file, that it follows from. Without one, the value is no reason to fold. */
  readonly cause?: ts.Node;
  /** The cause is itself a premise, rather than a name that leads to one. */
  readonly direct?: boolean;
  /** It was read from a constant, not written on the spot. */
  readonly named?: boolean;
  /** A condition chose it, so its type gets narrower once that is folded. */
  readonly chosen?: boolean;
}

export const exactly = (value: Literal): Known => ({ truthy: Boolean(value), exact: { value } });

/** Undefined when it may or may not be. */
export function isNullish({ truthy, exact }: Known): boolean | undefined {
  return exact ? exact.value === null || exact.value === undefined : truthy ? false : undefined;
}

const OBJECTS = new Set([
  ...[K.ObjectLiteralExpression, K.ArrayLiteralExpression, K.RegularExpressionLiteral],
  ...[K.ArrowFunction, K.FunctionExpression, K.ClassExpression],
  ...[K.JsxElement, K.JsxSelfClosingElement, K.JsxFragment],
]);

/** The value of a literal. */
export function writtenValue(node: ts.Node): Known | undefined {
  if (ts.isStringLiteralLike(node)) return exactly(node.text);
  if (ts.isNumericLiteral(node)) return exactly(Number(node.text));
  if (node.kind === K.TrueKeyword || node.kind === K.FalseKeyword) return exactly(node.kind === K.TrueKeyword);
  if (node.kind === K.NullKeyword) return exactly(null);
  if (ts.isIdentifier(node)) return node.text === 'undefined' && !bindingOf(node) ? exactly(undefined) : undefined;
  if (ts.isVoidExpression(node) && ts.isNumericLiteral(node.expression)) return exactly(undefined);
  if (ts.isPrefixUnaryExpression(node) && node.operator === K.MinusToken && ts.isNumericLiteral(node.operand))
    return exactly(-Number(node.operand.text));
  return OBJECTS.has(node.kind) ? { truthy: true } : undefined;
}

/** The operands are cast only for the compiler's sake: the operators convert literals as they will at run time. */
export const COMPARISONS: Partial<Record<ts.SyntaxKind, (a: Literal, b: Literal) => boolean>> = {
  [K.EqualsEqualsEqualsToken]: (a, b) => a === b,
  [K.ExclamationEqualsEqualsToken]: (a, b) => a !== b,
  [K.EqualsEqualsToken]: (a, b) => a == b,
  [K.ExclamationEqualsToken]: (a, b) => a != b,
  [K.LessThanToken]: (a, b) => (a as number) < (b as number),
  [K.LessThanEqualsToken]: (a, b) => (a as number) <= (b as number),
  [K.GreaterThanToken]: (a, b) => (a as number) > (b as number),
  [K.GreaterThanEqualsToken]: (a, b) => (a as number) >= (b as number),
};

export const isNot = (node: ts.Node): node is ts.PrefixUnaryExpression =>
  ts.isPrefixUnaryExpression(node) && node.operator === K.ExclamationToken;

export const isSequence = (
  node: ts.Node,
): node is ts.BinaryExpression & { operatorToken: { kind: ts.SyntaxKind.CommaToken } } =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === K.CommaToken;

/** The `a` of `Boolean(a)`. */
export function convertedToBoolean(node: ts.Node): ts.Expression | undefined {
  if (!ts.isCallExpression(node) || node.arguments.length !== 1 || node.arguments.some(ts.isSpreadElement))
    return undefined;
  const callee = node.expression;
  return ts.isIdentifier(callee) && callee.text === 'Boolean' && !bindingOf(callee) ? node.arguments[0] : undefined;
}

/** The `a` of `a?.b.c()`: when it is nullish, nothing after it runs. The last link comes first. */
export function optionalOperands(node: ts.Node): ts.Expression[] {
  const operands: ts.Expression[] = [];
  for (let link = node; ts.isOptionalChain(link); link = link.expression)
    if (!ts.isNonNullExpression(link) && link.questionDotToken) operands.push(link.expression);
  return operands;
}

/** The two sides of `a && b`, `a || b` or `a ?? b`. */
export interface Logical {
  readonly left: ts.Expression;
  readonly right: ts.Expression;
  readonly operator: '&&' | '||' | '??';
}

export function logicalOf(node: ts.Node): Logical | undefined {
  if (!ts.isBinaryExpression(node)) return undefined;
  const operator = ts.tokenToString(node.operatorToken.kind);
  const { left, right } = node;
  return operator === '&&' || operator === '||' || operator === '??' ? { left, right, operator } : undefined;
}

/** Whether its syntax alone makes it `true` or `false`. A type's word is not taken. */
export function isBooleanBySyntax(expression: ts.Expression, orElse: (node: ts.Expression) => boolean): boolean {
  const node = unwrap(expression);
  const all = (...sides: ts.Expression[]) => sides.every((side) => isBooleanBySyntax(side, orElse));
  const logical = logicalOf(node);
  if (logical) return all(logical.left, logical.right);
  if (ts.isConditionalExpression(node)) return all(node.whenTrue, node.whenFalse);
  if (!ts.isBinaryExpression(node)) return isNot(node) || convertedToBoolean(node) !== undefined || orElse(node);
  const { kind } = node.operatorToken;
  return kind in COMPARISONS || kind === K.InKeyword || kind === K.InstanceOfKeyword;
}
