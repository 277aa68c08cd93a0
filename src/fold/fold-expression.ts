// Writes what is left of an expression in its place.
import { ts } from '../compiler.cjs';
import { endWithComments } from '../edit/comments.js';
import { isElement, isPlainAssignment, unwrap } from '../syntax/nodes.js';
import { bindingOf, lookUp } from '../syntax/scopes.js';
import type { Folding } from './folding-state.js';
import { type Literal, logicalOf, writtenValue } from './known.js';
import { becomesReference, Grip, gripOf, isReceiver, needsParentheses, startsAsStatement } from './parentheses.js';
import { effectIn, type Reduction } from './reduction.js';
import { guardBefore } from './semicolons.js';
import { columnOf, indentAt, type Range, rangeOf, type Site, spansLines, startsItsLine, trimmed } from './site.js';

/** Where formatters break lines unless they are told otherwise. */
const USUAL_WIDTH = 80;

/** In the quotes that the file's first string has. */
export function literalText(value: Literal, at: ts.Node): string {
  if (value === undefined) return lookUp('undefined', at) ? 'void 0' : 'undefined';
  if (typeof value !== 'string') return Object.is(value, -0) ? '-0' : String(value);
  const json = JSON.stringify(value);
  const quote = /(?:from |[(=,:] ?(?<!\w=))(['"])/.exec(at.getSourceFile().text)?.[1] ?? "'";
  return quote === '"' || value.includes("'") ? json : `'${json.slice(1, -1).replaceAll('\\"', '"')}'`;
}

/** The indentation that the later lines of an expression go by. After `? ` it is not that of its first line. */
export function baseIndentOf(text: string, { start, end }: Range): string {
  const last = text.slice(start, end).split('\n').slice(1).at(-1);
  return last && /^\s*([)\]}]|<\/|\/>)/.test(last) ? indentAt(text, end - 1) : indentAt(text, start);
}

/** With the comments that lead up to it, from the operator or bracket before. */
export function withComments(core: ts.Node, place: ts.Node): Range {
  const { text } = core.getSourceFile();
  const hasComments = core.pos > place.pos && /\S/.test(text.slice(core.pos, core.getStart()));
  return hasComments ? trimmed(text, { start: core.pos, end: core.end }) : rangeOf(core);
}

/** The statement or arrow function whose first token this will be. */
function openedBy(place: ts.Node, { placed }: Folding): ts.Node | undefined {
  for (let node = place; ;) {
    const outer = placed.get(node);
    const { parent } = node;
    if (outer && !ts.isExpression(outer)) return outer;
    if (outer && outer !== node) node = outer;
    else if (ts.isExpressionStatement(parent) || ts.isExportAssignment(parent)) return parent;
    else if (ts.isArrowFunction(parent) && parent.body === node) return parent;
    else if (ts.isExpression(parent) && parent.getStart() === node.getStart()) node = parent;
    else return undefined;
  }
}

/** Whether code that starts so would be read as a block or a declaration there. */
function isMisread(code: string, opened: ts.Node | undefined): boolean {
  if (!opened) return false;
  return ts.isArrowFunction(opened) ? code.startsWith('{') : startsAsStatement(code);
}

/** `return(a)` and `a-(-1)` cannot simply lose their parentheses. */
const gap = (left = '', right = ''): string => (/^([\w$]{2}|\+\+|--|\/\/)$/.test(left + right) ? ' ' : '');

