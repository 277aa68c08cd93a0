// The uses of imports and namespaces in every file, by what they stand for.
import type { Declaration, Use } from '../facts/summary.js';
import { WHOLE } from '../syntax/keys-read.js';
import { templateOf } from '../syntax/template.js';
import type { Module, Modules, Named } from './modules.js';
import { isDeclaration, isModule } from './subject.js';
import { Table } from './table.js';
import { readsNoMembers, Tracer } from './trace.js';

const hasMembers = (named: Named): boolean => isModule(named) || named.members !== undefined;

const standsForOthers = ({ binding, members }: Declaration): boolean => binding !== undefined || members !== undefined;

export class UseIndex {
  private readonly uses = new Table<Declaration, Use[]>();
  /** What is reached with no expression that names it: `const { f } = shapes`, `import('./shapes')`, markup, a mock. */
  readonly escaped = new Set<Declaration>();
  readonly inComponents = new Set<Named>();
  private readonly escape: Tracer;

  constructor(private readonly modules: Modules) {
    this.escape = new Tracer(modules, { declaration: (declaration) => void this.escaped.add(declaration) });
    for (const module of modules.all.values()) this.read(module);
  }

  /** In its own file, and through imports and namespaces. */
  usesOf(declaration: Declaration): Use[] {
    return [...(standsForOthers(declaration) ? [] : declaration.uses), ...(this.uses.get(declaration) ?? [])];
  }

  /** Follows the keys after a use for as long as they pick from a module object or a namespace. */
  descend(use: Use): { found: readonly Named[]; keys: number } {
    let found = use.declaration ? this.modules.originsOf(use.declaration) : [];
    let keys = 0;
    for (; found.some(hasMembers); keys++) {
      const key = use.keys[keys];
      const members = key === undefined ? [] : this.modules.membersOf(found, key);
      if (members.length === 0) break;
      found = members;
    }
    return { found, keys };
  }

  private read(module: Module): void {
    const { summary } = module;
    const targets = (specifier: string) => this.modules.targets(summary, specifier).modules;
    for (const { uses } of summary.allParts)
      for (const use of uses) if (use.declaration && standsForOthers(use.declaration)) this.add(use, module);
    for (const request of summary.requests) this.escape.traceRequest(request);
    // A mock takes the calls of the function that it replaces, argument by argument.
    for (const target of summary.mocked.flatMap(targets)) this.escape.trace(target, []);
    const template = templateOf(module);
    for (const from of summary.imports) {
      const { kind, modules } = this.modules.targetsOf(from);
      // The twins a.ts and a.ios.ts share their calls.
      if (kind !== 'source' || modules.length > 1) for (const twin of modules) this.escape.trace(twin, []);
      if (!template) continue;
      for (const binding of from.bindings) {
        for (const named of this.modules.originsOf(binding)) this.inComponents.add(named);
        for (const path of binding.exported ? WHOLE : template.keysRead(binding.name)) this.escape.trace(binding, path);
      }
    }
  }

  private add(use: Use, { source }: Module): void {
    const { found, keys } = this.descend(use);
    for (const named of found) {
      if (isDeclaration(named) && !this.uses.get(named)?.push(use)) this.uses.set(named, [use]);
      if (source.component && use.declaration?.binding) this.inComponents.add(named);
      if (!hasMembers(named)) continue;
      for (const path of use.paths.map((whole) => whole.slice(keys)))
        if (!readsNoMembers(path)) this.escape.trace(named, path, true);
    }
  }
}
