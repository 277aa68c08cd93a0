// What the packages that a project depends on say about themselves: from node_modules, or else from a lockfile.
import { append } from '../../base/lists.js';
import { lazy, memo } from '../../base/memo.js';
import { ancestors, child } from '../../base/paths.js';
import { escapeExpression } from '../../base/regexps.js';
import { LOCKFILES } from '../../knowledge/package-managers.js';
import { readJson, type JsonObject } from '../../project/json.js';
import { readLockfile, type LockedPackage } from '../../project/lockfile.js';
import { declaredNames, installedWith, peersOf } from '../../project/manifest.js';
import type { Package, Project } from '../../project/model.js';

export interface Installed {
  /** False when neither node_modules nor a lockfile tells the peers and commands of packages. */
  isKnown(owner: Package): boolean;
  /** Whether one install serves both, so that each may find the other's dependencies. */
  areInstalledTogether(one: Package, other: Package): boolean;
  /** The real folder of the package that code in `from` gets by this name. */
  folderOf(from: string, name: string): string | undefined;
  /** Undefined when it is neither installed nor in a lockfile that has the names of commands. */
  manifestOf(owner: Package, name: string): JsonObject | undefined;
  /** Whether a lockfile says that it has a command. */
  isLockedTool(owner: Package, name: string): boolean;
  /** The packages that have it as a peer, optional or not, however deep in the tree they are. */
  peeredBy(name: string): readonly string[];
  /** Itself, and then every package that installs it, nearest first. */
  suppliersOf(name: string): Iterable<string>;
}

export function createInstalled({ folder, packages, text, disk }: Project): Installed {
  const lockfilesIn = memo((above: string) =>
    LOCKFILES.flatMap((row) => {
      const written = row.format && text(child(above, row.file));
      return written === undefined || row.without?.test(written)
        ? []
        : { format: row.format, written, entriesWith: readLockfile(row, written) };
    }),
  );
  const lockfilesOf = (owner: Package) => ancestors(owner.folder, folder).flatMap(lockfilesIn);
  const installFolderOf = memo((owner: Package) =>
    ancestors(owner.folder, folder).find((above) => LOCKFILES.some(({ file }) => disk.kind(child(above, file)))),
  );
  const manifestAt = memo((at: string) => readJson(disk, child(at, 'package.json')));

  /** By the folder that holds the node_modules, since a thousand packages ask the same few for the same names. */
  const installedUnder = memo((above: string) => {
    const hasPackages = disk.kind(child(above, 'node_modules')) === 'folder';
    return memo((name: string) => {
      const place = child(above, `node_modules/${name}`);
      return hasPackages && disk.kind(place) === 'folder' ? disk.realPath(place) : undefined;
    });
  });
  const placesFrom = memo((from: string) => ancestors(from).map(installedUnder));
  function folderOf(from: string, name: string): string | undefined {
    for (const lookUp of placesFrom(from)) if (lookUp(name) !== undefined) return lookUp(name);
    return undefined;
  }

  const manifestsOf = memo((owner: Package) =>
    memo((name: string) => {
      const at = folderOf(owner.folder, name);
      if (at && disk.kind(child(at, 'package.json'))) return manifestAt(at);
      const locked = lockfilesOf(owner).flatMap(({ format, entriesWith }) => (format === 'yaml' ? [] : entriesWith()));
      const entry = locked.find(({ key }) => key === name || key === `node_modules/${name}`);
      return packages.find(({ manifest }) => manifest.name === name)?.manifest ?? entry?.manifest;
    }),
  );

  /** What is declared, and all that it installs where no lockfile says so faster. */
  const onDisk = lazy(() => {
    const found = new Map<string, LockedPackage>();
    const visit = (from: string, name: string, isDeep: boolean): void => {
      const at = folderOf(from, name);
      if (at === undefined || found.has(at)) return;
      const manifest = manifestAt(at);
      found.set(at, { key: at, name, manifest });
      if (isDeep) for (const inner of installedWith(manifest)) visit(at, inner, true);
    };
    for (const owner of packages) {
      for (const name of declaredNames(owner.manifest))
        visit(owner.folder, name, !lockfilesOf(owner).some(({ written }) => written.includes(name)));
    }
    return [...found.values()];
  });
  const everyLockfile = lazy(() => [...new Set(packages.flatMap(lockfilesOf))]);
  /** The packages that list a name under a field whose own name matches `field`. */
  function usersBy(field: string, lists: (manifest: JsonObject) => string[]): (name: string) => string[] {
    const indexOf = memo((all: readonly LockedPackage[]) => {
      const users = new Map<string, string[]>();
      for (const user of all) for (const name of lists(user.manifest)) append(users, name, user.name);
      return users;
    });
    return memo((name: string) => {
      // The name stands first, which lets the engine skip to it.
      const written = escapeExpression(name);
      const wanted = new RegExp(`${written}(?<=[\\s'"{]${written})['"]?:(?<=${field}[^]*)`);
      const sources = [onDisk(), ...everyLockfile().map(({ entriesWith }) => entriesWith(wanted))];
      return sources.flatMap((all) => indexOf(all).get(name) ?? []);
    });
  }
  const dependentsOf = usersBy('[dD]ependencies', installedWith);

  return {
    folderOf,
    areInstalledTogether: (one, other) => installFolderOf(one) === installFolderOf(other),
    isKnown: (owner) =>
      lockfilesOf(owner).length > 0 ||
      ancestors(owner.folder, folder).some((above) => disk.kind(child(above, 'node_modules'))),
    manifestOf: (owner, name) => manifestsOf(owner)(name),
    isLockedTool: (owner, name) =>
      lockfilesOf(owner)
        .flatMap(({ entriesWith }) => entriesWith(new RegExp(`${escapeExpression(name)}[@/][^]* (?:hasBin|bin):`)))
        .some((each) => each.name === name && (each.manifest['hasBin'] ?? each.manifest['bin'])),
    peeredBy: usersBy('peerDependencies', peersOf),
    *suppliersOf(name) {
      const found = new Set([name]);
      yield name;
      // A set's iterator also visits what is added meanwhile.
      for (const supplier of found) {
        const fresh = dependentsOf(supplier).filter((dependent) => !found.has(dependent));
        for (const dependent of fresh) found.add(dependent);
        yield* fresh;
      }
    },
  };
}
