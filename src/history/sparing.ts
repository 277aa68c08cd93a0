// Plans that leave some of the dead code where it is, with all that it uses.
import { groupBy } from '../base/lists.js';
import type { Advice, Finding, Place, Plan, Planner } from '../plan/plan.js';

/** Tells the one of these findings whose code holds a place. */
export function enclosing(findings: Iterable<Finding>): (place: Place) => Finding | undefined {
  const byFile = groupBy(findings, ({ file }) => file);
  return ({ file, line }) =>
    byFile.get(file)?.find(({ action, span }) => action === 'remove' && span[0] <= line && line <= span[1]);
}

/**
 * The plan without the findings that `choose` picks, which are added to `spared`. It is asked again about each new plan,
 * since code that stays may have dead code inside it.
 */
export function planSparing(
  planner: Planner,
  advice: Advice,
  spared: Map<string, Finding>,
  choose: (plan: Plan) => readonly Finding[],
): Plan {
  for (;;) {
    // What is only reported stays anyway.
    const acting = [...spared.values()].filter(({ action }) => action !== 'report').map(({ id }) => id);
    const plan = planner.plan({ ...advice, keep: new Set([...(advice.keep ?? []), ...acting]) });
    const more = choose(plan).filter(({ id }) => !spared.has(id));
    for (const finding of more) spared.set(finding.id, finding);
    if (more.every(({ action }) => action === 'report'))
      return { ...plan, findings: plan.findings.filter(({ id }) => !spared.has(id)) };
  }
}
