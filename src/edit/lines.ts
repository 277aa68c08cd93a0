// Turns cuts of code into cuts of whole lines, and leaves no more blank lines than there were.
import type { Splice } from './splice.js';

export interface Cut {
  readonly start: number;
  readonly end: number;
}

const isBlank = (character: string | undefined): boolean => character === ' ' || character === '\t';

function skipBack(text: string, from: number): number {
  let index = from;
  while (isBlank(text[index - 1])) index--;
  return index;
}

function skipOn(text: string, from: number): number {
  let index = from;
  while (isBlank(text[index])) index++;
  return index;
}

/** The start of the next line, if only spaces are left on this one. */
function nextLine(text: string, from: number): number | undefined {
  const index = skipOn(text, from);
  if (index === text.length) return index;
  if (text[index] === '\n') return index + 1;
  return text[index] === '\r' && text[index + 1] === '\n' ? index + 2 : undefined;
}

function blankLinesAbove(text: string, lineStart: number): number[] {
  const starts: number[] = [];
  for (let end = lineStart; end > 0;) {
    const start = skipBack(text, text[end - 2] === '\r' ? end - 2 : end - 1);
    if (start > 0 && text[start - 1] !== '\n') break;
    starts.push((end = start));
  }
  return starts;
}

function blankLinesBelow(text: string, lineStart: number): number[] {
  const ends: number[] = [];
  for (
    let end = nextLine(text, lineStart);
    end !== undefined && end > (ends.at(-1) ?? lineStart);
    end = nextLine(text, end)
  )
    ends.push(end);
  return ends;
}

function wholeLines(text: string, first: number, last: number, inner: string): Splice {
  const [above, below] = [blankLinesAbove(text, first), blankLinesBelow(text, last)];
  const [top, bottom] = [above.at(-1) ?? first, below.at(-1) ?? last];
  const opens = top === 0 || /[{([]\s*$/.test(text.slice(Math.max(0, top - 40), top));
  const closes = bottom === text.length || /^[ \t]*[})\]]/.test(text.slice(bottom, bottom + 200));
  if (bottom === text.length && !text.endsWith('\n') && top > 0) {
    // The file had no line end at its end, and gets none.
    return { start: top - (text[top - 2] === '\r' ? 2 : 1), end: bottom, text: '' };
  }
  if (opens && closes) return { start: top, end: bottom, text: '' };
  if (closes) return { start: top, end: last, text: '' };
  if (opens || above.length >= below.length)
    return { start: first, end: bottom, text: !opens && above.length === 0 ? inner : '' };
  return { start: top, end: last, text: '' };
}

/** Cuts with nothing but white space between them are one. */
function merge(text: string, cuts: readonly Cut[]): (Cut & { gap: string })[] {
  const merged: (Cut & { gap: string })[] = [];
  for (const cut of cuts.toSorted((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    const between = last && text.slice(last.end, Math.max(last.end, cut.start));
    if (!last || between === undefined || /\S/.test(between)) merged.push({ ...cut, gap: '' });
    else
      merged[merged.length - 1] = {
        start: last.start,
        end: Math.max(last.end, cut.end),
        gap: last.gap || (/\n[ \t]*(\r?\n)/.exec(between)?.[1] ?? ''),
      };
  }
  return merged;
}

export function cutLines(text: string, cuts: readonly Cut[]): Splice[] {
  return merge(text, cuts).map(({ start, end, gap }) => {
    const lineStart = skipBack(text, start);
    const begins = lineStart === 0 || text[lineStart - 1] === '\n';
    const next = nextLine(text, end);
    if (begins && next !== undefined) return wholeLines(text, lineStart, next, gap);
    if (next !== undefined) return { start: lineStart, end: skipOn(text, end), text: '' };
    // A cut over several lines may hold the only line break between the code before it and after it.
    const lineBreak = begins ? undefined : /\r?\n[ \t]*(?![^]*\n)/.exec(text.slice(start, end))?.[0];
    // `{a: 1; b: 2}` had no space before its brace, and gets none.
    if (!begins && !lineBreak && text[end] === '}') return { start: lineStart, end, text: '' };
    return lineBreak && !/[{([]$/.test(text.slice(lineStart - 1, lineStart))
      ? { start: lineStart, end: skipOn(text, end), text: lineBreak }
      : { start, end: skipOn(text, end), text: '' };
  });
}
