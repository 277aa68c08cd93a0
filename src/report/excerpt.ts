// The part of a file's diff that one finding is about.
import { linesOf } from '../base/splitting.js';
import type { Change, Finding } from '../plan/plan.js';
import { splicesBetween } from '../base/line-diff.js';
import type { Colors } from './view.js';
import { count, printable } from './words.js';

const CONTEXT = 2;

export function excerpt({ span: [code, last] }: Finding, change: Change, colors: Colors, most: number): string[] {
  const { dim, green, red } = colors;
  const before = linesOf(change.before);
  // Neighbours may go too. They are shown as they are, since each gets a question of its own.
  const splices = splicesBetween(before, linesOf(change.after ?? '')).filter(
    ({ start, end }) => start < last && end >= code,
  );
  let first = code;
  // The comments above it go with it.
  while (first - 1 > (splices[0]?.start ?? code) && /^\s*(\/[/*]|\*)/.test(before[first - 2] ?? '')) first--;
  const shown = (number: number | '', sign: string, line = '') =>
    `${String(number).padStart(5)} ${sign} ${printable(line.trimEnd().replaceAll('\t', '  ').slice(0, 160))}`;

  const lines: string[] = [];
  for (let number = Math.max(1, first - CONTEXT); number <= Math.min(before.length, last + CONTEXT); number++) {
    const splice =
      number >= first && number <= last ? splices.find(({ start, end }) => start < number && number <= end) : undefined;
    lines.push(splice ? red(shown(number, '-', before[number - 1])) : dim(shown(number, ' ', before[number - 1])));
    if (splice && number === Math.min(splice.end, last)) {
      lines.push(...ownLines(splice.added, before.slice(first - 1, last)).map((line) => green(shown('', '+', line))));
    }
  }
  return lines.length > most + 1
    ? [...lines.slice(0, most), dim(`        … ${count(lines.length - most, 'more line')}`)]
    : lines;
}

/** Of the lines that replace a run of several findings, those made from this one's. */
function ownLines(added: readonly string[], old: readonly string[]): readonly string[] {
  const wordsOf = (text: string) => text.match(/[\w$]+/g) ?? [];
  const known = new Set([...wordsOf(old.join('')), 'const', 'readonly', 'import', 'export']);
  return added.filter((line) => wordsOf(line).every((word) => known.has(word) || /^\d+$/.test(word)));
}
