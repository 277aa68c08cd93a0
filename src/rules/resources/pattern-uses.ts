// The uses that name no single file: folders, globs, and paths that are put together at run time.
import { isWithin, nameOf, parentOf, relativePath } from '../../base/paths.js';
import { expressionOf } from '../../base/regexps.js';
import { listsFilesOnly } from '../../knowledge/file-kinds.js';
import {
  LOADS_NOTHING_KEY,
  LOOKS_AT_CODE,
  MAKES_FILE,
  OUTPUT_NAME,
  SERVES_FOLDER,
  SERVING_CONFIG,
} from '../../knowledge/resource-places.js';
import type { LoadSite } from '../../project/model.js';
import { HOLE } from '../../syntax/constant-text.js';
import { foldersAt, isPattern, type Match, matchesOf } from './matched-files.js';
import { namedByStem } from './named-files.js';
import { comparable, type ResourceIndex } from './resource-index.js';
import type { ResourceUse } from './resource-uses.js';
import { type Sighting, sightingsIn, type Text } from './sightings.js';
import { ENDS_AS_RESOURCE, isCommentLine, keyBefore, lineBefore } from './written-paths.js';

type Found = Omit<ResourceUse, 'path' | 'offset'>;

const BUNDLED = /(?:\b(?:import|require|URL|url|glob\w*)\s*\(|@(?:import|use))\s*\[?['"`]?$/;
const SPECIFIER = /\b(?:from|import|require|mock)\s*\(?\s*['"]$/;
const REMOTE = /^\/\/[^/]*/;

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
    return found.length === 0 || this.isListed || !this.isIdle() ? found : [];
  }

  /** It stands where a path loads nothing. */
  private isIdle(): boolean {
    const { file, sighting } = this;
    const around = file.text.slice(sighting.offset, sighting.offset + sighting.text.length + 30);
    if (isCommentLine(this.before) || OUTPUT_NAME.test(sighting.text + around)) return true;
    // `$images` is an alias in a script, and a variable in Sass and PHP.
    const isVariable = this.key.startsWith('$') && !/\.(?:[cm]?[jt]s|json)$/.test(file.path);
    return !sighting.text.includes(HOLE) && !isVariable && LOADS_NOTHING_KEY.test(this.key);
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
    if (REMOTE.test(text) && !/\/\/.*\/\w/.test(text)) return [];
    if (!load && SPECIFIER.test(lineBefore(file.text, sighting.offset, 20))) return [];
    const isWord = !text.includes('/');
    const own = index.project.packageOf(file.path).folder;
    const folders = foldersAt(index, file.path, text.replace(REMOTE, '')).filter(
      (folder) => !isWord || this.isListed || [parentOf(file.path), own].includes(parentOf(folder)),
    );
    const stems = isWord || text.endsWith('/') ? [] : namedByStem(index, file.path, text, false);
    if (folders.length + stems.length === 0) return [];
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
    const root = index.servedRootOf(folder);
    if (isServing && !hasHole && (root ?? folder) === folder) return [{ targets: paths, how: 'serves' }];
    if (index.isOfCode(folder)) {
      const isBeside = hasHole && (isAnchored || sighting.load?.kind === 'import');
      return [{ targets: paths.filter((path) => isBeside && parentOf(path) === folder), how: 'resource-maybe' }];
    }
    if (hasHole) return [{ targets: paths, how: 'resource-matched' }];
    // Every deployment copies it. That its files may be linked from anywhere is known already.
    if (root === folder) return [];
    return [{ targets: paths, how: 'resource-in-folder', folder }];
  }

  private ofPattern(text: string): Found[] {
    const { index, file, sighting } = this;
    const { load } = sighting;
    // `${root}/icons` is a folder or a name, with an unknown start.
    if (/^\0+\/[^\0*{]+$/.test(text)) return this.ofPlain(text);
    const isBundled = load
      ? load.kind !== 'listing' && (load.kind !== 'path' || isWithin(index.project.folder, text))
      : BUNDLED.test(this.before);
    const pattern = load?.kind === 'context' ? `${text}${HOLE}` : text;
    return matchesOf(index, file.path, pattern.replace(REMOTE, ''), isBundled).flatMap((match): Found | Found[] => {
      if (!REMOTE.test(text)) return this.ofMatch(match, isBundled);
      // The address may be this site's own, or that of a copy of the folder.
      return match.folder === undefined ? [] : { targets: match.paths, how: 'resource-maybe', unplaced: true };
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

/** It is asked about every word with a slash, so "no" comes cheaply. */
function mayMatter(index: ResourceIndex, { text, load }: Sighting): boolean {
  if (isPattern(text) || (load && (load.kind !== 'path' || ENDS_AS_RESOURCE.test(text)))) return true;
  const name = comparable(nameOf(text.replace(/\/+$/, '')));
  return index.foldersByName().has(name) || index.byStem().has(name) || /^(?:\.\.?$|[@~#$]\w)/.test(name);
}

export function patternUses(index: ResourceIndex, file: Text): ResourceUse[] {
  if (listsFilesOnly(file.path)) return [];
  return sightingsIn(index, file)
    .filter((sighting) => mayMatter(index, sighting))
    .flatMap((sighting) =>
      new Reading(index, file, sighting)
        .found()
        .map((found) => ({ ...found, path: file.path, offset: sighting.offset })),
    );
}
