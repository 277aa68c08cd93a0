// The only way that a clean changes the project: journal first, then the files.
import fs from 'node:fs';
import { child, foldersBetween, parentOf, relativePath } from '../base/paths.js';
import { fileLines, Refusal } from '../base/refusal.js';
import * as files from './writes.js';
import type { StateFolder } from './state-folder.js';
import { type Contents, contentsOf, isOnDisk, Mismatch, sameBytes, stateOf } from './contents.js';
import { appendToJournal, emptyJournal, journalPath, keepCopy, type Line } from './journal.js';
import { errorCode, readIfPresent } from './reads.js';
import type { Head } from './git.js';
import { withoutClean } from './merge.js';
import { restore, type Restored } from './restore.js';

interface Step extends Omit<files.FileChange, 'after'> {
  /** It is `before` when a change is taken back. */
  readonly after: Contents | undefined;
  readonly name: string;
}

export function changedMeanwhile(names: readonly string[]): Refusal {
  return new Refusal(
    `These files changed while prune was running, so it stopped, kept those changes and removed nothing:\n${fileLines(names)}\n` +
      'Run it again.',
  );
}

function isWritable(file: string): boolean {
  try {
    // A rename would replace a read-only file, and root may write to any.
    fs.accessSync(file, fs.constants.W_OK);
    fs.accessSync(parentOf(file), fs.constants.W_OK);
    return (fs.statSync(file).mode & 0o222) !== 0;
  } catch {
    return false;
  }
}

export class Transaction {
  readonly #stateFolder: StateFolder;
  readonly #journal = emptyJournal();
  /** What is on disk, for each file that differs from its original. */
  readonly #written = new Map<string, Step>();
  readonly #head: Head | undefined;

  constructor(stateFolder: StateFolder, head: Head | undefined) {
    this.#head = head;
    this.#stateFolder = stateFolder;
  }

