import fs from 'node:fs';
import path from 'node:path';
import { ancestors, isWithin, resolvePath } from '../base/paths.js';
import { fileLines, Refusal } from '../base/refusal.js';
import { realDisk } from '../project/disk.js';
import { cacheStore, gitStore, type StateFolder, knownStateFolders } from './state-folder.js';
import { type CommitRecord, readCommitRecord, recordPath } from './commit-record.js';
import { createFile } from './contents.js';
import { revealPackages } from './hidden-packages.js';
import { type Journal, journalPath, projectOf, readJournal } from './journal.js';
import { findRepository } from './repository.js';
import { descendsFrom, type Head, readHead } from './git.js';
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
  /** What the clean committed, which stays. `isLast` when nothing has been committed after it. */
  readonly committed?: CommitRecord & { readonly isLast: boolean };
}

const journalsIn = (stateFolder: StateFolder): string[] =>
  [journalPath(stateFolder, 'running'), journalPath(stateFolder, 'last')].filter((file) => fs.existsSync(file));

/** With the record of a clean that was committed, which leaves no journal. */
const recordsIn = (stateFolder: StateFolder): string[] =>
  [...journalsIn(stateFolder), recordPath(stateFolder)].filter((file) => fs.existsSync(file));

/** The state folders with a record of the nearest cleaned project in or above `folder`, within its repository. */
function stateFoldersAbove(folder: string): StateFolder[] {
  for (const above of ancestors(folder, findRepository(folder)?.root)) {
    const stateFolders = knownStateFolders(above).filter((stateFolder) => recordsIn(stateFolder).length > 0);
    if (stateFolders.length > 0) return stateFolders;
  }
  return [];
}

/** The folders below `folder` that have a journal: `prune clean app` may be followed by a plain `prune undo`. */
function cleanedBelow(folder: string): string[] {
  const repository = findRepository(folder);
  const stores = [cacheStore(), ...(repository ? [gitStore(repository)] : [])].filter((store) => fs.existsSync(store));
  const names = stores
    .flatMap((store) => fs.readdirSync(store).map((name) => path.join(store, name)))
    .flatMap((stateFolder) =>
      recordsIn({ path: stateFolder, project: folder, name: '' }).flatMap((file) => projectOf(file) ?? []),
    );
  const folders = names.map((name) => resolvePath(repository?.root ?? folder, name));
  return [...new Set(folders)]
    .filter((below) => below !== folder && isWithin(folder, below) && fs.existsSync(below))
    .sort();
}

function newestStateFolder(folder: string): StateFolder {
  const age = (stateFolder: StateFolder): number =>
    Math.max(...recordsIn(stateFolder).map((file) => fs.statSync(file).mtimeMs));
  const [stateFolder] = stateFoldersAbove(folder).sort((a, b) => age(b) - age(a));
  if (stateFolder) return stateFolder;
  const below = cleanedBelow(folder);
  const hint = below.length > 0 ? `\nRun prune undo in the project that was cleaned:\n${fileLines(below)}` : '';
  throw new Refusal(`There is nothing to undo: no clean is recorded for ${folder}.${hint}`);
}

function saveOriginals(stateFolder: StateFolder, journal: Journal, names: readonly string[]): Undone['skipped'] {
  return names.map((file) => {
    const original = path.join(stateFolder.path, 'originals', file);
    fs.mkdirSync(path.dirname(original), { recursive: true });
    fs.rmSync(original, { force: true });
    createFile(original, journal.files.get(file)?.original ?? Buffer.alloc(0), false);
    return { file, original };
  });
}

const placeOf = ({ branch, commit = '' }: Head): string =>
  branch ? `the branch ${branch}` : `the commit ${commit.slice(0, 12)}`;

/** On another branch a file that the clean deleted is missing too, and would be "restored" into it. */
async function refuseOtherBranch(project: string, journal: Journal): Promise<void> {
  const then = journal.head;
  const now = then && (await readHead(project));
  if (!then || !now) return;
  if (now.branch === then.branch && (now.branch || (await descendsFrom(project, then.commit ?? '')))) return;
  // `git switch -c` takes an uncommitted clean along.
  if (now.commit === then.commit && !isRestored(project, journal)) return;
  throw new Refusal(
    `The last clean was made on ${placeOf(then)}, and you are on ${placeOf(now)}, so nothing was restored.\n` +
      'Switch back to undo it there. If you have committed the clean here, git revert takes it back.',
  );
}

