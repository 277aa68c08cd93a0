// Puts the packages that a plan removes out of reach while the user's commands run, so that those can fail without them.
// Each is only renamed within its node_modules, so whatever ends the run, the next one finds it and puts it back.
import fs from 'node:fs';
import { unique } from '../base/lists.js';
import { ancestors, child, nameOf, parentOf } from '../base/paths.js';
import { realDisk } from '../project/disk.js';
import { parseJson, readJson, type JsonObject } from '../project/json.js';
import { declaredNames, installedWith } from '../project/manifest.js';
import type { Project } from '../project/model.js';
import { ifPresent } from './reads.js';

const HIDING_PLACE = '.prune-hidden';

interface TextChange {
  readonly path: string;
  readonly before: string;
  readonly after: string | undefined;
}

interface Entry {
  /** The node_modules that it is in. */
  readonly modules: string;
  readonly name: string;
}

export interface Hidden {
  /** Removed packages that commands can still load: they could not be moved, or are not in the project's own folder. */
  readonly inReach: readonly string[];
  /** Gives the paths that it could not put back. */
  reveal(): string[];
}

/** The node_modules from which the packages of these files' package.json may be hidden. */
function modulesAbove(project: string, files: readonly string[]): string[] {
  const manifests = files.filter((file) => nameOf(file) === 'package.json');
  const folders = unique(manifests.flatMap((file) => ancestors(parentOf(file), project)));
  // Through a link it may be shared with another checkout, where the packages are still in use.
  return folders
    .map((folder) => child(folder, 'node_modules'))
    .filter((modules) => fs.lstatSync(modules, { throwIfNoEntry: false })?.isDirectory());
}

/** All that installing these manifests gives, by path. */
function installedFor(manifests: ReadonlyMap<string, JsonObject>): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  const visit = (from: string, name: string): void => {
    const found = ancestors(from)
      .map((above) => child(above, 'node_modules'))
      .find((place) => realDisk.kind(child(place, name)) === 'folder');
    const modules = found && realDisk.realPath(found);
    if (modules === undefined || entries.has(child(modules, name))) return;
    entries.set(child(modules, name), { modules, name });
    const folder = realDisk.realPath(child(modules, name));
    if (manifests.has(folder)) return;
    for (const inner of installedWith(readJson(realDisk, child(folder, 'package.json')))) visit(folder, inner);
  };
  for (const [folder, manifest] of manifests) for (const name of declaredNames(manifest)) visit(folder, name);
  return entries;
}

/** Hides what a fresh install would no longer give. `at` leads from the project to the copy in which commands run. */
export function hidePackages(project: Project, changes: readonly TextChange[], at: (path: string) => string): Hidden {
  const edited = new Map(changes.filter(({ path }) => nameOf(path) === 'package.json').map((one) => [one.path, one]));
  if (edited.size === 0) return { inReach: [], reveal: () => [] };
  const manifestsAt = (time: 'before' | 'after') =>
    new Map(
      project.packages.map(({ folder, manifest }) => {
        const text = edited.get(child(folder, 'package.json'))?.[time];
        return [at(folder), text === undefined ? manifest : parseJson(text).value];
      }),
    );
  const [before, after] = [manifestsAt('before'), manifestsAt('after')];
  const [top, files] = [at(project.folder), [...edited.keys()].map(at)];
  const reveal = () => revealPackages(top, files);
  reveal();

  const own = modulesAbove(top, files);
  const staying = installedFor(after);
  const declared = new Set([...before.values()].flatMap(declaredNames));
  const going = [...installedFor(before)].flatMap(([path, entry]) => (staying.has(path) ? [] : entry));
  // A name is the user's text, and `../src` must not lead out of node_modules.
  const unmoved = going.filter((one) => !own.includes(one.modules) || /(?:^|[/\\])\./.test(one.name) || !hide(one));
  const isNested = ({ modules }: Entry) => parentOf(modules).includes('/node_modules/');
  return {
    inReach: unique(unmoved.filter((one) => declared.has(one.name) && !isNested(one)).map(({ name }) => name)),
    reveal,
  };
}

function hide({ modules, name }: Entry): boolean {
  try {
    fs.mkdirSync(child(modules, HIDING_PLACE), { recursive: true });
    fs.renameSync(child(modules, name), child(modules, `${HIDING_PLACE}/${encodeURIComponent(name)}`));
    return true;
  } catch {
    // It is read-only, in use on Windows, or in a lower layer of a container's disk.
    return false;
  }
}

/** Puts back what a clean of these files has hidden. Gives the paths that it could not. */
export function revealPackages(project: string, files: readonly string[]): string[] {
  return modulesAbove(project, files).flatMap((modules) => {
    const place = child(modules, HIDING_PLACE);
    const stuck = (ifPresent(() => fs.readdirSync(place)) ?? []).filter((name) => {
      try {
        const original = child(modules, decodeURIComponent(name));
        fs.mkdirSync(parentOf(original), { recursive: true });
        // An install has put it there again meanwhile.
        if (!fs.lstatSync(original, { throwIfNoEntry: false })) fs.renameSync(child(place, name), original);
        return false;
      } catch {
        return true;
      }
    });
    if (stuck.length === 0) fs.rmSync(place, { recursive: true, force: true, maxRetries: 2 });
    return stuck.map((name) => child(place, name));
  });
}
