// The part of an expression that is left once its decided conditions are gone.
import { ts } from '../compiler.cjs';
import { isWrapper, unwrap } from '../syntax/nodes.js';
import type { Evaluator } from './evaluator.js';
import { convertedToBoolean, isNot, isNullish, isSequence, type Known, logicalOf, writtenValue } from './known.js';

/** Whether it matters which truthy value an expression has, and which falsy one. In a test, neither does. */
interface Need {
  readonly truthy: boolean;
  readonly falsy: boolean;
}

const VALUE: Need = { truthy: true, falsy: true };
const TEST: Need = { truthy: false, falsy: false };

function needOf(node: ts.Node): Need {
  const { parent } = node;
  if (isWrapper(parent)) return needOf(parent);
  if (ts.isConditionalExpression(parent)) return parent.condition === node ? TEST : needOf(parent);
  const logical = logicalOf(parent);
  if (logical) {
    if (logical.right === node) return needOf(parent);
    if (logical.operator === '??') return VALUE;
    return { ...needOf(parent), ...(logical.operator === '&&' ? { truthy: false } : { falsy: false }) };
  }
  const isTest = ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent) || isNot(parent);
  const isCondition = ts.isForStatement(parent) && parent.condition === node;
  return isTest || isCondition || ts.isExpressionStatement(parent) || convertedToBoolean(parent) === node
    ? TEST
    : VALUE;
}

interface Step {
  readonly kept: ts.Expression;
  readonly cause: ts.Node | undefined;
}

/** One condition less. Undefined when there is none to fold at the top. */
function stepOf(node: ts.Node, values: Evaluator): Step | undefined {
  if (ts.isConditionalExpression(node)) {
    const kept = values.armOf(node);
    return kept && values.isPure(node.condition) ? { kept, cause: values.known(node.condition)?.cause } : undefined;
  }
  const logical = logicalOf(node);
  if (!logical) return undefined;
  const { left, right, operator } = logical;
  const goesOn = values.goesOn(logical);
  if (goesOn === false || (goesOn && values.isPure(left)))
    return { kept: goesOn ? right : left, cause: values.known(left)?.cause };
  const known = values.decided(right);
  if (!known || !values.isPure(right)) return undefined;
  const isBoolean = typeof known.exact?.value === 'boolean';
  // `a || ''` and `a ?? false` are defaults, wherever they stand.
  if (values.foldsConstants && !(isBoolean && (operator === '&&' || (operator === '||' && known.named))))
    return undefined;
  if (known.truthy !== (operator === '&&')) return undefined;
  const matters = needOf(node)[known.truthy ? 'truthy' : 'falsy'];
  return !matters || (isBoolean && values.isBoolean(left)) ? { kept: left, cause: known.cause } : undefined;
}

export function withoutParentheses(expression: ts.Expression): ts.Expression {
  let inner = expression;
  while (ts.isParenthesizedExpression(inner)) inner = inner.expression;
  return inner;
}

export interface Reduction {
  /** With no parentheses around it. */
  readonly core: ts.Expression;
  /** The value to write in the place of `core`. */
  readonly literal?: Known['exact'];
  readonly cause: ts.Node | undefined;
  readonly dropped: readonly ts.Node[];
}

/** Whether an expression that no step shortens is to be written as its value. */
function becomesLiteral(node: ts.Expression, values: Evaluator): boolean {
  if (values.isPremise(node)) return true;
  const logical = logicalOf(node.parent);
  const isFlag = logical?.operator === '&&' && logical.right === node && needOf(node).falsy;
  const isComparison = ts.isBinaryExpression(node);
  // Evaluating a name may parse its file, and a constant that is only used as a value is better left its name.
  if (values.foldsConstants && !isFlag && !isComparison && !ts.isOptionalChain(node)) return false;
  const known = values.decided(node);
  if (!known?.exact || writtenValue(node) || !values.isPure(node)) return false;
  if (known.direct || values.chainEnd(node)) return true;
  // Once `mode` is only ever 'a', the compiler rejects `mode === 'b'`.
  return isFlag ? typeof known.exact.value === 'boolean' : isComparison && known.chosen === true;
}

