// What becomes of one use of a name whose value is known, apart from what the engine folds.
import { ts } from '../../compiler.cjs';
import { isDependency } from '../../effects/hook-dependencies.js';
import type { Literal } from '../../fold/known.js';
import { STATE_HOOKS } from '../../knowledge/calls/special-calls.js';
import { CLASS_JOINERS, NATIVE_VIEWS, STYLE_LIST_PROP } from '../../knowledge/view-calls.js';
import { isWritten } from '../../syntax/assignments.js';
import { keyAfter } from '../../syntax/keys-read.js';
import { isCallOf, refersTo } from '../../syntax/library-names.js';
import {
  isAccess,
  isComparison,
  isPlainAssignment,
  isPlainFunction,
  isShortCircuit,
  wrapped,
} from '../../syntax/nodes.js';
import { referencesOf } from '../../syntax/scopes.js';
import { literalOf } from '../folding.js';
import { callOf } from '../references/call.js';
import { declaredValueOf, isTested } from '../references/value-places.js';
import type { Context } from '../rule.js';
import { propsDeclaredBy } from './declared-props.js';
import { componentsOf } from './function-components.js';
import { componentNamedBy, isIntrinsic } from './jsx-tags.js';
import { takenBy, type Taking } from './taken.js';

const MERGES = [{ global: true, names: ['Object.assign'] }];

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

/** `clsx(…)`, or a function that only hands its arguments to it. */
function joinsClasses(call: ts.CallExpression, context: Context): boolean {
  if (refersTo(call.expression, CLASS_JOINERS)) return true;
  const code = declaredValueOf(call.expression, context);
  const [inputs] = isPlainFunction(code) ? code.parameters : [];
  const uses = inputs?.dotDotDotToken ? referencesOf(inputs) : [];
  return (
    uses.length > 0 &&
    uses.every(({ parent }) => isCallOf(ts.isSpreadElement(parent) ? parent.parent : parent, CLASS_JOINERS))
  );
}

/** The argument of `clsx('row', wide && 'wide')` that a use is in, or decides. */
export function classNameAround(use: ts.Node, context: Context): ts.Expression | undefined {
  const argument = ts.findAncestor(use, (node) => ts.isCallExpression(node.parent) || !ts.isExpression(node.parent));
  const call = argument?.parent;
  const isJoined = call && ts.isCallExpression(call) && call.arguments.length > 1 && joinsClasses(call, context);
  return isJoined ? call.arguments.find((each) => each === argument) : undefined;
}

/** The item of `style={[styles.row, wide && styles.wide]}` that a use is in, or decides. */
export function styleAround(use: ts.Node): ts.Expression | undefined {
  const item = ts.findAncestor(use, ({ parent }) => ts.isArrayLiteralExpression(parent) || !ts.isExpression(parent));
  const list = item?.parent;
  if (!list || !ts.isArrayLiteralExpression(list) || !ts.isJsxExpression(list.parent)) return undefined;
  const attribute = list.parent.parent;
  const isStyle = ts.isJsxAttribute(attribute) && STYLE_LIST_PROP.test(attribute.name.getText());
  return isStyle ? list.elements.find((each) => each === item) : undefined;
}

/** Whether the component cannot tell `size={undefined}` from no `size`. */
function isOptional(attribute: ts.JsxAttribute, context: Context): boolean {
  const { properties, parent } = attribute.parent;
  if (properties.some(ts.isJsxSpreadAttribute)) return false;
  if (ts.isIdentifier(parent.tagName) && refersTo(parent.tagName, NATIVE_VIEWS)) return true;
  const [code, key] = [componentNamedBy(parent.tagName, context), attribute.name.getText()];
  const component = componentsOf(context).find(({ signature }) => signature.node === code);
  if (!component?.parameter) return false;
  const { byKey, wholes } = takenBy(component.parameter);
  const declared = propsDeclaredBy(component.types, context).byKey.get(key) ?? [];
  return byKey.has(key) && wholes.length === 0 && declared.every(({ node }) => node.questionToken);
}

/** `onOpen?.()`, `onOpen && onOpen()` and `if (onOpen) …` do nothing without an `onOpen`. */
export function codeSkippedBy(use: ts.Node): ts.Node | undefined {
  const { parent } = use;
  if (ts.isCallExpression(parent)) return parent.expression === use && parent.questionDotToken ? parent : undefined;
  if (ts.isIfStatement(parent)) return parent.elseStatement ? undefined : parent;
  const isGuard = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken;
  return isGuard && parent.left === use && ts.isExpressionStatement(parent.parent) ? parent : undefined;
}

/** The dependency, the argument or the attribute that says nothing with this value. */
export function droppedWith(use: ts.Node, value: Literal, context: Context): ts.Node | undefined {
  const { parent } = use;
  const isMerged = value === undefined && isCallOf(parent, MERGES) && parent.arguments[0] !== use;
  if (isMerged || isDependency(use)) return use;
  const attribute = value === undefined && ts.isJsxExpression(parent) && parent.parent;
  return attribute && ts.isJsxAttribute(attribute) && isOptional(attribute, context) ? attribute : undefined;
}

/** `${undefined}` and `undefined + 1` are a fault to mend, and `useState(undefined)` has lost its type. */
export function needsValue({ parent }: ts.Node): boolean {
  if (ts.isBinaryExpression(parent))
    return !isComparison(parent) && !isShortCircuit(parent) && !isPlainAssignment(parent);
  return ts.isTemplateSpan(parent) || (isCallOf(parent, STATE_HOOKS) && !parent.typeArguments);
}

/** `{ size }` would become `{ size: undefined }`, and stay so unless it is an option of the project's own. */
export function leavesKey({ parent }: ts.Node, context: Context): boolean {
  const call = ts.isShorthandPropertyAssignment(parent) && parent.parent.parent;
  return call && !(ts.isCallExpression(call) && isPlainFunction(declaredValueOf(call.expression, context)));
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
