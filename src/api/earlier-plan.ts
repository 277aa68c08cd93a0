// What was dead at an earlier commit, by today's rules.
import { isMedia, isScript } from '../base/extensions.js';
import { ancestors, isWithin, nameOf, parentOf } from '../base/paths.js';
import { Refusal } from '../base/refusal.js';
import { absolute, type Layer } from '../config/layer.js';
import type { Options } from '../config/options.js';
import type { Reader } from '../graph/reader.js';
import type { Earlier } from '../history/dead-before.js';
import { EarlierReader } from '../history/earlier-reader.js';
import { earlierTree } from '../history/earlier-tree.js';
import { type History, shortName } from '../history/git-history.js';
import { liveToday } from '../history/live-today.js';
import { renamesIn } from '../history/renames.js';
import type { Plan } from '../plan/plan.js';
import { createPlanner } from '../plan/planner.js';
import { fieldsOf, readJson, stringsIn } from '../project/json.js';
import type { Disk, Project } from '../project/model.js';
import type { Rule } from '../rules/rule.js';
import type { Opened } from './opened.js';
import { withoutOwnFiles } from './own-files.js';
import { stalePatterns } from './stale-patterns.js';

const MOST_BYTES = 8 * 2 ** 20;

export interface Base {
  readonly history: History;
  readonly ref: string;
  readonly commit: string;
}

/** The entries that a config had. One that is code is never run from git. */
function entriesOf({ origin, folder, glob }: Layer, disk: Disk): string[] {
  if (!origin || isScript(origin.path)) return [];
  const json = readJson(disk, origin.path);
  const config = nameOf(origin.path) === 'package.json' ? fieldsOf(json.prune) : json;
  const { entries } = glob === undefined ? config : fieldsOf(fieldsOf(config.workspaces)[glob]);
  return stringsIn(entries).map((entry) => absolute(absolute(folder, glob ?? '.'), entry));
}

/** Today's options may name files that had other names, or were not there. */
function optionsThen(options: Options, opened: Opened, disk: Disk, renames: Earlier['renames']): Options {
  const { paths, entries, references, tsconfig } = options;
  const isUnmoved = (path: string) =>
    disk.kind(path) && ![...renames].some(([to, from]) => isWithin(path, to) && !isWithin(path, from));
  const oldTsconfig = tsconfig && (renames.get(tsconfig) ?? tsconfig);
  return {
    ...options,
    assume: [],
    paths: paths.every(isUnmoved) ? paths : [opened.project.folder],
    entries: [
      ...entries.map((entry) => renames.get(entry) ?? entry),
      ...opened.layers.flatMap((layer) => entriesOf(layer, disk)),
    ],
    entriesMayBeAbsent: true,
    references: references.filter((folder) => disk.kind(folder)),
    tsconfig: oldTsconfig && disk.kind(oldTsconfig) ? oldTsconfig : undefined,
  };
}

/** How today's files were planned. */
export interface Planned {
  readonly rules: readonly Rule[];
  readonly reader: Reader;
  readonly plan: Plan;
}

export function earlierPlan(base: Base, opened: Opened, { rules, reader, plan }: Planned): Earlier {
  const { project: today } = opened;
  const tree = earlierTree(base.history, base.commit, today.folder, today.disk);
  const above = new Set(ancestors(today.folder));
  tree.expect(
    tree.changed.filter((path) => (isWithin(today.folder, path) || above.has(parentOf(path))) && !isMedia(path)),
  );
  const renames = renamesIn(tree, today);
  const nothing = { project: today, findings: [], renames };
  if (!tree.disk.kind(today.folder)) return nothing;

  const resolved = opened.resolveAgain();
  const options = { ...optionsThen(resolved.options, opened, tree.disk, renames), isLiveToday: liveToday(plan, today) };
  // The branch may be the one that deletes a baseline, which names every dead file.
  const disk = withoutOwnFiles(
    tree.disk,
    opened.config,
    (path, length) =>
      (tree.differs(path) ? tree.disk.read(path, MOST_BYTES)?.subarray(0, length) : undefined) ?? new Uint8Array(),
  );
  let project: Project;
  try {
    project = opened.loadFrom(disk, options);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const hadCode = tree.changed.some((path) => isWithin(today.folder, path) && isScript(path));
    if (!hadCode && [...today.sources.values()].every(({ path, locked }) => locked || tree.differs(path)))
      return nothing;
    throw new Refusal(
      `--since ${base.ref}: the project cannot be read as it was at ${shortName(base.commit)}, so what was dead then is unknown. ` +
        `Give a later commit, or run without --since. At that commit:\n  ${error.message}`,
    );
  }
  // A last rule makes no other code dead, so it matters only if it has found something today.
  const needed = rules.filter(({ name, last }) => !last || plan.findings.some(({ rule }) => rule === name));
  const { findings } = createPlanner(project, options, needed, new EarlierReader(project, today, reader)).plan();
  const stale = stalePatterns({ ...opened, ...resolved, project });
  return { project, findings: [...findings, ...stale], renames };
}
