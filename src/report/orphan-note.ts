// The stylesheets and assets that a clean leaves without a use.
import { unique } from '../base/lists.js';
import type { Orphan, Report } from './report.js';
import { columns, indented, pathFrom, shortened, type View } from './view.js';
import { byteSize, count, listed } from './words.js';

const MOST_IN_A_SENTENCE = 3;

export function orphanNote(orphans: readonly Orphan[]): string[] {
  if (orphans.length === 0) return [];
  const ofRule = (rule: string, noun: string) => {
    const { length } = orphans.filter((orphan) => orphan.rule === rule);
    return length > 0 ? count(length, noun) : [];
  };
  const what = listed([ofRule('styles', 'stylesheet'), ofRule('assets', 'asset')].flat());
  const size = byteSize(orphans.reduce((sum, { bytes }) => sum + bytes, 0));
  const rest = orphans.length - MOST_IN_A_SENTENCE;
  const names = [
    ...orphans.slice(0, MOST_IN_A_SENTENCE).map(({ file }) => file),
    ...(rest > 0 ? [`${rest} more`] : []),
  ];
  const rules = unique(orphans.map(({ rule }) => rule)).sort();
  const them = orphans.length === 1 ? 'it' : 'them';
  const served = orphans.some((orphan) => orphan.served)
    ? ' A served file goes only if "assets" in the config names its folder.'
    : '';
  return [
    `The clean orphans ${what} (${size}): ${listed(names)}. Add --enable ${rules.join(',')} or --deep to remove ${them} too.${served}`,
  ];
}

/** Those that the note has no room for. */
export function orphanLines({ orphans = [], folder }: Report, view: View): string[] {
  if (orphans.length <= MOST_IN_A_SENTENCE) return [];
  const { bold, cyan, dim } = view.colors;
  const rows = orphans.map(({ file, bytes, served }) => [
    pathFrom(view, folder, file),
    byteSize(bytes) + (served ? ', served' : ''),
  ]);
  return [
    `${bold('Orphaned')} ${dim('(only the dead code uses them)')}`,
    ...indented(shortened(view, columns(rows, [cyan, dim]), 10)),
  ];
}
