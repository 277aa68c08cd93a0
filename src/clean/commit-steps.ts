// Cuts a clean that has passed its checks into steps, each of which passes the type check by itself.
import { cyclesOf } from '../base/cycles.js';
import { isLockfile } from '../knowledge/file-kinds.js';
import { compareText } from '../plan/order.js';
import type { Change, Plan, Stage, Stages } from '../plan/plan.js';
import type { Series } from './outcome.js';
import { fingerprint } from './planned-files.js';

export interface CommitStep {
  /** Of the findings that it carries out. With none, it writes the markers that the user asked for. */
  readonly ids: ReadonlySet<string>;
  /** How the project differs from its original afterwards. */
  readonly changes: readonly Change[];
}

type Batch = readonly string[];

/** In the given order, except that code goes before the code that it uses. */
function ordered(batches: readonly Batch[], stages: Stages): Batch[] {
  const homes = new Map(batches.flatMap((batch) => batch.map((id) => [id, batch] as const)));
  const users = new Map(batches.map((batch) => [batch, new Set<Batch>()]));
  for (const [id, batch] of homes)
    for (const needed of stages.needs(id)) users.get(homes.get(needed) ?? batch)?.add(batch);
  return cyclesOf(batches, (batch) => users.get(batch) ?? []).flatMap((cycle) =>
    batches.filter((one) => cycle.includes(one)),
  );
}

/** A step that fails waits for the others. What still fails then goes together, since the whole is known to pass. */
export async function commitSteps(
  plan: Plan,
  { batches }: Series,
  passes: (changes: readonly Change[]) => Promise<boolean>,
): Promise<CommitStep[]> {
  const stages = plan.stages();
  const all = new Set(batches.flat());
  const steps: CommitStep[] = [];
  let offered: Batch = [];
  let last: Stage = { done: new Set(), changes: [] };
  const add = (stage: Stage): void => {
    steps.push({ ids: new Set([...stage.done].filter((id) => !last.done.has(id))), changes: stage.changes });
    last = stage;
  };

  async function takes(batch: Batch): Promise<boolean> {
    const stage = stages.with(new Set([...offered, ...batch]), last.done);
    if (fingerprint(stage.changes) !== fingerprint(last.changes)) {
      if (stage.done.size < all.size && !(await passes(stage.changes))) return false;
      add(stage);
    }
    offered = [...offered, ...batch];
    return true;
  }

  // A lockfile is made once, for the last package.json, so the packages go last and together.
  const lockfiles = plan.changes.filter(({ path }) => isLockfile(path));
  const packages = new Set(
    plan.findings.flatMap(({ id, kind }) => (lockfiles.length > 0 && kind === 'dependency' ? id : [])),
  );
  const code = batches.map((batch) => batch.filter((id) => !packages.has(id)));
  let waiting = ordered(code, stages);
  for (let round = 0; round < 2; round++) {
    const failed: Batch[] = [];
    for (const batch of waiting) if (!(await takes(batch))) failed.push(batch);
    const isStuck = failed.length === waiting.length;
    waiting = failed;
    if (isStuck) break;
  }
  if (waiting.length > 0) await takes(waiting.flat());
  const whole = stages.with(all, last.done);
  if (whole.done.size > last.done.size) add({ ...whole, changes: [...whole.changes, ...lockfiles] });

  const byPath = (changes: readonly Change[]) => fingerprint(changes.toSorted((a, b) => compareText(a.path, b.path)));
  if (byPath(last.changes) !== byPath(plan.changes)) add({ done: last.done, changes: plan.changes });
  return steps;
}
