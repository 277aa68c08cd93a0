import { firstFound, groupBy } from '../../base/lists.js';
import { stemOf } from '../../base/extensions.js';
import { lazy } from '../../base/memo.js';
import { nameOf } from '../../base/paths.js';

/** Finds what an unresolved import might name: the sources whose path ends most like it. */
export function createGuesser(sources: readonly string[]): (specifier: string) => readonly string[] {
  const byName = lazy(() => {
    const named = sources.flatMap((path) => {
      const stem = stemOf(path)
        .toLowerCase()
        .replace(/\.(?:ios|android|native|web)$/, '');
      const stems = new Set([stem, stem.replace(/\/index$/, ''), stem.replace(/\/src\/index$/, '')]);
      return [...stems].map((ending) => ({ path, ending }));
    });
    return groupBy(named, ({ ending }) => nameOf(ending));
  });

  return (specifier) => {
    const segments = stemOf(specifier.toLowerCase())
      .split('/')
      .filter((segment) => !/^\.*$/.test(segment));
    // The first segment may be an alias for a folder of the same name (`~shared`), or for any other.
    const [first = '', ...rest] = segments;
    const parts = [first.replace(/^[@~#$]+/, ''), ...rest].filter(Boolean);
    const candidates = byName().get(parts.at(-1) ?? '') ?? [];
    const tail = rest.length > 0 && !specifier.startsWith('.') ? rest : parts;
    const endings = tail.map((_, start) => `/${tail.slice(start).join('/')}`);
    return firstFound(endings, (wanted) => [
      ...new Set(candidates.filter(({ ending }) => ending.endsWith(wanted)).map(({ path }) => path)),
    ]);
  };
}