/** Undefined when nothing changes at its top. */
export function reduce(expression: ts.Expression, values: Evaluator): Reduction | undefined {
  const dropped: ts.Node[] = [];
  let core = withoutParentheses(expression);
  let cause: ts.Node | undefined;
  for (let step; !values.isPremise(core) && (step = stepOf(core, values)); core = withoutParentheses(step.kept)) {
    const { kept } = step;
    cause ??= step.cause;
    ts.forEachChild(core, (part) => void (part !== kept && dropped.push(part)));
  }
  if (!becomesLiteral(core, values)) return dropped.length > 0 ? { core, cause, dropped } : undefined;
  const known = values.known(core);
  return { core, literal: known?.exact, cause: cause ?? known?.cause, dropped: [...dropped, core] };
}

/** The string that is left, if that is all. */
export function stringOf({ core, literal }: Reduction): string | undefined {
  if (literal) return typeof literal.value === 'string' ? literal.value : undefined;
  return ts.isStringLiteralLike(core) ? core.text : undefined;
}

/** What it would add to a template. */
export const wordsOf = (reduction: Reduction): string | undefined =>
  typeof reduction.literal?.value === 'number' ? String(reduction.literal.value) : stringOf(reduction);

/** For a template of one line, with no tag, in which every span is folded to text. */
export function filledText(node: ts.Node, values: Evaluator): { words: string; cause?: ts.Node } | undefined {
  if (!ts.isTemplateExpression(node) || ts.isTaggedTemplateExpression(node.parent)) return undefined;
  let words = node.head.text;
  let cause: ts.Node | undefined;
  for (const { expression, literal } of node.templateSpans) {
    const reduction = reduce(expression, values);
    const added = reduction && wordsOf(reduction);
    if (added === undefined) return undefined;
    words += added + literal.text;
    cause ??= reduction?.cause;
  }
  return /[\r\n]/.test(words) ? undefined : { words, cause };
}

/** The premise or decided condition that an expression turns on, leaving aside its arguments and the like. */
export function causeIn(expression: ts.Expression, values: Evaluator): ts.Node | undefined {
  const node = unwrap(expression);
  const first = (...parts: ts.Expression[]) => parts.map((part) => causeIn(part, values)).find(Boolean);
  if (values.isPremise(node)) return node;
  const logical = logicalOf(node);
  if (logical) return values.decided(logical.left)?.cause ?? first(logical.left, logical.right);
  if (ts.isConditionalExpression(node))
    return values.decided(node.condition)?.cause ?? first(node.whenTrue, node.whenFalse);
  if (ts.isVoidExpression(node)) return first(node.expression);
  const end = values.chainEnd(node);
  return end && values.known(end)?.cause;
}

/** What must still run of an expression whose value nothing needs. It is known to do something. */
export function effectIn(expression: ts.Expression, values: Evaluator): ts.Expression {
  const node = withoutParentheses(expression);
  const inner = stepOf(node, values)?.kept ?? (isNot(node) ? node.operand : convertedToBoolean(node));
  if (inner) return effectIn(inner, values);
  const sides = isSequence(node) ? node : logicalOf(node);
  return sides && values.isPure(sides.right) ? effectIn(sides.left, values) : node;
}

/** `null`, `undefined` and booleans render nothing, as 0 and NaN do not. */
export function rendersNothing(expression: ts.Expression, values: Evaluator): boolean {
  const node = unwrap(reduce(expression, values)?.core ?? expression);
  const known = values.known(node);
  if (known?.exact && (known.cause || !known.named))
    return isNullish(known) || typeof known.exact.value === 'boolean' || known.exact.value === '';
  const logical = logicalOf(node);
  if (logical?.operator === '&&') return values.isBoolean(logical.left) && rendersNothing(logical.right, values);
  return (
    ts.isConditionalExpression(node) && [node.whenTrue, node.whenFalse].every((arm) => rendersNothing(arm, values))
  );
}
