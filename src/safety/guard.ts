// Refuses a clean that git could not take back.
import { fileLines, messageOf, Refusal } from '../base/refusal.js';
import type { Options } from '../config/options.js';
import { composed, isIgnored, readTracking, type Tracking } from './git.js';
import { findRepository, operationUnderWay, type Repository } from './repository.js';

export type Vcs =
  | ({ readonly repository: Repository } & Tracking)
  | { readonly repository?: undefined; readonly absence: string; readonly remedy: string };

/** Never rejects, so it can be started early and awaited late. */
export async function readVcs(folder: string): Promise<Vcs> {
  try {
    const repository = findRepository(folder);
    if (!repository) return { absence: `${folder} is not in a git repository`, remedy: 'Run git init and commit' };
    const tracking = await readTracking(folder, repository);
    if (tracking.tracked.size === 0 && (await isIgnored(folder, repository))) {
      const absence = `The git repository in ${repository.root} ignores ${folder}`;
      return { absence, remedy: 'Give it a repository of its own' };
    }
    return { repository, ...tracking };
  } catch (error) {
    const [cause] = messageOf(error).trim().split('\n');
    if (/spawn git ENOENT/.test(cause ?? '')) return { absence: 'git is not installed', remedy: 'Install git' };
    return { absence: `git cannot read the repository of ${folder} (${cause})`, remedy: 'Make git status work there' };
  }
}

export function guardTree(vcs: Vcs, options: Options): void {
  if (!vcs.repository) {
    if (options.allowNoVcs) return;
    throw new Refusal(
      `${vcs.absence}, so git could not take the clean back.\n${vcs.remedy}, or pass --allow-no-vcs to clean anyway.`,
    );
  }
  if (options.allowDirty) return;
  const operation = operationUnderWay(vcs.repository);
  if (operation) {
    throw new Refusal(`A git ${operation} is under way.\nFinish or abort it, or pass --allow-dirty to clean anyway.`);
  }
  if (vcs.changed.length > 0) {
    throw new Refusal(
      `These files have uncommitted changes:\n${fileLines(vcs.changed)}\n` +
        'Commit or stash them, or pass --allow-dirty to clean anyway.',
    );
  }
}

/** Whether `guardFiles` lets a file pass. */
export function isGuarded(vcs: Vcs, file: string): boolean {
  return !vcs.repository || (vcs.tracked.has(composed(file)) && !vcs.unwatched.has(composed(file)));
}

/** `files` are those that the clean would edit or delete, from the project's folder. */
export function guardFiles(vcs: Vcs, options: Options, files: readonly string[]): void {
  if (!vcs.repository || options.allowDirty) return;
  const untracked = files.filter((file) => !vcs.tracked.has(composed(file)));
  if (untracked.length > 0) {
    throw new Refusal(
      `The clean would change these untracked files, which git could not bring back:\n${fileLines(untracked)}\n` +
        'Commit them, or pass --allow-dirty to clean anyway.',
    );
  }
  const unwatched = files.filter((file) => vcs.unwatched.has(composed(file)));
  if (unwatched.length > 0) {
    throw new Refusal(
      `The clean would change these files, whose uncommitted changes git is told to overlook:\n${fileLines(unwatched)}\n` +
        'Clear their assume-unchanged or skip-worktree mark with git update-index, or pass --allow-dirty.',
    );
  }
}
