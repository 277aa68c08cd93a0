// Marks what the roots reach, nearest first, and remembers what reached each thing.
import { ts } from '../compiler.cjs';
import type { Root } from '../project/model.js';
import { append } from '../base/lists.js';
import { AutoImports, type Provided } from './auto-imports.js';
import { exportsRead, hasEditableScripts, isReadFromInstance, partsRead } from './compiler-reads.js';
import { isGlobalScript, type Module, type Modules } from './modules.js';
import { templateOf } from '../syntax/template.js';
import { isModule } from './subject.js';
import { writesWhatIsRead } from '../facts/parts.js';
import { isTypeAndValue, isTypePart } from '../facts/declared-names.js';
import {
  NO_MEMBERS,
  type Declaration,
  type Export,
  type Import,
  type Located,
  type Part,
  type Use,
} from '../facts/summary.js';
import { Table } from './table.js';
import { Tracer } from './trace.js';
import type { Reason } from '../reasons/reason.js';

/** A root has a reason. Anything else has the code that uses it. */
export interface Cause {
  readonly by?: Part | Module;
  readonly reason?: Reason;
  /** The use, import or string in that code. */
  readonly at?: Located;
  /** The doubt that it stays for. */
  readonly hold?: Hold;
}

type Guess = Cause & Pick<Root, 'reason'>;

/** A file that stays, or keeps its exports, because it cannot be shown dead. */
export interface Hold {
  readonly subject: Module;
  readonly reason: Reason;
  /** The code that uses its module object whole. */
  readonly escape?: Cause;
  /** The file is in use, and only some of its exports are held. */
  readonly exportsOnly?: boolean;
}

export class Marking {
  /** The files that stay. */
  readonly present = new Map<Module, Cause>();
  readonly declarations = new Table<Declaration, Cause>();
  readonly parts = new Table<Part, true>();
  readonly exports = new Set<Export>();
  readonly stars = new Set<Import>();
  /** Where loading can begin: entries, and what live code loads on demand. */
  readonly starts = new Set<Module>();
  /** What code outside the graph may use, each with the path that it starts from. */
  readonly exposures: [Module | Declaration, readonly string[]][] = [];
  readonly holds: Hold[] = [];
  /** Parts inside live code that nothing has used so far. */
  pending: Part[] = [];
  /** Module objects that are used whole. They wait, so that only what they alone keep is reported. */
  readonly escapes: [Module, Cause][] = [];
  /** Files that something may load, each with the exports that it would use. They wait too. */
  readonly guesses: [Module, Root['exports'], Guess][] = [];
  private queue: Part[] = [];
  private cause: Cause = {};
  private readonly tracer: Tracer;
  private readonly autoImports: AutoImports;
  private readonly globals = new Map<string, Module[]>();
  private readonly byReason = new Map<Reason['kind'], Declaration[]>();
  private readonly whole = new Set<Module>();
  private readonly components: Module[] = [];

  constructor(readonly modules: Modules) {
    this.tracer = new Tracer(modules, {
      declaration: (declaration, asType) => this.markDeclaration(declaration, asType),
      export: (found) => this.exports.add(found),
      star: (star) => this.stars.add(star),
      module: (module) => this.include(module, this.cause),
      whole: (container) => {
        this.exposures.push([container, []]);
        if (this.cause.reason !== undefined || !isModule(container)) return true;
        this.escapes.push([container, this.cause]);
        return false;
      },
    });
    for (const module of modules.all.values()) {
      if (isGlobalScript(module)) for (const name of module.summary.topLevel.keys()) append(this.globals, name, module);
    }
    this.autoImports = new AutoImports(modules);
    for (const { module, reason } of this.autoImports.opaque) this.root(module, 'all', { reason });
  }

  /** The declarations that stay for a reason of this kind. */
  keptFor(kind: Reason['kind']): readonly Declaration[] {
    return this.byReason.get(kind) ?? [];
  }

  /** Keeps the file, with its top-level statements and none of its exports. */
  include(module: Module, cause: Cause): void {
    if (this.present.has(module)) return;
    this.present.set(module, cause);
    this.markPart(module.summary.body);
    if (module.source.component) this.components.push(module);
  }

  /** Keeps a file that something outside the graph loads, with the exports that it may use. */
  root(module: Module, exports: 'all' | readonly string[], cause: Cause): void {
    this.starts.add(module);
    this.include(module, cause);
    this.cause = cause;
    if (exports === 'all') {
      this.exposures.push([module, []]);
      this.tracer.traceExports(module);
    }
    // A tool that loads a component may read any of its exports, as mdsvex does those of a layout.
    else if (module.source.component) this.tracer.traceExports(module);
    for (const name of exports === 'all' ? [] : exports) this.expose(module, [name], cause);
  }

  /** As `root`, for a file that something may load. */
  guess(module: Module, exports: Root['exports'], cause: Guess): void {
    this.guesses.push([module, exports, cause]);
  }

  expose(subject: Module | Declaration, path: readonly string[], cause: Cause): void {
    this.exposures.push([subject, path]);
    this.reach(subject, path, cause);
  }

  reach(subject: Module | Declaration, path: readonly string[], cause: Cause): void {
    this.cause = cause;
    this.tracer.trace(subject, path);
  }

