// Tells the edits that change a statement which stays from those that take out whole declarations.
import { ts } from '../compiler.cjs';
import type { Edit } from '../edit/edit.js';
import type { Draft } from '../rules/rule.js';
import { byPlace } from './order.js';
import type { Place } from './plan.js';
import type { Texts } from './texts.js';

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

/** Where the statement is that it changes, in the current text. */
function offsetOf(edit: Edit, rule: string, texts: Texts): number | undefined {
  if (edit.kind === 'delete-file' || !texts.project.sources.has(edit.path)) return undefined;
  // `module.exports = { a, b }` is a list of exports, and `const { a } = require(…)` one of imports.
  if (edit.kind === 'remove')
    return rule === 'exports' || rule === 'unexport' || isWholeDeclaration(edit.node)
      ? undefined
      : edit.node.getStart();
  const [start, end] = texts.rangeOf({ path: edit.path, range: [edit.start, edit.end] });
  return KEYWORDS.test(edit.text) && KEYWORDS.test(texts.original(edit.path).slice(start, end))
    ? undefined
    : edit.start;
}

/** One place for each line. It is asked before the edits are applied. */
export function rewritesOf({ edits, rule, kind }: Draft & { rule: string }, texts: Texts): Place[] {
  const places = new Map<string, Place>();
  for (const edit of edits) {
    const offset = kind === 'import' && edit.kind === 'remove' ? undefined : offsetOf(edit, rule, texts);
    if (offset === undefined) continue;
    const place = texts.place(edit.path, texts.originalOffset(edit.path, offset));
    if (!places.has(`${place.line}:${place.file}`)) places.set(`${place.line}:${place.file}`, place);
  }
  return [...places.values()].sort(byPlace);
}
