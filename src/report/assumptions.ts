// Where each assumption was applied, and what still names its flag.
import type { Mention } from '../plan/plan.js';
import { isClean, type Report } from './report.js';
import { columns, indented, placeFrom, shortened, type View } from './view.js';
import { count, printable } from './words.js';

const MOST_MENTIONS = 20;

/** After a clean, the place to go to is in the file as it is now. */
export function mentionPlace(report: Report, mention: Mention): Pick<Mention, 'file' | 'line' | 'column'> {
  return isClean(report) && report.status === 'cleaned' ? { ...mention, line: mention.lineAfter, column: 1 } : mention;
}

export function assumptionLines(report: Report, view: View): string[][] {
  const { bold, cyan, dim, yellow } = view.colors;
  const rows = (places: readonly Omit<Mention, 'lineAfter'>[]) =>
    columns(
      places.map((place) => [placeFrom(view, report.folder, place), printable(place.code ?? '')]),
      [cyan, dim],
    );
  return (report.assumptions ?? []).map(({ assumption, applied, remaining }) => {
    const left = remaining.map((mention) => ({ ...mention, ...mentionPlace(report, mention) }));
    return [
      bold(`Assuming ${printable(assumption)}`),
      ...indented([
        applied.length > 0 ? `Applied in ${count(applied.length, 'place')}:` : 'Applied nowhere.',
        ...indented(rows(applied)),
        left.length > 0 ? yellow(`Still named in ${count(left.length, 'place')}:`) : 'Nothing else names it.',
        ...indented(shortened(view, rows(left), MOST_MENTIONS)),
      ]),
    ];
  });
}
