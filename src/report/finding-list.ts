// Findings of the text report, a row each.
import { groupBy } from '../base/lists.js';
import { weakMemo } from '../base/memo.js';
import { nameOf } from '../base/paths.js';
import { isWholeFile } from '../plan/cause-names.js';
import type { Attributed } from './cause-list.js';
import type { Finding, Report } from './report.js';
import { columns, indented, placeFrom, type View } from './view.js';
import { byteSize, count, isSpareDependency, printable, remarkOn } from './words.js';

const WORTH_A_TALLY = 40;

export function tally({ findings, rules }: Report, view: View): string[] {
  if (findings.length < WORTH_A_TALLY) return [];
  const byRule = groupBy(findings, ({ rule }) => rule);
  const rows = rules.flatMap(({ name, description }) => {
    const found = byRule.get(name);
    return found ? [[name, count(found.length, 'finding'), printable(description)]] : [];
  });
  return [view.colors.bold('By rule'), ...indented(columns(rows, [String, String, view.colors.dim]))];
}

/** The summary names the flag for dependencies, once. */
const remark = (finding: Attributed) =>
  isSpareDependency(finding) ? (finding.message ?? 'unused') : remarkOn(finding);

/** `total` of `src/cart.ts#total`, and `cart.ts` of `src/cart.ts`. */
const shortNameOf = (key: string): string => (key.includes('#') ? key.slice(key.indexOf('#') + 1) : nameOf(key));

/** Whether the severities differ, so that each is worth showing. */
export const isGraded = weakMemo((all: readonly Finding[]) =>
  all.some(({ severity }) => severity !== all[0]?.severity),
);

export function listing(
  findings: readonly (Attributed & Partial<Pick<Finding, 'severity'>>)[],
  report: Pick<Report, 'findings' | 'folder'>,
  view: View,
): string[] {
  const { cyan, dim, bold } = view.colors;
  const { folder } = report;
  const rows = columns(
    findings.map((finding) => [
      placeFrom(view, folder, finding),
      isGraded(report.findings) ? (finding.severity ?? '') : '',
      printable(finding.kind),
      printable(isWholeFile(finding) ? nameOf(finding.file) : finding.name),
      [
        finding.lines > 0 ? count(finding.lines, 'line') : finding.bytes && byteSize(finding.bytes),
        printable(remark(finding)),
        finding.follows && `after ${printable(shortNameOf(finding.follows))}`,
      ]
        .filter(Boolean)
        .join(', '),
    ]),
    [cyan, (severity) => (severity === 'error' ? view.colors.red(severity) : dim(severity)), String, bold, dim],
  );
  return findings.flatMap((finding, index) => {
    const sites = view.callSites ? (finding.sites ?? []).map((site) => dim(placeFrom(view, folder, site))) : [];
    return [rows[index] ?? '', ...indented(sites)];
  });
}
