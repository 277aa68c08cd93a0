// The record of a clean: one JSON value a line, only ever appended, and synced before the writes that it describes.
// A last line that is cut short therefore describes writes that never began.
import fs from 'node:fs';
import path from 'node:path';
import { Refusal } from '../base/refusal.js';
import { type Contents, createFile, isOnDisk, type OnDisk, stateOf } from './contents.js';
import type { Head } from './git.js';
import type { StateFolder } from './state-folder.js';
import { ifPresent, readIfPresent, startOf } from './reads.js';

/** Version 2 adds the lines that refer to a copy. A journal without any says 1, so that an older prune can undo it. */
const VERSIONS = [1, 2];
const NEWLINE = 0x0a;

/** A clean writes `running`, and renames it to `last` when it has finished. */
export const journalPath = (stateFolder: StateFolder, kind: 'running' | 'last'): string =>
  path.join(stateFolder.path, `${kind}.jsonl`);

/** The originals that are too large for a line lie beside the journal, each named by its hash. */
const copiesIn = (stateFolder: string): string => path.join(stateFolder, 'copies');

export interface Attributes {
  readonly mode: number;
  readonly uid: number;
  readonly gid: number;
}

export interface Entry extends Attributes {
  readonly original: Contents;
  /** What the clean set out to make of the file, in order: a hash, or `deleted`. */
  readonly states: string[];
}

/** Files and folders are relative to the project's folder. */
export interface Journal {
  /** Where the clean was made. Not every journal says. */
  head?: Head;
  readonly files: Map<string, Entry>;
  /** The folders of deleted files, which may have gone with them. */
  readonly folders: Map<string, Attributes>;
}

/** The stored format. Every hash is a SHA-256. */
export type Line =
  // Always the first.
  | { readonly version: number; readonly project: string; readonly head?: Head }
  // A file before the clean, with its bytes in base64.
  | ({ readonly file: string; readonly original: string; readonly hash: string } & Attributes)
  // An asset before the clean. Its bytes are in `copies`, and never in memory.
  | ({ readonly file: string; readonly size: number; readonly hash: string } & Attributes)
  // What the clean is about to make of it: a hash, or `deleted`. A file in any other state has someone else's edit.
  | { readonly file: string; readonly state: string }
  // A folder that may go with its last file.
  | ({ readonly folder: string } & Attributes);

export const emptyJournal = (): Journal => ({ files: new Map(), folders: new Map() });

function syncFolder(folder: string): void {
  try {
    const descriptor = fs.openSync(folder, 'r');
    try {
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
  } catch {
    // Windows and some network disks cannot sync a folder.
  }
}

/** It is on the disk for good before a line refers to it. */
export function keepCopy(stateFolder: StateFolder, contents: OnDisk): OnDisk {
  const copy = path.join(copiesIn(stateFolder.path), contents.hash);
  fs.mkdirSync(path.dirname(copy), { recursive: true, mode: 0o700 });
  fs.rmSync(`${copy}.tmp`, { force: true });
  createFile(`${copy}.tmp`, contents, true);
  fs.renameSync(`${copy}.tmp`, copy);
  return { ...contents, path: copy };
}

/** For one who holds the run lock. Never throws: a copy that stays only takes room. */
export function dropUnusedCopies(stateFolder: StateFolder): void {
  const folder = copiesIn(stateFolder.path);
  try {
    const names = ifPresent(() => fs.readdirSync(folder));
    if (!names) return;
    const entries = (['running', 'last'] as const).flatMap((kind) => [
      ...(readJournal(journalPath(stateFolder, kind))?.files.values() ?? []),
    ]);
    const used = new Set(entries.flatMap(({ original }) => (isOnDisk(original) ? original.hash : [])));
    for (const name of names) if (!used.has(name)) fs.rmSync(path.join(folder, name));
    if (used.size === 0) fs.rmdirSync(folder);
  } catch {
    // A journal that cannot be read may need any of them.
  }
}

export function appendToJournal(stateFolder: StateFolder, head: Head | undefined, lines: readonly Line[]): void {
  const descriptor = fs.openSync(journalPath(stateFolder, 'running'), 'a', 0o600);
  try {
    const fresh = fs.fstatSync(descriptor).size === 0;
    const hasCopies = lines.some((line) => 'size' in line);
    if (hasCopies) for (const folder of [copiesIn(stateFolder.path), stateFolder.path]) syncFolder(folder);
    const all = fresh ? [{ version: hasCopies ? 2 : 1, project: stateFolder.name, head }, ...lines] : lines;
    fs.writeFileSync(descriptor, all.map((line) => `${JSON.stringify(line)}\n`).join(''));
    fs.fsyncSync(descriptor);
    if (fresh) syncFolder(stateFolder.path);
  } finally {
    fs.closeSync(descriptor);
  }
}

function* linesOf(bytes: Buffer): Generator<string> {
  for (let start = 0, end; (end = bytes.indexOf(NEWLINE, start)) >= 0; start = end + 1) {
    yield bytes.toString('utf8', start, end);
  }
}

const isInside = (file: string): boolean =>
  !path.isAbsolute(file) && !path.normalize(file).split(path.sep).includes('..');

function record(journal: Journal, line: Line, copies: string): boolean {
  if ('folder' in line) return isInside(line.folder) && Boolean(journal.folders.set(line.folder, line));
  if ('state' in line) return Boolean(journal.files.get(line.file)?.states.push(line.state));
  if ('size' in line && isInside(line.file) && /^[\da-f]{64}$/.test(line.hash)) {
    const original = { path: path.join(copies, line.hash), size: line.size, hash: line.hash };
    return Boolean(journal.files.set(line.file, { ...line, original, states: [] }));
  }
  if (!('original' in line) || !isInside(line.file)) return false;
  const original = Buffer.from(line.original, 'base64');
  journal.files.set(line.file, { ...line, original, states: [] });
  return stateOf(original) === line.hash;
}

export function readJournal(file: string): Journal | undefined {
  const bytes = readIfPresent(file);
  if (!bytes) return undefined;
  const journal = emptyJournal();
  const damaged = new Refusal(`The journal ${file} is damaged.\nRestore your files with git, then delete it.`);
  let first = true;
  for (const text of linesOf(bytes)) {
    try {
      const line = JSON.parse(text) as Line;
      if (first && 'version' in line && !VERSIONS.includes(line.version)) {
        throw new Refusal(
          `The journal ${file} has format version ${line.version}, and this prune reads versions ${VERSIONS.join(' and ')}.\n` +
            'Run prune undo with the prune that wrote it, or delete it.',
        );
      }
      if (first && 'head' in line) journal.head = line.head;
      if (first ? !('version' in line) : !record(journal, line, copiesIn(path.dirname(file)))) throw damaged;
    } catch (error) {
      throw error instanceof Refusal ? error : damaged;
    }
    first = false;
  }
  return journal;
}

/** The project that a journal is about, as `StateFolder.name`. Reads only its start. */
export function projectOf(file: string): string | undefined {
  try {
    const [first = ''] = linesOf(startOf(file, 8192));
    const { project } = JSON.parse(first) as { project?: unknown };
    return typeof project === 'string' ? project : undefined;
  } catch {
    return undefined;
  }
}