/** The `(` and `)` on lines of their own that a formatter puts around long code after `return`, `=` or `&&`. */
function shellOf(place: ts.Expression, core: ts.Expression, text: string): ts.ParenthesizedExpression | undefined {
  const { parent } = place;
  const isReturned = ts.isReturnStatement(parent) || ts.isThrowStatement(parent);
  const isOperand = ts.isConditionalExpression(parent) || logicalOf(parent) !== undefined;
  const isValue = ts.isArrowFunction(parent) || 'initializer' in parent || isPlainAssignment(parent);
  const hasComments = withComments(core, place).start < core.getStart();
  const isWrapped = isElement(core) ? isReturned || isOperand || isValue : isReturned && ts.isBinaryExpression(core);
  const isLong = spansLines(text, rangeOf(core)) || columnOf(text, place.getStart()) + core.getWidth() >= USUAL_WIDTH;
  if (!(hasComments && isReturned) && !(isWrapped && (isLong || hasComments))) return undefined;
  for (let node: ts.Node = core; node !== parent; node = node.parent)
    if (
      ts.isParenthesizedExpression(node) &&
      spansLines(text, { start: node.getStart(), end: node.expression.getStart() })
    )
      return node;
  return undefined;
}

/** `const a =⏎ on && b` is on two lines only because it was long. */
function startOf(place: ts.Expression, core: ts.Expression, width: number, text: string): number {
  const { parent, pos } = place;
  const follows = ts.isVariableDeclaration(parent) || ts.isPropertyAssignment(parent) || ts.isArrowFunction(parent);
  const isBroken = (follows || isPlainAssignment(parent)) && /^[ \t]*\r?\n\s*$/.test(text.slice(pos, place.getStart()));
  const staysBroken = spansLines(text, rangeOf(core))
    ? gripOf(core) < Grip.Unary || isElement(core)
    : columnOf(text, pos) + width + 2 > USUAL_WIDTH;
  return isBroken && !staysBroken ? pos : place.getStart();
}

/** When one `? :` takes the place of another, its arms go where the other's were. */
function armIndents(core: ts.Node, place: ts.Node, text: string): { from: string; to: string } | undefined {
  const [from, to] = [core, place].map((node) => {
    const mark = ts.isConditionalExpression(node) ? node.questionToken.getStart() : undefined;
    return mark !== undefined && startsItsLine(text, mark) ? indentAt(text, mark) : undefined;
  });
  return from !== undefined && to !== undefined ? { from, to } : undefined;
}

/** The comment in `? a // why⏎ : b;` goes to the end of the line that `a` will be on. */
function moveTrailingComment(site: Site, core: ts.Node, place: ts.Node): void {
  const { text } = site;
  const comment = core.end < place.end ? text.slice(core.end, endWithComments(text, core.end)) : '';
  const rest = /^[;,]?(?=\r?\n)/.exec(text.slice(place.end, place.end + 3));
  if (comment !== '' && rest) site.insert(place.end + rest[0].length, comment);
}

/** A number keeps the digits that its name was given: as 493, the mode `0o755` tells a reader nothing. */
function digitsOf(core: ts.Expression, value: Literal): string | undefined {
  if (typeof value !== 'number' || !ts.isIdentifier(core)) return undefined;
  const [declaration] = bindingOf(core)?.declarations ?? [];
  const given = declaration && ts.hasOnlyExpressionInitializer(declaration) ? declaration.initializer : undefined;
  return given && Object.is(writtenValue(given)?.exact?.value, value) ? given.getText() : undefined;
}

function writeLiteral(place: ts.Expression, core: ts.Expression, value: Literal, site: Site, folding: Folding): void {
  const { parent } = place;
  const { text } = site;
  let code = digitsOf(core, value) ?? literalText(value, place);
  if (ts.isShorthandPropertyAssignment(parent)) return site.insert(place.end, `: ${code}`);
  if (ts.isArrowFunction(parent) && value === undefined) code = '{}';
  const grip = typeof value === 'number' || code === 'void 0' ? Grip.Unary : Grip.Primary;
  if (needsParentheses(place, grip, undefined)) code = `(${code})`;
  const operator = logicalOf(parent)?.operator;
  const isOperand = operator !== undefined && (operator === '??' ? value === undefined : !value || value === true);
  const isMisused = (isReceiver(place) || ts.isSpreadElement(parent)) && typeof value !== 'string';
  if (isMisused || isOperand || ts.isAwaitExpression(parent)) site.awkward ??= place;
  const start = startOf(place, place, code.length, text);
  const lead =
    start < place.getStart() ? ' ' : guardBefore(openedBy(place, folding), code) || gap(text[start - 1], code[0]);
  site.replace({ start, end: place.end }, lead + code + gap(code.at(-1), text[place.end]));
}

