// Reading and writing properties, and the reads that syntax hides: spread, iteration and conversion.
import type { ts } from '../compiler.cjs';
import { invoke } from './invocation.js';
import { STATELESS } from '../knowledge/library-calls.js';
import type { Run } from './evaluation.js';
import {
  constant,
  foreign,
  isNullish,
  isPrimitive,
  isProxy,
  join,
  joinAll,
  type Key,
  optionsOf,
  PRIMITIVE,
  type Thing,
  UNDEFINED,
  UNKNOWN,
  type Value,
} from './values.js';

/** The name under which the getters of object literals are asked about: only those are copied by a spread. */
export const OWN_GETTERS = '\0own';
/** And those whose name is computed, as one under a symbol is. */
export const COMPUTED_GETTERS = '[';
const LONGEST_CHAIN = 30;

/** A key that is not known. A number can only be an index. */
export const ANY_KEY = undefined;

function readUnknown(run: Run, key: Key | undefined, node: ts.Node): Value {
  const name = typeof key === 'symbol' ? COMPUTED_GETTERS : key;
  if (run.probing || !run.world.isQuiet(name)) run.fail(node);
  run.reads = true;
  return UNKNOWN;
}

function readForeign(run: Run, path: string, key: Key | undefined, node: ts.Node): Value {
  if (path === 'Symbol' && typeof key === 'string') {
    const known: unknown = Reflect.get(Symbol, key);
    if (typeof known === 'symbol') return constant(known);
  }
  if (typeof key !== 'string') return readUnknown(run, key, node);
  if (!path.includes('#') && !STATELESS.has(path.split('.')[0] ?? '')) readUnknown(run, key, node);
  if (path === 'process.env' || path === 'import.meta.env') return PRIMITIVE;
  if (path === 'globalThis' && STATELESS.has(key)) return foreign(key);
  if (path.endsWith('#')) return foreign(key === 'default' ? path : path + key);
  return foreign(`${path}.${key}`);
}

/** What an object that another evaluation made holds now. Its functions are trusted unless some code assigns their name. */
function settled(run: Run, holder: Thing, key: Key, value: Value): Value {
  if (holder.owner === run) return value;
  if (typeof key === 'string' && key !== 'prototype' && run.world.assigned.has(key)) return run.readState(holder);
  if (!optionsOf(value).some(isPrimitive)) return value;
  run.readState(holder);
  return isPrimitive(value) && !isNullish(value) ? PRIMITIVE : UNKNOWN;
}

function throughGetters(run: Run, value: Value, receiver: Value, node: ts.Node): Value {
  if (value.kind !== 'accessor' && value.kind !== 'union') return value;
  return joinAll(
    optionsOf(value).map((each) =>
      each.kind !== 'accessor' ? each : each.get ? invoke(run, each.get, receiver, [], node) : UNDEFINED,
    ),
  );
}

function readThing(run: Run, thing: Thing, key: Key | undefined, receiver: Value, node: ts.Node): Value {
  if (key === 'prototype' && thing.code && !thing.props.has(key))
    thing.props.set(key, run.thing({ owner: thing.owner }));
  if (thing.items && thing.owner === run && typeof key === 'string') {
    if (key === 'length') return constant(thing.items.length);
    if (/^\d+$/.test(key)) return thing.items[Number(key)] ?? UNDEFINED;
  }
  let found: Value | undefined;
  let holder: Value | undefined = thing;
  for (let steps = 0; holder?.kind === 'thing' && steps < LONGEST_CHAIN; steps++, holder = holder.prototype) {
    const current: Thing = holder;
    const changeable = current.owner !== run;
    if (current.type === 'opaque' && run.probing) run.fail(node);
    if (current.type && (key === 'length' || key === 'size')) {
      if (changeable) run.readState(current);
      return PRIMITIVE;
    }
    if (current.rest) found = join(found, changeable ? run.readState(current) : current.rest);
    for (const [name, value] of key === undefined ? current.props : []) {
      found = join(found, settled(run, current, name, throughGetters(run, value, receiver, node)));
    }
    const own = key === undefined ? undefined : current.props.get(key);
    if (own && key !== undefined)
      return join(found, settled(run, current, key, throughGetters(run, own, receiver, node)));
    if (changeable && (key === undefined || (typeof key === 'string' && run.world.assigned.has(key))))
      found = run.readState(current);
  }
  if (holder && !isNullish(holder)) return readUnknown(run, key, node);
  // What is missing may be a method of the built-in prototype, or have been added since.
  const inherited =
    thing.type !== undefined || thing.code !== undefined || key === undefined || key in Object.prototype;
  if (thing.owner !== run) return run.readState(thing);
  return join(found, inherited && !(thing.type === 'Array' && key === undefined) ? UNKNOWN : UNDEFINED);
}

