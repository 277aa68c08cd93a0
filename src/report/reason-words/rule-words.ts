import type { RuleReason } from '../../reasons/rule-reasons.js';
import type { Table } from './table.js';

export const RULE_WORDS: Table<RuleReason> = {
  'needed-by-live-tests': 'only tests use it, and those that cover live code need it',
};
