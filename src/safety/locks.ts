import fs from 'node:fs';
import path from 'node:path';
import { composed, isIgnored, listIgnored } from './git.js';
import { upFrom, within } from './native-paths.js';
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
    const between = [...upFrom(folder)].filter((above) => within(repository.root, above));
    if (!between.some(readGitignores(repository.root))) top = repository.root;
  }
  const ignores = readGitignores(top);
  return (relative) => ignores(path.join(folder, relative));
}

/** Says why a file or folder may not be edited: `ignored by git` or `in a submodule`. */
export async function readLocks(folder: string): Promise<(path: string) => string | undefined> {
  const ignored = await readIgnored(folder);
  const known = new Map<string, string | undefined>([['.', undefined]]);
  const lockOf = (relative: string): string | undefined => {
    if (known.has(relative)) return known.get(relative);
    let lock = lockOf(path.posix.dirname(relative));
    if (!lock && ignored(relative)) lock = 'ignored by git';
    if (!lock && fs.existsSync(path.join(folder, relative, '.git'))) lock = 'in a submodule';
    known.set(relative, lock);
    return lock;
  };
  return (file) => lockOf(within(folder, file) || '.');
}
