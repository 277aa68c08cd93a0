// const unused = useContext(Language);
// return <h1>{hello()}</h1>;
//
// The hook makes the component render again. That shows, unless all that it renders from is its own props and state.
import { ts } from '../compiler.cjs';
import { append } from '../base/lists.js';
import { isDefiner } from '../facts/bindings.js';
import type { Declaration } from '../facts/summary.js';
import { COMPONENTS, HOOKS, MEMO_HOOKS } from '../knowledge/calls/special-calls.js';
import { STEADY_PACKAGES } from '../knowledge/view-calls.js';
import { isWritten } from '../syntax/assignments.js';
import { calleeName } from '../syntax/constant-text.js';
import { isCallOf, libraryName } from '../syntax/library-names.js';
import { accessedName, isAccess, staticName, unwrap, wholeDeclaration } from '../syntax/nodes.js';
import { isReference } from '../syntax/scopes.js';
import { isInside, nodesIn } from '../syntax/walk.js';
import { type Callers, invocationOf } from './callers.js';
import { isDependency } from './hook-dependencies.js';
import { CHANGES_ITEMS } from './method-calls.js';
import { pureCallAt, STATELESS } from './pure-calls.js';

const STEADY_GLOBALS = new Set(['undefined', 'NaN', 'Infinity', 'console', 'process', 'arguments']);
const STEADY_CALLS = new Set<string | undefined>(['primitive', 'stores', 'builds']);

/** False for what a render only hands on: a handler, an effect that has dependencies, the first value of a state. */
export function runsInRender(node: ts.Node): boolean {
  if (ts.isJsxAttribute(node)) return !COMPONENTS.handlers.test(node.name.getText());
  if (ts.isTypeNode(node) || ts.isJsxClosingElement(node)) return false;
  const { parent } = node;
  if (ts.isCallExpression(parent) && parent.arguments[0] === node) {
    const [name, last] = [calleeName(parent), parent.arguments[1]];
    if (COMPONENTS.runOnce.includes(name)) return false;
    return !(HOOKS.test(name) && last !== undefined && ts.isArrayLiteralExpression(last));
  }
  // A function that has a name runs where that name is used.
  return !ts.isFunctionDeclaration(node) && !(ts.isFunctionLike(node) && ts.isVariableDeclaration(parent));
}

/** Whether the component around the node, or one that it renders, reads anything that can change unseen. */
export function subscriptionMatters(node: ts.Node, callers: Callers, assigned: ReadonlySet<string>): boolean {
  const component = ts.findAncestor(node.parent, ts.isFunctionLike);
  if (!component) return false;
  const { name } = (ts.isExpression(component) ? component.parent : component) as ts.NamedDeclaration;
  // A hook subscribes for its callers.
  if (name && HOOKS.test(name.getText())) return true;
  const rendered = new Set<ts.Node>([component]);
  // A function that a hook returns runs only where its key is used: `const { toast } = useToast()`.
  const [offered, named] = [new Map<string, ts.Node[]>(), new Set<string>()];
  const isReached = (inner: ts.Node): boolean => {
    const key = offeredKey(inner, callers);
    if (key === undefined || named.has(key) || named.has('')) return runsInRender(inner);
    append(offered, key, inner);
    return false;
  };
  for (const code of rendered) {
    for (const inner of nodesIn(code, isReached)) {
      const key = keyUsedBy(inner);
      if (key !== undefined && !named.has(key) && named.add(key))
        for (const member of key ? (offered.get(key) ?? []) : [...offered.values()].flat()) rendered.add(member);
      if (isAccess(inner) && accessedName(inner) === COMPONENTS.refValue) return true;
      if (!ts.isIdentifier(inner) || !isReference(inner) || !runsInRender(inner)) continue;
      const declaration = callers.declarationOf(inner);
      // Each render makes its own locals anew.
      if (
        !declaration || declaration.binding
          ? isUnsteadyImport(inner)
          : !isInside(declaration.node, code) && canChange(declaration, inner, callers, assigned)
      )
        return true;
      const value = declaration && !declaration.binding ? valueOf(declaration.node) : undefined;
      if (value && (ts.isFunctionLike(value) || !isInside(value, code))) rendered.add(value);
    }
  }
  return false;
}

