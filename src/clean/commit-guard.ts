// Refuses a `--commit` whose commits would hold the user's own changes, or would need them.
import { fileLines, Refusal } from '../base/refusal.js';
import { child } from '../base/paths.js';
import { wordsOf } from '../base/splitting.js';
import type { Plan } from '../plan/plan.js';
import type { Project } from '../project/model.js';
import { composed, uncommittedLines } from '../safety/git.js';
import type { Vcs } from '../safety/guard.js';
import { operationUnderWay } from '../safety/repository.js';
import { ownName } from './suspects.js';

const WAY_OUT = 'Commit or stash your changes, or clean without --commit.';

/** `files` are those that the clean would edit or delete, from the project's folder. */
export function guardCommits(vcs: Vcs, files: readonly string[]): void {
  if (!vcs.repository)
    throw new Refusal(`${vcs.absence}, so there is nothing to commit to.\n${vcs.remedy}, or clean without --commit.`);
  const operation = operationUnderWay(vcs.repository);
  if (operation) throw new Refusal(`A git ${operation} is under way.\nFinish or abort it, or clean without --commit.`);
  const changed = new Set([...vcs.changed, ...vcs.unwatched]);
  const mixed = files.filter((file) => changed.has(composed(file)) || !vcs.tracked.has(composed(file)));
  if (mixed.length > 0) {
    throw new Refusal(
      `The clean would change these files, and a commit of them would hold your own changes too:\n${fileLines(mixed)}\n${WAY_OUT}`,
    );
  }
}

/** Code whose last use is gone only in the working tree is still alive in a commit. */
export async function guardUncommittedUses(vcs: Vcs, project: Project, plan: Plan): Promise<void> {
  if (!vcs.repository || vcs.changed.length === 0) return;
  const removed = new Set(
    plan.findings.filter(({ action, kind }) => action !== 'report' && kind !== 'import').map(ownName),
  );
  const partsOf = (name: string) => wordsOf(name).join(' ');
  const sought = [...removed].map(partsOf).filter(Boolean);
  const timesIn = (text: string) => {
    const words = ` ${wordsOf(text).join(' ')} `;
    return (name: string) => words.split(` ${name} `).length;
  };
  const needed: string[] = [];
  for (const file of vcs.changed) {
    const path = child(project.folder, file);
    if (project.disk.kind(path) && !project.sources.has(path) && !file.endsWith('.json')) continue;
    const { gone, added } = await uncommittedLines(project.folder, file);
    const [before, after] = [timesIn(gone), timesIn(added)];
    if (gone && sought.some((name) => before(name) > after(name))) needed.push(file);
  }
  if (needed.length > 0) {
    throw new Refusal(
      `The last commit of these files names code that the clean would remove, so its commits might not build:\n${fileLines(needed)}\n${WAY_OUT}`,
    );
  }
}
