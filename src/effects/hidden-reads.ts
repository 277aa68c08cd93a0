// The reads that syntax hides: spread, iteration, conversion, and the `then` of what a promise is resolved with.
import type { ts } from '../compiler.cjs';
import type { Evaluation } from './evaluation.js';
import { ANY_KEY, define, LONGEST_CHAIN, read } from './properties.js';
import type { ObjectValue, Value } from './values.js';
import { isNullish, isPrimitive, join, optionsOf, PRIMITIVE, UNDEFINED, UNKNOWN } from './values.js';

/** Copies own properties, as a spread and `Object.assign` do. */
export function copyInto(state: Evaluation, target: ObjectValue, source: Value, node: ts.Node): void {
  for (const each of optionsOf(source)) {
    if (isPrimitive(each)) continue;
    if (each.kind === 'module') {
      // A module object has no getters of the project's. It reads whatever its exports lead to.
      define(state, target, ANY_KEY, state.unseen(), node);
      continue;
    }
    if (each.kind !== 'object') {
      if (each.kind === 'proxy') state.fail(node);
      state.mayRun('copy', node);
      state.reads = true;
      define(state, target, ANY_KEY, UNKNOWN, node);
      continue;
    }
    if (each.owner !== state && !each.type) state.mayRun('read-added', node);
    for (const key of [...each.props.keys()]) {
      const value = read(state, each, key, node);
      define(state, target, key, source.kind === 'union' ? join(value, UNDEFINED) : value, node);
    }
    if (each.rest) define(state, target, ANY_KEY, each.owner === state ? each.rest : state.readMutable(each), node);
    // Another evaluation may have added properties since.
    else if (each.owner !== state) target.prototype ??= state.object({ owner: each.owner });
  }
}

export const contentOf = (state: Evaluation, collection: ObjectValue): Value =>
  collection.owner === state ? (collection.rest ?? UNDEFINED) : state.readMutable(collection);

/** One of the items that iterating gives. Iterating what is not known may run a generator, or use up an iterator. */
export function itemOf(state: Evaluation, iterable: Value, node: ts.Node): Value {
  return join(
    ...optionsOf(iterable).map((each) => {
      if (!(each.kind === 'object' ? each.owner : each.kind === 'constant' && typeof each.value === 'string'))
        state.mayThrow(node);
      if (isPrimitive(each)) return PRIMITIVE;
      if (each.kind !== 'object' || !['Array', 'Set', 'Map', 'Iterator'].includes(each.type ?? '')) state.fail(node);
      if (each.type === 'Iterator') state.mayChange(each, node);
      const item = contentOf(state, each);
      return each.type === 'Map' ? state.array(item) : item;
    }),
  );
}

/** To a string or a number, which calls an object's `toString` or `valueOf`. */
export function convert(state: Evaluation, value: Value, node: ts.Node): void {
  if (optionsOf(value).every(isPrimitive)) return;
  if (value.kind === 'proxy') state.fail(node);
  // A symbol and `Object.create(null)` have no text.
  state.mayThrow(node);
  state.mayRun('convert', node);
  if (value.kind !== 'external') state.reads = true;
}

/** Resolving a promise with a value calls its `then`, which for a query builder runs the query. */
export function resolveWith(state: Evaluation, value: Value, node: ts.Node): void {
  for (const each of optionsOf(value)) {
    if (isPrimitive(each)) continue;
    if (each.kind !== 'object' || (each.type === 'opaque' && each.owner !== state)) state.fail(node);
    let holder: Value | undefined = each;
    for (let steps = 0; holder?.kind === 'object' && steps < LONGEST_CHAIN; steps++, holder = holder.prototype) {
      const mayGain = holder.owner === state ? holder.rest && !holder.type : state.program.assigned.has('then');
      if (mayGain || holder.props.has('then')) state.fail(node);
    }
    if (holder && !isNullish(holder)) state.fail(node);
  }
}
