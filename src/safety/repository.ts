// Finds a git repository by looking at the disk, so it works without git and costs no process.
import fs from 'node:fs';
import path from 'node:path';
import { toSlashes } from '../base/paths.js';
import { upFrom } from './native-paths.js';

export interface Repository {
  /** The top of the working tree. */
  readonly root: string;
  /** Its own in a worktree or a submodule, where `.git` is a file that names it. */
  readonly gitFolder: string;
}

function repositoryAt(root: string): Repository | undefined {
  let gitFolder = path.join(root, '.git');
  if (!fs.existsSync(gitFolder)) return undefined;
  if (fs.statSync(gitFolder).isFile()) {
    const named = /^gitdir: (.+?)\s*$/m.exec(fs.readFileSync(gitFolder, 'utf8'))?.[1];
    if (named === undefined) return undefined;
    gitFolder = path.resolve(root, named);
  }
  return fs.existsSync(path.join(gitFolder, 'HEAD')) ? { root, gitFolder: toSlashes(gitFolder) } : undefined;
}

export function findRepository(folder: string): Repository | undefined {
  for (const root of upFrom(folder)) {
    const repository = repositoryAt(root);
    if (repository) return repository;
  }
  return undefined;
}

const OPERATIONS = {
  'rebase-merge': 'rebase',
  'rebase-apply/applying': 'am',
  'rebase-apply': 'rebase',
  MERGE_HEAD: 'merge',
  CHERRY_PICK_HEAD: 'cherry-pick',
  REVERT_HEAD: 'revert',
  // All that is left of a series once a conflict in it has been committed.
  'sequencer/todo': 'cherry-pick or revert',
};

export function operationUnderWay({ gitFolder }: Repository): string | undefined {
  return Object.entries(OPERATIONS).find(([marker]) => fs.existsSync(path.join(gitFolder, marker)))?.[1];
}
