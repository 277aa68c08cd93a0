// Turns the facts of a file into objects that point at each other.
import { lazy, memo } from '../base/memo.js';
import { ts } from '../compiler.cjs';
import { firstNodeOf, overwrites } from '../facts/bindings.js';
import { FILE, UseFlag, type At, type DeclarationFacts, type Facts, type PartFacts } from '../facts/facts.js';
import { codeOf, treeOf, type Script } from '../facts/read.js';
import type { Declaration, Export, Import, Located, Part, Request, Site, Summary, Use } from '../facts/summary.js';
import { WHOLE, type Paths } from '../syntax/keys-read.js';
import { Meaning, referencesTo, type Binding } from '../syntax/scopes.js';
import { findNode } from '../syntax/walk.js';

/** What the objects of one file share. */
interface File {
  readonly summary: Summary;
  readonly spans: readonly number[];
  /** Those that have been asked for. */
  readonly nodes: ts.Node[];
}

class Span implements Located {
  constructor(
    private readonly file: File,
    private readonly at: At,
  ) {}

  get summary(): Summary {
    return this.file.summary;
  }
  get syntax(): ts.SyntaxKind {
    return this.file.spans[this.at * 3] as ts.SyntaxKind;
  }
  get pos(): number {
    return this.file.spans[this.at * 3 + 1] as number;
  }
  get end(): number {
    return this.file.spans[this.at * 3 + 2] as number;
  }
  get node(): ts.Node {
    return (this.file.nodes[this.at] ??= findNode(this.summary.tree, this.syntax, this));
  }
}

class LinkedPart extends Span implements Part {
  readonly role;
  readonly inert;
  readonly children: Part[] = [];
  readonly uses: Use[] = [];
  readonly requests: Request[] = [];
  readonly sites: Site[] = [];

  constructor(
    file: File,
    facts: PartFacts,
    readonly parent: LinkedPart | undefined,
    readonly declaration: LinkedDeclaration | undefined,
  ) {
    super(file, facts.at);
    this.role = facts.role;
    this.inert = facts.inert === true;
  }
}

class LinkedDeclaration extends Span implements Declaration {
  declare readonly name: string;
  declare readonly kind: string;
  readonly parts: Part[] = [];
  readonly uses: Use[] = [];
  members?: Map<string, Declaration>;
  owner?: Declaration;
  binding?: Declaration['binding'];

  /** Every trait is set, so that all declarations have one shape in the engine. */
  constructor(file: File, facts: DeclarationFacts) {
    super(file, facts.at);
    const { name, kind, exported, written, fixed, typeOnly, inlined, takesRest, readsThis } = facts;
    Object.assign(this, { name, kind, exported, written, fixed, typeOnly, inlined, takesRest, readsThis });
  }
}

class LinkedUse extends Span implements Use {
  constructor(
    file: File,
    at: At,
    readonly name: string,
    readonly part: Part,
    readonly declaration: Declaration | undefined,
    private readonly flags: number,
    readonly paths: Paths,
  ) {
    super(file, at);
  }

  get meaning(): number {
    return this.flags & Meaning.Any;
  }
  get runtime(): boolean {
    return (this.flags & UseFlag.Runtime) !== 0;
  }
  get signature(): boolean {
    return (this.flags & UseFlag.Signature) !== 0;
  }
}

/** For a name that the facts leave out, such as a parameter. */
function unlisted(binding: Binding, summary: Summary): Declaration {
  const located = (node: ts.Node): Located => ({ summary, node, syntax: node.kind, pos: node.pos, end: node.end });
  const partAround = (node: ts.Node, outer: Part): Part => {
    const inner = outer.children.find(({ pos, end }) => pos <= node.pos && node.end <= end);
    return inner ? partAround(node, inner) : outer;
  };
  const useAt = (node: ts.Identifier): Use => ({
    ...located(node),
    ...{ name: binding.name, declaration, part: partAround(node, summary.body), paths: WHOLE },
    ...{ meaning: Meaning.Value, runtime: !ts.findAncestor(node, ts.isTypeQueryNode), signature: false },
  });
  const uses = lazy(() => referencesTo(binding).map(useAt));
  const node = firstNodeOf(binding);
  const declaration: Declaration = {
    ...located(node),
    name: binding.name,
    kind: ts.isFunctionLike(binding.scope) || ts.isCatchClause(binding.scope) ? 'parameter' : 'variable',
    fixed: { kind: 'needs-a-name' },
    parts: [],
    get uses() {
      return uses();
    },
    get written() {
      return referencesTo(binding).some((reference) => overwrites(reference, false));
    },
  };
  return declaration;
}

