// The first pass: which files, packages and tsconfigs there are, and which parts are off limits. It reads no source.
import type { Options } from '../config/options.js';
import { unique } from '../base/lists.js';
import { Refusal } from '../base/refusal.js';
import { attributeLocks } from './attributes.js';
import { isTypeScript, stemOf } from '../base/extensions.js';
import type { LockOf } from './layout.js';
import { locateProject } from './locate.js';
import type { Disk, Problem } from './model.js';
import { findNeighbours } from './neighbours.js';
import { findOutputs, type Outputs } from './outputs.js';
import { findPackages, type Packages } from './packages.js';
import { isWithin, parentOf, relativePath } from '../base/paths.js';
import { placeLocks } from './places.js';
import { scopeLocks } from './scope.js';
import { tsconfigParser } from './tsconfig-parser.js';
import { findTsconfigs, type Tsconfigs } from './tsconfigs.js';
import { listFiles } from './list-files.js';
import { workspaceAt } from './workspace.js';

export interface Survey {
  readonly folder: string;
  readonly files: readonly string[];
  /** The node_modules folders that no package manager is seen to fill. */
  readonly strayModules: readonly string[];
  readonly packages: Packages;
  readonly tsconfigs: Tsconfigs;
  readonly outputs: Outputs;
  /** Broken configs that stop a run. */
  readonly faults: readonly Problem[];
  readonly problems: readonly Problem[];
  /** Why a file or folder is not the project's own code, whatever paths were given. */
  readonly foreign: LockOf;
  /** Every lock that does not depend on a file's contents. */
  readonly lockOf: LockOf;
}

const ON_THE_SIDE = /(?:^|\/)(?:examples?|samples|demos?|playgrounds?|tests?|e2e|docs?|documentation)(?:\/|$)/;

export function surveyProject(options: Options, disk: Disk, gitLock: LockOf): Survey {
  const folder = locateProject(options, disk);
  const { files: own, linked, strayModules } = listFiles(folder, referenceFolders(options, disk), disk, gitLock);
  const listed = unique([...own, ...findNeighbours(folder, disk)]).sort();
  const versioned: LockOf = (path) => (path !== folder && isWithin(folder, path) ? gitLock(path) : undefined);
  const lists = workspaceAt(folder, disk);
  const placeLock = placeLocks(folder, new Set(listed), (member) => lists?.(member) === true);
  const attributeLock = attributeLocks(folder, listed, disk);
  const scopeLock = scopeLocks(folder, options, disk);

  const allPackages = findPackages(folder, listed, disk);
  const configFiles = listed.filter((path) => path.endsWith('.json') && !placeLock(path));
  const isOwn = (path: string) => isWithin(folder, path) && !versioned(path);
  const tsconfigs = findTsconfigs(configFiles, isOwn, options, tsconfigParser(folder, allPackages, disk), disk);
  const outputs = findOutputs(listed, allPackages, tsconfigs.all);

  // A build that git ignores is a stale copy of the sources: counted as a user, it would keep dead code alive.
  const compiled = new Set(listed.filter(isTypeScript).map(stemOf));
  const isBuilt = (path: string) =>
    outputs.folderOf(path) !== undefined ||
    (!isTypeScript(path) && /\.[cm]?[jt]s$/.test(path) && compiled.has(stemOf(path)));
  const files = listed.filter((path) => !(isBuilt(path) && (versioned(path) || !isWithin(folder, path))));
  const packages = findPackages(
    folder,
    files.filter((path) => path.endsWith('/package.json') && !outputs.folderOf(path)),
    disk,
  );

  const foreign: LockOf = (path) =>
    (isWithin(folder, path) ? undefined : ({ kind: 'outside-project' } as const)) ??
    versioned(path) ??
    placeLock(path) ??
    (outputs.folderOf(path) ? { kind: 'build-output' } : undefined);

  const isMember = (path: string) => {
    const owner = packages.packageOf(path).folder;
    return owner === folder || (lists?.(owner) === true && !ON_THE_SIDE.test(relativePath(folder, owner)));
  };
  const broken = [
    ...packages.broken.filter(({ path }) => !foreign(path)),
    ...tsconfigs.main.flatMap(({ path, fault }) => (fault && (options.tsconfig || !foreign(path)) ? fault : [])),
  ];
  // An example or a docs site that nobody installed is left alone; it does not stop the rest.
  const stops = ({ path }: Problem) =>
    (options.tsconfig !== undefined && !path.endsWith('/package.json')) ||
    options.paths.some((given) => isWithin(parentOf(path), disk.realPath(given))) ||
    (isMember(path) && !foreign(path) && !scopeLock(path));
  const problems = broken.filter((problem) => !stops(problem));
  const brokenLock: LockOf = (path) => {
    const config = problems.find((problem) => isWithin(parentOf(problem.path), path));
    return config && { kind: 'under-broken-config', file: relativePath(folder, config.path) };
  };

  return {
    folder,
    files,
    strayModules,
    packages,
    tsconfigs,
    outputs,
    faults: broken.filter(stops),
    problems,
    foreign,
    lockOf: (path) =>
      foreign(path) ??
      scopeLock(path) ??
      brokenLock(path) ??
      attributeLock(path) ??
      (linked.has(path) ? { kind: 'link-target' } : undefined),
  };
}

function referenceFolders(options: Options, disk: Disk): string[] {
  return options.references.map((path) => {
    if (disk.kind(path) === 'folder') return disk.realPath(path);
    throw new Refusal(`The reference ${relativePath(options.cwd, path)} is not a folder. Check the path.`);
  });
}
