// The questions that prune asks git. None of them writes, not even to refresh the index.
import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { SimpleGit } from 'simple-git';
import { relativePath } from '../base/paths.js';
import { digestOf } from './contents.js';
import type { Repository } from './repository.js';

/** `answers` are the exit codes that are no failure. */
function gitIn(folder: string, answers = [0]): SimpleGit {
  // Required, not imported: git then starts in this very turn, and works while the caller plans.
  const { simpleGit } = createRequire(import.meta.url)('simple-git') as typeof import('simple-git');
  return simpleGit({
    baseDir: folder,
    // simple-git drops every GIT_ variable. That suits a hook's GIT_INDEX_FILE, but CI sets safe.directory with these.
    allowEnvironment: Object.keys(process.env).filter((name) => name.startsWith('GIT_CONFIG_')),
    // By default it stops reading 50 ms after git exits, and the planner may hold the thread for longer.
    completion: { onExit: false },
    // By default a git that dies in silence has succeeded, and its empty status would read as a clean tree.
    errors: (error, { exitCode }) =>
      error ?? (answers.includes(exitCode) ? undefined : Buffer.from('it ended without an answer')),
  });
}

/** macOS stores names decomposed, and git reports them composed. */
export const composed = (file: string): string => file.normalize('NFC');

async function records(folder: string, ...args: string[]): Promise<string[]> {
  const output = await gitIn(folder).raw(['--no-optional-locks', ...args]);
  return composed(output).split('\0').filter(Boolean);
}

/** What `git apply` knows each file by. Only git can tell for a file under LFS, or in a repository that uses SHA-256. */
export async function blobIds(folder: string, files: readonly string[]): Promise<Map<string, string>> {
  const ids = new Map<string, string>();
  // A command line on Windows holds 32,000 characters.
  for (let at = 0; at < files.length; at += 100) {
    const some = files.slice(at, at + 100);
    const answer = await gitIn(folder)
      .raw(['-c', 'core.bigFileThreshold=1m', 'hash-object', '--', ...some])
      .catch(() => '');
    const lines = answer.match(/^[\da-f]{40,64}$/gm) ?? [];
    some.forEach((file, index) =>
      ids.set(file, lines[index] ?? digestOf(file, createHash('sha1').update(`blob ${statSync(file).size}\0`))),
    );
  }
  return ids;
}

export interface Head {
  /** Undefined when HEAD is detached. */
  readonly branch?: string;
  /** Undefined before the first commit. */
  readonly commit?: string;
}

/** Undefined when git cannot say. */
export async function readHead(folder: string): Promise<Head | undefined> {
  const ask = async (...args: string[]) => (await gitIn(folder, [0, 1]).raw(args)).trim() || undefined;
  try {
    const [branch, commit] = await Promise.all([
      ask('symbolic-ref', '--quiet', 'HEAD'),
      ask('rev-parse', '--quiet', '--verify', 'HEAD'),
    ]);
    return { branch: branch?.replace('refs/heads/', ''), commit };
  } catch {
    return undefined;
  }
}

/** Whether HEAD is `commit` or comes after it. */
export async function descendsFrom(folder: string, commit: string): Promise<boolean> {
  const base = await gitIn(folder)
    .raw(['merge-base', '--end-of-options', commit, 'HEAD'])
    .catch(() => '');
  return base.trim() === commit;
}

/** Newest first. Empty when git cannot say. */
export function recentSubjects(folder: string): Promise<string[]> {
  return records(folder, 'log', '-z', '--no-merges', '--no-show-signature', '--format=%s', '-n', '20').catch(() => []);
}

/** The lines that a file has lost and gained since the last commit. */
export async function uncommittedLines(folder: string, file: string): Promise<{ gone: string; added: string }> {
  const plain = ['--no-color', '--no-ext-diff', '--no-textconv', '-U0'];
  const [diff = ''] = await records(folder, 'diff-index', '-p', ...plain, 'HEAD', '--', `:(literal)${file}`);
  const lines = diff.split('\n');
  const hunks = lines.slice(lines.findIndex((line) => line.startsWith('@@')));
  const after = (sign: string) => hunks.filter((line) => line.startsWith(sign)).join('\n');
  return { gone: after('-'), added: after('+') };
}

export interface Tracking {
  /** Files that git holds a copy of, from the folder asked about. */
  readonly tracked: ReadonlySet<string>;
  /** Tracked, but marked assume-unchanged or skip-worktree: git does not say whether they have changed. */
  readonly unwatched: ReadonlySet<string>;
  readonly changed: readonly string[];
}

export async function readTracking(folder: string, repository: Repository): Promise<Tracking> {
  const quick = ['--untracked-files=no', '--ignore-submodules=all', '--no-renames', '--no-ahead-behind'];
  const [index, status] = await Promise.all([
    records(folder, 'ls-files', '-z', '-v'),
    // --branch gives a line even in a clean tree; simple-git waits 50 ms after a command that prints nothing.
    records(folder, 'status', '--porcelain', '-z', '--branch', ...quick, '--', '.'),
  ]);
  const prefix = composed(relativePath(repository.root, folder));
  return {
    tracked: new Set(index.map((record) => record.slice(2))),
    unwatched: new Set(index.filter((record) => /^[Sa-z]/.test(record)).map((record) => record.slice(2))),
    changed: status.slice(1).map((record) => record.slice(3 + (prefix ? prefix.length + 1 : 0))),
  };
}

/** Whether the repository ignores the whole folder. One that holds a tracked file is not ignored. */
export async function isIgnored(folder: string, repository: Repository): Promise<boolean> {
  if (folder === repository.root) return false;
  // With --non-matching, a path that no pattern matches is printed after `::`.
  const answer = await gitIn(folder, [0, 1]).raw(['check-ignore', '--verbose', '--non-matching', '.']);
  if (answer.startsWith('::') || /:\d+:!/.test(answer)) return false;
  // `app/*` matches app itself, even when `!app/src` follows.
  return (await records(folder, 'ls-files', '-z', '--others', '--exclude-standard')).length === 0;
}

/** Ignored files and folders, from the folder asked about. A tracked file is never among them. */
export async function listIgnored(folder: string): Promise<Set<string>> {
  const ignored = await records(folder, 'ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory');
  return new Set(ignored.map((record) => record.replace(/\/$/, '')));
}
