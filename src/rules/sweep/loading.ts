// import { unused } from './setup';   →   import './setup';
//
// For imports that lose their names, and whose module must still load.
import { ts } from '../../compiler.cjs';
import type { Edit } from '../../edit/edit.js';
import { lineEndOf } from '../../edit/splice.js';
import type { Import } from '../../facts/summary.js';
import type { SweptDraft, SweptFile } from './dead.js';

function specifierOf({ node }: Import): ts.Expression | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  return ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference)
    ? node.moduleReference.expression
    : undefined;
}

export function keepLoading(
  { reach, module }: SweptFile,
  found: SweptDraft[],
): { drafts: SweptDraft[]; asides: Edit[] } {
  const { text, source, summary } = module;
  const { path } = source;
  const asides: Edit[] = [];
  let drafts = found;
  for (const from of summary.imports) {
    const specifier = reach.loads.restored.has(from) ? specifierOf(from) : undefined;
    if (!specifier) continue;
    const { node } = from;
    const start = node.getStart();
    const isInside = (edit: Edit): boolean =>
      edit.kind === 'remove' && edit.node.pos >= node.pos && edit.node.end <= node.end;
    const ending = ts.isImportEqualsDeclaration(node)
      ? text.slice(node.moduleReference.end, node.end)
      : text.slice(specifier.end, node.end);
    const bare = `import ${specifier.getText()}${ending}`;
    if (from.form === 'star') drafts = drafts.filter(({ edits }) => !edits.some(isInside));
    else if (from.bindings.some((binding) => reach.marking.declarations.has(binding))) {
      // Only types use it now, so the compiler drops the statement.
      asides.push({ kind: 'replace', path, start, end: start, text: bare + lineEndOf(text, start) });
    } else {
      const replacement: Edit = { kind: 'replace', path, start, end: node.end, text: bare };
      drafts = drafts.map((draft) => {
        if (!draft.edits.some(isInside)) return draft;
        const edits = draft.edits.map((edit) => (isInside(edit) ? replacement : edit));
        return { ...draft, edits, message: 'its module stays loaded, for its effects or their order' };
      });
    }
  }
  return { drafts, asides };
}
