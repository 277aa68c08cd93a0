// Workflow commands that GitHub Actions turns into annotations.
import { groupBy } from '../base/lists.js';
import type { Finding, Report } from './report.js';
import { count, describe, printable } from './words.js';

const LEVELS = { hint: 'notice', info: 'notice', warning: 'warning', error: 'error' } as const;

/** `printable` leaves no line break, which would start a command of the project's choosing. */
const data = (text: string) => printable(text).replaceAll('%', '%25');
const property = (text: string) => data(text).replaceAll(':', '%3A').replaceAll(',', '%2C');

/** GitHub shows this many errors, warnings and notices each for a step, and drops the rest without a word. */
const SHOWN = 10;

function annotation(finding: Finding, prefix: string): string {
  const { file, line, column, rule, severity } = finding;
  const place = `file=${property(prefix + file)},line=${line},col=${column}`;
  return `::${LEVELS[severity]} ${place},title=${property(`prune (${rule})`)}::${data(describe(finding))}\n`;
}

/** The runner obeys `::` at the start of a line, and `##[` anywhere in it. */
function logLine(finding: Finding, prefix: string): string {
  const text = printable(`${prefix}${finding.file}:${finding.line}  ${describe(finding)}`);
  return `- ${text.replaceAll('##[', '## [')}\n`;
}

export function github({ findings, prefix }: Report): string {
  const levels = [...groupBy(findings, ({ severity }) => LEVELS[severity])];
  if (levels.every(([, all]) => all.length <= SHOWN)) return findings.map((one) => annotation(one, prefix)).join('');
  // One notice says how many are left out.
  const rest = new Set(levels.flatMap(([level, all]) => all.slice(level === 'notice' ? SHOWN - 1 : SHOWN)));
  return [
    ...findings.filter((one) => !rest.has(one)).map((one) => annotation(one, prefix)),
    `::notice title=prune::${count(rest.size, 'more finding is', 'more findings are')} in the log of this step. GitHub shows only ${SHOWN} annotations of a kind.\n`,
    ...findings.filter((one) => rest.has(one)).map((one) => logLine(one, prefix)),
  ].join('');
}
