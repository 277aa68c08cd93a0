import type { PlanReason } from '../../reasons/plan-reasons.js';
import type { Table } from './word-table.js';

export const PLAN_WORDS: Table<PlanReason> = {
  'put-back': 'it was put back',
  ignored: 'an ignore pattern matches it',
  'not-to-be-edited': 'outside the given paths',
  'edits-conflict': ['two edits to it conflict', 'Run the rules one at a time, with --only.'],
  'edits-do-not-parse': "prune's edits to it would not parse",
  'edits-change-component': [
    'without its unused code, the rest of it would be compiled differently',
    'Remove that code by hand.',
  ],
  'file-stays': 'its file stays',
  'no-uses': 'nothing uses it',
  'only-dead-uses': 'only dead code uses it',
  'modules-used-whole': 'their module objects are used whole, so all their exports stay',
  'needed-by-live-tests': 'only tests use it, and those that cover live code need it',
  marked: ({ marker }) => `marked with ${marker}`,
  'nearly-marked': ({ marker }) => [
    `it has the comment ${marker}, which is no marker of prune's`,
    'Write // prune-ignore-file for the file, or // prune-ignore above a declaration.',
  ],
  'allowed-unused': [
    'a comment tells the linter that it is unused on purpose',
    'Delete that comment if it is not needed.',
  ],
  recent: ({ age }) => [
    `it was written or changed in the last ${age}, so it stays with all that it uses`,
    'Pass --older-than 0d to include it.',
  ],
  'used-by-recent': ({ age }) => [
    `it stays for code that was written or changed in the last ${age}`,
    'Pass --older-than 0d to include it.',
  ],
  'rule-off': ({ rule }) => `the rule ${rule} is off`,
  found: ({ rule, message }) => message ?? `no live code uses it (${rule})`,
  'may-be-imported': ({ specifier, file }) => [
    `the import of '${specifier}' in ${file} does not resolve, and may mean it`,
    'Add the alias to "paths" in the tsconfig.',
  ],
};