export function read(run: Run, object: Value, key: Key | undefined, node: ts.Node, receiver = object): Value {
  switch (object.kind) {
    case 'proxy':
      return run.fail(node);
    case 'thing':
      return readThing(run, object, key, receiver, node);
    case 'union': {
      // The code has usually ruled `undefined` out, in a way that is not followed.
      const values = run.probing ? object.values : object.values.filter((value) => !isNullish(value));
      return joinAll(values.map((value) => read(run, value, key, node)));
    }
    case 'foreign':
      return readForeign(run, object.path, key, node);
    case 'module': {
      const declaration = typeof key === 'string' ? run.world.modules.exported(object.module, key) : undefined;
      run.touched.add(object.module.summary);
      return declaration ? run.world.valueOf(declaration, run) : readUnknown(run, key, node);
    }
    case 'constant':
    case 'primitive':
      if (isNullish(object) || run.probing) run.fail(node);
      return key === 'length' || key === undefined ? PRIMITIVE : UNKNOWN;
    default:
      return readUnknown(run, key, node);
  }
}

/** Adds a property as a literal or a class field does, past any setter. */
export function define(run: Run, thing: Thing, key: Key | undefined, value: Value, node: ts.Node): void {
  if (!run.mayChange(thing, node)) return;
  if (thing.items) run.widen(thing, undefined, value);
  thing.items = undefined;
  if (key === undefined || (thing.type === 'Array' && typeof key === 'string' && /^\d+$/.test(key))) {
    thing.rest = run.widen(thing, thing.rest, value);
  } else thing.props.set(key, run.widen(thing, thing.props.get(key), value));
}

export function write(run: Run, object: Value, key: Key | undefined, value: Value, node: ts.Node): void {
  for (const thing of optionsOf(object)) {
    if (object.kind === 'union' && isNullish(thing)) continue;
    if (thing.kind !== 'thing' || key === '__proto__') run.fail(node);
    let inherited: Value | undefined;
    let holder: Value | undefined = thing;
    for (let steps = 0; holder?.kind === 'thing' && steps < LONGEST_CHAIN; steps++, holder = holder.prototype) {
      const values: Value[] = key === undefined ? [...holder.props.values()] : [holder.props.get(key) ?? UNDEFINED];
      for (const each of [...values, holder.rest ?? UNDEFINED].flatMap(optionsOf)) {
        if (each.kind === 'accessor') invoke(run, each.set ?? run.fail(node), thing, [value], node);
      }
    }
    // A prototype that is not known may have a setter.
    const plain = holder?.kind === 'foreign' && /^(Object|Array|Function|Error)\.prototype$/.test(holder.path);
    if (holder && !isNullish(holder) && !plain) run.fail(node);
    // The write may be in a branch that does not run, which leaves what was there.
    if (key !== undefined && !thing.props.has(key) && run.branching > 0) inherited = UNDEFINED;
    define(run, thing, key, join(inherited, value), node);
  }
}

/** Copies own properties, as a spread and `Object.assign` do. */
export function copyInto(run: Run, target: Thing, source: Value, node: ts.Node): void {
  for (const each of optionsOf(source)) {
    if (isPrimitive(each)) continue;
    if (each.kind !== 'thing') {
      if (isProxy(each) || !run.world.isQuiet(OWN_GETTERS)) run.fail(node);
      run.reads = true;
      define(run, target, ANY_KEY, UNKNOWN, node);
      continue;
    }
    for (const key of [...each.props.keys()]) {
      const value = read(run, each, key, node);
      define(run, target, key, source.kind === 'union' ? join(value, UNDEFINED) : value, node);
    }
    if (each.rest) define(run, target, ANY_KEY, each.owner === run ? each.rest : run.readState(each), node);
    // Another evaluation may have added properties since.
    else if (each.owner !== run) target.prototype ??= run.thing({ owner: each.owner });
  }
}

/** One of the items that iterating gives. Iterating what is not known may run a generator, or use up an iterator. */
export function itemOf(run: Run, iterable: Value, node: ts.Node): Value {
  return joinAll(
    optionsOf(iterable).map((each) => {
      if (isPrimitive(each)) return PRIMITIVE;
      if (each.kind !== 'thing' || !['Array', 'Set', 'Map'].includes(each.type ?? '')) run.fail(node);
      const item = each.owner === run ? (each.rest ?? UNDEFINED) : run.readState(each);
      return each.type === 'Map' ? run.array(item) : item;
    }),
  );
}

/** To a string or a number, which calls an object's `toString` or `valueOf`. */
export function convert(run: Run, value: Value, node: ts.Node): void {
  if (optionsOf(value).every(isPrimitive)) return;
  if (isProxy(value) || !run.world.isQuiet('toString') || !run.world.isQuiet('valueOf')) run.fail(node);
  if (value.kind !== 'foreign') run.reads = true;
}
