// Narrows a planner by the project's history: --older-than, and then --since.
import { lazy } from '../base/memo.js';
import { timedSync } from '../base/timed.js';
import { readAge } from '../config/age.js';
import type { Reader } from '../graph/reader.js';
import { requireHistory } from '../history/git-history.js';
import { mergeBaseOf } from '../history/merge-base.js';
import { onlyOlder } from '../history/older-than.js';
import { recentCode } from '../history/recent-code.js';
import { onlySince, type Since } from '../history/since.js';
import type { Planner } from '../plan/plan.js';
import type { Rule } from '../rules/rule.js';
import { earlierPlan } from './earlier-plan.js';
import type { Opened } from './opened.js';

type Narrow = (planner: Planner, reader: Reader) => { planner: Planner; since?: Since };

/** It refuses a history that cannot answer, before any file is parsed. */
export function withHistory(opened: Opened, rules: readonly Rule[]): Narrow {
  const { project, settings } = opened;
  const [{ since: ref }, { olderThan: age }] = [settings, opened.options];
  const milliseconds = age === undefined ? 0 : readAge(age);
  const history = lazy(() => requireHistory(project.folder, ref === undefined ? '--older-than' : '--since'));
  const base = ref === undefined ? undefined : { history: history(), ref, commit: mergeBaseOf(history(), ref) };
  const recent = milliseconds > 0 && recentCode(history(), project, milliseconds);
  return (whole, reader) => {
    const planner = age && recent ? onlyOlder(whole, age, recent) : whole;
    if (!base) return { planner };
    const earlier = lazy(() =>
      timedSync(settings, 'since', () => earlierPlan(base, opened, { rules, reader, plan: whole.plan() })),
    );
    const since = { ...onlySince(planner, project, earlier), ref: base.ref, commit: base.commit };
    return { planner: since.planner, since };
  };
}
