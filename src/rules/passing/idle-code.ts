// useEffect(() => {                                  →    (nothing)
//   const check = () => setWide(innerWidth > 800);
//   addEventListener('resize', check);
//   return () => removeEventListener('resize', check);
// }, []);
//
// Once some calls have gone, such as those of `setWide`, a handler, an effect, a timer or a listener may do nothing. It goes too.
import { ts } from '../../compiler.cjs';
import { isDependency } from '../../effects/hook-dependencies.js';
import { COMPONENTS } from '../../knowledge/calls/special-calls.js';
import { CALLBACK_HOOKS, CONTROLLED_FIELD, EFFECT_HOOKS, ELEMENT_MAKERS } from '../../knowledge/view-calls.js';
import { isLinted } from '../../project/linted.js';
import { calleeName } from '../../syntax/constant-text.js';
import { isCallOf, refersTo } from '../../syntax/library-names.js';
import { hasModifier, isShortCircuit, rootOf } from '../../syntax/nodes.js';
import { referencesOf } from '../../syntax/scopes.js';
import type { Context } from '../rule.js';
import { isIntrinsic } from './jsx-tags.js';

const names = (...all: string[]) => [{ global: true, names: all.flatMap((name) => [name, `window.${name}`]) }];
const TIMERS = names('setTimeout', 'setInterval', 'requestAnimationFrame');
const TIMER_ENDS = names('clearTimeout', 'clearInterval', 'cancelAnimationFrame');
const LISTENS = /^(?:add|remove)EventListener$/;

export class IdleCode {
  readonly calls = new Set<ts.Node>();
  readonly dropped = new Set<ts.Node>();

  constructor(private readonly context: Context) {}

  addCall(call: ts.Node): void {
    this.calls.add(call);
    const code = ts.findAncestor(call, ts.isFunctionLike) as ts.FunctionLikeDeclaration | undefined;
    if (!code?.body || code.asteriskToken || this.calls.has(code)) return;
    if (this.isIdle(code.body) && code.parameters.every((each) => this.isIdleBinding(each))) this.addFunction(code);
  }

  /** The calls, as the engine takes them. */
  values(): Map<ts.Node, undefined> {
    return new Map([...this.calls].filter(ts.isCallExpression).map((call) => [call, undefined]));
  }

  /** A linter rejects an empty block, and an empty `catch` hides an error that was at least noted. */
  emptiesTry(): boolean {
    const isGone = (node: ts.Node) =>
      ts.findAncestor(node, (outer) => this.calls.has(outer) || this.dropped.has(outer));
    const mustStay = (node: ts.Node) =>
      ts.isBlock(node) &&
      (ts.isCatchClause(node.parent) || (ts.isTryStatement(node.parent) && node.parent.tryBlock === node));
    const blocks = isLinted(this.context.project) ? [...this.calls].map((call) => ts.findAncestor(call, mustStay)) : [];
    return blocks.some((block) => block && this.isIdle(block) && !isGone(block));
  }

  private isIdle(node: ts.Node): boolean {
    const { pure } = this.context;
    if (this.calls.has(node) || this.dropped.has(node)) return true;
    if (ts.isBlock(node)) return node.statements.every((each) => this.isIdle(each));
    if (ts.isExpressionStatement(node) || ts.isParenthesizedExpression(node)) return this.isIdle(node.expression);
    if (ts.isBinaryExpression(node)) return isShortCircuit(node) && this.isIdle(node.right) && pure(node.left);
    if (ts.isVariableStatement(node))
      return node.declarationList.declarations.every((each) => this.isIdleBinding(each));
    if (ts.isReturnStatement(node)) return !node.expression;
    return (
      ts.isIfStatement(node) &&
      [node.thenStatement, node.elseStatement].every((each) => !each || this.isIdle(each)) &&
      pure(node.expression)
    );
  }

  /** A default runs too, at any depth of a pattern: `({ id = nextId() }) => …`. */
  private isIdleBinding({
    name,
    initializer,
  }: ts.ParameterDeclaration | ts.VariableDeclaration | ts.BindingElement): boolean {
    const inner = ts.isIdentifier(name) ? [] : [...name.elements].filter(ts.isBindingElement);
    return (!initializer || this.context.pure(initializer)) && inner.every((each) => this.isIdleBinding(each));
  }

