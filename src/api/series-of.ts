// Which findings share a commit, and what each commit says.
import type { Series } from '../clean/outcome.js';
import { isLockfile } from '../knowledge/file-kinds.js';
import { isWholeFile, SPREAD } from '../plan/cause-names.js';
import type { Plan } from '../plan/plan.js';
import type { Project } from '../project/model.js';
import { byCause, gathered, type Group, membersOf } from '../report/cause-list.js';
import { commitMessage } from '../report/commit-message.js';
import { recentSubjects } from '../safety/git.js';
import { prefixOf } from './report-of.js';
import { attributed } from './review.js';

/** One more may follow, for the packages and their lockfile. */
const MOST_COMMITS = 14;

/** Unused files come first, since they hold most uses of other dead code. The tidying comes last. */
function rankOf({ id, heads }: Group): number {
  if (id === SPREAD.imports || id === SPREAD.exports) return 2;
  if (heads.every(({ kind }) => kind === 'dependency')) return 3;
  return heads.some((head) => isWholeFile(head) && head.rule === 'files') ? 0 : 1;
}

export async function seriesOf(project: Project, plan: Plan): Promise<Series> {
  const findings = attributed(plan);
  const groups = gathered(byCause(findings), MOST_COMMITS).sort((a, b) => rankOf(a) - rankOf(b));
  const style = { prefix: prefixOf(project), earlier: await recentSubjects(project.folder) };
  return {
    batches: groups.map((group) => membersOf(group).map(({ id }) => id)),
    messageFor: (ids, files) =>
      commitMessage(
        findings.filter(({ id }) => ids.has(id)),
        style,
        files.filter(isLockfile),
      ),
  };
}
