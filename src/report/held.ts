import { groupBy } from '../base/lists.js';
import type { Report } from './report.js';
import { cellsOf, columns, indented, shortened, type View } from './view.js';
import { printable, sentence } from './words.js';

/** What is held, by reason, the commonest first. */
export function heldLines({ held, folder }: Pick<Report, 'held' | 'folder'>, view: View): string[] {
  if (held.length === 0) return [];
  const { cyan, dim, bold, yellow } = view.colors;
  const groups = [...groupBy(held, ({ reason, remedy }) => `${reason}\n${remedy}`).values()];
  groups.sort((a, b) => b.length - a.length);
  const shown = view.verbose || groups.length <= 9 ? groups : groups.slice(0, 8);
  const lines = shown.flatMap((group) => {
    const { reason = '', remedy } = group[0] ?? {};
    const rows = group.map((item) => cellsOf(view, folder, item));
    const advice = remedy ? ` ${dim(printable(sentence(remedy)))}` : '';
    return [printable(sentence(reason)) + advice, ...indented(shortened(view, columns(rows, [cyan, String, bold]), 3))];
  });
  const rest = groups.slice(shown.length).flat().length;
  if (rest > 0)
    lines.push(dim(`… and ${rest} more, for ${groups.length - shown.length} other reasons (-v lists them)`));
  return [`${yellow(bold('Held'))} ${dim('(looks unused, but cannot be shown dead)')}`, ...indented(lines)];
}
