// <input disabled={false} />      →    <input />
// load(id, undefined)                  load(id)
//
// A known value often says nothing where it would be written. It is left out where that is shown to be the same. Where it
// is not, the code is better left as it is.
import { ts } from '../../compiler.cjs';
import { isDependency } from '../../effects/hook-dependencies.js';
import { isNot, type Known, logicalOf } from '../../fold/known.js';
import {
  CLASS_JOINERS,
  COMPONENT_STATICS,
  NATIVE_VIEWS,
  OFF_BY_DEFAULT,
  STYLE_LIST_PROP,
  TAKES_ANY_VALUE,
} from '../../knowledge/view-calls.js';
import { calleeName } from '../../syntax/constant-text.js';
import { isCallOf, refersTo } from '../../syntax/library-names.js';
import {
  isComparison,
  isJavaScript,
  isPlainFunction,
  isWrapper,
  mayReadArguments,
  parametersOf,
  staticName,
} from '../../syntax/nodes.js';
import { referencesOf } from '../../syntax/scopes.js';
import { callablesOf } from '../references/callables.js';
import { declaredValueOf, functionCalledBy } from '../references/value-places.js';
import type { Context } from '../rule.js';
import { propsDeclaredBy } from './declared-props.js';
import { componentsOf } from './function-components.js';
import { componentNamedBy, isIntrinsic } from './jsx-tags.js';
import { isUndefined } from './passed.js';
import { takenBy } from './taken.js';

const MERGES = [{ global: true, names: ['Object.assign'] }];

/** With neither, the value is written. */
export interface Fate {
  readonly dropped?: readonly ts.Node[];
  /** Unless these go too, what is left reads badly. */
  readonly awkward?: readonly ts.Node[];
}

