// Decides about the code that no use has reached: it may go unless it is kept on purpose or has effects.
import { ts } from '../compiler.cjs';
import { A_CHECK, isCompileTimeCheck } from './checks.js';
import { extendsOnlyItsOwn } from './compound.js';
import { literalSource, propertiesTakenBy } from './destructuring.js';
import type { Effects, Verdict } from './effects/effects.js';
import type { Marking } from './marking.js';
import { isGlobalScript, type Module } from './modules.js';
import { AS_TYPE, type Declaration, type Export, type Import, type Part } from './summary/summary.js';
import { isJavaScript, unwrap } from './syntax.js';
import { holdsNativeObject, isWriteOnly } from './write-only.js';

export type Subject = Module | Declaration | Export | Import;

/** What the user, and the checks so far, want kept. */
export interface Keeping {
  /** Why the whole file is left as it is. */
  lockOf(module: Module): string | undefined;
  /** Why this code stays although nothing uses it: a marker, an ignore pattern, a check that failed without it. */
  reasonFor(subject: Subject): string | undefined;
  /** Why the rule that would remove it does not run. */
  ruledOut(subject: Subject): string | undefined;
  /** Whether the compiler found that nothing reads this variable. */
  neverRead(declaration: Declaration): boolean;
}

/** Hooks and other calls that are known by name to give an array, so that taking fewer items changes nothing. */
const GIVES_ARRAY = /^use[A-Z]|^(split|match|exec|all|allSettled|entries|slice|map|filter|createSignal)$/;

/** The variable declaration that a part is, or lies in. */
export function statementPart(first: Part): Part {
  let part = first;
  while (part.parent && ts.isBindingElement(part.node)) part = part.parent;
  return part;
}

export class Unused {
  /** Code that stays for its effects alone. */
  readonly acting = new Map<Declaration | Part, Verdict>();
  private readonly writeOnly = new Map<Declaration, boolean>();
  private readonly judged = new Set<Declaration>();
  private readonly searched = new Set<Module>();

