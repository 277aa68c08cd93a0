// Where a project's journal and run lock live: under the git directory, or else in the user's cache.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { cacheFolder } from '../base/cache-folder.js';
import { Refusal } from '../base/refusal.js';
import { errorCode, within } from './native-paths.js';
import { findRepository, type Repository } from './repository.js';

const nameOf = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 16);

/** Each store holds one home for each project. */
export const gitStore = (repository: Repository): string => path.join(repository.gitFolder, 'prune');
export const cacheStore = (): string => path.join(cacheFolder(), 'prune-dead-code');

export interface Home {
  readonly path: string;
  /** The project's folder. */
  readonly folder: string;
  /** The folder as the journal names it: from the repository's root, so that a moved repository keeps its journal. */
  readonly name: string;
}

/** The places where the project's journal may be, the preferred one first. */
function homesOf(folder: string, repository: Repository | undefined): Home[] {
  const cached = { path: path.join(cacheStore(), nameOf(folder)), folder, name: folder };
  if (!repository) return [cached];
  const name = within(repository.root, folder) || '.';
  return [{ path: path.join(gitStore(repository), nameOf(name)), folder, name }, cached];
}

/** Every home that the project may have used, whatever git says of it today. */
export const knownHomes = (folder: string): Home[] => homesOf(folder, findRepository(folder));

export function makeHome(folder: string, repository: Repository | undefined): Home {
  const failures: string[] = [];
  for (const home of homesOf(folder, repository)) {
    try {
      fs.mkdirSync(home.path, { recursive: true, mode: 0o700 });
      fs.accessSync(home.path, fs.constants.W_OK);
      return home;
    } catch (error) {
      failures.push(`${home.path} (${errorCode(error)})`);
    }
  }
  throw new Refusal(
    `Cannot keep a journal in ${failures.join(' or ')}.\nSet XDG_CACHE_HOME to a folder that you can write to.`,
  );
}
