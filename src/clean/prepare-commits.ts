// Turns the steps of a clean into the bytes and the message of each commit.
import { timed } from '../base/timed.js';
import type { Change } from '../plan/plan.js';
import { readIfPresent } from '../safety/reads.js';
import type { FileChange } from '../safety/writes.js';
import type { Committed, PreparedCommit } from './commit-series.js';
import { commitSteps } from './commit-steps.js';
import type { Loop } from './loop.js';
import type { CleanRequest, Series } from './outcome.js';
import type { WorkingCopy } from './working-copy.js';

/** The `steps` of a dry run. There are none when someone has edited a file of the clean. */
export function withoutCommitting(steps: readonly PreparedCommit[] | undefined): Committed {
  if (steps) return { commits: steps.map(({ subject, body, files }) => ({ subject, body, files })), notes: [] };
  const commitFailure =
    'Nothing was committed, since something else has changed files of the clean. It stays as changes in the working tree.';
  return { commits: [], commitFailure, notes: [] };
}

/** Call it while the whole clean is in the working copy. Afterwards any part of it may be. */
export async function prepareCommits(
  request: CleanRequest,
  series: Series,
  loop: Loop,
  copy: WorkingCopy,
): Promise<PreparedCommit[]> {
  const { plan } = loop;
  // A formatter among the user's commands has had the last word on these.
  const finished = new Map(
    plan.changes.map(({ path, after }) => [path, { after, bytes: request.dryRun ? undefined : readIfPresent(path) }]),
  );
  const steps = await timed(request, 'split', () => commitSteps(plan, series, (changes) => loop.passes(changes)));

  const earlier = new Map<string, { change: Change; write: FileChange }>();
  return steps.flatMap(({ ids, changes }) => {
    const fresh = changes.filter(({ path, after }) => !earlier.has(path) || earlier.get(path)?.change.after !== after);
    const writes = fresh.map((change) => {
      const [whole, last] = [copy.bytesOf(change), finished.get(change.path)];
      const write = {
        ...whole,
        before: earlier.get(change.path)?.write.after ?? whole.before,
        after: (last?.after === change.after && last?.bytes) || whole.after,
      };
      earlier.set(change.path, { change, write });
      return write;
    });
    const files = fresh.map(({ file }) => file);
    return writes.length > 0 ? { ...series.messageFor(ids, files), files, writes } : [];
  });
}
