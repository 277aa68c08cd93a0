// A check that a plan fails, as the search for its cause needs it.
import { stripVTControlCharacters } from 'node:util';
import { groupBy } from '../base/lists.js';
import { identityOf } from '../check/compare.js';
import { describeDiagnostic, type Diagnostic } from '../check/diagnostic.js';
import type { Exit } from '../check/process.js';
import type { Target } from '../check/targets.js';
import type { Change, Finding } from '../plan/plan.js';
import type { CheckedPlan, PlanChecker } from './plan-checker.js';
import type { PutBack } from './outcome.js';
import { type Clue, ownName } from './suspects.js';

export interface Failure {
  readonly by: PutBack['by'];
  readonly summary: string;
  readonly clues: readonly Clue[];
  /** Runs the check on other changes. Undefined when it passes. */
  cluesWith(changes: readonly Change[]): Promise<readonly Clue[] | undefined>;
  reasonFor(finding: Finding): string;
}

/** No such name, export, module or member. */
const MISSING_CODES = new Set([2304, 2305, 2307, 2339, 2459, 2551, 2552, 2614, 2694, 2724]);
/** How runtimes, bundlers and shells say the same. */
const SAYS_MISSING =
  /\b(not (a function|a constructor|defined|found|exported|provide|exist)|(cannot|can't|could not|failed to|unable to) (find|resolve|load)|no (such|exported|matching export)|missing|ENOENT)\b/i;

/** Of a compiler's message only the quoted parts name code. */
function clueOf(error: Diagnostic): Clue {
  const text = (error.message.match(/'[^']+'/g) ?? []).join(' ');
  return { id: identityOf(error), file: error.file, text, missing: MISSING_CODES.has(error.code) };
}

export function cluesIn(command: string, { stdout, stderr }: Exit): Clue[] {
  const lines = stripVTControlCharacters([command, stdout, stderr].join('\n')).split(/[\r\n]+/);
  // Times and line numbers differ from run to run.
  return lines.map((text) => ({ id: text.replace(/\b\d+(m?s)?\b/g, ''), text, missing: SAYS_MISSING.test(text) }));
}

function byIdentity(errors: readonly Diagnostic[]): Map<string, Diagnostic[]> {
  // Several tsconfigs may hold the same file.
  return groupBy(new Map(errors.map((one) => [describeDiagnostic(one), one])).values(), identityOf);
}

export function compilerFailure(
  planChecker: PlanChecker,
  checked: CheckedPlan,
  errors: readonly Diagnostic[],
  failing: readonly Target[],
): Failure {
  const all = byIdentity(checked.reports.flatMap(({ diagnostics }) => diagnostics));
  const added = [...byIdentity(errors)].map(([id, fresh]) => ({
    id,
    fresh,
    old: Math.max(0, (all.get(id)?.length ?? 0) - fresh.length),
  }));
  const files = new Set(errors.map(({ file }) => file));
  const descriptions = errors.map(describeDiagnostic);
  const [summary = ''] = descriptions;
  return {
    by: 'compiler',
    summary,
    clues: errors.map(clueOf),
    // Only these errors count. Half a plan may have others, which the next round deals with if they remain.
    async cluesWith(changes) {
      const now = byIdentity(await planChecker.errorsIn(files, changes, failing));
      const left = added.filter(({ id, old }) => (now.get(id)?.length ?? 0) > old).flatMap(({ fresh }) => fresh);
      return left.length > 0 ? left.map(clueOf) : undefined;
    },
    reasonFor: (finding) =>
      descriptions.find((text) => text.includes(`'${ownName(finding)}'`)) ??
      descriptions.find((text) => text.startsWith(`${finding.file}:`)) ??
      summary,
  };
}