/** The whole expression whose value a use may decide. */
export function placeOf(use: ts.Node): ts.Expression {
  const { parent } = use;
  const isLink = ts.isOptionalChain(parent) && parent.expression === use;
  const isOperand = logicalOf(parent) || isNot(parent) || (ts.isBinaryExpression(parent) && isComparison(parent));
  return isLink || isOperand || isWrapper(parent) || ts.isConditionalExpression(parent)
    ? placeOf(parent)
    : (use as ts.Expression);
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

/** `style={[styles.row, wide && styles.wide]}` */
const isStyleList = ({ parent }: ts.Node): boolean =>
  ts.isJsxExpression(parent) && ts.isJsxAttribute(parent.parent) && STYLE_LIST_PROP.test(parent.parent.name.getText());

/** The code of the project that a call runs. Empty when that is not known. */
function functionsRunBy(call: ts.CallExpression, context: Context): ts.FunctionLikeDeclaration[] {
  const code = functionCalledBy(call, context);
  if (code || !ts.isPropertyAccessExpression(call.expression)) return code ? [code] : [];
  return callablesOf(context).flatMap(({ signatures, calls }) => {
    const listed = signatures.some(({ node }) => staticName(node.name) === calleeName(call)) ? calls() : [];
    return Array.isArray(listed) && listed.some(({ node }) => node === call) ? signatures.map(({ node }) => node) : [];
  });
}

/** The `undefined` at the end of a call, with those before it that can go as well. */
function idleArguments(call: ts.CallExpression, context: Context): ts.Node[] {
  const functions = call.arguments.some(ts.isSpreadElement) ? [] : functionsRunBy(call, context);
  const mayLack = (index: number) =>
    functions.every((code) => {
      const parameter = parametersOf(code)[index];
      const isOptional = parameter?.questionToken ?? parameter?.initializer ?? isJavaScript(code.getSourceFile());
      return isOptional && !parametersOf(code).some((each) => each.dotDotDotToken) && !mayReadArguments(code);
    });
  const last = call.arguments.length - 1;
  const needed = call.arguments.findLastIndex((each, index) => !mayLack(index) || (index < last && !isUndefined(each)));
  return functions.length > 0 ? call.arguments.slice(needed + 1) : [];
}

function fateOfArgument(place: ts.Expression, call: ts.CallExpression, known: Known, context: Context): Fate {
  const { arguments: given } = call;
  if (!known.truthy && given.length > 1 && joinsClasses(call, context)) return { dropped: [place] };
  if (!known.exact || known.exact.value !== undefined) return {};
  if (isCallOf(call, MERGES) && given[0] !== place) return { dropped: [place] };
  if (given.at(-1) !== place || (given.length === 1 && TAKES_ANY_VALUE.test(calleeName(call)))) return {};
  const dropped = idleArguments(call, context);
  return dropped.length > 0 ? { dropped } : { awkward: [call] };
}

/** Whether a function that takes an object cannot tell the key with this value from no key. */
function takesAsMissing(
  { parameter, types }: { parameter: ts.ParameterDeclaration | undefined; types: readonly ts.TypeNode[] },
  key: string,
  value: false | undefined,
  context: Context,
): boolean {
  const taken = parameter && takenBy(parameter);
  const isDefault = (taking: ts.Node) =>
    value === undefined || (ts.isBindingElement(taking) && taking.initializer?.kind === ts.SyntaxKind.FalseKeyword);
  const declared = propsDeclaredBy(types, context).byKey.get(key) ?? [];
  return (
    taken?.wholes.length === 0 &&
    (taken.byKey.get(key)?.every(isDefault) ?? false) &&
    declared.every(({ node }) => node.questionToken)
  );
}

function isIdleAttribute(attribute: ts.JsxAttribute, value: false | undefined, context: Context): boolean {
  const [{ properties, parent }, key] = [attribute.parent, attribute.name.getText()];
  const { tagName } = parent;
  if (properties.some((other) => ts.isJsxSpreadAttribute(other) && other.pos < attribute.pos)) return false;
  // A custom element may have a default of its own.
  if (isIntrinsic(tagName))
    return value === undefined || (OFF_BY_DEFAULT.html.test(key) && !tagName.getText().includes('-'));
  if (ts.isIdentifier(tagName) && refersTo(tagName, NATIVE_VIEWS)) return value === undefined;
  const code = componentNamedBy(tagName, context);
  const component = componentsOf(context).find(({ signature }) => signature.node === code);
  // `defaultProps` fill in what is missing, and not what is false.
  const hasDefaults = value === false && code.getSourceFile().text.includes(COMPONENT_STATICS.defaults);
  return component !== undefined && !hasDefaults && takesAsMissing(component, key, value, context);
}

function isIdleOption(
  { name, parent: object }: ts.PropertyAssignment | ts.ShorthandPropertyAssignment,
  context: Context,
): boolean {
  const call = object.parent;
  if (!ts.isCallExpression(call) || call.arguments.some(ts.isSpreadElement)) return false;
  if (object.properties.some(ts.isSpreadAssignment)) return false;
  const parameter = functionCalledBy(call, context)?.parameters[call.arguments.indexOf(object)];
  const types = parameter?.type ? [parameter.type] : [];
  return takesAsMissing({ parameter, types }, staticName(name) ?? '', undefined, context);
}

/** For an expression that has no effect, and of whose value this much is known. */
export function fateOf(place: ts.Expression, known: Known, context: Context): Fate {
  const { parent } = place;
  const value = known.exact ? known.exact.value : true;
  const unless = (isIdle: boolean, node: ts.Node): Fate => (isIdle ? { dropped: [node] } : { awkward: [node] });
  if (ts.isCallExpression(parent) && parent.expression !== place) return fateOfArgument(place, parent, known, context);
  if (ts.isArrayLiteralExpression(parent) && isStyleList(parent)) return known.truthy ? {} : { dropped: [place] };
  if (ts.isJsxExpression(parent) && ts.isJsxAttribute(parent.parent) && (value === undefined || value === false)) {
    const [isIdle, key] = [isIdleAttribute(parent.parent, value, context), parent.parent.name.getText()];
    const isTelling = value === false && !OFF_BY_DEFAULT.html.test(key) && !OFF_BY_DEFAULT.props.test(key);
    return isTelling && !isIdle ? {} : unless(isIdle, parent.parent);
  }
  if (ts.isVariableDeclaration(parent) && (value ?? null) === null && parent.parent.flags & ts.NodeFlags.Const)
    return { awkward: referencesOf(parent).filter((use) => !isDependency(use)) };
  if (value !== undefined) return {};
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent))
    return unless(isIdleOption(parent, context), parent);
  return ts.isArrayLiteralExpression(parent) ? { awkward: [parent] } : {};
}
