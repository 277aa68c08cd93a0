// The stable API. It loads the compiler only when called, so a config file can import it at no cost.
import type { AnalyzeSettings } from './api/analyze.js';
import type { CleanResult, CleanSettings } from './api/clean.js';
import type { Config } from './config/config.js';
import type { CustomRule } from './config/custom-rule.js';
import type { Report } from './report/report.js';

export { defineConfig, defineRule } from './api/define.js';
export { Refusal } from './base/refusal.js';
export type { AnalyzeSettings, CleanResult, CleanSettings, Config, CustomRule, Report };
export type { Severity } from './config/config.js';
export type { RuleContext, SyntaxNode } from './config/custom-rule.js';
export type { Cause, Finding, Held } from './report/report.js';

/** Finds what `clean` would remove. Writes nothing. Rejects with a Refusal when it cannot run. */
export async function analyze(settings: AnalyzeSettings = {}): Promise<Report> {
  await check('ANALYZE_SETTINGS', settings);
  return (await import('./api/analyze.js')).analyze(settings);
}

/** Removes dead code and checks the result. Rejects with a Refusal, having changed nothing, when it cannot run. */
export async function clean(settings: CleanSettings = {}): Promise<CleanResult> {
  await check('CLEAN_SETTINGS', settings);
  return (await import('./api/clean.js')).clean(settings);
}

/** In JavaScript, a mistyped `dryrun` or `entry` would otherwise be passed over, and code deleted. */
async function check(schema: 'ANALYZE_SETTINGS' | 'CLEAN_SETTINGS', settings: unknown): Promise<void> {
  // One after the other: both load zod, and under Jest two imports cannot link the same module at once.
  const { validate } = await import('./config/validate.js');
  const schemas = await import('./config/schema.js');
  validate(schemas[schema], settings, 'The settings');
}
