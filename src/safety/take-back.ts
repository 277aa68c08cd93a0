import fs from 'node:fs';
import path from 'node:path';
import { toSlashes } from '../base/paths.js';
import { Refusal } from '../base/refusal.js';
import { cacheStore, gitStore, type Home, knownHomes } from './home.js';
import { type Journal, journalPath, projectOf, readJournal } from './journal.js';
import { fileLines, realPath, upFrom, within } from './native-paths.js';
import { findRepository } from './repository.js';
import { isRestored, restore } from './restore.js';
import { isRunning, takeRunLock } from './run-lock.js';

/** Files are relative to the project's folder. */
export interface Undone {
  /** The folder of the project that was cleaned. */
  readonly folder: string;
  readonly restored: readonly string[];
  /** Edited since the clean, so left alone. `original` is a copy of the file as it was before the clean. */
  readonly skipped: readonly { readonly file: string; readonly original: string }[];
  /** The clean had not finished. */
  readonly interrupted: boolean;
}

const journalsIn = (home: Home): string[] =>
  [journalPath(home, 'running'), journalPath(home, 'last')].filter((file) => fs.existsSync(file));

/** The homes with a journal of the nearest cleaned project in or above `folder`, within its repository. */
function homesAbove(folder: string): Home[] {
  const root = findRepository(folder)?.root;
  for (const above of upFrom(folder)) {
    const homes = knownHomes(above).filter((home) => journalsIn(home).length > 0);
    if (homes.length > 0) return homes;
    if (above === root) break;
  }
  return [];
}

/** The folders below `folder` that have a journal: `prune clean app` may be followed by a plain `prune undo`. */
function cleanedBelow(folder: string): string[] {
  const repository = findRepository(folder);
  const stores = [cacheStore(), ...(repository ? [gitStore(repository)] : [])].filter((store) => fs.existsSync(store));
  const names = stores
    .flatMap((store) => fs.readdirSync(store).map((name) => path.join(store, name)))
    .flatMap((home) => journalsIn({ path: home, folder, name: '' }).flatMap((file) => projectOf(file) ?? []));
  const folders = names.map((name) => toSlashes(path.resolve(repository?.root ?? folder, name)));
  return [...new Set(folders)].filter((below) => within(folder, below) && fs.existsSync(below)).sort();
}

function newestHome(folder: string): Home {
  const age = (home: Home): number => Math.max(...journalsIn(home).map((file) => fs.statSync(file).mtimeMs));
  const [home] = homesAbove(folder).sort((a, b) => age(b) - age(a));
  if (home) return home;
  const below = cleanedBelow(folder);
  const hint = below.length > 0 ? `\nRun prune undo in the project that was cleaned:\n${fileLines(below)}` : '';
  throw new Refusal(`There is nothing to undo: no clean is recorded for ${folder}.${hint}`);
}

function saveOriginals(home: Home, journal: Journal, names: readonly string[]): Undone['skipped'] {
  return names.map((file) => {
    const original = path.join(home.path, 'originals', file);
    fs.mkdirSync(path.dirname(original), { recursive: true });
    fs.writeFileSync(original, journal.files.get(file)?.original ?? '');
    return { file, original };
  });
}

/** Puts back the last clean of the project in or above `folder`. Throws a Refusal when there is none. */
export async function undo(folder: string): Promise<Undone> {
  const home = newestHome(realPath(folder));
  const release = await takeRunLock(home);
  try {
    const [file] = journalsIn(home);
    const journal = file === undefined ? undefined : readJournal(file);
    if (file === undefined || !journal) throw new Refusal('There is nothing to undo: another prune just did it.');
    const interrupted = file === journalPath(home, 'running');
    const { restored, edited, failed } = restore(home.folder, journal, !interrupted);
    if (failed.length > 0) {
      throw new Refusal(`Cannot restore these files:\n${fileLines(failed)}\nMend the cause, and run prune undo again.`);
    }
    const skipped = saveOriginals(home, journal, edited);
    // With files skipped the journal stays, so that undo can finish once the user has set the edits aside.
    if (skipped.length === 0) fs.rmSync(file);
    else if (interrupted) fs.renameSync(file, journalPath(home, 'last'));
    return { folder: home.folder, restored, skipped, interrupted };
  } finally {
    release();
  }
}

function interruptionIn(home: Home): string | undefined {
  const file = journalPath(home, 'running');
  const journal = readJournal(file);
  if (!journal || isRestored(home.folder, journal)) return undefined;
  return (
    `A clean of ${home.folder} was interrupted, and may have left files half cleaned. ` +
    `Run prune undo to restore them, or delete ${file} to keep them as they are.`
  );
}

/** A sentence for the user when a clean of the project in or above `folder` was cut short. Cheap: it runs no git. */
export function interruptedClean(folder: string): string | undefined {
  try {
    return homesAbove(realPath(folder))
      .filter((home) => !isRunning(home))
      .map(interruptionIn)
      .find(Boolean);
  } catch (error) {
    // A journal that cannot be read is worth a warning, but must not stop a command that only reads.
    return error instanceof Refusal ? error.message : undefined;
  }
}

/** For a clean that holds the lock: refuses to bury an interrupted one, and drops a journal with nothing to restore. */
export function refuseInterrupted(folder: string): void {
  for (const home of knownHomes(folder)) {
    const interruption = interruptionIn(home);
    if (interruption) throw new Refusal(interruption);
    if (journalsIn(home).includes(journalPath(home, 'running'))) fs.rmSync(journalPath(home, 'running'));
  }
}
