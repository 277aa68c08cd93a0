// Only the compiler reports `let n; n = 1;` as unused, and the loop runs it only on the tsconfigs that a plan changes.
// This asks it about such variables in the other tsconfigs.
import { CheckFailure } from '../check/diagnostic.js';
import type { Plan, Planner } from '../plan/plan.js';
import { deferSignals } from '../safety/signals.js';
import { PlanChecker } from './plan-checker.js';
import type { CleanRequest } from './outcome.js';
import { type Destination, WorkingCopy } from './working-copy.js';

/** The project as it is. */
const IN_PLACE: Destination = {
  write: () => undefined,
  overwritten: () => [],
  adopt: () => undefined,
  allows: () => false,
};

/** A planner that knows the answer. Writes nothing. Undefined when interrupted. */
export async function withWriteOnlyNames(request: CleanRequest, plan: Plan): Promise<Planner | undefined> {
  const { planner, options } = request;
  const changed = new Set(plan.changes.map(({ path }) => path));
  const files = planner.unread().filter((file) => !changed.has(file));
  if (files.length === 0 || options.stepWise || !options.rules.has('locals')) return planner;

  const copy = new WorkingCopy(request, IN_PLACE);
  const { signal, stopDeferring } = deferSignals(request.signal);
  try {
    const known = await new PlanChecker(request, copy, signal).unusedBeyond(plan.changes, files);
    if (known.length === 0) return planner;
    return { ...planner, plan: ({ keep, unused = [] } = {}) => planner.plan({ keep, unused: [...known, ...unused] }) };
  } catch (error) {
    if (signal.aborted) return undefined;
    // No removal depends on this compiler, so its crash only leaves the variables where they are.
    if (error instanceof CheckFailure) return planner;
    throw error;
  } finally {
    copy.dispose();
    stopDeferring();
  }
}
