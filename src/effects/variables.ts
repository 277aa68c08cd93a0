// Variables: finding, declaring and assigning them.
import { ts } from '../compiler.cjs';
import { valueNamed } from '../facts/scopes.js';
import type { Declaration } from '../facts/summary.js';
import { evaluate } from './expressions.js';
import { STATELESS } from '../knowledge/library-calls.js';
import { keyOfName } from './literals.js';
import { copyInto, itemOf, read } from './properties.js';
import { arrayOf } from './invocation.js';
import type { Run } from './evaluation.js';
import {
  type Cell,
  constant,
  type Environment,
  foreign,
  join,
  joinAll,
  optionsOf,
  PRIMITIVE,
  UNDEFINED,
  type Value,
} from './values.js';

function cellOf(declaration: Declaration, from: Environment): Cell | undefined {
  for (let environment: Environment | undefined = from; environment; environment = environment.parent) {
    const cell = environment.cells.get(declaration);
    if (cell) return cell;
  }
  return undefined;
}

export function readName(run: Run, node: ts.Identifier, environment: Environment): Value {
  const declaration = valueNamed(environment.summary, node.text, node);
  if (declaration) {
    const cell = cellOf(declaration, environment);
    if (!cell) return run.world.valueOf(declaration, run);
    return cell.owner !== run && declaration.written ? run.readState(cell) : cell.value;
  }
  if (node.text === 'undefined') return UNDEFINED;
  if (node.text === 'NaN' || node.text === 'Infinity') return constant(Number(node.text));
  if (node.text === '__dirname' || node.text === '__filename') return PRIMITIVE;
  if (node.text === 'arguments') return arrayOf(run, environment.receiver.args);
  if (run.probing && !STATELESS.has(node.text)) run.fail(node);
  // A polyfill that loads earlier may be what defines it.
  if (!STATELESS.has(node.text)) run.reads = true;
  return foreign(node.text);
}

export function assignName(run: Run, node: ts.Identifier, value: Value, environment: Environment): void {
  const declaration = valueNamed(environment.summary, node.text, node) ?? run.fail(node);
  const cell = cellOf(declaration, environment);
  if (!cell) run.mayChange({ owner: { summary: declaration.summary } }, node);
  else if (run.mayChange(cell, node)) cell.value = run.widen(cell, cell.value, value);
}

export function declareName(run: Run, name: ts.Identifier, value: Value, environment: Environment): void {
  const at = ts.isFunctionDeclaration(name.parent) || ts.isClassDeclaration(name.parent) ? name.parent.parent : name;
  const declaration = valueNamed(environment.summary, name.text, at) ?? run.fail(name);
  const root = ts.findAncestor(
    name.parent,
    (node) => !ts.isBindingElement(node) && !ts.isObjectBindingPattern(node) && !ts.isArrayBindingPattern(node),
  );
  const hoisted =
    root &&
    ts.isVariableDeclaration(root) &&
    ts.isVariableDeclarationList(root.parent) &&
    !(root.parent.flags & ts.NodeFlags.BlockScoped);
  let home = environment;
  while (hoisted && home.parent?.frame === home.frame) home = home.parent;
  const cell = home.cells.get(declaration);
  if (cell) cell.value = run.widen(cell, cell.value, value);
  else home.cells.set(declaration, run.cell(hoisted && home !== environment ? join(UNDEFINED, value) : value));
}

function withDefault(run: Run, value: Value, initializer: ts.Expression, environment: Environment): Value {
  const given = optionsOf(value).filter((each) => each.kind !== 'constant' || each.value !== undefined);
  const certain =
    given.length === optionsOf(value).length && given.every(({ kind }) => kind === 'constant' || kind === 'thing');
  if (certain) return value;
  run.branching++;
  const fallback = evaluate(run, initializer, environment);
  run.branching--;
  return joinAll([...given, fallback]);
}

/** What one name of a destructuring takes from the whole. */
export function bindElement(run: Run, element: ts.BindingElement, whole: Value, environment: Environment): void {
  const pattern = element.parent;
  let value: Value;
  if (ts.isArrayBindingPattern(pattern)) {
    const item = itemOf(run, whole, pattern);
    const exact = whole.kind === 'thing' && whole.owner === run ? whole.items : undefined;
    value = element.dotDotDotToken
      ? run.array(item)
      : exact
        ? (exact[pattern.elements.indexOf(element)] ?? UNDEFINED)
        : join(item, UNDEFINED);
  } else if (element.dotDotDotToken) {
    const copy = run.thing();
    copyInto(run, copy, whole, element);
    value = run.opaque();
  } else {
    value = read(
      run,
      whole,
      keyOfName(run, element.propertyName ?? (element.name as ts.Identifier), environment),
      element,
    );
  }
  bind(run, element, value, environment);
}

export function bind(
  run: Run,
  node: ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement,
  given: Value,
  environment: Environment,
): void {
  const { name, initializer } = node;
  const value =
    initializer && !ts.isVariableDeclaration(node) ? withDefault(run, given, initializer, environment) : given;
  if (ts.isIdentifier(name)) return declareName(run, name, value, environment);
  if (ts.isArrayBindingPattern(name)) itemOf(run, value, name);
  for (const element of name.elements) if (ts.isBindingElement(element)) bindElement(run, element, value, environment);
}
