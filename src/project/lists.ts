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

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