  /** Keeps every byte of a file, and so all that it uses. */
  keepWhole(module: Module, cause: Cause): void {
    if (this.whole.has(module)) return;
    this.whole.add(module);
    this.include(module, cause);
    this.cause = cause;
    if (module.source.component) this.tracer.traceExports(module);
    else this.root(module, 'all', cause);
    for (const part of module.summary.allParts) this.markPart(part);
    for (const declaration of module.summary.declarations) {
      const template = this.tracer.isContainer(declaration) ? templateOf(module) : undefined;
      for (const path of [[NO_MEMBERS], ...(template?.keysRead(declaration.name) ?? [])]) {
        this.reach(declaration, path, { by: module.summary.body });
      }
    }
  }

  isWhole(module: Module): boolean {
    return this.whole.has(module);
  }

  markPart(part: Part): void {
    if (this.parts.has(part)) return;
    this.parts.set(part, true);
    this.queue.push(part);
    if (part.parent?.role === 'pattern') this.markPart(part.parent);
  }

  drain(): void {
    while (this.queue.length > 0 || this.components.length > 0) {
      const parts = this.queue;
      this.queue = [];
      for (const part of parts) this.follow(part);
      for (const component of this.components.splice(0)) this.keepComponent(component);
    }
  }

  /** Uses all the exports of a file. */
  reachExports(module: Module, cause: Cause): void {
    this.cause = cause;
    this.tracer.traceExports(module);
  }

  followUse(use: Use): void {
    const { declaration, part } = use;
    if (!declaration) {
      for (const module of this.globals.get(use.name) ?? []) this.include(module, { by: part, at: use });
      this.provide(this.autoImports.named(use.name), part, use);
      return;
    }
    const isContainer = this.tracer.isContainer(declaration);
    if (!isContainer && this.declarations.has(declaration)) return;
    this.cause = { by: part, at: use };
    if (isContainer || declaration.binding) this.tracer.traceUse(use);
    else this.markDeclaration(declaration);
  }

  /** What a part loads at run time or names in an import type. */
  followLoads(part: Part): void {
    for (const request of part.requests) {
      const cause = { by: part, at: request };
      for (const target of this.modules.targets(part.summary, request.specifier).modules) {
        this.include(target, cause);
        if (request.runtime) this.starts.add(target);
      }
      this.cause = cause;
      this.tracer.traceRequest(request);
    }
    for (const site of part.sites) {
      const load = this.modules.project.loadsAt(this.modules.of(part.summary).source, site.load);
      if (!load) continue;
      for (const target of this.modules.at(load.paths)) {
        // A file that names its own path does not keep its own exports alive.
        if (target.summary === part.summary) continue;
        const cause = { by: part, at: site, reason: load.reason };
        if (load.held) this.guess(target, load.exports ?? 'all', cause);
        else this.root(target, load.exports ?? 'all', cause);
      }
    }
  }

  private keepComponent(module: Module): void {
    const template = templateOf(module);
    if (!template || !hasEditableScripts(module)) return this.keepWhole(module, { by: module });
    const cause: Cause = { reason: { kind: 'read-by-compiler' } };
    for (const name of exportsRead(module, template)) this.reach(module, [name], { by: module });
    for (const part of partsRead(module, template)) {
      this.markPart(part);
      if (part.declaration) this.reach(part.declaration, [NO_MEMBERS], cause);
    }
    for (const declaration of module.summary.declarations) {
      if (isReadFromInstance(declaration, this.modules))
        this.reach(declaration, [], { reason: { kind: 'read-from-instance' } });
    }
  }

  private follow(part: Part): void {
    for (const use of part.uses) this.followUse(use);
    this.followLoads(part);
    for (const child of part.children) {
      if (writesWhatIsRead(child)) this.markPart(child);
      else this.pending.push(child);
    }
    if (part.role !== 'body') return;
    this.provide(this.autoImports.inText(this.modules.of(part.summary)), part);
    for (const from of part.summary.imports) {
      if (from.form !== 'bare') continue;
      for (const target of this.modules.targetsOf(from).modules) this.include(target, { by: part, at: from });
    }
    // The compiler imports the JSX runtime without a word of it in the file.
    const runtime = this.modules.of(part.summary).source.tsconfig?.options.jsxImportSource;
    for (const name of runtime && part.summary.allowsJsx ? ['jsx-runtime', 'jsx-dev-runtime'] : []) {
      for (const target of this.modules.targets(part.summary, `${runtime}/${name}`).modules) {
        if (!this.starts.has(target)) this.root(target, 'all', { by: part, reason: { kind: 'jsx-runtime' } });
      }
    }
  }

  private provide(provided: readonly Provided[], by: Part, at?: Located): void {
    for (const { module, exports, reason } of provided) this.root(module, exports, { by, at, reason });
  }

  private markDeclaration(declaration: Declaration, asType = false): void {
    const isKnown = this.declarations.has(declaration);
    const isSplit = isTypeAndValue(declaration);
    if (isKnown && !isSplit) return;
    for (const part of declaration.parts) if (!isSplit || !asType || isTypePart(part)) this.markPart(part);
    if (isKnown) return;
    this.declarations.set(declaration, this.cause);
    if (this.cause.reason) append(this.byReason, this.cause.reason.kind, declaration);
    if (declaration.owner) this.markDeclaration(declaration.owner);
    // In `{ secret, ...safe }`, the names before the rest decide what is in it.
    if (declaration.takesRest) {
      const around = declaration.parts[0]?.parent?.children ?? [];
      const siblings = around.filter(({ syntax }) => syntax === ts.SyntaxKind.BindingElement);
      for (const sibling of siblings) {
        this.markPart(sibling);
        if (sibling.declaration) this.markDeclaration(sibling.declaration);
        for (const inner of sibling.children) siblings.push(inner);
      }
    }
  }
}
