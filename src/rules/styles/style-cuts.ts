// From the rules and selectors that go to changes of a stylesheet's text.
import { lineBreaksIn } from '../../base/splitting.js';
import { type Cut, cutLines } from '../../edit/lines.js';
import type { Splice } from '../../edit/splice.js';
import type { Css } from '../../knowledge/style-parsers.js';
import type { Removal } from './module-sheet.js';
import { endOf, startOf } from './stylesheet.js';

/** A licence, and a directive that lasts beyond the next rule. */
const OUTLASTS =
  /^!|licen[cs]e|copyright|©|@preserve|-(?:disable|enable)(?!-(?:next-)?line)|:(?:begin|end|start)\b|(?:start|end) ignore/i;
const RULED = /[-=*#_─═]{3}/;

const breaksIn = (text: string, from: number, to: number): number => lineBreaksIn(text.slice(from, to));

/** The parser of Sass ends a line comment after the carriage return of its line. */
const endOfComment = (text: string, comment: Css.Comment): number =>
  startOf(comment) + text.slice(startOf(comment), endOf(comment)).trimEnd().length;

/** A comment above a rule may be the heading of those below it too. */
function headsOthers(text: string, node: Css.ChildNode, gone: ReadonlySet<Css.Node>, isRuled: boolean): boolean {
  for (let [last, next] = [node, node.next()]; next && next.type !== 'comment'; [last, next] = [next, next.next()]) {
    if (!isRuled && breaksIn(text, endOf(last), startOf(next)) > 1) return false;
    if (!gone.has(next)) return true;
  }
  return false;
}

function cutOf(text: string, node: Css.ChildNode, gone: ReadonlySet<Css.Node>): Cut {
  let [start, end] = [startOf(node), endOf(node)];
  const after = node.next();
  if (after?.type === 'comment' && breaksIn(text, end, startOf(after)) === 0 && !OUTLASTS.test(after.text)) {
    const isLast = /^[ \t]*(?:\r?\n|$)/.test(text.slice(endOfComment(text, after), endOf(after) + 200));
    if (isLast) end = endOfComment(text, after);
  }
  for (let above = node.prev(); above?.type === 'comment'; above = above.prev()) {
    const startsLine = text.slice(text.lastIndexOf('\n', startOf(above)) + 1, startOf(above)).trim() === '';
    const isRuled = RULED.test(above.text);
    const isAttached =
      breaksIn(text, endOfComment(text, above), start) <= (isRuled && above !== above.root().first ? 2 : 1);
    if (!startsLine || !isAttached || OUTLASTS.test(above.text) || headsOthers(text, node, gone, isRuled)) break;
    start = startOf(above);
  }
  return { start, end: end + (/^[ \t]*;/.exec(text.slice(end, end + 20))?.[0].length ?? 0) };
}

/** A selector goes with the comma after it. Those at the end of the list go with the one before. */
function selectorCuts(text: string, rule: Css.Rule, gone: readonly number[]): Cut[] {
  let at = startOf(rule);
  const spans = rule.selectors.map((selector) => {
    const start = text.indexOf(selector, at);
    return { start, end: (at = start + selector.length) };
  });
  const lastLeft = spans.findLastIndex((_, index) => !gone.includes(index));
  return spans.flatMap(({ start, end }, index) => {
    if (!gone.includes(index)) return [];
    return index < lastLeft
      ? { start, end: spans[index + 1]?.start ?? end }
      : { start: spans[index - 1]?.end ?? start, end };
  });
}

/** Each removal gets a stretch of its own, also where blank lines are tidied for several at once. */
export function splicesOf(text: string, removals: readonly Removal[]): Map<Removal, Splice[]> {
  const splices = new Map<Removal, Splice[]>();
  const whole = removals.filter(({ selectors }) => !selectors).sort((a, b) => startOf(a.node) - startOf(b.node));
  const gone = new Set(whole.map(({ node }) => node));
  const cuts = whole.map((removal) => ({ removal, ...cutOf(text, removal.node, gone) }));
  for (const joined of cutLines(text, cuts)) {
    const inside = cuts.filter(({ start }) => joined.start <= start && start < joined.end);
    inside.forEach(({ removal, start }, at) => {
      const end = inside[at + 1]?.start ?? joined.end;
      splices.set(removal, [at === 0 ? { ...joined, end } : { start, end, text: '' }]);
    });
  }
  for (const removal of removals) {
    const { node, selectors } = removal;
    if (selectors && node.type === 'rule')
      splices.set(
        removal,
        selectorCuts(text, node, selectors).map((cut) => ({ ...cut, text: '' })),
      );
  }
  return splices;
}
