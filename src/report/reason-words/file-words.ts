import type { FileReason } from '../../reasons/file-reasons.js';
import type { Table } from './table.js';

export const FILE_WORDS: Table<FileReason> = {
  'own-config': "prune's config",
};
