// Files that a .gitattributes marks as `linguist-generated`. Their generators often write no header.
import picomatch from 'picomatch';
import { readText } from './json.js';
import type { LockOf } from './layout.js';
import type { Disk } from './model.js';
import { isWithin, parentOf, relativePath } from './paths.js';

const LINE = /^([^\s#!]\S*)\s(?:.*\s)?([-!]?)linguist-generated(?:=(\w+))?(?!\S)/gm;

export function attributeLocks(files: readonly string[], disk: Disk): LockOf {
  const lists = files.filter((path) => path.endsWith('/.gitattributes')).sort((a, b) => a.length - b.length);
  const rules = lists.flatMap((list) =>
    [...(readText(disk, list) ?? '').matchAll(LINE)].map(([, pattern = '', unset, value]) => ({
      folder: parentOf(list),
      // A pattern with no slash matches at any depth.
      matches: picomatch(pattern.includes('/') ? pattern.replace(/^\/(?=.)/, '') : `**/${pattern}`, { dot: true }),
      generated: !unset && value !== 'false',
    })),
  );
  return (path) => {
    const last = rules.findLast(({ folder, matches }) => isWithin(folder, path) && matches(relativePath(folder, path)));
    return last?.generated ? 'generated' : undefined;
  };
}