/** The key of a function in the object that a hook returns. */
function offeredKey(member: ts.Node, callers: Callers): string | undefined {
  const value = ts.isPropertyAssignment(member)
    ? member.initializer
    : ts.isShorthandPropertyAssignment(member) && member.name;
  const hook = value && ts.isReturnStatement(member.parent.parent) && ts.findAncestor(member, ts.isFunctionLike);
  if (!value || !hook || !HOOKS.test(ts.getNameOfDeclaration(hook)?.getText() ?? '')) return undefined;
  const declared = ts.isIdentifier(value) ? callers.declarationOf(value) : undefined;
  const isFunction = ts.isFunctionLike(declared && !declared.written ? valueOf(declared.node) : value);
  return isFunction ? staticName((member as ts.ObjectLiteralElement).name) : undefined;
}

/** The key that a node may use. `api[name]()` may call any, for which the empty key stands. */
function keyUsedBy(node: ts.Node): string | undefined {
  if (isAccess(node)) return accessedName(node) ?? (invocationOf(node) && '');
  if (ts.isBindingElement(node)) return staticName(node.propertyName);
  if (!ts.isIdentifier(node) || !isReference(node)) return undefined;
  // `useMemo(() => total(), [total])` calls it in a render, where an effect or a callback only compares it.
  return isDependency(node) && !isCallOf(node.parent.parent, MEMO_HOOKS) ? undefined : node.text;
}

function canChange(
  declaration: Declaration,
  name: ts.Identifier,
  callers: Callers,
  assigned: ReadonlySet<string>,
): boolean {
  const { node, written } = declaration;
  const value = valueOf(node);
  if (written || (value && (ts.isNewExpression(value) || ts.isClassLike(value)))) return true;
  for (let access = name.parent; isAccess(access); access = access.parent)
    if (assigned.has(accessedName(access) ?? '')) return true;
  const isData = value && (ts.isArrayLiteralExpression(value) || ts.isObjectLiteralExpression(value));
  return isData ? callers.referencesTo(declaration).some(changesObject) : false;
}

function valueOf(node: ts.Node): ts.Node | undefined {
  if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) return node;
  if (ts.isExportAssignment(node)) return unwrap(node.expression);
  const variable = wholeDeclaration(node);
  return ts.isVariableDeclaration(variable) && variable.initializer ? unwrap(variable.initializer) : undefined;
}

/** `list.push(…)`, `table[key] = …` and `Object.assign(table, …)`. */
function changesObject(reference: ts.Node): boolean {
  let node = reference;
  while (isAccess(node.parent) && node.parent.expression === node) node = node.parent;
  if (isAccess(node) && invocationOf(node)) return CHANGES_ITEMS.has(accessedName(node) ?? '');
  return isWritten(node) || (ts.isCallExpression(node.parent) && isDefiner(node.parent.expression));
}

/** For a global, or a package's export. Hooks and components see to their own updates, as `i18n.t(…)` does not. */
function isUnsteadyImport(name: ts.Identifier): boolean {
  let whole: ts.Expression = name;
  while (ts.isPropertyAccessExpression(whole.parent) && whole.parent.expression === whole) whole = whole.parent;
  const { from, name: path = name.text } = libraryName(whole) ?? {};
  const { behaviour } = pureCallAt(from === undefined ? path : `${from}#${path}`) ?? {};
  if (behaviour === 'clock' && path !== 'Date') return true;
  if (path === 'Date' && ts.isCallOrNewExpression(whole.parent)) return !whole.parent.arguments?.length;
  if (from === undefined)
    return !STATELESS.has(name.text) && !STEADY_GLOBALS.has(name.text) && !STEADY_CALLS.has(behaviour);
  const last = ts.isPropertyAccessExpression(whole) ? whole.name.text : name.text;
  // `Dialog.Root` is a component, where `router.pathname` is a value of the moment.
  const isHandedOn = (whole === name || /^[A-Z][a-z]/.test(last)) && !invocationOf(whole);
  if (STEADY_PACKAGES.some((row) => row.from.test(from) && !row.except.test(`${from} ${path}`))) return false;
  return !(isHandedOn || ts.isJsxOpeningLikeElement(whole.parent) || HOOKS.test(last) || STEADY_CALLS.has(behaviour));
}
