// The user's own commands, before the clean and on each plan.
import type { Checkout } from '../check/compile.js';
import { type Exit, launch, tailOf } from '../check/process.js';
import type { Change, Plan } from '../plan/plan.js';
import { Refusal } from '../base/refusal.js';
import { isWithin } from '../base/paths.js';
import { timed } from '../base/timed.js';
import { hidePackages } from '../safety/hidden-packages.js';
import { cluesIn, type Failure } from './failure.js';
import type { LockfileFollower } from './lockfile-follower.js';
import type { CleanRequest } from './outcome.js';
import type { WorkingCopy } from './working-copy.js';

export class Verifier {
  /** What the last run of the commands could not prove. */
  notes: readonly string[] = [];
  readonly #request: CleanRequest;
  readonly #copy: WorkingCopy;
  readonly #lockfiles: LockfileFollower;
  readonly #signal: AbortSignal;

  constructor(request: CleanRequest, copy: WorkingCopy, lockfiles: LockfileFollower, signal: AbortSignal) {
    this.#request = request;
    this.#copy = copy;
    this.#lockfiles = lockfiles;
    this.#signal = signal;
  }

  async refuseFailingOriginal(): Promise<void> {
    const failed = await this.#firstToFail([], this.#request.options.verify);
    if (!failed) return;
    const { command, exit } = failed;
    const where = this.#request.dryRun ? ' in the temporary copy that a dry run uses' : '';
    const remedy = exit.timedOut ? 'Give it longer with --verify-timeout' : 'Make it pass';
    throw new Refusal(
      `The command \`${command}\` already fails before the clean${where} (${exit.ending}), so nothing was changed.` +
        `${tailOf(exit, 15)}\n${remedy}, or clean without it.`,
    );
  }

  async failureOf(plan: Plan): Promise<Failure | undefined> {
    const { verify } = this.#request.options;
    const failed = await this.#firstToFail(plan.changes, verify);
    if (!failed) return undefined;
    const { command, exit } = failed;
    const summary = `\`${command}\` failed (${exit.ending})`;
    // An earlier command may build what this one tests.
    const commands = verify.slice(0, verify.indexOf(command) + 1);
    return {
      by: 'verify',
      summary,
      clues: cluesIn(command, exit),
      cluesWith: async (changes) => {
        const again = await this.#firstToFail(changes, commands);
        return again && cluesIn(again.command, again.exit);
      },
      reasonFor: () => summary,
    };
  }

  async #firstToFail(
    changes: readonly Change[],
    commands: readonly string[],
  ): Promise<{ command: string; exit: Exit } | undefined> {
    if (commands.length === 0) return undefined;
    const { project, options } = this.#request;
    // A command may install from the lockfile, which fails unless that is in step.
    this.#copy.apply((await this.#lockfiles.follow(changes)).changes);
    // Where the user typed them, unless the project was named from outside.
    const folder = isWithin(project.folder, options.cwd) ? options.cwd : project.folder;
    const launched = { signal: this.#signal, timeoutSeconds: options.verifyTimeoutSeconds };
    const runAll = async (checkout: Checkout) => {
      for (const command of commands) {
        const exit = await launch({ ...launched, command, cwd: checkout.at(folder) });
        if (exit.code !== 0) return { command, exit };
      }
      return undefined;
    };
    const runIn = (checkout: Checkout) =>
      this.#withoutRemovedPackages(changes, checkout, () =>
        timed(this.#request, 'verify', () => runAll(checkout), commands.join(', ')),
      );
    const failed = await runIn(this.#copy.current);
    await this.#copy.adoptWorkOf(runIn);
    return failed;
  }

  async #withoutRemovedPackages<T>(changes: readonly Change[], checkout: Checkout, run: () => Promise<T>): Promise<T> {
    const { inReach, reveal } = hidePackages(this.#request.project, changes, (path) => checkout.at(path));
    try {
      return await run();
    } finally {
      const stuck = reveal().map((path) => `${path} could not be moved back. Install the packages again.`);
      const unproved = `The commands ran with ${inReach.join(', ')} still installed. Install the packages, and run them again.`;
      this.notes = [...(inReach.length > 0 ? [unproved] : []), ...stuck];
    }
  }
}
