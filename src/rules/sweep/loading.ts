// import { unused } from './setup';   →   import './setup';
//
// For imports that lose their names, and whose module must still load.
import { ts } from '../../compiler.cjs';
import type { Edit } from '../../edit/edit.js';
import { lineEndOf } from '../../edit/splice.js';
import type { SweptDraft, SweptFile } from './dead.js';

/** `asides` takes the edits that no finding owns. */
export function keepLoading({ reach, module }: SweptFile, found: SweptDraft[], asides: Edit[]): SweptDraft[] {
  const { text, summary } = module;
  const { path } = summary;
  let drafts = found;
  for (const from of summary.imports) {
    if (!reach.loads.restored.has(from) || from.form === 'require' || reach.loads.staysAsItIs(from)) continue;
    const node = from.node as ts.ImportDeclaration | ts.ImportEqualsDeclaration;
    const source = ts.isImportEqualsDeclaration(node) ? node.moduleReference : node.moduleSpecifier;
    const specifier = ts.isExternalModuleReference(source) ? source.expression : source;
    const start = node.getStart();
    const isInside = (edit: Edit): boolean =>
      edit.kind === 'remove' && edit.node.pos >= node.pos && edit.node.end <= node.end;
    const bare = `import ${specifier.getText()}${text.slice(source.end, node.end)}`;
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
  return drafts;
}
