// The lines that an edit in live code changes, before and after.
import { memo } from '../base/memo.js';
import { cutShort, linesOf } from '../base/splitting.js';
import type { Change, Finding } from '../plan/plan.js';
import { type Splice, splicesBetween } from '../base/line-diff.js';

const MOST_LINES = 12;
const MOST_COLUMNS = 160;

/** Gives lines that start with `-` or `+`, without their common indentation, and `…` where some are left out. */
export function rewriteDiffs(changes: readonly Change[]): (finding: Finding) => string[] {
  const byFile = new Map(changes.map((change) => [change.file, change]));
  const compared = memo((file: string) => {
    const { before = '', after = '' } = byFile.get(file) ?? {};
    const lines = linesOf(before);
    return { lines, splices: splicesBetween(lines, linesOf(after)) };
  });
  return ({ rewrites = [] }) => {
    const seen = new Set<Splice>();
    const diff = rewrites.flatMap(({ file, line, lastLine }) => {
      const { lines, splices } = compared(file);
      const splice = splices.find(({ start, end }) => start < lastLine && line <= Math.max(end, start + 1));
      if (!splice || seen.has(splice)) return [];
      // Dead code beside it goes in the same stretch, and is no part of this edit.
      if (splice.added.length === 0) return marked(lines.slice(line - 1, lastLine), []);
      seen.add(splice);
      return marked(lines.slice(splice.start, splice.end), splice.added);
    });
    return diff.length > MOST_LINES + 1 ? [...diff.slice(0, MOST_LINES), '…'] : diff;
  };
}

function marked(removed: readonly string[], added: readonly string[]): string[] {
  const margin = [...removed, ...added].reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity,
  );
  const side = (sign: string, all: readonly string[]) => {
    const lines = all.filter((line) => line.trim()).map((line) => line.slice(margin).trimEnd().replaceAll('\t', '  '));
    const shown = lines.map((line) => `${sign} ${cutShort(line, MOST_COLUMNS)}`);
    return shown.length > MOST_LINES / 2 ? [...shown.slice(0, MOST_LINES / 2 - 1), '…'] : shown;
  };
  return [...side('-', removed), ...side('+', added)];
}
