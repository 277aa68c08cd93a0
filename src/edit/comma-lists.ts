// Takes items out of a list with commas, in the list's own style.
import { ts } from '../compiler.cjs';
import { endWithComments, startWithComments } from './comments.js';
import type { Cut } from './lines.js';
import type { Splice } from './splice.js';

/** The offset of the comma after an item, past any comments. */
function commaAfter(text: string, item: ts.Node): number | undefined {
  const match = /^(?:\s|\/\/[^\n]*|\/\*[^]*?\*\/)*,/.exec(text.slice(item.end, item.end + 2000));
  return match ? item.end + match[0].length - 1 : undefined;
}

const startsLine = (text: string, offset: number): boolean =>
  /(^|\n)[ \t]*$/.test(text.slice(Math.max(0, offset - 200), offset));

export function cutItems(
  tree: ts.SourceFile,
  list: ts.NodeArray<ts.Node>,
  removed: ReadonlySet<ts.Node>,
): { cuts: Cut[]; splices: Splice[] } {
  const { text } = tree;
  const cuts: Cut[] = [];
  const splices: Splice[] = [];
  const erase = (start: number, end: number): void => void splices.push({ start, end, text: '' });
  const positional = list[0] !== undefined && ts.isArrayBindingPattern(list[0].parent);
  const lastKept = list.findLastIndex((item) => !removed.has(item) && !(positional && ts.isOmittedExpression(item)));
  const startOf = (index: number): number => {
    const item = list[index] as ts.Node;
    return ts.isOmittedExpression(item) ? item.pos : startWithComments(tree, item, lastKept > index);
  };

  list.slice(0, Math.max(0, lastKept)).forEach((item, index) => {
    if (!removed.has(item)) return;
    const comma = commaAfter(text, item) ?? item.end;
    // A hole keeps the items after it in their places.
    if (positional) erase(item.getStart(tree), item.end);
    else if (text.slice(item.end, comma).includes('\n')) erase(startOf(index), startOf(index + 1));
    else if (!startsLine(text, startOf(index)) && ts.isVariableDeclaration(item) && index === 0)
      erase(startOf(index), list[1]?.getStart(tree) ?? comma);
    else cuts.push({ start: startOf(index), end: endWithComments(text, comma + 1) });
  });

  // An empty comment parts two groups, and the first has gone.
  const firstKept = list.findIndex((item) => !removed.has(item));
  for (const item of list.slice(1, firstKept + 1)) {
    for (const { pos, end } of ts.getLeadingCommentRanges(text, item.pos) ?? [])
      if (text.slice(pos, end).trim() === '//') cuts.push({ start: pos, end });
  }

  const [kept, last] = [list[lastKept], list.at(-1)];
  if (!last || lastKept === list.length - 1) return { cuts, splices };
  const trailing = list.hasTrailingComma ? commaAfter(text, last) : undefined;
  const end = trailing === undefined ? last.end : trailing + 1;
  const comma = kept && commaAfter(text, kept);
  const start = startOf(lastKept + 1);
  const ownLines = startsLine(text, start) && /^[ \t]*(\r?\n|\/[/*])/.test(text.slice(end, end + 200));
  if (!kept || comma === undefined) {
    const bare = !/\/[/*]/.test(text.slice(list.pos, start));
    const close = /^\s*[)\]}>]/.exec(text.slice(endWithComments(text, end), end + 2000));
    if (bare && close) erase(list.pos, endWithComments(text, end) + close[0].length - 1);
    else cuts.push({ start, end: endWithComments(text, end) });
  } else if (ownLines) {
    cuts.push({ start, end: endWithComments(text, end) });
    if (trailing === undefined) erase(comma, comma + 1);
  } else if (text.slice(kept.end, start).includes('//')) {
    erase(comma, comma + 1);
    erase(start, end);
  } else erase(text.slice(kept.end, comma).trim() === '' ? kept.end : comma, last.end);
  return { cuts, splices };
}
