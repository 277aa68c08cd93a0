/** A change to a stretch of a file's text. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** In order, with none inside another. Cuts that overlap become one. */
export function untangle(splices: readonly Splice[]): Splice[] {
  const sorted = splices.toSorted(
    (a, b) => a.start - b.start || Number(a.end > a.start) - Number(b.end > b.start) || b.end - a.end,
  );
  const kept: Splice[] = [];
  for (const splice of sorted) {
    const last = kept.at(-1);
    if (last && last.start === splice.start && last.end === splice.end && last.text === splice.text) continue;
    if (!last || splice.start >= last.end) kept.push(splice);
    else if (splice.end > last.end && splice.text === '') kept[kept.length - 1] = { ...last, end: splice.end };
  }
  return kept;
}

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
