import type { Settings } from '../config/config.js';
import { absolute, type Layer, reachOf } from '../config/layer.js';
import { didYouMean } from '../config/nearest.js';
import { type Permissions, type Resolved, resolveOptions, startingOptions } from '../config/resolve.js';
import type { Planner } from '../plan/plan.js';
import { createPlanner } from '../plan/planner.js';
import { withArchivedPackages } from '../project/archived-packages.js';
import { realDisk } from '../project/disk.js';
import { loaderOf, locateProject } from '../project/load.js';
import type { Project, Root } from '../project/model.js';
import { isWithin } from '../base/paths.js';
import { Refusal } from '../base/refusal.js';
import { RULES } from '../rules/all.js';
import { readLocks } from '../safety/locks.js';
import { interruptedClean } from '../safety/recovery.js';
import { findConfig, readConfig } from './read-config.js';
import { withAbsentFiles } from '../safety/sparse-checkout.js';
import { adapted } from './custom-rules.js';
import { withoutOwnFiles } from './own-files.js';
import { timed } from '../base/timed.js';
import { lazy } from '../base/memo.js';
import type { Options } from '../config/options.js';
import type { Rule } from '../rules/rule.js';
import { openCache } from '../cache/open-cache.js';

/** A project, read once, with the options of one run. */
export interface Session extends Resolved {
  readonly settings: Settings;
  readonly project: Project;
  readonly planner: Planner;
  /** What to tell the user when an earlier clean was cut short. */
  readonly interruption?: string;
}

export function cwdOf({ cwd = '.' }: Settings): string {
  return realDisk.realPath(absolute(process.cwd(), cwd));
}

export function folderOf(settings: Settings): string {
  return locateProject(startingOptions(cwdOf(settings), settings), realDisk);
}

export function coversProject({ options, project }: Session): boolean {
  return options.paths.some((path) => isWithin(project.disk.realPath(path), project.folder));
}

export async function openSession(
  settings: Settings & Permissions,
  how: 'load' | 'inspect' = 'load',
): Promise<Session> {
  const folder = folderOf(settings);
  const interruption = interruptedClean(folder);
  try {
    const { project, ...resolved } = await readProject(folder, settings, how);
    const rules = [...RULES, ...resolved.customRules.map(adapted)];
    const planner = await timed(settings, 'parse', () => plannerFor(project, resolved.options, rules));
    return { ...resolved, settings, project, planner, interruption };
  } catch (error) {
    // Half a clean may be the very reason.
    throw error instanceof Refusal && interruption ? new Refusal(`${error.message}\n${interruption}`) : error;
  }
}

/** The cache is saved after the first answer, with the facts of the edited texts, which the next run meets too. */
function plannerFor(project: Project, options: Options, rules: readonly Rule[]): Planner {
  const { reader, close } = openCache(project, options.cache);
  const planner = createPlanner(project, options, rules, reader);
  const closeOnce = lazy(close);
  function closing<Given extends unknown[], Answer>(ask: (...given: Given) => Answer): typeof ask {
    return (...given) => {
      try {
        return ask(...given);
      } finally {
        closeOnce();
      }
    };
  }
  return { ...planner, plan: closing(planner.plan), why: closing(planner.why) };
}

async function readProject(folder: string, settings: Settings & Permissions, how: 'load' | 'inspect') {
  const start = startingOptions(cwdOf(settings), settings);
  const { cwd } = start;
  const main = settings.config
    ? realDisk.realPath(absolute(cwd, settings.config))
    : (settings.config ?? findConfig(folder, cwd));
  const layers = main ? [await timed(settings, 'config', () => readConfig(main, cwd))] : [];
  let resolved = resolveOptions(start, folder, layers, settings);
  const lockOf = await timed(settings, 'git', () => readLocks(folder));
  const { disk, isAbsent } = withAbsentFiles(folder, realDisk);
  const loader = loaderOf(
    withArchivedPackages(folder, withoutOwnFiles(disk, main || undefined)),
    (path) => lockOf(path) ?? (isAbsent(path) ? { kind: 'not-checked-out' } : undefined),
  );

  // Packages may have configs of their own, which change how their files are read.
  const packages = await timed(settings, 'read', () => loader.packages(resolved.options));
  const members = packages
    .filter((member) => settings.config !== false && member.folder !== folder && isWithin(folder, member.folder))
    .flatMap((member) => findConfig(member.folder, cwd) ?? [])
    .filter((path) => path !== main)
    .sort((a, b) => a.length - b.length);
  for (const path of members) layers.push(await readConfig(path, cwd, true));
  if (members.length > 0) resolved = resolveOptions(start, folder, layers, settings);
  const project = await timed(settings, 'read', () => loader[how](resolved.options));
  refuseStrayWorkspaces(project, resolved.layers);
  return { ...resolved, project: { ...project, roots: [...project.roots, ...configRoots(project, layers)] } };
}

/** With its folder mistyped, an override would protect nothing. */
function refuseStrayWorkspaces(project: Project, layers: readonly Layer[]): void {
  for (const layer of layers.filter(({ glob }) => glob !== undefined)) {
    const reach = reachOf(layer, project.folder);
    if ([...project.sources.keys(), ...project.otherFiles].some((path) => reach(project.relative(path)))) continue;
    const hint = didYouMean(
      layer.glob ?? '',
      project.packages.map(({ folder }) => project.relative(folder)),
    );
    throw new Refusal(`"${layer.glob}" in "workspaces" matches no folder.${hint} Give a package's path, not its name.`);
  }
}

/** `--config` may name any file, and no convention would keep that one. */
function configRoots({ sources, roots }: Project, layers: readonly Layer[]): Root[] {
  return layers
    .flatMap(({ origin }) => origin?.path ?? [])
    .filter((path) => sources.has(path) && !roots.some((root) => root.path === path))
    .map((path) => ({ path, reason: { kind: 'own-config' }, exports: 'all' }));
}
