// Follows a use through imports, re-exports and namespaces to everything that it needs.
import { keepsEveryImport, type Module, type Modules, type Named } from './modules.js';
import { NO_MEMBERS, type Path, WHOLE } from '../syntax/keys-read.js';
import { isModule } from './subject.js';
import { isTypeAndValue } from '../facts/declared-names.js';
import { AS_TYPE, type Declaration, type Export, type Import, type Request, type Use } from '../facts/summary.js';

/** What is told of each thing on the way. */
export interface Trail {
  declaration(declaration: Declaration, asType: boolean): void;
  export?(found: Export): void;
  star?(star: Import): void;
  module?(module: Module): void;
  /** A module object or a namespace is used whole. False leaves its members for later. */
  whole?(container: Named): boolean;
}

export const readsNoMembers = ([first]: Path): boolean => first === NO_MEMBERS || first === AS_TYPE;
/** For a link that would not compile, or not load, if the name stood for a type alone. */
const withValue = (path: Path): Path => (path[0] === AS_TYPE ? [NO_MEMBERS] : path);

const readsThis = (named: Named): boolean => !isModule(named) && named.readsThis === true;

const hasParts = (named: Named): boolean => isModule(named) || named.members !== undefined || isTypeAndValue(named);
const ALL: Path = [];

export class Tracer {
  private readonly seenWhole = new Set<Named>();
  private readonly seen = new Map<Named, Set<string>>();
  private readonly stack: [Named, Path][] = [];

  constructor(
    private readonly modules: Modules,
    private readonly trail: Trail,
  ) {}

  /** Whether it matters how a use of this name reads it: which members, and whether only as a type. */
  isContainer(declaration: Declaration): boolean {
    return hasParts(declaration) || (!!declaration.binding && this.modules.originsOf(declaration).some(hasParts));
  }

  /** `asObject` is for code that holds the module object or the namespace itself. */
  trace(start: Named, path: Path, asObject = false): void {
    if (asObject) this.pushObject(start, path);
    else this.push(start, path);
    this.run();
  }

  traceRequest({ summary, specifier, paths }: Request): void {
    for (const target of this.modules.targets(summary, specifier).modules)
      for (const path of paths) this.trace(target, path, true);
  }

  traceUse(use: Use): void {
    const { declaration } = use;
    if (declaration)
      for (const path of this.isContainer(declaration) ? use.paths : WHOLE) this.trace(declaration, path);
  }

  /** Every export of a module whose `whole` was left for later. */
  traceExports(module: Module): void {
    this.pushExports(module);
    this.run();
  }

  /** Lets the next trace pass where earlier ones did. */
  forget(): void {
    if (this.seen.size > 0) this.seen.clear();
    if (this.seenWhole.size > 0) this.seenWhole.clear();
  }

  private run(): void {
    for (let next = this.stack.pop(); next; next = this.stack.pop()) {
      const [at, path] = next;
      if (isModule(at)) this.inModule(at, path);
      else this.inDeclaration(at, path);
    }
  }

  private push(at: Named, path: Path): void {
    if (path.length === 0 || !(isModule(at) || this.isContainer(at))) {
      const { size } = this.seenWhole;
      if (this.seenWhole.add(at).size > size) this.stack.push([at, ALL]);
      return;
    }
    // No real chain of namespaces is this long, but `export * as self` in a cycle has no end.
    const cut = path.length > 12 ? path.slice(0, 12) : path;
    const key = cut.length === 1 ? (cut[0] as string) : cut.join('.');
    let seen = this.seen.get(at);
    if (!seen) this.seen.set(at, (seen = new Set()));
    if (seen.has(key)) return;
    seen.add(key);
    this.stack.push([at, cut]);
  }

  /** In `ns.run()`, the `this` of `run` is the object, in whatever file `run` is declared. */
  private pushObject(object: Named, path: Path): void {
    this.push(object, path);
    if (path[0] !== undefined && this.modules.membersOf([object], path[0]).some(readsThis)) this.push(object, []);
  }

  private inDeclaration(declaration: Declaration, path: Path): void {
    this.trail.declaration(declaration, path[0] === AS_TYPE);
    const { binding, members } = declaration;
    if (binding) {
      const isErased = declaration.typeOnly || !keepsEveryImport(this.modules.of(declaration.summary));
      for (const target of this.modules.targetsOf(binding.from).modules) {
        if (binding.name === '*') this.pushObject(target, path);
        else this.push(target, [binding.name, ...(isErased ? path : withValue(path))]);
      }
    }
    if (!members || readsNoMembers(path)) return;
    const [first, ...rest] = path;
    const member = first === undefined || declaration.summary.looseThis ? undefined : members.get(first);
    if (member) return this.push(member, rest);
    this.trail.whole?.(declaration);
    for (const each of members.values()) this.push(each, []);
  }

  private inModule(module: Module, path: Path): void {
    this.trail.module?.(module);
    const { exports, commonJs } = module.summary;
    const [name, ...rest] = path;
    this.use(exports.get('='), []);
    if (readsNoMembers(path)) return;
    if (name === undefined) {
      if (this.trail.whole?.(module) ?? true) this.pushExports(module);
      return;
    }
    const own = exports.get(name);
    this.use(own, rest);
    // A component's compiler makes its default export, out of code that stays with the file.
    if (name === 'default' && module.source.component?.isComplete) return;
    // Under interop the default export of CommonJS is its whole exports object.
    if (name === 'default' && (!own || commonJs)) return this.push(module, rest);
    if (own) return;
    const { providers, stars } = this.modules.throughStars(module, name);
    const probing = name === 'then' && providers.length === 0;
    for (const star of probing ? [] : stars) this.passStar(star);
    for (const provider of providers) this.push(provider, path);
    // `m.hasOwnProperty(key)` is no export, and may ask for any.
    if (providers.length === 0 && name in Object.prototype) this.push(module, []);
  }

  private use(found: Export | undefined, path: Path): void {
    if (!found) return;
    this.trail.export?.(found);
    if (found.declaration)
      this.push(found.declaration, found.form === 'inline' || found.typeOnly ? path : withValue(path));
  }

  private pushExports(top: Module): void {
    for (const found of top.summary.exports.values()) this.use(found, []);
    const { providers, all } = this.modules.starsOf(top);
    for (const star of all) this.passStar(star);
    for (const [name, modules] of providers) for (const { summary } of modules) this.use(summary.exports.get(name), []);
  }

  private passStar(star: Import): void {
    this.trail.star?.(star);
    for (const target of this.modules.targetsOf(star).modules) this.trail.module?.(target);
  }
}
