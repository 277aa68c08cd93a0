/** A change to a stretch of a file's text. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** In order, with no two that overlap. Undefined when making one would lose another. */
export function untangle(before: string, splices: readonly Splice[]): Splice[] | undefined {
  const sorted = splices.toSorted(
    (a, b) =>
      a.start - b.start ||
      Number(a.end > a.start) - Number(b.end > b.start) ||
      b.end - a.end ||
      Number(isCut(b)) - Number(isCut(a)),
  );
  const kept: Splice[] = [];
  for (const splice of sorted) {
    const last = kept.at(-1);
    if (last && last.start === splice.start && last.end === splice.end && last.text === splice.text) continue;
    if (!last || splice.start >= last.end) {
      kept.push(splice);
      continue;
    }
    const shared = before.slice(splice.start, Math.min(splice.end, last.end)).trim();
    if (splice.end > last.end) {
      if (shared !== '' && !(isCut(last) && isCut(splice))) return undefined;
      kept.push({ ...splice, start: last.end });
    } else if (!isCut(last)) {
      // `f(a, b)` to `g(a, b)` would bring back the `b` that another edit takes out.
      const isRival = splice.start === last.start && splice.end === last.end;
      if (isRival || last.text.includes(shared)) return undefined;
    }
  }
  return kept;
}

const isCut = ({ text }: Splice): boolean => text.trim() === '';

export function applySplices(text: string, splices: readonly Splice[]): string {
  let result = '';
  let done = 0;
  for (const { start, end, text: added } of splices) {
    result += text.slice(done, start) + added;
    done = end;
  }
  return result + text.slice(done);
}

/** Where an offset of the new text was in the old one. An end belongs with the text before it. */
export function offsetBefore(splices: readonly Splice[], offset: number, isEnd = false): number {
  let shift = 0;
  for (const { start, end, text } of splices) {
    if (offset + shift < start + Number(isEnd)) break;
    if (offset + shift < start + text.length) return start;
    shift += end - start - text.length;
  }
  return offset + shift;
}

export function lineEndOf(text: string, near: number): string {
  const next = text.indexOf('\n', near);
  return text[(next < 0 ? text.lastIndexOf('\n') : next) - 1] === '\r' ? '\r\n' : '\n';
}
