import type { Report } from './report.js';
import { count, figure } from './words.js';

export interface Gates {
  readonly warningsAsErrors?: boolean;
  readonly maxFindings?: number;
}

/** The report as the gates grade it, and a sentence for each gate that it fails. */
export function throughGates(given: Report, gates: Gates): { report: Report; failures: string[] } {
  const { warningsAsErrors, maxFindings } = gates;
  const findings = given.findings.map((finding) =>
    warningsAsErrors && finding.severity === 'warning' ? { ...finding, severity: 'error' as const } : finding,
  );
  const at = (level: string) => findings.filter(({ severity }) => severity === level).length;
  const failures = [];
  if (at('error') > 0) failures.push(`${count(at('error'), 'finding')} at severity error.`);
  if (maxFindings !== undefined && findings.length > maxFindings) {
    failures.push(`${count(findings.length, 'finding')}, and --max-findings allows ${figure(maxFindings)}.`);
  }
  if (given.baseline && maxFindings === undefined && at('warning') > 0) {
    failures.push(
      `${count(at('warning'), 'finding')} not in the baseline. Run prune clean, or accept with --update-baseline.`,
    );
  }
  return { report: { ...given, findings }, failures };
}