/** A clean that is killed while the user's commands run leaves the removed packages hidden. */
function revealAfter({ project }: StateFolder, journal: Journal | undefined): void {
  const files = [...(journal?.files.keys() ?? [])].map((name) => resolvePath(project, name));
  revealPackages(project, files);
}

/** Undefined when the last clean made no commit. One whose commits were cut short has a journal for the rest. */
async function committedBy(stateFolder: StateFolder, journal: Journal | undefined): Promise<Undone['committed']> {
  const record = readCommitRecord(stateFolder);
  const last = record?.commits.at(-1);
  if (!record || !last || (journal && (record.finished || journal.head?.commit !== last))) return undefined;
  const { project } = stateFolder;
  if (await descendsFrom(project, last)) return { ...record, isLast: (await readHead(project))?.commit === last };
  if (journal) return undefined;
  throw new Refusal(
    `There is nothing to undo here: the last clean was committed, up to ${last.slice(0, 12)}, and this branch does not have that commit.\n` +
      'If you have rebased or merged it, git revert takes it back.',
  );
}

/** Puts back the last clean of the project in or above `folder`. Throws a Refusal when there is none. */
export async function undo(folder: string): Promise<Undone> {
  const stateFolder = newestStateFolder(realDisk.realPath(folder));
  const release = await takeRunLock(stateFolder);
  try {
    const [file] = journalsIn(stateFolder);
    const journal = file === undefined ? undefined : readJournal(file);
    const committed = await committedBy(stateFolder, journal);
    if (committed && !journal)
      return { folder: stateFolder.project, restored: [], skipped: [], interrupted: false, committed };
    if (file === undefined || !journal) throw new Refusal('There is nothing to undo: another prune just did it.');
    const interrupted = file === journalPath(stateFolder, 'running');
    revealAfter(stateFolder, journal);
    await refuseOtherBranch(stateFolder.project, journal);
    const { restored, edited, failed } = restore(stateFolder.project, journal, !interrupted);
    if (failed.length > 0) {
      throw new Refusal(`Cannot restore these files:\n${fileLines(failed)}\nMend the cause, and run prune undo again.`);
    }
    const skipped = saveOriginals(stateFolder, journal, edited);
    // With files skipped the journal stays, so that undo can finish once the user has set the edits aside.
    if (skipped.length === 0) fs.rmSync(file);
    else if (interrupted) fs.renameSync(file, journalPath(stateFolder, 'last'));
    return { folder: stateFolder.project, restored, skipped, interrupted, ...(committed && { committed }) };
  } finally {
    release();
  }
}

function interruptionIn(stateFolder: StateFolder): string | undefined {
  const file = journalPath(stateFolder, 'running');
  const journal = readJournal(file);
  if (!journal || isRestored(stateFolder.project, journal)) return undefined;
  return (
    `A clean of ${stateFolder.project} was interrupted, and may have left files half cleaned. ` +
    `Run prune undo to restore them, or delete ${file} to keep them as they are.`
  );
}

/** A sentence for the user when a clean of the project in or above `folder` was cut short. Cheap: it runs no git. */
export function interruptedClean(folder: string): string | undefined {
  try {
    return stateFoldersAbove(realDisk.realPath(folder))
      .filter((stateFolder) => !isRunning(stateFolder))
      .map(interruptionIn)
      .find(Boolean);
  } catch (error) {
    // A journal that cannot be read is worth a warning, but must not stop a command that only reads.
    return error instanceof Refusal ? error.message : undefined;
  }
}

/** For a clean that holds the lock: refuses to bury an interrupted one, and drops a journal with nothing to restore. */
export function refuseInterrupted(folder: string): void {
  for (const stateFolder of knownStateFolders(folder)) {
    revealAfter(stateFolder, readJournal(journalPath(stateFolder, 'running')));
    const interruption = interruptionIn(stateFolder);
    if (interruption) throw new Refusal(interruption);
    if (journalsIn(stateFolder).includes(journalPath(stateFolder, 'running')))
      fs.rmSync(journalPath(stateFolder, 'running'));
  }
}
