// The plan that a run of passes has arrived at.
import { cyclesOf } from '../base/cycles.js';
import { lazy } from '../base/memo.js';
import { Causes } from './causes.js';
import { byPlace } from './order.js';
import type { Passes, Setup } from './passes.js';
import type { Plan } from './plan.js';
import { Texts } from './texts.js';
import { changesWithout } from './trial.js';

/** It holds on to no tree of any pass. `replan` is for a trial that cannot be derived. */
export function planOf(
  { texts, findings, held }: Passes,
  { project, reader }: Setup,
  replan: (keep: Iterable<string>) => Plan,
): Plan & { causes(): Causes } {
  const [made, { asides }, changes] = [findings.outermost(), findings, texts.changes()];
  // Most runs never ask.
  const causes = lazy(() => new Causes(made, new Texts(project, reader)));
  const keptWith = (ids: Iterable<string>): Set<string> => {
    const kept = new Set(ids);
    for (const id of kept) for (const needed of causes().neededBy(id)) kept.add(needed);
    return kept;
  };
  return {
    findings: made.map(({ finding }) => finding).sort(byPlace),
    held: held.filter(({ file }) => !texts.isDeleted(`${project.folder}/${file}`)).sort(byPlace),
    changes,
    causes,
    causesOf: (id) => causes().of(id),
    keptWith,
    removals: lazy(() => {
      const acting = made.filter(({ finding }) => finding.action !== 'report').sort((a, b) => b.pass - a.pass);
      const ids = new Set(acting.map(({ finding }) => finding.id));
      return cyclesOf(ids, (id) => causes().neededBy(id))
        .flat()
        .filter((id) => ids.has(id));
    }),
    changesWithout: (ids) =>
      changesWithout(keptWith(ids), { made, asides, changes }, new Texts(project, reader)) ?? replan(ids).changes,
  };
}
