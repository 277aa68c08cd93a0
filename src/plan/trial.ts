// A plan without some of its findings, made from the edits that it has already. No rule runs.
import { ts } from '../compiler.cjs';
import { groupBy } from '../base/lists.js';
import type { Edit } from '../edit/edit.js';
import type { Made } from './findings.js';
import { compareText } from './order.js';
import type { Change } from './plan.js';
import { BrokenEdit, type OriginalEdit, type Texts } from './texts.js';

/** Undefined when the node is the work of an earlier edit, as `save();` is in `const result = save();`. */
function editOf(edit: OriginalEdit, original: Texts): Edit | undefined {
  if (edit.kind !== 'remove') return edit;
  const { path, start, end, syntax } = edit;
  const holds = (node: ts.Node) => (node.pos <= start && end <= node.end ? node : undefined);
  let found: ts.Node | undefined;
  for (let node: ts.Node | undefined = original.treeOf(path); node; node = ts.forEachChild(node, holds))
    if (node.kind === syntax && (node.end === end || node.getStart(undefined, true) === start)) found = node;
  return found && { kind: 'remove', path, node: found };
}

/**
 * Only the files that `kept` would have changed are edited anew, in `original`. Undefined when their other edits
 * cannot be made alone.
 */
export function changesWithout(
  kept: ReadonlySet<string>,
  { made, asides, changes }: { made: readonly Made[]; asides: readonly OriginalEdit[]; changes: readonly Change[] },
  original: Texts,
): Change[] | undefined {
  const groups = groupBy(made, ({ finding }) => kept.has(finding.id));
  const editsOf = (isKept: boolean) => (groups.get(isKept) ?? []).flatMap(({ edits }) => edits);
  const affected = new Set(editsOf(true).map(({ path }) => path));
  const left = editsOf(false).filter(({ path }) => affected.has(path));
  const edited = new Set(left.map(({ path }) => path));
  // In JSON, which commas go depends on which entries do.
  if ([...edited].some((path) => !original.project.sources.has(path))) return undefined;
  const edits = [...left, ...asides.filter(({ path }) => edited.has(path))].map((edit) => editOf(edit, original));
  if (!edits.every((edit) => edit !== undefined)) return undefined;
  try {
    original.apply(original.prepare(edits));
  } catch (error) {
    if (error instanceof BrokenEdit) return undefined;
    throw error;
  }
  return [...changes.filter(({ path }) => !affected.has(path)), ...original.changes()].sort((a, b) =>
    compareText(a.file, b.file),
  );
}
