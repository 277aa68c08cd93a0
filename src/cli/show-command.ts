import { timed } from '../base/timed.js';
import { Refusal } from '../base/refusal.js';
import { throughGates } from '../report/gates.js';
import { textSummary } from '../report/text.js';
import { EXIT, type Run } from './exit.js';
import { outputFor, render } from './output.js';
import { settingsOf } from './settings-of.js';
import { complain, print, viewFor } from './terminal.js';

export const run: Run = async (paths, flags) => {
  const { baseline, 'update-baseline': update = false, 'max-uses': maxUses } = flags;
  const output = outputFor(flags);
  if (update && !baseline) throw new Refusal('--update-baseline needs a file: add --baseline prune-baseline.json.');
  if (baseline && flags.since) throw new Refusal('--since and --baseline each say what is old. Pass one of them.');
  if (maxUses !== undefined && (output.format === 'sarif' || output.format === 'github')) {
    throw new Refusal(
      `--max-uses lists live code, which --format ${output.format} has no place for. Use another format.`,
    );
  }

  const settings = { ...settingsOf(paths, flags), census: maxUses !== undefined, details: output.format === 'html' };
  const { analyze } = await timed(settings, 'load', () => import('../api/analyze.js'));
  let found = await analyze(settings, baseline === undefined ? undefined : { file: baseline, update });
  if (maxUses !== undefined) {
    found = { ...found, maxUses, census: found.census?.filter(({ sites }) => sites.length <= maxUses) };
  }
  const { report, failures } = throughGates(found, {
    warningsAsErrors: flags['warnings-as-errors'],
    maxFindings: flags['max-findings'],
  });

  output.write(await render(report, output));
  if (!output.plain) print(process.stderr, textSummary(report, viewFor(process.stderr, flags)));
  for (const failure of failures) complain(failure);
  return failures.length > 0 ? EXIT.failed : EXIT.done;
};
