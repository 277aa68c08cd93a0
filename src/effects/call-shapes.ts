// The shape of what a call gives.
import { ts } from '../compiler.cjs';
import { CONTEXT_MAKERS, CONTEXT_READERS, MEMO_HOOKS, STATE_HOOKS } from '../knowledge/calls/special-calls.js';
import { calleeName } from '../syntax/constant-text.js';
import { libraryName, refersTo } from '../syntax/library-names.js';
import { isAccess, isJavaScript, unwrap } from '../syntax/nodes.js';
import { Meaning } from '../syntax/scopes.js';
import { GIVES_PRIMITIVE } from './method-calls.js';
import { pureCallAt } from './pure-calls.js';
import { asSlot, collectionOf, holding, ITEM, PRIMITIVE_SHAPE, RESULT, type Shape, tupleOf } from './shape.js';
import type { ShapeReader } from './type-shapes.js';

const KEEPS_ITEMS = new Set(['filter', 'slice', 'sort', 'reverse', 'toSorted', 'toReversed', 'splice']);
const GIVES_ITEM = new Set(['find', 'findLast', 'at', 'pop', 'shift', 'get']);
/** Calls and reads of the host that give a string or nothing. */
export const PRIMITIVE_GLOBALS =
  /^(JSON\.stringify|(window\.)?((local|session)Storage\.getItem|location\.\w+)|(process|import\.meta)\.env\.\w+)$/;

export function shapeOfCall(node: ts.CallExpression | ts.NewExpression, shapes: ShapeReader): Shape | undefined {
  const callee = unwrap(node.expression);
  const [[first], [type, second]] = [node.arguments ?? [], node.typeArguments ?? []];
  const global = globalName(callee);
  if (ts.isNewExpression(node)) {
    if (global === 'Array' || global === 'Set') return collectionOf(global, () => shapes.of(type));
    if (global === 'Map') return collectionOf(global, () => shapes.of(second));
    if (global === 'Date' || global === 'RegExp') return { builtIn: global, get: () => undefined };
    const declared = ts.isIdentifier(callee)
      ? shapes.declarationsOf(callee, Meaning.Value)?.find(ts.isClassLike)
      : undefined;
    return shapes.of(declared);
  }
  if (global === 'Object.keys') return collectionOf('Array', () => PRIMITIVE_SHAPE);
  if (global === 'Object.values' || global === 'Object.entries' || global === 'Array.from' || global === 'Array') {
    const value = () => asSlot(shapes.of(first)?.get(ITEM));
    if (global === 'Object.entries') return collectionOf('Array', () => tupleOf([() => PRIMITIVE_SHAPE, value]));
    return collectionOf(
      'Array',
      global === 'Object.values' ? value : () => (node.arguments.length === 1 ? shapes.itemOf(first) : undefined),
    );
  }
  const receiver = isAccess(callee) ? shapes.of(callee.expression) : undefined;
  if (receiver?.builtIn) return builtInResult(receiver, calleeName(node), first, shapes);
  const result = shapes.of(callee)?.get(RESULT);
  if (result) return result;
  const { from, name } = libraryName(callee) ?? {};
  const behaviour =
    name === undefined ? undefined : pureCallAt(from === undefined ? name : `${from}#${name}`)?.behaviour;
  if (behaviour === 'primitive' || PRIMITIVE_GLOBALS.test(global)) return PRIMITIVE_SHAPE;
  const start = () => (shapes.of(first)?.builtIn === 'Function' ? shapes.of(first)?.get(RESULT) : shapes.of(first));
  // In JavaScript, a state may be set to anything.
  if (refersTo(callee, STATE_HOOKS))
    return tupleOf([() => (type ? shapes.of(type) : isJavaScript(node.getSourceFile()) ? undefined : asSlot(start()))]);
  if (refersTo(callee, MEMO_HOOKS)) return type ? shapes.of(type) : start();
  if (refersTo(callee, CONTEXT_MAKERS)) return holding(ITEM, () => shapes.of(type));
  return refersTo(callee, CONTEXT_READERS) ? shapes.of(first)?.get(ITEM) : undefined;
}

function builtInResult(
  receiver: Shape,
  name: string,
  first: ts.Expression | undefined,
  shapes: ShapeReader,
): Shape | undefined {
  if (receiver.builtIn === 'primitive') {
    if (name === 'split' || name === 'match') return collectionOf('Array', () => PRIMITIVE_SHAPE);
    return name === 'matchAll' ? undefined : PRIMITIVE_SHAPE;
  }
  if (receiver.builtIn === 'Date' || (GIVES_PRIMITIVE.has(name) && name !== 'valueOf')) return PRIMITIVE_SHAPE;
  if (GIVES_ITEM.has(name)) return asSlot(receiver.get(ITEM));
  if (receiver.builtIn !== 'Array') return undefined;
  if (name === 'map') return collectionOf('Array', () => shapes.of(first)?.get(RESULT));
  if (name === 'flat' || name === 'flatMap' || name === 'concat') return collectionOf('Array', () => undefined);
  return KEEPS_ITEMS.has(name) ? receiver : undefined;
}

export function globalName(node: ts.Expression): string {
  const found = libraryName(node);
  return found && found.from === undefined ? found.name : '';
}
