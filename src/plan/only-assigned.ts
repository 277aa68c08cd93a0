// Where the compiler's word would remove more: a variable that may hold an object goes only when it agrees.
import type { Reach } from '../graph/reach.js';
import { isOnlyAssigned } from '../graph/write-only.js';

export function unreadIn({ marking, modules }: Reach): string[] {
  return [...marking.present.keys()]
    .filter(({ source }) => !source.locked && !source.component && modules.project.editable(source.path))
    .filter(({ summary }) => summary.declarations.some((one) => marking.declarations.has(one) && isOnlyAssigned(one)))
    .map(({ source }) => source.path);
}
