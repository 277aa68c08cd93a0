// What `import(expression)` and `require(expression)` could reach.
import { firstFound, unique } from '../../base/lists.js';
import { isDeclaration } from '../../base/extensions.js';
import { memo } from '../../base/memo.js';
import type { Load, Package, Root, Source } from '../model.js';
import { child, isAbsolute, isWithin, parentOf } from '../../base/paths.js';
import { aliasFolders } from './alias-folders.js';
import { inAnyFolder } from './named.js';
import type { Layout } from '../layout.js';
import { HOLE } from '../../syntax/constant-text.js';

const NOT_OWN_CODE = /generated|vendored|fixture|served|build-output|template/;

export function createComputedImports(
  layout: Layout,
  roots: readonly Root[],
): (from: Source, known: readonly string[], unknown: boolean) => Load | undefined {
  const { find } = layout;
  const rooted = new Set(roots.map(({ path }) => path));
  const tests = new Set(roots.filter(({ test }) => test).map(({ path }) => path));
  // With nothing known of the specifier, a file that nothing else loads is the likely target.
  const unclaimed = memo((owner: Package) =>
    find
      .beneath(owner.folder)
      .filter(
        (path) =>
          layout.packageOf(path) === owner && !isDeclaration(path) && !rooted.has(path) && !layout.isImported(path),
      ),
  );

  return (from, known, unknown) => {
    const isGuess = unknown && !NOT_OWN_CODE.test(from.locked?.kind ?? '');
    const near = tests.has(from.path) ? parentOf(from.path) : from.package.folder;
    const guesses = isGuess ? unclaimed(from.package).filter((path) => isWithin(near, path)) : [];
    const paths = unique([...known.flatMap((text) => reachedBy(from, text, layout)), ...guesses]).filter(
      (path) => path !== from.path,
    );
    if (paths.length === 0) return undefined;
    const place = layout.relative(from.path);
    // `./locales/${name}.ts` names a folder for the purpose. `./${name}` could be anything.
    const isVague = (text: string) => text.includes(HOLE) && find.isBroad(text, parentOf(from.path));
    return guesses.length > 0 || known.some(isVague)
      ? { paths, reason: { kind: 'computed-import-guess', file: place }, held: true }
      : { paths, reason: { kind: 'computed-import', file: place } };
  };
}

function reachedBy(from: Source, text: string, layout: Layout): readonly string[] {
  const { find } = layout;
  const own = from.package.folder;
  if (!text.includes(HOLE))
    return firstFound([layout.resolve(from, text).paths, find.file(text, [own])], (paths) => paths);
  if (isAbsolute(text)) return find.filling(isWithin(layout.folder, text) ? text : `${own}/${HOLE}${text}`);
  // `path.join('commands', name)` and `path.resolve('./commands', name)` start from the working folder.
  const starts = text.startsWith(HOLE) ? [own] : [parentOf(from.path), own];
  const fromFolders = firstFound(starts, (base) => find.filling(child(base, text)));
  if (/^[.\0]/.test(text)) return [...fromFolders, ...inAnyFolder(text, layout)];

  const [start = ''] = text.split(HOLE);
  const siblings = layout.packages.flatMap(({ manifest: { name } }) =>
    name?.startsWith(start) ? layout.resolve(from, name).paths : [],
  );
  const aliased = aliasFolders(from, text, layout).flatMap(({ base, rest }) => find.filling(child(base, rest)));
  return [...siblings, ...aliased, ...(start.includes('/') ? fromFolders : [])];
}
