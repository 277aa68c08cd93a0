import type { ts } from '../compiler.cjs';

/** The code that a rewrite relies on. Other edits to it wait for the next pass, unless they were made in one `batch`. */
export interface Region {
  readonly start: number;
  readonly end: number;
  readonly batch: object;
}

/**
 * What a rule wants done to a file. An edit inside code that another takes out is not needed. Any other
 * two that overlap conflict, and the file is then left as it is.
 */
export type Edit =
  /**
   * Takes a statement, a member, or an item of any comma list out, with its own comments, its separator and its
   * line. A declaration, import or export that loses every item goes too.
   */
  | { readonly kind: 'remove'; readonly path: string; readonly node: ts.Node; readonly region?: Region }
  /** Line breaks in `text` are the rule's to match with the file's. */
  | {
      readonly kind: 'replace';
      readonly path: string;
      readonly start: number;
      readonly end: number;
      readonly text: string;
      readonly region?: Region;
    }
  | { readonly kind: 'delete-file'; readonly path: string };

export const removal = (node: ts.Node): Edit & { kind: 'remove' } => ({
  kind: 'remove',
  path: node.getSourceFile().fileName,
  node,
});

/** The offsets of the code that it takes out. */
export const spanOf = (edit: Exclude<Edit, { kind: 'delete-file' }>): readonly [number, number] =>
  edit.kind === 'remove' ? [edit.node.getStart(undefined, true), edit.node.end] : [edit.start, edit.end];

/** Whether it changes a part of the code that `outer` changes, and not all of it. */
export function liesInside(edit: Edit, outer: Edit): boolean {
  if (edit.kind === 'delete-file' || outer.kind === 'delete-file') return false;
  const [[start, end], [first, last]] = [spanOf(edit), spanOf(outer)];
  return first <= start && end <= last && end - start < last - first;
}
