import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { undo, type Undone } from '../api/undo.js';
import { Refusal } from '../base/refusal.js';
import { blocks, columns, indented, pathFrom, shortened, type View } from '../report/view.js';
import { count, printable } from '../report/words.js';
import { EXIT, type Run } from './exit.js';
import { print, viewFor } from './terminal.js';

function waysBack({ base, commits, isLast }: NonNullable<Undone['committed']>, { colors }: View): string[] {
  const [first, last] = [base, commits.at(-1) ?? ''].map((hash) => hash.slice(0, 12));
  const them = commits.length === 1 ? 'it' : 'them';
  const ways = [
    [`git revert --no-edit ${first}..${last}`, 'with new commits'],
    ...(isLast ? [[`git reset --keep ${first}`, `or drop ${them}, if you have not pushed ${them}`]] : []),
  ];
  return [
    colors.bold(
      `The clean made ${count(commits.length, 'commit')}, and prune rewrites no history. To take ${them} back, run:`,
    ),
    ...indented(columns(ways, [colors.cyan, colors.dim])),
  ];
}

export const run: Run = async ([start = '.', ...rest], flags) => {
  if (rest.length > 0) throw new Refusal('undo puts back one whole clean. Give it one folder, or none.');
  if (!existsSync(start)) throw new Refusal(`${start} does not exist. Check the path.`);
  const { folder, restored, skipped, interrupted, committed } = await undo(resolve(start));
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
      committed && restored.length + left.length === 0 ? [] : [bold(left.length > 0 ? summary : green(summary))],
      committed ? waysBack(committed, view) : [],
    ),
  );
  return left.length > 0 ? EXIT.failed : EXIT.done;
};
