// Where the branch left a ref, or the command that lets git tell.
import { orNothing } from '../base/cache-file.js';
import { Refusal } from '../base/refusal.js';
import { didYouMean } from '../config/nearest.js';
import { commitOf, DEEPEN_IN_CI, type History } from './git-history.js';

/** A name that can stand in a command unquoted. `HEAD~3` is none. */
const PLAIN_NAME = /^(?!HEAD$)\w[\w./+-]*$/;

export function mergeBaseOf(history: History, ref: string): string {
  const head = commitOf(history, 'HEAD');
  if (!head) throw new Refusal(`--since ${ref} has nothing to compare: this branch has no commit yet. Commit first.`);
  const other = knownCommit(history, ref);
  // In the middle of a merge the files already hold the other side's commits, which are not the branch's work.
  const merging = commitOf(history, 'MERGE_HEAD');
  const base = history.ask('merge-base', other, head, ...(merging ? [merging] : []));
  if (base) return base;
  if (history.cutOff().size === 0)
    throw new Refusal(`${ref} and this branch have no commit in common. Give --since the branch that this one left.`);
  throw new Refusal(
    `This clone is shallow, and its history ends before the commit where this branch left ${ref}.\n` +
      `Run: git fetch --unshallow\n${DEEPEN_IN_CI}`,
  );
}

function knownCommit(history: History, ref: string): string {
  // For `@{upstream}` on a branch that has none, git fails rather than answer no.
  const commit = ref.includes('@{') ? orNothing(() => commitOf(history, ref)) : commitOf(history, ref);
  if (commit) return commit;
  const unknown = `--since ${ref}: this repository has no such branch, tag or commit.`;
  const remotes = history.ask('remote')?.split('\n') ?? [];
  const refs = history.ask('for-each-ref', '--format=%(refname:short)')?.split('\n') ?? [];
  const tracking = remotes.map((remote) => `${remote}/${ref}`).find((name) => refs.includes(name));
  if (tracking) throw new Refusal(`${unknown} It has ${tracking}: pass --since ${tracking}.`);

  const isShallow = history.cutOff().size > 0;
  const fetch = fetchCommand(ref, remotes, isShallow);
  const lines = [
    `${unknown}${isShallow ? ' The clone is shallow.' : ''}${didYouMean(
      ref,
      refs.filter((name) => !name.endsWith('/HEAD')),
    )}`,
    fetch ? `To fetch it, run: ${fetch}` : 'To list the branches, run: git branch --all',
    ...(isShallow ? [DEEPEN_IN_CI] : []),
  ];
  throw new Refusal(lines.join('\n'));
}

/** A clone of one branch fetches no other unless it is told where to store it. */
function fetchCommand(ref: string, remotes: readonly string[], isShallow: boolean): string | undefined {
  const named = remotes.find((remote) => ref.startsWith(`${remote}/`));
  const remote = named ?? remotes.find((name) => name === 'origin') ?? remotes[0];
  if (remote === undefined || !PLAIN_NAME.test(remote)) return undefined;
  const fetch = `git fetch${isShallow ? ' --unshallow' : ''}`;
  if (!PLAIN_NAME.test(ref)) return isShallow ? fetch : undefined;
  if (named) return `${fetch} ${remote} ${ref.slice(remote.length + 1)}:refs/remotes/${ref}`;
  if (/^[\da-f]{40,}$/.test(ref)) return `${fetch} ${remote} ${ref}`;
  return /^[\da-f]{7,}$|^v?\d+\.\d/.test(ref) ? `${fetch} --tags ${remote}` : `${fetch} ${remote} ${ref}:${ref}`;
}
