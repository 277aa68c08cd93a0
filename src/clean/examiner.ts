// What the compilers say of a plan: which names it leaves unused, and which errors it adds.
import path from 'node:path';
import { Checker, type Report } from '../check/checker.js';
import { addedErrors } from '../check/compare.js';
import { BUNDLED } from '../check/compilers.js';
import { describeDiagnostic, type Diagnostic } from '../check/diagnostic.js';
import { isOptionError } from '../check/compiler-output.js';
import { routeTypeNotes } from '../check/route-types.js';
import type { Target } from '../check/targets.js';
import { isUnused, readUnused } from '../check/unused-errors.js';
import { unique } from '../base/lists.js';
import type { Change, UnusedName } from '../plan/plan.js';
import { memo } from '../base/memo.js';
import type { Project } from '../project/model.js';
import { Refusal } from '../base/refusal.js';
import type { Clock } from './clock.js';
import type { Stage } from './stage.js';
import { fingerprint, Texts } from './planned-files.js';

export interface Examination {
  readonly changes: readonly Change[];
  readonly texts: Texts;
  /** With only the errors that the project's own options make errors. */
  readonly reports: readonly Report[];
  readonly unused: readonly UnusedName[];
}

export interface Verdict {
  readonly added: readonly Diagnostic[];
  readonly tolerated: readonly Diagnostic[];
  /** The reports that `added` come from. */
  readonly failing: readonly Target[];
  readonly compilers: readonly string[];
  readonly notes: readonly string[];
}

/** Several tsconfigs may hold the same file. */
const distinct = (diagnostics: readonly Diagnostic[]): Diagnostic[] => [
  ...new Map(diagnostics.map((one) => [describeDiagnostic(one), one])).values(),
];

export class Examiner {
  readonly #project: Project;
  readonly #stage: Stage;
  readonly #clock: Clock;
  readonly #checker: Checker;
  readonly #reports = new Map<string, Report>();

  constructor(project: Project, stage: Stage, clock: Clock, signal: AbortSignal) {
    this.#project = project;
    this.#stage = stage;
    this.#clock = clock;
    this.#checker = new Checker(project, stage, signal);
  }

  /** Checks what the changes can affect, or of that only the tsconfigs of `among`. */
  async examine(changes: readonly Change[], among?: readonly Target[]): Promise<Examination> {
    const targets = this.#affectedBy(changes).filter(
      (target) => !among || among.some((other) => other.tsconfig === target.tsconfig),
    );
    const own = await this.#run('check', changes, targets);
    // The bundled compiler goes on where tsc stops.
    const doubted = own.filter((report) => report.doubt).map(({ target }) => ({ ...target, compiler: BUNDLED }));
    return this.#read(changes, [...own, ...(await this.#run('check', changes, doubted))]);
  }

  /** The names that are unused in the original, for those of `files` that a check of `changes` would not cover. */
  async unusedBeyond(changes: readonly Change[], files: readonly string[]): Promise<readonly UnusedName[]> {
    const covered = new Set(this.#affectedBy(changes).map(({ id }) => id));
    const targets = this.#checker.targets
      .affectedBy(new Map(files.map((file) => [file, true])))
      .filter(({ id }) => !covered.has(id));
    return this.#read([], await this.#run('compare', [], targets)).unused;
  }

  #affectedBy(changes: readonly Change[]): Target[] {
    return this.#checker.targets.affectedBy(new Map(changes.map(({ path, after }) => [path, after !== undefined])));
  }

  /** Compares with the original project, which is checked only for the targets that have errors now. */
  async judge({ changes, texts, reports }: Examination): Promise<Verdict> {
    const erring = reports.filter((report) => report.diagnostics.length > 0);
    const targets = erring.map((report) => report.target);
    const original = this.#read([], await this.#run('compare', [], targets));
    const added: Diagnostic[] = [];
    const tolerated: Diagnostic[] = [];
    const failing: Target[] = [];
    const notes: string[] = [];
    for (const [index, now] of erring.entries()) {
      let before = original.reports[index];
      let compared = now;
      if (!before) continue;
      if (before.doubt && !now.doubt) {
        // The clean removed what stopped tsc, which now reports errors that it never got to before.
        const target = { ...now.target, compiler: BUNDLED };
        [before = before] = this.#read([], await this.#run('compare', [], [target])).reports;
        [compared = now] = this.#read(changes, await this.#run('check', changes, [target])).reports;
      }
      const fresh = addedErrors(before.diagnostics, original.texts.lineOf, compared.diagnostics, texts.lineOf);
      const isFresh = new Set(fresh);
      if (fresh.length > 0) failing.push(now.target);
      for (const one of compared.diagnostics) {
        if (isFresh.has(one)) added.push(one);
        // A file that only prune checks has no type errors, as its project sees it.
        else if (!now.target.loose) tolerated.push(one);
      }
      if (now.doubt && !isFresh.has(now.doubt)) notes.push(this.#noteStop(now.target, now.doubt));
    }
    notes.push(...routeTypeNotes(tolerated));
    const compilers = unique(reports.filter(({ doubt }) => !doubt).map(({ target }) => target.compiler.label));
    return { added: distinct(added), tolerated: distinct(tolerated), failing, compilers, notes };
  }

  /** Options that the compiler rejects in a tsconfig that the project builds with are the user's to mend. */
  #noteStop({ compiler, name, tsconfig }: Target, doubt: Diagnostic): string {
    const isMain =
      path.posix.basename(name) === 'tsconfig.json' ||
      this.#project.tsconfigs.some(({ references }) => tsconfig && references.includes(tsconfig.path));
    if (isMain && isOptionError(doubt)) {
      throw new Refusal(
        `${compiler.label} stops at an error in ${name}, so it cannot check a clean:\n  ${describeDiagnostic(doubt)}\n` +
          'Mend it, then clean again.',
      );
    }
    return `${compiler.label} may not get past an error that was there before (${describeDiagnostic(doubt)}), so ${BUNDLED.label} checked ${name} too.`;
  }

  /** A target is checked again only when something that it reads has changed. */
  async #run(phase: 'check' | 'compare', changes: readonly Change[], targets: readonly Target[]): Promise<Report[]> {
    const keyOf = memo((target: Target): string => {
      const state = fingerprint(changes.filter((change) => this.#checker.targets.reads(target, change.path)));
      return `${state}\0${target.compiler.label}\0${target.id}`;
    });
    const missing = targets.filter((target) => !this.#reports.has(keyOf(target)));
    if (missing.length > 0) {
      this.#stage.show(changes);
      const detail = missing.map((target) => target.name).join(', ');
      const reports = await this.#clock.wait(phase, detail, () => this.#checker.check(missing));
      for (const report of reports) this.#reports.set(keyOf(report.target), report);
    }
    return targets.flatMap((target) => this.#reports.get(keyOf(target)) ?? []);
  }

  #read(changes: readonly Change[], raw: readonly Report[]): Examination {
    const texts = new Texts(this.#project, changes);
    const unused: UnusedName[] = [];
    const reports = raw.map((report) => {
      const { tsconfig, loose } = report.target;
      const { noUnusedLocals = false, noUnusedParameters = false } = tsconfig?.options ?? {};
      const diagnostics = report.diagnostics.filter((one) => {
        if (!isUnused(one)) return true;
        const { names, parameter } = readUnused(one, noUnusedParameters, () => texts.tree(one.file));
        for (const name of parameter ? [] : names) unused.push({ file: one.file, name });
        return !loose && (parameter ? noUnusedParameters : noUnusedLocals);
      });
      return { ...report, diagnostics };
    });
    return { changes, texts, reports, unused };
  }
}
