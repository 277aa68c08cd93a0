import type { Settings } from '../config/config.js';
import type { Report } from '../report/report.js';
import { applyBaseline, type BaselineRequest, readBaseline } from './baseline.js';
import { type Extras, reportOf } from './report-of.js';
import { cwdOf, openSession } from './session.js';
import { timed } from '../base/timed.js';

export interface AnalyzeSettings extends Settings, Extras {}

/** The baseline is the CLI's, and no part of the stable API. */
export async function analyze(settings: AnalyzeSettings, against?: BaselineRequest): Promise<Report> {
  const baseline = against && readBaseline(cwdOf(settings), against);
  const session = await openSession(settings);
  const plan = await timed(settings, 'plan', () => session.since?.preview() ?? session.planner.plan());
  const report = await timed(settings, 'report', () => reportOf(session, plan, settings));
  return baseline ? applyBaseline(session, baseline, report) : report;
}
