// What the place where an expression stands does with its value.
import { ts } from '../../compiler.cjs';
import {
  isComparison,
  isJavaScript,
  isPlainFunction,
  isShortCircuit,
  isWrapper,
  mayReadArguments,
  unwrap,
} from '../../syntax/nodes.js';
import type { Context } from '../rule.js';

const K = ts.SyntaxKind;
const TYPE_TAGS = /^(?:type|satisfies|enum|returns?|param|overload)$/;

/** Only whether it is there, what sort it is, or which object it is. `a == 'b'` would convert it. */
export function isTested(value: ts.Node): boolean {
  const { parent } = value;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === K.ExclamationToken;
  if (ts.isConditionalExpression(parent)) return parent.condition === value;
  if (!ts.isBinaryExpression(parent)) return ts.isIfStatement(parent) || ts.isTypeOfExpression(parent);
  const { left, right, operatorToken } = parent;
  // `a && b` gives `a` only when that is no object.
  if (operatorToken.kind === K.AmpersandAmpersandToken) return left === value;
  const isStrict = operatorToken.getWidth() === 3;
  return isComparison(parent) && (isStrict || /^(?:null|undefined)$/.test((left === value ? right : left).getText()));
}

/** The `a ?? b` or `c ? a : b` that may have the value of `a`. */
export function outcomeOf(value: ts.Node): ts.Expression | undefined {
  const { parent } = value;
  if (ts.isConditionalExpression(parent)) return parent.condition === value ? undefined : parent;
  return ts.isBinaryExpression(parent) && isShortCircuit(parent) ? parent : undefined;
}

export function functionReturning(value: ts.Node): ts.SignatureDeclaration | undefined {
  const { parent } = value;
  if (ts.isArrowFunction(parent)) return parent.body === value ? parent : undefined;
  return ts.isReturnStatement(parent) ? ts.findAncestor(parent, ts.isFunctionLike) : undefined;
}

/** By an annotation, a cast or JSDoc. `as const` asks for nothing. */
export function hasWrittenType(node: ts.Node): boolean {
  const { type } = node as { type?: ts.TypeNode };
  if (type && !ts.isConstTypeReference(type)) return true;
  const mayHaveDoc = !ts.isExpression(node) || ts.isParenthesizedExpression(node) || ts.isFunctionLike(node);
  const tags = mayHaveDoc && isJavaScript(node.getSourceFile()) ? ts.getJSDocTags(node) : [];
  if (tags.some((tag) => TYPE_TAGS.test(tag.tagName.text) && (tag as ts.JSDocTypeTag).typeExpression)) return true;
  return isWrapper(node) && hasWrittenType(node.expression);
}

/** The code that a name stands for, or the value that it is declared with, when it can have no other. */
export function declaredValueOf(name: ts.Node, { references }: Context): ts.Node | undefined {
  const [declaration, other] = references.namedBy(name);
  const parts = declaration?.parts.filter(({ role }) => role === 'declares') ?? [];
  if (!declaration || other || declaration.written || declaration.binding || parts.length !== 1) return undefined;
  const { node } = declaration;
  if (ts.isExportAssignment(node)) return unwrap(node.expression);
  return ts.isVariableDeclaration(node) ? node.initializer && unwrap(node.initializer) : node;
}

/** The project's function that takes each argument by its parameter, and by no other way. */
export function functionCalledBy(call: ts.CallExpression, context: Context): ts.FunctionLikeDeclaration | undefined {
  const code = declaredValueOf(call.expression, context);
  if (!isPlainFunction(code)) return undefined;
  const isOwn =
    (ts.isFunctionDeclaration(code) || !hasWrittenType(code.parent)) && code.parameters[0]?.name.getText() !== 'this';
  // A mock of it may read anything.
  const isSole = () =>
    context.references.namedBy(call.expression).every((each) => !context.references.hasUnlisted(each));
  return code.body && isOwn && !mayReadArguments(code) && isSole() ? code : undefined;
}
