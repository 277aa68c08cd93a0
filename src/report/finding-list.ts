// The findings of the text report: all of them, or on a terminal that they would flood, where most of them are.
import { groupBy } from '../base/lists.js';
import type { Finding, Report } from './report.js';
import { columns, indented, pathFrom, placeFrom, shortened, type View } from './view.js';
import { count, isSpareDependency, printable, remarkOn } from './words.js';

const MOST_ON_A_TERMINAL = 200;
const WORTH_A_TALLY = 40;

export function listing(report: Report, view: View): string[] {
  const floods = view.terminal && !view.verbose && !view.callSites && report.findings.length > MOST_ON_A_TERMINAL;
  return floods ? overview(report, view) : findings(report, view);
}

export function tally({ findings, rules }: Report, view: View): string[] {
  if (findings.length < WORTH_A_TALLY) return [];
  const byRule = groupBy(findings, ({ rule }) => rule);
  const rows = rules.flatMap(({ name, description }) => {
    const found = byRule.get(name);
    return found ? [[name, count(found.length, 'finding'), printable(description)]] : [];
  });
  return [view.colors.bold('By rule'), ...indented(columns(rows, [String, String, view.colors.dim]))];
}

function overview({ findings, folder }: Report, view: View): string[] {
  const { bold, cyan, dim } = view.colors;
  const linesIn = (group: readonly Finding[]) => group.reduce((sum, { lines }) => sum + lines, 0);
  const largest = (groups: Map<string, Finding[]>, unit: string) => {
    const rows = [...groups]
      .map(([file, group]) => ({ file, group, lines: linesIn(group) }))
      .sort((a, b) => b.lines - a.lines)
      .map(({ file, group, lines }) => [pathFrom(view, folder, file), count(group.length, unit), count(lines, 'line')]);
    return indented(shortened(view, columns(rows, [cyan, String, dim]), 10));
  };
  const whole = findings.filter(({ rule }) => rule === 'files');
  const inside = findings.filter(({ rule }) => rule !== 'files');
  const byFolder = groupBy(whole, ({ file }) => file.replace(/\/?[^/]*$/, ''));
  const byFile = groupBy(inside, ({ file }) => file);
  return [
    ...(whole.length > 0 ? [bold('Dead files, by folder'), ...largest(byFolder, 'file'), ''] : []),
    ...(inside.length > 0 ? [bold('Findings in files that stay'), ...largest(byFile, 'finding'), ''] : []),
    dim(`To see each of the ${count(findings.length, 'finding')}, pass -v, name a folder, or use -o report.html.`),
  ];
}

/** The summary names the flag for dependencies, once. */
const remark = (finding: Finding) => (isSpareDependency(finding) ? (finding.message ?? 'unused') : remarkOn(finding));

function findings({ findings, folder }: Report, view: View): string[] {
  const { cyan, dim, bold } = view.colors;
  const graded = findings.some(({ severity }) => severity !== findings[0]?.severity);
  const rows = columns(
    findings.map((finding) => [
      placeFrom(view, folder, finding),
      graded ? finding.severity : '',
      printable(finding.kind),
      finding.rule === 'files' ? printable(finding.file.replace(/.*\//s, '')) : printable(finding.name),
      [finding.action === 'remove' && finding.lines > 0 && count(finding.lines, 'line'), printable(remark(finding))]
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
