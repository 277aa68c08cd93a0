// The only git commands of prune's that write. They run for `--commit` alone, with the user's identity, hooks and signing.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import type { Repository } from './repository.js';

export interface GitExit {
  readonly code: number | undefined;
  /** What git and its hooks printed. */
  readonly output: string;
}

/** Inside a hook these point at another commit's index, and the last would break the patterns of the user's hooks. */
const NOT_INHERITED = /^GIT_(DIR|WORK_TREE|INDEX_FILE|PREFIX|COMMON_DIR|\w+_PATHSPECS)$/;

export class Committer {
  constructor(
    private readonly repository: Repository,
    /** A folder for the message and the output. */
    private readonly scratch: string,
  ) {}

  /** Commits these files, from the repository's root, as they are on disk. Whatever else is staged stays staged. */
  commit(files: readonly string[], message: string, signal: AbortSignal): Promise<GitExit> {
    const file = path.join(this.scratch, 'message');
    fs.writeFileSync(file, message);
    // prune's text is UTF-8, whatever the user's editor writes.
    const encoding = ['-c', 'i18n.commitEncoding=UTF-8'];
    return this.#run([...encoding, 'commit', '--quiet', '--only', `--file=${file}`, ...this.#pathspec(files)], signal);
  }

  /** Gives the files of the last commit. With --only, what a hook stages is committed, and is missing from the index. */
  async settleIndex(): Promise<string[]> {
    const files = await this.#names('diff-tree', '-r', '--no-commit-id', '--no-renames', 'HEAD');
    if (files.length > 0) await this.#run(['reset', '--quiet', ...this.#pathspec(files)]);
    return files;
  }

  /** The files that differ from the last commit. */
  uncommitted(): Promise<string[]> {
    return this.#names('diff', '--no-renames', '--no-relative', '--ignore-submodules=all', 'HEAD');
  }

  async #names(...args: string[]): Promise<string[]> {
    const { code, output } = await this.#run([...args, '--name-only', '-z', '--'], undefined, 'ignore');
    if (code !== 0) throw new Error(`git ${args[0]} failed.`);
    return output.split('\0').filter(Boolean);
  }

  /** A file may be called `[id].tsx` or `:x`, and there may be more than a command line holds. */
  #pathspec(files: readonly string[]): string[] {
    const file = path.join(this.scratch, 'pathspec');
    fs.writeFileSync(file, files.map((name) => `:(literal)${name}\0`).join(''));
    return [`--pathspec-from-file=${file}`, '--pathspec-file-nul'];
  }

  /**
   * In prune's own process group, so that a signing program can ask for a passphrase on the terminal. The output goes
   * to a file, since a hook may leave a process running that would hold a pipe open.
   */
  #run(args: readonly string[], signal?: AbortSignal, errors?: 'ignore'): Promise<GitExit> {
    const log = path.join(this.scratch, 'output');
    fs.rmSync(log, { force: true });
    const descriptor = fs.openSync(log, 'a');
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name)));
    const git = spawn('git', args, {
      cwd: this.repository.root,
      env,
      stdio: ['ignore', descriptor, errors ?? descriptor],
    });
    fs.closeSync(descriptor);
    const stop = () => git.kill();
    signal?.addEventListener('abort', stop);
    return new Promise<GitExit>((resolve, reject) => {
      git.once('error', reject);
      git.once('exit', (code) => resolve({ code: code ?? undefined, output: fs.readFileSync(log, 'utf8') }));
    }).finally(() => signal?.removeEventListener('abort', stop));
  }
}
