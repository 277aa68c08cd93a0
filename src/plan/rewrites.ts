// Tells the edits that change a statement which stays from those that take out whole declarations.
import { ts } from '../compiler.cjs';
import { type Edit, spanOf } from '../edit/edit.js';
import type { Draft } from '../rules/rule.js';
import { byPlace } from './order.js';
import type { Rewrite } from './plan.js';
import type { Texts } from './texts.js';

type Found = Draft & { readonly rule: string };

/** Adding or dropping one of these changes nothing that runs. */
const KEYWORDS = /^\s*(export|default|readonly|let|const)?\s*$/;

function isWholeDeclaration(node: ts.Node): boolean {
  return (
    // At the top level, `Button.displayName = …` goes with `Button`.
    ts.isSourceFile(node.parent) ||
    ts.isModuleBlock(node.parent) ||
    ts.isDeclarationStatement(node) ||
    ts.isVariableStatement(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isClassElement(node) ||
    ts.isTypeElement(node) ||
    ts.isEnumMember(node) ||
    ts.findAncestor(node, (outer) => ts.isImportDeclaration(outer) || ts.isExportDeclaration(outer)) !== undefined
  );
}

function changesStatement(edit: Exclude<Edit, { kind: 'delete-file' }>, { rule, kind }: Found, texts: Texts): boolean {
  // `module.exports = { a, b }` is a list of exports, and `const { a } = require(…)` one of imports.
  if (edit.kind === 'remove')
    return rule !== 'exports' && rule !== 'unexport' && kind !== 'import' && !isWholeDeclaration(edit.node);
  const [start, end] = texts.rangeOf({ path: edit.path, range: spanOf(edit) });
  return !KEYWORDS.test(edit.text) || !KEYWORDS.test(texts.original(edit.path).slice(start, end));
}

/** One for each line that an edit starts on. It is asked before the edits are applied. */
export function rewritesOf(found: Found, texts: Texts): Rewrite[] {
  const rewrites = new Map<string, Rewrite>();
  for (const edit of found.edits) {
    const { path } = edit;
    if (edit.kind === 'delete-file' || !texts.project.sources.has(path) || !changesStatement(edit, found, texts))
      continue;
    const [start, end] = texts.rangeOf({ path, range: spanOf(edit) });
    const place = texts.place(path, start);
    const key = `${place.line}:${path}`;
    if (!rewrites.has(key)) rewrites.set(key, { ...place, lastLine: texts.place(path, Math.max(start, end - 1)).line });
  }
  return [...rewrites.values()].sort(byPlace);
}
