// The report for people at a terminal.
import { groupBy } from './order.js';
import { type CleanReport, type Diagnostic, isClean, type Report } from './report.js';
import { blocks, columns, indented, pathFrom, placeFrom, shortened, type View } from './view.js';
import { count, headline, printable, printableLines, proof, remarkOn, removesMost, sentence } from './words.js';

export function text(report: Report, view: View): string {
  const removes = !isClean(report) || report.status === 'cleaned' || report.status === 'unchanged';
  const plan = removes ? [findings(report, view), held(report, view), problems(report, view)] : [];
  const start = removes ? entries(report, view) : [];
  return blocks(...plan, start, ...aftermath(report, view), summary(report, view));
}

/** What is left to say once the plan has been shown and answered. */
export function textAfter(plan: Report, report: CleanReport, view: View): string {
  const shown = new Set(plan.findings.map(({ key }) => key));
  const more = report.status === 'cleaned' ? report.findings.filter(({ key }) => !shown.has(key)) : [];
  const revealed = indented(findings({ ...report, findings: more }, view));
  const heading = more.length > 0 ? [view.colors.bold('Also removed, once the compiler showed it unused')] : [];
  return blocks([...heading, ...revealed], ...aftermath(report, view), summary(report, view));
}

export function textSummary(report: Report, view: View): string {
  return blocks(...aftermath(report, view), summary(report, view));
}

function findings({ findings, folder }: Report, view: View): string[] {
  const { cyan, dim, bold } = view.colors;
  const graded = findings.some(({ severity }) => severity !== findings[0]?.severity);
  const rows = columns(
    findings.map((finding) => [
      placeFrom(view, folder, finding),
      graded ? finding.severity : '',
      printable(finding.kind),
      finding.rule === 'files' ? printable(finding.file.replace(/.*\//s, '')) : printable(finding.name),
      [finding.action === 'remove' && finding.lines > 0 && count(finding.lines, 'line'), printable(remarkOn(finding))]
        .filter(Boolean)
        .join(', '),
    ]),
    [cyan, (severity) => (severity === 'error' ? view.colors.red(severity) : dim(severity)), String, bold, dim],
  );
  return findings.flatMap((finding, index) => {
    const previous = findings[index - 1];
    // Deleted files are a line each, so a run of them needs no gaps.
    const gap = previous && previous.file !== finding.file && !(previous.rule === 'files' && finding.rule === 'files');
    const sites = view.callSites ? (finding.sites ?? []).map((site) => dim(placeFrom(view, folder, site))) : [];
    return [...(gap ? [''] : []), rows[index] ?? '', ...indented(sites)];
  });
}

function held({ held, folder }: Report, view: View): string[] {
  if (held.length === 0) return [];
  const { cyan, dim, bold, yellow } = view.colors;
  const groups = [...groupBy(held, ({ reason, remedy }) => `${reason}\n${remedy}`).values()];
  groups.sort((a, b) => b.length - a.length);
  const shown = view.verbose || groups.length <= 9 ? groups : groups.slice(0, 8);
  const lines = shown.flatMap((group) => {
    const { reason = '', remedy } = group[0] ?? {};
    const rows = group.map((item) => [
      placeFrom(view, folder, item),
      printable(item.kind),
      item.name === item.file ? '' : printable(item.name),
    ]);
    const advice = remedy ? ` ${dim(printable(sentence(remedy)))}` : '';
    return [printable(sentence(reason)) + advice, ...indented(shortened(view, columns(rows, [cyan, String, bold]), 5))];
  });
  const rest = groups.slice(shown.length).flat().length;
  if (rest > 0)
    lines.push(dim(`… and ${rest} more, for ${groups.length - shown.length} other reasons (-v lists them)`));
  return [`${yellow(bold('Held'))} ${dim('(looks unused, but cannot be shown dead)')}`, ...indented(lines)];
}

function problems({ problems }: Report, view: View): string[] {
  if (problems.length === 0) return [];
  const { dim, bold, yellow } = view.colors;
  const lines = problems.map(({ message, remedy }) =>
    [printable(sentence(message)), ...(remedy ? [dim(printable(sentence(remedy)))] : [])].join(' '),
  );
  return [yellow(bold('Blind spots')), ...indented(shortened(view, lines, 5))];
}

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
  const putBack = report.putBack.flatMap(({ finding, by, reason, marker }) => {
    const cause = by === 'verify' ? `Without it, this failed: ${reason}` : `Without it: ${reason}`;
    const where = marker?.endsWith('-file') ? 'at the top of the file' : 'on the line above';
    return [
      `${cyan(placeFrom(view, report.folder, finding))}  ${printable(finding.kind)}  ${bold(printable(finding.name))}`,
      ...indented([printable(cause), ...(marker ? [dim(`To keep it next time, write ${marker} ${where}.`)] : [])]),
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
    errors(`The project had ${count(report.tolerated.length, 'type error')} before, and still does:`, report.tolerated),
    errors('This layer left names unused. The next one removes them:', report.leftUnused),
  ];
}

function summary(report: Report, { colors }: View): string[] {
  const { bold, green, red } = colors;
  const clean = isClean(report) ? report : undefined;
  const paint = clean?.failure ? red : clean?.status === 'cleaned' ? green : String;
  const counted = !clean || clean.status === 'cleaned' || clean.status === 'unchanged';
  const left = [
    counted && report.summary.reported > 0 && `${count(report.summary.reported, 'finding')} to act on by hand.`,
    counted && report.held.length > 0 && `${count(report.held.length, 'item')} held.`,
  ];
  const lines = [clean?.failure, clean && proof(clean), ...report.notes].flatMap((line) => line ?? []);
  return [[bold(paint(headline(report))), ...left].filter(Boolean).join(' '), ...lines.map(printableLines)];
}
