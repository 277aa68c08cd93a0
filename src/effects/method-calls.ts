// Method calls: the project's own, and those of strings, arrays, collections and functions.
import { ts } from '../compiler.cjs';
import { LOCATORS } from '../knowledge/calls/special-calls.js';
import { dottedName } from '../syntax/nodes.js';
import type { Evaluation } from './evaluation.js';
import { contentOf, convert, itemOf } from './hidden-reads.js';
import { ANY_KEY, define, read } from './properties.js';
import type { Arguments, Key, ObjectValue, Value } from './values.js';
import {
  argumentAt,
  external,
  isNullish,
  isPrimitive,
  join,
  optionsOf,
  PRIMITIVE,
  UNDEFINED,
  UNKNOWN,
  unknownArguments,
} from './values.js';

const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));
/** Methods of built-ins that change nothing, and give a primitive. */
export const GIVES_PRIMITIVE = words(
  'includes indexOf lastIndexOf join has test toString toFixed toPrecision toISOString toDateString toLocaleString toLocaleDateString toLocaleTimeString getTime getTimezoneOffset getFullYear getMonth getDate getDay getHours getMinutes getSeconds hasOwnProperty valueOf',
);
/** Methods that call a function on each item, and change nothing themselves. */
export const VISITS_ITEMS = words(
  'map flatMap filter find findLast findIndex findLastIndex some every forEach reduce reduceRight toSorted',
);
const COPIES_ITEMS = words('slice concat flat toReversed');
export const CHANGES_ITEMS = words('push unshift add set fill splice pop shift delete clear reverse sort');

function visitItems(state: Evaluation, receiver: ObjectValue, name: string, args: Arguments, node: ts.Node): Value {
  const item = contentOf(state, receiver);
  const [callback, seed] = args;
  const reduces = name.startsWith('reduce');
  const isKeyed = name === 'forEach' && receiver.type !== 'Array';
  const second = /sort/i.test(name) ? item : isKeyed ? join(PRIMITIVE, item) : PRIMITIVE;
  const result = state.fold(node, reduces ? (seed ?? item) : UNDEFINED, (total) => {
    if (!callback) return (convert(state, item, node), total);
    if (reduces) return state.invoke(callback, UNDEFINED, [total, item, PRIMITIVE, receiver], node);
    return state.invoke(callback, seed ?? UNDEFINED, [item, second, receiver], node);
  });
  if (reduces) return result;
  if (name === 'map') return state.array(result);
  if (name === 'flatMap') return state.array(UNKNOWN);
  if (name === 'filter' || name === 'toSorted') return state.array(item);
  return name === 'find' || name === 'findLast' ? join(item, UNDEFINED) : PRIMITIVE;
}

/** A match moves the `lastIndex` of a pattern with the flag `g` or `y`, and always sets `RegExp.$1`. */
function match(state: Evaluation, pattern: Value, name: string, node: ts.Node): void {
  for (const each of optionsOf(pattern)) {
    if (isPrimitive(each)) continue;
    // Any other object may have its own `Symbol.replace`.
    if (each.kind !== 'object' || each.type !== 'RegExp' || state.program.readsLastMatch()) state.fail(node);
    if (!each.stateless && !/^(split|search|matchAll)$/.test(name)) state.mayChange(each, node);
  }
}

function onPrimitive(state: Evaluation, name: string, args: Arguments, node: ts.Node): Value {
  state.mayThrow(node);
  const takesPattern = /^(match|replace|search|split)/.test(name);
  if (takesPattern) match(state, argumentAt(args, 0), name, node);
  for (const argument of args.slice(takesPattern ? 1 : 0)) {
    const mayBeCalled = name.startsWith('replace') && !optionsOf(argument).every(isPrimitive);
    if (mayBeCalled) state.repeat(node, () => state.invoke(argument, UNDEFINED, unknownArguments(PRIMITIVE), node));
    else convert(state, argument, node);
  }
  if (!(name in String.prototype || name in Number.prototype)) state.fail(node);
  return name === 'split' ? state.array(PRIMITIVE) : name.startsWith('match') ? UNKNOWN : PRIMITIVE;
}

