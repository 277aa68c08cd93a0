// The plan for an earlier commit only has to say which of today's findings were dead then. Code that is alive today
// keeps alive all that it uses, so whether it was dead then makes no difference, and the type checker need not be asked.
import { memo } from '../base/memo.js';
import { timesIn } from '../base/splitting.js';
import type { Plan } from '../plan/plan.js';
import type { Project } from '../project/model.js';

/** Whether today's plan leaves this very code in that file. */
export function liveToday({ changes, findings }: Plan, project: Project): (path: string, code: string) => boolean {
  const planned = new Map(changes.map(({ path, after }) => [path, after ?? '']));
  const reported = new Set(findings.filter(({ action }) => action === 'report').map(({ file }) => file));
  const inFile = memo((path: string) => {
    const text = reported.has(project.relative(path)) ? undefined : project.sources.get(path)?.text;
    const after = planned.get(path);
    return memo((code: string) => {
      if (text === undefined || after === undefined) return text?.includes(code) ?? false;
      // `id: string` may stay in one type and go from the next.
      return timesIn(after, code) >= Math.max(1, timesIn(text, code));
    });
  });
  return (path, code) => inFile(path)(code);
}
