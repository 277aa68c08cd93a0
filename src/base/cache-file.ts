// Files that only save time. One that is missing, damaged or cannot be written is never worth an error.
import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

const CHECKSUM_LENGTH = 20;
const UNUSED_FOR_MILLISECONDS = 30 * 24 * 3600 * 1000;

const checksumOf = (pieces: readonly Uint8Array[]): Buffer =>
  pieces.reduce((hash, piece) => hash.update(piece), createHash('sha1')).digest();

export function orNothing<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export function readCacheFile(file: string): Buffer | undefined {
  const bytes = orNothing(() => fs.readFileSync(file));
  const content = bytes?.subarray(CHECKSUM_LENGTH);
  if (!content || !checksumOf([content]).equals(bytes?.subarray(0, CHECKSUM_LENGTH) ?? content)) return undefined;
  // Its time tells `trim` that it is in use.
  orNothing(() => fs.utimesSync(file, new Date(), new Date()));
  return content;
}

/** Leaves the files that were used last, up to this many bytes. */
function trim(folder: string, mostBytes: number): void {
  const files = fs.readdirSync(folder).flatMap((name) => {
    const file = path.join(folder, name);
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    return stats?.isFile() ? { file, size: stats.size, time: stats.mtimeMs } : [];
  });
  let room = mostBytes;
  for (const { file, size, time } of files.sort((a, b) => b.time - a.time))
    if ((room -= size) < 0 || Date.now() - time > UNUSED_FOR_MILLISECONDS) fs.rmSync(file, { force: true });
}

/** It appears whole or not at all, so runs at once need no lock: the last one wins. `mostBytes` bounds its folder. */
export function saveCacheFile(file: string, pieces: readonly Uint8Array[], mostBytes: number): void {
  const size = pieces.reduce((sum, { length }) => sum + length, CHECKSUM_LENGTH);
  if (size > mostBytes) return;
  const unfinished = `${file}.${randomUUID()}`;
  orNothing(() => {
    fs.mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
    fs.writeFileSync(unfinished, Buffer.concat([checksumOf(pieces), ...pieces]), { mode: 0o600 });
    fs.renameSync(unfinished, file);
    trim(path.dirname(file), mostBytes);
  });
  orNothing(() => fs.rmSync(unfinished, { force: true }));
}
