// Decides about the code that no use has reached: it may go unless it is kept on purpose or has effects.
import { memo } from '../base/memo.js';
import { ts } from '../compiler.cjs';
import type { Effects, Verdict } from '../effects/effects.js';
import type { Declaration, Part } from '../facts/summary.js';
import type { Reason } from '../reasons/reason.js';
import { NO_MEMBERS } from '../syntax/keys-read.js';
import { isCompileTimeCheck } from './checks.js';
import { extendsOnlyItsOwn } from './compound.js';
import { advancesIterator, takesWhatStays, verdictOnPattern } from './destructuring.js';
import type { Marking } from './marking.js';
import { isGlobalScript, type Module } from './modules.js';
import type { Subject } from './subject.js';
import { fateOfWrites, type Writes } from './write-only.js';

/** What the user, and the checks so far, want kept. */
export interface Keeping {
  /** Why the whole file is left as it is. */
  lockOf(module: Module): Reason | undefined;
  /** Why this code stays although nothing uses it: a marker, an ignore pattern, a check that failed without it. */
  reasonFor(subject: Subject): Reason | undefined;
  /** Why it stays as long as its file does. It is no reason to keep the file. */
  reasonOnceLoaded(declaration: Declaration): Reason | undefined;
  /** Why the rule that would remove it does not run. */
  ruledOut(subject: Subject): Reason | undefined;
  /** Whether the compiler found that nothing reads this variable. */
  neverRead(declaration: Declaration): boolean;
  /** Whether it was read until an edit took its last reader. */
  lostItsUses(declaration: Declaration): boolean;
}

export class Unused {
  /** Code that stays for its effects alone. */
  readonly acting = new Map<Declaration | Part, Verdict>();
  private readonly judged = new Set<Declaration>();
  private readonly searched = new Set<Module>();

  constructor(
    private readonly marking: Marking,
    private readonly effects: Effects,
    readonly keeping: Keeping,
  ) {}

  /** Whether there were any. Every reason is asked for before any is acted on, so that no marker looks stale. */
  judgeParts(): boolean {
    const { marking } = this;
    const parts = marking.pending.filter((part) => !marking.parts.has(part));
    marking.pending = [];
    for (const act of parts.map((part) => this.judge(part))) act?.();
    return parts.length > 0;
  }

  /** Re-exports, stars and export lists of the files that stay. Whether there were any such files. */
  judgeExports(): boolean {
    const { marking } = this;
    const modules = [...marking.present.keys()].filter((module) => !this.searched.has(module));
    for (const module of modules) {
      this.searched.add(module);
      this.keepExports(module, (subject) => this.keeping.reasonFor(subject) ?? this.keeping.ruledOut(subject));
    }
    return modules.length > 0;
  }

  /** Files that nothing needs. Whether any stays. */
  judgeFiles(absent: ReadonlySet<string>): boolean {
    const { marking, keeping } = this;
    const { size } = marking.present;
    for (const module of [...marking.modules.all.values()].filter(
      (each) => !marking.present.has(each) && !absent.has(each.source.path),
    )) {
      const { source, summary } = module;
      const twin = marking.modules
        .at([source.path.replace(/\.d\.([cm]?)ts$/, '.$1js')])
        .some((other) => marking.present.has(other));
      const reason =
        keeping.reasonFor(module) ??
        keeping.ruledOut(module) ??
        source.required ??
        (twin ? ({ kind: 'describes-live-file' } as const) : undefined);
      if (reason !== undefined) {
        if (source.required && reason === source.required)
          marking.holds.push({
            subject: module,
            reason: { kind: 'unused-but-required', by: source.required },
          });
        marking.keepWhole(module, { reason });
        continue;
      }
      for (const declaration of summary.declarations) {
        const why =
          declaration.parts[0]?.parent === summary.body && !declaration.binding
            ? keeping.reasonFor(declaration)
            : undefined;
        if (why !== undefined) marking.include(module, { reason: why });
      }
      this.keepExports(module, (subject) => keeping.reasonFor(subject));
    }
    return marking.present.size > size;
  }

  /** What becomes of the writes to a variable that nothing reads. Undefined for any other, and for one that is kept. */
  writesOf(variable: Declaration): Writes | undefined {
    // In a component, an assignment may also render, or stand in the markup.
    const isPlain = variable.written && !this.marking.modules.of(variable.summary).source.component;
    return isPlain ? this.fateOf(variable) : undefined;
  }

