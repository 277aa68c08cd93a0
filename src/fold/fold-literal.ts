// [a, ...(on ? [b] : [])]  →  [a, b]          `btn ${on ? 'new' : 'old'}`  →  `btn new`
//
// A literal that is left inside a literal of its own kind becomes part of it.
import { ts } from '../compiler.cjs';
import { staticName } from '../syntax/nodes.js';
import { literalText } from './fold-expression.js';
import type { Folding } from './folding-state.js';
import { causeIn, filledText, reduce, wordsOf } from './reduction.js';
import { rangeOf, spansLines, startsItsLine } from './site.js';

type Spread = ts.SpreadElement | ts.SpreadAssignment | ts.JsxSpreadAttribute;

/** What a spread gives, where that can be written in its place. */
function itemsOf(spread: Spread, core: ts.Expression): readonly ts.Node[] | undefined {
  if (ts.isSpreadElement(spread))
    return ts.isArrayLiteralExpression(core) && !core.elements.some(ts.isOmittedExpression) ? core.elements : undefined;
  if (!ts.isObjectLiteralExpression(core)) return undefined;
  if (ts.isJsxSpreadAttribute(spread)) return core.properties.length === 0 ? [] : undefined;
  // The compiler rejects a key that is written twice, and another spread may be about to bring it.
  const keys = spread.parent.properties.flatMap((other) =>
    other === spread ? [] : ts.isSpreadAssignment(other) ? other.getText().split(/[^\w$]+/) : staticName(other.name),
  );
  const isPlain = (property: ts.ObjectLiteralElementLike) =>
    (ts.isPropertyAssignment(property) || ts.isShorthandPropertyAssignment(property)) &&
    ![...keys, '__proto__', undefined].includes(staticName(property.name));
  return core.properties.every(isPlain) ? core.properties : undefined;
}

export function foldSpread(spread: Spread, folding: Folding): void {
  const { values } = folding;
  const { expression } = spread;
  const reduction = reduce(expression, values);
  const known = ts.isSpreadElement(spread) ? undefined : values.decided(expression);
  const cause = reduction?.cause ?? (known && causeIn(expression, values));
  const items = reduction && itemsOf(spread, reduction.core);
  if (cause && (items?.length === 0 || (known?.truthy === false && values.isPure(expression))))
    return folding.at(spread, cause, (site) => site.remove(spread));
  const { text } = spread.getSourceFile();
  const [first, last] = [items?.[0], items?.at(-1)];
  if (!reduction || !first || !last) return folding.visitParts(spread);
  const range = { start: first.getStart(), end: last.end };
  const hasComments = /\/[/*]/.test(
    text.slice(reduction.core.pos, range.start) + text.slice(range.end, reduction.core.end),
  );
  const mayGo = (item: ts.Node) => ts.isSpreadElement(item) || folding.outcomes.dropped.has(item);
  if (hasComments || items?.some(mayGo) || (spansLines(text, range) && !startsItsLine(text, spread.getStart())))
    return folding.visitParts(spread);
  folding.at(spread, cause, (site) => {
    site.drop(...reduction.dropped);
    site.reliesOn(rangeOf(spread.parent));
    site.keep(rangeOf(spread), range);
    for (const item of items ?? []) folding.visit(item);
  });
}

export function foldTemplateSpan(span: ts.TemplateSpan, folding: Folding): void {
  const { expression, literal, parent } = span;
  const reduction = reduce(expression, folding.values);
  const words = reduction && wordsOf(reduction);
  const { text } = span.getSourceFile();
  const range = { start: span.pos - '${'.length, end: literal.getStart() + '}'.length };
  // A tag gets the strings and the values apart, and `$` before `{` would open a new span.
  const isSafe =
    words !== undefined &&
    !/[`\\$\r\n]|^\{/.test(words) &&
    !/(?:[$\\]|\\0)$/.test(text.slice(Math.max(0, range.start - 2), range.start));
  if (!reduction || !isSafe || ts.isTaggedTemplateExpression(parent.parent)) return folding.visitParts(span);
  folding.at(expression, reduction.cause, (site) => {
    site.drop(expression);
    site.replace(range, words);
  });
}

/** With nothing left to fill in, it is a string like any other. */
export function foldTemplate(template: ts.TemplateExpression, folding: Folding): void {
  const filled = filledText(template, folding.values);
  if (!filled) return folding.visitParts(template);
  folding.at(template, filled.cause, (site) => {
    site.drop(...template.templateSpans.map(({ expression }) => expression));
    site.replace(rangeOf(template), literalText(filled.words, template));
  });
}
