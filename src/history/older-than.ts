// --older-than: work in progress is held, with all that it uses.
import { lazy } from '../base/memo.js';
import { byPlace } from '../plan/order.js';
import type { Advice, Explanation, Finding, Held, Plan, Planner } from '../plan/plan.js';
import { enclosing, planSparing } from './sparing.js';

/** `age` is as the user wrote it. */
export function onlyOlder(planner: Planner, age: string, recent: (found: readonly Finding[]) => Finding[]): Planner {
  const spared = new Map<string, Finding>();
  const whole = lazy(() => planner.plan());

  function choose({ findings }: Plan): Finding[] {
    const [inSpared, young] = [enclosing(spared.values()), new Set(recent(findings))];
    return findings.filter((finding) => young.has(finding) || inSpared(finding));
  }

  /** Without what lies inside other work in progress, or stays for it anyway. */
  function held(): Held[] {
    const inSpared = enclosing(spared.values());
    const found = new Map(whole().findings.map((finding) => [finding.id, finding]));
    const isListed = (finding: Finding) =>
      (found.has(finding.id) || !inSpared(finding)) &&
      (finding.kind !== 'import' ||
        !whole()
          .causesOf(finding.id)
          .some((id) => spared.has(id)));
    return [...spared.values()].filter(isListed).map(({ file, line, column, kind, name }) => ({
      file,
      line,
      column,
      kind,
      name,
      reason: { kind: 'recent', age },
    }));
  }

  function plan(advice: Advice = {}): Plan {
    whole();
    const made = planSparing(planner, advice, spared, choose);
    return { ...made, held: [...made.held, ...held()].sort(byPlace) };
  }

  function why(query: string): Explanation[] {
    const explanations = planner.why(query);
    const { findings } = plan();
    const about = (all: readonly Finding[]) => {
      const around = enclosing(all);
      return (one: Explanation) =>
        all.some(({ file, line, name }) => file === one.file && line === one.line && name === one.name) ||
        (one.kind !== 'file' && around(one));
    };
    const [goes, isRecent] = [about(findings.filter(({ action }) => action !== 'edit')), about([...spared.values()])];
    return explanations.map((one) =>
      one.verdict !== 'dead' || goes(one)
        ? one
        : { ...one, verdict: 'held', reason: { kind: isRecent(one) ? 'recent' : 'used-by-recent', age }, chain: [] },
    );
  }

  return { ...planner, plan, why };
}
