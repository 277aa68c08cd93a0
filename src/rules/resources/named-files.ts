// Which of the files of one name a written path means. When the path does not tell, it means them all.
import { unique } from '../../base/lists.js';
import { isWithin, nameOf, parentOf, resolvePath } from '../../base/paths.js';
import { declaredRange, splitSpecifier } from '../../project/manifest.js';
import { comparable, type ResourceIndex, type Spelling } from './resource-index.js';
import { readingsOf } from './written-paths.js';

const IN_NAME = /[\p{L}\p{N}_-]/u;
/** A bundler or a browser resolves what follows from the file that has it. */
const RESOLVED = /(?:\b(?:from|import|require)\s*\(?|\burl\(|@(?:use|forward))\s*['"`]?([^'"`()]*)$/i;

/** How many names at the end of a path the line ends with. The alias in `@icons/a.svg` may stand for any folder. */
function agreement(line: string, { written }: Spelling): number {
  let names = 1;
  for (let at = written.lastIndexOf('/'); at > 0; names++) {
    at = written.lastIndexOf('/', at - 1);
    const tail = written.slice(at + 1);
    if (!line.endsWith(tail) || /[\p{L}\p{N}_@~#$-]/u.test(line.at(-tail.length - 1) ?? '')) break;
  }
  return names;
}

/** `line` ends with the name. `specifier` is the whole path, where it is known to be resolved as an import is. */
function meant(
  index: ResourceIndex,
  from: string,
  namesakes: readonly Spelling[],
  line: string,
  specifier = RESOLVED.exec(line)?.[1],
): string[] {
  const owner = index.project.packageOf(from);
  const pathsOf = (spellings: readonly Spelling[]) => unique(spellings.map(({ path }) => path));
  if (specifier !== undefined) {
    const place = resolvePath(comparable(parentOf(from)), specifier);
    const exact = namesakes.filter(({ written }) => written === place);
    // A partial's `url()` starts at the stylesheet that loads it.
    const isSure = !/\.(?:s[ac]ss|less|styl)$/.test(from) || !/url\([^()]*$/.test(line);
    if (exact.length > 0 && isSure && (specifier.startsWith('.') || from.endsWith('css'))) return pathsOf(exact);
    const places = /^[./]/.test(specifier) ? [] : index.project.aliasPlaces(from, specifier).map(comparable);
    const aliased = namesakes.filter(({ written }) => places.includes(written));
    if (aliased.length > 0 && /^[@~#$]/.test(specifier)) return pathsOf([...exact, ...aliased]);
    if (aliased.length > 0) return pathsOf(namesakes);
    const { name } = splitSpecifier(specifier.replace(/^~(?!\/)/, ''));
    const range = specifier.includes('/') ? declaredRange(owner.manifest, name) : undefined;
    const isOwn =
      index.project.packages.some(({ manifest }) => manifest.name === name) || /^(?:file|link):/.test(range ?? '');
    const isFolderToo = index.foldersByName().has(name);
    if (range !== undefined && !isOwn && !isFolderToo) return pathsOf(exact);
  }
  const best = Math.max(...namesakes.map((spelling) => agreement(line, spelling)));
  const likely = namesakes.filter((spelling) => agreement(line, spelling) === best);
  const inPackage = /^[@~]\//.test(specifier ?? '') ? likely.filter(({ path }) => isWithin(owner.folder, path)) : [];
  // A server may put its folder at any address: `/static/a.png` may be public/a.png, whatever else is in a `static`.
  const served = namesakes.filter(({ path, written }) => {
    const root = index.servedRootOf(parentOf(path));
    return root !== undefined && line.endsWith(written.slice(comparable(root).length));
  });
  return pathsOf(inPackage.length > 0 ? inPackage : [...likely, ...served]);
}

/** The files that a line ends by naming. */
export function namedAtEnd(index: ResourceIndex, from: string, written: string): string[] {
  return readingsOf(written)
    .map(comparable)
    .flatMap((line) => {
      const found: string[] = [];
      for (let at = line.lastIndexOf('/') + 1; at < line.length; at++) {
        const before = line[at - 1] ?? '';
        const namesakes = IN_NAME.test(before) ? undefined : index.byName.get(line.slice(at));
        if (namesakes) found.push(...meant(index, from, namesakes, line));
        // In `./old logo.png` the name is whole. In a sentence, it may start at any word.
        if (namesakes && /['"`/(]/.test(before)) break;
      }
      return found;
    });
}

/** The files that a path without an extension names. Unless it is `imported`, it must have their folder too. */
export function namedByStem(index: ResourceIndex, from: string, written: string, imported: boolean): string[] {
  const line = comparable(written);
  const namesakes = (index.byStem().get(nameOf(line)) ?? []).filter((each) => imported || agreement(line, each) > 1);
  return namesakes.length > 0 ? meant(index, from, namesakes, line, imported ? line : undefined) : [];
}
