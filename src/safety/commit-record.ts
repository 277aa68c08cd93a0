// The commits that the last `clean --commit` made. `undo` reads it to say how to take them back.
import fs from 'node:fs';
import path from 'node:path';
import { readIfPresent } from './reads.js';
import type { StateFolder } from './state-folder.js';

const VERSION = 1;

export interface CommitRecord {
  /** The commit that the clean started from. */
  readonly base: string;
  /** In order. */
  readonly commits: readonly string[];
  /** No more were to follow. */
  readonly finished: boolean;
}

export const recordPath = (stateFolder: StateFolder): string => path.join(stateFolder.path, 'commits.jsonl');

/** One line, which starts as a journal does. */
export function saveCommitRecord(stateFolder: StateFolder, record: CommitRecord): void {
  const file = recordPath(stateFolder);
  fs.writeFileSync(`${file}.new`, `${JSON.stringify({ version: VERSION, project: stateFolder.name, ...record })}\n`);
  fs.renameSync(`${file}.new`, file);
}

const isHash = (value: unknown): value is string => typeof value === 'string' && /^[\da-f]{40,64}$/.test(value);

/** It only gives advice, so one that cannot be read is as good as none. */
export function readCommitRecord(stateFolder: StateFolder): CommitRecord | undefined {
  try {
    const text = readIfPresent(recordPath(stateFolder))?.toString() ?? '{}';
    const { version, base, commits, finished } = JSON.parse(text) as Record<string, unknown>;
    const isWhole = version === VERSION && isHash(base) && Array.isArray(commits) && commits.every(isHash);
    return isWhole ? { base, commits, finished: finished === true } : undefined;
  } catch {
    return undefined;
  }
}
