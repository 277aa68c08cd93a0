import type { FoldReason } from '../../reasons/fold-reasons.js';
import type { Table } from './word-table.js';

export const FOLD_WORDS: Table<FoldReason> = {
  'cannot-be-folded': [
    'its outcome is known, but an effect, a `break` or a shared name leaves no plain way to write it',
    'simplify it by hand',
  ],
  'cut-by-build': ['comments near it tell a build which lines to keep', 'delete it by hand if no build runs it'],
  'debug-switch': [
    'it is named like a switch for debugging, which someone may flip by hand',
    'if nobody does, retire it with --assume',
  ],
  'holds-a-place': [
    'it is never shown, but its parent may count it, or a sibling keep its state by it',
    'if neither does, remove it by hand',
  ],
  'meant-not-to-run': 'it never runs, but the compiler or another tool reads it',
};
