// The built-in functions whose result is followed, such as `Object.assign` and `new Map`.
import type { ts } from '../compiler.cjs';
import type { Evaluation } from './evaluation.js';
import { convert, copyInto, itemOf, resolveWith } from './hidden-reads.js';
import { ANY_KEY, define, read, write } from './properties.js';
import type { Arguments, ObjectValue, Value } from './values.js';
import {
  argumentAt,
  constant,
  isNullish,
  isPrimitive,
  join,
  keyOf,
  optionsOf,
  PRIMITIVE,
  PROXY,
  UNDEFINED,
  UNKNOWN,
} from './values.js';

type Intrinsic = (state: Evaluation, args: Arguments, node: ts.Node) => Value;

function target(state: Evaluation, args: Arguments, node: ts.Node): ObjectValue {
  const [first] = args;
  return first?.kind === 'object' && !args.more ? first : state.fail(node);
}

/** The values of an object's own properties, read as a spread reads them. */
function valuesOf(state: Evaluation, object: Value, node: ts.Node): Value {
  const copy = state.object();
  copyInto(state, copy, object, node);
  return copy.prototype ? state.readMutable(copy.prototype as ObjectValue) : join(...copy.props.values(), copy.rest);
}

function collection(type: 'Map' | 'Set'): Intrinsic {
  return (state, args, node) => {
    const source = argumentAt(args, 0);
    if (isNullish(source)) return state.object({ type });
    const item = itemOf(state, source, node);
    if (type === 'Set') return state.object({ type, rest: item });
    return state.object({ type, rest: read(state, item.kind === 'constant' ? UNKNOWN : item, ANY_KEY, node) });
  };
}

const seal: Intrinsic = (state, args, node) => {
  for (const each of optionsOf(argumentAt(args, 0))) {
    if (each.kind === 'object') state.mayChange(each, node);
    else if (each.kind !== 'constant' && each.kind !== 'primitive') state.fail(node);
  }
  return argumentAt(args, 0);
};

const keys: Intrinsic = (state, args, node) => {
  const [object] = args;
  if (args.includes(PROXY)) state.fail(node);
  state.readMutable(object?.kind === 'object' ? object : { owner: undefined });
  return state.array(PRIMITIVE);
};

/** These throw on bad input, and code calls them to check it. On constants, we can see whether they would. */
function checked(attempt: (...texts: string[]) => unknown, give: (state: Evaluation) => Value): Intrinsic {
  return (state, args, node) => {
    const texts = args.map((each) => {
      if (each.kind === 'constant') return String(each.value);
      return each.kind === 'external' && each.path === 'import.meta.url' ? 'file:///' : state.fail(node);
    });
    try {
      attempt(...texts);
    } catch {
      state.fail(node);
    }
    return give(state);
  };
}

/** It is the same at every call, so it is no input to be checked. */
export function isFixed(state: Evaluation, value: Value): boolean {
  if (value.kind !== 'object') return value.kind === 'constant';
  const parts = [...value.props.values(), ...(value.items ?? (value.rest ? [value.rest] : []))];
  return value.owner === state && parts.every((part) => part.kind === 'constant');
}

const pattern: Intrinsic = (state, args, node) => {
  for (const argument of args) convert(state, argument, node);
  // At the top level, a pattern is built from the file's own constants. In a function it may be the input to check.
  if (state.local && !args.every((each) => isFixed(state, each))) state.fail(node);
  const [source = UNDEFINED, flags = isPrimitive(source) ? UNDEFINED : UNKNOWN] = args;
  return state.object({ type: 'RegExp', stateless: flags.kind === 'constant' && !/[gy]/.test(String(flags.value)) });
};

const array: Intrinsic = (state, args) =>
  args.length === 1 ? state.array(join(args[0], UNDEFINED)) : state.arrayOf(args);

