// Method calls: the project's own, and those of strings, arrays, collections and functions.
import { ts } from '../compiler.cjs';
import { LOCATORS } from '../knowledge/calls/special-calls.js';
import { dottedName } from '../syntax/nodes.js';
import type { Evaluation } from './evaluation.js';
import { ANY_KEY, contentOf, convert, define, itemOf, read } from './properties.js';
import type { Arguments, Key, ObjectValue, Value } from './values.js';
import {
  argumentAt,
  external,
  isNullish,
  isPrimitive,
  join,
  PRIMITIVE,
  UNDEFINED,
  UNKNOWN,
  unknownArguments,
} from './values.js';

const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));
/** Methods of built-ins that change nothing, and give a primitive. */
const GIVES_PRIMITIVE = words(
  'includes indexOf lastIndexOf join has test toString toFixed toPrecision toISOString toDateString toLocaleString toLocaleDateString toLocaleTimeString getTime getFullYear getMonth getDate getDay getHours getMinutes getSeconds hasOwnProperty valueOf',
);
/** Methods that call a function on each item, and change nothing themselves. */
const VISITS_ITEMS = words(
  'map flatMap filter find findLast findIndex findLastIndex some every forEach reduce reduceRight toSorted',
);
const COPIES_ITEMS = words('slice concat flat toReversed keys values entries');
const CHANGES_ITEMS = words('push unshift add set fill splice pop shift delete clear reverse sort');
/** Names that only strings, numbers, dates and arrays have in practice, so that the receiver need not be known. */
const ONLY_BUILT_IN = words(
  'trimStart trimEnd trim toLowerCase toUpperCase startsWith endsWith includes indexOf lastIndexOf charAt charCodeAt substring padStart padEnd localeCompare toFixed toISOString toLocaleString toLocaleDateString toLocaleTimeString getTime getFullYear getMonth getDay split slice',
);

const isFunction = (value: Value | undefined): boolean => value?.kind === 'object' && value.code !== undefined;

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

function onPrimitive(state: Evaluation, name: string, args: Arguments, node: ts.Node): Value {
  if (state.probing) state.fail(node);
  for (const argument of args) {
    if (isFunction(argument) || (argument.kind === 'unknown' && name.startsWith('replace') && argument === args[1])) {
      state.repeat(node, () => state.invoke(argument, UNDEFINED, unknownArguments(PRIMITIVE), node));
    } else if (argument.kind !== 'object' || argument.type !== 'RegExp') convert(state, argument, node);
  }
  if (!(name in String.prototype || name in Number.prototype)) state.fail(node);
  return name === 'split' ? state.array(PRIMITIVE) : name.startsWith('match') ? UNKNOWN : PRIMITIVE;
}

function onBuiltIn(state: Evaluation, receiver: ObjectValue, name: string, args: Arguments, node: ts.Node): Value {
  const item = (): Value => contentOf(state, receiver);
  // A pattern with the flag `g` remembers where it stopped.
  if (receiver.type === 'RegExp' && (name === 'test' || name === 'exec'))
    return state.mayChange(receiver, node) && name === 'test' ? PRIMITIVE : UNKNOWN;
  if (GIVES_PRIMITIVE.has(name)) {
    const content = item();
    if (name === 'join' || name.startsWith('to')) convert(state, content, node);
    return PRIMITIVE;
  }
  if (VISITS_ITEMS.has(name)) return visitItems(state, receiver, name, args, node);
  if (name === 'at' || name === 'get') return join(item(), UNDEFINED);
  if (COPIES_ITEMS.has(name)) {
    if (name === 'keys' || name === 'entries' || name === 'values')
      return state.array(join(item(), name === 'entries' ? UNKNOWN : PRIMITIVE));
    return state.array(name === 'flat' || name === 'concat' ? join(item(), UNKNOWN) : item());
  }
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

/** The receiver is not known, but no class of the project has this method, and only built-ins use its name this way. */
function onUnknown(state: Evaluation, name: string, args: Arguments, node: ts.Node): Value {
  if (state.probing || state.program.methods.has(name) || state.program.assigned.has(name)) state.fail(node);
  if (makesLocator(state, name, node)) return external(`${LOCATORS.from}#${LOCATORS.receiver}.${name}()`);
  state.reads = true;
  const [first] = ts.isCallExpression(node) ? node.arguments : [];
  const inline = first !== undefined && (ts.isFunctionLike(first) || dottedName(first) === 'Boolean');
  if (VISITS_ITEMS.has(name) && name !== 'forEach' && inline)
    return visitItems(state, state.object({ type: 'opaque', rest: UNKNOWN, owner: undefined }), name, args, node);
  if (!ONLY_BUILT_IN.has(name) || args.some(isFunction)) state.fail(node);
  return name === 'slice' ? UNKNOWN : name === 'split' ? state.array(PRIMITIVE) : PRIMITIVE;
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
      isNullish(each) ? UNDEFINED : callMethod(state, each, key, args, node),
    );
  if (typeof key === 'string') {
    if (isPrimitive(receiver) && !isNullish(receiver)) return onPrimitive(state, key, args, node);
    if (receiver.kind === 'unknown') return onUnknown(state, key, args, node);
    if (receiver.kind === 'object' && !receiver.props.has(key)) {
      if (receiver.code && ['call', 'apply', 'bind'].includes(key) && !receiver.prototype)
        return onFunction(state, receiver, key, args, node);
      if (receiver.type === 'opaque') return onUnknown(state, key, args, node);
      if (receiver.type) return onBuiltIn(state, receiver, key, args, node);
    }
    if (receiver.kind === 'external' && key === 'bind' && !receiver.path.includes('#')) return state.opaque();
  }
  return state.invoke(read(state, receiver, key, node), receiver, args, node);
}
