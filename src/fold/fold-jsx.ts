// Children and attributes of JSX, where white space is text and braces are needed only around code.
import { lineBreaksIn } from '../base/splitting.js';
import { memo } from '../base/memo.js';
import { ts } from '../compiler.cjs';
import { cutLines } from '../edit/lines.js';
import { applySplices, type Splice } from '../edit/splice.js';
import { isElement } from '../syntax/nodes.js';
import { baseIndentOf, literalText, withComments } from './fold-expression.js';
import type { Folding } from './folding-state.js';
import { logicalOf } from './known.js';
import { causeIn, filledText, reduce, type Reduction, rendersNothing, stringOf } from './reduction.js';
import { type Range, rangeOf, type Site, spansLines, trimmed } from './site.js';

type Parent = ts.JsxElement | ts.JsxFragment;

/** White space that holds a line break is one space between words, and nothing next to a tag. */
const rendered = (text: string): string =>
  text.replace(/^[ \t\r]*\n[ \t\r\n]*|[ \t\r]*\n[ \t\r\n]*$/g, '').replace(/[ \t\r]*\n[ \t\r\n]*/g, ' ');

const isBlank = (node: ts.Node | undefined): boolean =>
  node !== undefined && ts.isJsxText(node) && !/[^ \t\r\n]/.test(node.text);
const isComment = (node: ts.Node | undefined): boolean =>
  node !== undefined && ts.isJsxExpression(node) && !node.expression;
const isHostTag = ({ tagName }: ts.JsxOpeningLikeElement): boolean =>
  ts.isIdentifier(tagName) && /^[a-z]/.test(tagName.text);

/** Undefined for a child that stays. */
function causeOfRemoval(child: ts.JsxChild, { values }: Folding): ts.Node | undefined {
  const code = ts.isJsxExpression(child) && !child.dotDotDotToken ? child.expression : undefined;
  if (!code) return undefined;
  // `{a && null}` has always been so, and `{null}` may be there to hold a place.
  const cause = reduce(code, values)?.cause ?? (values.foldsConstants ? undefined : causeIn(code, values));
  return cause && rendersNothing(code, values) && values.isPure(code) ? cause : undefined;
}

/** Takes out the children from `first` to `last`, so that the text around them renders as it did. */
function removeChildren({ children }: Parent, first: number, last: number, site: Site): void {
  const { text } = site;
  const textAt = (index: number): string => {
    const child = children[index];
    return child && ts.isJsxText(child) ? text.slice(child.pos, child.end) : '';
  };
  const run = children.slice(first, last + 1);
  const [above, below] = [textAt(first - 1), textAt(last + 1)];
  const cut = { start: run[0]?.pos ?? 0, end: run.at(-1)?.end ?? 0 };
  const around = { start: cut.start - above.length, end: cut.end + below.length };
  site.reliesOn({ start: around.start - 1, end: around.end + 1 });
  site.drop(...run);
  if (
    around.start === children.pos &&
    around.end === children.end &&
    /^\s*$/.test(above + below) &&
    rendered(above) + rendered(below) === ''
  )
    return site.replace(around, '');
  const between = run.map((_, index) => rendered(textAt(first + index))).join('');
  const expected = rendered(above) + between + rendered(below);
  // To the lines around the cut, the tags are what braces are in code.
  const [opens, closes] = [around.start === children.pos, around.end === children.end];
  const page = (opens ? '{' : '>') + text.slice(around.start, around.end) + (closes ? '}' : '<');
  const offset = around.start - 1;
  const local = { start: cut.start - offset, end: cut.end - offset };
  const edges = { start: 1 + above.trimEnd().length, end: page.length - 1 - below.trimStart().length };
  const space = expected.slice(rendered(above.trimEnd()).length, expected.length - rendered(below.trimStart()).length);
  // A space at the end of a line is written `{' '}`, or the tag on the next line would have to join it.
  const [endsLine, startsLine] = [/^[ \t]*\r?\n/.test(below), /\n[ \t]*$/.test(above)];
  if (space === ' ' && between === '' && endsLine && !startsLine && !/\S/.test(below))
    return site.replace({ start: edges.start + offset, end: cut.end }, `{${literalText(' ', site.node)}}`);
  const isRight = (splice: Splice) => rendered(applySplices(page, [splice]).slice(1, -1)) === expected;
  const {
    start,
    end,
    text: left,
  } = [...cutLines(page, [local]), { ...local, text: '' }].find(isRight) ?? { ...edges, text: space };
  site.replace({ start: start + offset, end: end + offset }, left);
}

