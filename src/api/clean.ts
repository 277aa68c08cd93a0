import type { Answer, Outcome } from '../clean/outcome.js';
import { runClean } from '../clean/run.js';
import type { Permissions } from '../config/resolve.js';
import type { Plan } from '../plan/plan.js';
import type { CleanReport, Report } from '../report/report.js';
import type { AnalyzeSettings } from './analyze.js';
import { diffOf } from './diff-of.js';
import { graded, reportOf } from './report-of.js';
import { seriesOf } from './series-of.js';
import { openSession, type Session } from './session.js';
import { timed } from '../base/timed.js';

export interface CleanSettings extends AnalyzeSettings, Permissions {
  /** Runs the same loop in a temporary copy, and returns the diff. */
  readonly dryRun?: boolean;
  /** Makes a commit for each cause, instead of leaving changes. With `dryRun`, only says which. */
  readonly commit?: boolean;
  /** Asked once, before anything is written, unless there is nothing to remove. Without it, the answer is yes. */
  readonly confirm?: (plan: Report) => boolean | Promise<boolean>;
  /** Aborting ends child processes and restores the project. */
  readonly signal?: AbortSignal;
}

export interface CleanResult extends CleanReport {
  /** With `dryRun`: what `git apply` takes. Bytes, because files keep their own encodings. */
  readonly diff?: Uint8Array;
}

/** A finer answer than yes or no. It is the CLI's, and no part of the stable API. */
export type Reviewer = (session: Session, plan: Plan) => Promise<Answer>;

export async function clean(settings: CleanSettings, reviewer?: Reviewer): Promise<CleanResult> {
  const { dryRun = false, confirm, signal, onProgress } = settings;
  const session = await openSession(settings);
  const { project, options, planner } = session;
  const outcome = await runClean({
    project,
    options,
    planner,
    dryRun,
    signal,
    onProgress,
    series: settings.commit ? (plan) => seriesOf(project, plan) : undefined,
    confirm: async (plan) => (await reviewer?.(session, plan)) ?? confirm?.(reportOf(session, plan)) ?? true,
  });
  return timed(settings, 'report', async () => {
    const changes = outcome.status === 'cleaned' ? outcome.plan.changes : [];
    return {
      ...cleanReportOf(session, outcome, settings),
      ...(dryRun && { diff: await diffOf(project, changes) }),
    };
  });
}

function cleanReportOf(
  session: Session,
  { plan, putBack, notes, ...outcome }: Outcome,
  settings: CleanSettings,
): CleanReport {
  const report = reportOf(session, plan, settings);
  return {
    ...report,
    ...outcome,
    dryRun: settings.dryRun ?? false,
    putBack: putBack.map((item) => ({ ...item, finding: graded(session, item.finding) })),
    notes: [...report.notes, ...notes],
  };
}
