// Follows names across files, through imports, re-exports and module objects, without a type checker.
import { ts } from '../../compiler.cjs';
import { perPass } from '../../members/code.js';
import { isGlobalScript } from '../../graph/modules.js';
import { partsIn } from '../../facts/parts.js';
import type { Declaration, Summary, Use } from '../../facts/summary.js';
import { keyAfter } from '../../syntax/keys-read.js';
import { append } from '../../base/lists.js';
import { memo } from '../../base/memo.js';
import type { CodeFile, Context } from '../rule.js';
import { readsInMarkup } from './markup.js';

export interface Reference {
  /** The whole expression that names the declaration: `f`, or `shapes.f`. */
  readonly node: ts.Node;
  readonly use: Use;
  readonly file: CodeFile;
}

/** A declaration, or a module object. */
type Named = Declaration | Summary;

const isModule = (named: Named): named is Summary => 'tree' in named;

export class Links {
  private readonly references = new Map<Declaration, Reference[]>();
  private readonly targets = new Map<Use, readonly Named[]>();
  private readonly open = new Set<Named>();
  /** What the script of a component imports. */
  private readonly inComponents = new Set<Named>();
  private readonly origins = new Map<Declaration, readonly Named[]>();
  private readonly fileBySummary = new Map<Summary, CodeFile>();

  constructor(private readonly context: Context) {
    for (const file of context.files.values()) this.fileBySummary.set(file.summary, file);
    for (const file of context.files.values()) this.read(file);
  }

  referencesTo(declaration: Declaration): readonly Reference[] {
    return this.references.get(declaration) ?? [];
  }

  /** Whether it may have uses that are unlisted, or that cannot be edited since they are in a component. */
  isOpen(declaration: Declaration): boolean {
    return this.inComponents.has(declaration) || this.hasUnlistedUses(declaration);
  }

  /** Whether it may have uses that `referencesTo` does not list. */
  hasUnlistedUses(declaration: Declaration): boolean {
    const { summary } = declaration;
    if (this.open.has(declaration) || summary.evaluates || this.context.exposed(declaration.node)) return true;
    const file = this.fileBySummary.get(summary);
    if (file && isGlobalScript(file) && summary.scope.names?.get(declaration.name) === declaration) return true;
    return declaration.owner !== undefined && (summary.looseThis || this.isOpen(declaration.owner));
  }

  /** The declarations that a use may stand for. A module object stands for all that it exports. */
  targetsOf(use: Use): Declaration[] {
    return this.spread(this.targets.get(use) ?? []);
  }

  /** What an import or a re-export stands for, a module object aside. */
  originsOf(alias: Declaration): Declaration[] {
    return this.resolve(alias).filter((named): named is Declaration => !isModule(named));
  }

  modulesAt(from: Summary, specifier: string): Summary[] {
    const { project, files } = this.context;
    const source = this.fileBySummary.get(from)?.source;
    return (source ? project.resolve(source, specifier).paths : []).flatMap((path) => files.get(path)?.summary ?? []);
  }

  private read(file: CodeFile): void {
    const { summary, source } = file;
    for (const { uses, requests } of partsIn(summary.body)) {
      for (const use of uses) this.follow(use, file);
      for (const { specifier } of requests) this.escape(this.modulesAt(summary, specifier));
    }
    for (const { specifier, bindings } of summary.imports) {
      const { kind, paths } = this.context.project.resolve(source, specifier);
      // The twins a.ts and a.ios.ts share their calls.
      if (kind !== 'source' || paths.length > 1) this.escape(this.modulesAt(summary, specifier));
      for (const binding of source.component ? bindings : []) {
        const found = this.resolve(binding);
        for (const named of found) this.inComponents.add(named);
        // Markup makes calls that the script does not show.
        const isShown = !binding.exported && !found.some(isModule) && readsInMarkup(binding.name, file).length === 0;
        if (!isShown) this.escape(found);
      }
    }
    // A mock takes the calls of the function that it replaces, argument by argument.
    for (const specifier of summary.mocked) this.escape(this.modulesAt(summary, specifier));
  }

  private follow(use: Use, file: CodeFile): void {
    if (!use.declaration) return;
    let { node } = use;
    let found = this.resolve(use.declaration);
    for (let name = keyAfter(node); name !== undefined; name = keyAfter(node)) {
      const members = this.membersOf(found, name);
      if (members.length === 0) break;
      found = members;
      node = node.parent;
    }
    this.targets.set(use, found);
    for (const named of found) {
      if (isModule(named)) this.escape([named]);
      else {
        if (named.members && use.runtime && keyAfter(node) === undefined) this.escape(named.members.values());
        append(this.references, named, { node, use, file });
      }
    }
  }

  private membersOf(owners: readonly Named[], name: string): Named[] {
    return owners.flatMap((owner) => {
      if (isModule(owner)) return this.exportOf(owner, name);
      const member = owner.members?.get(name);
      return member ? this.resolve(member) : [];
    });
  }

  private resolve(declaration: Declaration): readonly Named[] {
    const { binding, summary } = declaration;
    if (!binding) return [declaration];
    const known = this.origins.get(declaration);
    if (known) return known;
    // Re-exports may form a cycle.
    this.origins.set(declaration, []);
    const found = this.modulesAt(summary, binding.from.specifier).flatMap((module) => {
      const named = binding.name === '*' ? [] : this.exportOf(module, binding.name);
      const isWhole = binding.name === '*' || module.commonJs || module.exports.has('=');
      return named.length === 0 && isWhole ? [module] : named;
    });
    this.origins.set(declaration, found);
    return found;
  }

  private exportOf(module: Summary, name: string): readonly Named[] {
    const own = module.exports.get(name)?.declaration;
    const found = own ? [own] : this.starred(module).flatMap(({ exports }) => exports.get(name)?.declaration ?? []);
    return found.flatMap((declaration) => this.resolve(declaration));
  }

  /** A module and those that it takes in with `export *`, at any depth. */
  private readonly starred = memo((module: Summary) => {
    const modules = new Set([module]);
    for (const summary of modules) {
      for (const { form, specifier } of summary.imports)
        if (form === 'star') for (const inner of this.modulesAt(summary, specifier)) modules.add(inner);
    }
    return [...modules];
  });

  private exportsOf(module: Summary): Named[] {
    return this.starred(module)
      .flatMap(({ exports }) => [...exports.values()])
      .flatMap(({ declaration }) => (declaration ? this.resolve(declaration) : []));
  }

  private spread(start: readonly Named[]): Declaration[] {
    const all = new Set(start);
    for (const named of all) if (isModule(named)) for (const inner of this.exportsOf(named)) all.add(inner);
    return [...all].filter((named): named is Declaration => !isModule(named));
  }

  private escape(start: Iterable<Named>): void {
    const pending = [...start];
    for (const named of pending) {
      if (this.open.has(named)) continue;
      this.open.add(named);
      if (isModule(named)) for (const inner of this.exportsOf(named)) pending.push(inner);
    }
  }
}

export const linksOf: (context: Context) => Links = perPass((context: Context) => new Links(context));
