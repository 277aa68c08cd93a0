// What a file holds. That of an asset stays on disk, since a video may be larger than the memory that there is.
import { createHash, type Hash } from 'node:crypto';
import fs from 'node:fs';
import { ifPresent, readIfPresent } from './reads.js';

export interface OnDisk {
  /** A file that has these bytes. */
  readonly path: string;
  readonly size: number;
  readonly hash: string;
}

export type Contents = Uint8Array | OnDisk;

const DELETED = 'deleted';

export const isOnDisk = (contents: Contents | undefined): contents is OnDisk =>
  contents !== undefined && 'hash' in contents;

/** Its hash, or `deleted`. */
export function stateOf(contents: Contents | undefined): string {
  if (!contents) return DELETED;
  return isOnDisk(contents) ? contents.hash : createHash('sha256').update(contents).digest('hex');
}

/** Reads the file a piece at a time. */
export function digestOf(file: string, hash: Hash = createHash('sha256')): string {
  const descriptor = fs.openSync(file, 'r');
  try {
    const piece = Buffer.allocUnsafe(2 ** 16);
    for (let length; (length = fs.readSync(descriptor, piece)) > 0;) hash.update(piece.subarray(0, length));
    return hash.digest('hex');
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Undefined when there is no such file. */
export const onDisk = (path: string): OnDisk | undefined =>
  ifPresent(() => ({ path, size: fs.statSync(path).size, hash: digestOf(path) }));

/** What a file holds now, in the same form as `like`. */
export const contentsOf = (file: string, like: Contents): Contents | undefined =>
  isOnDisk(like) ? onDisk(file) : readIfPresent(file);

export function sameBytes(a: Contents | undefined, b: Contents | undefined): boolean {
  if (!a || !b) return a === b;
  return isOnDisk(a) || isOnDisk(b) ? stateOf(a) === stateOf(b) : Buffer.compare(a, b) === 0;
}

/** Makes a file that is not there yet. `durable` waits for the disk. */
export function createFile(file: string, contents: Contents, durable: boolean): void {
  if (!isOnDisk(contents)) return fs.writeFileSync(file, contents, { flag: 'wx', mode: 0o600, flush: durable });
  fs.copyFileSync(contents.path, file, fs.constants.COPYFILE_EXCL | fs.constants.COPYFILE_FICLONE);
  fs.chmodSync(file, 0o600);
  if (digestOf(file) !== contents.hash) throw new Mismatch(`${contents.path} is damaged, or has changed`);
  if (!durable) return;
  const descriptor = fs.openSync(file, 'r+');
  try {
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** A file no longer has the bytes that it was known to have. */
export class Mismatch extends Error {}
