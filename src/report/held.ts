import { groupBy, unique } from '../base/lists.js';
import type { Held, Report } from './report.js';
import { cellsOf, columns, indented, shortened, type View } from './view.js';
import { count, printable, sentence } from './words.js';

const MOST_REASONS = 4;

/** `Keeps 120 lines, with src/a.ts and the package left-pad.` */
function keptLine(group: readonly Held[], { verbose }: View): string[] {
  const kept = group.flatMap(({ keeps }) => keeps ?? []);
  if (kept.length === 0) return [];
  const listOf = (all: readonly string[], noun: string) => {
    const names = unique(all);
    const shown = verbose || names.length <= 4 ? names : names.slice(0, 3);
    return shown.length < names.length ? [...shown, count(names.length - shown.length, `more ${noun}`)] : shown;
  };
  const files = listOf(
    kept.flatMap((each) => each.files),
    'file',
  );
  const packages = listOf(
    kept.flatMap((each) => each.packages),
    'package',
  );
  const parts = [
    count(
      kept.reduce((sum, { lines }) => sum + lines, 0),
      'line',
    ),
    ...(files.length > 0 ? [`with ${files.join(', ')}`] : []),
    ...(packages.length > 0
      ? [`and the ${packages.length === 1 ? 'package' : 'packages'} ${packages.join(', ')}`]
      : []),
  ];
  return [printable(`Keeps ${parts.join(', ')}.`)];
}

/** What is held, by reason, the commonest first. */
export function heldLines({ held, folder }: Pick<Report, 'held' | 'folder'>, view: View): string[] {
  if (held.length === 0) return [];
  const { cyan, dim, bold, yellow } = view.colors;
  const groups = [...groupBy(held, ({ reason, remedy }) => `${reason}\n${remedy}`).values()];
  groups.sort((a, b) => b.length - a.length);
  const shown = view.verbose || groups.length <= MOST_REASONS + 1 ? groups : groups.slice(0, MOST_REASONS);
  const lines = shown.flatMap((group) => {
    const { reason = '', remedy } = group[0] ?? {};
    const rows = group.map((item) => cellsOf(view, folder, item));
    const advice = remedy ? ` ${dim(printable(sentence(remedy)))}` : '';
    const listed = shortened(view, columns(rows, [cyan, String, bold]), groups.length > 2 ? 2 : 3);
    return [printable(sentence(reason)) + advice, ...indented([...listed, ...keptLine(group, view).map(dim)])];
  });
  const rest = groups.slice(shown.length).flat().length;
  if (rest > 0)
    lines.push(dim(`… and ${rest} more, for ${groups.length - shown.length} other reasons (-v lists them)`));
  return [`${yellow(bold('Held'))} ${dim('(looks unused, but cannot be shown dead)')}`, ...indented(lines)];
}
