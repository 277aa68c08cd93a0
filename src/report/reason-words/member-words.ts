import type { MemberReason } from '../../reasons/member-reasons.js';
import type { Table } from './table.js';

export const MEMBER_WORDS: Table<MemberReason> = {
  'member-used': 'it is used',
};
