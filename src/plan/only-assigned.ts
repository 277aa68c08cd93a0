// Where the compiler's word would remove more: a variable that may hold an object goes only when it agrees.
import { ts } from '../compiler.cjs';
import type { Declaration } from '../facts/summary.js';
import type { Reach } from '../graph/reach.js';
import { isWrite } from '../graph/write-only.js';

const isOnlyAssigned = ({ written, exported, owner, node, uses }: Declaration): boolean =>
  Boolean(written) && !exported && !owner && ts.isVariableDeclaration(node) && uses.every(isWrite);

export function unreadIn({ marking, modules }: Reach): string[] {
  return [...marking.present.keys()]
    .filter(({ source }) => !source.locked && !source.component && modules.project.editable(source.path))
    .filter(({ summary }) => summary.declarations.some((one) => marking.declarations.has(one) && isOnlyAssigned(one)))
    .map(({ source }) => source.path);
}
