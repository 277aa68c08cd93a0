// The rules that read the graph: what they share, and the order they run in.
import { type Edit, removal } from '../../edit/edit.js';
import type { Reach } from '../../graph/reach.js';
import { unusedExports } from '../exports.js';
import { unusedFiles } from '../files.js';
import { unusedLocals } from '../locals.js';
import type { Context } from '../rule.js';
import { needlessExports } from '../unexport.js';
import { deadCodeIn, type SweptDraft } from './dead.js';
import { keepLoading } from './loading.js';

/** `asides` are edits that no finding owns, and that the others need. */
export function sweep(reach: Reach, keeps: Context['keeps']): { drafts: SweptDraft[]; asides: Edit[] } {
  const drafts = unusedFiles(reach);
  const asides: Edit[] = [];
  for (const module of reach.modules.all.values()) {
    if (!reach.marking.present.has(module) || reach.marking.isWhole(module)) continue;
    const file = deadCodeIn(module, reach, keeps);
    const found = [...unusedExports(file), ...unusedLocals(file), ...needlessExports(file)];
    for (const draft of keepLoading(file, found, asides)) drafts.push(draft);
    asides.push(...file.shells.map(removal));
  }
  return { drafts, asides };
}
