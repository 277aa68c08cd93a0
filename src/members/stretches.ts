// Long code is read for flows in stretches, each longer than the last. Most searches end at an escape, and the
// checker is then spared the rest: one `describe(…)` may hold a thousand lines of generic calls.
import type { ts } from '../compiler.cjs';
import { weakMemo } from '../base/memo.js';
import { statementOf } from '../syntax/nodes.js';
import { walk } from '../syntax/walk.js';

/** The nodes of a region that end after `from`, and no later than `to`. Inner ones thus come first. */
export interface Stretch {
  /** The top-level statement that the region is, or is in. */
  readonly statement: ts.Node;
  readonly region: ts.Node;
  readonly from: number;
  readonly to: number;
  readonly isFirst: boolean;
}

/** In characters. */
const FIRST = 500;
const GROWTH = 3;

export const stretchesOf = weakMemo((region: ts.Node): readonly Stretch[] => {
  const statement = statementOf(region);
  const stretches: Stretch[] = [];
  for (let from = region.getStart(), size = FIRST; from < region.end; from += size, size *= GROWTH)
    stretches.push({ statement, region, from, to: Math.min(from + size, region.end), isFirst: stretches.length === 0 });
  return stretches;
});

/** The region's own node counts as part of the first stretch: what a class extends is the likeliest escape. */
export function walkStretch({ region, from, to, isFirst }: Stretch, visit: (node: ts.Node) => void): void {
  walk(region, (node) => {
    if (node === region ? isFirst : from < node.end && node.end <= to) visit(node);
    return from < node.end && node.pos < to;
  });
}
