// Reads from git and waits for it, since a Disk and a planner answer at once. Nothing here writes, not even the index.
import { execFileSync } from 'node:child_process';

export interface GitRun {
  readonly input?: string;
  /** In milliseconds. */
  readonly timeout?: number;
  readonly env?: Readonly<Record<string, string>>;
}

export type Git = (args: readonly string[], run?: GitRun) => Buffer;

/** Throws when git fails. A hook's GIT_INDEX_FILE is dropped, but CI sets safe.directory with the GIT_CONFIG_ variables. */
export function runGit(root: string, args: readonly string[], { env, ...run }: GitRun = {}): Buffer {
  const inherited = Object.entries(process.env).filter(([name]) => !/^GIT_(?!CONFIG_)/.test(name));
  return execFileSync('git', ['--no-optional-locks', ...args], {
    ...run,
    cwd: root,
    env: { ...Object.fromEntries(inherited), GIT_TERMINAL_PROMPT: '0', ...env },
    stdio: 'pipe',
    maxBuffer: Infinity,
  });
}

/** The contents of each object that git has, read by one process. */
export function readObjects(git: Git, objects: readonly string[], into = new Map<string, Buffer>()): typeof into {
  if (objects.length === 0) return into;
  const output = git(['cat-file', '--batch'], { input: `${objects.join('\n')}\n` });
  for (let at = 0; at < output.length;) {
    const start = output.indexOf('\n', at) + 1;
    const [object = '', , size] = output.toString('latin1', at, start - 1).split(' ');
    if (size !== undefined) into.set(object, output.subarray(start, start + Number(size)));
    at = size === undefined ? start : start + Number(size) + 1;
  }
  return into;
}
