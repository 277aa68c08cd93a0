import fs from 'node:fs';
import path from 'node:path';
import { ancestors, isWithin, parentOf, relativePath } from '../base/paths.js';
import { memo } from '../base/memo.js';
import type { Lock } from '../reasons/file-reasons.js';
import { composed, isIgnored, listIgnored } from './git.js';
import { findRepository } from './repository.js';

async function readIgnored(folder: string): Promise<(relative: string) => boolean> {
  const repository = findRepository(folder);
  let gitAnswered = false;
  if (repository) {
    const [whole, list] = await Promise.allSettled([isIgnored(folder, repository), listIgnored(folder)]);
    gitAnswered = whole.status === 'fulfilled' && whole.value;
    if (!gitAnswered && list.status === 'fulfilled') return (relative) => list.value.has(composed(relative));
  }
  // An outer repository that ignores the whole project has no say in it.
  const { readGitignores } = await import('./gitignore.js');
  let top = folder;
  if (repository && !gitAnswered) {
    const between = ancestors(folder, repository.root).slice(0, -1);
    if (!between.some(readGitignores(repository.root))) top = repository.root;
  }
  const ignores = readGitignores(top);
  return (relative) => ignores(path.join(folder, relative));
}

/** Says why a file or folder may not be edited: `ignored by git` or `in a submodule`. */
export async function readLocks(folder: string): Promise<(path: string) => Lock | undefined> {
  const ignored = await readIgnored(folder);
  const lockOf = memo((file: string): Lock | undefined => {
    if (file === folder || !isWithin(folder, file)) return undefined;
    const outer = lockOf(parentOf(file));
    if (outer) return outer;
    if (ignored(relativePath(folder, file))) return { kind: 'ignored-by-git' };
    return fs.existsSync(path.join(file, '.git')) ? { kind: 'in-submodule' } : undefined;
  });
  return lockOf;
}
