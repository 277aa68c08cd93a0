// Finds a git repository by looking at the disk, so it works without git and costs no process.
import fs from 'node:fs';
import path from 'node:path';
import { child, parentOf, resolvePath, toSlashes } from '../base/paths.js';
import { realDisk } from '../project/disk.js';
import { repositoryOf } from '../project/locate.js';

export interface Repository {
  /** The top of the working tree. */
  readonly root: string;
  /** Its own in a worktree or a submodule, where `.git` is a file that names it. */
  readonly gitFolder: string;
}

export function findRepository(folder: string): Repository | undefined {
  const root = repositoryOf(folder, realDisk);
  if (root === undefined) return undefined;
  const dotGit = child(root, '.git');
  const link = realDisk.kind(dotGit) === 'file' ? /^gitdir: (.+?)\s*$/m.exec(fs.readFileSync(dotGit, 'utf8')) : null;
  const gitFolder = resolvePath(root, toSlashes(link?.[1] ?? '.git'));
  if (fs.existsSync(child(gitFolder, 'HEAD'))) return { root, gitFolder };
  // git passes over an empty .git folder too.
  return parentOf(root) === root ? undefined : findRepository(parentOf(root));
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
