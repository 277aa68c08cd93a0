// The references to each declaration, from every file, and whether it may have others.

import { memo } from '../base/memo.js';
import { ts } from '../compiler.cjs';
import type { Declaration, Use } from '../facts/summary.js';
import { WHOLE } from '../syntax/keys-read.js';
import { templateOf } from '../syntax/template.js';
import { isGlobalScript, type Module, type Modules, type Named } from './modules.js';
import { isDeclaration, isModule } from './subject.js';
import { Table } from './table.js';
import { readsNoMembers, Tracer } from './trace.js';

export interface Reference {
  /** The whole expression or type name that names the declaration: `f`, or `shapes.f`. */
  readonly node: ts.Node;
  readonly use: Use;
}

const hasMembers = (named: Named): boolean => isModule(named) || named.members !== undefined;

const standsForOthers = ({ binding, members }: Declaration): boolean => binding !== undefined || members !== undefined;

export class References {
  /** The uses of imports and namespaces, by what they stand for. */
  private readonly uses = new Table<Declaration, Use[]>();
  /** What is reached with no expression that names it: `const { f } = shapes`, `import('./shapes')`, markup, a mock. */
  private readonly escaped = new Set<Declaration>();
  private readonly inComponents = new Set<Named>();
  private readonly escape: Tracer;

  private readonly isExposed: (declaration: Declaration) => boolean = () => false;

  constructor(private readonly modules: Modules) {
    this.escape = new Tracer(modules, { declaration: (declaration) => void this.escaped.add(declaration) });
    for (const module of modules.all.values()) this.read(module);
  }

  /** The same index, which also knows what code outside the graph may use. That is known only once marking has ended. */
  withExposed(isExposed: (declaration: Declaration) => boolean): References {
    return Object.assign(Object.create(this) as References, { isExposed });
  }

  /** Imports and exports are not listed: the uses of the names that they bind are. */
  to(declaration: Declaration): readonly Reference[] {
    const above = (node: ts.Node, steps: number): ts.Node => (steps > 0 ? above(node.parent, steps - 1) : node);
    const uses = [...(standsForOthers(declaration) ? [] : declaration.uses), ...(this.uses.get(declaration) ?? [])];
    return uses.map((use) => ({ node: above(use.node, this.descend(use).keys), use }));
  }

  /** Whether a mock, markup, or code that holds its module object may read or replace it. */
  escapes(declaration: Declaration): boolean {
    return this.escaped.has(declaration);
  }

  /** Whether it may have uses that `to` does not list. */
  hasUnlisted(declaration: Declaration): boolean {
    const { summary, name, owner } = declaration;
    if (this.escaped.has(declaration) || summary.evaluates || this.isExposed(declaration)) return true;
    if (isGlobalScript(this.modules.of(summary)) && summary.topLevel.get(name) === declaration) return true;
    return owner !== undefined && (summary.looseThis || this.isOpen(owner));
  }

  /** Whether it may have uses that are unlisted, or that cannot be edited since they are in a component. */
  isOpen(declaration: Declaration): boolean {
    return this.inComponents.has(declaration) || this.hasUnlisted(declaration);
  }

  /** The declaration that a node is, or is an overload or a merged part of. */
  declaredBy(node: ts.Node): Declaration | undefined {
    return this.byNode(node.getSourceFile()).declarations.get(node);
  }

  /** What `a`, `a.b` or the type name `a.B` may stand for. Empty for a global, a package's export or a property. */
  namedBy(name: ts.Node): Declaration[] {
    return this.resolve(name).filter(isDeclaration);
  }

  /** The declarations that a use may reach. A module object reaches all that it exports. */
  targetsOf(use: Use): Declaration[] {
    const { found } = this.descend(use);
    const targets = new Set(found.filter(isDeclaration));
    const tracer = new Tracer(this.modules, { declaration: (each) => void (each.binding ?? targets.add(each)) });
    for (const module of found.filter(isModule)) tracer.trace(module, []);
    return [...targets];
  }

  private readonly byNode = memo(({ fileName }: ts.SourceFile) => {
    const parts = this.modules.at([fileName]).flatMap(({ summary }) => summary.allParts);
    return {
      uses: new Map(parts.flatMap(({ uses }) => uses.map((use) => [use.node, use]))),
      declarations: new Map(parts.flatMap((part) => (part.role === 'declares' ? [[part.node, part.declaration]] : []))),
    };
  });

  private resolve(name: ts.Node): readonly Named[] {
    if (ts.isQualifiedName(name)) return this.modules.membersOf(this.resolve(name.left), name.right.text);
    if (ts.isPropertyAccessExpression(name))
      return this.modules.membersOf(this.resolve(name.expression), name.name.text);
    const declaration = this.byNode(name.getSourceFile()).uses.get(name)?.declaration;
    return declaration ? this.modules.originsOf(declaration) : [];
  }

  /** Follows the keys after a use for as long as they pick from a module object or a namespace. */
  private descend(use: Use): { found: readonly Named[]; keys: number } {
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
