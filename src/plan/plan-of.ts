// The plan that a run of passes has arrived at, and parts of it for a trial.
import { cyclesOf } from '../base/cycles.js';
import { lazy } from '../base/memo.js';
import { Causes } from './causes.js';
import { byPlace, compareText } from './order.js';
import { attribute } from './attribution.js';
import { changesFrom, stagesOf } from './stages.js';
import type { Result } from './passes.js';
import type { Change, Plan } from './plan.js';
import { Texts } from './texts.js';

/** It holds on to no tree of any pass. `replan` is for a trial that cannot be made from the plan's own edits. */
export function planOf(
  { texts, findings, held }: Result,
  replan: (keep: Iterable<string>) => Plan,
): Plan & { causes(): Causes } {
  const { project, reader } = texts;
  const [made, changes] = [findings.outermost(), texts.changes()];
  const causes = lazy(() => new Causes(made, new Texts(project, reader), 'anywhere'));
  const nearby = lazy(() => new Causes(made, new Texts(project, reader), 'nearby'));
  const neededBy = (id: string) => causes().needs.get(id) ?? [];

  function keptWith(ids: Iterable<string>): Set<string> {
    const kept = new Set(ids);
    for (const id of kept) for (const needed of neededBy(id)) kept.add(needed);
    return kept;
  }

  /** Only the files that `kept` would have changed are edited anew. Undefined when their other edits cannot be made alone. */
  function derived(kept: ReadonlySet<string>): Change[] | undefined {
    const editsOf = (isKept: boolean) =>
      made.flatMap(({ finding, edits }) => (kept.has(finding.id) === isKept ? edits : []));
    const affected = new Set(editsOf(true).map(({ path }) => path));
    const left = editsOf(false).filter(({ path }) => affected.has(path));
    const edited = new Set(left.map(({ path }) => path));
    // In JSON, which commas go depends on which entries do.
    if ([...edited].some((path) => !project.sources.has(path))) return undefined;
    const trial = changesFrom([...left, ...findings.asides.filter(({ path }) => edited.has(path))], project, reader);
    const others = changes.filter(({ path }) => !affected.has(path));
    return trial && [...others, ...trial].sort((a, b) => compareText(a.file, b.file));
  }

  return {
    findings: made.map(({ finding }) => finding).sort(byPlace),
    held: held.filter(({ file }) => !texts.isDeleted(`${project.folder}/${file}`)).sort(byPlace),
    changes,
    causes,
    causesOf: (id) => [...(causes().causes.get(id) ?? [])],
    attribute: (some) => (some.length > 0 ? attribute(some, nearby().causes, project) : new Map()),
    stages: () => stagesOf({ made, asides: findings.asides, changes, needs: nearby().needs }, project, reader),
    keptWith,
    changesWithout: (ids) => derived(keptWith(ids)) ?? replan(ids).changes,
    removals: lazy(() => {
      const acting = made.filter(({ finding }) => finding.action !== 'report').sort((a, b) => b.pass - a.pass);
      const ids = new Set(acting.map(({ finding }) => finding.id));
      // Starting from those with no cause keeps each beside all that follows from it.
      const first = [...ids].filter((id) => !causes().causes.has(id));
      return cyclesOf([...first, ...ids], neededBy).flatMap((group) => group.filter((id) => ids.has(id)));
    }),
  };
}
