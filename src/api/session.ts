import type { Settings } from '../config/config.js';
import { absolute, type Layer, reachOf } from '../config/layer.js';
import { didYouMean } from '../config/nearest.js';
import { type Permissions, type Resolved, resolveOptions, startingOptions } from '../config/resolve.js';
import type { Planner } from '../plan/plan.js';
import { createPlanner } from '../plan/planner.js';
import { realDisk } from '../project/disk.js';
import { inspectProject, loadProject, locateProject } from '../project/load.js';
import type { Project, Root } from '../project/model.js';
import { isWithin } from '../base/paths.js';
import { Refusal } from '../base/refusal.js';
import { RULES } from '../rules/all.js';
import { readLocks } from '../safety/locks.js';
import { interruptedClean } from '../safety/recovery.js';
import { findConfig, readConfig } from './config-files.js';
import { adapted } from './custom-rules.js';
import { projectDisk } from './own-files.js';
import { timed } from '../base/timed.js';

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

export async function openSession(settings: Settings & Permissions, load = loadProject): Promise<Session> {
  const folder = folderOf(settings);
  const interruption = interruptedClean(folder);
  try {
    const { project, ...resolved } = await readProject(folder, settings, load);
    const rules = [...RULES, ...resolved.customRules.map(adapted)];
    const planner = await timed(settings, 'parse', () => createPlanner(project, resolved.options, rules));
    return { ...resolved, settings, project, planner, interruption };
  } catch (error) {
    // Half a clean may be the very reason.
    throw error instanceof Refusal && interruption ? new Refusal(`${error.message}\n${interruption}`) : error;
  }
}

async function readProject(
  folder: string,
  settings: Settings & Permissions,
  load: typeof loadProject,
): Promise<Resolved & { project: Project }> {
  const start = startingOptions(cwdOf(settings), settings);
  const { cwd } = start;
  const main = settings.config
    ? realDisk.realPath(absolute(cwd, settings.config))
    : (settings.config ?? findConfig(folder, cwd));
  const layers = main ? [await timed(settings, 'config', () => readConfig(main, cwd))] : [];
  let resolved = resolveOptions(start, folder, layers, settings);
  const lockOf = await timed(settings, 'git', () => readLocks(folder));
  const disk = projectDisk(main || undefined);
  const read = (how = load) => timed(settings, 'read', () => how(resolved.options, disk, lockOf));

  // Packages may have configs of their own, perhaps with the only entry, and are known only once the project is read.
  let project = await read().catch((error: unknown) => {
    if (error instanceof Refusal) return error;
    throw error;
  });
  const { packages } = project instanceof Refusal ? await read(inspectProject) : project;
  const members = packages
    .filter((member) => settings.config !== false && member.folder !== folder && isWithin(folder, member.folder))
    .flatMap((member) => findConfig(member.folder, cwd) ?? [])
    .filter((path) => path !== main)
    .sort((a, b) => a.length - b.length);
  if (members.length > 0) {
    for (const path of members) layers.push(await readConfig(path, cwd, true));
    resolved = resolveOptions(start, folder, layers, settings);
    project = await read();
  }
  if (project instanceof Refusal) throw project;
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
