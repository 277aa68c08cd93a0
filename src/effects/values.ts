// What the interpreter knows about a value, without running anything.
import type { ts } from '../compiler.cjs';
import type { Declaration, Summary } from '../facts/summary.js';
import type { Source } from '../project/model.js';

export interface Module {
  readonly source: Source;
  readonly summary: Summary;
}

export type Key = string | symbol;
type Primitive = string | number | boolean | bigint | symbol | null | undefined;

/** One evaluation: of a declaration, a statement or an expression. It may change only what it made. */
export interface Owner {
  readonly summary: Summary;
}

/** Something that can change: an object or a variable. */
export interface Owned {
  readonly owner: Owner | undefined;
  /** In the order of making, so that a loop can tell what outlives one turn of it. */
  readonly serial: number;
}

export interface Variable extends Owned {
  value: Value;
}

export interface Frame {
  self: Value;
  readonly args: Arguments;
  /** The class whose constructor or method this is. */
  readonly inClass?: ObjectValue;
  /** Runs once the parameters are bound. */
  readonly begin?: (scope: Scope) => void;
  /** In the constructor of a derived class: what `super(…)` does. */
  readonly callSuper?: (args: readonly Value[], scope: Scope) => void;
  result?: Value;
  /** How many `break` and `continue` statements have been reached. */
  jumps: number;
}

export interface Scope {
  readonly parent: Scope | undefined;
  readonly summary: Summary;
  readonly variables: Map<Declaration, Variable>;
  readonly frame: Frame;
  /** Where `this` and `arguments` come from, which an arrow function does not change. */
  readonly receiver: Frame;
}

/** An object, array, function or class. */
export interface ObjectValue extends Owned {
  readonly kind: 'object';
  readonly props: Map<Key, Value>;
  /** Its items, and what was stored under keys that are not known. */
  rest?: Value;
  prototype?: Value;
  /** `Array`, `Map`, `Iterator`, … for a built-in; `opaque` for one whose properties are not known. */
  type?: string;
  /** A regular expression without the flags `g` and `y`, which a match leaves as it was. */
  readonly stateless?: boolean;
  /** An array's items by position, until it is changed. */
  items?: readonly Value[];
  readonly code?: ts.FunctionLikeDeclaration | ts.ClassLikeDeclaration;
  readonly scope?: Scope;
  readonly inClass?: ObjectValue;
}

export type Value =
  | { readonly kind: 'constant'; readonly value: Primitive }
  /** Anything done to a `proxy` runs its handler. What may be one counts as one. */
  | { readonly kind: 'primitive' | 'unknown' | 'proxy' }
  /** A global or a package's export, by its path: `Object.keys`, `react#memo`, `zod#object().strict`. `()` is a call. */
  | { readonly kind: 'external'; readonly path: string }
  | { readonly kind: 'module'; readonly module: Module }
  | { readonly kind: 'accessor'; readonly get?: ObjectValue; readonly set?: ObjectValue }
  | { readonly kind: 'union'; readonly values: readonly Value[] }
  | ObjectValue;

export const UNKNOWN: Value = { kind: 'unknown' };
export const PRIMITIVE: Value = { kind: 'primitive' };
export const PROXY: Value = { kind: 'proxy' };
export const UNDEFINED: Value = { kind: 'constant', value: undefined };
const WIDEST_UNION = 5;

export const constant = (value: Primitive): Value => ({ kind: 'constant', value });
export const external = (path: string): Value => ({ kind: 'external', path });
export const optionsOf = (value: Value): readonly Value[] => (value.kind === 'union' ? value.values : [value]);
export const isPrimitive = (value: Value): boolean => value.kind === 'constant' || value.kind === 'primitive';
export const isNullish = (value: Value): boolean =>
  value.kind === 'constant' && (value.value ?? undefined) === undefined;

function covers(wide: Value, narrow: Value): boolean {
  if (wide === narrow || (wide.kind === 'primitive' && isPrimitive(narrow))) return true;
  if (wide.kind === 'constant' && narrow.kind === 'constant') return Object.is(wide.value, narrow.value);
  return wide.kind === 'external' && narrow.kind === 'external' && wide.path === narrow.path;
}

function joinTwo(known: Value, added: Value): Value {
  if (known === PROXY || added === PROXY) return PROXY;
  if (known.kind === 'unknown' || added.kind === 'unknown') return UNKNOWN;
  const old = optionsOf(known);
  const fresh = optionsOf(added).filter((value) => !old.some((other) => covers(other, value)));
  if (fresh.length === 0) return known;
  let values = [...old, ...fresh];
  const countable = (value: Value): boolean => isPrimitive(value) && !isNullish(value);
  if (values.filter(countable).length > 1) values = [PRIMITIVE, ...values.filter((value) => !countable(value))];
  if (values.length > WIDEST_UNION) return UNKNOWN;
  return values.length === 1 && values[0] ? values[0] : { kind: 'union', values };
}

/** A value that may be any of them. It is the first itself when the others bring nothing new. */
export function join(...values: (Value | undefined)[]): Value {
  return (
    values.reduce((known, added) => (known && added ? joinTwo(known, added) : (known ?? added)), undefined) ?? UNDEFINED
  );
}

/** Undefined when it could go either way. */
export function truthOf(value: Value): boolean | undefined {
  if (value.kind === 'constant') return Boolean(value.value);
  if (value.kind === 'object') return value.type === 'opaque' ? undefined : true;
  if (value.kind !== 'union') return undefined;
  const [first, ...others] = value.values.map(truthOf);
  return others.every((truth) => truth === first) ? first : undefined;
}

export function keyOf(value: Value): Key | undefined {
  if (value.kind !== 'constant') return undefined;
  return typeof value.value === 'symbol' ? value.value : String(value.value);
}

export interface Arguments extends ReadonlyArray<Value> {
  /** Any of the further arguments, which came from a spread and so cannot be counted. */
  readonly more?: Value;
}

export const argumentAt = (args: Arguments, index: number): Value =>
  args[index] ?? (args.more ? join(args.more, UNDEFINED) : UNDEFINED);

export const unknownArguments = (more: Value = UNKNOWN): Arguments => Object.assign([], { more });

export function variableOf(declaration: Declaration, scope: Scope | undefined): Variable | undefined {
  return scope && (scope.variables.get(declaration) ?? variableOf(declaration, scope.parent));
}
