// Remove, check, learn, until a round changes nothing. Every round plans from the original text.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { identityOf } from '../check/compare.js';
import { CheckFailure, describeDiagnostic, type Diagnostic } from '../check/diagnostic.js';
import { tailOf } from '../check/process.js';
import { isUnused } from '../check/unused.js';
import { runCommands, type VerifyFailure } from '../check/verify.js';
import type { Advice, Finding, Plan } from '../plan/plan.js';
import { Refusal } from '../refusal.js';
import { within } from '../safety/paths.js';
import { findCulprits } from './blame.js';
import type { Clock } from './clock.js';
import { Examiner, type Verdict } from './examiner.js';
import { withInsertions } from './insertions.js';
import type { CleanRequest, Insertion, Outcome, PutBack } from './outcome.js';
import type { Stage } from './stage.js';
import { type Clue, quotedIn, suspectsOf } from './suspects.js';
import { fingerprint, sameChanges } from './texts.js';

const MAX_ROUNDS = 100;

type Unused = NonNullable<Advice['unused']>[number];

/** A check that the plan fails. */
interface Failure {
  readonly by: PutBack['by'];
  readonly summary: string;
  readonly clues: readonly Clue[];
  passes(plan: Plan): Promise<boolean>;
  reasonFor(finding: Finding): string;
}

export class Loop {
  plan: Plan;
  readonly putBack: PutBack[] = [];
  readonly #request: CleanRequest;
  readonly #stage: Stage;
  readonly #clock: Clock;
  readonly #signal: AbortSignal;
  readonly #examiner: Examiner;
  readonly #keep: Set<string>;
  readonly #unused = new Map<string, Unused>();
  #insertions: readonly Insertion[] = [];

  constructor(request: CleanRequest, plan: Plan, stage: Stage, clock: Clock, signal: AbortSignal) {
    this.plan = plan;
    this.#request = request;
    this.#stage = stage;
    this.#clock = clock;
    this.#signal = signal;
    this.#examiner = new Examiner(request.project, stage, clock, signal);
    this.#keep = new Set(request.keep);
  }

  async takeAnswer(keep: Iterable<string>, insertions: readonly Insertion[]): Promise<void> {
    for (const key of keep) this.#keep.add(key);
    this.#insertions = insertions;
    this.plan = await this.#replan();
  }

  /** Leaves the last plan on the stage. Throws a CheckFailure when no plan passes. */
  async run(): Promise<Pick<Outcome, 'compilers' | 'verified' | 'tolerated' | 'leftUnused' | 'notes'> | undefined> {
    const { stepWise, verify } = this.#request.options;
    if (this.plan.changes.length > 0) await this.#verifyOriginal();
    while (this.plan.changes.length > 0) {
      if (this.#clock.round === MAX_ROUNDS) {
        throw new CheckFailure(`The clean did not settle in ${MAX_ROUNDS} rounds.\nClean one folder at a time.`);
      }
      this.#clock.round++;
      const examination = await this.#examiner.examine(this.plan.changes);
      if (!stepWise && (await this.#learn(examination.unused))) continue;

      const verdict = await this.#examiner.judge(examination);
      const errors = verdict.added.filter((one) => !(stepWise && isUnused(one)));
      const failure = errors.length > 0 ? this.#compilerFailure(errors, verdict) : await this.#verifyFailure();
      if (!failure) {
        this.#stage.show(this.plan.changes);
        const { compilers, tolerated, added, notes } = verdict;
        return { compilers, tolerated, leftUnused: added, notes, verified: verify };
      }
      await this.#clock.wait('blame', failure.summary, () => this.#mend(failure));
    }
    this.#stage.show([]);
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
    return this.#clock.time('plan', undefined, () => this.#request.planner.plan(advice));
  }

  /** Whether the names that the compiler found unused change the plan. */
  async #learn(unused: readonly Unused[]): Promise<boolean> {
    const { size } = this.#unused;
    for (const one of unused) this.#unused.set(`${one.file}\0${one.name}`, one);
    if (this.#unused.size === size) return false;
    const { changes } = this.plan;
    this.plan = await this.#replan();
    return !sameChanges(changes, this.plan.changes);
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
      suspects: suspectsOf(this.plan, failure.clues),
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
        this.putBack.push({ finding, by: failure.by, reason: failure.reasonFor(finding), ...this.#markerFor(finding) });
    }
    // The code that is back may use the names that were unused without it.
    this.#unused.clear();
    this.plan = await this.#replan();
  }

  #markerFor({ file, kind }: Finding): Pick<PutBack, 'marker'> {
    if (/\.jsonc?$/.test(file)) return {};
    return { marker: kind === 'file' ? '// prune-ignore-file' : '// prune-ignore' };
  }

  #compilerFailure(errors: readonly Diagnostic[], { failing }: Verdict): Failure {
    const identities = new Set(errors.map(identityOf));
    const descriptions = errors.map(describeDiagnostic);
    const [summary = ''] = descriptions;
    return {
      by: 'compiler',
      summary,
      clues: errors.map(({ file, message }) => ({ file, text: quotedIn(message) })),
      // Only these errors count. Half a plan may have others, which the next round deals with if they remain.
      passes: async ({ changes }) => {
        const { added } = await this.#examiner.judge(await this.#examiner.examine(changes, failing));
        return !added.some((one) => identities.has(identityOf(one)));
      },
      reasonFor: ({ name, file }) =>
        descriptions.find((text) => text.includes(`'${name.slice(name.lastIndexOf('.') + 1)}'`)) ??
        descriptions.find((text) => text.startsWith(`${file}:`)) ??
        summary,
    };
  }

  async #runCommands(plan: Pick<Plan, 'changes'>, commands: readonly string[]): Promise<VerifyFailure | undefined> {
    if (commands.length === 0) return undefined;
    const { project, options } = this.#request;
    this.#stage.show(plan.changes);
    // Where the user typed them, unless the project was named from outside.
    const cwd = this.#stage.site.at(within(project.folder, options.cwd) ? options.cwd : project.folder);
    return this.#clock.wait('verify', commands.join(', '), () => runCommands(commands, cwd, options, this.#signal));
  }

  async #verifyOriginal(): Promise<void> {
    const failure = await this.#runCommands({ changes: [] }, this.#request.options.verify);
    if (!failure) return;
    const { command, exit } = failure;
    const where = this.#request.dryRun ? ' in the temporary copy that a dry run uses' : '';
    const remedy = exit.timedOut ? 'Give it longer with --verify-timeout' : 'Make it pass';
    throw new Refusal(
      `The command \`${command}\` already fails before the clean${where} (${exit.ending}), so nothing was changed.` +
        `${tailOf(exit, 15)}\n${remedy}, or clean without it.`,
    );
  }

  async #verifyFailure(): Promise<Failure | undefined> {
    const { verify } = this.#request.options;
    const failure = await this.#runCommands(this.plan, verify);
    if (!failure) return undefined;
    const { command, exit } = failure;
    const summary = `\`${command}\` failed (${exit.ending})`;
    // An earlier command may build what this one tests.
    const commands = verify.slice(0, verify.indexOf(command) + 1);
    return {
      by: 'verify',
      summary,
      clues: [{ text: command }, { text: exit.stdout }, { text: exit.stderr }],
      passes: async (plan) => !(await this.#runCommands(plan, commands)),
      reasonFor: () => summary,
    };
  }
}
