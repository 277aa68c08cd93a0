import type { Reason } from '../../reasons/reason.js';
import { DEPENDENCY_WORDS } from './dependency-words.js';
import { CALL_WORDS } from './call-words.js';
import { FILE_WORDS } from './file-words.js';
import { FOLD_WORDS } from './fold-words.js';
import { GRAPH_WORDS } from './graph-words.js';
import { MEMBER_WORDS } from './member-words.js';
import { MESSAGE_WORDS } from './message-words.js';
import { PASSING_WORDS } from './passing-words.js';
import { PLAN_WORDS } from './plan-words.js';
import { RESOURCE_WORDS } from './resource-words.js';
import type { Phrase, Table } from './word-table.js';

const WORDS: Table<Reason> = {
  ...DEPENDENCY_WORDS,
  ...FILE_WORDS,
  ...FOLD_WORDS,
  ...GRAPH_WORDS,
  ...MEMBER_WORDS,
  ...CALL_WORDS,
  ...MESSAGE_WORDS,
  ...PASSING_WORDS,
  ...PLAN_WORDS,
  ...RESOURCE_WORDS,
};

export function wordsFor(reason: Reason): { reason: string; remedy?: string } {
  // The compiler cannot tell that the row of a kind takes reasons of that kind.
  const row = WORDS[reason.kind] as Phrase | ((reason: Reason, inner: typeof say) => Phrase);
  const phrase = typeof row === 'function' ? row(reason, say) : row;
  return typeof phrase === 'string' ? { reason: phrase } : { reason: phrase[0], remedy: phrase[1] };
}

export const say = (reason: Reason): string => wordsFor(reason).reason;