/** `nodes` are those of the walk that found the facts, if its tree is kept. */
export function link(script: Script, facts: Facts, nodes: ts.Node[] = []): Summary {
  const listed: Declaration[] = [];
  const topLevel = new Map<string, Declaration>();
  const exports = new Map<string, Export>();
  const named: Declaration[] = [];
  const byPosition = lazy(() => new Map(named.map((declaration) => [declaration.pos, declaration])));
  const code = facts.file.failure ? '' : codeOf(script);
  const summary = {
    ...facts.file,
    ...{ path: script.path, code, topLevel, declarations: listed, exports },
    specifiers: [...facts.imports, ...facts.requests].map(({ specifier }) => specifier),
    get tree() {
      return (nodes[FILE] ??= treeOf(script, code)) as ts.SourceFile;
    },
    declarationOf: memo(
      (binding: Binding): Declaration => byPosition().get(firstNodeOf(binding).pos) ?? unlisted(binding, file.summary),
    ),
  };
  // Completed below: its parts and imports point back at it.
  const file: File = { summary: summary as typeof summary & Summary, spans: facts.spans, nodes };
  const span = <Fields extends object>(at: At, fields: Fields) => Object.assign(new Span(file, at), fields);

  const declarations = new Map(facts.declarations.map((each) => [each.at, new LinkedDeclaration(file, each)]));
  const declarationAt = (at: At | undefined) => (at === undefined ? undefined : declarations.get(at));
  const parts = new Map<At | undefined, LinkedPart>();
  const partAt = (at: At) => parts.get(at) as LinkedPart;
  for (const each of facts.parts) {
    const part = new LinkedPart(file, each, parts.get(each.parent), declarationAt(each.declaration));
    parts.set(each.at, part);
    part.parent?.children.push(part);
    if (part.declaration?.parts.push(part) === 1) listed.push(part.declaration);
    if (part.declaration && part.syntax === ts.SyntaxKind.ModuleDeclaration) part.declaration.members ??= new Map();
  }
  const imports = new Map<At | undefined, Import & { bindings: Declaration[] }>();
  for (const { at, specifier, form, typeOnly, part } of facts.imports)
    imports.set(at, span(at, { specifier, form, typeOnly, part: parts.get(part), bindings: [] }));
  for (const { at, name, scope, owner, binding } of facts.declarations) {
    const declaration = declarations.get(at) as LinkedDeclaration;
    if (scope) named.push(declaration);
    if (scope === 'file') topLevel.set(name, declaration);
    declaration.owner = declarationAt(owner);
    declarationAt(owner)?.members?.set(name, declaration);
    const from = imports.get(binding?.from);
    declaration.binding = binding && from && { from, name: binding.name };
    from?.bindings.push(declaration);
  }
  for (const [at, part, target, flags, paths] of facts.uses) {
    const declaration = typeof target === 'string' ? undefined : declarations.get(target);
    const name = declaration?.name ?? String(target);
    const use = new LinkedUse(file, at, name, partAt(part), declaration, flags, facts.paths[paths] ?? WHOLE);
    partAt(part).uses.push(use);
    declaration?.uses.push(use);
  }
  for (const { at, part, specifier, runtime, paths } of facts.requests)
    partAt(part).requests.push(span(at, { specifier, runtime, paths }));
  for (const { at, part, load } of facts.sites) partAt(part).sites.push(span(at, { load }));
  for (const { at, name, form, typeOnly, declaration } of facts.exports)
    exports.set(name, span(at, { name, form, typeOnly, declaration: declarationAt(declaration) }));

  return Object.assign(summary, {
    body: partAt(FILE),
    imports: [...imports.values()],
    implicit: facts.implicit.map(({ at, name }) => span(at, { name })),
    loose: facts.loose.map(({ at, exportsValue }) => span(at, { exportsValue })),
    markers: facts.markers.map(({ text, offset, on }) => ({ text, offset, on: on === undefined ? on : span(on, {}) })),
  });
}
