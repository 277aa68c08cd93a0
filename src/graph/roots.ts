// Where marking starts: entries, code that may not be edited, and ambient code.
import type { Root } from '../project/model.js';
import { followGuesses } from './doubtful-uses.js';
import type { Marking } from './marking.js';
import { isGlobalScript, type Module } from './modules.js';
import { isSelfUse } from '../facts/parts.js';
import type { Reason } from '../reasons/reason.js';

function markRoot(marking: Marking, module: Module, { exports, reason, held }: Root): void {
  if (held) marking.guess(module, exports, { reason });
  else marking.root(module, exports, { reason });
}

/** Step by step, whatever any code refers to stays, even when that code is dead. */
function markReferenced(marking: Marking): void {
  const { modules } = marking;
  for (const module of modules.all.values()) {
    const cause = { by: module };
    for (const part of module.summary.allParts) {
      marking.followLoads(part);
      for (const use of part.uses) if (!isSelfUse(use)) marking.followUse(use);
    }
    for (const from of module.summary.imports) {
      for (const target of modules.targetsOf(from).modules) {
        marking.include(target, cause);
        for (const { binding } of from.bindings)
          if (binding && binding.name !== '*') marking.reach(target, [binding.name], cause);
      }
    }
  }
}

export class Roots {
  /** Entries of private packages, whose exports are kept unless a sibling's live code imports the package. */
  private waiting: [Module, Root][] = [];

  constructor(private readonly marking: Marking) {}

  mark(roots: readonly Root[], lockOf: (module: Module) => Reason | undefined, stepWise: boolean): void {
    const { marking } = this;
    for (const root of roots) {
      const module = marking.modules.all.get(root.path);
      if (!module) continue;
      if (root.unlessImported) this.waiting.push([module, root]);
      markRoot(marking, module, root.unlessImported ? { ...root, exports: [] } : root);
    }
    // Entries first, so that `why` gives a chain from an entry where there is one.
    marking.drain();
    for (const module of marking.modules.all.values()) {
      const { summary, source } = module;
      const lock = lockOf(module);
      if (summary.failure && !source.locked) marking.holds.push({ subject: module, reason: summary.failure });
      if (lock !== undefined) marking.keepWhole(module, { reason: lock });
      else if (summary.ambient || (summary.isDeclarationFile && isGlobalScript(module)) || summary.bringsTypes)
        marking.include(module, { reason: { kind: 'ambient' } });
    }
    if (stepWise) markReferenced(marking);
  }

  /** Takes the packages that no live sibling imports for apps. Whether there were any. */
  markApps(): boolean {
    if (this.waiting.length === 0) return false;
    const { marking } = this;
    // A held file may be all that imports a package, which is then no app.
    if (followGuesses(marking)) return true;
    const [live, mentioned] = [new Set<unknown>(), new Set<unknown>()];
    for (const { source, summary } of marking.modules.all.values()) {
      for (const from of summary.imports) {
        const used = from.bindings.some((binding) => marking.declarations.has(binding)) || marking.stars.has(from);
        for (const target of marking.modules.targetsOf(from).modules) {
          if (target.source.package === source.package) continue;
          mentioned.add(target.source.package);
          if (used) live.add(target.source.package);
        }
      }
    }
    // `import()`, a nested `require` and an import type.
    for (const { summary, requests } of marking.parts.keys) {
      const own = requests.length > 0 && marking.modules.of(summary).source.package;
      for (const { specifier } of requests)
        for (const { source } of marking.modules.targets(summary, specifier).modules)
          if (source.package !== own) live.add(source.package);
    }
    this.waiting = this.waiting.filter(([{ source }]) => !live.has(source.package));
    // An app may be what brings the others to life.
    const unmentioned = this.waiting.filter(([{ source }]) => !mentioned.has(source.package));
    const first = this.waiting[0]?.[0].source.package;
    const apps = unmentioned.length > 0 ? unmentioned : this.waiting.filter(([{ source }]) => source.package === first);
    for (const [module, root] of apps) markRoot(marking, module, root);
    this.waiting = this.waiting.filter((entry) => !apps.includes(entry));
    return apps.length > 0;
  }
}