  private readonly fateOf = memo((variable: Declaration): Writes | undefined => {
    const [part] = variable.parts;
    const fate = part && fateOfWrites(variable, this.effects, this.keeping.neverRead(variable));
    return fate && this.reasonToKeep(variable, part) === undefined ? fate : undefined;
  });

  private keepExports(module: Module, reasonFor: (subject: Subject) => Reason | undefined): void {
    const { marking } = this;
    for (const found of module.summary.exports.values()) {
      const { declaration } = found;
      if (
        marking.exports.has(found) ||
        (declaration && (found.form === 'inline' || marking.declarations.has(declaration)))
      )
        continue;
      // Two exports of one name keep each other, and not their file.
      const isIdleTwin = declaration?.fixed?.kind === 'exported-twice' && !marking.present.has(module);
      const reason = (isIdleTwin ? undefined : declaration?.fixed) ?? reasonFor(found);
      if (reason !== undefined) marking.expose(module, [found.name], { reason });
    }
    for (const star of module.summary.imports) {
      const reason = star.form === 'star' && !marking.stars.has(star) ? reasonFor(star) : undefined;
      if (reason === undefined) continue;
      marking.include(module, { reason });
      marking.stars.add(star);
      for (const target of marking.modules.targetsOf(star).modules) marking.expose(target, [], { reason });
    }
  }

  private judge(part: Part): (() => void) | undefined {
    const { marking, effects } = this;
    if (part.role === 'writes') {
      const variable = part.uses[0]?.declaration;
      return variable && this.writesOf(variable) === 'removed' ? undefined : () => marking.markPart(part);
    }
    if (part.role === 'pattern') {
      const verdict = verdictOnPattern(part, effects);
      // Its names are judged too: one that is kept on purpose keeps the pattern.
      for (const child of part.children) marking.pending.push(child);
      if (verdict.pure && this.leavesPatternWhole(part)) return undefined;
      this.acting.set(part, verdict);
      return () => marking.markPart(part);
    }
    const { declaration } = part;
    if (!declaration || this.judged.has(declaration)) return undefined;
    this.judged.add(declaration);
    const reason = this.reasonToKeep(declaration, part);
    if (reason !== undefined) return () => this.keep(declaration, reason);
    const inPattern =
      part.syntax === ts.SyntaxKind.BindingElement && !declaration.binding && declaration.parts.length === 1;
    const verdict = inPattern ? verdictOnPattern(part, effects) : effects.ofDeclaration(declaration);
    if (verdict.pure && this.leavesPatternWhole(part)) return undefined;
    if (extendsOnlyItsOwn(declaration, effects)) return undefined;
    this.acting.set(declaration, verdict);
    return () => {
      if (part.syntax === ts.SyntaxKind.BindingElement || declaration.parts.length > 1 || declaration.uses.length > 0)
        marking.reach(declaration, [NO_MEMBERS], { reason: { kind: 'may-have-effects' } });
      for (const each of declaration.parts) marking.markPart(each);
    };
  }

  private reasonToKeep(declaration: Declaration, part: Part): Reason | undefined {
    const { summary, fixed, exported } = declaration;
    const module = this.marking.modules.of(summary);
    if (fixed !== undefined) return fixed;
    if (summary.topLevel.get(declaration.name) === declaration && isGlobalScript(module)) return { kind: 'global' };
    if (summary.isDeclarationFile && !exported && !declaration.binding && part.parent === summary.body)
      return { kind: 'in-declaration-file' };
    const inTest = this.marking.modules.tests.has(module.source.path);
    return (
      this.keeping.reasonOnceLoaded(declaration) ??
      this.keeping.reasonFor(declaration) ??
      this.keeping.ruledOut(declaration) ??
      (isCompileTimeCheck(declaration, inTest) && !this.keeping.lostItsUses(declaration)
        ? { kind: 'compile-time-check' }
        : undefined)
    );
  }

  private keep(declaration: Declaration, reason: Reason): void {
    const { marking } = this;
    if (!declaration.exported && declaration.binding) return marking.reach(declaration, [NO_MEMBERS], { reason });
    marking.expose(declaration, [], { reason });
    for (const found of declaration.exported ? declaration.summary.exports.values() : []) {
      if (found.declaration === declaration) marking.exports.add(found);
    }
  }

  /** Whether the rest of its destructuring, if it is in one, stays the same without it. */
  private leavesPatternWhole(part: Part): boolean {
    if (part.syntax !== ts.SyntaxKind.BindingElement) return true;
    const patternStays = part.parent !== undefined && this.marking.parts.has(part.parent);
    return !advancesIterator(part, this.effects) && !(patternStays && takesWhatStays(part, this.effects));
  }
}