  constructor(
    private readonly marking: Marking,
    private readonly effects: Effects,
    private readonly keeping: Keeping,
    private readonly tests: ReadonlySet<string>,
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
        (twin ? 'it describes a file that stays' : undefined);
      if (reason !== undefined) {
        if (reason === source.required)
          marking.holds.push({
            subject: module,
            reason: `nothing uses it, but it is ${reason}`,
            remedy: 'Take it off that list, and run prune again.',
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

  /** Whether a variable that the compiler found unread stays only for writes that cannot simply go. */
  isOnlyWritten(variable: Declaration): boolean {
    const [part, other] = variable.parts;
    if (
      !part ||
      other ||
      !variable.written ||
      variable.exported ||
      variable.owner ||
      !this.marking.declarations.has(variable)
    )
      return false;
    return this.keeping.neverRead(variable) && this.reasonToKeep(variable, part) === undefined;
  }

  private keepExports(module: Module, reasonFor: (subject: Subject) => string | undefined): void {
    const { marking } = this;
    for (const found of module.summary.exports.values()) {
      const { declaration } = found;
      if (
        marking.exports.has(found) ||
        (declaration && (found.form === 'inline' || marking.declarations.has(declaration)))
      )
        continue;
      const reason = declaration?.fixed ?? reasonFor(found);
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
    if (part.role === 'writes') return this.isRemovableWrite(part) ? undefined : () => marking.markPart(part);
    if (part.role === 'pattern') {
      const verdict = this.verdictOnPattern(part);
      // Its names are judged too: one that is kept on purpose keeps the pattern.
      for (const child of part.children) marking.pending.push(child);
      if (verdict.pure && !this.isNeededItem(part) && !this.takesWhatStays(part)) return undefined;
      this.acting.set(part, verdict);
      return () => marking.markPart(part);
    }
    const { declaration } = part;
    if (!declaration || this.judged.has(declaration)) return undefined;
    this.judged.add(declaration);
    const reason = this.reasonToKeep(declaration, part);
    if (reason !== undefined) return () => this.keep(declaration, reason);
    const inPattern = ts.isBindingElement(part.node) && !declaration.binding && declaration.parts.length === 1;
    const verdict = inPattern ? this.verdictOnPattern(part) : effects.ofDeclaration(declaration);
    if (verdict.pure && !this.isNeededItem(part) && !this.takesWhatStays(part)) return undefined;
    if (extendsOnlyItsOwn(declaration, effects)) return undefined;
    this.acting.set(declaration, verdict);
    return () => {
      if (ts.isBindingElement(part.node) || declaration.parts.length > 1 || declaration.uses.length > 0)
        marking.reach(declaration, [AS_TYPE], { reason: 'it may have effects' });
      for (const each of declaration.parts) marking.markPart(each);
    };
  }

  private reasonToKeep(declaration: Declaration, part: Part): string | undefined {
    const { summary, fixed, exported } = declaration;
    const module = this.marking.modules.of(summary);
    if (fixed !== undefined) return fixed;
    if (summary.scope.names?.get(declaration.name) === declaration && isGlobalScript(module))
      return 'it is a global, since its file is no module';
    if (summary.tree.isDeclarationFile && !exported && !declaration.binding && part.parent === summary.body)
      return 'a declaration file exports it';
    if (holdsNativeObject(declaration, module.source.package))
      return 'it may keep a window or a tray icon from being collected';
    const inTest = this.tests.has(module.source.path);
    return (
      this.keeping.reasonFor(declaration) ??
      this.keeping.ruledOut(declaration) ??
      (isCompileTimeCheck(declaration, inTest) ? A_CHECK : undefined)
    );
  }

  private keep(declaration: Declaration, reason: string): void {
    const { marking } = this;
    if (!declaration.exported && declaration.binding) return marking.reach(declaration, [AS_TYPE], { reason });
    marking.expose(declaration, [], { reason });
    for (const found of declaration.exported ? declaration.summary.exports.values() : []) {
      if (found.declaration === declaration) marking.exports.add(found);
    }
  }

  /** In a pattern that stays, a name cannot go while a literal has a property for it. */
  private takesWhatStays({ node, summary, parent }: Part): boolean {
    if (!ts.isBindingElement(node) || !parent || !this.marking.parts.has(parent) || isJavaScript(summary.tree))
      return false;
    return propertiesTakenBy(node).length > literalSource(node, summary, this.effects).length;
  }

  /** On a destructuring, or on one element of it. */
  private verdictOnPattern(part: Part): Verdict {
    const whole = this.effects.ofPart(statementPart(part));
    return whole.pure || !ts.isBindingElement(part.node) ? whole : this.effects.ofElement(part.node, part.summary);
  }

  /** The last items of an array pattern decide how far an iterator is advanced. */
  private isNeededItem({ node, summary }: Part): boolean {
    if (!ts.isBindingElement(node) || !ts.isArrayBindingPattern(node.parent) || node.parent.elements.at(-1) !== node)
      return false;
    const owner = node.parent.parent;
    if (!ts.isVariableDeclaration(owner) || !owner.initializer) return false;
    const whole = unwrap(owner.initializer);
    const value = ts.isAwaitExpression(whole) ? unwrap(whole.expression) : whole;
    const callee = ts.isCallExpression(value) ? (value.expression.getLastToken() ?? value.expression) : undefined;
    if (callee && ts.isIdentifier(callee) && GIVES_ARRAY.test(callee.text)) return false;
    const { value: known } = this.effects.ofExpression(owner.initializer, summary);
    return known.kind !== 'thing' || known.type !== 'Array';
  }

  private isRemovableWrite(part: Part): boolean {
    const variable = part.uses[0]?.declaration;
    const [declared, other] = variable?.parts ?? [];
    if (!variable || !declared || other) return false;
    let goes = this.writeOnly.get(variable);
    if (goes === undefined) {
      goes =
        isWriteOnly(variable, this.effects, this.keeping.neverRead(variable)) &&
        this.reasonToKeep(variable, declared) === undefined;
      this.writeOnly.set(variable, goes);
    }
    return goes;
  }
}
