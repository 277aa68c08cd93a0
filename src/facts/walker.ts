// Where the walk stands, and the ways to add to the facts.
import { ts } from '../compiler.cjs';
import { type Paths, WHOLE } from '../syntax/keys-read.js';
import { type Binding, lookUp, Meaning } from '../syntax/scopes.js';
import { firstNodeOf, isIrremovable } from './bindings.js';
import type {
  At,
  DeclarationFacts,
  ExportFacts,
  ImplicitFacts,
  ImportFacts,
  PartFacts,
  RequestFacts,
  Role,
} from './facts.js';
import { UseFlag } from './facts.js';
import { runsNothing } from './inert.js';

export type Visitor<T extends ts.Node = ts.Node> = (node: T, walker: Walker) => void;
export type Visitors = Partial<Record<ts.SyntaxKind, Visitor<never>>>;

/** What the compiler options change about the facts. */
export interface Dialect {
  /** The names that JSX compiles to. */
  readonly jsxFactories: readonly string[];
  readonly decoratorMetadata: boolean;
  /** `$name` reads the store `name`, as in Svelte. */
  readonly hasStores?: boolean;
}

/** A declaration, with what only the walk needs to know of it. */
export interface Declared {
  readonly facts: DeclarationFacts;
  readonly parts: PartFacts[];
}

export interface FoundUse {
  readonly name: string;
  readonly node: ts.Node;
  readonly part: PartFacts;
  readonly flags: number;
  /** The members that it reads, where the node cannot tell. */
  paths: Paths | undefined;
  /** Undefined for a global. */
  readonly declared: Declared | undefined;
}

export class Walker {
  /** By `At`. */
  readonly nodes: ts.Node[] = [];
  readonly body: PartFacts;
  readonly parts: PartFacts[];
  readonly declarations = new Map<At | undefined, Declared>();
  readonly uses: FoundUse[] = [];
  readonly imports: ImportFacts[] = [];
  /** Where the code around a request tells which members it reads, they are filled in at the end. */
  requests: (Omit<RequestFacts, 'paths'> & { paths?: Paths })[] = [];
  readonly exports = new Map<string, ExportFacts>();
  /** Strings, templates and calls: any of them might load a file by its path. */
  readonly sites: [ts.Node, PartFacts][] = [];
  readonly implicit: ImplicitFacts[] = [];
  readonly assigned = new Set<string>();
  readonly methods = new Set<string>();
  readonly mocked: string[] = [];
  readonly file = { commonJs: false, ambient: false, looseThis: false, evaluates: false };

  part: PartFacts;
  depth = 0;
  deepest = 0;
  inType = false;
  inBody = false;
  inClass = false;
  /** Inside `declare global` or `declare module`, which add to what others declare. */
  inAugmentation = false;
  /** Types here are emitted as decorator metadata. */
  inMetadata = false;
  /** Runs after the visit to a node that has JSDoc. */
  onJsDoc: Visitor | undefined;

  private readonly declared = new Map<Binding, Declared>();
  private readonly jsxNames: readonly (string | undefined)[];

  constructor(
    readonly tree: ts.SourceFile,
    readonly dialect: Dialect,
    private readonly visitors: readonly (Visitor | undefined)[],
  ) {
    this.part = this.body = { at: this.at(tree), role: 'body' };
    this.parts = [this.body];
    this.jsxNames = dialect.jsxFactories.map((factory) => factory.split('.')[0]);
  }

  readonly visit = (node: ts.Node | undefined): undefined => {
    if (!node) return;
    const visitor = this.visitors[node.kind];
    const known = this.parts.length;
    if (++this.depth > this.deepest) this.deepest = this.depth;
    if (visitor) visitor(node, this);
    else ts.forEachChild(node, this.visit);
    this.depth--;
    if (this.onJsDoc) this.afterVisit(node, known, this.onJsDoc);
  };

  /** A node's JSDoc belongs to the part that the node began, if it began just one. */
  private afterVisit(node: ts.Node, known: number, onJsDoc: Visitor): void {
    if (!('jsDoc' in node && node.jsDoc)) return;
    const outer = this.part;
    const [begun, other] = this.parts.slice(known).filter(({ parent }) => parent === outer.at);
    if (begun && !other && [this.nodeOf(begun), this.nodeOf(begun).parent.parent].includes(node)) this.part = begun;
    onJsDoc(node, this);
    this.part = outer;
  }

