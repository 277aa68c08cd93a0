// For `prune why`: the commit that took the last use of dead code away. It walks back from the working tree to the
// commit that added the code, and stops at the first change that leaves fewer uses.
import { unique } from '../base/lists.js';
import { lazy, memo } from '../base/memo.js';
import { relativePath } from '../base/paths.js';
import { Reader } from '../graph/reader.js';
import type { Project } from '../project/model.js';
import type { LastUse } from '../reasons/last-use.js';
import { CommitChanges, describeCommit, type FileChange, OutOfTime, type Step } from './commit-changes.js';
import { earlierTree } from './earlier-tree.js';
import { commitOf, type History } from './git-history.js';
import { renamesIn } from './renames.js';
import { type Named, sought, type Sought, type Version, versionOf } from './use-counts.js';

/** The code that is asked about, and then the dead code that uses it. */
type Trail = readonly [Sought, ...Sought[]];

/** A change that took a use of `lost` away, or else added the code that is asked about. With no step, it is not committed. */
interface Event {
  readonly lost?: Sought;
  readonly step?: Step;
}

const FIRST_BATCH = 32;
const LARGEST_BATCH = 1024;
const MOST_BYTES = 2 ** 20;

const earliestPath = ({ paths }: Sought): string => paths.at(-1) ?? '';

/** Notes where the files that were moved came from. Whether the one that is asked about is new. */
function followMoves(trail: Trail, isAdded: (path: string) => boolean, renames: ReadonlyMap<string, string>): boolean {
  for (const file of trail.filter((each) => each.isFile && isAdded(earliestPath(each)))) {
    const origin = renames.get(earliestPath(file));
    if (origin !== undefined) file.paths.push(origin);
    else if (file === trail[0]) return true;
  }
  return false;
}

export class LastUses {
  private readonly changes: CommitChanges;
  private readonly reader: Reader;
  /** In the latest search. */
  private commitsPassed = 0;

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
  of(code: Named, users: readonly Named[]): LastUse | undefined {
    this.commitsPassed = 0;
    try {
      this.changes.timeLeft();
      return this.answer(code, users);
    } catch (error) {
      if (error instanceof OutOfTime) return { kind: 'history-too-long', commits: this.commitsPassed };
      throw error;
    }
  }

  private answer(code: Named, users: readonly Named[]): LastUse | undefined {
    const { history, project, reader } = this;
    const search = (firstParents: boolean) => {
      const [first, ...rest] = [code, ...users].map((named) => sought(named, project, reader));
      return (
        first && { first, event: this.search([first, ...rest.filter((each) => each !== undefined)], firstParents) }
      );
    };
    if (!commitOf(history, 'HEAD')) return { kind: 'never-used' };
    let found = search(false);
    if (!found) return undefined;
    // A merge that settles a conflict makes changes of its own.
    if (!found.event?.lost && this.hasMergeAfter(found.event)) {
      const again = search(true);
      if (again && (again.event?.lost ?? !found.event)) found = again;
    }
    if (!found.event)
      return {
        kind: history.cutOff().size > 0 ? 'history-is-shallow' : 'history-too-long',
        commits: this.commitsPassed,
      };
    const { lost, step } = found.event;
    const commit = step && describeCommit(history, step.id);
    if (!lost) return { kind: 'never-used', added: commit };
    const user = lost === found.first ? undefined : lost.name;
    return { kind: 'use-removed', commit, user, byName: lost.byName || undefined };
  }

  private readonly steps = memo((firstParents: boolean) => this.changes.steps(firstParents));

  private hasMergeAfter(event: Event | undefined): boolean {
    if (event && !event.step) return false;
    const steps = this.steps(false);
    return steps.slice(0, event?.step && steps.indexOf(event.step)).some(({ isMerge }) => isMerge);
  }

