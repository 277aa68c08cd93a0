// Checks one state of the project: several targets at once, each after the projects whose declarations it reads.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import pLimit from 'p-limit';
import type { Project, Tsconfig } from '../project/model.js';
import { type Compilation, compile, type Checkout, resumes } from './compile.js';
import { BUNDLED } from './compilers.js';
import { type WritableCheckout, installDeclarations } from './declaration-builds.js';
import { CheckFailure, type Diagnostic } from './diagnostic.js';
import { buildInfoIn, DECLARATIONS_WITHOUT_EMIT } from './tsc-arguments.js';
import { isDeclarationError, earlyStopIn } from './compiler-output.js';
import { type Target, Targets } from './targets.js';
import type { StandingProcess } from './standing-process.js';

export interface Report {
  readonly target: Target;
  readonly diagnostics: readonly Diagnostic[];
  /** An error at which the compiler may have stopped before it checked any type. */
  readonly stoppedAt?: Diagnostic;
  /** From a checker beside tsc that could not run. It is the one diagnostic too, so that a new crash is a new error. */
  readonly crash?: Diagnostic;
}

/** The files to check, as they are now. */
export interface Checkouts {
  readonly current: Checkout;
  /** The same files where they may be written to. Costs a copy of the project. */
  mirror(): WritableCheckout;
  /** A folder that is removed when the clean ends. */
  scratch(): string;
  /** It is closed when the clean ends. */
  readonly standing: StandingProcess;
}

/** Like Promise.all, but a failure waits for the others, so that no compiler outlives the check. */
async function allEnded<T>(tasks: readonly Promise<T>[]): Promise<T[]> {
  await Promise.allSettled(tasks);
  return Promise.all(tasks);
}

export class Checker {
  readonly targets: Targets;
  readonly #project: Project;
  readonly #checkouts: Checkouts;
  readonly #signal: AbortSignal;
  /**
   * What the first check of each target left. Every later one starts from that and not from the last, so tsc knows of
   * no file's declarations yet, and checks again all that imports a changed file, however indirectly.
   */
  readonly #buildInfo = new Map<string, Buffer>();
  readonly #limit = pLimit(os.availableParallelism());

  constructor(project: Project, checkouts: Checkouts, signal: AbortSignal) {
    this.targets = new Targets(project);
    this.#project = project;
    this.#checkouts = checkouts;
    this.#signal = signal;
  }

  /** Throws a CheckFailure when a compiler crashes. */
  async check(targets: readonly Target[]): Promise<Report[]> {
    const builds = new Map<Tsconfig, Promise<Diagnostic[]>>();
    const producersOf = ({ tsconfig, loose }: Target): readonly Tsconfig[] =>
      tsconfig && !loose ? this.targets.producersOf(tsconfig) : [];
    // Two packages may import each other. The one that is met second is then built without the first's output.
    const underWay = new Set<Tsconfig>();
    const build = (tsconfig: Tsconfig): Promise<Diagnostic[]> => {
      let built = builds.get(tsconfig);
      if (!built) {
        const target = this.targets.of(tsconfig);
        underWay.add(tsconfig);
        const first = producersOf(target).flatMap((producer) => (underWay.has(producer) ? [] : build(producer)));
        underWay.delete(tsconfig);
        built = allEnded(first).then(() => this.#build(target, tsconfig));
        builds.set(tsconfig, built);
      }
      return built;
    };
    // All builds end first: a compiler must not read declarations that another is about to replace.
    await allEnded(targets.flatMap(producersOf).map(build));
    return allEnded(
      targets.map((target) => {
        const checkout = producersOf(target).length > 0 ? this.#checkouts.mirror() : this.#checkouts.current;
        return this.#check(target, checkout, target.tsconfig && builds.get(target.tsconfig));
      }),
    );
  }

  #compile(
    target: Target,
    checkout: Checkout,
    goal: Compilation['goal'],
    use?: (scratch: string) => void,
  ): Promise<Diagnostic[]> {
    return this.#limit(async () => {
      const scratch = fs.mkdtempSync(path.join(this.#checkouts.scratch(), 'compiler-'));
      try {
        const key = goal === 'check' && resumes(target) ? `${target.id}\0${checkout.at(this.#project.folder)}` : '';
        const first = this.#buildInfo.get(key);
        if (first) fs.writeFileSync(buildInfoIn(scratch), first);
        const diagnostics = await compile({
          project: this.#project,
          target,
          checkout,
          scratch,
          goal,
          signal: this.#signal,
          standing: this.#checkouts.standing,
        });
        if (key && !first && fs.existsSync(buildInfoIn(scratch)))
          this.#buildInfo.set(key, fs.readFileSync(buildInfoIn(scratch)));
        use?.(scratch);
        return diagnostics;
      } finally {
        fs.rmSync(scratch, { recursive: true, force: true });
      }
    });
  }

  #build(target: Target, tsconfig: Tsconfig): Promise<Diagnostic[]> {
    const checkout = this.#checkouts.mirror();
    const compiler = target.compiler.own ? BUNDLED : target.compiler;
    return this.#compile({ ...target, compiler }, checkout, 'declarations', (scratch) => {
      installDeclarations(tsconfig, compiler.version, scratch, checkout);
    });
  }

  /** One that cannot run here, as with a Node that is too old for it, must not stop a clean that tsc can check. */
  async #checkTemplates(target: Target, checkout: Checkout): Promise<Report> {
    try {
      return { target, diagnostics: await this.#compile(target, checkout, 'check') };
    } catch (error) {
      if (!(error instanceof CheckFailure)) throw error;
      const [message = ''] = error.message.split(', so nothing was checked');
      const crash = { file: '', line: 0, column: 0, code: 0, message };
      return { target, diagnostics: [crash], crash };
    }
  }

  /** `built` is the target's own build, if another needed one. */
  async #check(target: Target, checkout: Checkout, built: Promise<Diagnostic[]> | undefined): Promise<Report> {
    if (target.compiler.templates?.besideTsc) return this.#checkTemplates(target, checkout);
    const diagnostics = await this.#compile(target, checkout, 'check');
    if (target.compiler === BUNDLED || target.compiler.own) return { target, diagnostics };
    const stoppedAt = earlyStopIn(diagnostics);
    const { declaration, composite } = target.tsconfig?.options ?? {};
    // Under --noEmit, tsc looks for declaration errors only when it has found no others, unused names included.
    const unseen = diagnostics.length > 0 || target.compiler.version < DECLARATIONS_WITHOUT_EMIT;
    if (stoppedAt || !(declaration || composite) || !unseen) return { target, diagnostics, stoppedAt };
    const fromEmit = (await (built ?? this.#compile(target, checkout, 'declarations'))).filter(isDeclarationError);
    const seen = new Set(diagnostics.map((one) => JSON.stringify(one)));
    return { target, diagnostics: [...diagnostics, ...fromEmit.filter((one) => !seen.has(JSON.stringify(one)))] };
  }
}