/** A comment right above children that go is theirs, unless more follows that it may be the heading of. */
function firstWithComment({ children }: Parent, first: number, last: number): number {
  const breaksIn = (node: ts.Node | undefined) => (isBlank(node) ? lineBreaksIn((node as ts.JsxText).text) : 0);
  const standsAlone = breaksIn(children[last + 1]) > 1 || !children[last + 2] || isComment(children[last + 2]);
  const isAbove =
    isComment(children[first - 2]) && breaksIn(children[first - 1]) === 1 && breaksIn(children[first - 3]) > 0;
  return isAbove && standsAlone ? first - 2 : first;
}

/** Whether text can stand at `index` without braces, and gain or lose no space beside it. */
function fitsAsText({ children }: Parent, index: number): boolean {
  return [-1, 1].every((step) => {
    const beside = children[index + step];
    if (beside && ts.isJsxText(beside) && !isBlank(beside)) return !(step < 0 ? /\n\s*$/ : /^\s*\n/).test(beside.text);
    const next = isBlank(beside) ? children[index + 2 * step] : beside;
    return !next || isElement(next);
  });
}

/** The children of a fragment that is left, where they can stand in its parent just as well. */
function contentsOf(core: ts.Node, parent: Parent, folding: Folding): Range | undefined {
  if (!ts.isJsxFragment(core) || (ts.isJsxElement(parent) && !isHostTag(parent.openingElement))) return undefined;
  const shown = core.children.filter((child) => !ts.isJsxText(child) || rendered(child.text) !== '');
  const [first, last] = [shown[0], shown.at(-1)];
  const isSettled = (child: ts.JsxChild) =>
    isElement(child) || (ts.isJsxExpression(child) && !(child.expression && causeIn(child.expression, folding.values)));
  const isOpen = shown.slice(0, 2).some((child) => causeOfRemoval(child, folding));
  return first && last && !isOpen && isSettled(first) && isSettled(last)
    ? { start: first.getStart(), end: last.end }
    : undefined;
}

