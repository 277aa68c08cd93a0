// The files of one pass, linked by their imports.
import { ts } from '../compiler.cjs';
import { append } from '../base/lists.js';
import { memo, weakMemo } from '../base/memo.js';
import type { Project, Resolution, Source } from '../project/model.js';
import type { Declaration, Import, Summary } from '../facts/summary.js';
import { isModule } from './subject.js';
import { Table } from './table.js';

export interface Module {
  readonly source: Source;
  readonly text: string;
  readonly summary: Summary;
}

/** What a name can stand for: a declaration, or a module object. */
export type Named = Declaration | Module;

export interface Targets extends Omit<Resolution, 'paths'> {
  readonly modules: readonly Module[];
}

/** What a module passes on through `export *`, however deep. */
interface Stars {
  readonly all: Import[];
  readonly providers: Map<string, Module[]>;
  /** The stars that lead to each module. */
  readonly inbound: Map<Module, Import[]>;
  /** Stars whose names cannot be listed: of a package, of CommonJS, of a file that does not parse. */
  readonly opaque: Import[];
}

/** Whether the compiler or the runtime takes the file for a module even with no import or export in it. */
export function isAlwaysModule({ path, tsconfig, package: owner, classic }: Source): boolean {
  if (classic || /\.d\.[cm]?ts$/.test(path)) return false;
  if (/\.[cm][jt]s$/.test(path)) return true;
  const { moduleDetection, module = 0 } = tsconfig?.options ?? {};
  if (moduleDetection !== undefined) return moduleDetection === ts.ModuleDetectionKind.Force;
  const followsNode = module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  return /\.tsx?$/.test(path) ? followsNode : owner.manifest['type'] === 'module';
}

/** Whether its top-level names are globals, which any other file or page may use. */
export function isGlobalScript({ source, summary }: Pick<Module, 'source' | 'summary'>): boolean {
  return !summary.isModule && (source.classic ?? !summary.commonJs) && !source.component && !isAlwaysModule(source);
}

/** Whether its tsconfig has the compiler keep the imports that only types use. */
export function preservesImports({ source }: Module): boolean {
  const options: Record<string, unknown> = source.tsconfig?.options ?? {};
  return Boolean(
    options['verbatimModuleSyntax'] ?? options['preserveValueImports'] ?? options['importsNotUsedAsValues'],
  );
}

/** Whether its imports may still be there at run time when only types use them. */
export function keepsEveryImport(module: Module): boolean {
  return module.summary.isJavaScript || module.source.component !== undefined || preservesImports(module);
}

/** Of a file's imports. They last as long as its text does, and so through most passes. */
const resolutionsIn = weakMemo(({ resolve }: Project) =>
  weakMemo(({ source, summary }: Module) => summary.imports.map(({ specifier }) => resolve(source, specifier))),
);

const testsOf = weakMemo(({ roots }: Project) => new Set(roots.filter(({ test }) => test).map(({ path }) => path)));

export class Modules {
  /** The paths of the tests, and of the files that lie among them. */
  readonly tests: ReadonlySet<string>;
  private readonly origins = new Table<Declaration, Declaration>();
  private readonly allOrigins = new Table<Declaration, readonly Named[]>();
  private readonly imported = new Table<Import, Targets>();

  constructor(
    readonly project: Project,
    readonly all: ReadonlyMap<string, Module>,
  ) {
    this.tests = testsOf(project);
  }

  of(summary: Summary): Module {
    const module = this.all.get(summary.path);
    if (module?.summary !== summary) throw new Error(`${summary.path} is not part of this pass.`);
    return module;
  }

  summaryAt(node: ts.Node): Summary | undefined {
    return this.all.get(node.getSourceFile().fileName)?.summary;
  }

  at(paths: readonly string[]): Module[] {
    return paths.map((path) => this.all.get(path)).filter((module) => module !== undefined);
  }

  private readonly resolved = memo(({ kind, paths, byName }: Resolution): Targets => ({
    kind,
    byName,
    modules: this.at(paths),
  }));

  targets(summary: Summary, specifier: string): Targets {
    return this.resolved(this.project.resolve(this.of(summary).source, specifier));
  }

  targetsOf(from: Import): Targets {
    return this.imported.get(from) ?? this.imported.set(from, this.meantBy(from));
  }

  private meantBy({ summary, index, bindings }: Import): Targets {
    const targets = this.resolved(resolutionsIn(this.project)(this.of(summary))[index] as Resolution);
    if (targets.kind !== 'unresolved' || !targets.byName || bindings.length === 0) return targets;
    // A namesake that has none of the names cannot be the file that is meant.
    const mayBeMeant = (module: Module) => bindings.some(({ binding }) => binding && mayExport(module, binding.name));
    return { ...targets, modules: targets.modules.filter(mayBeMeant) };
  }

  /** All that a file imports or loads. */
  targetsIn({ imports, requests }: Summary): Module[] {
    const targets = imports.map((from) => this.targetsOf(from));
    for (const { summary, specifier } of requests) targets.push(this.targets(summary, specifier));
    return targets.flatMap(({ modules }) => modules);
  }

