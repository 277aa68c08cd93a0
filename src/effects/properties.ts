// Reading and writing properties.
import type { ts } from '../compiler.cjs';
import type { Evaluation } from './evaluation.js';
import { STATELESS } from './pure-calls.js';
import type { Key, ObjectValue, Value } from './values.js';
import {
  constant,
  external,
  isNullish,
  isPrimitive,
  join,
  optionsOf,
  PRIMITIVE,
  UNDEFINED,
  UNKNOWN,
} from './values.js';

export const LONGEST_CHAIN = 30;

/** A key that is not known. A number can only be an index. */
export const ANY_KEY = undefined;

function readUnknown(state: Evaluation, key: Key | undefined, node: ts.Node): Value {
  state.mayThrow(node);
  state.mayRun('read', node, key);
  state.reads = true;
  return UNKNOWN;
}

function readExternal(state: Evaluation, path: string, key: Key | undefined, node: ts.Node): Value {
  if (path === 'Symbol' && typeof key === 'string') {
    const known: unknown = Reflect.get(Symbol, key);
    if (typeof known === 'symbol') return constant(known);
  }
  if (typeof key !== 'string') return readUnknown(state, key, node);
  if (/^(process|import\.meta)\b/.test(path)) {
    state.reads = true;
    // `process.env.PORT` is there or it is not, while `process.versions.bun.length` may throw.
    if (!/^process(\.env)?$/.test(path)) state.mayThrow(node);
  } else if (!path.includes('#') && !STATELESS.has(path.split('.')[0] ?? '')) readUnknown(state, key, node);
  else if (!path.endsWith('#') && !STATELESS.has(path)) state.mayThrow(node);
  if (path === 'process.env' || path === 'import.meta.env') return PRIMITIVE;
  if (path === 'globalThis' && STATELESS.has(key)) return external(key);
  if (path.endsWith('#')) return external(key === 'default' ? path : path + key);
  return external(`${path}.${key}`);
}

/** Other code may have changed an older object: any number or text in it, and a function whose name is assigned somewhere. */
function currentValue(state: Evaluation, holder: ObjectValue, key: Key, value: Value): Value {
  if (holder.owner === state) return value;
  if (typeof key === 'string' && key !== 'prototype' && state.program.assigned.has(key))
    return state.readMutable(holder);
  if (!optionsOf(value).some(isPrimitive)) return value;
  state.readMutable(holder);
  return isPrimitive(value) && !isNullish(value) ? PRIMITIVE : UNKNOWN;
}

function throughGetters(state: Evaluation, value: Value, receiver: Value, node: ts.Node): Value {
  if (value.kind !== 'accessor' && value.kind !== 'union') return value;
  return join(
    ...optionsOf(value).map((each) =>
      each.kind !== 'accessor' ? each : each.get ? state.invoke(each.get, receiver, [], node) : UNDEFINED,
    ),
  );
}

function readObject(
  state: Evaluation,
  subject: ObjectValue,
  key: Key | undefined,
  receiver: Value,
  node: ts.Node,
): Value {
  if (key === 'prototype' && subject.code && !subject.props.has(key))
    subject.props.set(key, state.object({ owner: subject.owner }));
  if (subject.items && subject.owner === state && typeof key === 'string') {
    if (key === 'length') return constant(subject.items.length);
    if (/^\d+$/.test(key)) return subject.items[Number(key)] ?? UNDEFINED;
  }
  let found: Value | undefined;
  let holder: Value | undefined = subject;
  for (let steps = 0; holder?.kind === 'object' && steps < LONGEST_CHAIN; steps++, holder = holder.prototype) {
    const current: ObjectValue = holder;
    const changeable = current.owner !== state;
    if (current.type === 'opaque' || (changeable && !current.owner)) state.mayThrow(node);
    if (current.type && (key === 'length' || key === 'size')) {
      if (changeable) state.readMutable(current);
      return PRIMITIVE;
    }
    if (current.rest) found = join(found, changeable ? state.readMutable(current) : current.rest);
    for (const [name, value] of key === undefined ? current.props : []) {
      found = join(found, currentValue(state, current, name, throughGetters(state, value, receiver, node)));
    }
    const own = key === undefined ? undefined : current.props.get(key);
    if (own && changeable && key !== 'prototype') state.mayRun('read-known', node, key);
    if (own && key !== undefined)
      return join(found, currentValue(state, current, key, throughGetters(state, own, receiver, node)));
    if (changeable && (key === undefined || (typeof key === 'string' && state.program.assigned.has(key))))
      found = state.readMutable(current);
  }
  if (holder && holder.kind === 'proxy') state.fail(node);
  if (holder && !isNullish(holder)) return readUnknown(state, key, node);
  // What is missing may be a method of the built-in prototype, or have been added since.
  const inherited =
    subject.type !== undefined || subject.code !== undefined || key === undefined || key in Object.prototype;
  // Other code may have defined a getter for it since, on the object or on what it inherits from.
  const isOlder =
    subject.owner !== state || (subject.prototype?.kind === 'object' && subject.prototype.owner !== state);
  if (isOlder && !subject.type) state.mayRun('read-added', node, key);
  if (subject.owner !== state) return state.readMutable(subject);
  return join(found, inherited && !(subject.type === 'Array' && key === undefined) ? UNKNOWN : UNDEFINED);
}

