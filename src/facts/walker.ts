import { ts } from '../compiler.cjs';
import type { Declaration, Dialect, Export, Import, Part, Paths, Scope, Summary, Use } from './summary.js';

export type Visitor<T extends ts.Node = ts.Node> = (node: T, walker: Walker) => void;
export type Visitors = Partial<Record<ts.SyntaxKind, Visitor<never>>>;

export function createPart(summary: Summary, role: Part['role'], node: ts.Node, parent: Part | undefined): Part {
  const part = { summary, role, node, parent, declaration: undefined, children: [], uses: [], requests: [], sites: [] };
  parent?.children.push(part);
  return part;
}

/** Where the walk stands, and the ways to add to the summary. */
export class Walker {
  part: Part;
  scope: Scope;
  /** The namespace whose body is being walked. */
  namespace: Declaration | undefined;
  inType = false;
  inBody = false;
  inClass = false;
  /** Inside `declare global` or `declare module`, which add to what others declare. */
  inAugmentation = false;
  /** Types here are emitted as decorator metadata. */
  inMetadata = false;
  readonly uses: Use[] = [];
  /** Exports that name a local, which may be declared further down. */
  readonly listed: [Export, string][] = [];
  /** Exports that share a name, such as a listed type beside a re-exported value. */
  readonly twins: Export[] = [];
  /** Runs after the visit to a node that has JSDoc. */
  onJsDoc: Visitor | undefined;

  constructor(
    readonly summary: Summary,
    readonly dialect: Dialect,
    private readonly visitors: readonly (Visitor | undefined)[],
  ) {
    this.part = summary.body;
    this.scope = summary.scope;
  }

  readonly visit = (node: ts.Node | undefined): undefined => {
    if (!node) return;
    const visitor = this.visitors[node.kind];
    const known = this.part.children.length;
    if (visitor) visitor(node, this);
    else ts.forEachChild(node, this.visit);
    if (this.onJsDoc) this.afterVisit(node, known, this.onJsDoc);
  };

  /** A node's JSDoc belongs to the part that the node began, if it began just one. */
  private afterVisit(node: ts.Node, known: number, onJsDoc: Visitor): void {
    if (!('jsDoc' in node && node.jsDoc)) return;
    const outer = this.part;
    const begun = outer.children.length === known + 1 ? outer.children[known] : undefined;
    if (begun && (begun.node === node || begun.node.parent.parent === node)) this.part = begun;
    onJsDoc(node, this);
    this.part = outer;
  }

  children(node: ts.Node): void {
    ts.forEachChild(node, this.visit);
  }

  inScope(node: ts.Node, hoists: boolean, walk: () => void): void {
    const outer = this.scope;
    const scope: Scope = { parent: outer, hoists, names: undefined };
    this.scope = scope;
    walk();
    this.scope = outer;
    if (scope.names) this.summary.scopes.set(node, scope);
  }

  inPart(role: Part['role'], node: ts.Node, declaration: Declaration | undefined, walk?: () => void): Part {
    const outer = this.part;
    const part = createPart(this.summary, role, node, outer);
    part.declaration = declaration;
    if (declaration?.parts.push(part) === 1) this.summary.declarations.push(declaration);
    this.part = part;
    walk?.();
    this.part = outer;
    return part;
  }

  asType(walk: () => void): void {
    const outer = this.inType;
    this.inType = true;
    walk();
    this.inType = outer;
  }

  /** Adds a name to a scope, or merges it with the one that is there. Without a scope, nothing can name it. */
  declare(name: string, kind: string, meanings: number, node: ts.Node, scope: Scope | undefined): Declaration {
    const known = scope?.names?.get(name);
    if (known) {
      if (known.kind === 'interface' || known.kind === 'type' || known.kind === 'namespace') {
        if (kind !== 'interface' && kind !== 'type') known.kind = kind;
      }
      known.meanings |= meanings;
      return known;
    }
    const declaration: Declaration = { summary: this.summary, name, kind, meanings, node, parts: [], uses: [] };
    if (this.inAugmentation) declaration.fixed = 'ambient code';
    if (scope) (scope.names ??= new Map()).set(name, declaration);
    return declaration;
  }

  use(name: string, node: ts.Node, meaning: number, paths?: Paths): void {
    const { part, scope, inType } = this;
    const runtime = !inType || this.inMetadata;
    const signature = inType && !this.inBody;
    const use = { name, node, part, scope, meaning, runtime, signature, paths, declaration: undefined };
    part.uses.push(use);
    this.uses.push(use);
  }

  addImport(specifier: string, form: Import['form'], node: ts.Node, typeOnly: boolean): Import {
    const added = { summary: this.summary, specifier, form, node, typeOnly, bindings: [] };
    this.summary.imports.push(added);
    return added;
  }

  bind(declaration: Declaration, from: Import, name: string): void {
    declaration.binding = { from, name };
    from.bindings.push(declaration);
  }

  addExport(name: string, form: Export['form'], node: ts.Node, target: Declaration | string, typeOnly = false): void {
    const declaration = typeof target === 'string' ? undefined : target;
    const known = this.summary.exports.get(name);
    if (declaration) declaration.exported = true;
    if (known && declaration && known.declaration === declaration) return;
    const added = { summary: this.summary, name, form, node, typeOnly, declaration };
    if (typeof target === 'string') this.listed.push([added, target]);
    if (!known) this.summary.exports.set(name, added);
    else this.twins.push(known, added);
  }
}

/** One visitor for several kinds of node. */
export function each(kinds: readonly ts.SyntaxKind[], visitor: Visitor<never>): Visitors {
  return Object.fromEntries(kinds.map((kind) => [kind, visitor]));
}
