import { Targets } from '../check/targets.js';
import type { Settings } from '../config/config.js';
import { groupBy } from '../base/lists.js';
import { Refusal } from '../base/refusal.js';
import type { Diagnosis } from '../report/diagnosis.js';
import { say } from '../report/reason-words/say.js';
import type { Problem } from '../report/report.js';
import { guardTree, readVcs } from '../safety/guard.js';
import { entriesOf, heldOf, problemsOf } from './report-of.js';
import { openSession, type Session } from './session.js';
import { timed } from '../base/timed.js';

/** What prune sees. What would make another command refuse is one more problem here. */
export async function doctor(settings: Settings): Promise<Diagnosis> {
  const refusals: Problem[] = [];
  const noted = (error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
    refusals.push({ file: '', message: error.message });
  };
  const session = await openSession(settings, 'inspect').catch((error: unknown) => {
    noted(error);
    return openSession({ ...settings, config: false, entries: [] }, 'inspect');
  });
  const { project, options, planner, interruption } = session;
  const committed = await readVcs(project.folder)
    .then((vcs) => guardTree(vcs, options))
    .then(() => true, noted);
  const entries = entriesOf(project);
  const held = entries.length > 0 ? await timed(settings, 'plan', () => heldOf(planner.plan())) : [];
  return {
    version: 1,
    folder: project.folder,
    ...inventoryOf(session),
    committed: committed ?? false,
    entries,
    held,
    problems: [...(interruption ? [{ file: '', message: interruption }] : []), ...problemsOf(project), ...refusals],
  };
}

function inventoryOf({ project, options, layers }: Session) {
  const sources = [...project.sources.values()];
  const byPackage = groupBy(sources, (source) => source.package.folder);
  const targets = new Targets(project);
  return {
    configs: [...new Set(layers.flatMap(({ origin }) => (origin ? project.relative(origin.path) : [])))],
    rules: [...options.rules],
    sources: sources.length,
    locked: [...groupBy(sources, ({ locked }) => locked && say(locked))].flatMap(([reason, files]) =>
      reason ? { reason, files: files.map(({ path }) => project.relative(path)) } : [],
    ),
    packages: project.packages.map(({ folder, manifest }) => ({
      folder: project.relative(folder),
      name: typeof manifest.name === 'string' ? manifest.name : undefined,
      sources: byPackage.get(folder)?.length ?? 0,
    })),
    tsconfigs: project.tsconfigs.map((tsconfig) => ({
      file: project.relative(tsconfig.path),
      files: tsconfig.files.length,
      references: tsconfig.references.length,
      compiler: targets.of(tsconfig).compiler.label,
    })),
  };
}
