import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { undo } from '../api/undo.js';
import { Refusal } from '../base/refusal.js';
import { blocks, indented, pathFrom, shortened } from '../report/view.js';
import { count, printable } from '../report/words.js';
import { EXIT, type Run } from './exit.js';
import { print, viewFor } from './terminal.js';

export const run: Run = async ([start = '.', ...rest], flags) => {
  if (rest.length > 0) throw new Refusal('undo puts back one whole clean. Give it one folder, or none.');
  if (!existsSync(start)) throw new Refusal(`${start} does not exist. Check the path.`);
  const { folder, restored, skipped, interrupted } = await undo(resolve(start));
  const view = viewFor(process.stdout, flags);
  const { bold, cyan, dim, green, yellow } = view.colors;
  const path = (file: string) => cyan(pathFrom(view, folder, file));
  const left = skipped.map(({ file, original }) => `${path(file)}  ${dim(`its original: ${printable(original)}`)}`);
  const summary = `Restored ${count(restored.length, 'file')} from the ${interrupted ? 'interrupted' : 'last'} clean.`;
  print(
    process.stdout,
    blocks(
      shortened(view, restored.map(path), 20),
      left.length > 0 ? [yellow(bold('Edited since the clean, so left as they are')), ...indented(left)] : [],
      [bold(left.length > 0 ? summary : green(summary))],
    ),
  );
  return left.length > 0 ? EXIT.failed : EXIT.done;
};
