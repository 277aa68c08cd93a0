// import {
//   a,           →     import { a, b } from './letters';
//   b,
// } from './letters';
//
// A formatter breaks a list only because it is too long, and complains once an edit has made it short enough.
import { ts } from '../compiler.cjs';
import { layOutDestructuring, type Page } from './destructuring-layout.js';
import { tagOnOneLine, withoutBreaks } from './flat-jsx.js';
import { offsetBefore, type Splice } from './splice.js';
import { isAssignmentOperator, isElement } from '../syntax/nodes.js';

/** Code over several lines, and the same on one. */
interface Join extends Splice {
  /** The formatter writes it on one line however long that is. */
  readonly always?: boolean;
  /** It is still over several lines, which break elsewhere and are known to fit. */
  readonly isBroken?: boolean;
}

/** From just after the opening bracket to just before the closing one. */
function joinList(tree: ts.SourceFile, list: ts.NodeArray<ts.Node>, pad: string): Join | undefined {
  const close = /^\s*\n[ \t]*(?=[)\]}>])/.exec(tree.text.slice(list.end, list.end + 200));
  if (!close || list.length === 0 || list.some(ts.isOmittedExpression)) return undefined;
  const text = pad + list.map((item) => item.getText(tree)).join(', ') + pad;
  return { start: list.pos, end: list.end + close[0].length, text };
}

/** Between the parentheses of an `if` or a `while`. */
function joinTest(tree: ts.SourceFile, test: ts.Expression): Join | undefined {
  const close = /^\s*\n[ \t]*(?=\))/.exec(tree.text.slice(test.end, test.end + 200));
  return close ? { start: test.pos, end: test.end + close[0].length, text: withoutBreaks(tree, test) } : undefined;
}

/** What follows `=` on lines of its own. */
function joinValue(tree: ts.SourceFile, value: ts.Node): Join | undefined {
  if (!/^\r?\n/.test(tree.text.slice(value.pos, value.pos + 2)))
    return ts.isConditionalExpression(value) ? joinWhole(tree, value, withoutBreaks(tree, value)) : undefined;
  const parts = ts.isUnionTypeNode(value) ? value.types : [value];
  return {
    start: value.pos,
    end: value.end,
    text: ` ${parts.map((part) => (isElement(part) ? part.getText(tree) : withoutBreaks(tree, part))).join(' | ')}`,
  };
}

function joinWhole(tree: ts.SourceFile, node: ts.Node, text: string): Join | undefined {
  return node.getText(tree).includes('\n') ? { start: node.getStart(tree), end: node.end, text } : undefined;
}

/** Parentheses that are there only because what they hold did not fit. */
function joinWrapped(tree: ts.SourceFile, node: ts.ParenthesizedExpression): Join | undefined {
  const { parent, expression } = node;
  // In `{items.map((item) => (…))}` a formatter always wraps the element.
  const isBody =
    ts.isArrowFunction(parent) && !(ts.isCallExpression(parent.parent) && ts.isJsxExpression(parent.parent.parent));
  const isNeedless = isElement(expression)
    ? isBody || ts.isReturnStatement(parent) || ts.isVariableDeclaration(parent)
    : ts.isReturnStatement(parent) &&
      ts.isBinaryExpression(expression) &&
      expression.operatorToken.kind !== ts.SyntaxKind.CommaToken &&
      !isAssignmentOperator(expression.operatorToken.kind);
  return isNeedless && /\s$/.test(tree.text.slice(node.pos, node.getStart(tree)))
    ? joinWhole(tree, node, withoutBreaks(tree, expression))
    : undefined;
}

/** The type in `function Icon({ size }: { size: number })`, which opens and closes together with the pattern. */
function huggedTypeOf(node: ts.Node): ts.TypeLiteralNode | undefined {
  const isSole = ts.isParameter(node) && node.parent.parameters.length === 1 && !node.initializer && !node.modifiers;
  return isSole && node.type && ts.isTypeLiteralNode(node.type) ? node.type : undefined;
}

/** In `({ size }: Props & {⏎ size: number⏎ })` the pattern is open because the type is. */
const hasBrokenType = (node: ts.Node): boolean =>
  ts.isParameter(node) && (node.type?.getText().includes('\n') ?? false);

const isNested = ({ elements }: ts.ObjectBindingPattern): boolean =>
  elements.some(({ name }) => ts.isObjectBindingPattern(name));

function joinParameter(tree: ts.SourceFile, node: ts.ParameterDeclaration, pad: string): Join | undefined {
  const [{ name }, type] = [node, huggedTypeOf(node)];
  if (!type || ts.isArrayBindingPattern(name) || (ts.isObjectBindingPattern(name) && isNested(name))) return undefined;
  const inBraces = (items: readonly ts.Node[], separator: string) =>
    items.length === 0
      ? '{}'
      : `{${pad}${items.map((item) => item.getText(tree).replace(/[;,]$/, '')).join(separator)}${pad}}`;
  const pattern = ts.isIdentifier(name) ? name.text : inBraces(name.elements, ', ');
  return joinWhole(tree, node, `${pattern}${node.questionToken ? '?' : ''}: ${inBraces(type.members, '; ')}`);
}

