// Folders and their entries, from a flat list of paths.
import { nameOf, parentOf } from '../base/paths.js';
import type { Disk } from './model.js';

export type EntryKind = ReturnType<Disk['list']>[number]['kind'];

export interface Listing {
  list: Disk['list'];
  kind(path: string): EntryKind | undefined;
}

/** The folders above each path are implied. */
export function listingOf(entries: Iterable<readonly [path: string, kind: EntryKind]>): Listing {
  const folders = new Map<string, Map<string, EntryKind>>();
  const add = (path: string, kind: EntryKind): void => {
    const parent = parentOf(path);
    if (parent === path) return;
    if (!folders.has(parent)) add(parent, 'folder');
    folders.set(parent, (folders.get(parent) ?? new Map<string, EntryKind>()).set(nameOf(path), kind));
  };
  for (const [path, kind] of entries) add(path, kind);
  return {
    list: (folder) => Array.from(folders.get(folder) ?? [], ([name, kind]) => ({ name, kind })),
    kind: (path) => folders.get(parentOf(path))?.get(nameOf(path)),
  };
}
