// Calls of globals and of packages' exports.
import type { ts } from '../compiler.cjs';
import { argumentAt, type Arguments, arrayOf, invoke, unknownArguments } from './invocation.js';
import { behaviourOf } from '../knowledge/library-calls.js';
import { ANY_KEY, convert, copyInto, define, itemOf, read, write } from './properties.js';
import type { Run } from './evaluation.js';
import { repeat } from './control-flow.js';
import {
  constant,
  foreign,
  isNullish,
  isPrimitive,
  isProxy,
  join,
  joinAll,
  keyOf,
  optionsOf,
  PRIMITIVE,
  PROXY,
  type Thing,
  UNDEFINED,
  UNKNOWN,
  type Value,
} from './values.js';

type Intrinsic = (run: Run, args: Arguments, node: ts.Node) => Value;

function target(run: Run, args: Arguments, node: ts.Node): Thing {
  const [first] = args;
  return first?.kind === 'thing' && !args.more ? first : run.fail(node);
}

/** The values of an object's own properties, read as a spread reads them. */
function valuesOf(run: Run, object: Value, node: ts.Node): Value {
  const copy = run.thing();
  copyInto(run, copy, object, node);
  return copy.prototype
    ? run.readState(copy.prototype as Thing)
    : joinAll([...copy.props.values(), ...(copy.rest ? [copy.rest] : [])]);
}

function collection(type: 'Map' | 'Set'): Intrinsic {
  return (run, args, node) => {
    const source = argumentAt(args, 0);
    if (isNullish(source)) return run.thing({ type });
    const item = itemOf(run, source, node);
    return run.thing({
      type,
      rest: type === 'Set' ? item : read(run, item.kind === 'constant' ? UNKNOWN : item, ANY_KEY, node),
    });
  };
}

const seal: Intrinsic = (run, args, node) => {
  for (const each of optionsOf(argumentAt(args, 0))) {
    if (each.kind === 'thing') run.mayChange(each, node);
    else if (each.kind !== 'constant' && each.kind !== 'primitive') run.fail(node);
  }
  return argumentAt(args, 0);
};

const keys: Intrinsic = (run, args, node) => {
  const [object] = args;
  if (args.some(isProxy)) run.fail(node);
  run.readState(object?.kind === 'thing' ? object : { owner: undefined });
  return run.array(PRIMITIVE);
};

/** These throw on bad input, and code calls them to check it. On constants, we can see whether they would. */
function checked(attempt: (...texts: string[]) => unknown, give: (run: Run) => Value): Intrinsic {
  return (run, args, node) => {
    const texts = args.map((each) =>
      each.kind === 'constant'
        ? String(each.value)
        : each.kind === 'foreign' && each.path === 'import.meta.url'
          ? 'file:///'
          : run.fail(node),
    );
    try {
      attempt(...texts);
    } catch {
      run.fail(node);
    }
    return give(run);
  };
}

const pattern: Intrinsic = (run, args, node) => {
  for (const argument of args) convert(run, argument, node);
  // At the top level, a pattern is built from the file's own constants. In a function it may be the input to check.
  if (run.probing || (run.local && args.some(({ kind }) => kind !== 'constant'))) run.fail(node);
  return run.thing({ type: 'RegExp' });
};

const array: Intrinsic = (run, args) => (args.length === 1 ? run.array(join(args[0], UNDEFINED)) : arrayOf(run, args));

