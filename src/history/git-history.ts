// The repository around a project, for questions about its past.
import { lazy } from '../base/memo.js';
import { resolvePath, toSlashes } from '../base/paths.js';
import { Refusal } from '../base/refusal.js';
import { realDisk } from '../project/disk.js';
import { readText } from '../project/json.js';
import { type Git, runGit } from '../safety/git-objects.js';
import { findRepository } from '../safety/repository.js';

export interface History {
  /** The top of the working tree. */
  readonly root: string;
  /** Refuses, with git's own words, when git fails. */
  readonly git: Git;
  /** One line. Undefined when git's answer is no. */
  ask(...args: string[]): string | undefined;
  /** The commits whose parents a shallow clone lacks. */
  cutOff(): ReadonlySet<string>;
}

interface Failure extends Error {
  readonly code?: string;
  readonly status?: number;
  readonly stderr?: Buffer;
}

export const shortName = (commit: string): string => commit.slice(0, 7);

/** Undefined outside a repository. `flag` is what needs it, for messages. */
export function findHistory(folder: string, flag: string): History | undefined {
  const root = findRepository(folder)?.root;
  if (root === undefined) return undefined;
  const refusal = (error: Failure) => {
    const said = error.code === 'ENOENT' ? 'git is not installed' : error.stderr?.toString().trim() || error.message;
    const message = `${flag} reads the history of ${root}, and git cannot show it:\n  ${said}\nMake git log work there.`;
    return new Refusal(message, { cause: error });
  };
  const git: Git = (args, run) => {
    try {
      return runGit(root, args, run);
    } catch (error) {
      throw refusal(error as Failure);
    }
  };
  const ask = (...args: string[]) => {
    try {
      return runGit(root, args).toString().trim() || undefined;
    } catch (error) {
      if ((error as Failure).status === 1) return undefined;
      throw refusal(error as Failure);
    }
  };
  const cutOff = lazy(() => {
    const list = resolvePath(root, toSlashes(ask('rev-parse', '--git-path', 'shallow') ?? ''));
    return new Set(readText(realDisk, list)?.match(/\w+/g));
  });
  return { root, git, ask, cutOff };
}

export function requireHistory(folder: string, flag: string): History {
  const history = findHistory(folder, flag);
  if (history) return history;
  throw new Refusal(
    `${flag} reads the project's history, and ${folder} is not in a git repository. Run it in a clone, or without ${flag}.`,
  );
}

/** Undefined when there is no such commit. */
export const commitOf = ({ ask }: History, ref: string): string | undefined =>
  ask('rev-parse', '--quiet', '--verify', '--end-of-options', `${ref}^{commit}`);

export const DEEPEN_IN_CI = 'In CI, check out the whole history (fetch-depth: 0, or GIT_DEPTH: 0).';
