import type { ts } from '../compiler.cjs';

/**
 * What a rule wants done to a file. The editor combines a file's edits, and drops any that lies
 * inside a node that another removes.
 */
export type Edit =
  /**
   * Takes a statement, a member, or an item of any comma list out, with its own comments, its separator and its
   * line. A declaration, import or export that loses every item goes too.
   */
  | { readonly kind: 'remove'; readonly path: string; readonly node: ts.Node }
  /** Line breaks in `text` are the rule's to match with the file's. */
  | {
      readonly kind: 'replace';
      readonly path: string;
      readonly start: number;
      readonly end: number;
      readonly text: string;
    }
  | { readonly kind: 'delete-file'; readonly path: string };

export const removal = (node: ts.Node): Edit => ({ kind: 'remove', path: node.getSourceFile().fileName, node });
