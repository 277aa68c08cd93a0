// Reads of the disk for which a missing file is no error.
import fs from 'node:fs';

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
  const start = Buffer.allocUnsafe(length);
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

export const readIfPresent = (file: string): Buffer | undefined => ifPresent(() => fs.readFileSync(file));
