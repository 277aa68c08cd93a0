// A step of `whereValuesGo`: the escapes that are written out, so that no tree or type checker is needed for them.
// They are `new Cart() as any`, a decorator, the public API, and the types that any of those name.
import { ts } from '../compiler.cjs';
import { append } from '../base/lists.js';
import type { Part, Summary } from '../facts/summary.js';
import type { TypePath } from '../facts/type-paths.js';
import { findNode } from '../syntax/walk.js';
import { perPass } from './code.js';
import type { Escape } from './flows.js';
import { declaredInFile, Owner } from './members.js';
import { loadedUntyped } from './names.js';
import { ownerOfPart, partsOf, writtenFor, writtenTypesOf } from './written-types.js';

/** The classes and object types whose public members and data are in the hands of unseen code. */
export const writtenEscapesOf = perPass((code): ReadonlyMap<Owner, Escape> => {
  const { ancestorsOf, follow } = writtenTypesOf(code);
  const heirs = new Map<Owner, Owner[]>();
  const escaped = new Map<Owner | Part, Escape>();
  const escape = (type: Owner | Part | undefined, how: Escape) =>
    void (type && !escaped.has(type) && escaped.set(type, how));
  const escapePart = (part: Part, how: Escape) => escape(ownerOfPart(part) ?? part, how);

  for (const { summary } of code.files.values()) {
    for (const [type, pos, end, syntax] of summary.members.untyped) {
      const site = {
        summary,
        get node() {
          return findNode(summary.tree, syntax, { pos, end });
        },
      };
      escape(follow(summary, type).owner, { how: 'becomes', name: 'any', site });
    }
    const isOpen = loadedUntyped(code).has(summary);
    for (const declaration of summary.declarations) {
      const isNamed = declaration.owner !== undefined || summary.topLevel.get(declaration.name) === declaration;
      if (!code.isExposed(declaration) && !(isOpen && isNamed)) continue;
      for (const site of declaration.parts) escapePart(site, { how: 'public-api', site });
    }
    for (const site of declaredInFile(summary).owners.values()) {
      const { base, isDecorated } = site.facts;
      for (const ancestor of ancestorsOf(site)) append(heirs, ancestor, site);
      if (base !== undefined && !follow(summary, base).owner) escape(site, { how: 'foreign-base', site });
      if (isDecorated) escape(site, { how: 'decorator', site });
    }
  }

  const reached = new Map<Owner, Escape>();
  function escapeShown(summary: Summary, shows: readonly TypePath[], how: Escape): void {
    for (const written of shows.map((path) => follow(summary, path))) {
      if (!written.named) escape(written.owner, how);
      for (const part of partsOf(written))
        if (ownerOfPart(part) ?? part.syntax === ts.SyntaxKind.TypeAliasDeclaration) escapePart(part, how);
    }
  }
  for (const [type, how] of escaped) {
    if (!(type instanceof Owner)) {
      escapeShown(type.summary, writtenFor(type)?.shows ?? [], how);
      continue;
    }
    for (const heir of heirs.get(type) ?? []) escape(heir, how);
    // An ancestor's members escape with its heir. Its other heirs do not.
    for (const owner of [type, ...ancestorsOf(type)].filter((each) => !reached.has(each))) {
      reached.set(owner, how);
      escapeShown(owner.summary, owner.facts.shows, how);
    }
  }
  return reached;
});
