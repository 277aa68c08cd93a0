// The phrases that every format shares.
import type { Finding as PlannedFinding } from '../plan/plan.js';
import { type CleanReport, isClean, type Report } from './report.js';

type Finding = Omit<PlannedFinding, 'id'>;

/** Control characters would drive the terminal, and the marks of text direction would reorder the line. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Text from the project, safe to print on one line. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0).toString(16);
    return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, '0')}`;
  });
}

/** As `printable`, keeping line breaks and tabs. */
export function printableLines(text: string): string {
  return text.replace(/\r\n/g, '\n').replace(/[^\n\t]+/g, printable);
}

export function figure(number: number): string {
  return String(number).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function count(number: number, one: string, many = `${one}s`): string {
  return `${figure(number)} ${number === 1 ? one : many}`;
}

/** `980 B`, `42 kB`, `8.2 MB`. */
export function byteSize(bytes: number): string {
  const power = [999.5, 999.5e3, 999.5e6].filter((limit) => bytes >= limit).length;
  const size = bytes / 1000 ** power;
  return `${Number(size.toFixed(size < 10 ? 1 : 0))} ${['B', 'kB', 'MB', 'GB'][power]}`;
}

export function listed(parts: readonly string[]): string {
  return parts.length < 2 ? parts.join('') : `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}`;
}

export function sentence(text: string): string {
  return text.replace(/^[a-z](?=[a-z]* )/, (letter) => letter.toUpperCase()).replace(/(?<![.?!])$/, '.');
}

export const isSpareDependency = ({ rule, action }: Finding): boolean => rule === 'dependencies' && action === 'report';

/** What the kind and the name leave unsaid. */
export function remarkOn(finding: Finding): string {
  const { rule, message } = finding;
  if (isSpareDependency(finding)) return `${message ?? 'unused'}; --remove-dependencies removes it`;
  return message ?? (rule === 'unexport' ? 'needs no export' : '');
}

/** `Unused function total`, `Parameter area.unit: never passed`. */
export function describe(finding: Finding): string {
  const { kind, name } = finding;
  const remark = remarkOn(finding);
  return remark ? `${kind.charAt(0).toUpperCase()}${kind.slice(1)} ${name}: ${remark}` : `Unused ${kind} ${name}`;
}

export function removesMost({ summary }: Report): boolean {
  return summary.linesRemoved * 2 > summary.linesTotal;
}

/** `2 files and 5 declarations: 80 of 400 lines (20%)`, or nothing when a clean changes nothing. */
function extent({ summary, findings }: Report): string {
  const { filesDeleted, declarations, dependencies, linesRemoved, linesTotal } = summary;
  const keys = findings.filter(({ rule, action }) => rule === 'translations' && action === 'remove').length;
  const parts = [
    filesDeleted && count(filesDeleted, 'file'),
    Math.max(0, declarations - keys) && count(declarations - keys, 'declaration'),
    keys && count(keys, 'translation key'),
    dependencies && count(dependencies, 'dependency', 'dependencies'),
  ];
  const what = listed(parts.filter((part) => part !== 0));
  const bytes = summary.bytesRemoved ? `${byteSize(summary.bytesRemoved)} of assets and styles` : '';
  if (!what || linesRemoved <= 0) return bytes ? `${what}: ${bytes}` : what;
  const percent = Math.floor((100 * linesRemoved) / Math.max(linesTotal, linesRemoved));
  return `${what}: ${figure(linesRemoved)} of ${count(linesTotal, 'line')} (${percent || '<1'}%)${bytes && `, and ${bytes}`}`;
}

function againstBaseline(fresh: number, { file, updated, known, gone }: NonNullable<Report['baseline']>): string {
  if (updated) return `Recorded ${count(known, 'finding')} in ${printable(file)}.`;
  const stale =
    gone > 0
      ? ` ${figure(gone)} more ${gone === 1 ? 'is' : 'are'} gone: drop ${gone === 1 ? 'it' : 'them'} with --update-baseline.`
      : '';
  return `${fresh > 0 ? count(fresh, 'new finding') : 'No new findings'}. ${figure(known)} known from ${printable(file)}.${stale}`;
}

/** The one sentence that sums a run up, and with --since one on what it leaves out. */
export function headline(report: Report): string {
  const { since, findings } = report;
  if (!since) return outcomeOf(report);
  const base = `${printable(since.ref)}${since.commit.startsWith(since.ref) ? '' : ` (${since.commit.slice(0, 7)})`}`;
  const older = since.known > 0 ? ` ${count(since.known, 'older finding is', 'older findings are')} left out.` : '';
  const isEmpty = findings.length === 0 && (!isClean(report) || (report.status === 'unchanged' && !report.putBack[0]));
  return isEmpty
    ? `No new dead code since ${base}.${older}`
    : `${outcomeOf(report)} Only what is new since ${base} counts.${older}`;
}

function outcomeOf(report: Report): string {
  if (report.baseline) return againstBaseline(report.findings.length, report.baseline);
  const what = extent(report);
  if (!isClean(report)) return what ? `Can remove ${what}.` : 'Nothing to remove.';
  if (report.stranded) return 'The clean stopped, and some files could not be restored.';
  switch (report.status) {
    case 'cleaned':
      return what ? `${report.dryRun ? 'Would remove' : 'Removed'} ${what}.` : 'Added markers, and removed nothing.';
    case 'unchanged':
      return report.putBack.length > 0 ? 'Nothing removed: every removal was put back.' : 'Nothing to remove.';
    case 'declined':
      return 'Nothing changed.';
    case 'rolled-back':
      return 'The clean was rolled back. The project is as it was.';
    case 'interrupted':
      return 'The clean was interrupted. The project is as it was.';
  }
}

/** What was run to prove a clean. */
export function proof(
  { status, compilers, verified, rounds }: CleanReport,
  code = (command: string) => `\`${command}\``,
): string | undefined {
  const checks = [...compilers, ...verified.map(code)];
  if (status !== 'cleaned' || checks.length === 0) return undefined;
  return `Checked with ${listed(checks)}${rounds > 1 ? `, in ${rounds} rounds` : ''}.`;
}