  children(node: ts.Node): void {
    ts.forEachChild(node, this.visit);
  }

  at(node: ts.Node): At {
    return (this.nodes.at(-1) === node ? this.nodes.length : this.nodes.push(node)) - 1;
  }

  nodeOf({ at }: { readonly at: At }): ts.Node {
    return this.nodes[at] as ts.Node;
  }

  inPart(role: Role, node: ts.Node, declared: Declared | undefined, walk?: () => void): void {
    const outer = this.part;
    const inert = runsNothing(node) || this.tree.isDeclarationFile || undefined;
    this.part = { at: this.at(node), role, parent: outer.at, declaration: declared?.facts.at, inert };
    this.parts.push(this.part);
    declared?.parts.push(this.part);
    walk?.();
    this.part = outer;
  }

  asType(walk: () => void): void {
    const outer = this.inType;
    this.inType = true;
    walk();
    this.inType = outer;
  }

  /** Without a scope, nothing in the file can name it. */
  declare(name: string, kind: string, node: ts.Node, scope?: DeclarationFacts['scope']): Declared {
    const declared: Declared = { facts: { at: this.at(node), name, kind, scope }, parts: [] };
    this.declarations.set(declared.facts.at, declared);
    return declared;
  }

  /** The same at every declaration of the name, and at every use, whichever the walk meets first. */
  declarationOf(binding: Binding): Declared {
    let declared = this.declared.get(binding);
    if (declared) return declared;
    const { name, scope, declarations } = binding;
    declared = this.declare(name, 'variable', firstNodeOf(binding), scope === this.tree ? 'file' : 'inner');
    this.declared.set(binding, declared);
    if (declarations.some(isIrremovable)) {
      declared.facts.fixed = { kind: 'needs-a-name' };
      // `for (var item of list)` gives other values to a `var item` above it.
      if (declarations.length > 1) declared.facts.written = true;
    }
    return declared;
  }

  /**
   * Most uses are of parameters, which no edit removes and no other file sees, so the facts leave them out.
   * In `(h) => <a />` only the facts can tell that `h` is used.
   */
  isListed({ name, scope, declarations }: Binding): boolean {
    return scope === this.tree || !declarations.every(isIrremovable) || this.jsxNames.includes(name);
  }

  use(name: string, node: ts.Node, meaning: number, paths?: Paths, binding = lookUp(name, node, meaning)): void {
    if (binding && !this.isListed(binding)) return;
    const { part, inType } = this;
    const runtime = !inType || this.inMetadata ? UseFlag.Runtime : 0;
    const flags = meaning | runtime | (inType && !this.inBody ? UseFlag.Signature : 0);
    this.uses.push({ name, node, part, flags, paths, declared: binding && this.declarationOf(binding) });
  }

  request(specifier: string, node: ts.Node, runtime: boolean, paths?: Paths): void {
    this.requests.push({ at: this.at(node), part: this.part.at, specifier, runtime, paths });
  }

  addImport(specifier: string, form: ImportFacts['form'], node: ts.Node, typeOnly: boolean): ImportFacts {
    const added = { at: this.at(node), specifier, form, typeOnly };
    this.imports.push(added);
    return added;
  }

  exported(name: string): Declared | undefined {
    return this.declarations.get(this.exports.get(name)?.declaration);
  }

  addExport(name: string, form: ExportFacts['form'], node: ts.Node, declared?: Declared, typeOnly = false): void {
    const declaration = declared?.facts.at;
    if (declared) declared.facts.exported = true;
    if (!this.exports.has(name))
      return void this.exports.set(name, { at: this.at(node), name, form, typeOnly, declaration });
    if (this.exported(name) === declared && form === 'inline') return;
    // Two exports of one name, such as a listed type beside a re-exported value, both stay. Only the first is listed.
    for (const twin of [this.exported(name), declared].filter((each) => each !== undefined)) {
      twin.facts.fixed = { kind: 'exported-twice' };
      this.uses.push({ name, node, part: this.body, flags: ANY_USE, paths: WHOLE, declared: twin });
    }
  }
}

const ANY_USE = Meaning.Any | UseFlag.Runtime;

/** One visitor for several kinds of node. */
export function each(kinds: readonly ts.SyntaxKind[], visitor: Visitor<never>): Visitors {
  return Object.fromEntries(kinds.map((kind) => [kind, visitor]));
}
