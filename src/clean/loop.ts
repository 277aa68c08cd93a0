// Remove, check, learn, until a round changes nothing. Every round plans from the original text.
import { CheckFailure } from '../check/diagnostic.js';
import { isUnused } from '../check/unused-errors.js';
import type { Change, Plan, UnusedName } from '../plan/plan.js';
import { timed, timedSync } from '../base/timed.js';
import { PlanChecker } from './plan-checker.js';
import { compilerFailure, type Failure } from './failure.js';
import { withInsertions } from './insertions.js';
import { LockfileFollower } from './lockfile-follower.js';
import type { CleanRequest, Insertion, Outcome, PutBack } from './outcome.js';
import type { WorkingCopy } from './working-copy.js';
import { whatToPutBack } from './put-back.js';
import { fingerprint, PlannedFiles } from './planned-files.js';
import { Verifier } from './verifier.js';

const MAX_ROUNDS = 100;

export class Loop {
  plan: Plan;
  rounds = 0;
  readonly putBack: PutBack[] = [];
  readonly #request: CleanRequest;
  readonly #copy: WorkingCopy;
  readonly #signal: AbortSignal;
  readonly #planChecker: PlanChecker;
  readonly #verifier: Verifier;
  readonly #lockfiles: LockfileFollower;
  readonly #keep: Set<string>;
  readonly #unused = new Map<string, UnusedName>();
  #insertions: readonly Insertion[] = [];

  constructor(request: CleanRequest, plan: Plan, copy: WorkingCopy, signal: AbortSignal) {
    this.plan = plan;
    this.#request = request;
    this.#copy = copy;
    this.#signal = signal;
    this.#planChecker = new PlanChecker(request, copy, signal);
    this.#lockfiles = new LockfileFollower(request, copy, signal);
    this.#verifier = new Verifier(request, copy, this.#lockfiles, signal);
    this.#keep = new Set(request.keep);
  }

  async takeAnswer(keep: Iterable<string>, insertions: readonly Insertion[]): Promise<void> {
    for (const id of keep) this.#keep.add(id);
    this.#insertions = insertions;
    this.plan = await this.#replan();
  }

  /** Leaves the last plan in the working copy. Throws a CheckFailure when no plan passes. */
  async run(): Promise<Pick<Outcome, 'compilers' | 'verified' | 'tolerated' | 'leftUnused' | 'notes'> | undefined> {
    const { stepWise, verify } = this.#request.options;
    if (this.plan.changes.length > 0) await this.#verifier.refuseFailingOriginal();
    while (this.plan.changes.length > 0) {
      if (this.rounds === MAX_ROUNDS) {
        throw new CheckFailure(`The clean did not settle in ${MAX_ROUNDS} rounds.\nClean one folder at a time.`);
      }
      this.rounds++;
      const checked = await this.#planChecker.check(this.plan.changes);
      if (!stepWise && (await this.#learn(checked.unused))) continue;

      const comparison = await this.#planChecker.compare(checked);
      const errors = comparison.added.filter((one) => !(stepWise && isUnused(one)));
      const failure =
        errors.length > 0
          ? compilerFailure(this.#planChecker, checked, errors, comparison.failing)
          : await this.#verifier.failureOf(this.plan);
      if (!failure) {
        const { changes, notes: ofLockfiles } = await this.#lockfiles.follow(this.plan.changes);
        this.plan = { ...this.plan, changes };
        this.#copy.apply(changes);
        const { compilers, tolerated, added, notes } = comparison;
        return {
          compilers,
          tolerated,
          leftUnused: added,
          notes: [...notes, ...this.#verifier.notes, ...ofLockfiles],
          verified: verify,
        };
      }
      await timed(this.#request, 'blame', () => this.#mend(failure), failure.summary);
    }
    this.#copy.apply([]);
    return undefined;
  }

  /** Whether a part of the plan adds no type error. */
  async passes(changes: readonly Change[]): Promise<boolean> {
    try {
      const { added } = await this.#planChecker.compare(await this.#planChecker.check(changes));
      return added.every((one) => this.#request.options.stepWise && isUnused(one));
    } catch (error) {
      if (error instanceof CheckFailure) return false;
      throw error;
    }
  }

  #replan(): Promise<Plan> {
    const advice = { keep: new Set(this.#keep), unused: [...this.#unused.values()] };
    const plan = timedSync(this.#request, 'plan', () => this.#request.planner.plan(advice));
    return withInsertions(this.#request.project, plan, this.#insertions);
  }

  /** Whether the names that the compiler found unused change the plan. */
  async #learn(unused: readonly UnusedName[]): Promise<boolean> {
    const { size } = this.#unused;
    for (const one of unused) this.#unused.set(`${one.file}\0${one.name}`, one);
    if (this.#unused.size === size) return false;
    const { changes } = this.plan;
    this.plan = await this.#replan();
    return fingerprint(changes) !== fingerprint(this.plan.changes);
  }

  async #mend(failure: Failure): Promise<void> {
    const failed = this.plan;
    const removals = failed.removals().filter((id) => !this.#keep.has(id));
    const putBack = await whatToPutBack(this.#request, failed, removals, failure, this.#signal);
    if (putBack.length === 0) {
      throw new CheckFailure(`The check fails whichever removals are put back:\n  ${failure.summary}`);
    }
    this.putBack.push(...putBack);
    const ids = putBack.map(({ finding }) => finding.id);
    for (const id of ids) this.#keep.add(id);
    // The plan may bring back more than the trial did.
    this.#forgetUsedAgain(failed.changes, failed.changesWithout(ids));
    do this.plan = await this.#replan();
    while (this.#forgetUsedAgain(failed.changes, this.plan.changes));
  }

  /** The code that is back may use names that were unused without it. Whether there are any. */
  #forgetUsedAgain(failed: readonly Change[], now: readonly Change[]): boolean {
    const { size } = this.#unused;
    const [before, after] = [failed, now].map((changes) => new PlannedFiles(this.#request.project, changes));
    for (const [key, { file, name }] of this.#unused) {
      const timesIn = (files?: PlannedFiles) => files?.text(file)?.split(name).length ?? 0;
      if (timesIn(after) > timesIn(before)) this.#unused.delete(key);
    }
    return this.#unused.size < size;
  }
}
