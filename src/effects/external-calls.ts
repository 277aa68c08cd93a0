// Calls of globals and of packages' exports, by the rows that say which are pure.
import type { ts } from '../compiler.cjs';
import type { PureCalls } from '../knowledge/library-calls.js';
import { INTRINSICS, isFixed, isOwnData } from './built-ins.js';
import type { Evaluation } from './evaluation.js';
import { convert, copyInto, itemOf } from './hidden-reads.js';
import { pureCallAt } from './pure-calls.js';
import type { Arguments, Value } from './values.js';
import {
  argumentAt,
  external,
  isPrimitive,
  optionsOf,
  PRIMITIVE,
  PROXY,
  UNDEFINED,
  UNKNOWN,
  unknownArguments,
} from './values.js';

/** These cannot throw, but for the conversion of an argument. */
const NEEDS_NO_INPUT = /^(new (Date|Map|Set|Array)|Date\.now|Math\.random|performance\.now)$/;
const CANNOT_THROW = /^(Math\.\w+|Boolean|Number|String|parseInt|parseFloat|isNaN|Array\.isArray|new Date)$/;

/** What a function does that takes its settings or its contents from an argument. */
function lookInto(state: Evaluation, argument: Value, reads: PureCalls['reads'], node: ts.Node): void {
  if (optionsOf(argument).every(isPrimitive)) return;
  convert(state, argument, node);
  // Objects inside it are read as well, and only a copy of what is not known allows for those.
  copyInto(state, state.object(), isFixed(state, argument) ? argument : UNKNOWN, node);
  for (const each of reads === 'items' ? optionsOf(argument) : []) {
    if (each.kind === 'object' && each.type === 'Iterator') itemOf(state, each, node);
    else if (!isPrimitive(each) && !isFixed(state, each) && !(each.kind === 'object' && each.type === 'Array'))
      state.mayRun('iterate', node);
  }
}

const mayBeFunction = (value: Value): boolean =>
  value.kind === 'external' || (value.kind === 'object' && (value.code !== undefined || value.type === 'Function'));

export function callExternal(state: Evaluation, path: string, args: Arguments, node: ts.Node): Value {
  const intrinsic = Object.hasOwn(INTRINSICS, path) ? INTRINSICS[path] : undefined;
  const isSafe = args.length === 0 && !args.more ? NEEDS_NO_INPUT.test(path) : CANNOT_THROW.test(path);
  if (!isSafe) state.mayThrow(node);
  if (intrinsic) return intrinsic(state, args, node);
  const { behaviour, callback = 0, reads, validates, subscribes } = pureCallAt(path) ?? {};
  if (!behaviour || args.includes(PROXY)) state.fail(node);
  if (validates && state.local && !args.every((each) => isFixed(state, each))) state.fail(node);
  if (subscribes && state.program.subscriptionMatters(state.subject)) state.fail(node);
  for (const argument of reads ? args : []) lookInto(state, argument, reads, node);
  // `randomBytes(8, done)` calls back.
  if (behaviour === 'clock' && args.length > 1) state.fail(node);
  if (behaviour === 'primitive' || behaviour === 'clock') {
    // `Object.hasOwn(object, key)` converts its key alone.
    const converted = /^(Boolean|Number\.is|Object\.is$)/.test(path)
      ? []
      : args.slice(/^(Object|Reflect)\./.test(path) ? 1 : 0);
    for (const argument of converted) convert(state, argument, node);
    return PRIMITIVE;
  }
  if (behaviour === 'context' && args.length > 0) state.fail(node);
  if (behaviour === 'asks' || behaviour === 'context') return state.readMutable({ owner: undefined });
  // zustand's `create<State>()(…)` takes its function in a second call.
  if (behaviour === 'builds' || (behaviour === 'calls' && args.length === 0)) return external(`${path}()`);
  if (behaviour === 'stores') return state.opaque();
  if (behaviour === 'finds') return UNKNOWN;
  if (behaviour === 'wraps') return isOwnData(state, argumentAt(args, 0)) ? state.opaque() : UNKNOWN;
  const called = args[callback];
  if (called && (behaviour === 'calls' || optionsOf(called).some(mayBeFunction)))
    state.invoke(called, UNDEFINED, unknownArguments(), node);
  return behaviour === 'pair' ? state.array(UNKNOWN) : UNKNOWN;
}
