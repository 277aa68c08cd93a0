// What the compilers say of a plan: which names it leaves unused, and which errors it adds.
import path from 'node:path';
import { Checker, type Report } from '../check/checker.js';
import { addedErrors } from '../check/compare.js';
import { BUNDLED } from '../check/compilers.js';
import { describeDiagnostic, type Diagnostic } from '../check/diagnostic.js';
import { isOptionError } from '../check/compiler-output.js';
import { usesLostName } from '../check/lost-names.js';
import { routeTypeNotes } from '../check/route-types.js';
import type { Target } from '../check/targets.js';
import { uncheckedNotes } from '../check/unchecked.js';
import { isUnused, readUnused } from '../check/unused-errors.js';
import { unique } from '../base/lists.js';
import type { Change, UnusedName } from '../plan/plan.js';
import { memo } from '../base/memo.js';
import type { CleanRequest } from './outcome.js';
import { Refusal } from '../base/refusal.js';
import { timed } from '../base/timed.js';
import type { WorkingCopy } from './working-copy.js';
import { fingerprint, PlannedFiles } from './planned-files.js';

export interface CheckedPlan {
  readonly changes: readonly Change[];
  readonly files: PlannedFiles;
  /** With only the errors that the project's own options make errors. */
  readonly reports: readonly Report[];
  readonly unused: readonly UnusedName[];
}

export interface Comparison {
  readonly added: readonly Diagnostic[];
  readonly tolerated: readonly Diagnostic[];
  /** The targets that have the `added` errors. */
  readonly failing: readonly Target[];
  readonly compilers: readonly string[];
  readonly notes: readonly string[];
}

/** Several tsconfigs may hold the same file. */
const distinct = (diagnostics: readonly Diagnostic[]): Diagnostic[] => [
  ...new Map(diagnostics.map((one) => [describeDiagnostic(one), one])).values(),
];

const presenceOf = (changes: readonly Change[]) =>
  new Map(changes.map(({ path, after }) => [path, after !== undefined]));

/** The error that kept a checker beside tsc from reading the templates. */
function obstacleTo({ target, diagnostics, crash }: Report, reports: readonly Report[]): Diagnostic | undefined {
  const stopsAt = target.compiler.own?.stopsAt;
  if (crash || !stopsAt) return crash;
  const others = reports.filter((other) => other.target.id === target.id && other.target.compiler !== target.compiler);
  const typeErrors = new Set(others.flatMap((other) => other.diagnostics.map(describeDiagnostic)));
  return diagnostics.find((one) => stopsAt.test(one.message) || typeErrors.has(describeDiagnostic(one)));
}

export class PlanChecker {
  readonly #request: CleanRequest;
  readonly #copy: WorkingCopy;
  readonly #checker: Checker;
  readonly #reports = new Map<string, Report>();
  readonly #originalErrors = new Map<string, Diagnostic[]>();

  constructor(request: CleanRequest, copy: WorkingCopy, signal: AbortSignal) {
    this.#request = request;
    this.#copy = copy;
    this.#checker = new Checker(request.project, copy, signal);
  }

  /** Checks what the changes can affect. */
  check(changes: readonly Change[]): Promise<CheckedPlan> {
    const targets = this.#affectedBy(changes).map((target) => this.#narrowed(target, changes));
    return this.#check(changes, targets);
  }

