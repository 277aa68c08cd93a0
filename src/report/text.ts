// The report for people at a terminal.
import { DEFAULT_RULES, RULE_SUMMARIES } from '../config/catalog.js';
import { causeBlocks } from './cause-text.js';
import { assumptionLines } from './assumptions.js';
import { heldLines } from './held.js';
import { listing, tally } from './finding-list.js';
import { orphanLines } from './orphan-note.js';
import { type CleanReport, type Diagnostic, isClean, type Report } from './report.js';
import { blocks, cellsOf, columns, indented, pathFrom, placeFrom, shortened, type View } from './view.js';
import {
  count,
  headline,
  isSpareDependency,
  printable,
  printableLines,
  proof,
  removesMost,
  sentence,
} from './words.js';

export function text(report: Report, view: View): string {
  if (isClean(report) && report.status !== 'cleaned' && report.status !== 'unchanged') return textSummary(report, view);
  // Against a baseline or a ref, the reader wants what is new and nothing else.
  const context = !(report.baseline ?? report.since) || view.verbose;
  return blocks(
    ...causeBlocks(report, view),
    rarelyUsed(report, view),
    ...(context ? [heldLines(report, view), problems(report, view), entries(report, view)] : []),
    view.verbose ? tally(report, view) : [],
    context ? orphanLines(report, view) : [],
    ...assumptionLines(report, view),
    ...aftermath(report, view),
    [...summary(report, view), ...(context ? deepHint(report, view) : [])],
  );
}

/** What is left to say once the plan has been shown and answered. */
export function textAfter(plan: Report, report: CleanReport, view: View): string {
  const shown = new Set(plan.findings.map(({ key }) => key));
  const more = report.status === 'cleaned' ? report.findings.filter(({ key }) => !shown.has(key)) : [];
  const revealed = indented(listing(more, report, view));
  const heading = more.length > 0 ? [view.colors.bold('Also removed, once the compiler showed it unused')] : [];
  const closing = [...summary(report, view), ...(report.status === 'cleaned' ? deepHint(report, view) : [])];
  return blocks([...heading, ...revealed], ...aftermath(report, view), closing);
}

export function textSummary(report: Report, view: View): string {
  return blocks(...aftermath(report, view), summary(report, view));
}

/** For a run with the default rules. Whoever chose rules knows that there are more. */
function deepHint({ rules }: Report, { colors }: View): string[] {
  const ran = new Set(rules.map(({ name }) => name));
  const isDefault = [...RULE_SUMMARIES.keys()].every((rule) => ran.has(rule) === DEFAULT_RULES.has(rule));
  return isDefault ? [colors.dim('--deep also finds dead images, styles, translations, props and branches.')] : [];
}

function rarelyUsed({ census, maxUses, folder }: Report, view: View): string[] {
  if (maxUses === undefined) return [];
  const { cyan, dim, bold } = view.colors;
  const usages = (census ?? []).toSorted((a, b) => a.sites.length - b.sites.length);
  const cells = usages.map((usage) => [...cellsOf(view, folder, usage), count(usage.sites.length, 'use')]);
  const rows = columns(cells, [cyan, String, bold, dim]);
  const lines = usages.flatMap(({ sites }, index) => [
    rows[index] ?? '',
    ...indented(sites.map((site) => dim(placeFrom(view, folder, site)))),
  ]);
  return [
    bold(`Live exports used at most ${count(maxUses, 'time')}`),
    ...indented(lines.length > 0 ? lines : ['None.']),
  ];
}

function problems({ problems }: Report, view: View): string[] {
  if (problems.length === 0) return [];
  const { dim, bold, yellow } = view.colors;
  const lines = problems.map(({ message, remedy }) =>
    [printable(sentence(message)), ...(remedy ? [dim(printable(sentence(remedy)))] : [])].join(' '),
  );
  return [yellow(bold('Blind spots')), ...indented(shortened(view, lines, 5))];
}

/** Listed unasked when more than half of the code would go, since a missing entry is the usual cause. */
function entries(report: Report, view: View): string[] {
  const most = removesMost(report);
  if (!most && !view.verbose) return [];
  const { cyan, dim, bold } = view.colors;
  const rows = report.entries.map(({ file, reason }) => [pathFrom(view, report.folder, file), printable(reason)]);
  const heading = most ? `${bold('That is most of the code.')} If an entry is missing here, add it with --entry:` : '';
  return [heading || bold('Entries'), ...indented(shortened(view, columns(rows, [cyan, dim]), 12))];
}

function aftermath(report: Report, view: View): (readonly string[])[] {
  if (!isClean(report)) return [];
  const { cyan, dim, bold, yellow } = view.colors;
  const putBack = report.putBack.flatMap(({ finding, reason, marker }) => {
    const where = marker?.includes('-file') ? 'at the top of the file' : 'on the line above';
    return [
      `${cyan(placeFrom(view, report.folder, finding))}  ${printable(finding.kind)}  ${bold(printable(finding.name))}`,
      ...indented([
        printable(`Without it: ${reason}`),
        ...(marker ? [dim(`To keep it next time, write ${marker} ${where}.`)] : []),
      ]),
    ];
  });
  const errors = (heading: string, diagnostics: readonly Diagnostic[]) => {
    const rows = diagnostics.map((error) => [
      error.file && placeFrom(view, report.folder, error),
      printable(`${error.code ? `TS${error.code}: ` : ''}${error.message}`),
    ]);
    return rows.length > 0 ? [heading, ...indented(shortened(view, columns(rows, [cyan, dim]), 3))] : [];
  };
  return [
    putBack.length > 0 ? [yellow(bold('Put back')), ...indented(putBack)] : [],
    errors(
      `${count(report.tolerated.length, 'type error remains', 'type errors remain')} from before:`,
      report.tolerated,
    ),
    errors('This layer left names unused. The next one removes them:', report.leftUnused),
    commitList(report, view),
  ];
}

function commitList({ commits = [], dryRun }: CleanReport, { colors }: View): string[] {
  if (commits.length === 0) return [];
  const rows = commits.map(({ hash = '', subject }) => [hash.slice(0, 7), subject]);
  const heading = `${dryRun ? 'Would make' : 'Made'} ${count(commits.length, 'commit')}`;
  return [colors.bold(heading), ...indented(columns(rows, [colors.yellow, String]))];
}

function summary(report: Report, { colors }: View): string[] {
  const { bold, green, red } = colors;
  const clean = isClean(report) ? report : undefined;
  const paint = clean?.failure ? red : clean?.status === 'cleaned' ? green : String;
  const counted = clean ? clean.status === 'cleaned' || clean.status === 'unchanged' : !report.baseline;
  const spare = counted ? report.findings.filter(isSpareDependency).length : 0;
  const byHand = report.summary.reported - spare;
  const left = [
    counted && byHand > 0 && `${count(byHand, 'finding')} to act on by hand.`,
    counted && report.held.length > 0 && `${count(report.held.length, 'item')} held.`,
  ];
  const failure = clean && headline(report).startsWith(clean.failure ?? '') ? undefined : clean?.failure;
  const hint = `${count(spare, 'dependency is', 'dependencies are')} unused: --remove-dependencies removes ${spare === 1 ? 'it' : 'them'}.`;
  const lines = [
    failure,
    spare > 0 ? hint : undefined,
    clean && proof(clean),
    ...report.notes,
    clean?.commitFailure,
  ].flatMap((line) => line ?? []);
  return [[bold(paint(headline(report))), ...left].filter(Boolean).join(' '), ...lines.map(printableLines)];
}