/** Object literals and other type literals are missing: a formatter leaves them open once they are. */
function joinOf(tree: ts.SourceFile, node: ts.Node, page: Page): Join | undefined {
  const pad = page.bracketSpacing ? ' ' : '';
  if (ts.isNamedImports(node) || ts.isNamedExports(node)) {
    const join = joinList(tree, node.elements, pad);
    const hasDefault = ts.isImportClause(node.parent) && node.parent.name !== undefined;
    return join && { ...join, always: node.elements.length === 1 && !hasDefault };
  }
  if (ts.isObjectBindingPattern(node))
    return isNested(node) || huggedTypeOf(node.parent) || hasBrokenType(node.parent)
      ? undefined
      : joinList(tree, node.elements, pad);
  if (ts.isParameter(node)) return joinParameter(tree, node, pad);
  if (ts.isArrayBindingPattern(node)) return joinList(tree, node.elements, '');
  if (ts.isFunctionLike(node))
    return node.parameters.some(({ modifiers }) => modifiers) ? undefined : joinList(tree, node.parameters, '');
  if (ts.isCallExpression(node) || ts.isNewExpression(node))
    return node.arguments && node.arguments.filter(ts.isFunctionLike).length < 2
      ? joinList(tree, node.arguments, '')
      : undefined;
  if (ts.isArrayLiteralExpression(node))
    return node.elements.some((each) => ts.isObjectLiteralExpression(each) || ts.isArrayLiteralExpression(each))
      ? undefined
      : joinList(tree, node.elements, '');
  if (ts.isVariableDeclaration(node)) {
    const layout = layOutDestructuring(tree, node, page);
    return layout ? { ...layout, isBroken: true } : node.initializer && joinValue(tree, node.initializer);
  }
  if (ts.isIfStatement(node) || ts.isWhileStatement(node)) return joinTest(tree, node.expression);
  if (ts.isTypeAliasDeclaration(node)) return joinValue(tree, node.type);
  if (ts.isParenthesizedExpression(node)) return joinWrapped(tree, node);
  if (ts.isJsxOpeningElement(node)) return joinWhole(tree, node, tagOnOneLine(tree, node));
  return isElement(node) || ts.isJsxExpression(node) ? joinWhole(tree, node, withoutBreaks(tree, node)) : undefined;
}

/** The layout before each character of code, and after the last. */
const LAYOUT = /([\s,;|()]*)(.|$)/gs;

const withoutLayout = (code: string): string => code.replace(LAYOUT, '$2');

/** A join as changes to its layout alone, so that the code in it keeps its place in the original. */
function layoutChanges(text: string, join: Splice): Splice[] {
  const joined = [...join.text.matchAll(LAYOUT)];
  return [...text.slice(join.start, join.end).matchAll(LAYOUT)].flatMap(({ 1: old = '', index }, nth) => {
    const [start, layout] = [join.start + index, joined[nth]?.[1] ?? ''];
    return layout === old ? [] : { start, end: start + old.length, text: layout };
  });
}

function fits({ text }: ts.SourceFile, join: Join, { width, tabWidth }: Page): boolean {
  // What would be lost is a comment.
  if (withoutLayout(text.slice(join.start, join.end)) !== withoutLayout(join.text)) return false;
  if (join.text.includes('\n')) return join.isBroken === true;
  const head = text.slice(text.lastIndexOf('\n', join.start - 1) + 1, join.start);
  const tail = /^.*/.exec(text.slice(join.end, join.end + 1000))?.[0] ?? '';
  return join.always === true || (head + join.text + tail).replaceAll('\t', ' '.repeat(tabWidth)).length <= width;
}

/** Those on the lines of `offsets`. Any other fits, or does not, as it did before the edits. */
function joinsIn(tree: ts.SourceFile, offsets: readonly number[], page: Page): Join[] {
  const joins: Join[] = [];
  const { text } = tree;
  const lines = offsets.map((offset) => ({
    pos: text.lastIndexOf('\n', offset - 1),
    end: text.indexOf('\n', offset) + 1 || text.length,
  }));
  const visits = [{ node: tree as ts.Node, lines }];
  for (const { node, lines: around } of visits) {
    const touched = around.filter(({ pos, end }) => pos <= node.end && node.pos <= end);
    if (touched.length === 0) continue;
    const join = joinOf(tree, node, page);
    if (join && fits(tree, join, page)) joins.push(join);
    ts.forEachChild(node, (inner) => void visits.push({ node: inner, lines: touched }));
  }
  return joins.sort((a, b) => a.start - b.start);
}

/** Changes to `after`, which `splices` made of `before`. What would have fitted before was broken on purpose, and stays. */
export function refit(before: ts.SourceFile, splices: readonly Splice[], after: ts.SourceFile, page: Page): Splice[] {
  let shift = 0;
  const edited = splices.flatMap(({ start, end, text }) => {
    const moved = start + shift;
    shift += text.length - (end - start);
    return [moved, moved + text.length];
  });
  const joins = joinsIn(after, edited, page);
  if (joins.length === 0) return [];
  const starts = joins.map(({ start }) => offsetBefore(splices, start, true));
  const meant = new Set(joinsIn(before, starts, page).map(({ start }) => start));
  const chosen: Splice[] = [];
  for (const join of joins) {
    const last = chosen.at(-1);
    // Two that share a line were each measured without the other.
    const apart = !last || after.text.slice(last.end, join.start).includes('\n');
    if (apart && !meant.has(offsetBefore(splices, join.start, true))) chosen.push(join);
  }
  return chosen.flatMap((join) => layoutChanges(after.text, join));
}
