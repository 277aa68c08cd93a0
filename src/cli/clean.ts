import { clean } from '../index.js';
import { Refusal } from '../refusal.js';
import { text, textSummary } from '../report/text.js';
import { EXIT, type Run } from './commands.js';
import { settingsOf } from './settings.js';
import { print, viewFor } from './terminal.js';

export const run: Run = async (paths, flags) => {
  if (!flags.force && !flags['dry-run']) throw new Refusal('Pass --force to clean, or --dry-run to see the diff.');
  const result = await clean({
    ...settingsOf(paths, flags),
    dryRun: flags['dry-run'],
    verify: flags.verify,
    verifyTimeout: flags['verify-timeout'],
    allowDirty: flags['allow-dirty'],
    allowNoVcs: flags['allow-no-vcs'],
  });
  if (result.diff) print(process.stderr, textSummary(result, viewFor(process.stderr, flags)));
  print(process.stdout, result.diff ?? text(result, viewFor(process.stdout, flags)));
  return result.status === 'rolled-back' ? EXIT.failed : EXIT.done;
};
