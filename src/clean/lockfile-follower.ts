// Adds the lockfiles to a plan that removes dependencies.
import { decode } from '../base/encoding.js';
import { groupBy } from '../base/lists.js';
import { child, isWithin, nameOf, parentOf } from '../base/paths.js';
import { timed } from '../base/timed.js';
import { DEFAULT_MANAGER } from '../knowledge/package-managers.js';
import { compareText } from '../plan/order.js';
import type { Change } from '../plan/plan.js';
import { lockfilesFor, type PlacedLockfile } from '../project/lockfile.js';
import { readIfPresent } from '../safety/reads.js';
import { type Updated, updateLockfile } from './lockfile-update.js';
import { ManagerRun } from './manager-run.js';
import type { CleanRequest } from './outcome.js';
import type { WorkingCopy } from './working-copy.js';

export interface Followed {
  /** The plan's, and one for each lockfile that was updated. */
  readonly changes: readonly Change[];
  /** A sentence for each lockfile. */
  readonly notes: readonly string[];
}

export class LockfileFollower {
  readonly #request: CleanRequest;
  readonly #copy: WorkingCopy;
  readonly #signal: AbortSignal;
  /** As they were before the clean wrote them. */
  readonly #originals = new Map<string, Uint8Array | undefined>();
  /** By the lockfile and the texts of the manifests. Trials of a plan mostly remove the same packages. */
  readonly #known = new Map<string, Updated>();

  constructor(request: CleanRequest, copy: WorkingCopy, signal: AbortSignal) {
    this.#request = request;
    this.#copy = copy;
    this.#signal = signal;
  }

  async follow(changes: readonly Change[]): Promise<Followed> {
    const { project, dryRun } = this.#request;
    const manifests = changes.filter(({ path, after }) => nameOf(path) === 'package.json' && after !== undefined);
    if (manifests.length === 0) return { changes, notes: [] };
    const found = manifests.map(({ path }) => lockfilesFor(project, parentOf(path)));
    const none = `There is no lockfile to update. Run \`${DEFAULT_MANAGER} install\` to uninstall what was removed.`;
    const notes = !dryRun && found.some(({ length }) => length === 0) ? [none] : [];
    const added: Change[] = [];
    for (const [path, [lockfile]] of groupBy(found.flat(), ({ folder, file }) => child(folder, file))) {
      if (!lockfile) continue;
      const updated = await this.#updated(path, lockfile, manifests);
      const [file, before] = [project.relative(path), decode(this.#originals.get(path) ?? new Uint8Array()).text];
      const command = `\`${lockfile.manager} install\`${lockfile.folder === project.folder ? '' : ` in ${project.relative(lockfile.folder)}`}`;
      if ('left' in updated)
        notes.push(`Run ${command} to update ${file}. It is left as it is, since ${updated.left}.`);
      else if (updated.text === before) notes.push(`${file} needs no change.`);
      else {
        added.push({ path, file, before, after: updated.text });
        notes.push(
          dryRun ? `The diff updates ${file} too.` : `Updated ${file}. Run ${command} to uninstall what was removed.`,
        );
      }
    }
    return {
      changes: added.length > 0 ? [...changes, ...added].sort((a, b) => compareText(a.file, b.file)) : changes,
      notes,
    };
  }

  async #updated(
    path: string,
    { manager, declared, format }: PlacedLockfile,
    manifests: readonly Change[],
  ): Promise<Updated> {
    const { project, dryRun } = this.#request;
    if (!this.#originals.has(path)) this.#originals.set(path, readIfPresent(path));
    const bytes = this.#originals.get(path);
    if (declared !== undefined && declared !== manager) return { left: `the project's manager is ${declared}` };
    if (!isWithin(project.folder, path)) return { left: 'it lies outside the project' };
    if (!bytes || !this.#copy.mayChange(path)) return { left: 'it is untracked, read-only or a link' };
    if (dryRun && !format && bytes.includes(0)) return { left: 'a diff cannot show a binary file' };

    const key = JSON.stringify([path, manifests.map(({ file, after }) => [file, after])]);
    const top = `${this.#copy.scratch()}/lockfile-${this.#known.size}`;
    const update = () =>
      updateLockfile(path, manager, bytes, (way, time) => {
        const texts = new Map(manifests.map((each) => [each.path, each[time] ?? '']));
        return new ManagerRun(project, path, way, this.#signal, `${top}-${time}`, texts);
      });
    const updated = this.#known.get(key) ?? (await timed(this.#request, 'lockfile', update, project.relative(path)));
    this.#known.set(key, updated);
    return updated;
  }
}