export const INTRINSICS: Record<string, Intrinsic | undefined> = {
  Symbol: (state, args, node) => (convert(state, argumentAt(args, 0), node), constant(Symbol())),
  'Symbol.for': (state, [name = UNDEFINED], node) => {
    convert(state, name, node);
    return name.kind === 'constant' ? constant(Symbol.for(String(name.value))) : PRIMITIVE;
  },
  'Promise.resolve': (state, args, node) => {
    resolveWith(state, argumentAt(args, 0), node);
    return isOwnData(state, argumentAt(args, 0)) ? state.opaque() : UNKNOWN;
  },
  'Object.freeze': seal,
  'Object.seal': seal,
  'Object.preventExtensions': seal,
  'Object.keys': keys,
  'Object.getOwnPropertyNames': keys,
  'Object.getOwnPropertySymbols': keys,
  'Reflect.ownKeys': keys,
  'Object.values': (state, args, node) => state.array(valuesOf(state, argumentAt(args, 0), node)),
  'Object.entries': (state, args, node) =>
    state.array(state.arrayOf([PRIMITIVE, valuesOf(state, argumentAt(args, 0), node)])),
  'Object.fromEntries': (state, args, node) => (
    itemOf(state, argumentAt(args, 0), node),
    state.object({ rest: UNKNOWN })
  ),
  'Object.create': (state, args, node) => (args.length === 1 ? state.object({ prototype: args[0] }) : state.fail(node)),
  'Object.assign': (state, args, node) => {
    const object = target(state, args, node);
    const added = state.object();
    for (const source of args.slice(1)) copyInto(state, added, source, node);
    for (const [key, value] of added.props) write(state, object, key, value, node);
    if (added.rest) write(state, object, ANY_KEY, added.rest, node);
    if (added.prototype && state.mayChange(object, node)) object.prototype ??= added.prototype;
    return object;
  },
  'Object.defineProperty': (state: Evaluation, args, node) => {
    const object = target(state, args, node);
    convert(state, argumentAt(args, 1), node);
    const key = keyOf(argumentAt(args, 1));
    const descriptor = argumentAt(args, 2);
    if (descriptor.kind !== 'object' || descriptor.rest) state.fail(node);
    const [get, set] = [descriptor.props.get('get'), descriptor.props.get('set')];
    if ([get, set].some((each) => each && each.kind !== 'object') || ((get ?? set) && key === undefined))
      state.fail(node);
    const value: Value =
      (get ?? set)
        ? { kind: 'accessor', get: get as ObjectValue | undefined, set: set as ObjectValue | undefined }
        : read(state, descriptor, 'value', node);
    define(state, object, key, value, node);
    return object;
  },
  'Object.setPrototypeOf': (state, args, node) => {
    const object = target(state, args, node);
    if (state.mayChange(object, node)) object.prototype = state.branching > 0 ? UNKNOWN : argumentAt(args, 1);
    return object;
  },
  'Array.isArray': (_state, [value]) => {
    if (value?.kind === 'object' && value.type !== 'opaque' && !value.prototype)
      return constant(value.type === 'Array');
    return value?.kind === 'constant' ? constant(false) : PRIMITIVE;
  },
  'Array.of': (state, args) => state.arrayOf(args),
  'Array.from': (state, args, node) => {
    const [source = UNDEFINED, mapper] = args;
    read(state, source, 'length', node);
    const isPlain = source.kind === 'object' && !source.type && !source.prototype && !source.rest;
    const item = isPlain && [...source.props.keys()].join() === 'length' ? UNDEFINED : itemOf(state, source, node);
    return state.array(
      mapper ? state.fold(node, UNDEFINED, () => state.invoke(mapper, UNDEFINED, [item, PRIMITIVE], node)) : item,
    );
  },
  Array: array,
  'new Array': array,
  'new Object': (state, args, node) => (args.length === 0 ? state.object() : state.fail(node)),
  'new Map': collection('Map'),
  'new Set': collection('Set'),
  'new Date': (state, args, node) => (
    args.forEach((each) => convert(state, each, node)),
    state.object({ type: 'Date' })
  ),
  'new RegExp': pattern,
  RegExp: pattern,
  'new Proxy': () => PROXY,
  'new URL': checked(
    (url = '', base) => new URL(url, base),
    (state) => state.opaque(),
  ),
  'JSON.parse': checked(
    (text = '') => JSON.parse(text),
    () => UNKNOWN,
  ),
  'JSON.stringify': (state, args, node) => {
    if (args[1] && !isNullish(args[1])) state.fail(node);
    state.mayRun('serialize', node);
    copyInto(state, state.object(), join(UNKNOWN, argumentAt(args, 0)), node);
    return PRIMITIVE;
  },
};

/** A value that only this evaluation has, with no function in it that a write could run, as in `computed({ get, set })`. */
export function isOwnData(state: Evaluation, value: Value): boolean {
  if (value.kind !== 'object') return isPrimitive(value);
  const isCode = (inner: Value): boolean => inner.kind === 'accessor' || (inner.kind === 'object' && !!inner.code);
  return value.owner === state && value.type !== 'opaque' && ![value, ...value.props.values()].some(isCode);
}
