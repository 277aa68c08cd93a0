// What must still run of a value that nothing reads.
import { ts } from '../../compiler.cjs';
import type { Effects } from '../../effects/effects.js';
import { pureCallAt } from '../../effects/pure-calls.js';
import type { Summary } from '../../facts/summary.js';
import type { Reach } from '../../graph/reach.js';
import { BUILT_IN_GIVES, DOES, GIVES } from '../../knowledge/calls/call-names.js';
import { CONTEXT_READERS, MACROS, MEMO_HOOKS } from '../../knowledge/calls/special-calls.js';
import { MESSAGE_LIBRARIES } from '../../knowledge/message-libraries.js';
import { calleeName } from '../../syntax/constant-text.js';
import { isCallOf, libraryName } from '../../syntax/library-names.js';
import { isAccess, isAssignmentOperator, isIncrement, isShortCircuit, unwrap } from '../../syntax/nodes.js';

const K = ts.SyntaxKind;
const ACTIONS = new Set([
  ...[K.CallExpression, K.NewExpression, K.TaggedTemplateExpression],
  ...[K.AwaitExpression, K.YieldExpression, K.DeleteExpression],
]);

function callsMacro(action: ts.Expression): boolean {
  let root = action;
  while (ts.isCallExpression(root) || ts.isPropertyAccessExpression(root)) root = root.expression;
  const { from, name = '' } = libraryName(root) ?? {};
  return from === undefined ? MACROS.globals.includes(name) : MACROS.from.some((pattern) => pattern.test(from));
}

const TRANSLATORS = new Set(MESSAGE_LIBRARIES.flatMap(({ translators }) => translators));

/** `history.trim()` does something when the file, or one that it imports, has a `trim` of its own. */
function isDefinedNear(name: string, isMethod: boolean, summary: Summary, { modules }: Reach): boolean {
  return [summary, ...modules.targetsIn(summary).map((each) => each.summary)].some(
    ({ methods, declarations }) =>
      methods.includes(name) ||
      declarations.some((each) => each.name === name && (isMethod ? each.kind === 'function' : !each.binding)),
  );
}

/** Alone on a line, `cart.add(item)` reads well, `sinon.stub()` oddly, and `path.split('/')` as a mistake. */
function readingOf(action: ts.Expression, summary: Summary, reach: Reach): 'well' | 'oddly' | 'wrongly' {
  if (!ts.isCallExpression(action)) return 'well';
  const [callee, name] = [unwrap(action.expression), calleeName(action)];
  const library = libraryName(callee);
  const isPrimitive = library?.from && pureCallAt(`${library.from}#${library.name}`)?.behaviour === 'primitive';
  if (isPrimitive || TRANSLATORS.has(name) || isCallOf(action, MEMO_HOOKS)) return 'wrongly';
  // `useContext(Theme);` is how a component subscribes.
  if (DOES.test(name) || isCallOf(action, CONTEXT_READERS) || ts.isFunctionLike(callee)) return 'well';
  const isMethod = ts.isPropertyAccessExpression(callee);
  if (isDefinedNear(name, isMethod, summary, reach)) return GIVES.test(name) ? 'oddly' : 'well';
  if (isMethod && BUILT_IN_GIVES.test(name)) return 'wrongly';
  // A method of a string that is not pure has been seen to do something, as `match` does to a sticky pattern.
  return isMethod && ts.isStringLiteralLike(callee.expression) ? 'well' : 'oddly';
}

const isAction = (node: ts.Expression): boolean =>
  ACTIONS.has(node.kind) ||
  isIncrement(node) ||
  (ts.isBinaryExpression(node) && isAssignmentOperator(node.operatorToken.kind));

/** A condition, and then the code that it may or may not run. Empty for any other expression. */
function choiceIn(node: ts.Expression): ts.Expression[] {
  if (ts.isConditionalExpression(node)) return [node.condition, node.whenTrue, node.whenFalse];
  return ts.isBinaryExpression(node) && isShortCircuit(node) ? [node.left, node.right] : [];
}

/** `${a}`, `-a` and `a + b` convert their operands. */
function convertedBy(node: ts.Expression): ts.Expression[] | undefined {
  if (ts.isTemplateExpression(node)) return node.templateSpans.map(({ expression }) => expression);
  if (ts.isPrefixUnaryExpression(node)) return [node.operand];
  if (!ts.isBinaryExpression(node) || [K.InKeyword, K.InstanceOfKeyword].includes(node.operatorToken.kind))
    return undefined;
  return [node.left, node.right];
}

/** The values that an expression evaluates in order, when putting them together runs nothing. */
function operandsOf(node: ts.Expression, summary: Summary, effects: Effects): readonly ts.Expression[] | undefined {
  if (ts.isPropertyAccessExpression(node)) return effects.isQuietRead(node, summary) ? [node.expression] : undefined;
  if (ts.isVoidExpression(node) || ts.isTypeOfExpression(node)) return [node.expression];
  if (ts.isArrayLiteralExpression(node))
    return node.elements.some(ts.isSpreadElement)
      ? undefined
      : node.elements.filter((item) => !ts.isOmittedExpression(item));
  if (ts.isObjectLiteralExpression(node)) {
    if (node.properties.some(({ name }) => !name || ts.isComputedPropertyName(name))) return undefined;
    return node.properties.flatMap((each) => (ts.isPropertyAssignment(each) ? each.initializer : []));
  }
  const converted = effects.isQuiet('convert') ? convertedBy(node) : undefined;
  return converted?.some((operand) => effects.mayBeProxy(operand, summary)) ? undefined : converted;
}

/** `const rules = [body('email').isEmail()];` at the top of a file describes things, and its items say nothing alone. */
function isTable(value: ts.Expression): boolean {
  const list = unwrap(value);
  return ts.isArrayLiteralExpression(list) && !ts.findAncestor(list, ts.isFunctionLike);
}

/**
 * In order, each fit to be a statement. Undefined when what may have effects cannot be taken out.
 * Where the name `mustGo`, a statement that reads oddly is the lesser fault.
 */
export function actionsIn(
  value: ts.Expression,
  summary: Summary,
  reach: Reach,
  mustGo: boolean,
): ts.Expression[] | undefined {
  const { effects } = reach;
  const isFit = (action: ts.Expression): boolean => {
    const reading = readingOf(action, summary, reach);
    return reading === 'well' || (mustGo && reading === 'oddly');
  };
  const actions: ts.Expression[] = [];
  const pending = [value];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = unwrap(next);
    const { pure, culprit } = effects.ofExpression(node, summary);
    if (pure) continue;
    const [condition, ...options] = choiceIn(node);
    const branches = options.filter((branch) => !effects.ofExpression(branch, summary).pure);
    // The culprit lies elsewhere when the read is seen to run a getter.
    const runsGetter = isAccess(node) && culprit && !ts.findAncestor(culprit, (outer) => outer === node);
    const operands =
      isAction(node) || branches.length > 0 ? undefined : condition ? [condition] : operandsOf(node, summary, effects);
    // With no effect in any operand, it is the node's own, as in a read from a Proxy.
    if (operands?.some((operand) => !effects.ofExpression(operand, summary).pure))
      pending.push(...operands.toReversed());
    else if (isAction(node) || runsGetter || branches.map(unwrap).some((branch) => isAction(branch) && isFit(branch)))
      actions.push(node);
    else return undefined;
  }
  return actions.length > 0 && !isTable(value) && actions.every((action) => isFit(action) && !callsMacro(action))
    ? actions
    : undefined;
}
