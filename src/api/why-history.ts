// Adds to each answer about dead code when it lost its last use.
import { Refusal } from '../base/refusal.js';
import { findHistory } from '../history/git-history.js';
import { LastUses } from '../history/last-uses.js';
import { enclosing } from '../history/sparing.js';
import { isLink, isWholeFile } from '../plan/cause-names.js';
import type { Explanation, Finding, Plan } from '../plan/plan.js';
import type { LastUse } from '../reasons/last-use.js';
import type { Session } from './session.js';

/** For all the answers to one question. */
const MILLISECONDS = 8000;
const MOST_USERS = 30;

/** The dead code that uses it, and the code that uses that, the nearest first. */
function usersOf({ chain, file, line, name }: Explanation, plan: Plan): Finding[] {
  const byId = new Map(plan.findings.map((finding) => [finding.id, finding]));
  const around = enclosing(plan.findings);
  // For a file, the chain has only the files that import it, which may be alive.
  const own = plan.findings.find((each) => each.file === file && each.line === line && each.name === name);
  const users = new Set([
    ...chain.flatMap((link) => (isWholeFile(link) ? byId.get(link.file) : around(link)) ?? []),
    ...(own ? plan.causesOf(own.id) : []).flatMap((id) => byId.get(id) ?? []),
  ]);
  for (const { id } of users)
    for (const cause of plan.causesOf(id).flatMap((each) => byId.get(each) ?? [])) users.add(cause);
  return [...users].filter((user) => !isLink(user)).slice(0, MOST_USERS);
}

/** A finding with words of its own, such as a parameter that is never passed, is about something else than uses. */
const isUnused = ({ verdict, reason, kind, name, file }: Explanation): boolean =>
  verdict === 'dead' && (reason.kind !== 'found' || !reason.message || kind === 'dependency' || name === file);

/** `why` answers without a repository too, and when git fails. */
export function lastUsesOf(
  explanations: readonly Explanation[],
  { project, planner }: Session,
): Map<Explanation, LastUse | undefined> {
  const found = new Map<Explanation, LastUse | undefined>();
  const history = findHistory(project.folder, 'why');
  if (!history) return found;
  const plan = planner.plan();
  const search = new LastUses(history, project, MILLISECONDS);
  try {
    for (const dead of explanations.filter(isUnused)) found.set(dead, search.of(dead, usersOf(dead, plan)));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  return found;
}
