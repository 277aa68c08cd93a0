// Whether an expression needs parentheses in the place of another, by the grammar or by common style.
import { ts } from '../compiler.cjs';
import { isAccess, isAssignmentOperator, isCallee, wrapped } from '../syntax/nodes.js';
import { COMPARISONS, isNot, logicalOf } from './known.js';

const K = ts.SyntaxKind;

/** How tightly an expression holds together, loosest first. */
export const Grip = { Comma: 0, Assignment: 1, Conditional: 2, Logical: 3, Binary: 4, Unary: 5, Primary: 6 } as const;

const UNARY = new Set([
  ...[K.PrefixUnaryExpression, K.PostfixUnaryExpression, K.TypeAssertionExpression],
  ...[K.AwaitExpression, K.TypeOfExpression, K.VoidExpression, K.DeleteExpression],
]);

export function gripOf(node: ts.Node): number {
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    if (kind === K.CommaToken) return Grip.Comma;
    return isAssignmentOperator(kind) ? Grip.Assignment : logicalOf(node) ? Grip.Logical : Grip.Binary;
  }
  if (ts.isArrowFunction(node) || ts.isYieldExpression(node)) return Grip.Assignment;
  if (ts.isConditionalExpression(node)) return Grip.Conditional;
  if (ts.isAsExpression(node) || ts.isSatisfiesExpression(node)) return Grip.Binary;
  // `(1).toFixed()` and `(new A).b` need them as `(-a).b` does.
  const isBare = ts.isNumericLiteral(node) || (ts.isNewExpression(node) && !node.arguments);
  return UNARY.has(node.kind) || isBare ? Grip.Unary : Grip.Primary;
}

/** `a` in `a.b`, `a()`, `new a()`, `a!` and `extends a`. */
export function isReceiver(node: ts.Node): boolean {
  const { parent } = node;
  if (isAccess(parent) || ts.isNewExpression(parent)) return parent.expression === node;
  return isCallee(node) || ts.isNonNullExpression(parent) || ts.isExpressionWithTypeArguments(parent);
}

/** `(on ? a.b : c)()` calls `b` with no `this`, and `a.b()` would not. Nor is `(on && eval)(…)` a direct `eval`. */
export function becomesReference(place: ts.Node, core: ts.Expression): boolean {
  const outer = wrapped(place);
  if (ts.isDeleteExpression(outer.parent)) return true;
  return isCallee(outer) && (isAccess(core) || (ts.isIdentifier(core) && core.text === 'eval'));
}

/** `core` is undefined for a literal that the file does not hold yet. */
export function needsParentheses(place: ts.Node, grip: number, core: ts.Node | undefined): boolean {
  const { parent } = place;
  if (isReceiver(place)) {
    if (ts.isNewExpression(parent) || ts.isDecorator(parent)) return !core || !ts.isIdentifier(core);
    // `(a?.b).c` throws where `a?.b.c` does not.
    return grip < Grip.Primary || (core !== undefined && (ts.isOptionalChain(core) || ts.isFunctionExpression(core)));
  }
  if (ts.isDecorator(parent)) return true;
  if (UNARY.has(parent.kind))
    return grip < (isNot(parent) || !ts.isPrefixUnaryExpression(parent) ? Grip.Unary : Grip.Primary);
  if (ts.isAsExpression(parent) || ts.isSatisfiesExpression(parent)) return grip < Grip.Unary;
  if (ts.isConditionalExpression(parent) && parent.condition === place) return grip <= Grip.Conditional;
  if (!ts.isBinaryExpression(parent) || gripOf(parent) <= Grip.Assignment)
    return grip === Grip.Comma && !ts.isParenthesizedExpression(parent);
  const inner = core && logicalOf(core);
  if (gripOf(parent) === Grip.Logical)
    return inner ? inner.operator !== logicalOf(parent)?.operator : grip < Grip.Logical;
  const { kind } = parent.operatorToken;
  if (kind === K.AsteriskAsteriskToken) return grip < Grip.Primary;
  const isSum = core && ts.isBinaryExpression(core) && /^[-+*/%]$/.test(core.operatorToken.getText());
  return grip < Grip.Unary && !(isSum && kind in COMPARISONS);
}

/** At the start of a statement, it would be read as a block or a declaration. */
export const startsAsStatement = (code: string): boolean => /^(\{|(async\s+)?function\b|class\b|let\b)/.test(code);
