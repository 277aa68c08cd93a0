import { onDemand } from './on-demand.js';

const diff = onDemand<typeof import('diff')>('diff');

/** Lines `start` up to `end` of the old text give way to `added`. Lines count from 0 and keep their line ends. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly added: readonly string[];
}

/** Past this, a stretch is replaced whole: still a correct diff, only a longer one. */
const MOST_EDITS = 5000;

/**
 * The usual algorithm is quadratic in the lines removed, and a clean removes thousands from one file. So the texts
 * are first cut at the lines that each holds exactly once, and only the stretches between are compared.
 */
export function splicesBetween(before: readonly string[], after: readonly string[]): Splice[] {
  const splices: { start: number; end: number; added: readonly string[] }[] = [];
  let [from, to] = [0, 0];
  for (const [old, now] of [...anchors(before, after), [before.length, after.length] as const]) {
    for (const { added, removed, value } of compare(before.slice(from, old), after.slice(to, now))) {
      const end = added ? from : from + value.length;
      const last = splices.at(-1);
      if ((added || removed) && last?.end === from) Object.assign(last, { end }, added && { added: value });
      else if (added || removed) splices.push({ start: from, end, added: added ? value : [] });
      from = end;
    }
    [from, to] = [old + 1, now + 1];
  }
  let floor = 0;
  return splices.map((splice) => {
    const moved = slid(splice, before, floor);
    floor = moved.end;
    return moved;
  });
}

function compare(before: string[], after: string[]): { added?: boolean; removed?: boolean; value: string[] }[] {
  const whole = [
    { removed: true, value: before },
    { added: true, value: after },
  ].filter(({ value }) => value.length > 0);
  return (whole.length === 2 && diff().diffArrays(before, after, { maxEditLength: MOST_EDITS })) || whole;
}

/** Pairs of line numbers, rising on both sides. A line that moved gives a poorer diff, never a wrong one. */
function anchors(before: readonly string[], after: readonly string[]): (readonly [number, number])[] {
  const inAfter = soleLines(after);
  const pairs: [number, number][] = [];
  for (const [line, old] of soleLines(before)) {
    const now = inAfter.get(line) ?? -1;
    if (old >= 0 && now > (pairs.at(-1)?.[1] ?? -1)) pairs.push([old, now]);
  }
  return pairs;
}

/** Each line's number, or -1 when it occurs twice. */
function soleLines(lines: readonly string[]): Map<string, number> {
  const numbers = new Map<string, number>();
  lines.forEach((line, number) => numbers.set(line, numbers.has(line) ? -1 : number));
  return numbers;
}

/** Of two functions that both open with `/**`, the first is shown removed from its own `/**`, not up to the next. */
function slid(splice: Splice, lines: readonly string[], floor: number): Splice {
  if (splice.added.length > 0) return splice;
  for (let { start, end } = splice; start >= floor; start--, end--) {
    if (lines[end - 1]?.trim() === '' || lines[start]?.trim() === '') return { start, end, added: [] };
    if (lines[start - 1] !== lines[end - 1]) break;
  }
  return splice;
}