  private addFunction(value: ts.Node): void {
    const { parent } = value;
    if (isCallOf(parent, CALLBACK_HOOKS) && parent.arguments[0] === value) return this.addFunction(parent);
    const holder = ts.isFunctionDeclaration(value) ? value : ts.isVariableDeclaration(parent) ? parent : undefined;
    if (!holder) return this.goingWith(value)?.();
    const steps = referencesOf(holder).map((use) => this.goingWith(use));
    const statement = this.statementOf(holder);
    // The result of an async function is a promise, which its callers may use.
    if (
      !statement ||
      steps.includes(undefined) ||
      (hasModifier(value, ts.SyntaxKind.AsyncKeyword) &&
        referencesOf(holder).some(
          ({ parent: call }) => ts.isCallExpression(call) && !ts.isExpressionStatement(call.parent),
        ))
    )
      return;
    if (this.dropped.has(statement)) return;
    this.dropped.add(statement);
    for (const step of steps) step?.();
  }

  /** One that declares nothing else, inside a function. */
  private statementOf(holder: ts.VariableDeclaration | ts.FunctionDeclaration): ts.Node | undefined {
    const statement = ts.isVariableDeclaration(holder) ? holder.parent.parent : holder;
    const isSole =
      !ts.isVariableDeclaration(holder) ||
      (ts.isVariableStatement(statement) && statement.declarationList.declarations.length === 1);
    return isSole && ts.isBlock(statement.parent) && holder.name && ts.isIdentifier(holder.name)
      ? statement
      : undefined;
  }

  /** Takes out the place where a function that does nothing is used. Undefined when that has to stay. */
  private goingWith(value: ts.Node): (() => void) | undefined {
    const { parent } = value;
    const drop = (node: ts.Node) => () => void this.dropped.add(node);
    if (isDependency(value)) return drop(value);
    const setting = ts.isJsxExpression(parent) ? parent.parent : parent;
    if (ts.isJsxAttribute(setting) || ts.isPropertyAssignment(setting))
      return isSpareHandler(setting) ? drop(setting) : undefined;
    const owner = ts.isReturnStatement(parent) && ts.findAncestor(parent, ts.isFunctionLike);
    if (
      owner &&
      isCallOf(owner.parent, EFFECT_HOOKS) &&
      (owner as ts.ArrowFunction).body === parent.parent &&
      (parent.parent as ts.Block).statements.at(-1) === parent
    )
      return () => (this.dropped.add(parent), this.addCall(parent));
    if (!ts.isCallExpression(parent) || !parent.arguments.every((each) => each === value || this.context.pure(each)))
      return undefined;
    const isListener =
      LISTENS.test(calleeName(parent)) &&
      parent.arguments[1] === value &&
      /^(?:window|document|\w+EventListener)$/.test(rootOf(parent.expression).getText());
    if (parent.expression === value || isListener || refersTo(parent.expression, EFFECT_HOOKS))
      return () => this.addCall(parent);
    if (!isCallOf(parent, TIMERS)) return undefined;
    if (ts.isExpressionStatement(parent.parent)) return () => this.addCall(parent);
    const timer = ts.isVariableDeclaration(parent.parent) ? parent.parent : undefined;
    const [statement, ends] = timer ? [this.statementOf(timer), referencesOf(timer).map((use) => use.parent)] : [];
    if (!statement || !ends?.every((end) => isCallOf(end, TIMER_ENDS))) return undefined;
    return () => (this.dropped.add(statement), [...ends, parent].forEach((call) => this.addCall(call)));
  }
}

/** A handler of a DOM element, when the element is the same without one. */
function isSpareHandler(setting: ts.JsxAttribute | ts.PropertyAssignment): boolean {
  const { parent: all } = setting;
  const tag = ts.isJsxAttributes(all)
    ? all.parent.tagName
    : isCallOf(all.parent, ELEMENT_MAKERS) && all.parent.arguments[0];
  const [name, keys] = [setting.name.getText(), all.properties.map((each) => each.name?.getText())];
  const isControlled =
    name === CONTROLLED_FIELD.handler && keys.some((key) => CONTROLLED_FIELD.props.includes(key ?? ''));
  // It may hide a handler that a spread brings.
  return !!tag && isIntrinsic(tag) && COMPONENTS.handlers.test(name) && !isControlled && !keys.includes(undefined);
}
