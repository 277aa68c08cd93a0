// The causes of a finding that the graph of code does not hold, such as a picture or the key of a message.
import { groupBy } from '../base/lists.js';
import type { Made } from './findings.js';

/** Each pair is a finding, and one whose edits took out a use of it. */
export function* formerUses(made: readonly Made[]): Iterable<{ by: Made; used: Made }> {
  const asking = made.filter(({ usedAt }) => usedAt !== undefined);
  if (asking.length === 0) return;
  const edits = made.flatMap((by) => by.edits.map((edit) => ({ ...edit, by })));
  const byFile = groupBy(edits, ({ path }) => path);
  for (const used of asking) {
    for (const { path, offset } of used.usedAt?.() ?? []) {
      const own = byFile.get(path) ?? [];
      const around = own.filter(({ start, end }) => start <= offset && offset < end);
      // A use in the code that stands for markup lies past the end of its file, and goes only with that.
      const removers = around.length > 0 ? around : own.filter(({ kind }) => kind === 'delete-file');
      const shortest = Math.min(...removers.map(({ start, end }) => end - start));
      for (const { start, end, by } of removers) if (end - start === shortest) yield { by, used };
    }
  }
}
