// What `import(expression)` and `require(expression)` could reach.
import type { ts } from '../../compiler.cjs';
import { isDeclaration } from '../extensions.js';
import { firstFound, unique } from '../lists.js';
import type { Load, Source } from '../model.js';
import { child, isAbsolute, isWithin, parentOf } from '../paths.js';
import { aliasFolders } from './alias-folders.js';
import type { Lookup } from './lookup.js';
import { HOLE, spell } from './spell.js';

/** A program that makes a file URL, or starts from the working folder, is loading its user's file. */
const FROM_OUTSIDE = /pathToFileURL|file:\/\/|\bcwd\b|\bresolve\w*\(|config/i;

export function computedImport(from: Source, argument: ts.Expression, lookup: Lookup): Load | undefined {
  const { layout } = lookup;
  const spellings = spell(argument, from.path).map((text) => text.replace(/^file:\/\/|\?.*/gs, ''));
  const isOpaque = (text: string) => /^[\0/]*$/.test(text);
  const known = spellings.filter((text) => !isOpaque(text)).flatMap((text) => reachedBy(from, text, lookup));
  const guesses = spellings.some(isOpaque) && !FROM_OUTSIDE.test(argument.getText()) ? unimported(from, lookup) : [];
  const paths = unique([...known, ...guesses]).filter((path) => path !== from.path);
  if (paths.length === 0) return undefined;
  const place = layout.relative(from.path);
  // `./locales/${name}.ts` names a folder for the purpose. `./${name}` could be anything.
  const isVague = (text: string) => text.includes(HOLE) && lookup.find.isBroad(text, parentOf(from.path));
  return guesses.length > 0 || spellings.some(isVague)
    ? { paths, reason: `a computed import in ${place} may load it`, held: true }
    : { paths, reason: `matched by a computed import in ${place}` };
}

function reachedBy(from: Source, text: string, lookup: Lookup): readonly string[] {
  const { layout, find } = lookup;
  const own = from.package.folder;
  if (!text.includes(HOLE))
    return firstFound([layout.resolve(from, text).paths, find.file(text, [own])], (paths) => paths);
  if (isAbsolute(text)) return find.filling(isWithin(layout.folder, text) ? text : `${own}/${HOLE}${text}`);
  if (text.startsWith(HOLE)) {
    const ending = find.filling(child(own, text));
    // `${folder}/${name}.js` says no more than `name` does.
    return find.isBroad(text, own) ? ending.filter((path) => !lookup.isImported(path)) : ending;
  }
  // `path.join('commands', name)` and `path.resolve('./commands', name)` start from the working folder.
  const fromFolders = firstFound([parentOf(from.path), own], (base) => find.filling(child(base, text)));
  if (text.startsWith('.')) return fromFolders;

  const [start = ''] = text.split(HOLE);
  const siblings = layout.packages.flatMap(({ manifest: { name } }) =>
    name?.startsWith(start) ? layout.resolve(from, name).paths : [],
  );
  const aliased = aliasFolders(from, text, lookup).flatMap(({ base, rest }) => find.filling(child(base, rest)));
  return [...siblings, ...aliased, ...(start.includes('/') ? fromFolders : [])];
}

/** With nothing known of the specifier, a file that no import names is the likely target. */
function unimported(from: Source, lookup: Lookup): string[] {
  if (from.locked !== undefined && /generated|vendored|fixture|served|build output|template/.test(from.locked))
    return [];
  return lookup.find
    .beneath(from.package.folder)
    .filter(
      (path) => lookup.layout.packageOf(path) === from.package && !isDeclaration(path) && !lookup.isImported(path),
    );
}
