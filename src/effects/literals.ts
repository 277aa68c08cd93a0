// Object, array and JSX literals, keys, and lists of arguments.
import { ts } from '../compiler.cjs';
import { DESCRIPTIVE_JSX } from '../knowledge/calls/special-calls.js';
import type { Evaluation } from './evaluation.js';
import { convert, copyInto, itemOf } from './hidden-reads.js';
import { define } from './properties.js';
import type { Arguments, Key, ObjectValue, Scope, Value } from './values.js';
import { join, keyOf, UNDEFINED } from './values.js';

export function keyOfName(state: Evaluation, name: ts.PropertyName, scope: Scope): Key | undefined {
  return ts.isComputedPropertyName(name) ? computedKey(state, name.expression, scope) : name.text;
}

export function defineMethod(
  state: Evaluation,
  target: ObjectValue,
  key: Key | undefined,
  code: ts.MethodDeclaration | ts.AccessorDeclaration,
  scope: Scope,
  inClass?: ObjectValue,
): void {
  const method = state.object({ code, scope, inClass });
  if (ts.isMethodDeclaration(code)) return define(state, target, key, method, code);
  // An accessor under a key that is not known could be behind any read.
  if (key === undefined) return void (target.prototype = state.unseen());
  const other = target.props.get(key);
  target.props.set(key, {
    ...(other?.kind === 'accessor' ? other : {}),
    kind: 'accessor',
    [ts.isGetAccessor(code) ? 'get' : 'set']: method,
  });
}

export function objectLiteral(state: Evaluation, node: ts.ObjectLiteralExpression, scope: Scope): Value {
  const made = state.object();
  for (const property of node.properties) {
    if (ts.isSpreadAssignment(property)) {
      copyInto(state, made, state.evaluate(property.expression, scope), property);
      continue;
    }
    const key = keyOfName(state, property.name, scope);
    // A later property replaces an earlier one for certain.
    if (key !== undefined && !ts.isAccessor(property)) made.props.delete(key);
    if (ts.isMethodDeclaration(property) || ts.isAccessor(property)) {
      defineMethod(state, made, key, property, scope);
      continue;
    }
    const value = state.evaluate(ts.isPropertyAssignment(property) ? property.initializer : property.name, scope);
    if (key === '__proto__') made.prototype = value;
    else define(state, made, key, value, property);
  }
  return made;
}

/** `shaped` is for the arguments of a built-in. */
export function evaluateList(
  state: Evaluation,
  nodes: readonly ts.Expression[],
  scope: Scope,
  shaped = false,
): Arguments {
  const values: Value[] = [];
  let more: Value | undefined;
  for (const node of nodes) {
    let added: readonly Value[] = [UNDEFINED];
    if (ts.isSpreadElement(node)) {
      const spread = state.evaluateShaped(node.expression, scope);
      const items = spread.kind === 'object' && spread.owner === state ? spread.items : undefined;
      if (!items) more = join(more, itemOf(state, spread, node));
      added = items ?? [];
    } else if (!ts.isOmittedExpression(node))
      added = [shaped ? state.evaluateShaped(node, scope) : state.evaluate(node, scope)];
    for (const value of added) {
      if (more) more = join(more, value);
      else values.push(value);
    }
  }
  return Object.assign(values, { more });
}

/** React and its kin only describe an element. Solid, and a factory of the project's own, run code to make one. */
export function jsx(state: Evaluation, node: ts.Node, scope: Scope): Value {
  const { jsxImportSource = DESCRIPTIVE_JSX[0], jsxFactory = 'h' } =
    state.program.modules.of(scope.summary).source.tsconfig?.options ?? {};
  const ownFactory = scope.summary.topLevel.get(jsxFactory);
  const imported = ownFactory?.binding && state.program.modules.targetsOf(ownFactory.binding.from).kind === 'package';
  if (!DESCRIPTIVE_JSX.some((name) => jsxImportSource.includes(name)) || (ownFactory && !imported)) state.fail(node);
  const visit = (child: ts.Node): undefined => {
    if (ts.isJsxSpreadAttribute(child)) copyInto(state, state.object(), state.evaluate(child.expression, scope), child);
    else if (ts.isJsxExpression(child)) void (child.expression && state.evaluate(child.expression, scope));
    else if (ts.isJsxOpeningLikeElement(child)) {
      if (!ts.isJsxNamespacedName(child.tagName) && !/^[a-z][\w-]*$/.test(child.tagName.getText()))
        state.evaluate(child.tagName, scope);
      visit(child.attributes);
    } else ts.forEachChild(child, visit);
  };
  visit(node);
  return state.opaque();
}

export function keyOfAccess(state: Evaluation, access: ts.AccessExpression, scope: Scope): Key | undefined {
  if (ts.isPropertyAccessExpression(access)) return access.name.text;
  return computedKey(state, access.argumentExpression, scope);
}

function computedKey(state: Evaluation, expression: ts.Expression, scope: Scope): Key | undefined {
  const value = state.evaluate(expression, scope);
  convert(state, value, expression.parent);
  return keyOf(value);
}
