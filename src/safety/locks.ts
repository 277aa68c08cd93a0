import { Refusal } from '../refusal.js';

/** Says why a file or folder may not be edited: `ignored by git` or `in a submodule`. */
export async function readLocks(folder: string): Promise<(path: string) => string | undefined> {
  throw new Refusal(`Cannot read what git ignores in ${folder} yet.`);
}
