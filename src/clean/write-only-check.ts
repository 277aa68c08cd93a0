// The loop checks only what a plan changes, so it would never hear of a variable that is only assigned elsewhere.
import { CheckFailure } from '../check/diagnostic.js';
import type { Plan, Planner } from '../plan/plan.js';
import { deferSignals } from '../safety/signals.js';
import type { Clock } from './clock.js';
import { Examiner } from './examiner.js';
import type { CleanRequest } from './outcome.js';
import { Stage } from './stage.js';

/** A planner that has the compiler's word on those variables. Writes nothing. Undefined when interrupted. */
export async function informedPlanner(request: CleanRequest, plan: Plan, clock: Clock): Promise<Planner | undefined> {
  const { project, planner, options } = request;
  const changed = new Set(plan.changes.map(({ path }) => path));
  const files = planner.unread().filter((file) => !changed.has(file));
  if (files.length === 0 || options.stepWise || !options.rules.has('locals')) return planner;

  const stage = new Stage(project, clock, () => undefined, false);
  const { signal, stopDeferring } = deferSignals(request.signal);
  try {
    const known = await new Examiner(project, stage, clock, signal).unusedBeyond(plan.changes, files);
    if (known.length === 0) return planner;
    return { ...planner, plan: ({ keep, unused = [] } = {}) => planner.plan({ keep, unused: [...known, ...unused] }) };
  } catch (error) {
    if (signal.aborted) return undefined;
    // No removal depends on this compiler, so its crash only leaves the variables where they are.
    if (error instanceof CheckFailure) return planner;
    throw error;
  } finally {
    stage.dispose();
    stopDeferring();
  }
}
