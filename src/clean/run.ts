// A whole clean: guard, ask, loop, and then keep the result or restore the project.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { CheckFailure } from '../check/diagnostic.js';
import type { Plan } from '../plan/plan.js';
import { watchForNewCode, watchProject } from '../safety/freshness.js';
import { readHead } from '../safety/git.js';
import { guardFiles, guardTree, isGuarded, readVcs } from '../safety/guard.js';
import { makeStateFolder } from '../safety/state-folder.js';
import { fileLines, messageOf } from '../base/refusal.js';
import type { Restored } from '../safety/restore.js';
import { takeRunLock } from '../safety/run-lock.js';
import { deferSignals } from '../safety/signals.js';
import { Transaction } from '../safety/transaction.js';
import { refuseInterrupted } from '../safety/recovery.js';
import { timed, timedSync } from '../base/timed.js';
import { guardCommits, guardUncommittedUses } from './commit-guard.js';
import { type CommitPlace, CommitSeries } from './commit-series.js';
import { reviewLateEdits } from './late-edits.js';
import { Loop } from './loop.js';
import type { Answer, CleanRequest, Outcome } from './outcome.js';
import { prepareCommits, withoutCommitting } from './prepare-commits.js';
import { type Destination, WorkingCopy } from './working-copy.js';
import { withWriteOnlyNames } from './write-only-check.js';

const NOTHING = { rounds: 0, compilers: [], verified: [], putBack: [], tolerated: [], leftUnused: [], notes: [] };
const INTERRUPTED = 'The clean was interrupted.';

const interrupted = (plan: Plan): Outcome => ({ ...NOTHING, plan, status: 'interrupted', failure: INTERRUPTED });

function describeLeftovers({ edited, failed }: Restored): string {
  const parts = [];
  if (failed.length > 0) {
    parts.push(`These files could not be restored. Mend the cause, and run prune undo:\n${fileLines(failed)}`);
  }
  if (edited.length > 0) {
    parts.push(
      `These files were edited just where the clean had changed them, and are left as they are. ` +
        `prune undo gives you their originals:\n${fileLines(edited)}`,
    );
  }
  return parts.map((part) => `\n${part}`).join('');
}

function rollBack(transaction: Transaction, request: CleanRequest): Restored {
  let restored: Restored | undefined;
  try {
    return timedSync(request, 'restore', () => (restored = transaction.rollBack()));
  } catch {
    // The listener for progress threw, which may be the very reason to roll back.
    return restored ?? transaction.rollBack();
  }
}

async function runLoop(
  request: CleanRequest,
  plan: Plan,
  answer: Answer,
  destination?: Destination & { readonly transaction: Transaction; readonly place?: CommitPlace },
): Promise<Outcome> {
  const { signal, stopDeferring } = deferSignals(request.signal);
  const copy = new WorkingCopy(request, destination);
  const loop = new Loop(request, plan, copy, signal);
  const soFar = (): Omit<Outcome, 'status'> => ({
    ...NOTHING,
    plan: loop.plan,
    rounds: loop.rounds,
    putBack: loop.putBack,
  });
  try {
    signal.throwIfAborted();
    if (typeof answer === 'object' && (answer.keep ?? answer.insertions))
      await loop.takeAnswer(answer.keep ?? [], answer.insertions ?? []);
    const proof = await loop.run();
    const series = proof && (await request.series?.(loop.plan));
    const steps =
      series && !destination?.overwritten().length ? await prepareCommits(request, series, loop, copy) : undefined;
    // A signal that came during the last write is heard only now.
    await nextTurn();
    signal.throwIfAborted();
    const late = destination && proof ? reviewLateEdits(request.project, loop.plan, destination.overwritten()) : [];
    const notes = [...(proof?.notes ?? []), ...late];
    const committer =
      steps && destination?.place && new CommitSeries(request, destination.place, copy.scratch(), signal);
    // The commits start from the original.
    if (committer) copy.apply([]);
    destination?.transaction.commit();
    const made = committer ? await committer.run(steps) : series && withoutCommitting(steps);
    return {
      ...soFar(),
      ...proof,
      ...made,
      notes: [...notes, ...(made?.notes ?? [])],
      status: proof ? 'cleaned' : 'unchanged',
    };
  } catch (error) {
    const restored = destination && rollBack(destination.transaction, request);
    const leftovers = restored ? describeLeftovers(restored) : '';
    const stranded = leftovers !== '';
    if (signal.aborted) {
      return { ...soFar(), status: 'interrupted', failure: INTERRUPTED + leftovers, stranded };
    }
    // A Refusal promises that nothing has changed.
    if (!(error instanceof CheckFailure) && !stranded) throw error;
    const cause = messageOf(error);
    return { ...soFar(), status: 'rolled-back', failure: cause + leftovers, stranded };
  } finally {
    copy.dispose();
    stopDeferring();
  }
}

