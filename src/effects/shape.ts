// What the types and the initializers in the code show of a value, with no type checker.

export type BuiltIn = 'primitive' | 'Array' | 'Set' | 'Map' | 'Date' | 'RegExp' | 'Function';

export interface Shape {
  /** Undefined for any other object. */
  readonly builtIn?: BuiltIn;
  /** The shape of a property, or of one of the parts below. Undefined when that is not shown. */
  get(key: string): Shape | undefined;
}

/** An item of a collection, or what any key of a table gives. */
export const ITEM = '[]';
/** What a call gives. */
export const RESULT = '()';
export const AWAITED = '[await]';
/** The first parameter of a function. */
export const INPUT = '[input]';

/** The shape of `null`, and of the items of `[]`: it agrees with any other. */
export const NOTHING: Shape = { get: () => NOTHING };
export const PRIMITIVE_SHAPE: Shape = {
  builtIn: 'primitive',
  get: (key) => (key === 'length' || key === ITEM ? PRIMITIVE_SHAPE : undefined),
};

export const holding = (part: string, shape: () => Shape | undefined, builtIn?: BuiltIn): Shape => ({
  builtIn,
  get: (key) => (key === part ? shape() : undefined),
});

export const collectionOf = (builtIn: BuiltIn, item: () => Shape | undefined): Shape => ({
  builtIn,
  get: (key) =>
    key === 'length' || key === 'size' ? PRIMITIVE_SHAPE : key === ITEM || /^\d+$/.test(key) ? item() : undefined,
});

export const tupleOf = (items: readonly (() => Shape | undefined)[]): Shape => ({
  builtIn: 'Array',
  get: (key) =>
    key === ITEM ? oneOf(items.map((item) => item())) : key === 'length' ? PRIMITIVE_SHAPE : items[Number(key)]?.(),
});

/** What holds of each. */
export function oneOf(options: readonly (Shape | undefined)[]): Shape | undefined {
  const shapes = options.filter((shape) => shape !== NOTHING);
  const [first] = shapes;
  if (shapes.length <= 1) return shapes.length === 0 ? NOTHING : first;
  if (shapes.some((shape) => !shape || shape.builtIn !== first?.builtIn)) return undefined;
  return { builtIn: first?.builtIn, get: (key) => oneOf(shapes.map((shape) => shape?.get(key))) };
}

/** What holds of any, as in an intersection or with a base type. */
export const allOf = (shapes: readonly (Shape | undefined)[]): Shape => ({
  builtIn: shapes.some((shape) => shape?.builtIn === 'primitive') ? 'primitive' : undefined,
  get: (key) => shapes.reduce<Shape | undefined>((found, shape) => found ?? shape?.get(key), undefined),
});

/** For what a variable or a field starts with. One that starts as `null` or `[]` may be given anything later. */
export function asSlot(shape: Shape | undefined): Shape | undefined {
  return shape && shape !== NOTHING ? { builtIn: shape.builtIn, get: (key) => asSlot(shape.get(key)) } : undefined;
}
