import type { Settings } from '../config/config.js';
import { absolute, type Layer, reachOf } from '../config/layer.js';
import type { Options } from '../config/options.js';
import { didYouMean } from '../config/nearest.js';
import { type Permissions, resolveOptions, startingOptions } from '../config/resolve.js';
import type { Planner } from '../plan/plan.js';
import { createPlanner } from '../plan/planner.js';
import { withArchivedPackages } from '../project/archived-packages.js';
import { realDisk } from '../project/disk.js';
import { type Loader, loaderOf, locateProject, type OnSources } from '../project/load.js';
import type { Disk, Project, Root } from '../project/model.js';
import { isWithin } from '../base/paths.js';
import { Refusal } from '../base/refusal.js';
import { RULES } from '../rules/all.js';
import { readLocks } from '../safety/locks.js';
import { interruptedClean } from '../safety/recovery.js';
import { findConfig, readConfig } from './read-config.js';
import { withAbsentFiles } from '../safety/sparse-checkout.js';
import { adapted } from './custom-rules.js';
import { withoutOwnFiles } from './own-files.js';
import { timed, timedSync } from '../base/timed.js';
import { lazy } from '../base/memo.js';
import type { Rule } from '../rules/rule.js';
import type { FactsCache } from '../cache/facts-cache.js';
import { scriptOf } from '../facts/read.js';
import { Reader } from '../graph/reader.js';
import { openCache } from '../cache/open-cache.js';
import type { Since } from '../history/since.js';
import type { Opened } from './opened.js';

/** A project, read once, with the options of one run. */
export interface Session extends Opened {
  readonly planner: Planner;
  /** With `since`. The planner is narrowed to it too. */
  readonly since?: Since;
  /** What to tell the user when an earlier clean was cut short. */
  readonly interruption?: string;
}

export function cwdOf({ cwd = '.' }: Settings): string {
  return realDisk.realPath(absolute(process.cwd(), cwd));
}

export function folderOf(settings: Settings): string {
  return locateProject(startingOptions(cwdOf(settings), settings), realDisk);
}

export async function openSession(
  settings: Settings & Permissions,
  how: 'load' | 'inspect' = 'load',
): Promise<Session> {
  const folder = folderOf(settings);
  const interruption = interruptedClean(folder);
  let cache: FactsCache | undefined;
  const cacheFor = (options: Options) => (cache ??= openCache(folder, options.cache));
  try {
    const opened = await readProject(folder, settings, how, cacheFor);
    const rules = [...RULES, ...opened.customRules.map(adapted)];
    return { ...opened, ...(await plannerFor(opened, rules, cacheFor(opened.options))), interruption };
  } catch (error) {
    // Its workers may have started.
    cache?.close();
    // Half a clean may be the very reason.
    throw error instanceof Refusal && interruption ? new Refusal(`${error.message}\n${interruption}`) : error;
  }
}

/** The cache is saved after the first answer, with the facts of the edited texts, which the next run meets too. */
async function plannerFor(
  opened: Opened,
  rules: readonly Rule[],
  cache: FactsCache,
): Promise<Pick<Session, 'planner' | 'since'>> {
  const { project, options, settings } = opened;
  const needsHistory = (settings.since ?? options.olderThan) !== undefined;
  const narrow = needsHistory ? (await import('./with-history.js')).withHistory(opened, rules) : undefined;
  const reader = new Reader(project, cache);
  const whole = timedSync(settings, 'parse', () => createPlanner(project, options, rules, reader));
  const { planner, since } = narrow?.(whole, reader) ?? { planner: whole, since: undefined };
  const closeOnce = lazy(() => cache.close());
  function closing<Given extends unknown[], Answer>(ask: (...given: Given) => Answer): typeof ask {
    return (...given) => {
      try {
        return ask(...given);
      } finally {
        closeOnce();
      }
    };
  }
  return {
    planner: { ...planner, plan: closing(planner.plan), why: closing(planner.why) },
    since: since && { ...since, preview: closing(since.preview) },
  };
}

async function readProject(
  folder: string,
  settings: Settings & Permissions,
  how: 'load' | 'inspect',
  cacheFor: (options: Options) => FactsCache,
): Promise<Opened> {
  const start = startingOptions(cwdOf(settings), settings);
  const { cwd } = start;
  const main = settings.config
    ? realDisk.realPath(absolute(cwd, settings.config))
    : (settings.config ?? findConfig(folder, cwd));
  const layers = main ? [await timed(settings, 'config', () => readConfig(main, cwd))] : [];
  let resolved = resolveOptions(start, folder, layers, settings);
  const lockOf = await timed(settings, 'git', () => readLocks(folder));
  const { disk, isAbsent } = withAbsentFiles(folder, realDisk);
  const loaderFor = (files: Disk): Loader =>
    loaderOf(files, (path) => lockOf(path) ?? (isAbsent(path) ? { kind: 'not-checked-out' } : undefined));
  const loader = loaderFor(withArchivedPackages(folder, withoutOwnFiles(disk, main || undefined)));

  // Packages may have configs of their own, which change how their files are read.
  const packages = await timed(settings, 'read', () => loader.packages(resolved.options));
  const members = packages
    .filter((member) => settings.config !== false && member.folder !== folder && isWithin(folder, member.folder))
    .flatMap((member) => findConfig(member.folder, cwd) ?? [])
    .filter((path) => path !== main)
    .sort((a, b) => a.length - b.length);
  for (const path of members) layers.push(await readConfig(path, cwd, true));
  if (members.length > 0) resolved = resolveOptions(start, folder, layers, settings);
  const cache = cacheFor(resolved.options);
  // Other threads find facts while this one finds the roots.
  const expect: OnSources = (sources) => cache.expect(sources.map((source) => scriptOf(source, source.text)));
  const project = await timed(settings, 'read', () => loader[how](resolved.options, expect));
  refuseStrayWorkspaces(project, resolved.layers);
  const rooted = (loaded: Project) => ({ ...loaded, roots: [...loaded.roots, ...configRoots(loaded, layers)] });
  return {
    ...resolved,
    settings,
    project: rooted(project),
    config: main || undefined,
    resolveAgain: () => resolveOptions(start, folder, layers, settings),
    loadFrom: (files, options) => rooted(loaderFor(files).load(options)),
  };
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