  /** Makes the project differ from its original by exactly `changes`. After a throw, call `rollBack`. */
  write(changes: readonly files.FileChange[]): void {
    const folder = this.#stateFolder.project;
    const wanted = new Map<string, Step>(
      changes.map((change) => [change.path, { ...change, name: this.#nameOf(change.path) }]),
    );
    for (const [file, step] of this.#written) if (!wanted.has(file)) wanted.set(file, { ...step, after: step.before });
    const all = [...wanted.values()];
    const changed = all.filter((step) => !this.#isAsLeft(step));
    if (changed.length > 0) throw changedMeanwhile(changed.map((step) => step.name));
    const steps = all.filter((step) => !sameBytes(step.after, this.#onDisk(step)));
    const locked = steps.filter((step) => this.#onDisk(step) && !isWritable(step.path)).map((step) => step.name);
    if (locked.length > 0) {
      throw new Refusal(
        `The clean would change these read-only files:\n${fileLines(locked)}\n` +
          'Make them and their folders writable, or leave them out with --exclude-dirs.',
      );
    }
    if (steps.length === 0) return;

    this.#journalize(steps);
    for (const step of steps) {
      // Syncing the journal takes time enough for an editor to save.
      if (!this.#isAsLeft(step)) throw changedMeanwhile([step.name]);
      this.#attempt(step.name, () => this.#put(step));
    }
    const oneFilePerFolder = new Map(steps.filter((step) => !step.after).map((step) => [parentOf(step.path), step]));
    for (const step of oneFilePerFolder.values()) files.removeEmptyFolders(folder, step.path);
  }

  /** The files that something else has changed since they were written. */
  overwritten(): string[] {
    return [...this.#written.values()].filter((step) => !this.#isAsLeft(step)).map((step) => step.name);
  }

  /** Takes these bytes as the clean's own work, as when its `--verify` command has formatted a file. Writes no file. */
  adopt(name: string, bytes: Uint8Array | undefined): void {
    const written = this.#written.get(child(this.#stateFolder.project, name));
    if (!written || sameBytes(written.after, bytes)) return;
    const step = { ...written, after: bytes };
    this.#journalize([step]);
    this.#written.set(step.path, step);
  }

  /** Keeps the changes, and makes them the ones that `undo` takes back. */
  commit(): void {
    const running = journalPath(this.#stateFolder, 'running');
    this.#attempt(`the journal in ${this.#stateFolder.path}`, () => {
      if (this.#written.size === 0) fs.rmSync(running, { force: true });
      else files.retrying(() => fs.renameSync(running, journalPath(this.#stateFolder, 'last')));
    });
  }

  /** Never throws. The journal stays when anything could not be put back. */
  rollBack(): Restored {
    const result = restore(this.#stateFolder.project, this.#journal, false);
    // A file that was journalled and never written is not ours to answer for, whatever it holds now.
    const edited = [...this.#written.values()]
      .filter((step) => result.edited.includes(step.name) && !this.#restoreAroundEdit(step))
      .map((step) => step.name);
    try {
      if (result.failed.length + edited.length === 0)
        fs.rmSync(journalPath(this.#stateFolder, 'running'), { force: true });
    } catch {
      // The next run sees that this journal has nothing left to restore.
    }
    return { ...result, edited };
  }

  /** Whether the file now has both its original code and the edit that someone made to it. */
  #restoreAroundEdit({ path: file, before, after }: Step): boolean {
    try {
      // No clean edits an asset, so one that is there has been brought back whole.
      if (isOnDisk(before) || isOnDisk(after))
        return files.isPlain(this.#stateFolder.project, file) && fs.existsSync(file);
      const edited = files.isPlain(this.#stateFolder.project, file) ? readIfPresent(file) : undefined;
      // An editor that saves a deleted file has brought it back whole.
      const merged = edited && (after ? withoutClean(file, before, after, edited) : edited);
      if (!merged || !sameBytes(readIfPresent(file), edited)) return false;
      if (merged !== edited) files.replaceFile(file, merged, files.attributesOf(fs.statSync(file)), true);
      return true;
    } catch {
      return false;
    }
  }

  #journalize(steps: readonly Step[]): void {
    this.#attempt(`the journal in ${this.#stateFolder.path}`, () => {
      appendToJournal(
        this.#stateFolder,
        this.#head,
        steps.flatMap((step) => this.#record(step)),
      );
    });
  }

  #nameOf(file: string): string {
    const { project } = this.#stateFolder;
    if (files.isPlain(project, file)) return relativePath(project, file);
    throw new Refusal(`${file} is outside the project or behind a symbolic link.\nLeave it out with --exclude-dirs.`);
  }

  #onDisk(step: Step): Contents | undefined {
    const written = this.#written.get(step.path);
    return written ? written.after : step.before;
  }

  #isAsLeft(step: Step): boolean {
    return sameBytes(contentsOf(step.path, step.before), this.#onDisk(step));
  }

  #record({ name, path: file, before, after }: Step): Line[] {
    const lines: Line[] = [];
    if (!this.#journal.files.has(name)) {
      const attributes = files.attributesOf(fs.statSync(file));
      const original = isOnDisk(before) ? keepCopy(this.#stateFolder, before) : Buffer.from(before);
      this.#journal.files.set(name, { ...attributes, original, states: [] });
      const kept = isOnDisk(original) ? { size: original.size } : { original: original.toString('base64') };
      lines.push({ file: name, ...attributes, hash: stateOf(original), ...kept });
    }
    for (const above of after ? [] : foldersBetween(this.#stateFolder.project, file)) {
      const folder = relativePath(this.#stateFolder.project, above);
      if (this.#journal.folders.has(folder)) break;
      const attributes = files.attributesOf(fs.statSync(above));
      this.#journal.folders.set(folder, attributes);
      lines.push({ folder, ...attributes });
    }
    const state = stateOf(after);
    this.#journal.files.get(name)?.states.push(state);
    return [...lines, { file: name, state }];
  }

  #put(step: Step): void {
    const entry = this.#journal.files.get(step.name);
    if (!entry) throw new Error(`${step.name} is not in the journal`);
    if (step.after) {
      if (!this.#onDisk(step)) files.makeFolders(this.#stateFolder.project, step.path, this.#journal.folders);
      // Once a file is back to its original, the journal may go while the write is still in memory.
      files.replaceFile(
        step.path,
        isOnDisk(step.after) ? entry.original : step.after,
        entry,
        step.after === step.before,
      );
    } else {
      files.retrying(() => fs.unlinkSync(step.path));
    }
    if (sameBytes(step.after, step.before)) this.#written.delete(step.path);
    else this.#written.set(step.path, step);
  }

  #attempt(what: string, write: () => void): void {
    try {
      write();
    } catch (error) {
      if (error instanceof Mismatch) throw new Refusal(`${error.message}.\nRun prune again.`, { cause: error });
      const code = errorCode(error);
      if (!code) throw error;
      const full = code === 'ENOSPC' || code === 'EDQUOT';
      const otherwise = files.mayBeHeld(error)
        ? 'Close the program that has it open, or check its permissions'
        : 'Check its permissions and its disk';
      const remedy = full ? 'The disk is full: free some space' : otherwise;
      throw new Refusal(`Cannot write ${what} (${code}).\n${remedy}, and run prune again.`, { cause: error });
    }
  }
}
