// The calls that a bundler replaces with imports.
import { firstFound, unique } from '../../base/lists.js';
import { expressionOf } from '../../base/regexps.js';
import type { Load, LoadSite, Source } from '../model.js';
import { ancestors, isAbsolute, parentOf, relativePath, resolvePath } from '../../base/paths.js';
import { aliasFolders } from './alias-folders.js';
import type { Layout } from '../layout.js';
import { HOLE } from '../../syntax/constant-text.js';

/** The absolute forms of a path that may be relative, start at the site's root, or start with an alias. */
function placesOf(from: Source, written: string, layout: Layout): { base: string; rest: string }[] {
  const folder = parentOf(from.path);
  if (written.startsWith('.')) return [{ base: folder, rest: written }];
  if (written.startsWith('*')) return [{ base: from.package.folder, rest: written }];
  if (isAbsolute(written)) return ancestors(folder, from.package.folder).map((base) => ({ base, rest: `.${written}` }));
  return aliasFolders(from, written, layout);
}

/** `import.meta.glob(['./pages/*.ts', '!./pages/draft.ts'])` */
export function bundlerGlob(from: Source, texts: readonly string[], start: string, layout: Layout): Load | undefined {
  const globs = texts.map((glob) => glob.replaceAll(HOLE, '*'));
  const matched = (glob: string) =>
    firstFound(placesOf(from, glob.startsWith('.') ? start + glob : glob, layout), ({ base, rest }) =>
      layout.find.glob(rest, base),
    );
  const excluded = new Set(globs.filter((glob) => glob.startsWith('!')).flatMap((glob) => matched(glob.slice(1))));
  const paths = unique(globs.filter((glob) => !glob.startsWith('!')).flatMap(matched)).filter(
    (path) => !excluded.has(path),
  );
  return paths.length > 0 ? { paths, reason: { kind: 'glob-import', file: layout.relative(from.path) } } : undefined;
}

/** `require.context('./icons', false, /\.tsx$/)` */
export function bundlerContext(from: Source, site: LoadSite & { kind: 'context' }, layout: Layout): Load | undefined {
  const expression = site.filter === undefined ? undefined : expressionOf(site.filter);
  const paths = site.texts
    .flatMap((written) => placesOf(from, `${written.replace(/\0.*/s, '') || '.'}/`, layout))
    .map(({ base, rest }) => resolvePath(base, rest))
    .flatMap((folder) =>
      layout.find.beneath(folder).filter((path) => {
        // webpack tries the filter on each way to request a file, with its extension and without.
        const request = `./${relativePath(folder, path)}`;
        const requests = [request, request.replace(/\.\w+$/, ''), request.replace(/\/index\.\w+$/, '')];
        return (site.deep || parentOf(path) === folder) && requests.some((text) => expression?.test(text) ?? true);
      }),
    );
  return paths.length > 0
    ? { paths, reason: { kind: 'required-context', file: layout.relative(from.path) } }
    : undefined;
}