  /** The modules that give `top` a name through `export *`, and every star on the way to them. */
  throughStars(top: Module, name: string): { providers: Module[]; stars: Import[] } {
    const { providers, inbound, opaque } = this.starsOf(top);
    const found = { providers: [] as Module[], stars: [] as Import[] };
    const climb = (first: readonly Import[]): boolean => {
      const stars = new Set(first);
      let arrived = false;
      for (const star of stars) {
        const owner = this.of(star.summary);
        if (owner === top) arrived = true;
        // A module's own export hides the one that it would pass on.
        else if (!owner.summary.exports.has(name)) for (const next of inbound.get(owner) ?? []) stars.add(next);
      }
      if (arrived) for (const star of stars) found.stars.push(star);
      return arrived;
    };
    for (const provider of providers.get(name) ?? []) {
      if (climb(inbound.get(provider) ?? [])) found.providers.push(provider);
    }
    if (found.providers.length === 0) climb(opaque);
    return found;
  }

  readonly starsOf = memo((top: Module): Stars => {
    const stars: Stars = { all: [], providers: new Map(), inbound: new Map(), opaque: [] };
    const reached = new Set([top]);
    for (const module of reached) {
      for (const name of module === top ? [] : module.summary.exports.keys()) {
        if (name !== 'default') append(stars.providers, name, module);
      }
      for (const star of module.summary.imports) {
        if (star.form !== 'star') continue;
        stars.all.push(star);
        const { kind, modules } = this.targetsOf(star);
        if (kind !== 'source' || modules.some(hidesItsExports)) stars.opaque.push(star);
        for (const target of modules) {
          append(stars.inbound, target, star);
          reached.add(target);
        }
      }
    }
    return stars;
  });

  /** All that a module may export under a name. Under interop the default export of CommonJS is the module object. */
  private exportsAt(module: Module, name: string): Named[] {
    const { exports, commonJs } = module.summary;
    const owners = exports.has(name) ? [module] : this.throughStars(module, name).providers;
    const found = owners.flatMap(({ summary }) => summary.exports.get(name)?.declaration ?? []);
    return name === 'default' && (commonJs || !exports.has(name)) ? [...found, module] : found;
  }

  /** All that a name may stand for, at the end of its imports and re-exports. */
  originsOf(declaration: Declaration): readonly Named[] {
    if (!declaration.binding) return [declaration];
    return this.allOrigins.get(declaration) ?? this.allOrigins.set(declaration, this.findOrigins(declaration));
  }

  private findOrigins(declaration: Declaration): readonly Named[] {
    const certain = this.origin(declaration);
    if (!certain.binding) return [certain];
    const passed = new Set<Named>([certain]);
    const found = new Set<Named>();
    for (const named of passed) {
      const last = isModule(named) ? named : this.origin(named);
      if (isModule(last) || !last.binding) found.add(last);
      else {
        const { from, name } = last.binding;
        for (const target of this.targetsOf(from).modules)
          for (const next of name === '*' ? [target] : this.exportsAt(target, name)) passed.add(next);
      }
    }
    return [...found];
  }

  /** All that `owner.key` may stand for, where the owners are module objects and namespaces. */
  membersOf(owners: readonly Named[], key: string): readonly Named[] {
    const [sole] = owners;
    return sole && owners.length === 1
      ? this.memberOf(sole)(key)
      : owners.flatMap((owner) => this.memberOf(owner)(key));
  }

  private readonly memberOf = memo((owner: Named) =>
    memo((key: string): readonly Named[] =>
      (isModule(owner) ? this.exportsAt(owner, key) : [owner.members?.get(key) ?? []].flat()).flatMap((member) =>
        isModule(member) ? member : this.originsOf(member),
      ),
    ),
  );

  /** What a module exports under a name, when that is one declaration for certain. */
  exported(module: Module, name: string): Declaration | undefined {
    const own = module.summary.exports.get(name);
    if (own) return own.declaration;
    const [provider, other] = this.throughStars(module, name).providers;
    return other ? undefined : provider?.summary.exports.get(name)?.declaration;
  }

  /** The one source that an import loads. A declaration file beside it says nothing about what runs. */
  soleTarget(from: Import): Module | undefined {
    const { kind, modules } = this.targetsOf(from);
    const running = modules.length > 1 ? modules.filter(({ summary }) => !summary.isDeclarationFile) : modules;
    return kind === 'source' && running.length === 1 ? running[0] : undefined;
  }

  /** Follows imports and re-exports as far as they are certain. It ends on a binding when the next step is not. */
  origin(declaration: Declaration): Declaration {
    if (!declaration.binding) return declaration;
    const known = this.origins.get(declaration);
    if (known) return known;
    let current = declaration;
    const passed = new Set<Declaration>();
    while (current.binding && current.binding.name !== '*' && !passed.has(current)) {
      passed.add(current);
      const target = this.soleTarget(current.binding.from);
      const next = this.origins.get(current) ?? (target && this.exported(target, current.binding.name));
      if (!next) break;
      current = next;
    }
    // Every link of a chain of re-exports is asked about, which would otherwise be quadratic.
    for (const link of passed) this.origins.set(link, current);
    return current;
  }
}

/** A bundler may make up a default export, as for a worker or a file's text. */
function mayExport(module: Module, name: string): boolean {
  const { exports, imports, isModule: hasExports } = module.summary;
  if (name === '*' || name === 'default' || exports.has(name) || !hasExports) return true;
  return hidesItsExports(module) || imports.some(({ form }) => form === 'star');
}

function hidesItsExports({ source, summary }: Module): boolean {
  const { commonJs, failure, isDeclarationFile, exports } = summary;
  return commonJs || failure !== undefined || source.component !== undefined || isDeclarationFile || exports.has('=');
}
