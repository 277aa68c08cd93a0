// A long statement is read for flows in stretches, each longer than the last. Most searches end at an escape, and the
// checker is then spared the rest: one `describe(…)` may hold a thousand lines of generic calls.
import type { ts } from '../compiler.cjs';
import { weakMemo } from '../base/memo.js';
import { walk } from '../syntax/walk.js';

/** The nodes of a top-level statement that end after `from`, and no later than `to`. Inner ones thus come first. */
export interface Stretch {
  readonly statement: ts.Node;
  readonly from: number;
  readonly to: number;
  readonly isFirst: boolean;
}

/** In characters. */
const FIRST = 500;
const GROWTH = 3;

export const stretchesOf = weakMemo((statement: ts.Node): readonly Stretch[] => {
  const stretches: Stretch[] = [];
  for (let from = statement.getStart(), size = FIRST; from < statement.end; from += size, size *= GROWTH)
    stretches.push({ statement, from, to: Math.min(from + size, statement.end), isFirst: stretches.length === 0 });
  return stretches;
});

/** The statement itself counts as part of the first stretch: what a class extends is the likeliest escape. */
export function walkStretch({ statement, from, to, isFirst }: Stretch, visit: (node: ts.Node) => void): void {
  walk(statement, (node) => {
    if (node === statement ? isFirst : from < node.end && node.end <= to) visit(node);
    return from < node.end && node.pos < to;
  });
}
