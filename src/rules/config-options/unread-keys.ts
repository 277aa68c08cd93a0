// The keys of nested settings that no path of reads reaches, whether the settings are code or JSON.
import type { ts } from '../../compiler.cjs';
import { groupBy } from '../../base/lists.js';
import type { Paths } from '../../syntax/keys-read.js';
import { keysReadAnywhere } from '../references/value-reads.js';
import type { Context } from '../rule.js';

export interface Key<Place> {
  readonly key: string;
  readonly place: Place;
  /** The keys of its value. */
  inner(): readonly Key<Place>[];
}

export const valuesRead = (node: ts.Node, context: Context): Paths =>
  keysReadAnywhere(node, context, { valuesOnly: true });

export function* unreadIn<Place>(
  keys: readonly Key<Place>[],
  paths: Paths,
  owner: string,
): Iterable<{ name: string; place: Place }> {
  // With no read at all, only its type is wanted. `hasOwnProperty` and the like see every key.
  if (paths.length === 0 || paths.some(([key]) => key === undefined || key in Object.prototype)) return;
  const byKey = groupBy(paths, ([key]) => key);
  for (const each of keys) {
    const name = owner ? `${owner}.${each.key}` : each.key;
    const deeper = byKey.get(each.key)?.map((path) => path.slice(1));
    if (deeper) yield* unreadIn(each.inner(), deeper, name);
    else yield { name, place: each.place };
  }
}
