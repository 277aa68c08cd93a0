import fs from 'node:fs';
import { Refusal } from '../base/refusal.js';
import { memo } from '../base/memo.js';
import type { Disk } from './model.js';
import { toSlashes } from '../base/paths.js';
import { count } from '../base/work.js';

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP', 'ENAMETOOLONG', 'EINVAL', 'ERR_INVALID_ARG_VALUE']);

/** What is there but cannot be read is refused: taken as absent, the code that it uses would look dead. */
function unlessAbsent<Result>(path: string, read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    const { code = 'unknown error' } = error as NodeJS.ErrnoException;
    if (ABSENT.has(code)) return undefined;
    throw new Refusal(`Cannot read ${path} (${code}), so what it uses is unknown. Make it readable, or move it away.`);
  }
}

/** For what the user did not ask to have read, which must not stop the run. */
export function unlessUnreadable<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

export const realDisk: Disk = {
  read(path, limit) {
    if (limit !== undefined && realDisk.size(path) > limit) return undefined;
    const bytes = unlessAbsent(path, () => fs.readFileSync(path));
    if (bytes) count('reads');
    return bytes;
  },

  list(folder) {
    const entries = unlessAbsent(folder, () => fs.readdirSync(folder, { withFileTypes: true })) ?? [];
    // Pipes and sockets are left out: reading one would never end.
    return entries
      .filter((entry) => entry.isFile() || entry.isDirectory() || entry.isSymbolicLink())
      .map((entry) => ({ name: entry.name, kind: entry.isFile() ? 'file' : entry.isDirectory() ? 'folder' : 'link' }));
  },

  kind(path) {
    const stats = unlessUnreadable(() => fs.statSync(path, { throwIfNoEntry: false }));
    return stats?.isFile() ? 'file' : stats?.isDirectory() ? 'folder' : undefined;
  },

  size: (path) => unlessAbsent(path, () => fs.statSync(path, { throwIfNoEntry: false }))?.size ?? 0,

  // Only the native call gives the spelling that a case-insensitive disk has stored.
  realPath: (path) => unlessUnreadable(() => toSlashes(fs.realpathSync.native(path))) ?? path,
};

/** Remembers what is where, for the length of one load. Contents are not kept. */
export function cachedDisk(disk: Disk): Disk {
  return {
    read: (path, limit) => disk.read(path, limit),
    list: memo((folder) => disk.list(folder)),
    kind: memo((path) => disk.kind(path)),
    size: (path) => disk.size(path),
    realPath: memo((path) => disk.realPath(path)),
  };
}
