// What commits changed, asked of git a batch at a time and only until a deadline.
import { child } from '../base/paths.js';
import { escapeExpression } from '../base/regexps.js';
import { LOCKFILES } from '../knowledge/package-managers.js';
import type { Commit } from '../reasons/last-use.js';
import { type Git, readObjects } from '../safety/git-objects.js';
import type { History } from './git-history.js';

export interface FileChange {
  readonly path: string;
  /** Undefined when the file is not there. */
  readonly before?: Uint8Array;
  readonly after?: Uint8Array;
}

/** A commit and its first parent, if it has one. */
export interface Step {
  readonly id: string;
  readonly parent?: string;
  readonly isMerge: boolean;
}

export class OutOfTime extends Error {}

const CODE = ['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts', 'vue', 'svelte', 'astro', 'mdx', 'html'];
/** Files that may load another by its path. */
const NAMING = ['json', 'yml', 'yaml', 'toml', 'sh', 'css', 'scss', 'less'];
const MOST_COMMITS = 50_000;
/** The objects before and after, and the path; or else the commit that the next ones belong to. */
const RECORD = /:\d+ \d+ (\w+) (\w+) \w\0([^\0]*)\0|(\w+)\0/g;

export class CommitChanges {
  /** `deadline` is on the clock of `performance.now()`. */
  constructor(
    private readonly history: History,
    private readonly deadline: number,
  ) {}

  /** In milliseconds. Throws when there is none. */
  timeLeft(): number {
    const left = Math.floor(this.deadline - performance.now());
    if (left <= 0) throw new OutOfTime();
    return left;
  }

  private readonly git: Git = (args, run) => {
    try {
      return this.history.git(args, { ...run, timeout: this.timeLeft() + 1 });
    } catch (error) {
      this.timeLeft();
      throw error;
    }
  };

  /** From HEAD backwards. */
  steps(firstParents: boolean): Step[] {
    const args = [
      'rev-list',
      '--parents',
      `-${MOST_COMMITS}`,
      ...(firstParents ? ['--first-parent'] : []),
      'HEAD',
      '--',
    ];
    const lines = this.git(args).toString().trim().split('\n');
    return lines.map((line) => {
      const [id = '', parent, other] = line.split(' ');
      return { id, parent, isMerge: other !== undefined };
    });
  }

  /** By commit: the files in which a changed line has one of the words. Their texts are read when they are asked for. */
  mentioning(steps: readonly Step[], words: readonly string[], beyondCode: boolean): Map<string, () => FileChange[]> {
    const pattern = `(^|[^A-Za-z0-9_])(${words.map(escapeExpression).join('|')})([^A-Za-z0-9_]|$)`;
    const globs = [...CODE, ...(beyondCode ? NAMING : [])].map((ending) => `*.${ending}`);
    const without = [...LOCKFILES.map(({ file }) => file), 'node_modules/*'].map((name) => `:!*${name}`);
    const found = this.diff(steps, [`-G${pattern}`, '--no-textconv', '--', ...globs, ...without]);
    return new Map(
      Array.from(found, ([id, files]) => {
        const read = () => {
          const objects = files.flatMap(({ before, after }) => [before, after]).filter((one) => /[^0]/.test(one));
          const bytes = readObjects(this.git, objects);
          return files.map(({ path, before, after }) => ({ path, before: bytes.get(before), after: bytes.get(after) }));
        };
        return [id, read];
      }),
    );
  }

  /** The first of these commits that added one of the files, each given from the repository's root. */
  firstAdding(steps: readonly Step[], files: readonly string[]): { step: Step; paths: string[] } | undefined {
    if (files.length === 0) return undefined;
    const found = this.diff(steps, ['--diff-filter=A', '--', ...files.map((file) => `:(literal)${file}`)]);
    const step = steps.find(({ id }) => found.has(id));
    return step && { step, paths: found.get(step.id)?.map(({ path }) => path) ?? [] };
  }

  /** The earlier path of each file that the commit moved. */
  renames({ id, parent }: Step): Map<string, string> {
    const args = ['diff-tree', '-r', '-z', '-M', '--diff-filter=R', '--name-status'];
    const moves = parent ? this.git([...args, parent, id]).toString() : '';
    const { root } = this.history;
    const pairs = moves.matchAll(/R\d+\0([^\0]+)\0([^\0]+)\0/g);
    return new Map(Array.from(pairs, ([, from = '', to = '']) => [child(root, to), child(root, from)]));
  }

  private diff(steps: readonly Step[], args: readonly string[]) {
    const input = steps.map(({ id, parent }) => (parent ? `${id} ${parent}\n` : `${id}\n`)).join('');
    const output = this.git(['diff-tree', '--stdin', '-r', '-z', '--root', '--no-renames', ...args], { input });
    const found = new Map<string, { path: string; before: string; after: string }[]>();
    let files: { path: string; before: string; after: string }[] = [];
    for (const [, before = '', after = '', name = '', id] of output.toString().matchAll(RECORD)) {
      if (id) found.set(id, (files = []));
      else files.push({ path: child(this.history.root, name), before, after });
    }
    return found;
  }
}

export function describeCommit({ git }: History, id: string): Commit {
  const format = ['--date=short', '--encoding=UTF-8', '--format=%ad%x00%aN%x00%s'];
  const [, fields = ''] = git(['rev-list', '-1', ...format, id, '--'])
    .toString()
    .split('\n');
  const [date = '', author = '', subject = ''] = fields.split('\0');
  return { id, date, author, subject };
}
