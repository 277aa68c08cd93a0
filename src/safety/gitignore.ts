// .gitignore files, read without git.
import fs from 'node:fs';
import path from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { memo } from '../base/memo.js';

function rulesIn(file: string): Ignore | undefined {
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return undefined;
  return ignore({ ignorecase: false, allowRelativePaths: true }).add(fs.readFileSync(file, 'utf8'));
}

/** Whether the .gitignore files in and below `top` name a path. Its folders are the caller's to ask about. */
export function readGitignores(top: string): (file: string) => boolean {
  const rules = memo(rulesIn);
  return (file) => {
    const parts = path.relative(top, file).split(path.sep);
    const isFolder = fs.lstatSync(file, { throwIfNoEntry: false })?.isDirectory();
    // The nearest file that has an opinion wins.
    for (let depth = parts.length - 1; depth >= 0; depth--) {
      const rulesFile = path.join(top, ...parts.slice(0, depth), '.gitignore');
      const verdict = rules(rulesFile)?.test(parts.slice(depth).join('/') + (isFolder ? '/' : ''));
      if (verdict?.ignored || verdict?.unignored) return verdict.ignored;
    }
    return false;
  };
}
