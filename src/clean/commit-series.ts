// Writes and commits a clean step by step, so that a hook sees on disk exactly what it is asked about.
// Each step has a journal of its own, which goes once git has the step.
import fs from 'node:fs';
import { relativePath } from '../base/paths.js';
import { fileLines, messageOf } from '../base/refusal.js';
import { timed } from '../base/timed.js';
import { tailOf } from '../check/process.js';
import { type CommitRecord, saveCommitRecord } from '../safety/commit-record.js';
import { contentsOf, isOnDisk, sameBytes } from '../safety/contents.js';
import { Committer } from '../safety/git-commit.js';
import { composed, type Head, readHead } from '../safety/git.js';
import { journalPath } from '../safety/journal.js';
import { mergeLines } from '../safety/merge.js';
import { readIfPresent } from '../safety/reads.js';
import type { Repository } from '../safety/repository.js';
import type { StateFolder } from '../safety/state-folder.js';
import { Transaction } from '../safety/transaction.js';
import type { FileChange } from '../safety/writes.js';
import type { CleanRequest, Commit, Outcome } from './outcome.js';

export interface PreparedCommit extends Commit {
  /** From the bytes that the step before left. */
  readonly writes: readonly FileChange[];
}

export type Committed = Pick<Outcome, 'commits' | 'commitFailure' | 'notes'>;

export interface CommitPlace {
  readonly repository: Repository;
  readonly stateFolder: StateFolder;
}

export class CommitSeries {
  readonly #made: Commit[] = [];
  readonly #notes: string[] = [];
  /** What a hook made of a file, where git has that. A later step writes over it, and the hook runs again. */
  readonly #reworked = new Map<string, Uint8Array>();
  readonly #committer: Committer;
  /** The step under way. */
  #open: { transaction: Transaction; writes: readonly FileChange[] } | undefined;

  constructor(
    private readonly request: CleanRequest,
    private readonly place: CommitPlace,
    scratch: string,
    private readonly signal: AbortSignal,
  ) {
    this.#committer = new Committer(place.repository, scratch);
  }

