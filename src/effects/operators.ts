// Unary and binary operators. Constants are folded as far as it takes to tell which branch a helper takes.
import { ts } from '../compiler.cjs';
import { isAccess, isAssignmentOperator, isShortCircuit, unwrap } from '../syntax/nodes.js';
import type { Evaluation } from './evaluation.js';
import { convert } from './hidden-reads.js';
import { keyOfAccess } from './literals.js';
import { define, read, write } from './properties.js';
import type { Scope, Value } from './values.js';
import { constant, isNullish, isPrimitive, join, optionsOf, PRIMITIVE, truthOf, UNDEFINED, UNKNOWN } from './values.js';
import { assignName } from './variables.js';

type Unary = ts.PrefixUnaryExpression | ts.PostfixUnaryExpression;

const K = ts.SyntaxKind;
const ARITHMETIC: Partial<Record<ts.SyntaxKind, (a: number, b: number) => number | boolean>> = {
  [K.PlusToken]: (a, b) => a + b,
  [K.MinusToken]: (a, b) => a - b,
  [K.AsteriskToken]: (a, b) => a * b,
  [K.LessThanToken]: (a, b) => a < b,
  [K.LessThanEqualsToken]: (a, b) => a <= b,
  [K.GreaterThanToken]: (a, b) => a > b,
  [K.GreaterThanEqualsToken]: (a, b) => a >= b,
};

function equals(left: Value, right: Value, strict: boolean): boolean | undefined {
  if (left.kind === 'constant' && right.kind === 'constant') {
    if (strict || typeof left.value === typeof right.value) return left.value === right.value;
    return isNullish(left) || isNullish(right) ? isNullish(left) && isNullish(right) : undefined;
  }
  const [object, other] = left.kind === 'object' ? [left, right] : [right, left];
  if (object.kind !== 'object' || object.type === 'opaque') return undefined;
  return isNullish(other) || (strict && isPrimitive(other)) ? false : undefined;
}

function assign(state: Evaluation, target: ts.Expression, scope: Scope, compute: (old: () => Value) => Value): Value {
  const inner = unwrap(target);
  if (ts.isIdentifier(inner)) {
    const value = compute(() => state.evaluate(inner, scope));
    assignName(state, inner, value, scope);
    return value;
  }
  if (!isAccess(inner)) state.fail(target);
  const object = state.evaluate(inner.expression, scope);
  const key = keyOfAccess(state, inner, scope);
  const value = compute(() => read(state, object, key, inner));
  write(state, object, key, value, inner);
  return value;
}

function shortCircuit(state: Evaluation, operator: ts.SyntaxKind, left: Value, right: () => Value): Value {
  const stops = (value: Value): boolean | undefined => {
    const truth = truthOf(value);
    if (operator === K.AmpersandAmpersandToken || operator === K.AmpersandAmpersandEqualsToken)
      return truth === undefined ? truth : !truth;
    if (operator === K.BarBarToken || operator === K.BarBarEqualsToken) return truth;
    return value.kind === 'constant' ? !isNullish(value) : truth;
  };
  const kept = optionsOf(left).filter((value) => stops(value) !== false);
  if (optionsOf(left).every(stops)) return left;
  return join(...kept, state.maybe(right));
}

/** `||=`, `&&=` and `??=`. */
export const isShortAssignment = (kind: ts.SyntaxKind): boolean =>
  kind >= K.BarBarEqualsToken && kind <= K.QuestionQuestionEqualsToken;

