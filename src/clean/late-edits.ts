// A file that is saved while the checks run may have gained a use of the code that is being removed.
import { decode } from '../base/encoding.js';
import { wordsOf } from '../base/splitting.js';
import type { Plan } from '../plan/plan.js';
import type { Project } from '../project/model.js';
import { editedSources } from '../safety/freshness.js';
import { readIfPresent } from '../safety/reads.js';
import { changedMeanwhile } from '../safety/transaction.js';
import { ownName } from './suspects.js';

/**
 * Throws a Refusal if such an edit names something that the plan removes. Otherwise gives a sentence for each edit.
 * `overwritten` are the files of the plan that someone has changed, from the project's folder.
 */
export function reviewLateEdits(project: Project, plan: Plan, overwritten: readonly string[]): string[] {
  const planned = new Map(plan.changes.map(({ path, after }) => [path, after]));
  const others = editedSources(project, new Set(planned.keys()));
  const edited = [...plan.changes.filter(({ file }) => overwritten.includes(file)).map(({ path }) => path), ...others];
  if (edited.length === 0) return [];

  const removed = new Set(
    plan.findings.filter(({ action }) => action !== 'report').flatMap((one) => wordsOf(ownName(one))),
  );
  const namesIn = (text: string | undefined) => wordsOf(text ?? '').filter((word) => removed.has(word)).length;
  const using = edited.filter((path) => {
    const bytes = readIfPresent(path);
    const checked = planned.has(path) ? planned.get(path) : project.text(path);
    return bytes && (checked === undefined || namesIn(decode(bytes).text) > namesIn(checked));
  });
  if (using.length > 0) throw changedMeanwhile(using.map(project.relative));
  return [
    ...overwritten.map(
      (file) =>
        `Something changed ${file} after the clean had written it. That change is unchecked, and prune undo will leave it.`,
    ),
    ...others.map(
      (path) => `Something changed ${project.relative(path)} during the clean. That change may be unchecked.`,
    ),
  ];
}
