// The uses that name no single file: folders, globs, and paths that are put together at run time.
import { isScript, isStylesheet } from '../../base/extensions.js';
import { weakMemo } from '../../base/memo.js';
import { isWithin, nameOf, parentOf, relativePath } from '../../base/paths.js';
import { escapeExpression, expressionOf } from '../../base/regexps.js';
import { partsIn } from '../../facts/parts.js';
import { listsFilesOnly } from '../../knowledge/file-kinds.js';
import {
  LOADS_NOTHING_KEY,
  LOOKS_AT_CODE,
  MAKES_FILE,
  SERVES_FOLDER,
  SERVING_CONFIG,
} from '../../knowledge/resource-places.js';
import type { LoadSite } from '../../project/model.js';
import { HOLE } from '../../syntax/constant-text.js';
import { foldersAt, isPattern, type Match, matchesOf } from './matched-files.js';
import { namedByStem } from './named-files.js';
import type { ResourceIndex } from './resource-index.js';
import type { ResourceUse, Text } from './resource-uses.js';
import { ENDS_AS_RESOURCE, isCommentLine, keyBefore, lineBefore, pathsIn } from './written-paths.js';

/** A path, with what the code does with it where that is known. */
interface Sighting {
  readonly offset: number;
  readonly text: string;
  readonly load?: LoadSite;
}

type Found = Omit<ResourceUse, 'path' | 'offset'>;

