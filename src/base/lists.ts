export function unique<Item>(items: Iterable<Item>): Item[] {
  return [...new Set(items)];
}

/** The first answer that is not empty. */
export function firstFound<Item, Found>(
  items: Iterable<Item>,
  find: (item: Item) => readonly Found[],
): readonly Found[] {
  for (const item of items) {
    const found = find(item);
    if (found.length > 0) return found;
  }
  return [];
}

export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** The groups are in the order of their first items. */
export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T, index: number) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  [...items].forEach((item, index) => append(groups, keyOf(item, index), item));
  return groups;
}

/** In a list whose items fail the test up to some point, and pass it from there on. The length if none passes. */
export function firstIndex<Item>(sorted: readonly Item[], passes: (item: Item) => boolean): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(sorted[middle] as Item)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Numbers texts in the order that they first come. */
export class Places extends Map<string, number> {
  placeOf(text: string): number {
    const known = this.get(text);
    if (known === undefined) this.set(text, this.size);
    return known ?? this.size - 1;
  }
}