function apply(state: Evaluation, node: ts.BinaryExpression, left: Value, scope: Scope): Value {
  const operator = node.operatorToken.kind;
  if (isShortCircuit(node)) return shortCircuit(state, operator, left, () => state.evaluate(node.right, scope));
  const right = state.evaluate(node.right, scope);
  if (operator === K.CommaToken) return right;
  if (operator === K.InKeyword || operator === K.InstanceOfKeyword) {
    if (operator === K.InKeyword && (right.kind !== 'object' || right.owner !== state)) state.reads = true;
    if (left.kind === 'proxy' || right.kind === 'proxy') state.fail(node);
    state.mayThrow(node);
    if (operator === K.InKeyword) convert(state, left, node);
    else if (right.kind !== 'external') state.mayRun('test-instance', node);
    return PRIMITIVE;
  }
  const strict = operator === K.EqualsEqualsEqualsToken || operator === K.ExclamationEqualsEqualsToken;
  if (strict || operator === K.EqualsEqualsToken || operator === K.ExclamationEqualsToken) {
    if (!strict && !isNullish(left) && !isNullish(right)) for (const side of [left, right]) convert(state, side, node);
    const same = equals(left, right, strict);
    const isNegated = operator === K.ExclamationEqualsEqualsToken || operator === K.ExclamationEqualsToken;
    return same === undefined ? PRIMITIVE : constant(same !== isNegated);
  }
  convert(state, left, node);
  convert(state, right, node);
  if (left.kind !== 'constant' || right.kind !== 'constant') return PRIMITIVE;
  const [a, b, fold] = [left.value, right.value, ARITHMETIC[operator]];
  if (typeof a === 'number' && typeof b === 'number' && fold) return constant(fold(a, b));
  return typeof a === 'string' && typeof b === 'string' && operator === K.PlusToken && a.length < 200
    ? constant(a + b)
    : PRIMITIVE;
}

export function binary(state: Evaluation, node: ts.BinaryExpression, scope: Scope): Value {
  const operator = node.operatorToken.kind;
  if (isAssignmentOperator(operator)) {
    const right = (): Value => state.evaluate(node.right, scope);
    return assign(state, node.left, scope, (old) => {
      if (operator === K.EqualsToken) return right();
      if (isShortAssignment(operator)) return shortCircuit(state, operator, old(), right);
      convert(state, join(old(), right()), node);
      return PRIMITIVE;
    });
  }
  // Down the left side in a loop, since a long sum is as deep as it is long.
  const chain: ts.BinaryExpression[] = [];
  let left: ts.Expression = node;
  for (; ts.isBinaryExpression(left) && !isAssignmentOperator(left.operatorToken.kind); left = left.left)
    chain.push(left);
  const first = ts.isPrivateIdentifier(left) ? PRIMITIVE : state.evaluate(left, scope);
  return chain.reduceRight((value, link) => apply(state, link, value, scope), first);
}

export function unary(state: Evaluation, node: Unary, scope: Scope): Value {
  if (node.operator === K.PlusPlusToken || node.operator === K.MinusMinusToken)
    return assign(state, node.operand, scope, (old) => (convert(state, old(), node), PRIMITIVE));
  const value = state.evaluate(node.operand, scope);
  if (node.operator === K.ExclamationToken) {
    const truth = truthOf(value);
    return truth === undefined ? PRIMITIVE : constant(!truth);
  }
  convert(state, value, node);
  return node.operator === K.MinusToken && value.kind === 'constant' && typeof value.value === 'number'
    ? constant(-value.value)
    : PRIMITIVE;
}

export function typeOf(state: Evaluation, node: ts.TypeOfExpression, scope: Scope): Value {
  const value = state.evaluate(node.expression, scope);
  if (value.kind === 'constant') return constant(typeof value.value);
  return value.kind === 'object' && value.type !== 'opaque' ? constant(value.code ? 'function' : 'object') : PRIMITIVE;
}

export function deletion(state: Evaluation, node: ts.DeleteExpression, scope: Scope): Value {
  const access = unwrap(node.expression);
  if (!isAccess(access)) state.fail(node);
  const object = state.evaluate(access.expression, scope);
  if (object.kind !== 'object') state.fail(node);
  state.mayThrow(node);
  define(state, object, keyOfAccess(state, access, scope), object.prototype ? UNKNOWN : UNDEFINED, node);
  return PRIMITIVE;
}