const BUNDLED = /(?:\b(?:import|require|URL|url|glob\w*)\s*\(|@(?:import|use))\s*\[?['"`]?$/;
const SPECIFIER = /\b(?:from|import|require|mock)\s*\(?\s*['"]$/;
const REMOTE = /^\/\/[^/]*/;

/** The facts have worked out the constants in a path, which the text alone does not show. */
function sitesIn({ summary }: Text): (Sighting & { readonly pos: number })[] {
  return (summary ? [...partsIn(summary.body)] : []).flatMap(({ sites }) =>
    sites.flatMap(({ pos, end, load }) => {
      if (load.kind === 'mock' || load.kind === 'pragma') return [];
      const starts = 'starts' in load ? load.starts : [''];
      const texts = starts.flatMap((start) => load.texts.map((text) => start + text));
      return texts.map((text) => ({
        pos,
        offset: end - 1,
        load,
        text: text.replace(/^\w+:(?=\/\/)|\?[\w=&\0]*$/g, ''),
      }));
    }),
  );
}

/** `'icons'` has neither a slash nor an extension. */
const folderWords = weakMemo((index: ResourceIndex) => {
  const names = new Set([...index.folders.keys()].filter((folder) => !index.isCodeRoot(folder)).map(nameOf));
  const any = [...names].map(escapeExpression).join('|') || '(?!)';
  return {
    quoted: new RegExp(`(?<=['"\`])(?:${any})(?=['"\`](?!\\s*:))`, 'g'),
    bare: new RegExp(`(?<=^|[\\s'"=])(?:${any})(?=$|[\\s'",])(?!['"]?\\s*[:=])`, 'g'),
  };
});

function sightingsIn(index: ResourceIndex, file: Text): Sighting[] {
  const { path, text } = file;
  const sites = sitesIn(file);
  // Code with markup runs in a browser, where a word is no folder.
  const mayReadDisk = !isStylesheet(path) && (!index.project.sources.has(path) || /\.[cm]?[jt]s$/.test(path));
  const words = mayReadDisk ? [...text.matchAll(folderWords(index)[isScript(path) ? 'quoted' : 'bare'])] : [];
  const known = new Uint8Array(sites.length > 0 ? text.length : 0);
  // A longer one is a call with a callback, which has paths of its own.
  for (const { pos, offset } of sites) if (offset - pos < 200) known.fill(1, pos, offset + 1);
  const written = [
    ...pathsIn(text),
    ...words.map(({ 0: word, index: start }) => ({ start, end: start + word.length, text: word })),
  ];
  const others = written.filter(({ start, end }) => !known.subarray(start, end).includes(1));
  return [...sites, ...others.map((one) => ({ offset: one.start, text: one.text }))];
}

class Reading {
  private readonly isListed: boolean;

  constructor(
    private readonly index: ResourceIndex,
    private readonly file: Text,
    private readonly sighting: Sighting,
  ) {
    this.isListed = /listing|glob|context/.test(sighting.load?.kind ?? '');
  }

  private get before(): string {
    return lineBefore(this.file.text, this.sighting.offset);
  }

  private get key(): string {
    return keyBefore(this.file.text, this.sighting.offset);
  }

  found(): Found[] {
    const { text } = this.sighting;
    if (text.startsWith('!') || (!isPattern(text) && ENDS_AS_RESOURCE.test(text) && !this.sighting.load)) return [];
    const found = (isPattern(text) ? this.ofPattern(text) : this.ofPlain(text)).filter(
      ({ targets }) => targets.length > 0,
    );
    if (found.length === 0 || this.isListed) return found;
    return isCommentLine(this.before) ||
      LOADS_NOTHING_KEY.test(this.key.replace(/^\$.*/, this.isInStyles() ? '' : '$&'))
      ? []
      : found;
  }

  /** There `$images` is a variable, and elsewhere an alias. */
  private isInStyles(): boolean {
    return !/\.(?:[cm]?[jt]s|json)$/.test(this.file.path);
  }

  private ofPlain(text: string): Found[] {
    const { index, file, sighting } = this;
    const { load } = sighting;
    if (load?.kind === 'context') return this.ofContext(text, load);
    // Its pieces may each be a constant, so that no text has the name whole.
    if (ENDS_AS_RESOURCE.test(text))
      return file.text.includes(nameOf(text))
        ? []
        : [{ targets: namedByStem(index, file.path, text.replace(/\.\w+$/, ''), true), how: 'resource-named' }];
    const isWord = !text.includes('/');
    const own = index.packageIn(parentOf(file.path)).folder;
    const folders = foldersAt(index, file.path, text.replace(REMOTE, '')).filter(
      (folder) => !isWord || this.isListed || [parentOf(file.path), own].includes(parentOf(folder)),
    );
    const stems = isWord || text.endsWith('/') ? [] : namedByStem(index, file.path, text, false);
    if (folders.length + stems.length === 0 || (!load && SPECIFIER.test(this.before))) return [];
    const source = index.project.sources.get(file.path);
    const isOfCode = stems.length > 0 && source && index.project.resolve(source, text).kind === 'source';
    return [
      { targets: isOfCode || folders.length > 0 ? [] : stems, how: 'resource-maybe' },
      ...folders.flatMap((folder) => this.ofFolder(folder, index.beneath(folder))),
    ];
  }

  private ofContext(text: string, { deep, filter }: LoadSite & { kind: 'context' }): Found[] {
    const { index, file } = this;
    const expression = filter === undefined ? undefined : expressionOf(filter);
    return foldersAt(index, file.path, text.replace(/\/?$/, '/'), true).map((folder) => ({
      how: 'resource-matched',
      targets: index
        .beneath(folder)
        .filter((path) => deep || parentOf(path) === folder)
        .filter((path) => expression?.test(`./${relativePath(folder, path)}`) ?? true),
    }));
  }

  /** For a folder, or all that is in one. */
  private ofFolder(folder: string, paths: readonly string[]): Found[] {
    const { index, file, sighting } = this;
    if (this.isListed && (sighting.load?.kind !== 'listing' || !index.isCodeRoot(folder)))
      return [{ targets: paths, how: 'resource-matched' }];
    const isAnchored = isWithin(index.project.folder, sighting.text);
    if (this.isListed) {
      // A script that walks all the code is after one kind of file, and says which.
      const isMeant = (path: string) =>
        (isAnchored && parentOf(path) === folder) ||
        new RegExp(`[.|(]${path.replace(/.*\./, '')}\\b(?!['"];)`).test(file.text);
      return [{ targets: paths.filter(isMeant), how: 'resource-maybe' }];
    }
    const hasHole = sighting.text.includes(HOLE);
    const isServing =
      SERVES_FOLDER.test(this.before) || (SERVING_CONFIG.test(file.path) && /^(?:assets|input)$/.test(this.key));
    if (isServing && !hasHole) return [{ targets: paths, how: 'serves' }];
    if (index.isOfCode(folder)) {
      const isBeside = hasHole && (isAnchored || sighting.load?.kind === 'import');
      return [{ targets: paths.filter((path) => isBeside && parentOf(path) === folder), how: 'resource-maybe' }];
    }
    if (hasHole) return [{ targets: paths, how: 'resource-matched' }];
    // Every deployment copies it. That its files may be linked from anywhere is known already.
    if (index.servedRootOf(folder) === folder) return [];
    // `'/flags/'` is the start of a path, which a setting that releases the folder does not change.
    return [
      {
        targets: paths,
        how: 'resource-in-folder',
        folder: sighting.text.endsWith('/') && !this.isInStyles() ? undefined : folder,
      },
    ];
  }

  private ofPattern(text: string): Found[] {
    const { index, file, sighting } = this;
    const { load } = sighting;
    // `${root}/icons` is a folder or a name, with an unknown start.
    if (/^\0+\/[^\0*{]+$/.test(text) && !ENDS_AS_RESOURCE.test(text)) return this.ofPlain(text);
    if (/^\0+\/[^\0*{]+$/.test(text)) return [];
    const isBundled = load
      ? load.kind !== 'listing' && (load.kind !== 'path' || isWithin(index.project.folder, text))
      : BUNDLED.test(this.before);
    const pattern = load?.kind === 'context' ? `${text}${HOLE}` : text;
    return matchesOf(index, file.path, pattern.replace(REMOTE, ''), isBundled).flatMap((match) => {
      // Another site's address may be this one's, and then means a file that is served.
      const paths = REMOTE.test(text)
        ? match.paths.filter((path) => match.folder && index.isServed(path))
        : match.paths;
      return paths.length > 0 ? this.ofMatch({ ...match, paths }, isBundled) : [];
    });
  }

  private ofMatch({ folder, paths }: Match, isBundled: boolean): Found[] {
    const { index, sighting } = this;
    const name = nameOf(sighting.text);
    const saysKind = ENDS_AS_RESOURCE.test(name);
    const saysName = /[\p{L}\p{N}]/u.test(name.replace(ENDS_AS_RESOURCE, ''));
    if (folder !== undefined && !saysKind && !saysName) return this.ofFolder(folder, paths);
    const matched: Found[] = [{ targets: paths, how: 'resource-matched' }];
    if (this.isListed || (folder !== undefined && !index.isOfCode(folder))) return matched;
    if (!sighting.text.includes(HOLE)) {
      // `*.png` picks what a setting applies to. `src/**/*.scss` may be what a command compiles.
      const isLooking = [this.key, ...this.before.split(/[\s"]+/)].some((word) => LOOKS_AT_CODE.test(word));
      const isKey = /^\S*['"]\s*:/.test(this.file.text.slice(sighting.offset, sighting.offset + 200));
      if (isLooking || isKey || (folder === undefined && !saysName)) return [];
      return [{ targets: paths, how: 'resource-maybe' }];
    }
    if (folder !== undefined || (saysName && !name.startsWith(HOLE))) return matched;
    return !isBundled && MAKES_FILE.test(this.before)
      ? []
      : [{ targets: paths, how: 'resource-maybe', unplaced: !isBundled }];
  }
}

export function patternUses(index: ResourceIndex, file: Text): ResourceUse[] {
  if (listsFilesOnly(file.path)) return [];
  return sightingsIn(index, file).flatMap((sighting) =>
    new Reading(index, file, sighting).found().map((found) => ({ ...found, path: file.path, offset: sighting.offset })),
  );
}
