import fs from 'node:fs';
import path from 'node:path';
import { toSlashes } from '../base/paths.js';

/** From `folder`, with forward slashes. Empty for the folder itself, and undefined for a path outside it. */
export function within(folder: string, file: string): string | undefined {
  const relative = toSlashes(path.relative(folder, file));
  return relative === '..' || relative.startsWith('../') || path.isAbsolute(relative) ? undefined : relative;
}

/** The folder itself, then each one above it. */
export function* upFrom(folder: string): Generator<string> {
  for (let current = path.resolve(folder); ; current = path.dirname(current)) {
    yield toSlashes(current);
    if (path.dirname(current) === current) return;
  }
}

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** Runs a read, and gives undefined when what it reads is not there. */
export function ifPresent<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}

/** Up to `length` bytes from the start of a file. Empty when it cannot be read. */
export function startOf(file: string, length: number): Buffer {
  const start = Buffer.alloc(length);
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(file, 'r');
    return start.subarray(0, fs.readSync(descriptor, start));
  } catch {
    return Buffer.alloc(0);
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

export const realPath = (file: string): string => toSlashes(ifPresent(() => fs.realpathSync.native(file)) ?? file);

const LISTED = 20;

/** Files for a message, one a line. */
export function fileLines(files: readonly string[]): string {
  const more = files.length > LISTED ? [`and ${files.length - LISTED} more`] : [];
  return [...files.slice(0, LISTED), ...more].map((line) => `  ${line}`).join('\n');
}
