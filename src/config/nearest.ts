import leven from 'leven';

/** ` Did you mean "x"?`, or nothing when no candidate is close. */
export function didYouMean(word: string, candidates: Iterable<string>, prefix = ''): string {
  const typed = word.toLowerCase();
  const [nearest] = [...candidates]
    .map((name) => {
      const known = name.toLowerCase();
      const related = Math.min(typed.length, known.length) > 3 && (known.includes(typed) || typed.includes(known));
      return { name, distance: Math.min(leven(typed, known), related ? 2 : Infinity) };
    })
    .filter(({ distance }) => distance <= Math.max(2, Math.ceil(typed.length / 2)))
    .sort((a, b) => a.distance - b.distance);
  return nearest ? ` Did you mean "${prefix}${nearest.name}"?` : '';
}