  /** For a trial: at least the errors that the tsconfigs of `among` find in these files. */
  async errorsIn(
    files: ReadonlySet<string>,
    changes: readonly Change[],
    among: readonly Target[],
  ): Promise<Diagnostic[]> {
    const targets = this.#affectedBy(changes)
      .filter((target) => among.some((other) => other.tsconfig === target.tsconfig))
      .map((target) => this.#focused(target, files));
    return (await this.#check(changes, targets)).reports.flatMap(({ diagnostics }) => diagnostics);
  }

  async #check(changes: readonly Change[], targets: readonly Target[]): Promise<CheckedPlan> {
    const own = await this.#run('check', changes, targets);
    // tsc checks no types after a syntax error, and the bundled compiler does.
    const stopped = own.filter((report) => report.stoppedAt).map(({ target }) => ({ ...target, compiler: BUNDLED }));
    return this.#read(changes, [...own, ...(await this.#run('check', changes, stopped))]);
  }

  /** The names that are unused in the original, for those of `files` that a check of `changes` would not cover. */
  async unusedBeyond(changes: readonly Change[], files: readonly string[]): Promise<readonly UnusedName[]> {
    const covered = new Set(this.#affectedBy(changes).flatMap(({ id, loose }) => (loose ? [] : id)));
    const relative = files.map((file) => this.#request.project.relative(file));
    const targets = this.#checker.targets
      .affectedBy(new Map(files.map((file) => [file, true])))
      .filter(({ id, compiler }) => !covered.has(id) && !compiler.templates?.besideTsc)
      .map((target) => this.#focused(target, relative));
    return this.#read([], await this.#run('compare', [], targets)).unused;
  }

  #affectedBy(changes: readonly Change[]): Target[] {
    return this.#checker.targets.affectedBy(presenceOf(changes));
  }

  /** Of the files that no tsconfig checks, to those that can have a new error. */
  #narrowed(target: Target, changes: readonly Change[]): Target {
    const { project } = this.#request;
    const changed = presenceOf(changes);
    if (!target.loose || target.loose.every((file) => changed.has(file))) return target;
    const usesLost = usesLostName(
      changes.flatMap(({ path, before, after }) =>
        after !== undefined && project.sources.has(path) ? { path, before, after } : [],
      ),
    );
    const mayBreak = (file: string) =>
      [file, ...this.#checker.targets.importsOf(file)].some((each) => changed.has(each)) ||
      usesLost(project.text(file) ?? '');
    return this.#focused(target, target.loose.filter(mayBreak).map(project.relative));
  }

  /** Compares with the original project, which is checked only for the targets that have errors now. */
  async compare({ changes, files, reports }: CheckedPlan): Promise<Comparison> {
    const erring = reports.filter((report) => report.diagnostics.length > 0);
    const targets = erring.map(({ target }) => target).filter(({ compiler }) => compiler !== BUNDLED);
    const original = this.#read([], await this.#run('compare', [], targets));
    const added: Diagnostic[] = [];
    const tolerated: Diagnostic[] = [];
    const failing: Target[] = [];
    const notes: string[] = [];
    for (const now of erring) {
      let before =
        now.target.compiler === BUNDLED
          ? await this.#originalInPart(now, files)
          : original.reports[targets.indexOf(now.target)];
      let compared = now;
      if (!before) continue;
      if (before.stoppedAt && !now.stoppedAt) {
        // The clean removed what stopped tsc, which now reports errors that it never got to before.
        const target = { ...now.target, compiler: BUNDLED };
        [before = before] = this.#read([], await this.#run('compare', [], [target])).reports;
        [compared = now] = this.#read(changes, await this.#run('check', changes, [target])).reports;
      }
      const fresh = addedErrors(before.diagnostics, compared.diagnostics, files);
      const isFresh = new Set(fresh);
      if (fresh.length > 0) failing.push(now.target);
      for (const one of compared.diagnostics) {
        if (isFresh.has(one)) added.push(one);
        // The user never sees the errors of a file that is in no tsconfig, so they are not counted.
        else if (!now.target.loose && !now.crash) tolerated.push(one);
      }
      if (now.stoppedAt && !isFresh.has(now.stoppedAt)) notes.push(this.#noteStop(now.target, now.stoppedAt));
    }
    const finished: Target[] = [];
    for (const report of reports) {
      const obstacle = obstacleTo(report, reports);
      if (obstacle)
        notes.push(`${report.target.compiler.label} did not get to the templates: ${describeDiagnostic(obstacle)}`);
      else if (!report.stoppedAt) finished.push(report.target);
    }
    const started = reports.map(({ target }) => target);
    notes.push(
      ...routeTypeNotes(tolerated),
      ...uncheckedNotes(this.#request.project, this.#checker.targets, presenceOf(changes), started, finished),
    );
    const compilers = unique(finished.map(({ compiler }) => compiler.label));
    return { added: distinct(added), tolerated: distinct(tolerated), failing, compilers, notes: unique(notes) };
  }

  /**
   * The bundled compiler can check part of a program. So the original is checked only in the files with an error that is
   * not yet accounted for, which leaves out all that the plan deletes.
   */
  async #originalInPart({ target, diagnostics }: Report, files: PlannedFiles): Promise<Report> {
    // Which files are loose differs from plan to plan.
    const key = target.loose ? `loose ${target.tsconfig?.path}` : target.id;
    const known = this.#originalErrors.get(key) ?? [];
    const addedTo = (before: readonly Diagnostic[]) => addedErrors(before, diagnostics, files);
    const errorsOf = async (part: Target) =>
      this.#read([], await this.#run('compare', [], [part])).reports.flatMap((report) => report.diagnostics);
    const open = new Set(addedTo(known).map(({ file }) => file));
    const found = open.size > 0 ? await errorsOf(this.#focused(target, open)) : [];
    let all = [...known.filter(({ file }) => !open.has(file)), ...found.filter(({ file }) => open.has(file))];
    // Where a circular type is reported depends on what was checked before it, so only the whole can blame the plan.
    if (!target.loose && addedTo(all).length > 0) all = await errorsOf(target);
    this.#originalErrors.set(key, all);
    return { target, diagnostics: all };
  }

  #focused(target: Target, files: Iterable<string>): Target {
    const focus = [...files].map((file) => path.posix.join(this.#request.project.folder, file));
    return target.compiler === BUNDLED ? { ...target, focus, id: [target.id, '', ...focus].join('\0') } : target;
  }

  /**
   * Options that the compiler rejects in a tsconfig that the project builds with are the user's to mend. One further
   * down may be a sample's, written for a compiler that is not installed.
   */
  #noteStop({ compiler, name, tsconfig }: Target, stoppedAt: Diagnostic): string {
    const { project } = this.#request;
    const isMain =
      name === 'tsconfig.json' ||
      project.tsconfigs.some(
        ({ path, references }) =>
          project.relative(path) === 'tsconfig.json' && references.includes(tsconfig?.path ?? ''),
      );
    if (isMain && isOptionError(stoppedAt)) {
      throw new Refusal(
        `${compiler.label} stops at an error in ${name}, so it cannot check a clean:\n  ${describeDiagnostic(stoppedAt)}\n` +
          'Mend it, then clean again.',
      );
    }
    return `${compiler.label} may not get past an error that was there before (${describeDiagnostic(stoppedAt)}), so ${BUNDLED.label} checked ${name} too.`;
  }

  /** A target is checked again only when something that it reads has changed. */
  async #run(phase: 'check' | 'compare', changes: readonly Change[], targets: readonly Target[]): Promise<Report[]> {
    const keyOf = memo((target: Target): string => {
      const state = fingerprint(changes.filter((change) => this.#checker.targets.reads(target, change.path)));
      return `${state}\0${target.compiler.label}\0${target.id}`;
    });
    const missing = targets.filter((target) => !this.#reports.has(keyOf(target)));
    if (missing.length > 0) {
      this.#copy.apply(changes);
      const detail = missing.map((target) => target.name).join(', ');
      const reports = await timed(this.#request, phase, () => this.#checker.check(missing), detail);
      for (const report of reports) this.#reports.set(keyOf(report.target), report);
    }
    return targets.flatMap((target) => this.#reports.get(keyOf(target)) ?? []);
  }

  #read(changes: readonly Change[], raw: readonly Report[]): CheckedPlan {
    const files = new PlannedFiles(this.#request.project, changes);
    const unused: UnusedName[] = [];
    const reports = raw.map((report) => {
      const { tsconfig, loose } = report.target;
      const { noUnusedLocals = false, noUnusedParameters = false } = tsconfig?.options ?? {};
      const diagnostics = report.diagnostics.filter((one) => {
        if (!isUnused(one) || report.target.compiler.templates?.besideTsc) return true;
        const { names, parameter } = readUnused(one, noUnusedParameters, () => files.tree(one.file));
        for (const name of parameter ? [] : names) unused.push({ file: one.file, name });
        return !loose && (parameter ? noUnusedParameters : noUnusedLocals);
      });
      return { ...report, diagnostics };
    });
    return { changes, files, reports, unused };
  }
}
