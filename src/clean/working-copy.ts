// Where a plan is tried: the project itself, through the journal, or a mirror of it in a dry run.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Checkouts } from '../check/checker.js';
import type { Checkout } from '../check/compile.js';
import type { Change } from '../plan/plan.js';
import { realDisk } from '../project/disk.js';
import type { CleanRequest } from './outcome.js';
import { memo } from '../base/memo.js';
import { Refusal } from '../base/refusal.js';
import { type Contents, onDisk, sameBytes } from '../safety/contents.js';
import { type FileChange, isPlain } from '../safety/writes.js';
import { changedMeanwhile, type Transaction } from '../safety/transaction.js';
import { Mirror } from '../safety/mirror.js';
import { errorCode, readIfPresent } from '../safety/reads.js';
import { timedSync } from '../base/timed.js';
import { StandingProcess } from '../check/standing-process.js';

/** How a clean that is not a dry run changes the project. */
export type Destination = Pick<Transaction, 'write' | 'overwritten' | 'adopt'> & {
  /** Whether git could take back a change to a file that is in no plan. */
  allows(path: string): boolean;
};

export class WorkingCopy implements Checkouts {
  readonly standing = new StandingProcess();
  readonly #request: CleanRequest;
  readonly #destination: Destination | undefined;
  #scratch: string | undefined;
  #mirror: Mirror | undefined;
  #changes: readonly Change[] | undefined;
  #bytes: readonly FileChange[] = [];

  /** With no `destination` it is a dry run. */
  constructor(request: CleanRequest, destination: Destination | undefined) {
    this.#request = request;
    this.#destination = destination;
  }

  get current(): Checkout {
    return this.#destination ? { at: (file) => file } : this.mirror();
  }

  mirror(): Mirror {
    const { project, options } = this.#request;
    // The user's commands may read any file, and in a dry run they read the mirror's.
    const whole = !this.#destination && options.verify.length > 0;
    this.#mirror ??= timedSync(this.#request, 'mirror', () =>
      this.#temporary(() => new Mirror(project.folder, `${this.scratch()}/mirror`, whole, this.#bytes)),
    );
    return this.#mirror;
  }

  scratch(): string {
    this.#scratch ??= this.#temporary(() => realDisk.realPath(fs.mkdtempSync(path.join(os.tmpdir(), 'prune-'))));
    return this.#scratch;
  }

  bytesOf({ path: file, before, after, unread }: Change): FileChange {
    const { encode } = this.#request.project;
    return {
      path: file,
      before: unread ? this.#unread(file) : encode(file, before),
      after: after === undefined ? undefined : encode(file, after),
    };
  }

  /** Whether a write to the file would be taken, rather than stop the clean. */
  mayChange(file: string): boolean {
    const isWritable = isPlain(this.#request.project.folder, file) && (fs.statSync(file).mode & 0o222) !== 0;
    return isWritable && (this.#destination?.allows(file) ?? true);
  }

  /** Makes the files differ from the original by exactly `changes`. */
  apply(changes: readonly Change[]): void {
    if (changes === this.#changes || changes.length + this.#bytes.length === 0) return;
    const mirror = this.#destination ? this.#mirror : this.mirror();
    const write = (): void => {
      const bytes = changes.map((change) => this.bytesOf(change));
      this.#destination?.write(bytes);
      this.#temporary(() => mirror?.write(bytes));
      this.#bytes = bytes;
    };
    timedSync(this.#request, 'write', write, `${changes.length} files`);
    this.#changes = changes;
  }

  /**
   * For after `commands` have run. A formatter among them rewrites files that the clean has written, and so may the
   * user. The first is the clean's to overwrite and the second is not, so the commands run again in a copy to tell.
   * Their work stays if the result passes, goes with any removal that is put back, and is taken back by `undo`.
   */
  async adoptWorkOf(commands: (checkout: Checkout) => Promise<unknown>): Promise<void> {
    const { project } = this.#request;
    const overwritten = new Set(this.#destination?.overwritten());
    const changes = this.#bytes.filter((change) => overwritten.has(project.relative(change.path)));
    if (changes.length === 0) return;
    const top = `${this.scratch()}/replay`;
    try {
      const copy = timedSync(this.#request, 'mirror', () =>
        this.#temporary(() => new Mirror(project.folder, top, true)),
      );
      for (const change of changes) this.#temporary(() => copy.put(change.path, change.after));
      await commands(copy);
      for (const change of changes) {
        const bytes = readIfPresent(copy.at(change.path));
        if (!sameBytes(bytes, change.after)) this.#destination?.adopt(project.relative(change.path), bytes);
      }
    } finally {
      fs.rmSync(top, { recursive: true, force: true, maxRetries: 2 });
    }
  }

  dispose(): void {
    this.standing.close();
    try {
      if (this.#scratch) fs.rmSync(this.#scratch, { recursive: true, force: true, maxRetries: 2 });
    } catch {
      // Litter in the temporary folder is no reason to fail a clean that has finished.
    }
  }

  /** It is first asked for before the file is deleted. */
  readonly #unread = memo((file: string): Contents => {
    const contents = onDisk(file);
    if (!contents) throw changedMeanwhile([this.#request.project.relative(file)]);
    return contents;
  });

  #temporary<T>(write: () => T): T {
    try {
      return write();
    } catch (error) {
      if (!errorCode(error)) throw error;
      const remedy = 'Free some space there, or set TMPDIR to another folder.';
      throw new Refusal(`Cannot write in ${os.tmpdir()} (${errorCode(error)}).\n${remedy}`, { cause: error });
    }
  }
}
