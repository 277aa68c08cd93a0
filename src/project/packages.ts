import { parseJson, readText } from './json.js';
import { startsPackage } from './manifest.js';
import { memo } from '../base/memo.js';
import type { Disk, Manifest, Package, Problem } from './model.js';
import { nameOf, parentOf } from '../base/paths.js';

export interface Packages {
  /** The project's own comes first. */
  readonly all: readonly Package[];
  readonly broken: readonly Problem[];
  packageOf(path: string): Package;
}

/** Every package.json among `files`, whether a workspace lists it or not. */
export function findPackages(project: string, files: readonly string[], disk: Disk): Packages {
  const top: { folder: string; manifest: Manifest } = { folder: project, manifest: {} };
  const byFolder = new Map<string, Package>([[project, top]]);
  const broken: Problem[] = [];

  for (const path of files.filter((file) => nameOf(file) === 'package.json')) {
    const text = readText(disk, path) ?? '{}';
    // An empty tsconfig is valid, but an empty package.json has lost its entries.
    const { value, error } = text.trim() ? parseJson(text) : { value: parseJson('{}').value, error: 'it is empty' };
    if (error) broken.push({ path, message: `is not valid JSON (${error})`, remedy: 'Mend it, then run prune again.' });
    const manifest = typeof value['name'] === 'string' || !('name' in value) ? value : { ...value, name: undefined };
    const folder = parentOf(path);
    if (folder === project) top.manifest = manifest;
    else if (startsPackage(manifest)) byFolder.set(folder, { folder, manifest });
  }

  const around: (folder: string) => Package = memo(
    (folder) => byFolder.get(folder) ?? (parentOf(folder) === folder ? top : around(parentOf(folder))),
  );
  return { all: [...byFolder.values()], broken, packageOf: (path) => byFolder.get(path) ?? around(parentOf(path)) };
}
