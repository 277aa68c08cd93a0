// Turns the facts of a file into objects that point at each other.
import { ts } from '../compiler.cjs';
import { lazy, memo } from '../base/memo.js';
import { firstNodeOf, overwrites } from '../facts/bindings.js';
import { FILE, UseFlag, type At, type Facts, type Traits } from '../facts/facts.js';
import type { MemberFacts } from '../facts/member-facts.js';
import { codeOf, treeOf, type Script } from '../facts/read.js';
import { Located, Part, Use } from '../facts/summary.js';
import type { Declaration, Export, Import, Span, Summary } from '../facts/summary.js';
import { WHOLE } from '../syntax/keys-read.js';
import { type Binding, Meaning, referencesTo } from '../syntax/scopes.js';

/** Every field is set at once, so that all declarations have one shape in the engine. */
class Linked extends Located implements Declaration {
  readonly parts: Part[] = [];
  readonly uses: Use[] = [];
  members: Declaration['members'];
  owner: Declaration['owner'];
  binding: Declaration['binding'];

  constructor(
    summary: Summary,
    span: Span,
    traits: Traits,
    readonly name = traits.name,
    readonly kind = traits.kind,
    readonly exported = traits.exported,
    readonly written = traits.written,
    readonly fixed = traits.fixed,
    readonly typeOnly = traits.typeOnly,
    readonly inlined = traits.inlined,
    readonly takesRest = traits.takesRest,
    readonly readsThis = traits.readsThis,
  ) {
    super(summary, span);
  }
}

function partAround(node: ts.Node, outer: Part): Part {
  const inner = outer.children.find(({ pos, end }) => pos <= node.pos && node.end <= end);
  return inner ? partAround(node, inner) : outer;
}

/** For a name that the facts leave out, such as a parameter. */
function declareUnlisted(binding: Binding, summary: Summary): Declaration {
  const references = referencesTo(binding);
  const written = references.some((reference) => overwrites(reference, false));
  const traits: Traits = { name: binding.name, kind: 'parameter', written, fixed: { kind: 'needs-a-name' } };
  const declaration = new Linked(summary, firstNodeOf(binding), traits);
  const around = partAround(binding.scope, summary.body);
  for (const node of references) {
    const flags = Meaning.Value | (ts.findAncestor(node, ts.isTypeQueryNode) ? 0 : UseFlag.Runtime);
    declaration.uses.push(new Use(partAround(node, around), node, declaration, flags, WHOLE));
  }
  return declaration;
}

type MembersOf = (summary: Summary) => MemberFacts;

/** `nodes` are those of the walk that found the facts, if its tree is kept. */
export function link(script: Script, facts: Facts, membersOf: MembersOf, nodes: readonly ts.Node[] = []): Summary {
  const code = facts.file.failure ? '' : codeOf(script);
  const named: Declaration[] = [];
  const own = {
    ...{ path: script.path, code, declarations: [] as Declaration[] },
    ...{ topLevel: new Map<string, Declaration>(), exports: new Map<string, Export>() },
    specifiers: [...facts.imports, ...facts.requests].map(({ specifier }) => specifier),
  };
  // Completed below, since its parts and imports point back at it.
  const summary = Object.assign(withTree(script, code, named, membersOf, nodes[FILE]), facts.file, own);
  const { spans } = facts;
  const spanAt = (at: At) =>
    (nodes[at] ?? { kind: spans[at * 3], pos: spans[at * 3 + 1], end: spans[at * 3 + 2] }) as Span;
  const locate = <Fields extends object>(at: At, fields: Fields) =>
    Object.assign(new Located(summary, spanAt(at)), fields);

  const declarations = new Map<At | undefined, Declaration>();
  for (const each of facts.declarations) declarations.set(each.at, new Linked(summary, spanAt(each.at), each));
  const parts = new Map<At | undefined, Part>();
  const partAt = (at: At) => parts.get(at) as Part;
  for (const { at, role, inert = false, parent: outer, declaration: declared } of facts.parts) {
    const parent = parts.get(outer);
    const declaration = declarations.get(declared);
    const part = new Part(summary, spanAt(at), role, inert, parent, declaration);
    parts.set(at, part);
    parent?.children.push(part);
    if (declaration?.parts.push(part) === 1) own.declarations.push(declaration);
    if (declaration && part.syntax === ts.SyntaxKind.ModuleDeclaration) declaration.members ??= new Map();
  }
  const imports = new Map<At | undefined, Import>();
  for (const { at, specifier, form, typeOnly, part } of facts.imports)
    imports.set(at, locate(at, { specifier, form, typeOnly, part: parts.get(part), bindings: [] }));
  for (const { at, name, scope, owner, binding } of facts.declarations) {
    const declaration = declarations.get(at) as Declaration;
    if (scope) named.push(declaration);
    if (scope === 'file') own.topLevel.set(name, declaration);
    declaration.owner = declarations.get(owner);
    declaration.owner?.members?.set(name, declaration);
    const from = imports.get(binding?.from);
    declaration.binding = binding && from && { from, name: binding.name };
    from?.bindings.push(declaration);
  }
  for (const [at, part, target, flags, paths] of facts.uses) {
    const named = typeof target === 'string' ? target : (declarations.get(target) as Declaration);
    const use = new Use(partAt(part), spanAt(at), named, flags, facts.paths[paths] ?? WHOLE);
    use.part.uses.push(use);
    use.declaration?.uses.push(use);
  }
  for (const { at, part, ...request } of facts.requests) partAt(part).requests.push(locate(at, request));
  for (const { at, part, load } of facts.sites) partAt(part).sites.push(locate(at, { load }));
  for (const { at, name, form, typeOnly, declaration } of facts.exports)
    own.exports.set(name, locate(at, { name, form, typeOnly, declaration: declarations.get(declaration) }));

  return Object.assign(summary, {
    body: partAt(FILE),
    imports: [...imports.values()],
    implicit: facts.implicit.map(({ at, key, ...fields }) =>
      locate(at, { ...fields, key: key === undefined ? key : locate(key, {}) }),
    ),
    loose: facts.loose.map(({ at, ...fields }) => locate(at, fields)),
    markers: facts.markers.map(({ text, offset, on }) => ({
      text,
      offset,
      on: on === undefined ? on : locate(on, {}),
    })),
  });
}

/** The side of a summary that needs its tree. It is apart from `link`, whose variables it would keep in memory. */
function withTree(
  script: Script,
  code: string,
  named: readonly Declaration[],
  membersOf: MembersOf,
  tree: ts.Node | undefined,
): Summary {
  let members: MemberFacts | undefined;
  const byPosition = lazy(() => new Map(named.map((declaration) => [declaration.pos, declaration])));
  const summary = {
    get tree() {
      return (tree ??= treeOf(script, code));
    },
    get members() {
      return (members ??= membersOf(summary));
    },
    declarationOf: memo(
      (binding: Binding) => byPosition().get(firstNodeOf(binding).pos) ?? declareUnlisted(binding, summary),
    ),
  } as Summary;
  return summary;
}
