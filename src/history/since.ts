// --since: only what is dead now and was not at the merge base.
import { lazy } from '../base/memo.js';
import { isLink } from '../plan/cause-names.js';
import { byPlace } from '../plan/order.js';
import type { Advice, Finding, Plan, Planner } from '../plan/plan.js';
import type { Project } from '../project/model.js';
import { deadBefore, type Earlier } from './dead-before.js';
import { enclosing, planSparing } from './sparing.js';

export interface Since {
  /** As the user wrote it, and its merge base with HEAD. */
  readonly ref: string;
  readonly commit: string;
  readonly planner: Planner;
  /** The plan for a report. No rule runs again on the older dead code that stays, so it is not one to write. */
  preview(): Plan;
  /** How many findings were dead before. */
  known(): number;
  /** For findings that are no part of a plan. */
  onlyNew(findings: readonly Finding[]): Finding[];
}

/** It has died since, and cannot go while the code that was dead before stays. */
const blocked = (finding: Finding): Finding => ({
  ...finding,
  action: 'report',
  lines: 0,
  message: 'only older dead code uses it, and a clean without --since removes both',
});

/** `earlier` is asked only when something is dead today. */
export function onlySince(planner: Planner, project: Project, earlier: () => Earlier): Omit<Since, 'ref' | 'commit'> {
  const knownAmong = (findings: readonly Finding[]) =>
    findings.length > 0 ? deadBefore(findings, project, earlier()) : new Set<Finding>();
  const sorted = lazy(() => {
    const whole = planner.plan();
    const known = knownAmong(whole.findings);
    const spared = new Map(Array.from(known, (finding) => [finding.id, finding]));
    const fresh = whole.findings.filter((finding) => !known.has(finding));
    const acting = [...known].filter(({ action }) => action !== 'report').map(({ id }) => id);
    const needed = fresh.length > 0 && acting.length > 0 ? whole.keptWith(acting) : new Set(acting);
    // Nobody calls an import unused while the code that uses it is there.
    const stuck = fresh.filter((finding) => needed.has(finding.id) && !isLink(finding));
    return { whole, known, spared, acting, free: fresh.filter(({ id }) => !needed.has(id)), stuck };
  });

  function withBlocked(plan: Plan): Plan {
    const found = new Set(plan.findings.map(({ id }) => id));
    const stuck = sorted().stuck.filter(({ id }) => !found.has(id));
    return { ...plan, findings: [...plan.findings, ...stuck.map(blocked)].sort(byPlace) };
  }

  function preview(): Plan {
    const { whole, acting, free } = sorted();
    const ids = new Set(free.map(({ id }) => id));
    const acts = free.some(({ action }) => action !== 'report');
    const own = (all: readonly string[]) => all.filter((id) => ids.has(id));
    return withBlocked({
      ...whole,
      findings: free,
      orphans: free.length === whole.findings.length ? whole.orphans : undefined,
      changes: !acts ? [] : acting.length > 0 ? whole.changesWithout(acting) : whole.changes,
      removals: () => own(whole.removals()),
      causesOf: (id) => (ids.has(id) ? own(whole.causesOf(id)) : []),
    });
  }

  function plan(advice: Advice = {}): Plan {
    const { whole, spared, free, stuck } = sorted();
    if (free.length === 0) return preview();
    const listed = new Set(whole.findings.map(({ id }) => id));
    const [inOlder, inFree] = [enclosing([...spared.values(), ...stuck]), enclosing(free)];
    // What only a later plan finds is the branch's when it follows from the branch's findings, or lies in one that is kept.
    const isOlder = (finding: Finding, made: Plan) =>
      stuck.some(({ id }) => id === finding.id) ||
      (!listed.has(finding.id) && (inOlder(finding) || (!inFree(finding) && made.causesOf(finding.id).length === 0)));
    const choose = (made: Plan) => made.findings.filter((finding) => isOlder(finding, made));
    return withBlocked(planSparing(planner, advice, spared, choose));
  }

  return {
    planner: { ...planner, plan },
    preview,
    known: () => sorted().known.size,
    onlyNew(findings) {
      const known = knownAmong(findings);
      return findings.filter((finding) => !known.has(finding));
    },
  };
}
