// Puts a journal's originals back. A failed clean and `undo` both end here.
import fs from 'node:fs';
import { child } from '../base/paths.js';
import { type Contents, contentsOf, isOnDisk, sameBytes, stateOf } from './contents.js';
import { attributesOf, draftOf, isPlain, makeFolders, replaceFile } from './writes.js';
import type { Entry, Journal } from './journal.js';
import { errorCode } from './reads.js';

export interface Restored {
  readonly restored: string[];
  /** Someone else has changed them, so they are left alone. */
  readonly edited: string[];
  /** They could not be written, each with its cause. */
  readonly failed: string[];
}

function isOurs(entry: Entry, bytes: Contents | undefined, finished: boolean): boolean {
  if (finished) return stateOf(bytes) === entry.states.at(-1);
  // A power cut can leave a file that was just renamed into place empty.
  return (isOnDisk(bytes) ? bytes.size : bytes?.length) === 0 || entry.states.includes(stateOf(bytes));
}

/** `finished`: the clean ran to its end, so only what it wrote last is its own. */
export function restore(folder: string, journal: Journal, finished: boolean): Restored {
  const result: Restored = { restored: [], edited: [], failed: [] };
  for (const [name, entry] of journal.files) {
    const file = child(folder, name);
    // The clean took this change back itself, so whatever is there now is the user's.
    if (finished && entry.states.at(-1) === stateOf(entry.original)) continue;
    try {
      if (!isPlain(folder, file)) {
        result.edited.push(name);
        continue;
      }
      fs.rmSync(draftOf(file), { force: true });
      const bytes = contentsOf(file, entry.original);
      if (sameBytes(bytes, entry.original)) continue;
      if (!isOurs(entry, bytes, finished)) {
        result.edited.push(name);
        continue;
      }
      makeFolders(folder, file, journal.folders);
      replaceFile(file, entry.original, bytes ? attributesOf(fs.statSync(file)) : entry, true);
      result.restored.push(name);
    } catch (error) {
      result.failed.push(`${name} (${errorCode(error) ?? (error as Error).message})`);
    }
  }
  return result;
}

/** Whether the project shows no trace of the journal's clean, as after `git restore .`. */
export function isRestored(folder: string, journal: Journal): boolean {
  return [...journal.files].every(([name, { original }]) => {
    const file = child(folder, name);
    return isPlain(folder, file) && sameBytes(contentsOf(file, original), original) && !fs.existsSync(draftOf(file));
  });
}
