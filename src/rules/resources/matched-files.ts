// The files that a folder, a glob or a path with holes may stand for.
import { firstFound, unique } from '../../base/lists.js';
import { ancestors, child, isWithin, nameOf, parentOf, resolvePath } from '../../base/paths.js';
import { escapeExpression } from '../../base/regexps.js';
import { HOLE } from '../../syntax/constant-text.js';
import { comparable, type ResourceIndex } from './resource-index.js';
import { ENDS_AS_RESOURCE } from './written-paths.js';

export interface Match {
  /** The last folder that the pattern spells out. Undefined when it has none. */
  readonly folder?: string;
  readonly paths: readonly string[];
}

const WILD = /[\0*{]|[@+?!]\(/;
const GLOB_PART = /\*\*\/|\*+|\0+|[@+?!]?\([^()]*\|[^()]*\)|\{[^{}]*\}|\[[^\]]*\]|[^]/g;
/** `./`, `../`, an alias or an unknown start: what follows may lie anywhere. */
const LOOSE_START = /^(?:(?:\.{0,2}|\0+|\*\*|[@~#$][^/]*|<\w+>)\/)+/;

export const isPattern = (text: string): boolean => WILD.test(text);

/** It errs towards matching: a hole may hold slashes, and any set of characters stands for all. */
function expressionFor(pattern: string): RegExp {
  const source = pattern.replace(GLOB_PART, (part) => {
    if (part.length === 1 && !/[\0*?]/.test(part)) return escapeExpression(part);
    if (part === '**/') return '(?:.*/)?';
    if (part === '*') return '[^/]*';
    const choices = /^(?:\{|@?\()([\w.,|/-]+)[})]$/.exec(part)?.[1];
    return choices ? `(?:${choices.split(/[,|]/).map(escapeExpression).join('|')})` : '.*';
  });
  return new RegExp(`^${source.replace(/(?:\.\*){2,}/g, '.*')}$`);
}

/** The folders that a written one may be. `resolved` is as for `matchesOf`. */
export function foldersAt(index: ResourceIndex, from: string, written: string, resolved = false): readonly string[] {
  const { project } = index;
  const own = project.packageOf(from).folder;
  const existing = (folders: readonly string[]) => unique(folders).filter((folder) => index.folders.has(folder));
  const ending = (tail: string) =>
    (index.foldersByName().get(comparable(nameOf(tail))) ?? []).filter((folder) =>
      comparable(folder).endsWith(`/${comparable(tail)}`),
    );
  if (isWithin(project.folder, written)) {
    // Compiled code runs in another folder than its source, so `../assets` may be further up.
    const exact = existing([resolvePath(written, '.')]);
    if (exact.length > 0) return exact;
    return firstFound(tailsOf(project.relative(resolvePath(written, '.'))), ending).filter(
      (each) => !index.isOfCode(each),
    );
  }
  const tail = written.replace(LOOSE_START, '').replace(/\/+$/, '');
  if (written.startsWith('/')) {
    const roots =
      project.sources.has(from) && !/\.html?$/.test(from) ? [own] : ancestors(parentOf(from), project.folder);
    const served = firstFound(tailsOf(tail), (end) => ending(end).filter((each) => index.servedRootOf(each)));
    return [...existing(roots.map((root) => resolvePath(root, `.${written}`))), ...served];
  }
  const beside = existing([resolvePath(parentOf(from), written)]);
  if (resolved && written.startsWith('.') && beside.length > 0) return beside;
  const aliased = written.startsWith('.')
    ? []
    : project.aliasPlaces(from, `${written.replace(/^~(?=[\w@])|\/+$/g, '')}/_`);
  if (existing(aliased.map(parentOf)).length > 0 && /^[@~#$]/.test(written)) return existing(aliased.map(parentOf));
  // An alias that no config states is mostly named after its folder.
  const named = tail || (/^[@~#$]+(\w[^/]*)\/*$/.exec(written)?.[1] ?? '');
  const near = existing([own, project.folder].map((start) => resolvePath(start, written)));
  return unique([...beside, ...near, ...existing(aliased.map(parentOf)), ...(named ? ending(named) : [])]);
}

const hasFolder = (index: ResourceIndex, pattern: string): boolean =>
  pattern.split('/').some((name) => index.foldersByName().has(name));

const tailsOf = (path: string): string[] => path.split('/').map((_, at, names) => names.slice(at).join('/'));

/** `resolved`: a bundler reads it, from the file that has it. */
export function matchesOf(index: ResourceIndex, from: string, pattern: string, resolved: boolean): Match[] {
  const known = isWithin(index.project.folder, pattern) ? index.project.folder.length : 0;
  const start = known > 0 ? '' : (/^(?:\0+|\*\*)\//.exec(pattern)?.[0] ?? '');
  const text = pattern.slice(start.length);
  const wild = text.slice(known).search(WILD);
  const cut = text.lastIndexOf('/', wild < 0 ? Infinity : known + wild) + 1;
  const [head, rest] = [text.slice(0, cut), comparable(text.slice(cut))];
  const isMatch = expressionFor(rest);
  const hasExtension = ENDS_AS_RESOURCE.test(rest);
  const within = (folder: string): Match => {
    const prefix = child(comparable(folder), '');
    const fits = index.spellingsIn(folder).filter(({ written }) => isMatch.test(written.slice(prefix.length)));
    return { folder, paths: unique(fits.map(({ path }) => path)) };
  };
  const inAll = (folders: readonly string[]) => folders.map(within).filter(({ paths }) => paths.length > 0);
  const anywhere = (): Match[] => {
    const isEnd = expressionFor(`**/${rest}`);
    return [{ paths: unique(index.spellings.filter(({ written }) => isEnd.test(written)).map(({ path }) => path)) }];
  };

  const tail = known > 0 ? head : head.replace(LOOSE_START, '');
  const placed =
    head === '' || head === '/' ? [] : inAll(foldersAt(index, from, start ? `${HOLE}/${head}` : head, resolved));
  if (placed.length > 0) return placed;
  if (tail === '') return hasExtension || /\w\w\.\0$/.test(rest) || hasFolder(index, rest) ? anywhere() : [];
  if (!hasExtension && !resolved) return [];
  // The start may be the address of a site, or an alias that no config states.
  const loosely = firstFound(tailsOf(tail.replace(/\/$/, '')), (end) =>
    inAll(foldersAt(index, from, `${HOLE}/${end}`)),
  );
  return loosely.length > 0 || !resolved || !hasExtension || /^[./]/.test(head) ? [...loosely] : anywhere();
}
