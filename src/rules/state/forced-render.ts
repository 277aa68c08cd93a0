// const [, setTick] = useState(0);
// model.onChange(() => setTick((tick) => tick + 1));
// return <p>{model.total}</p>;
//
// Nobody reads this state, but the render that setting it causes is what shows the new total.
import { ts } from '../../compiler.cjs';
import { wordsOf } from '../../base/splitting.js';
import { HOOKS } from '../../knowledge/calls/special-calls.js';
import { runsInRender } from '../../effects/subscriptions.js';
import { EFFECT_HOOKS } from '../../knowledge/view-calls.js';
import { isWritten } from '../../syntax/assignments.js';
import { valuesOf } from '../../syntax/constant-values.js';
import { isCallOf } from '../../syntax/library-names.js';
import { isAccess, unwrap } from '../../syntax/nodes.js';
import { type Binding, bindingOf, isReference, namesIn, referencesTo } from '../../syntax/scopes.js';
import { isInside, nodesIn } from '../../syntax/walk.js';
import { componentNamedBy, isIntrinsic, isProvider } from '../passing/jsx-tags.js';
import { callOf } from '../references/call.js';
import type { Context } from '../rule.js';
import { handlerAround, type State } from './declared-state.js';

/** Ends a hook that calls itself. */
const DEEPEST_HOOK = 4;
/** Callees that leave their argument, and methods that leave their object, as it was. */
const ONLY_TAKES =
  /^(?:console\.\w+|JSON\.stringify|Object\.(?:keys|values|entries)|Number|String|parseFloat|parseInt)$/;
const ONLY_READS =
  /\.(?:to[A-Z]\w*|get(?:Time|Date|Month|FullYear)|trim|includes|startsWith|slice|split|join|map|filter|find|some|every)$/;

/** `{}`, `tick + 1`, `!flag`, `Date.now()`: what is written to differ from the value before. */
function isAlwaysNew(argument: ts.Expression | undefined, own: readonly ts.Node[]): boolean {
  const value = argument && unwrap(argument);
  if (!value || ts.isFunctionLike(value) || own.some((use) => isInside(use, value))) return value !== undefined;
  return /^(?:\{\s*\}|\[\s*\])$|^(?:\+\+|--)|(?:\+\+|--)$|\b(?:random\w*|now|Symbol|Date)\(|^new /.test(
    value.getText(),
  );
}

/** The names of the component whose members a render reads, or that it gives to code that may. */
export function objectsShownBy(component: ts.Node): Set<Binding> {
  const shown = new Set<Binding>();
  const rendered = new Set([component]);
  for (const code of rendered) {
    for (const name of nodesIn(code, runsInRender).filter(ts.isIdentifier).filter(isReference)) {
      const binding = runsInRender(name) ? bindingOf(name) : undefined;
      if (!binding || !isInside(binding.scope, component)) continue;
      const [declared] = binding.declarations;
      const value = ts.isVariableDeclaration(declared) ? declared.initializer : declared;
      const { parent } = name;
      const attribute = ts.isJsxExpression(parent) && ts.isJsxAttribute(parent.parent) ? parent.parent : undefined;
      const isOpened = attribute
        ? !isIntrinsic(attribute.parent.parent.tagName)
        : isAccess(parent) ||
          ts.isCallOrNewExpression(parent) ||
          ts.isVariableDeclaration(parent) ||
          ts.isSpreadElement(parent);
      if (value && ts.isFunctionLike(value)) rendered.add(value);
      else if (isOpened) shown.add(binding);
    }
  }
  return shown;
}

/** `model.load()`, `model.total = 1`, `fill(model)`. */
function mayChange(use: ts.Node, context: Context): boolean {
  let node = use;
  while (isAccess(node.parent) && node.parent.expression === node) node = node.parent;
  const { parent } = node;
  if (!ts.isCallExpression(parent) || (node === use) === (parent.expression === node)) return isWritten(node);
  // Inside a `try`, even a read may have an effect.
  return !(node === use ? ONLY_TAKES : ONLY_READS).test(parent.expression.getText()) && !context.pure(parent);
}

/** `useCart` of `const useCart = () => …`. */
const holderOf = (code: ts.Node): ts.NamedDeclaration =>
  (ts.isExpression(code) ? code.parent : code) as ts.NamedDeclaration;

const isHook = (code: ts.Node): boolean => HOOKS.test(holderOf(code).name?.getText() ?? '');

/** `{{ page }}` is a new object in each render. It renders a provider's readers again, and runs an effect that depends on it. */
function givesNewObject(component: ts.Node, context: Context): boolean {
  return nodesIn(component)
    .filter(ts.isJsxAttribute)
    .some(({ name, initializer, parent }) => {
      const given = initializer && ts.isJsxExpression(initializer) && initializer.expression;
      const isNew = (value: ts.Node) =>
        isInside(value, component) &&
        (ts.isFunctionLike(value) || ts.isObjectLiteralExpression(value) || ts.isArrayLiteralExpression(value));
      if (!given || !valuesOf(given).some(isNew)) return false;
      const { tagName } = parent.parent;
      const taker = componentNamedBy(tagName, context);
      return (
        isProvider(tagName, taker) ||
        nodesIn(taker).some(
          (node) =>
            isCallOf(node, EFFECT_HOOKS) && wordsOf(node.arguments[1]?.getText() ?? '').includes(name.getText()),
        )
      );
    });
}

function showsMore(code: ts.SignatureDeclaration, at: ts.Node, context: Context, depth: number): boolean {
  if (nodesIn(code).some((node) => isCallOf(node, EFFECT_HOOKS) && node.arguments.length < 2)) return true;
  if (!isHook(code)) return context.rendersOtherChanges(at);
  // A hook renders its callers again.
  const hook = context.references.declaredBy(holderOf(code));
  if (!hook || depth > DEEPEST_HOOK || context.references.isOpen(hook)) return true;
  return context.references.to(hook).some(({ node }) => {
    const caller = callOf(node) && ts.findAncestor(node, ts.isFunctionLike);
    return !caller || showsMore(caller, node, context, depth + 1);
  });
}

export function mayForceRender(
  state: State,
  calls: readonly ts.CallExpression[],
  own: readonly ts.Node[],
  context: Context,
): boolean {
  const { component, declaration } = state;
  if (showsMore(component, declaration, context, 0)) return true;
  const shown = isHook(component) ? namesOutside(component) : [...objectsShownBy(component)];
  const others = shown.filter(({ declarations: [node] }) => node !== state.value && node !== state.setter);
  const isTick = calls.some((call) => isAlwaysNew(call.arguments[0], own));
  if (isTick && (isHook(component) || others.length > 0 || givesNewObject(component, context))) return true;
  const senders = calls.flatMap((call) => handlerAround(call, state) ?? []);
  const lasting = others.filter(({ scope }) => ts.findAncestor(scope, ts.isFunctionLike) === component);
  return lasting
    .flatMap(referencesTo)
    .some((use) => senders.some((sender) => isInside(use, sender)) && mayChange(use, context));
}

/** The callers of a hook may show any object that it is given or gives. */
function namesOutside(hook: ts.SignatureDeclaration): Binding[] {
  const { body } = hook as ts.FunctionLikeDeclaration;
  return [hook, ...(body ? [body] : [])].flatMap((scope) => [...namesIn(scope).values()]);
}
