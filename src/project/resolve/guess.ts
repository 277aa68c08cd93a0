// What an import that does not resolve might name: the sources whose path ends most like it.
import { firstFound, groupBy, unique } from '../../base/lists.js';
import { stemOf } from '../../base/extensions.js';
import { lazy } from '../../base/memo.js';
import { ancestors, isWithin, nameOf, parentOf, relativePath, resolvePath } from '../../base/paths.js';
import type { Package } from '../model.js';
import { withoutPlatform } from '../../knowledge/platforms.js';

interface Importer {
  readonly folder: string;
  readonly package: Package;
}

export function createGuesser(sources: readonly string[]): (specifier: string, from: Importer) => readonly string[] {
  const byName = lazy(() => {
    const named = sources.flatMap((path) => {
      const stem = withoutPlatform(stemOf(path).toLowerCase());
      const stems = new Set([stem, stem.replace(/\/index$/, ''), stem.replace(/\/src\/index$/, '')]);
      return [...stems].map((ending) => ({ path, ending }));
    });
    return groupBy(named, ({ ending }) => nameOf(ending));
  });
  const folders = lazy(() => new Set(unique(sources.map(parentOf)).flatMap((folder) => ancestors(folder))));

  /** Those that end in the most of these segments, and in no fewer than `least`. */
  function endingIn(segments: readonly string[], least: number, fits: (path: string) => boolean = () => true) {
    const candidates = (byName().get(segments.at(-1) ?? '') ?? []).filter(({ path }) => fits(path));
    const endings = segments.map((_, start) => `/${segments.slice(start).join('/')}`);
    return firstFound(endings.slice(0, segments.length - least + 1), (wanted) =>
      unique(candidates.filter(({ ending }) => ending.endsWith(wanted)).map(({ path }) => path)),
    );
  }

  /** A build may copy or compile a source to that place, or the importer to the source's. */
  function fromRelative(specifier: string, segments: readonly string[], { folder, package: owner }: Importer) {
    const target = resolvePath(folder, specifier);
    const isInside = isWithin(owner.folder, target);
    // `../compiled/server` may be src/server.ts. `./generated/types`, among sources, is not some other types.ts.
    const top = ancestors(parentOf(target), owner.folder).at(-2);
    const liesAmongSources = isInside && top !== undefined && folders().has(top);
    const least = liesAmongSources ? Math.min(2, segments.length) : 1;
    // Every folder has an index, so the name alone can only mean that of a folder at the top.
    const fits = (path: string) =>
      segments.at(-1) !== 'index' ||
      nameOf(parentOf(path)).toLowerCase() === segments.at(-2) ||
      relativePath(owner.folder, path).split('/').length <= 2;
    return endingIn(segments, least, fits);
  }

  return (specifier, from) => {
    const segments = stemOf(specifier.toLowerCase())
      .split('/')
      .filter((segment) => !/^\.*$/.test(segment));
    if (/^\.\.?\//.test(specifier)) return fromRelative(specifier, segments, from);
    // The first segment may be an alias for a folder of the same name (`~shared`), or for any other.
    const [first = '', ...rest] = segments;
    return endingIn(rest.length > 0 ? rest : [first.replace(/^[@~#$]+/, '')], 1);
  };
}
