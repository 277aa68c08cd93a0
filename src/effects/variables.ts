// Variables: finding, declaring and assigning them.
import { ts } from '../compiler.cjs';
import { valueNamed } from '../facts/declared-names.js';
import { wholeDeclaration } from '../syntax/nodes.js';
import type { Evaluation } from './evaluation.js';
import { copyInto, itemOf } from './hidden-reads.js';
import { keyOfName } from './literals.js';
import { read } from './properties.js';
import { STATELESS } from './pure-calls.js';
import type { Scope, Value } from './values.js';
import { constant, external, join, optionsOf, PRIMITIVE, UNDEFINED, variableOf } from './values.js';

export function readName(state: Evaluation, node: ts.Identifier, scope: Scope): Value {
  const declaration = valueNamed(scope.summary, node.text, node);
  if (declaration) {
    const variable = variableOf(declaration, scope);
    // Before its declaration has run, a name throws.
    if (!variable && declaration.pos > node.pos && declaration.kind !== 'function') state.mayThrow(node);
    if (!variable) return state.program.valueOf(declaration, state);
    return variable.owner !== state && declaration.written ? state.readMutable(variable) : variable.value;
  }
  if (node.text === 'undefined') return UNDEFINED;
  if (node.text === 'NaN' || node.text === 'Infinity') return constant(Number(node.text));
  if (node.text === '__dirname' || node.text === '__filename') return PRIMITIVE;
  if (node.text === 'arguments') return state.arrayOf(scope.receiver.args);
  if (STATELESS.has(node.text)) return external(node.text);
  // It may not be defined, or only by a polyfill that loads earlier.
  if (!ts.isTypeOfExpression(node.parent)) state.mayThrow(node);
  state.reads = true;
  state.mayRun('read-known', node, node.text);
  return external(node.text);
}

export function assignName(state: Evaluation, node: ts.Identifier, value: Value, scope: Scope): void {
  const declaration = valueNamed(scope.summary, node.text, node) ?? state.fail(node);
  const variable = variableOf(declaration, scope);
  if (!variable) state.mayChange({ owner: { summary: declaration.summary } }, node);
  else if (state.mayChange(variable, node)) variable.value = state.widen(variable, variable.value, value);
}

export function declareName(state: Evaluation, name: ts.Identifier, value: Value, scope: Scope): void {
  const at = ts.isFunctionDeclaration(name.parent) || ts.isClassDeclaration(name.parent) ? name.parent.parent : name;
  const declaration = valueNamed(scope.summary, name.text, at) ?? state.fail(name);
  const declared = wholeDeclaration(name.parent);
  const hoisted = ts.isVariableDeclarationList(declared.parent) && !(declared.parent.flags & ts.NodeFlags.BlockScoped);
  let holder = scope;
  while (hoisted && holder.parent?.frame === holder.frame) holder = holder.parent;
  const variable = holder.variables.get(declaration);
  if (variable) variable.value = state.widen(variable, variable.value, value);
  else holder.variables.set(declaration, state.variable(hoisted && holder !== scope ? join(UNDEFINED, value) : value));
}

function withDefault(state: Evaluation, value: Value, initializer: ts.Expression, scope: Scope): Value {
  const given = optionsOf(value).filter((each) => each.kind !== 'constant' || each.value !== undefined);
  const certain =
    given.length === optionsOf(value).length && given.every(({ kind }) => kind === 'constant' || kind === 'object');
  if (certain) return value;
  return join(
    ...given,
    state.maybe(() => state.evaluate(initializer, scope)),
  );
}

/** What one name of a destructuring takes from the whole. */
export function bindElement(state: Evaluation, element: ts.BindingElement, whole: Value, scope: Scope): void {
  const pattern = element.parent;
  let value: Value;
  if (ts.isArrayBindingPattern(pattern)) {
    const item = itemOf(state, whole, pattern);
    const exact = whole.kind === 'object' && whole.owner === state ? whole.items : undefined;
    if (element.dotDotDotToken) value = state.array(item);
    else value = exact ? (exact[pattern.elements.indexOf(element)] ?? UNDEFINED) : join(item, UNDEFINED);
  } else if (element.dotDotDotToken) {
    copyInto(state, state.object(), whole, element);
    value = state.opaque();
  } else {
    const key = keyOfName(state, element.propertyName ?? (element.name as ts.Identifier), scope);
    value = read(state, whole, key, element);
  }
  bind(state, element, value, scope);
}

export function bind(
  state: Evaluation,
  node: ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement,
  given: Value,
  scope: Scope,
): void {
  const { name, initializer } = node;
  const value = initializer && !ts.isVariableDeclaration(node) ? withDefault(state, given, initializer, scope) : given;
  if (ts.isIdentifier(name)) return declareName(state, name, value, scope);
  if (ts.isArrayBindingPattern(name)) itemOf(state, value, name);
  else if (value.kind !== 'object') state.mayThrow(name);
  for (const element of name.elements) if (ts.isBindingElement(element)) bindElement(state, element, value, scope);
}
