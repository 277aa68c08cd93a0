// What a dependency's own package.json says: from node_modules, or else from the lockfile.
import { fieldsOf, parseJson, type JsonObject } from '../../project/json.js';
import { memo } from '../../base/memo.js';
import { LOCKFILES } from '../../knowledge/package-managers.js';
import { readLockfile } from '../../project/lockfile.js';
import type { Package, Project } from '../../project/model.js';
import { ancestors, child } from '../../base/paths.js';

export interface Installed {
  /** Undefined when it is neither installed nor in package-lock.json. */
  manifestOf(owner: Package, name: string): JsonObject | undefined;
  /** False with neither node_modules nor a lockfile: no package's peers or commands are known then. */
  isKnown(owner: Package): boolean;
  /** The text of one of its files. */
  fileOf(owner: Package, name: string, file: string): string | undefined;
  /** Whether any package has it as a peer, by the lockfile of pnpm, Yarn or Bun. */
  isLockedPeer(name: string): boolean;
  /** Whether it has a command, by the lockfile of pnpm, Yarn or Bun. */
  isLockedTool(name: string): boolean;
}

export function createInstalled({ folder, packages, text, disk }: Project): Installed {
  const lockfilesIn = memo((above: string) =>
    LOCKFILES.flatMap((row) => {
      const written = row.format && text(child(above, row.file));
      return written === undefined ? [] : { format: row.format, entriesWith: readLockfile(row, written) };
    }),
  );
  const locked = (above: string, isComplete: boolean, ...texts: string[]) =>
    lockfilesIn(above)
      .filter(({ format }) => (format === 'manifests') === isComplete)
      .flatMap(({ entriesWith }) => entriesWith(...texts));

  function fileOf(owner: Package, name: string, file: string): string | undefined {
    for (const above of ancestors(owner.folder)) {
      const found = text(child(above, `node_modules/${name}/${file}`));
      if (found !== undefined) return found;
    }
    return undefined;
  }

  const manifests = memo((owner: Package) =>
    memo((name: string) => {
      const written = fileOf(owner, name, 'package.json');
      if (written !== undefined) return parseJson(written).value;
      const entry = [owner.folder, folder]
        .flatMap((above) => locked(above, true))
        .find(({ key }) => key === `node_modules/${name}`);
      return packages.find(({ manifest }) => manifest.name === name)?.manifest ?? entry?.manifest;
    }),
  );
  const isKnown = (owner: Package) =>
    ancestors(owner.folder, folder).some(
      (above) => disk.kind(child(above, 'node_modules')) ?? lockfilesIn(above).length > 0,
    );
  return {
    isKnown,
    manifestOf: (owner, name) => manifests(owner)(name),
    fileOf,
    isLockedPeer: (name) =>
      locked(folder, false, name, 'peerDependencies').some(
        ({ manifest }) => name in fieldsOf(manifest['peerDependencies']),
      ),
    isLockedTool: (name) =>
      locked(folder, false, name, 'in:').some(
        (each) => each.name === name && (each.manifest['hasBin'] ?? each.manifest['bin']),
      ),
  };
}