function foldChild(parent: Parent, child: ts.JsxChild, index: number, folding: Folding): void {
  const code = ts.isJsxExpression(child) && !child.dotDotDotToken ? child.expression : undefined;
  const reduction = code && reduce(code, folding.values);
  if (!code || !reduction) return folding.visit(child);
  const { core, cause, dropped } = reduction;
  folding.at(child, cause, (site) => {
    const words = stringOf(reduction);
    const hasComments =
      withComments(core, code).start < core.getStart() || /\S/.test(site.text.slice(code.pos, code.getStart()));
    if (
      words !== undefined &&
      /^(?!.*(?: {2}|\/[/*]))[^\s{}<>&'"]([^\n\r\t{}<>&'"]*[^\s{}<>&'"])?$/.test(words) &&
      fitsAsText(parent, index) &&
      // Text joins the text beside it, and two children are then one.
      (parent.children.every((other) => other === child || isBlank(other)) || !folding.holdsPlace(child, false))
    ) {
      site.drop(code);
      site.reliesOn(rangeOf(parent));
      return site.replace(rangeOf(child), words);
    }
    if (logicalOf(core) && folding.values.known(core)?.truthy === false) site.awkward ??= core;
    if (!isElement(core) || hasComments) return foldInBraces(child, code, reduction, site, folding);
    site.drop(...dropped);
    const contents = contentsOf(core, parent, folding);
    site.keep(
      rangeOf(child),
      contents ?? rangeOf(core),
      contents ? {} : { from: baseIndentOf(site.text, rangeOf(core)) },
    );
    folding.visitParts(core);
  });
}

/** Braces that stood on lines of their own close up around what is short now. */
function foldInBraces(braces: ts.Node, code: ts.Expression, reduction: Reduction, site: Site, folding: Folding): void {
  const inside = { start: braces.getStart() + 1, end: braces.end - 1 };
  const { start, end } = trimmed(site.text, inside);
  const isShort = reduction.literal || !spansLines(site.text, withComments(reduction.core, code));
  if (isShort && start === code.getStart() && end === code.end) {
    site.replace({ start: inside.start, end: start }, '');
    site.replace({ start: end, end: inside.end }, '');
  }
  folding.visit(code);
}

export function foldChildren(parent: Parent, folding: Folding): void {
  const { children } = parent;
  const isLeft = (child: ts.JsxChild) =>
    !isBlank(child) && !isComment(child) && !folding.outcomes.dropped.has(child) && !causeOfRemoval(child, folding);
  const holdsPlace = memo((child: ts.JsxChild) => folding.holdsPlace(child, !children.some(isLeft)));
  const goes = (index: number) =>
    children[index] &&
    (folding.outcomes.dropped.has(children[index]) ||
      (causeOfRemoval(children[index], folding) && !holdsPlace(children[index])));
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as ts.JsxChild;
    if (!goes(index)) {
      const cause = causeOfRemoval(child, folding);
      // Nobody writes `{false}` to hold a place, but a premise may not be left.
      if (!cause) foldChild(parent, child, index, folding);
      else if (folding.values.foldsConstants) folding.leaves(child);
      else
        folding.at(child, cause, (site) => {
          site.awkward ??= child;
          foldChild(parent, child, index, folding);
        });
      continue;
    }
    const first = index;
    while (goes(index + 1) || (isBlank(children[index + 1]) && goes(index + 2))) index += goes(index + 1) ? 1 : 2;
    folding.at(child, causeOfRemoval(child, folding), (site) => {
      if (holdsPlace(child)) site.awkward ??= child;
      removeChildren(parent, firstWithComment(parent, first, index), index, site);
    });
  }
}

/** The one that most attributes have. A comment or a string may hold markup with the other. */
function attributeQuoteIn(text: string): string {
  const quotes = text.match(/(?<=\s[\w-]+=)['"]/g) ?? [];
  return quotes.filter((quote) => quote === "'").length * 2 > quotes.length ? "'" : '"';
}

export function foldAttribute(attribute: ts.JsxAttribute, folding: Folding): void {
  const { initializer: braces, parent } = attribute;
  const code = braces && ts.isJsxExpression(braces) ? braces.expression : undefined;
  const filled = code && filledText(code, folding.values);
  const reduction: Reduction | undefined = filled
    ? { core: code, literal: { value: filled.words }, cause: filled.cause, dropped: [code] }
    : code && reduce(code, folding.values);
  if (!braces || !code || !reduction) return folding.visitParts(attribute);
  folding.at(attribute, reduction.cause, (site) => {
    const known = folding.values.known(reduction.core);
    // A component may tell a prop that is undefined from one that is missing, and so does a spread before it.
    const overrides = parent.properties.some((other) => ts.isJsxSpreadAttribute(other) && other.pos < attribute.pos);
    const isUnset = known?.exact && known.exact.value === undefined && folding.values.isPure(code);
    if (isUnset && isHostTag(parent.parent) && !overrides) return site.remove(attribute);
    if (reduction.literal ? reduction.literal.value === true : reduction.core.kind === ts.SyntaxKind.TrueKeyword) {
      site.drop(code);
      return site.replace({ start: attribute.name.end, end: attribute.end }, '');
    }
    const words = stringOf(reduction);
    if (words === undefined || /["&\\\n\r\t]/.test(words)) return foldInBraces(braces, code, reduction, site, folding);
    const quote = words.includes("'") ? '"' : attributeQuoteIn(site.text);
    site.drop(code);
    site.replace(rangeOf(braces), quote + words + quote);
  });
}
