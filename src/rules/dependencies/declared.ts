// The dependencies in the text of a package.json, and the text that goes with each.
import { jsonProperties } from '../../project/json.js';

type Range = readonly [number, number];

export interface Declared {
  readonly name: string;
  readonly version: string;
  readonly field: string;
  readonly range: Range;
  /** What lies between the braces of its field. */
  readonly within: Range;
}

/** Peer and optional dependencies are a promise to others, whatever the code imports. */
const FIELDS = new Set(['dependencies', 'devDependencies']);

export function declaredIn(text: string): Declared[] {
  return jsonProperties(text)
    .filter(({ name }) => FIELDS.has(name))
    .flatMap(({ name: field, value: list }) =>
      jsonProperties(list).map(({ name, range, value }) => ({
        name,
        version: String(value.value),
        field,
        range,
        within: [list.offset + 1, list.offset + list.length - 1],
      })),
    );
}

/** The text to delete for each of `removed`. The ranges do not overlap, and leave every other comma and space as it is. */
export function removalsOf(removed: readonly Declared[], all: readonly Declared[]): [Declared, Range][] {
  return removed.map((item) => {
    const list = all.filter(({ within }) => within[0] === item.within[0]);
    const index = list.indexOf(item);
    const [previous, next] = [list[index - 1], list[index + 1]];
    if (next && list.slice(index).some((other) => !removed.includes(other)))
      return [item, [item.range[0], next.range[0]]];
    // The last one that stays loses its comma.
    const emptied = list.every((other) => removed.includes(other));
    return [item, [previous?.range[1] ?? item.within[0], emptied && !next ? item.within[1] : item.range[1]]];
  });
}
