import leven from 'leven';

/** ` Did you mean "x"?`, or nothing when no candidate is close. */
export function didYouMean(word: string, candidates: Iterable<string>, prefix = ''): string {
  const typed = word.toLowerCase();
  const [nearest] = [...candidates]
    .map((name) => {
      const known = name.toLowerCase();
      const related = Math.min(typed.length, known.length) > 3 && (known.includes(typed) || typed.includes(known));
      const edits = leven(typed, known);
      // `entry` is nearer to `entries` than to `includeEntryExports`, which only holds it.
      return { name, edits, distance: related || known.startsWith(typed.slice(0, 4)) ? Math.min(edits, 2) : edits };
    })
    .filter(({ distance }) => distance <= Math.max(2, Math.ceil(typed.length / 2)))
    .sort((a, b) => a.distance - b.distance || a.edits - b.edits);
  return nearest ? ` Did you mean "${prefix}${nearest.name}"?` : '';
}
