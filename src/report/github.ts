// Workflow commands that GitHub Actions turns into annotations.
import type { Report } from './report.js';
import { describe, printable } from './words.js';

const LEVELS = { hint: 'notice', info: 'notice', warning: 'warning', error: 'error' } as const;

/** `printable` leaves no line break, which would start a command of the project's choosing. */
const data = (text: string) => printable(text).replaceAll('%', '%25');
const property = (text: string) => data(text).replaceAll(':', '%3A').replaceAll(',', '%2C');

export function github({ findings, prefix }: Report): string {
  return findings
    .map((finding) => {
      const { file, line, column, rule, severity } = finding;
      const place = `file=${property(prefix + file)},line=${line},col=${column}`;
      return `::${LEVELS[severity]} ${place},title=${property(`prune (${rule})`)}::${data(describe(finding))}\n`;
    })
    .join('');
}