export function read(state: Evaluation, object: Value, key: Key | undefined, node: ts.Node, receiver = object): Value {
  switch (object.kind) {
    case 'proxy':
      return state.fail(node);
    case 'object':
      return readObject(state, object, key, receiver, node);
    case 'union': {
      // The code has usually ruled `undefined` out, in a way that is not followed.
      const values = state.probing ? object.values : object.values.filter((value) => !isNullish(value));
      return join(...values.map((value) => read(state, value, key, node)));
    }
    case 'external':
      return readExternal(state, object.path, key, node);
    case 'module': {
      const declaration = typeof key === 'string' ? state.program.modules.exported(object.module, key) : undefined;
      state.touched.add(object.module.summary);
      return declaration ? state.program.valueOf(declaration, state) : readUnknown(state, key, node);
    }
    case 'constant':
    case 'primitive':
      if (isNullish(object)) state.fail(node);
      if (object.kind !== 'constant') state.mayThrow(node);
      return key === 'length' || key === undefined ? PRIMITIVE : UNKNOWN;
    default:
      return readUnknown(state, key, node);
  }
}

/** Adds a property as a literal or a class field does, past any setter. */
export function define(
  state: Evaluation,
  subject: ObjectValue,
  key: Key | undefined,
  value: Value,
  node: ts.Node,
): void {
  if (!state.mayChange(subject, node)) return;
  if (subject.items) state.widen(subject, undefined, value);
  subject.items = undefined;
  if (key === undefined || (subject.type === 'Array' && typeof key === 'string' && /^\d+$/.test(key))) {
    subject.rest = state.widen(subject, subject.rest, value);
  } else subject.props.set(key, state.widen(subject, subject.props.get(key), value));
}

export function write(state: Evaluation, object: Value, key: Key | undefined, value: Value, node: ts.Node): void {
  // The object may be frozen, or the property read-only.
  state.mayThrow(node);
  for (const subject of optionsOf(object)) {
    if (object.kind === 'union' && isNullish(subject)) continue;
    if (subject.kind !== 'object' || key === '__proto__') state.fail(node);
    let inherited: Value | undefined;
    let holder: Value | undefined = subject;
    for (let steps = 0; holder?.kind === 'object' && steps < LONGEST_CHAIN; steps++, holder = holder.prototype) {
      if (holder.owner !== state) state.mayRun('write', node, key);
      const values: Value[] = key === undefined ? [...holder.props.values()] : [holder.props.get(key) ?? UNDEFINED];
      for (const each of [...values, holder.rest ?? UNDEFINED].flatMap(optionsOf)) {
        if (each.kind === 'accessor') state.invoke(each.set ?? state.fail(node), subject, [value], node);
      }
    }
    // A prototype that is not known may have a setter.
    const plain = holder?.kind === 'external' && /^(Object|Array|Function|Error)\.prototype$/.test(holder.path);
    if (holder && !isNullish(holder) && !plain) state.fail(node);
    // The write may be in a branch that does not run, which leaves what was there.
    if (key !== undefined && !subject.props.has(key) && state.branching > 0) inherited = UNDEFINED;
    define(state, subject, key, join(inherited, value), node);
  }
}
