// Which imports load their module at run time. The compiler drops those that only types use.
import { Table } from '../table.js';
import type { Marking } from '../marking.js';
import { keepsEveryImport, preservesImports, type Module, type Modules } from '../modules.js';
import { isValue } from '../../facts/declared-names.js';
import type { Declaration, Import } from '../../facts/summary.js';

/** By path: the specifiers whose modules a file loads. */
export type Loaded = ReadonlyMap<string, readonly string[]>;

export class Edges {
  private readonly loading = new Table<Import, boolean>();

  /** `loaded` has the edges that the pass before left: an import whose last use a rule took has not been dropped yet. */
  constructor(
    private readonly modules: Modules,
    private readonly loaded: Loaded,
  ) {}

  /** In the code as it is. */
  loadsNow(from: Import): boolean {
    return this.loading.get(from) ?? this.loading.set(from, this.loads(from, undefined) || this.loadedEarlier(from));
  }

  /** Once everything that is not marked has gone. */
  loadsAfter(from: Import, marking: Marking): boolean {
    const module = this.modules.of(from.summary);
    return this.loads(from, module.source.component && marking.isWhole(module) ? undefined : marking);
  }

  private loadedEarlier(from: Import): boolean {
    const { summary, specifier } = from;
    const before = this.loaded.get(summary.path)?.filter((each) => each === specifier).length ?? 0;
    if (from.typeOnly || before === 0) return false;
    // Of two imports of one module the first decides when it loads, so the second does not stand in for it.
    return (
      summary.imports.filter((other) => other.specifier === specifier && this.loads(other, undefined)).length < before
    );
  }

  private loads(from: Import, marking: Marking | undefined): boolean {
    const module = this.modules.of(from.summary);
    if (from.typeOnly || from.summary.isDeclarationFile) return false;
    if (from.form === 'bare') return true;
    if (from.form === 'star') return marking?.stars.has(from) ?? true;
    if (from.part) return marking?.parts.has(from.part) ?? true;
    // The build may drop from a component in TypeScript what only types use, so nothing may rely on that afterwards.
    const always = marking && module.source.component?.language ? preservesImports(module) : keepsEveryImport(module);
    return from.bindings.some((binding) => {
      if (marking && !marking.declarations.has(binding)) return false;
      if (always) return true;
      if (binding.typeOnly) return false;
      const used = binding.uses.some(({ runtime, part }) => runtime && (marking?.parts.has(part) ?? true));
      return (used || this.isExportedAsValue(binding, marking)) && this.isEmitted(binding, module);
    });
  }

  private isExportedAsValue(binding: Declaration, marking: Marking | undefined): boolean {
    if (!binding.exported) return false;
    const direct = binding.summary.exports.get(binding.name);
    const candidates = binding.kind === 're-export' && direct ? [direct] : [...binding.summary.exports.values()];
    return candidates.some(
      (found) => found.declaration === binding && !found.typeOnly && (marking?.exports.has(found) ?? true),
    );
  }

  private isEmitted(binding: Declaration, { source }: Module): boolean {
    const origin = this.modules.origin(binding);
    return origin.inlined ? source.tsconfig?.options.isolatedModules === true : isValue(origin);
  }
}
