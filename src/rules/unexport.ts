// export const pi = 3;                        const pi = 3;
// export const area = (r) => pi * r;    →     export const area = (r) => pi * r;
//
// An export that only its own file uses.
import { ts } from '../compiler.cjs';
import { type Edit, removal } from '../edit/edit.js';
import { isTypePart } from '../facts/declared-names.js';
import type { Declaration, Export, Use } from '../facts/summary.js';
import { interfaceOf } from '../graph/compiler-reads.js';
import type { Module } from '../graph/modules.js';
import type { Reach } from '../graph/reach.js';
import { isWrite, isWriteStatement } from '../graph/write-only.js';
import { isLinted } from '../project/linted.js';
import { statementOf } from '../syntax/nodes.js';
import { Meaning } from '../syntax/scopes.js';
import { isUsedInFile, type SweptDraft, type SweptFile } from './sweep/dead.js';
import { lazyTargetOf, targetOf } from './sweep/naming.js';

const TYPES = new Set(['interface', 'type', 'class', 'enum', 'namespace']);

/** What the type that a checker makes for a component may name: the types of its props, and those in `generic`. */
function usesInOwnType(module: Module, emits: boolean): Use[] {
  if (!module.source.component) return [];
  const statements = interfaceOf(module);
  const isShown = ({ node, meaning }: Use): boolean =>
    statements.includes(statementOf(node)) || (node.end > module.text.length && meaning !== Meaning.Value);
  return module.summary.allParts.flatMap(({ uses }) => (emits ? uses : uses.filter(isShown)));
}

/** What the users of the live exports may have to name: in their own code, or in the declarations that tsc emits for it. */
function nameable({ reach, module }: SweptFile, leaving: ReadonlySet<Export>): Set<Declaration> {
  const { declaration, composite } = module.source.tsconfig?.options ?? {};
  const emits = Boolean(declaration ?? composite);
  const staying = [...module.summary.exports.values()].filter((found) => !leaving.has(found));
  const reached = new Set(
    staying.flatMap((found) =>
      found.declaration && reach.marking.declarations.has(found.declaration) ? [found.declaration] : [],
    ),
  );
  for (const { declaration } of usesInOwnType(module, emits)) if (declaration) reached.add(declaration);
  for (const outer of reached) {
    const parts = [...outer.parts];
    for (const part of parts) {
      if (!reach.marking.parts.has(part)) continue;
      for (const child of part.children) parts.push(child);
      for (const use of part.uses) if (use.declaration && (emits || use.signature)) reached.add(use.declaration);
    }
  }
  const isSymbol = ({ node }: Declaration): boolean =>
    ts.isVariableDeclaration(node) && /\bSymbol\b|\bsymbol\b/.test(node.getText().slice(0, 300));
  return new Set(
    [...reached].filter((each) => TYPES.has(each.kind) || each.parts.some(isTypePart) || (emits && isSymbol(each))),
  );
}

/** A linter rejects a local that is only used as a type, or only assigned. One whose writes are all pure goes with them. */
function isNeverRead({ uses, parts }: Declaration, { effects }: Reach): boolean {
  const outer = uses.filter(({ part }) => !parts.includes(part));
  const isQuery = ({ node }: Use): boolean => ts.findAncestor(node, ts.isTypeQueryNode) !== undefined;
  const goes = (use: Use): boolean => isWriteStatement(use) && effects.ofPart(use.part).pure;
  return outer.every((use) => isQuery(use) || isWrite(use)) && !outer.every(goes);
}

function dropKeywords(declaration: Declaration): Edit[] {
  const { tree } = declaration.summary;
  return declaration.parts.flatMap(({ node }) => {
    const keywords = (statementOf(node) as ts.HasModifiers).modifiers?.filter(
      ({ kind }) => kind === ts.SyntaxKind.ExportKeyword || kind === ts.SyntaxKind.DefaultKeyword,
    );
    return (keywords ?? []).map((keyword): Edit => {
      const spaces = /^\s*/.exec(tree.text.slice(keyword.end, keyword.end + 100))?.[0].length ?? 0;
      const [start, end] = [keyword.getStart(tree), keyword.end + spaces];
      return { kind: 'replace', path: tree.fileName, start, end, text: '' };
    });
  });
}

export function* needlessExports(file: SweptFile): Iterable<SweptDraft> {
  const { reach, module, exportsOf, keeps } = file;
  const { marking, modules } = reach;
  const { summary } = module;
  if (summary.isDeclarationFile || summary.commonJs) return;
  const isSecondName = ({ declaration }: Export): boolean =>
    (declaration && exportsOf.get(declaration)?.some((other) => marking.exports.has(other))) ?? false;
  const ruleFor = (found: Export): string =>
    found.form === 'listed' && (isSecondName(found) || found.declaration?.binding) ? 'exports' : 'unexport';
  const named = (found: Export): Declaration | Export => (found.form === 'inline' && found.declaration) || found;
  const isKept = (found: Export): boolean => keeps(ruleFor(found), lazyTargetOf(named(found), modules.project));

  const leaving = new Set(
    [...summary.exports.values()].filter((found) => {
      const { declaration } = found;
      if (!declaration || declaration.fixed || found.name === '=') return false;
      if (marking.exports.has(found) || !marking.declarations.has(declaration)) return false;
      return (isSecondName(found) || isUsedInFile(declaration, reach)) && !isKept(found);
    }),
  );
  if (leaving.size === 0) return;
  const needed = nameable(file, leaving);
  const linted = isLinted(modules.project);
  const isNeeded = (declaration: Declaration): boolean =>
    needed.has(declaration) || (linted && isNeverRead(declaration, reach));
  for (const found of leaving)
    if (found.declaration && isNeeded(found.declaration) && !isSecondName(found)) leaving.delete(found);
  if (leaving.size === 0) return;
  // `export const a = 1, b = 2` has one keyword for both.
  const stays = ({ declaration }: Export): boolean =>
    declaration?.parts.some((part) => marking.parts.has(part)) ?? false;
  const shared = new Set(
    [...summary.exports.values()]
      .filter((found) => found.form === 'inline' && !leaving.has(found) && stays(found))
      .map(({ node }) => statementOf(node)),
  );

  for (const subject of leaving) {
    const { declaration, form, node } = subject;
    if (!declaration || (form === 'inline' && declaration.parts.some((part) => shared.has(statementOf(part.node)))))
      continue;
    const edits = form === 'listed' ? [removal(node)] : dropKeywords(declaration);
    const rule = ruleFor(subject);
    const local = rule === 'unexport' && { kind: declaration.kind, stays: true };
    if (edits.length > 0) yield { ...targetOf(named(subject), modules.project), ...local, rule, subject, edits };
  }
}
