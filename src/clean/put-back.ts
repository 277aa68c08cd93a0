// Tries parts of a plan against a check that it fails, to find what must be put back.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { isMedia, isStylesheet } from '../base/extensions.js';
import { timed } from '../base/timed.js';
import type { Finding, Plan } from '../plan/plan.js';
import { findCulprits, type Lead } from './blame.js';
import type { Failure } from './failure.js';
import type { CleanRequest, PutBack } from './outcome.js';
import { fingerprint } from './planned-files.js';
import { leadsIn } from './suspects.js';

function markerFor({ file, kind }: Finding): Pick<PutBack, 'marker'> {
  if (/\.jsonc?$/.test(file) || isMedia(file)) return {};
  if (isStylesheet(file)) return { marker: kind === 'file' ? '/* prune-ignore-file */' : '/* prune-ignore */' };
  return { marker: kind === 'file' ? '// prune-ignore-file' : '// prune-ignore' };
}

/** Of the `removals` of the plan. It is empty when the check fails whichever are put back. */
export async function whatToPutBack(
  { project, onProgress }: CleanRequest,
  plan: Plan,
  removals: readonly string[],
  failure: Failure,
  signal: AbortSignal,
): Promise<PutBack[]> {
  const leadsOf = leadsIn(project, plan, removals);
  const leads = leadsOf(failure.clues);
  // Different choices often come to the same text.
  const tried = new Map<string, Lead[] | undefined>([
    [fingerprint([]), undefined],
    [fingerprint(plan.changes), leads],
  ]);
  let done = 0;

  async function attempt(ids: readonly string[], left: number): Promise<Lead[] | undefined> {
    // A search that is answered from earlier runs starts no process, and would never let a signal in.
    await nextTurn();
    signal.throwIfAborted();
    const changes = plan.changesWithout(ids);
    const state = fingerprint(changes);
    if (tried.has(state)) return tried.get(state);
    const runs = { done: done++, left: left + 1 };
    const listener = { onProgress: (progress: { phase: 'blame' }) => onProgress?.({ ...progress, runs }) };
    const clues = await timed(listener, 'blame', () => failure.cluesWith(changes), failure.summary);
    tried.set(state, clues && leadsOf(clues));
    return tried.get(state);
  }

  const isComplete = failure.by === 'compiler';
  const culprits = new Set(await findCulprits({ removals, leads, isComplete, keptWith: plan.keptWith, attempt }));
  return plan.findings
    .filter(({ id }) => culprits.has(id))
    .map((finding) => ({ finding, by: failure.by, reason: failure.reasonFor(finding), ...markerFor(finding) }));
}