export function writeReduced(place: ts.Expression, reduction: Reduction, site: Site, folding: Folding): void {
  const { core, literal, dropped } = reduction;
  const { text } = site;
  site.drop(...dropped);
  if (literal) return writeLiteral(place, core, literal.value, site, folding);
  const kept = withComments(core, place);
  const from = baseIndentOf(text, rangeOf(core));
  const shell = shellOf(place, core, text);
  if (shell) {
    site.keep(rangeOf(place), rangeOf(shell), { from: indentAt(text, shell.end - 1) });
    if (shell.expression !== core) site.keep(rangeOf(shell.expression), kept, { from });
    return folding.visitParts(core);
  }
  const opened = openedBy(place, folding);
  const code = core.getText();
  // A line break after `return` ends the statement.
  const followsKeyword = /\b(return|throw|yield)$/.test(text.slice(Math.max(0, place.pos - 10), place.pos));
  if (followsKeyword && spansLines(text, { start: kept.start, end: core.getStart() })) {
    const [line, to] = [site.newLine(place.getStart()), indentAt(text, place.getStart())];
    const step = to.includes('\t') ? '\t' : '  ';
    site.keep(rangeOf(place), kept, { before: `(${line}${step}`, after: `${line})`, from, to: to + step });
    return folding.visitParts(core);
  }
  const isDetached = becomesReference(place, unwrap(core));
  const isEnclosed = isDetached || needsParentheses(place, gripOf(core), core) || isMisread(code, opened);
  const [open, close] = isEnclosed ? [isDetached ? '(0, ' : '(', ')'] : ['', ''];
  if (isDetached) site.awkward ??= place;
  if (!isEnclosed) folding.placed.set(core, place);
  const start = kept.start < core.getStart() ? place.getStart() : startOf(place, core, code.length, text);
  const lead =
    start < place.getStart() ? ' ' : guardBefore(opened, open + code) || gap(text[start - 1], (open + code)[0]);
  const after = close || gap(code.at(-1), text[place.end]);
  site.keep({ start, end: place.end }, kept, { before: lead + open, after, from, ...armIndents(core, place, text) });
  moveTrailingComment(site, core, place);
  folding.visitParts(core);
}

/** `save() && off ? a : b` becomes `(save(), b)`. */
export function foldChoice(node: ts.ConditionalExpression, arm: ts.Expression, folding: Folding): void {
  const effect = effectIn(node.condition, folding.values);
  // The compiler rejects a comma after what it takes to have no effect.
  if (!ts.isCallExpression(effect) && !ts.isAwaitExpression(effect)) {
    folding.leaves(node);
    return void ts.forEachChild(node, (part) => folding.visit(part));
  }
  folding.at(node, folding.values.known(node.condition)?.cause, (site) => {
    site.awkward ??= node;
    site.drop(arm === node.whenTrue ? node.whenFalse : node.whenTrue);
    const isEnclosed = ts.isParenthesizedExpression(node.parent) && !folding.placed.has(node);
    const before = isEnclosed ? '' : `${guardBefore(openedBy(node, folding), '(')}(`;
    site.keep({ start: node.getStart(), end: effect.end }, rangeOf(effect), { before });
    const from = baseIndentOf(site.text, rangeOf(arm));
    site.keep({ start: effect.end, end: node.end }, rangeOf(arm), { before: ', ', after: isEnclosed ? '' : ')', from });
    folding.visitParts(effect);
    folding.visit(arm);
  });
}
