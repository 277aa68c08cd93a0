import type { Settings } from '../config/config.js';
import type { Report } from '../report/report.js';
import { type Extras, reportOf } from './report-of.js';
import { openSession } from './session.js';
import { timed } from './timed.js';

export interface AnalyzeSettings extends Settings, Extras {}

export async function analyze(settings: AnalyzeSettings): Promise<Report> {
  const session = await openSession(settings);
  const plan = await timed(settings, 'plan', () => session.planner.plan());
  return timed(settings, 'report', () => reportOf(session, plan, settings));
}
