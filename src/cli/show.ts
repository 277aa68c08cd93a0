import { analyze } from '../index.js';
import { text } from '../report/text.js';
import { EXIT, type Run } from './commands.js';
import { settingsOf } from './settings.js';
import { print, viewFor } from './terminal.js';

export const run: Run = async (paths, flags) => {
  const report = await analyze(settingsOf(paths, flags));
  print(process.stdout, text(report, viewFor(process.stdout, flags)));
  return EXIT.done;
};
