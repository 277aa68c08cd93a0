// Unary and binary operators. Constants are folded as far as it takes to tell which branch a helper takes.
import { ts } from '../compiler.cjs';
import { isAccess, isAssignmentOperator, isShortCircuit, unwrap } from '../syntax/nodes.js';
import { evaluate, keyOfAccess } from './expressions.js';
import { assignName } from './variables.js';
import { convert, define, read, write } from './properties.js';
import type { Run } from './evaluation.js';
import {
  constant,
  type Environment,
  isNullish,
  isPrimitive,
  isProxy,
  join,
  joinAll,
  optionsOf,
  PRIMITIVE,
  truthOf,
  UNDEFINED,
  UNKNOWN,
  type Value,
} from './values.js';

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
  const [object, other] = left.kind === 'thing' ? [left, right] : [right, left];
  if (object.kind !== 'thing' || object.type === 'opaque') return undefined;
  return isNullish(other) || (strict && isPrimitive(other)) ? false : undefined;
}

function assign(
  run: Run,
  target: ts.Expression,
  environment: Environment,
  compute: (old: () => Value) => Value,
): Value {
  const inner = unwrap(target);
  if (ts.isIdentifier(inner)) {
    const value = compute(() => evaluate(run, inner, environment));
    assignName(run, inner, value, environment);
    return value;
  }
  if (!isAccess(inner)) run.fail(target);
  const object = evaluate(run, inner.expression, environment);
  const key = keyOfAccess(run, inner, environment);
  const value = compute(() => read(run, object, key, inner));
  write(run, object, key, value, inner);
  return value;
}

function shortCircuit(run: Run, operator: ts.SyntaxKind, left: Value, right: () => Value): Value {
  const stops = (value: Value): boolean | undefined => {
    const truth = truthOf(value);
    if (operator === K.AmpersandAmpersandToken || operator === K.AmpersandAmpersandEqualsToken)
      return truth === undefined ? truth : !truth;
    if (operator === K.BarBarToken || operator === K.BarBarEqualsToken) return truth;
    return value.kind === 'constant' ? !isNullish(value) : truth;
  };
  const kept = optionsOf(left).filter((value) => stops(value) !== false);
  if (optionsOf(left).every(stops)) return left;
  run.branching++;
  const value = right();
  run.branching--;
  return joinAll([...kept, value]);
}

export const SHORT_ASSIGNMENTS = new Set([
  K.AmpersandAmpersandEqualsToken,
  K.BarBarEqualsToken,
  K.QuestionQuestionEqualsToken,
]);

function apply(run: Run, node: ts.BinaryExpression, left: Value, environment: Environment): Value {
  const operator = node.operatorToken.kind;
  if (isShortCircuit(node)) return shortCircuit(run, operator, left, () => evaluate(run, node.right, environment));
  const right = evaluate(run, node.right, environment);
  if (operator === K.CommaToken) return right;
  if (operator === K.InKeyword || operator === K.InstanceOfKeyword) {
    if (operator === K.InKeyword && (right.kind !== 'thing' || right.owner !== run)) run.reads = true;
    if (run.probing || isProxy(left) || isProxy(right)) run.fail(node);
    return PRIMITIVE;
  }
  const strict = operator === K.EqualsEqualsEqualsToken || operator === K.ExclamationEqualsEqualsToken;
  if (strict || operator === K.EqualsEqualsToken || operator === K.ExclamationEqualsToken) {
    if (!strict && !isNullish(left) && !isNullish(right)) for (const side of [left, right]) convert(run, side, node);
    const same = equals(left, right, strict);
    return same === undefined
      ? PRIMITIVE
      : constant(same === (operator === K.EqualsEqualsEqualsToken || operator === K.EqualsEqualsToken));
  }
  convert(run, left, node);
  convert(run, right, node);
  if (left.kind !== 'constant' || right.kind !== 'constant') return PRIMITIVE;
  const [a, b, fold] = [left.value, right.value, ARITHMETIC[operator]];
  if (typeof a === 'number' && typeof b === 'number' && fold) return constant(fold(a, b));
  return typeof a === 'string' && typeof b === 'string' && operator === K.PlusToken && a.length < 200
    ? constant(a + b)
    : PRIMITIVE;
}

export function binary(run: Run, node: ts.BinaryExpression, environment: Environment): Value {
  const operator = node.operatorToken.kind;
  if (isAssignmentOperator(operator)) {
    const right = (): Value => evaluate(run, node.right, environment);
    return assign(run, node.left, environment, (old) => {
      if (operator === K.EqualsToken) return right();
      if (SHORT_ASSIGNMENTS.has(operator)) return shortCircuit(run, operator, old(), right);
      convert(run, join(old(), right()), node);
      return PRIMITIVE;
    });
  }
  // Down the left side in a loop, since a long sum is as deep as it is long.
  const chain: ts.BinaryExpression[] = [];
  let left: ts.Expression = node;
  for (; ts.isBinaryExpression(left) && !isAssignmentOperator(left.operatorToken.kind); left = left.left)
    chain.push(left);
  const first = ts.isPrivateIdentifier(left) ? PRIMITIVE : evaluate(run, left, environment);
  return chain.reduceRight((value, link) => apply(run, link, value, environment), first);
}

export function unary(
  run: Run,
  node: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression,
  environment: Environment,
): Value {
  if (node.operator === K.PlusPlusToken || node.operator === K.MinusMinusToken) {
    return assign(run, node.operand, environment, (old) => (convert(run, old(), node), PRIMITIVE));
  }
  const value = evaluate(run, node.operand, environment);
  if (node.operator === K.ExclamationToken) {
    const truth = truthOf(value);
    return truth === undefined ? PRIMITIVE : constant(!truth);
  }
  convert(run, value, node);
  return node.operator === K.MinusToken && value.kind === 'constant' && typeof value.value === 'number'
    ? constant(-value.value)
    : PRIMITIVE;
}

export function typeOf(run: Run, node: ts.TypeOfExpression, environment: Environment): Value {
  const value = evaluate(run, node.expression, environment);
  if (value.kind === 'constant') return constant(typeof value.value);
  return value.kind === 'thing' && value.type !== 'opaque' ? constant(value.code ? 'function' : 'object') : PRIMITIVE;
}

export function deletion(run: Run, node: ts.DeleteExpression, environment: Environment): Value {
  const access = unwrap(node.expression);
  if (!isAccess(access)) run.fail(node);
  const object = evaluate(run, access.expression, environment);
  if (object.kind !== 'thing') run.fail(node);
  define(run, object, keyOfAccess(run, access, environment), object.prototype ? UNKNOWN : UNDEFINED, node);
  return PRIMITIVE;
}
