// For `prune why`: the commit that took the last use of dead code away. It walks back from the working tree to the
// commit that added the code, and stops at the first change that leaves fewer uses.
import { unique } from '../base/lists.js';
import { lazy } from '../base/memo.js';
import { relativePath } from '../base/paths.js';
import { Reader } from '../graph/reader.js';
import type { Project } from '../project/model.js';
import type { LastUse } from '../reasons/last-use.js';
import { CommitChanges, describeCommit, type FileChange, OutOfTime, type Step } from './commit-changes.js';
import { earlierTree } from './earlier-tree.js';
import { commitOf, type History } from './git-history.js';
import { renamesIn } from './renames.js';
import { sought, type Sought, type Version, versionOf } from './use-counts.js';

type Target = Parameters<typeof sought>[0];
/** What one change did: it took a use of `lost` away, or it added the code that is asked about. */
type Event = { readonly lost: Sought } | 'added';

const FIRST_BATCH = 32;
const LARGEST_BATCH = 1024;

export class LastUses {
  private readonly changes: CommitChanges;
  private readonly reader: Reader;

  /** All the answers together take at most about `milliseconds`. */
  constructor(
    private readonly history: History,
    private readonly project: Project,
    milliseconds: number,
  ) {
    this.changes = new CommitChanges(history, performance.now() + milliseconds);
    this.reader = new Reader(project);
  }

  /** `users` are the dead code that still uses it: it died with the last of them, if not later. */
  of(target: Target, users: readonly Target[]): LastUse {
    if (!commitOf(this.history, 'HEAD')) return { kind: 'never-used' };
    const progress = { commits: 0 };
    try {
      const found = this.search([target, ...users], false, progress);
      // A merge that settles a conflict makes changes of its own.
      const merged = found.kind === 'never-used' && found.pastMerge && this.search([target, ...users], true, progress);
      if (merged && merged.kind === 'use-removed') return merged;
      return found.kind === 'never-used' ? { kind: found.kind, added: found.added } : found;
    } catch (error) {
      if (error instanceof OutOfTime) return { kind: 'history-too-long', ...progress };
      throw error;
    }
  }

  private readonly uncommitted = lazy(() => {
    const { project } = this;
    const tree = earlierTree(this.history, 'HEAD', project.folder, project.disk);
    const paths = unique([...tree.changed, ...[...project.sources.keys()].filter(tree.differs)]);
    tree.expect(paths);
    const limit = 2 ** 20;
    const files = paths.map((path) => ({
      path,
      before: tree.disk.read(path, limit),
      after: project.disk.read(path, limit),
    }));
    return { files, renames: renamesIn(tree, project), isNew: (path: string) => !tree.disk.kind(path) };
  });

  private search(
    targets: readonly Target[],
    firstParents: boolean,
    progress: { commits: number },
  ): LastUse & { pastMerge?: boolean } {
    const { changes, history } = this;
    changes.timeLeft();
    const all = targets.map((target) => sought(target, this.project, this.reader));
    const files = all.filter(({ isFile }) => isFile);
    const oldest = ({ paths }: Sought) => paths.at(-1) ?? '';
    /** Whether the file that is asked about is among those added, and not by a move. */
    const isBorn = (added: (path: string) => boolean, renames: ReadonlyMap<string, string>): boolean =>
      files
        .filter((file) => added(oldest(file)))
        .filter((file) => !renames.has(oldest(file)) || !file.paths.push(renames.get(oldest(file)) ?? ''))
        .some((file) => file === all[0]);
    const answer = (event: Event, id?: string): LastUse => {
      const commit = id === undefined ? undefined : describeCommit(history, id);
      if (event === 'added') return { kind: 'never-used', added: commit };
      const { lost } = event;
      return {
        kind: 'use-removed',
        commit,
        ...(lost !== all[0] && { user: lost.name }),
        ...(lost.byName && { byName: true }),
      };
    };

    const { files: edited, renames, isNew } = this.uncommitted();
    const pending = isBorn(isNew, renames) ? 'added' : this.eventIn(edited, all);
    if (pending) return answer(pending);

    const steps = changes.steps(firstParents);
    const cut = steps.findIndex(({ id }) => history.cutOff().has(id));
    const left = steps.slice(0, cut < 0 ? undefined : cut).filter(({ isMerge }) => firstParents || !isMerge);
    const pastMerge = (step: Step) => steps.slice(0, steps.indexOf(step)).some(({ isMerge }) => isMerge);
    const wordsNow = () => unique(all.flatMap((each) => each.words()));
    for (let size = FIRST_BATCH; left.length > 0; size = Math.min(size * 2, LARGEST_BATCH)) {
      // The batch ends where a file got its name, since the commits before that know it by another.
      const names = files.map((file) => relativePath(history.root, oldest(file)));
      const adding = changes.firstAdding(left.slice(0, size), names);
      const batch = left.slice(0, adding ? left.indexOf(adding.step) + 1 : size);
      const words = wordsNow();
      const found = changes.mentioning(
        batch,
        words,
        all.every(({ onlyInCode }) => onlyInCode),
      );
      for (const step of batch) {
        const isNewFile = step === adding?.step && isBorn((path) => adding.paths.includes(path), changes.renames(step));
        const event = isNewFile ? 'added' : this.eventIn(found.get(step.id)?.() ?? [], all);
        if (event) return { ...answer(event, step.id), ...(event === 'added' && { pastMerge: pastMerge(step) }) };
        progress.commits++;
        left.shift();
        // The code came from another file, whose name the older commits must be searched for.
        if (found.has(step.id) && wordsNow().length > words.length) break;
      }
    }
    return { kind: cut < 0 ? 'history-too-long' : 'history-is-shallow', ...progress };
  }

  private eventIn(files: readonly FileChange[], all: readonly Sought[]): Event | undefined {
    const { sources } = this.project;
    const like = (path: string) => sources.get(path) ?? sources.get(all[0]?.paths[0] ?? '') ?? [...sources.values()][0];
    const [before, after] = (['before', 'after'] as const).map((side) =>
      files.flatMap(({ path, [side]: bytes }) => (bytes ? versionOf(path, bytes, like(path), this.reader) : [])),
    ) as [Version[], Version[]];
    for (const each of all) {
      const words = each.words();
      const mentioning = (versions: Version[]) =>
        versions.filter(({ text }) => this.changes.timeLeft() && words.some((word) => text.includes(word)));
      const [old, now] = [mentioning(before), mentioning(after)];
      const declaring = (versions: Version[]) => versions.filter(each.declares).map(({ path }) => path);
      const [had, has] = [declaring(old), declaring(now)];
      if (has.some((path) => path === each.paths.at(-1) && !had.includes(path))) {
        const origin = had.find((path) => !has.includes(path));
        if (origin !== undefined) each.paths.push(origin);
        else if (each === all[0]) return 'added';
      }
      const usesIn = (versions: Version[]) =>
        versions.reduce((sum, version) => sum + (this.changes.timeLeft() && each.uses(version)), 0);
      if (usesIn(now) < usesIn(old)) return { lost: each };
    }
    return undefined;
  }
}
