// const [value, setter] = useState(first);
import { ts } from '../../compiler.cjs';
import { literalOf } from '../folding.js';
import type { Context } from '../rule.js';

export interface State {
  readonly declaration: ts.VariableDeclaration;
  readonly call: ts.CallExpression;
  readonly value: ts.BindingElement | undefined;
  readonly setter: ts.BindingElement | undefined;
  /** The component or the hook that has it. */
  readonly component: ts.SignatureDeclaration;
}

/** Undefined unless it takes the two by plain names, or one of them. */
export function stateAt(declaration: ts.VariableDeclaration): State | undefined {
  const { name, initializer: call, parent, type } = declaration;
  const component = ts.findAncestor(declaration, ts.isFunctionLike);
  if (!component || type || !ts.isArrayBindingPattern(name) || !call || !ts.isCallExpression(call)) return undefined;
  const elements = name.elements.map((element) => (ts.isBindingElement(element) ? element : undefined));
  const isPlain = elements.every(
    (each) => !each || (ts.isIdentifier(each.name) && !each.initializer && !each.dotDotDotToken),
  );
  const [value, setter] = elements;
  const isConstant = (parent.flags & ts.NodeFlags.Const) !== 0;
  return isPlain && isConstant && elements.length <= 2 && (value ?? setter)
    ? { declaration, call, value, setter, component }
    : undefined;
}

/** What the state starts as: the argument, or the expression that a function given as one returns. */
export function firstValueOf({ call }: State): ts.Node | undefined {
  const [first] = call.arguments;
  if (!first || !ts.isArrowFunction(first) || first.modifiers) return first;
  return ts.isParenthesizedExpression(first.body) ? first.body.expression : first.body;
}

/** `setOpen(false)` after `useState(false)`. Where every call is such, none changes anything. */
export function setsFirstValue({ call: start }: State, call: ts.CallExpression, context: Context): boolean {
  const [first, next] = [start, call].map(({ arguments: [value, other] }) =>
    other ? undefined : value ? literalOf(context, value) : { value: undefined },
  );
  return first !== undefined && next !== undefined && Object.is(first.value, next.value);
}

/** The handler or the effect of its component that a node is in. */
export const handlerAround = (node: ts.Node, { component }: State): ts.Node | undefined =>
  ts.findAncestor(
    node,
    (outer) => ts.isFunctionLike(outer) && ts.findAncestor(outer.parent, ts.isFunctionLike) === component,
  );