const INTRINSICS: Record<string, Intrinsic | undefined> = {
  Symbol: () => constant(Symbol()),
  'Symbol.for': (_run, [name]) => (name?.kind === 'constant' ? constant(Symbol.for(String(name.value))) : PRIMITIVE),
  'Object.freeze': seal,
  'Object.seal': seal,
  'Object.preventExtensions': seal,
  'Object.keys': keys,
  'Object.getOwnPropertyNames': keys,
  'Object.getOwnPropertySymbols': keys,
  'Reflect.ownKeys': keys,
  'Object.values': (run, args, node) => run.array(valuesOf(run, argumentAt(args, 0), node)),
  'Object.entries': (run, args, node) => run.array(arrayOf(run, [PRIMITIVE, valuesOf(run, argumentAt(args, 0), node)])),
  'Object.fromEntries': (run, args, node) => (itemOf(run, argumentAt(args, 0), node), run.thing({ rest: UNKNOWN })),
  'Object.create': (run, args, node) => (args.length === 1 ? run.thing({ prototype: args[0] }) : run.fail(node)),
  'Object.assign': (run, args, node) => {
    const object = target(run, args, node);
    const added = run.thing();
    for (const source of args.slice(1)) copyInto(run, added, source, node);
    for (const [key, value] of added.props) write(run, object, key, value, node);
    if (added.rest) write(run, object, ANY_KEY, added.rest, node);
    if (added.prototype && run.mayChange(object, node)) object.prototype ??= added.prototype;
    return object;
  },
  'Object.defineProperty': (run: Run, args, node) => {
    const object = target(run, args, node);
    const key = keyOf(argumentAt(args, 1));
    const descriptor = argumentAt(args, 2);
    if (descriptor.kind !== 'thing' || descriptor.rest) run.fail(node);
    const [get, set] = [descriptor.props.get('get'), descriptor.props.get('set')];
    if ([get, set].some((each) => each && each.kind !== 'thing') || ((get ?? set) && key === undefined)) run.fail(node);
    const value: Value =
      (get ?? set)
        ? { kind: 'accessor', get: get as Thing | undefined, set: set as Thing | undefined }
        : read(run, descriptor, 'value', node);
    define(run, object, key, value, node);
    return object;
  },
  'Object.setPrototypeOf': (run, args, node) => {
    const object = target(run, args, node);
    if (run.mayChange(object, node)) object.prototype = run.branching > 0 ? UNKNOWN : argumentAt(args, 1);
    return object;
  },
  'Array.isArray': (_run, [value]) =>
    value?.kind === 'thing' && value.type !== 'opaque' && !value.prototype
      ? constant(value.type === 'Array')
      : value?.kind === 'constant'
        ? constant(false)
        : PRIMITIVE,
  'Array.of': (run, args) => arrayOf(run, args),
  'Array.from': (run, args, node) => {
    const [source = UNDEFINED, mapper] = args;
    const counted =
      source.kind === 'thing' &&
      !source.type &&
      !source.prototype &&
      !source.rest &&
      [...source.props.keys()].join() === 'length';
    const item = counted ? UNDEFINED : itemOf(run, source, node);
    const result = run.cell(mapper ? UNDEFINED : item);
    if (mapper)
      repeat(
        run,
        node,
        () =>
          void (result.value = run.widen(
            result,
            result.value,
            invoke(run, mapper, UNDEFINED, [item, PRIMITIVE], node),
          )),
      );
    return run.array(result.value);
  },
  Array: array,
  'new Array': array,
  'new Object': (run, args, node) => (args.length === 0 ? run.thing() : run.fail(node)),
  'new Map': collection('Map'),
  'new Set': collection('Set'),
  'new Date': (run, args, node) => (args.forEach((each) => convert(run, each, node)), run.thing({ type: 'Date' })),
  'new RegExp': pattern,
  RegExp: pattern,
  'new Proxy': () => PROXY,
  'new URL': checked(
    (url = '', base) => new URL(url, base),
    (run) => run.opaque(),
  ),
  'JSON.parse': checked(
    (text = '') => JSON.parse(text),
    () => UNKNOWN,
  ),
  'JSON.stringify': (run, args, node) => {
    if (run.probing || (args[1] && !isNullish(args[1])) || !run.world.isQuiet('toJSON')) run.fail(node);
    copyInto(run, run.thing(), join(UNKNOWN, argumentAt(args, 0)), node);
    return PRIMITIVE;
  },
};

/** Nothing else has it, and it brings no code with it, as `{ get, set }` does. */
function isOwnData(run: Run, value: Value): boolean {
  if (value.kind !== 'thing') return isPrimitive(value);
  const isCode = (inner: Value): boolean => inner.kind === 'accessor' || (inner.kind === 'thing' && !!inner.code);
  return value.owner === run && value.type !== 'opaque' && ![value, ...value.props.values()].some(isCode);
}

export function callForeign(run: Run, path: string, args: Arguments, node: ts.Node): Value {
  const intrinsic = Object.hasOwn(INTRINSICS, path) ? INTRINSICS[path] : undefined;
  if (intrinsic) return intrinsic(run, args, node);
  const behaviour = behaviourOf(path);
  if (!behaviour || run.probing || args.some(isProxy)) run.fail(node);
  if (behaviour === 'checked' && run.local && args.some(({ kind }) => kind !== 'constant')) run.fail(node);
  // `randomBytes(8, done)` calls back.
  if (behaviour === 'clock' && args.length > 1) run.fail(node);
  if (behaviour === 'primitive' || behaviour === 'checked' || behaviour === 'clock') {
    if (!/^(Boolean|Object\.|Reflect\.|Number\.is)/.test(path))
      for (const argument of args) convert(run, argument, node);
    return PRIMITIVE;
  }
  if (behaviour === 'context' && args.length > 0) run.fail(node);
  if (behaviour === 'asks' || behaviour === 'context') return run.readState({ owner: undefined });
  // zustand's `create<State>()(…)` takes its function in a second call.
  if (behaviour === 'chain' || (behaviour === 'calls' && args.length === 0)) return foreign(`${path}()`);
  if (behaviour === 'stores') return run.opaque();
  if (behaviour === 'finds') return UNKNOWN;
  if (behaviour === 'wraps') return isOwnData(run, argumentAt(args, 0)) ? run.opaque() : UNKNOWN;
  // `useReducer(reducer, seed, init)` calls only its last argument.
  const called = path.endsWith('useReducer') ? args[2] : args[0];
  const inline = called?.kind === 'thing' && called.code !== undefined;
  if (called && (inline || called.kind === 'foreign' || behaviour === 'calls'))
    invoke(run, called, UNDEFINED, unknownArguments(), node);
  return behaviour === 'pair' ? run.array(UNKNOWN) : UNKNOWN;
}
