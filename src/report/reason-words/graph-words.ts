import type { GraphReason } from '../../reasons/graph-reasons.js';
import type { Table } from './table.js';

export const GRAPH_WORDS: Table<GraphReason> = {
  calls: ({ callee }) => [
    `it calls ${callee}(), which may have effects`,
    `If it has none, add "${callee}" to "pure" in prune's config.`,
  ],
  'decorators-run': 'its decorators run when it is defined, and may register it',
  'evaluation-has-effects': 'evaluating it may have effects',
};
