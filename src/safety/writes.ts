// Single writes in the project. Each either happens whole or not at all.
import fs from 'node:fs';
import path from 'node:path';
import { foldersBetween, isWithin, parentOf, relativePath } from '../base/paths.js';
import { realDisk } from '../project/disk.js';
import { type Contents, createFile, stateOf } from './contents.js';
import type { Attributes } from './journal.js';
import { errorCode, ifPresent } from './reads.js';

/** A file's bytes before the clean, and those that it should have now. */
export interface FileChange {
  readonly path: string;
  readonly before: Contents;
  /** Undefined when it is deleted. */
  readonly after: Uint8Array | undefined;
}

export const attributesOf = ({ mode, uid, gid }: fs.Stats): Attributes => ({ mode: mode & 0o7777, uid, gid });

/** Whether a write to `file` lands where its path says: no link leads it elsewhere, and no folder is in its place. */
export function isPlain(folder: string, file: string): boolean {
  if (file === folder || !isWithin(folder, file)) return false;
  const statsOf = (step: string) => ifPresent(() => fs.lstatSync(step));
  return (
    statsOf(file)?.isFile() !== false &&
    foldersBetween(folder, file).every((above) => statsOf(above)?.isDirectory() !== false)
  );
}

/** The same for each write of a file, so that undo finds what a killed run left. */
export const draftOf = (file: string): string =>
  path.join(parentOf(file), `.prune-${stateOf(Buffer.from(path.basename(file))).slice(0, 12)}.tmp`);

function setAttributes(file: string, { mode, uid, gid }: Attributes): void {
  try {
    fs.chownSync(file, uid, gid);
  } catch {
    // Only root may give a file away, and only root's writes would change its owner for the worse.
  }
  fs.chmodSync(file, mode);
}

/** What Windows answers while a virus scanner or an indexer has a file open, also through WSL or a network share. */
export const mayBeHeld = (error: unknown): boolean => ['EPERM', 'EBUSY', 'EACCES'].includes(errorCode(error) ?? '');

const PAUSES_IN_MILLISECONDS = [10, 20, 50, 100, 200, 400, 800, 1500];

/** For a rename or a deletion, which such a program holds up for a moment. After three seconds it has failed. */
export function retrying(write: () => void): void {
  for (const pause of PAUSES_IN_MILLISECONDS) {
    try {
      return write();
    } catch (error) {
      if (!mayBeHeld(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  write();
}

/** Renames a finished draft over the file. `durable` is for when no journal will outlive the write. */
export function replaceFile(file: string, contents: Contents, attributes: Attributes, durable: boolean): void {
  const draft = draftOf(file);
  try {
    fs.rmSync(draft, { force: true });
    createFile(draft, contents, durable);
    setAttributes(draft, attributes);
    retrying(() => fs.renameSync(draft, file));
  } catch (error) {
    retrying(() => fs.rmSync(draft, { force: true }));
    throw error;
  }
}

/** Makes the folders that `file` needs, as they were. */
export function makeFolders(folder: string, file: string, known: ReadonlyMap<string, Attributes>): void {
  for (const above of foldersBetween(folder, file).reverse()) {
    if (fs.existsSync(above)) continue;
    const attributes = known.get(relativePath(folder, above));
    fs.mkdirSync(above, { mode: attributes?.mode });
    if (attributes) setAttributes(above, attributes);
  }
}

/** Removes the folders that deleting `file` has left empty. The current folder stays: a shell is standing in it. */
export function removeEmptyFolders(folder: string, file: string): void {
  const current = realDisk.realPath(process.cwd());
  for (const above of foldersBetween(folder, file)) {
    if (above === current) return;
    try {
      fs.rmdirSync(above);
    } catch (error) {
      if (errorCode(error) !== 'ENOENT') return;
    }
  }
}
