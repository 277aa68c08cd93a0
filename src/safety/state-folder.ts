// Where a project's journal and run lock live: under the git directory, or else in the user's cache.
//
//   running.jsonl, last.jsonl, copies/    the journal (journal.ts)
//   lock-<pid>-<start>-<random>@<host>    a run in progress (run-lock.ts)
//   commits.jsonl                         what `--commit` made (commit-record.ts)
//   originals/                            the originals of the files that an undo skipped (recovery.ts)
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { relativePath } from '../base/paths.js';
import { Refusal } from '../base/refusal.js';
import { cacheFolder } from '../base/cache-folder.js';
import { errorCode } from './reads.js';
import { findRepository, type Repository } from './repository.js';

const hashOf = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 16);

/** Each store holds one state folder for each project. */
export const gitStore = (repository: Repository): string => path.join(repository.gitFolder, 'prune');
export const cacheStore = (): string => path.join(cacheFolder(), 'prune-dead-code');

export interface StateFolder {
  readonly path: string;
  /** The project's folder. */
  readonly project: string;
  /** The folder as the journal names it: from the repository's root, so that a moved repository keeps its journal. */
  readonly name: string;
}

/** The places where the project's journal may be, the preferred one first. */
function stateFoldersOf(folder: string, repository: Repository | undefined): StateFolder[] {
  const cached = { path: path.join(cacheStore(), hashOf(folder)), project: folder, name: folder };
  if (!repository) return [cached];
  const name = relativePath(repository.root, folder) || '.';
  return [{ path: path.join(gitStore(repository), hashOf(name)), project: folder, name }, cached];
}

/** Every state folder that the project may have used, whatever git says of it today. */
export const knownStateFolders = (folder: string): StateFolder[] => stateFoldersOf(folder, findRepository(folder));

export function makeStateFolder(folder: string, repository: Repository | undefined): StateFolder {
  const failures: string[] = [];
  for (const stateFolder of stateFoldersOf(folder, repository)) {
    try {
      fs.mkdirSync(stateFolder.path, { recursive: true, mode: 0o700 });
      fs.accessSync(stateFolder.path, fs.constants.W_OK);
      return stateFolder;
    } catch (error) {
      failures.push(`${stateFolder.path} (${errorCode(error)})`);
    }
  }
  throw new Refusal(
    `Cannot keep a journal in ${failures.join(' or ')}.\nSet XDG_CACHE_HOME to a folder that you can write to.`,
  );
}
