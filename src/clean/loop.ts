// Remove, check, learn, until a round changes nothing. Every round plans from the original text.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { CheckFailure } from '../check/diagnostic.js';
import { isUnused } from '../check/unused-errors.js';
import type { Finding, Plan, UnusedName } from '../plan/plan.js';
import { findCulprits } from './blame.js';
import { timed, timedSync } from '../base/timed.js';
import { PlanChecker } from './plan-checker.js';
import { compilerFailure, type Failure } from './failure.js';
import { withInsertions } from './insertions.js';
import type { CleanRequest, Insertion, Outcome, PutBack } from './outcome.js';
import type { WorkingCopy } from './working-copy.js';
import { suspectsOf } from './suspects.js';
import { fingerprint } from './planned-files.js';
import { Verifier } from './verifier.js';

const MAX_ROUNDS = 100;

function markerFor({ file, kind }: Finding): Pick<PutBack, 'marker'> {
  if (/\.jsonc?$/.test(file)) return {};
  return { marker: kind === 'file' ? '// prune-ignore-file' : '// prune-ignore' };
}

export class Loop {
  plan: Plan;
  rounds = 0;
  readonly putBack: PutBack[] = [];
  readonly #request: CleanRequest;
  readonly #copy: WorkingCopy;
  readonly #signal: AbortSignal;
  readonly #planChecker: PlanChecker;
  readonly #verifier: Verifier;
  readonly #keep: Set<string>;
  readonly #unused = new Map<string, UnusedName>();
  #insertions: readonly Insertion[] = [];

  constructor(request: CleanRequest, plan: Plan, copy: WorkingCopy, signal: AbortSignal) {
    this.plan = plan;
    this.#request = request;
    this.#copy = copy;
    this.#signal = signal;
    this.#planChecker = new PlanChecker(request, copy, signal);
    this.#verifier = new Verifier(request, copy, signal);
    this.#keep = new Set(request.keep);
  }

  async takeAnswer(keep: Iterable<string>, insertions: readonly Insertion[]): Promise<void> {
    for (const key of keep) this.#keep.add(key);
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
          ? compilerFailure(this.#planChecker, errors, comparison.failing)
          : await this.#verifier.failureOf(this.plan);
      if (!failure) {
        this.#copy.apply(this.plan.changes);
        const { compilers, tolerated, added, notes } = comparison;
        return { compilers, tolerated, leftUnused: added, notes, verified: verify };
      }
      await timed(this.#request, 'blame', () => this.#mend(failure), failure.summary);
    }
    this.#copy.apply([]);
    return undefined;
  }

  async #replan(alsoKeep: readonly string[] = []): Promise<Plan> {
    // A search that is answered from earlier checks starts no process, and would never let a signal in.
    await nextTurn();
    this.#signal.throwIfAborted();
    return withInsertions(this.#request.project, this.#planWith(alsoKeep), this.#insertions);
  }

  #planWith(alsoKeep: readonly string[]): Plan {
    const advice = { keep: new Set([...this.#keep, ...alsoKeep]), unused: [...this.#unused.values()] };
    return timedSync(this.#request, 'plan', () => this.#request.planner.plan(advice));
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
    // Keeping a file or a function can uncover findings inside it, which the search must be able to keep too.
    const removals = new Set<string>();
    const findings = new Map<string, Finding>();
    for (let plan = this.plan; plan.removals.some((key) => !removals.has(key)); plan = this.#planWith([...removals])) {
      for (const key of plan.removals) removals.add(key);
      for (const finding of plan.findings) if (!findings.has(finding.key)) findings.set(finding.key, finding);
    }
    const results = new Map([[fingerprint(this.plan.changes), false]]);
    const culprits = await findCulprits({
      removals: [...removals].filter((key) => !this.#keep.has(key)),
      ...suspectsOf(this.plan, failure.clues),
      remaining: (keep) => {
        const first = new Set(this.plan.removals);
        return new Set([...this.#planWith(keep).removals, ...[...removals].filter((key) => !first.has(key))]);
      },
      passes: async (keep) => {
        const plan = await this.#replan(keep);
        const state = fingerprint(plan.changes);
        const passes = results.get(state) ?? (plan.changes.length === 0 || (await failure.passes(plan)));
        results.set(state, passes);
        return passes;
      },
    });
    if (culprits.length === 0) {
      throw new CheckFailure(`The check fails whichever removals are put back:\n  ${failure.summary}`);
    }
    for (const key of culprits) {
      this.#keep.add(key);
      const finding = findings.get(key);
      if (finding)
        this.putBack.push({ finding, by: failure.by, reason: failure.reasonFor(finding), ...markerFor(finding) });
    }
    // The code that is back may use the names that were unused without it.
    this.#unused.clear();
    this.plan = await this.#replan();
  }
}
