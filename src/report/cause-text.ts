// The findings of the text report, by cause. The more there are, the less is said of each.
import { memo } from '../base/memo.js';
import { acts, byCause, gathered, type Group, membersOf } from './cause-list.js';
import { describeCause, few, headsOf, notable } from './cause-words.js';
import { isGraded, listing } from './finding-list.js';
import { liveEdits } from './live-edits.js';
import type { Report } from './report.js';
import { attributedIn, type Listed } from './report-causes.js';
import { indented, pathFrom, placeFrom, shortened, type View } from './view.js';
import { count, figure, isSpareDependency, printable } from './words.js';

const MOST_CAUSES = 12;
/** In lines. With what is held and the summary, that is two screens. */
const ROOM = 32;
const MOST_REWRITES = 8;
const ROOM_FOR_DIFFS = 10;
const WIDTH = 84;

export function heading(group: Group, folder: string, view: View): string {
  const { bold, cyan } = view.colors;
  const [only, other] = headsOf(group);
  const path = pathFrom(view, folder, group.path).replace(/\/$/, '') + (group.path.endsWith('/') ? '/' : '');
  const place = only && !other ? bold(cyan(placeFrom(view, folder, only))) : `${bold(cyan(path))}:`;
  return `${place} ${printable(describeCause(group))}`;
}

export function namesWith(group: Group, { colors }: View): string[] {
  const names = notable(group);
  const pronoun = headsOf(group).length === 1 ? 'it' : 'them';
  return names.length > 0 ? [colors.dim(`with ${pronoun}: ${printable(few(names, WIDTH - 11))}`)] : [];
}

/** Blocks of lines. */
export function causeBlocks(report: Report, view: View): (readonly string[])[] {
  const { folder } = report;
  const findings = attributedIn(report);
  const { bold, dim } = view.colors;
  const rows = (some: readonly Listed[]) => listing(some, report, view);
  const causes = byCause(findings);
  // Against a baseline every finding is news.
  if (view.verbose || view.callSites || report.baseline) {
    const all = causes.map((group) => [heading(group, folder, view), ...indented(rows(membersOf(group)))]);
    return [...all, view.verbose ? rewrites(report, view) : []];
  }

  const removing = causes.flatMap((group) => (group.heads.some(acts) ? group : []));
  const shown = gathered(removing, MOST_CAUSES);
  const headingOf = memo((group: Group) => heading(group, folder, view));
  const names = (group: Group) => (headsOf(group).length === 1 ? [] : [dim(printable(few(headsOf(group), WIDTH)))]);
  const said = (details: (group: Group<Listed>) => readonly string[]) =>
    shown.flatMap((group) => [headingOf(group), ...indented(details(group))]);
  const fitting = (lines: readonly string[] | false) => (lines && lines.length <= ROOM ? lines : undefined);
  // A heading names a cause's only head.
  const heads = (group: Group<Listed>) =>
    headsOf(group).filter(
      (one, _, all) => !one.rewrites && (all.length > 1 || isGraded(report.findings) || one.message),
    );
  const inFull = fitting(
    shown.flatMap(heads).length <= ROOM && said((group) => [...rows(heads(group)), ...namesWith(group, view)]),
  );
  const lines = inFull ?? fitting(said((group) => [...names(group), ...namesWith(group, view)])) ?? said(names);
  const hint = `To see each of the ${count(findings.length, 'finding')}, pass -v, name a folder, or use -o report.html.`;

  const left = findings.filter((one) => !acts(one) && !isSpareDependency(one));
  const spare = findings.filter(isSpareDependency);
  const room = Math.max(4, ROOM - lines.length);
  const packages = spare.length <= room ? rows(spare) : [`Unused packages: ${printable(few(spare, WIDTH - 17))}`];
  const byHand = [...shortened(view, rows(left), room), ...packages];
  return [
    [...lines, ...(inFull ? [] : [dim(hint)])],
    rewrites(report, view),
    byHand.length > 0 ? [`${bold('Left to you')} ${dim('(a clean does not change these)')}`, ...indented(byHand)] : [],
  ];
}

function rewrites(report: Report, view: View): string[] {
  const { bold, dim, green, red, yellow } = view.colors;
  const all = liveEdits(report.findings);
  if (all.length === 0) return [];
  const shown = view.verbose || all.length <= MOST_REWRITES + 1 ? all : all.slice(0, MOST_REWRITES);
  const rows = listing(shown, report, { ...view, callSites: false });
  const paint = (line: string) => (({ '-': red, '+': green })[line.charAt(0)] ?? dim)(printable(line));
  let room = view.verbose ? Infinity : ROOM_FOR_DIFFS;
  const lines = shown.flatMap(({ diff = [] }, index) => {
    const fits = diff.length <= room;
    if (fits) room -= diff.length;
    return [rows[index] ?? '', ...indented(fits ? diff.map(paint) : [])];
  });
  const rest = all.length - shown.length;
  const isCut = rest > 0 || lines.length < shown.length + shown.flatMap(({ diff = [] }) => diff).length;
  return [
    `${yellow(bold('Edits in live code'))} ${dim('(these change a statement that stays: read them)')}`,
    ...indented([
      ...lines,
      ...(isCut ? [dim(`${rest > 0 ? `… and ${figure(rest)} more. ` : ''}-v shows each with its diff.`)] : []),
    ]),
  ];
}