  private readonly uncommitted = lazy(() => {
    const { project } = this;
    const tree = earlierTree(this.history, 'HEAD', project.folder, project.disk);
    const paths = unique([...tree.changed, ...[...project.sources.keys()].filter(tree.differs)]);
    tree.expect(paths);
    const files = paths.map((path) => ({
      path,
      before: tree.disk.read(path, MOST_BYTES),
      after: project.disk.read(path, MOST_BYTES),
    }));
    return { files, renames: renamesIn(tree, project), isNew: (path: string) => !tree.disk.kind(path) };
  });

  private search(trail: Trail, firstParents: boolean): Event | undefined {
    const { changes, history } = this;
    const { files, renames, isNew } = this.uncommitted();
    const pending = followMoves(trail, isNew, renames) ? {} : this.eventIn(files, trail);
    if (pending) return pending;

    // The commit at which a shallow clone ends seems to add every file.
    const steps = this.steps(firstParents).filter(
      ({ id, isMerge }) => !history.cutOff().has(id) && (firstParents || !isMerge),
    );
    const wordsNow = () => unique(trail.flatMap((each) => each.words()));
    const beyondCode = trail.some((each) => each.beyondCode);
    this.commitsPassed = 0;
    for (let size = FIRST_BATCH; this.commitsPassed < steps.length; size = Math.min(size * 2, LARGEST_BATCH)) {
      const next = steps.slice(this.commitsPassed, this.commitsPassed + size);
      // The batch ends where a file got its name, since the commits before that know it by another.
      const names = trail.flatMap((each) => (each.isFile ? relativePath(history.root, earliestPath(each)) : []));
      const adding = changes.firstAdding(next, names);
      const batch = adding ? next.slice(0, next.indexOf(adding.step) + 1) : next;
      const words = wordsNow();
      const found = changes.mentioning(batch, words, beyondCode);
      for (const step of batch) {
        const isAdded = (path: string) => adding?.paths.includes(path) ?? false;
        if (step === adding?.step && followMoves(trail, isAdded, changes.renames(step))) return { step };
        const read = found.get(step.id);
        const event = read && this.eventIn(read(), trail);
        if (event) return { ...event, step };
        this.commitsPassed++;
        // The code had another file or another name, which the older commits must be searched for.
        if (read && wordsNow().join() !== words.join()) break;
      }
    }
    return undefined;
  }

  private eventIn(files: readonly FileChange[], trail: Trail): Event | undefined {
    const { sources } = this.project;
    const like = (path: string) =>
      sources.get(path) ?? sources.get(trail[0].paths[0] ?? '') ?? [...sources.values()][0];
    const versionsOn = (side: 'before' | 'after') =>
      files.flatMap(({ path, [side]: bytes }) => (bytes ? versionOf(path, bytes, like(path), this.reader) : []));
    const [before, after] = [versionsOn('before'), versionsOn('after')];
    for (const code of trail) {
      const words = code.words();
      const mentions = ({ text }: Version) => words.some((word) => text.includes(word));
      const [old, now] = [before.filter(mentions), after.filter(mentions)];
      const declaresAt = (versions: readonly Version[], at: string) =>
        versions.some((version) => version.path === at && code.declares(version));
      if (declaresAt(now, earliestPath(code)) && !declaresAt(old, earliestPath(code))) {
        const origin = old.find((version) => code.declares(version) && !declaresAt(now, version.path));
        const [from, to] = [before, after].map((all) => all.find(({ path }) => path === earliestPath(code)));
        const renamed = from && to && code.formerly?.(from, to);
        if (renamed) {
          Object.assign(code, renamed);
          continue;
        }
        if (origin) code.paths.push(origin.path);
        else if (code === trail[0]) return {};
      }
      const had = this.usesIn(old, code);
      if (had > 0 && this.usesIn(now, code) < had) return { lost: code };
    }
    return undefined;
  }

  private usesIn(versions: readonly Version[], code: Sought): number {
    let uses = 0;
    for (const version of versions) {
      this.changes.timeLeft();
      uses += code.uses(version);
    }
    return uses;
  }
}