function onBuiltIn(state: Evaluation, receiver: ObjectValue, name: string, args: Arguments, node: ts.Node): Value {
  const item = (): Value => contentOf(state, receiver);
  // A type may be wrong, an invalid date has no text, and an empty array cannot be reduced.
  if (!receiver.owner || /^(to|reduce)/.test(name)) state.mayThrow(node);
  if (receiver.type === 'Iterator') state.fail(node);
  // The others take any value as it is.
  if (/^(join|slice|splice|at|flat|test|exec|hasOwnProperty|to\w+String)$/.test(name))
    for (const argument of name === 'splice' ? args.slice(0, 2) : args) convert(state, argument, node);
  if (receiver.type === 'RegExp' && (name === 'test' || name === 'exec')) {
    match(state, receiver, name, node);
    return name === 'test' ? PRIMITIVE : UNKNOWN;
  }
  if (GIVES_PRIMITIVE.has(name)) {
    const content = item();
    if (name === 'join' || name.startsWith('to')) convert(state, content, node);
    return PRIMITIVE;
  }
  if (VISITS_ITEMS.has(name)) return visitItems(state, receiver, name, args, node);
  if (name === 'at' || name === 'get') return join(item(), UNDEFINED);
  if (name === 'keys' || name === 'entries' || name === 'values')
    return state.object({ type: 'Iterator', rest: join(item(), name === 'entries' ? UNKNOWN : PRIMITIVE) });
  if (COPIES_ITEMS.has(name)) return state.array(name === 'flat' || name === 'concat' ? join(item(), UNKNOWN) : item());
  if (!CHANGES_ITEMS.has(name)) state.fail(node);
  if (name === 'sort') visitItems(state, receiver, name, args, node);
  define(state, receiver, ANY_KEY, join(...(name === 'sort' ? [] : args), args.more), node);
  if (name === 'pop' || name === 'shift') return join(item(), UNDEFINED);
  if (name === 'splice') return state.array(item());
  return ['push', 'unshift', 'delete', 'clear'].includes(name) ? PRIMITIVE : receiver;
}

function onFunction(state: Evaluation, callee: Value, name: string, args: Arguments, node: ts.Node): Value {
  const self = argumentAt(args, 0);
  if (name === 'bind') return state.opaque();
  if (name === 'call') return state.invoke(callee, self, Object.assign(args.slice(1), { more: args.more }), node);
  const list = args[1];
  const exact = list?.kind === 'object' && list.owner === state ? list.items : undefined;
  return state.invoke(callee, self, list ? (exact ?? unknownArguments(itemOf(state, list, node))) : [], node);
}

function makesLocator({ summary }: Evaluation, name: string, node: ts.Node): boolean {
  const { from, receiver, own, shared } = LOCATORS;
  if (!ts.isCallExpression(node) || dottedName(node.expression) !== `${receiver}.${name}`) return false;
  return name === own || (shared.test(name) && summary.imports.some(({ specifier }) => specifier === from));
}

/** `trim` and `filter` on an object that is not known may be anyone's. */
function onUnknown(state: Evaluation, name: string, node: ts.Node): Value {
  const { methods, assigned } = state.program;
  if (state.probing || methods.has(name) || assigned.has(name) || !makesLocator(state, name, node)) state.fail(node);
  return external(`${LOCATORS.from}#${LOCATORS.receiver}.${name}()`);
}

export function callMethod(
  state: Evaluation,
  receiver: Value,
  key: Key | undefined,
  args: Arguments,
  node: ts.Node,
): Value {
  if (receiver.kind === 'union')
    return state.either(receiver.values, (each) =>
      isNullish(each) ? (state.mayThrow(node), UNDEFINED) : callMethod(state, each, key, args, node),
    );
  if (typeof key === 'string') {
    if (isPrimitive(receiver) && !isNullish(receiver)) return onPrimitive(state, key, args, node);
    if (receiver.kind === 'unknown') return onUnknown(state, key, node);
    if (receiver.kind === 'object' && !receiver.props.has(key)) {
      if (receiver.code && ['call', 'apply', 'bind'].includes(key) && !receiver.prototype)
        return onFunction(state, receiver, key, args, node);
      if (receiver.type === 'opaque') return onUnknown(state, key, node);
      if (receiver.type) return onBuiltIn(state, receiver, key, args, node);
    }
    if (receiver.kind === 'external' && key === 'bind' && !receiver.path.includes('#')) return state.opaque();
  }
  return state.invoke(read(state, receiver, key, node), receiver, args, node);
}
