// A check that a plan fails, as the search for its cause needs it.
import { identityOf } from '../check/compare.js';
import { describeDiagnostic, type Diagnostic } from '../check/diagnostic.js';
import type { Target } from '../check/targets.js';
import type { Finding, Plan } from '../plan/plan.js';
import type { PlanChecker } from './plan-checker.js';
import type { PutBack } from './outcome.js';
import { type Clue, clueOf, ownName } from './suspects.js';

export interface Failure {
  readonly by: PutBack['by'];
  readonly summary: string;
  readonly clues: readonly Clue[];
  passes(plan: Plan): Promise<boolean>;
  reasonFor(finding: Finding): string;
}

export function compilerFailure(
  planChecker: PlanChecker,
  errors: readonly Diagnostic[],
  failing: readonly Target[],
): Failure {
  const identities = new Set(errors.map(identityOf));
  const descriptions = errors.map(describeDiagnostic);
  const [summary = ''] = descriptions;
  return {
    by: 'compiler',
    summary,
    clues: errors.map(clueOf),
    // Only these errors count. Half a plan may have others, which the next round deals with if they remain.
    passes: async ({ changes }) => {
      const { added } = await planChecker.compare(await planChecker.check(changes, failing));
      return !added.some((one) => identities.has(identityOf(one)));
    },
    reasonFor: (finding) =>
      descriptions.find((text) => text.includes(`'${ownName(finding)}'`)) ??
      descriptions.find((text) => text.startsWith(`${finding.file}:`)) ??
      summary,
  };
}
