// Reads the map of a Plug'n'Play install, without running the script that holds it.
import { child, relativePath, resolvePath } from '../base/paths.js';
import { Refusal } from '../base/refusal.js';
import { PLUG_AND_PLAY } from '../knowledge/plug-and-play.js';
import { parseJson, readText } from './json.js';
import type { Disk } from './model.js';
import { movedLocation, withoutVirtual } from './virtual-paths.js';

/** A version, an alias with its version, or null for a peer that nobody provides. */
type Reference = string | readonly [name: string, reference: string] | null;
type Registry = readonly (readonly [
  name: string | null,
  versions: readonly (readonly [
    reference: string | null,
    { packageLocation: string; packageDependencies: readonly (readonly [string, Reference])[] },
  ])[],
])[];

/** For each folder that would hold a node_modules: where each package in it is. */
export type PackageMap = ReadonlyMap<string, ReadonlyMap<string, string>>;

const isInstalled = (location: string): boolean => location.includes('/node_modules/');

export const usesPlugAndPlay = (folder: string, disk: Disk): boolean =>
  [PLUG_AND_PLAY.runtime, PLUG_AND_PLAY.oldRuntime].some((name) => disk.kind(child(folder, name)));

function registryIn(folder: string, disk: Disk): Registry {
  const { runtime, data, quotedMap, plainMap, unsupported, remedy } = PLUG_AND_PLAY;
  const script = readText(disk, child(folder, runtime)) ?? '';
  const quoted = quotedMap.exec(script)?.[1]?.replace(/\\(\r?\n|.)/g, '$1');
  const json = quoted ?? plainMap.exec(script)?.[1] ?? readText(disk, child(folder, data)) ?? '';
  const registry = parseJson(json).value['packageRegistryData'];
  if (Array.isArray(registry)) return registry as Registry;
  throw new Refusal(`Cannot read which packages are installed in ${folder}: ${unsupported}\n${remedy}`);
}

export function readPackageMap(folder: string, disk: Disk): PackageMap {
  const packages = registryIn(folder, disk).flatMap(([name, versions]) =>
    versions.map(([reference, { packageLocation, packageDependencies }]) => {
      const written = resolvePath(folder, packageLocation);
      // The project's own package is the same code whatever its peers are.
      const location = isInstalled(written) ? written : withoutVirtual(written);
      return { id: `${name}@${reference}`, location, packageDependencies };
    }),
  );
  const locations = new Map(packages.map(({ id, location }) => [id, location]));
  const map = new Map<string, Map<string, string>>();
  for (const { location, packageDependencies } of packages) {
    const holder = isInstalled(location) ? location.slice(0, location.lastIndexOf('/node_modules/')) : location;
    const known = map.get(holder) ?? new Map<string, string>();
    map.set(holder, known);
    for (const [name, reference] of packageDependencies) {
      const found = locations.get(Array.isArray(reference) ? reference.join('@') : `${name}@${reference}`);
      if (found !== undefined && !known.has(name)) known.set(name, found);
    }
  }
  return map;
}

/** The text of a map for `copy`, a copy of `folder`: its own packages are the copy's, and the installed ones are shared. */
export function movedMap(text: string, folder: string, copy: string): string {
  return text.replace(/(?<="packageLocation": ?")[^"]*(?=")/g, (location) => {
    if (!isInstalled(location)) return location;
    const moved = relativePath(copy, movedLocation(resolvePath(folder, location), folder, copy));
    return `${moved.startsWith('../') ? '' : './'}${moved}/`;
  });
}