const planOf = (request: CleanRequest): Plan =>
  timedSync(request, 'plan', () => request.planner.plan({ keep: request.keep }));

/** Completes the first plan, and gives it to `clean` unless it changes nothing. */
async function withFullPlan(
  given: CleanRequest,
  first: Plan,
  clean: (request: CleanRequest, plan: Plan) => Promise<Outcome>,
): Promise<Outcome> {
  const planner = await withWriteOnlyNames(given, first);
  if (!planner) return interrupted(first);
  const request = { ...given, planner };
  const plan = planner === given.planner ? first : planOf(request);
  return plan.changes.length > 0 ? clean(request, plan) : { ...NOTHING, plan, status: 'unchanged' };
}

/** Throws a Refusal when it will not start or cannot go on; nothing has changed then. */
export async function runClean(given: CleanRequest): Promise<Outcome> {
  const { project, options } = given;
  if (given.dryRun) {
    return withFullPlan(given, planOf(given), (request, plan) => runLoop(request, plan, true));
  }

  const assertUnchanged = watchProject(project, options.rules);
  const assertNoNewCode = watchForNewCode(project);
  const reading = readVcs(project.folder);
  // Lets git start, so that it works while the planner does.
  await nextTurn();
  const first = planOf(given);
  const vcs = await timed(given, 'guard', () => reading);
  if (given.series) guardCommits(vcs, []);
  if (!vcs.repository) guardTree(vcs, options);
  const guard = (changes: readonly { readonly path: string }[]): void => {
    const files = changes.map(({ path }) => project.relative(path));
    if (given.series) guardCommits(vcs, files);
    guardFiles(vcs, options, files);
  };
  const stateFolder = makeStateFolder(project.folder, vcs.repository);
  // Before the guard, since another run or an interrupted one is the better reason for a dirty tree.
  const release = await takeRunLock(stateFolder);
  try {
    refuseInterrupted(project.folder);
    guardTree(vcs, options);
    return await withFullPlan(given, first, async (request, plan) => {
      guard(plan.changes);
      if (request.series) await guardUncommittedUses(vcs, project, plan);
      const answer = (await request.confirm?.(plan)) ?? true;
      if (request.signal?.aborted) return interrupted(plan);
      if (answer === false) return { ...NOTHING, plan, status: 'declined' };
      // Asked before the user's commands run, since a build also adds code files.
      assertNoNewCode();

      const transaction = new Transaction(stateFolder, vcs.repository && (await readHead(project.folder)));
      let written = false;
      const write: Destination['write'] = (changes) => {
        if (!written) assertUnchanged();
        written = true;
        // A later round may reach a file that the first plan left alone.
        guard(changes);
        transaction.write(changes);
      };
      const verify = (typeof answer === 'object' && answer.verify) || options.verify;
      return runLoop({ ...request, options: { ...options, verify } }, plan, answer, {
        write,
        transaction,
        place: vcs.repository && { repository: vcs.repository, stateFolder },
        allows: (path) => (options.allowDirty && !request.series) || isGuarded(vcs, project.relative(path)),
        overwritten: () => transaction.overwritten(),
        adopt: (name, bytes) => transaction.adopt(name, bytes),
      });
    });
  } finally {
    release();
  }
}
