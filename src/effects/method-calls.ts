// Method calls: the project's own, and those of strings, arrays, collections and functions.
import { ts } from '../compiler.cjs';
import { dottedName } from '../syntax/nodes.js';
import { argumentAt, type Arguments, invoke, unknownArguments } from './invocation.js';
import {
  CHANGES_ITEMS,
  COPIES_ITEMS,
  GIVES_ITEM,
  GIVES_PRIMITIVE,
  ONLY_BUILT_IN,
  VISITS_ITEMS,
} from '../knowledge/library-calls.js';
import { ANY_KEY, convert, define, itemOf, read } from './properties.js';
import type { Run } from './evaluation.js';
import { repeat } from './control-flow.js';
import {
  foreign,
  isNullish,
  isPrimitive,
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

const isFunction = (value: Value | undefined): boolean => value?.kind === 'thing' && value.code !== undefined;

function visitItems(run: Run, receiver: Value, item: Value, name: string, args: Arguments, node: ts.Node): Value {
  const [callback, seed] = args;
  const total = run.cell(name.startsWith('reduce') ? (seed ?? item) : UNDEFINED);
  repeat(run, node, () => {
    const passed = name.startsWith('reduce')
      ? [total.value, item, PRIMITIVE, receiver]
      : [
          item,
          /sort/i.test(name)
            ? item
            : join(
                PRIMITIVE,
                name === 'forEach' && receiver.kind === 'thing' && receiver.type !== 'Array' ? item : PRIMITIVE,
              ),
          receiver,
        ];
    if (callback)
      total.value = run.widen(
        total,
        total.value,
        invoke(run, callback, name.startsWith('reduce') ? UNDEFINED : (seed ?? UNDEFINED), passed, node),
      );
    else convert(run, item, node);
  });
  if (name.startsWith('reduce')) return total.value;
  if (name === 'map') return run.array(total.value);
  if (name === 'flatMap') return run.array(UNKNOWN);
  if (name === 'filter' || name === 'toSorted') return run.array(item);
  return name === 'find' || name === 'findLast' ? join(item, UNDEFINED) : PRIMITIVE;
}

function onPrimitive(run: Run, name: string, args: Arguments, node: ts.Node): Value {
  if (run.probing) run.fail(node);
  for (const argument of args) {
    if (isFunction(argument) || (argument.kind === 'unknown' && name.startsWith('replace') && argument === args[1])) {
      repeat(run, node, () => invoke(run, argument, UNDEFINED, unknownArguments(PRIMITIVE), node));
    } else if (argument.kind !== 'thing' || argument.type !== 'RegExp') convert(run, argument, node);
  }
  if (!(name in String.prototype || name in Number.prototype)) run.fail(node);
  return name === 'split' ? run.array(PRIMITIVE) : name.startsWith('match') ? UNKNOWN : PRIMITIVE;
}

function onBuiltIn(run: Run, receiver: Thing, name: string, args: Arguments, node: ts.Node): Value {
  const item = (): Value => (receiver.owner === run ? (receiver.rest ?? UNDEFINED) : run.readState(receiver));
  // A pattern with the flag `g` remembers where it stopped.
  if (receiver.type === 'RegExp' && (name === 'test' || name === 'exec'))
    return run.mayChange(receiver, node) && name === 'test' ? PRIMITIVE : UNKNOWN;
  if (GIVES_PRIMITIVE.has(name)) {
    const content = item();
    if (name === 'join' || name.startsWith('to')) convert(run, content, node);
    return PRIMITIVE;
  }
  if (VISITS_ITEMS.has(name)) return visitItems(run, receiver, item(), name, args, node);
  if (GIVES_ITEM.has(name)) return join(item(), UNDEFINED);
  if (COPIES_ITEMS.has(name)) {
    if (name === 'keys' || name === 'entries' || name === 'values')
      return run.array(join(item(), name === 'entries' ? UNKNOWN : PRIMITIVE));
    return run.array(name === 'flat' || name === 'concat' ? join(item(), UNKNOWN) : item());
  }
  if (!CHANGES_ITEMS.has(name)) run.fail(node);
  if (name === 'sort') visitItems(run, receiver, item(), name, args, node);
  define(run, receiver, ANY_KEY, joinAll([...(name === 'sort' ? [] : args), ...(args.more ? [args.more] : [])]), node);
  if (name === 'pop' || name === 'shift') return join(item(), UNDEFINED);
  return name === 'splice'
    ? run.array(item())
    : ['push', 'unshift', 'delete', 'clear'].includes(name)
      ? PRIMITIVE
      : receiver;
}

function onFunction(run: Run, callee: Value, name: string, args: Arguments, node: ts.Node): Value {
  const self = argumentAt(args, 0);
  if (name === 'bind') return run.opaque();
  if (name === 'call') return invoke(run, callee, self, Object.assign(args.slice(1), { more: args.more }), node);
  const list = args[1];
  const exact = list?.kind === 'thing' && list.owner === run ? list.items : undefined;
  return invoke(run, callee, self, list ? (exact ?? unknownArguments(itemOf(run, list, node))) : [], node);
}

/** Playwright looks for nothing until a locator is used. Testing Library's `getByText` throws, and so is a check. */
function makesLocator({ summary }: Run, name: string, node: ts.Node): boolean {
  const isOnPage = ts.isCallExpression(node) && /^page\.(locator|getBy\w+)$/.test(dottedName(node.expression) ?? '');
  return isOnPage && (name === 'locator' || summary.imports.some(({ specifier }) => specifier === '@playwright/test'));
}

/** The receiver is not known, but no class of the project has this method, and only built-ins use its name this way. */
function onUnknown(run: Run, name: string, args: Arguments, node: ts.Node): Value {
  if (run.probing || run.world.methods.has(name) || run.world.assigned.has(name)) run.fail(node);
  if (makesLocator(run, name, node)) return foreign('playwright#locator()');
  run.reads = true;
  const inline =
    ts.isCallExpression(node) &&
    node.arguments[0] !== undefined &&
    (ts.isFunctionLike(node.arguments[0]) || node.arguments[0].getText() === 'Boolean');
  if (VISITS_ITEMS.has(name) && name !== 'forEach' && inline)
    return visitItems(run, UNKNOWN, UNKNOWN, name, args, node);
  if (!ONLY_BUILT_IN.has(name) || args.some(isFunction)) run.fail(node);
  return name === 'slice' ? UNKNOWN : name === 'split' ? run.array(PRIMITIVE) : PRIMITIVE;
}

export function callMethod(run: Run, receiver: Value, key: Key | undefined, args: Arguments, node: ts.Node): Value {
  if (receiver.kind === 'union') {
    run.branching++;
    const results = optionsOf(receiver).map((each) =>
      isNullish(each) ? UNDEFINED : callMethod(run, each, key, args, node),
    );
    run.branching--;
    return joinAll(results);
  }
  if (typeof key === 'string') {
    if (isPrimitive(receiver) && !isNullish(receiver)) return onPrimitive(run, key, args, node);
    if (receiver.kind === 'unknown') return onUnknown(run, key, args, node);
    if (receiver.kind === 'thing' && !receiver.props.has(key)) {
      if (receiver.code && ['call', 'apply', 'bind'].includes(key) && !receiver.prototype)
        return onFunction(run, receiver, key, args, node);
      if (receiver.type === 'opaque') return onUnknown(run, key, args, node);
      if (receiver.type) return onBuiltIn(run, receiver, key, args, node);
    }
    if (receiver.kind === 'foreign' && key === 'bind' && !receiver.path.includes('#')) return run.opaque();
  }
  return invoke(run, read(run, receiver, key, node), receiver, args, node);
}
