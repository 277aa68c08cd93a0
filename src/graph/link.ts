// Turns the facts of a file into objects that point at each other.
import { ts } from '../compiler.cjs';
import { type At, type Facts, FILE, USE_SIZE } from '../facts/facts.js';
import type { Script } from '../facts/read.js';
import { type Declaration, Located, NONE, Part, type Span, type Summary, Use } from '../facts/summary.js';
import { WHOLE } from '../syntax/keys-read.js';
import { LinkedDeclaration, LinkedExport, LinkedFile, LinkedImport, type MembersOf } from './linked.js';

function plus<Item>(list: readonly Item[], item: Item): readonly Item[] {
  if (list.length === 0) return [item];
  (list as Item[]).push(item);
  return list;
}

/** A push leaves room for 16 more items, which in lists this short is most of their memory. */
const snug = <Item>(list: readonly Item[]): readonly Item[] => (list.length > 1 ? list.slice() : list);

/** `nodes` are those of the walk that found the facts, if its tree is kept. */
export function link(script: Script, facts: Facts, membersOf: MembersOf, nodes: readonly ts.Node[] = NONE): Summary {
  const file = new LinkedFile(script, facts.file, membersOf, nodes[FILE] as ts.SourceFile | undefined);
  const summary = Object.assign(file, facts.file) as LinkedFile & Summary;
  const { spans } = facts;
  const spanAt = (at: At) =>
    ({ kind: spans[at * 3], pos: spans[at * 3 + 1], end: spans[at * 3 + 2], node: nodes[at] }) as Span;
  const locate = <Fields extends object>(at: At, fields: Fields) =>
    Object.assign(new Located(summary, spanAt(at)), fields);
  const byPlace = <Item>() => new Array<Item | undefined>(spans.length / 3);
  const [declarationAt, partAt, importAt] = [byPlace<Declaration>(), byPlace<Part>(), byPlace<LinkedImport>()];

  const all = facts.declarations.map(
    (each, index) => (declarationAt[each.at] = new LinkedDeclaration(summary, spanAt(each.at), index, each)),
  );
  const declarations: Declaration[] = [];
  const parts = facts.parts.map(({ at, role, inert = false, parent: outer, declaration: declared }, index) => {
    const parent = outer === undefined ? outer : partAt[outer];
    const declaration = declared === undefined ? declared : declarationAt[declared];
    const part = (partAt[at] = new Part(summary, spanAt(at), index, role, inert, parent, declaration));
    if (parent) parent.children = plus(parent.children, part);
    if (!declaration) return part;
    if (declaration.parts.length === 0) declarations.push(declaration);
    declaration.parts = plus(declaration.parts, part);
    if (part.syntax === ts.SyntaxKind.ModuleDeclaration) declaration.members ??= new Map();
    return part;
  });
  const imports = facts.imports.map((each, index) => {
    const part = each.part === undefined ? undefined : partAt[each.part];
    return (importAt[each.at] = new LinkedImport(summary, spanAt(each.at), index, each, part));
  });
  for (const { at, name, scope, owner, binding } of facts.declarations) {
    const declaration = declarationAt[at] as Declaration;
    if (scope === 'file') file.topLevel.set(name, declaration);
    if (owner !== undefined) (declaration.owner = declarationAt[owner])?.members?.set(name, declaration);
    const from = binding && importAt[binding.from];
    if (!from) continue;
    declaration.binding = { from, name: binding.name };
    from.bindings = plus(from.bindings, declaration);
  }
  const number = (place: number) => facts.uses[place] as number;
  for (let start = 0; start < facts.uses.length; start += USE_SIZE) {
    const part = partAt[number(start + 1)] as Part;
    const target = number(start + 2);
    const named = (target < 0 ? facts.globals[~target] : declarationAt[target]) as Declaration | string;
    const use = new Use(part, spanAt(number(start)), named, number(start + 3), facts.paths[number(start + 4)] ?? WHOLE);
    part.uses = plus(part.uses, use);
    if (use.declaration) use.declaration.uses = plus(use.declaration.uses, use);
  }
  for (const { at, part: outer, ...request } of facts.requests) {
    const part = partAt[outer] as Part;
    part.requests = plus(part.requests, locate(at, request));
  }
  for (const { at, part: outer, load } of facts.sites) {
    const part = partAt[outer] as Part;
    part.sites = plus(part.sites, locate(at, { load }));
  }
  for (const { at, name, form, typeOnly, declaration } of facts.exports) {
    const declared = declaration === undefined ? declaration : declarationAt[declaration];
    file.exports.set(name, new LinkedExport(summary, spanAt(at), name, form, typeOnly, declared));
  }
  for (const part of parts) [part.uses, part.children] = [snug(part.uses), snug(part.children)];
  for (const declaration of all) declaration.uses = snug(declaration.uses);
  file.named = all.filter((_, index) => facts.declarations[index]?.scope);
  file.numbers = Math.max(all.length, parts.length, imports.length);

  return Object.assign(summary, {
    body: partAt[FILE] as Part,
    allParts: parts,
    declarations,
    imports,
    requests: facts.requests.length > 0 ? parts.flatMap(({ requests }) => requests) : NONE,
    specifiers: [...facts.imports, ...facts.requests].map(({ specifier }) => specifier),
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
