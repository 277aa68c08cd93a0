// Files that a .gitattributes marks as `linguist-generated`. Their generators often write no header.
import picomatch from 'picomatch';
import { unique } from '../base/lists.js';
import { readText } from './json.js';
import type { LockOf } from './layout.js';
import { repositoryOf } from './locate.js';
import type { Disk } from './model.js';
import { ancestors, child, isWithin, nameOf, parentOf, relativePath } from '../base/paths.js';

const GENERATED = 'linguist-generated';
const LINE = /^[ \t]*(?:"((?:[^"\\\n]|\\.)*)"|([^\s#!]\S*))[ \t]+(.*)/gm;
const MACRO = '[attr]';

/** `files` are the project's. The lists above it, up to the top of the repository, apply too. */
export function attributeLocks(project: string, files: readonly string[], disk: Disk): LockOf {
  const top = repositoryOf(project, disk) ?? project;
  const folders = unique([
    ...ancestors(project, top),
    ...files.filter((path) => nameOf(path) === '.gitattributes').map(parentOf),
  ]);
  // The last line that matches decides, and the repository's own list comes last of all.
  const lists = [
    ...folders.sort((a, b) => a.length - b.length).map((folder) => ({ folder, path: child(folder, '.gitattributes') })),
    { folder: top, path: child(top, '.git/info/attributes') },
  ];
  const lines = lists.flatMap(({ folder, path }) =>
    Array.from((readText(disk, path) ?? '').matchAll(LINE), ([, quoted, plain = '', attributes = '']) => ({
      folder,
      pattern: quoted ?? plain,
      attributes: attributes.split(/\s+/),
    })),
  );
  const macros = new Map(lines.map(({ pattern, attributes }) => [pattern, attributes]));

  const rules = lines.flatMap(({ folder, pattern, attributes }) => {
    const state = attributes
      .flatMap((name) => macros.get(MACRO + name) ?? name)
      .findLast((name) => name.replace(/^[-!]|=.*/g, '') === GENERATED);
    if (state === undefined || !pattern || pattern.startsWith(MACRO)) return [];
    return { folder, matches: matcherOf(pattern), generated: !/^[-!]|=false$/.test(state) };
  });
  return (path) => {
    const last = rules.findLast(({ folder, matches }) => isWithin(folder, path) && matches(relativePath(folder, path)));
    return last?.generated ? { kind: 'generated' } : undefined;
  };
}

/** A pattern with no slash matches at any depth. To git, the brackets of `app/(shop)` are plain characters. */
function matcherOf(pattern: string): (relative: string) => boolean {
  const glob = pattern.includes('/') ? pattern.replace(/^\/(?=.)/, '') : `**/${pattern}`;
  return picomatch(glob.replace(/(?<!\\)[()|+]/g, '\\$&'), { dot: true, posix: true, windows: false });
}