  /** Starts from the original files. It never throws: what is not committed is left as changes. */
  async run(steps: readonly PreparedCommit[]): Promise<Committed> {
    let head = await readHead(this.request.project.folder);
    const base = head?.commit ?? '';
    try {
      for (const step of steps) {
        const detail = `${this.#made.length + 1} of ${steps.length}`;
        head = await timed(
          this.request,
          'commit',
          () => this.#commit(step, { base, finished: step === steps.at(-1) }, head),
          detail,
        );
      }
      return { commits: this.#made, notes: this.#notes };
    } catch (error) {
      const rest = steps.slice(this.#made.length);
      if (rest.length === 0) return { commits: this.#made, notes: [...this.#notes, messageOf(error)] };
      const which = `Commit ${this.#made.length + 1} of ${steps.length}`;
      const cause = this.signal.aborted ? `${which} was interrupted.` : `${which} failed. ${messageOf(error)}`;
      return { commits: this.#made, commitFailure: `${cause}\n${this.#leave(rest, head)}`, notes: this.#notes };
    }
  }

  async #commit(
    { writes: planned, ...commit }: PreparedCommit,
    record: Omit<CommitRecord, 'commits'>,
    head?: Head,
  ): Promise<Head | undefined> {
    const { project } = this.request;
    const { repository, stateFolder } = this.place;
    this.signal.throwIfAborted();
    const writes = planned.map((write) => this.#fromReworked(write));
    const edited = writes.filter(({ path, before }) => !sameBytes(contentsOf(path, before), before));
    if (edited.length > 0) {
      const names = fileLines(edited.map(({ path }) => project.relative(path)));
      throw new Error(`Something else has changed these files, and the commit would hold that too:\n${names}`);
    }
    const transaction = new Transaction(stateFolder, head);
    this.#open = { transaction, writes };
    transaction.write(writes);

    const inRepository = (path: string) => composed(relativePath(repository.root, path));
    const files = writes.map(({ path }) => relativePath(repository.root, path));
    const { output } = await this.#committer.commit(files, `${commit.subject}\n\n${commit.body}\n`, this.signal);
    // git may be ended after it has made the commit, while a later hook runs.
    const now = await readHead(project.folder);
    if (!now?.commit || now.commit === head?.commit)
      throw new Error(
        output.trim() ? `git said:${tailOf({ stdout: output, stderr: '' }, 15)}` : 'A hook gave no reason.',
      );

    this.#made.push({ ...commit, hash: now.commit });
    this.#open = undefined;
    saveCommitRecord(stateFolder, { ...record, commits: this.#made.flatMap(({ hash }) => hash ?? []) });
    for (const kind of ['running', 'last'] as const) fs.rmSync(journalPath(stateFolder, kind), { force: true });

    const own = new Set(files.map(composed));
    const extra = (await this.#committer.settleIndex()).filter((file) => !own.has(composed(file)));
    if (extra.length > 0) this.#notes.push(`A hook added ${extra.join(', ')} to the commit ${now.commit.slice(0, 7)}.`);
    for (const { path } of writes) this.#reworked.delete(path);
    const reworked = writes.filter(({ path, after }) => !sameBytes(readIfPresent(path), after));
    const uncommitted = new Set(reworked.length > 0 ? (await this.#committer.uncommitted()).map(composed) : []);
    for (const { path } of reworked) {
      const bytes = readIfPresent(path);
      if (bytes && !uncommitted.has(inRepository(path))) this.#reworked.set(path, bytes);
      else this.#notes.push(`Something changed ${project.relative(path)} during its commit. That is not committed.`);
    }
    return now;
  }

  #fromReworked(write: FileChange): FileChange {
    return { ...write, before: this.#reworked.get(write.path) ?? write.before };
  }

  /** Writes the steps that are left around any edit of a hook's or the user's, and says what came of it. */
  #leave(steps: readonly PreparedCommit[], head: Head | undefined): string {
    const { project } = this.request;
    const { transaction = new Transaction(this.place.stateFolder, head), writes: begun = [] } = this.#open ?? {};
    const rest = new Map<string, FileChange>();
    for (const write of steps.flatMap(({ writes }) => writes))
      rest.set(write.path, { ...(rest.get(write.path) ?? this.#fromReworked(write)), after: write.after });
    const written = new Map(begun.map(({ path, after }) => [path, after]));
    const unmerged: string[] = [];
    try {
      const writes = [...rest.values()].flatMap((write): FileChange | [] => {
        const { path, before, after } = write;
        const [left, found] = [written.has(path) ? written.get(path) : before, contentsOf(path, before)];
        if (written.has(path) && !isOnDisk(found)) transaction.adopt(project.relative(path), found);
        if (sameBytes(found, left) || sameBytes(found, before)) return write;
        if (isOnDisk(left) || isOnDisk(found)) {
          unmerged.push(project.relative(path));
          return [];
        }
        const merged = left && after && found && mergeLines(left, after, found);
        if (!merged && !sameBytes(left, after)) unmerged.push(project.relative(path));
        if (written.has(path)) return { ...write, after: merged ?? found };
        return found && merged ? { path, before: found, after: merged } : [];
      });
      transaction.write(writes);
      // That edit is not the clean's, so `undo` must not take it for its own.
      for (const { path } of begun) transaction.adopt(project.relative(path), rest.get(path)?.after);
      transaction.commit();
    } catch (error) {
      transaction.rollBack();
      return `The rest of the clean could not be written. ${messageOf(error)}`;
    }
    const stays = `${this.#made.length > 0 ? 'The rest of the' : 'The whole'} clean stays as changes in the working tree`;
    return unmerged.length > 0
      ? `${stays}, except in these files, which something else has changed. Run prune clean --allow-dirty for them:\n${fileLines(unmerged)}`
      : `${stays}. Commit it yourself, or take it back with prune undo.`;
  }
}
