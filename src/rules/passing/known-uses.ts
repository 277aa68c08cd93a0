// What becomes of one use of a name whose value is known, apart from what the engine folds.
import { ts } from '../../compiler.cjs';
import { isDependency } from '../../effects/hook-dependencies.js';
import type { Literal } from '../../fold/known.js';
import { STATE_HOOKS } from '../../knowledge/calls/special-calls.js';
import { isWritten } from '../../syntax/assignments.js';
import { keyAfter } from '../../syntax/keys-read.js';
import { isCallOf } from '../../syntax/library-names.js';
import { isAccess, isComparison, isPlainAssignment, isShortCircuit, wrapped } from '../../syntax/nodes.js';
import { referencesOf } from '../../syntax/scopes.js';
import { literalOf } from '../folding.js';
import { callOf } from '../references/call.js';
import { isTested } from '../references/value-places.js';
import type { Context } from '../rule.js';
import { isIntrinsic } from './jsx-tags.js';
import type { Taking } from './taken.js';

/** The value decides something there, and is not written out. */
export function decides(use: ts.Node, context: Context): boolean {
  const node = wrapped(use);
  const { parent } = node;
  if (!ts.isBinaryExpression(parent)) return isTested(node) || ts.isSwitchStatement(parent) || isDependency(node);
  const other = parent.left === node ? parent.right : parent.left;
  return isShortCircuit(parent)
    ? parent.left === node
    : isComparison(parent) && literalOf(context, other) !== undefined;
}

/** `onOpen?.()`, `onOpen && onOpen()` and `if (onOpen) …` do nothing without an `onOpen`. */
export function codeSkippedBy(use: ts.Node): ts.Node | undefined {
  const { parent } = use;
  if (ts.isCallExpression(parent)) return parent.expression === use && parent.questionDotToken ? parent : undefined;
  if (ts.isIfStatement(parent)) return parent.elseStatement ? undefined : parent;
  const isGuard = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken;
  return isGuard && parent.left === use && ts.isExpressionStatement(parent.parent) ? parent : undefined;
}

/** `${undefined}` and `undefined + 1` are a fault to mend, and `useState(undefined)` has lost its type. */
export function needsValue({ parent }: ts.Node): boolean {
  if (ts.isBinaryExpression(parent))
    return !isComparison(parent) && !isShortCircuit(parent) && !isPlainAssignment(parent);
  return ts.isTemplateSpan(parent) || (isCallOf(parent, STATE_HOOKS) && !parent.typeArguments);
}

/** `y + 0` and `120 - 1` are sums that a person would have worked out, or left their names. */
export function isIdleOperand({ parent }: ts.Node, value: Literal): boolean {
  if (!ts.isBinaryExpression(parent) || !/^[-+*/]=?$/.test(parent.operatorToken.getText())) return false;
  const isFactor = /[*/]/.test(parent.operatorToken.getText());
  return (
    value === 0 || value === '' || (isFactor && value === 1) || [parent.left, parent.right].some(ts.isLiteralExpression)
  );
}

const ON_EMPTY_LIST = new Map<string | undefined, Literal>([
  ['includes', false],
  ['some', false],
  ['every', true],
  ['find', undefined],
  ['forEach', undefined],
  ['join', ''],
]);

/** The expression around a use of `[]` or `{}` that has a known value. With no value, it is a spread that goes. */
export function knownOfEmpty(
  use: ts.Node,
  isList: boolean,
  context: Context,
): [ts.Node, Literal] | [ts.Node] | undefined {
  const { parent } = use;
  const key = keyAfter(use);
  if (isTested(use)) return isComparison(parent) || ts.isTypeOfExpression(parent) ? undefined : [use, true];
  if (isList ? ts.isSpreadElement(parent) : ts.isSpreadAssignment(parent) || ts.isJsxSpreadAttribute(parent))
    return [parent];
  if (key === undefined || isWritten(parent)) return undefined;
  const call = callOf(parent);
  if (!isList) return call || key in Object.prototype ? undefined : [parent, undefined];
  if (!call) return key === 'length' ? [parent, 0] : undefined;
  if (!call.arguments.every(context.pure)) return undefined;
  // A component can tell an empty list of children from none.
  const owner = ts.isJsxExpression(call.node.parent) && call.node.parent.parent;
  const isChild =
    owner && (ts.isJsxFragment(owner) || (ts.isJsxElement(owner) && isIntrinsic(owner.openingElement.tagName)));
  if (key === 'map' && isChild) return [call.node, null];
  return ON_EMPTY_LIST.has(key) ? [call.node, ON_EMPTY_LIST.get(key)] : undefined;
}

/**
 * The uses with which a function may hand a value on to itself, and still always have the same one.
 * Not with `seen = new Set()`, where the calls share what the first one made.
 */
export function usesOfSameValue(taking: Taking | ts.ParameterDeclaration, context: Context): readonly ts.Node[] {
  if (isAccess(taking)) return [taking];
  return !taking.initializer || literalOf(context, taking.initializer) ? referencesOf(taking) : [];
}
