import type { Settings } from '../config/config.js';
import { absolute } from '../config/layer.js';
import { type Permissions, type Resolved, resolveOptions, startingOptions } from '../config/resolve.js';
import type { Planner } from '../plan/plan.js';
import { createPlanner } from '../plan/planner.js';
import { realDisk } from '../project/disk.js';
import { loadProject, locateProject } from '../project/load.js';
import type { Project } from '../project/model.js';
import { readLocks } from '../safety/locks.js';
import { timed } from './timed.js';

/** A project, read once, with the options of one run. */
export interface Session extends Resolved {
  readonly settings: Settings;
  readonly project: Project;
  readonly planner: Planner;
}

export async function openSession(settings: Settings & Permissions, load = loadProject): Promise<Session> {
  const start = startingOptions(realDisk.realPath(absolute(process.cwd(), settings.cwd ?? '.')), settings);
  const folder = locateProject(start, realDisk);
  const resolved = resolveOptions(start, folder, [], settings);
  const lockOf = await timed(settings, 'git', () => readLocks(folder));
  const project = await timed(settings, 'read', () => load(resolved.options, realDisk, lockOf));
  const planner = await timed(settings, 'parse', () => createPlanner(project, resolved.options));
  return { ...resolved, settings, project, planner };
}
