// Takes statements or members out of a body, and sees to the semicolons around them.
import { ts } from '../compiler.cjs';
import { endWithComments, startWithComments } from './comments.js';
import { orphanedHeadings } from './headings.js';
import type { Cut } from './lines.js';
import type { Splice } from './splice.js';

/** A line that starts with one of these continues the line above, unless that ends in a semicolon. */
export const CONTINUES = /^[([`+\-/*<]/;

const K = ts.SyntaxKind;
/** A brace at the end of one of these closes a value or a type, which the next line may continue. */
const ENDS_IN_A_VALUE = new Set([
  K.VariableStatement,
  K.ExpressionStatement,
  K.ExportAssignment,
  K.PropertyDeclaration,
  K.TypeAliasDeclaration,
  K.ReturnStatement,
  K.ThrowStatement,
]);

const isSeparated = (text: string, { end }: ts.Node): boolean => /[;,]/.test(text[end - 1] ?? '');

export function endsItself(text: string, node: ts.Node): boolean {
  if (isSeparated(text, node)) return true;
  if (text[node.end - 1] !== '}') return false;
  if (ts.isIfStatement(node)) return endsItself(text, node.elseStatement ?? node.thenStatement);
  const hasBody = ts.isIterationStatement(node, false) || ts.isLabeledStatement(node) || ts.isWithStatement(node);
  return hasBody ? endsItself(text, node.statement) : !ENDS_IN_A_VALUE.has(node.kind);
}

/** In `a\n;[1].map(f)` the semicolon ends `a`, and is there for the line that it is on. */
export function endsOnNextLine(text: string, node: ts.Node): boolean {
  return !ts.isEmptyStatement(node) && /\n[ \t]*;$/.test(text.slice(Math.max(node.pos, node.end - 200), node.end));
}

/** Where a statement ends without a semicolon on a later line, and the comments above that. */
export function endOfCode(node: ts.Node): number {
  return endsOnNextLine(node.getSourceFile().text, node) ? (node.getLastToken()?.pos ?? node.end) : node.end;
}

/** In `class A {};` the semicolon is a statement of its own. */
function withStraySemicolons(text: string, list: readonly ts.Node[], nodes: ReadonlySet<ts.Node>): Set<ts.Node> {
  const removed = new Set(nodes);
  list.forEach((node, index) => {
    const previous = list[index - 1];
    const isStray = ts.isEmptyStatement(node) || ts.isSemicolonClassElement(node);
    if (isStray && previous && removed.has(previous) && /^[ \t]*;$/.test(text.slice(node.pos, node.end)))
      removed.add(node);
  });
  return removed;
}

/** In `{ a: 1; b: 2 }` without `b`, the semicolon separates nothing. */
function needlessSeparator(text: string, list: readonly ts.Node[], removed: ReadonlySet<ts.Node>): Splice[] {
  const [kept, last] = [list.findLast((node) => !removed.has(node)), list.at(-1)];
  return kept && last && ts.isTypeElement(kept) && isSeparated(text, kept) && !isSeparated(text, last)
    ? [{ start: kept.end - 1, end: kept.end, text: '' }]
    : [];
}

/** A blank line or any comment ends a group, and only a comment that is no doc ends a section. */
const ENDS_GROUP = /\n\s*\n|\n\s*\/[/*]/;
const ENDS_SECTION = /\n\s*\/(?:\/|\*(?!\*))/;

/** The nodes that have code below them that stays, with no `ending` in between. */
function aboveWhatStays(
  tree: ts.SourceFile,
  list: readonly ts.Node[],
  removed: ReadonlySet<ts.Node>,
  ending: RegExp,
): Set<ts.Node> {
  const nodes = new Set<ts.Node>();
  let next: ts.Node | undefined;
  for (const node of list.toReversed()) {
    const stays = next && (!removed.has(next) || nodes.has(next));
    if (stays && !ending.test(tree.text.slice(node.end, next?.getStart(tree)))) nodes.add(node);
    next = node;
  }
  return nodes;
}

export function cutStatements(
  tree: ts.SourceFile,
  list: readonly ts.Node[],
  nodes: ReadonlySet<ts.Node>,
): { cuts: Cut[]; splices: Splice[] } {
  const { text } = tree;
  const removed = withStraySemicolons(text, list, nodes);
  const grouped = aboveWhatStays(tree, list, removed, ENDS_GROUP);
  const inSection = aboveWhatStays(tree, list, removed, ENDS_SECTION);
  const cuts = orphanedHeadings(tree, list, removed);
  const splices = needlessSeparator(text, list, removed);
  let kept: ts.Node | undefined;
  for (const [index, node] of list.entries()) {
    const [previous, next] = [list[index - 1], list[index + 1]];
    const start = node.getStart(tree);
    if (!removed.has(node)) {
      const isGuarded =
        !kept || !previous || kept === previous || endsItself(text, kept) || endsOnNextLine(text, previous);
      // A type does not run on into `[key: string]` on the next line, as a value would.
      const isIndex = ts.isIndexSignatureDeclaration(node) && !ts.isClassLike(node.parent);
      if (!isGuarded && !isIndex && CONTINUES.test(text.charAt(start))) splices.push({ start, end: start, text: ';' });
      kept = node;
      continue;
    }
    const leavesSemicolon = endsOnNextLine(text, node) && next && !removed.has(next);
    const end = leavesSemicolon ? endOfCode(node) : node.end;
    cuts.push({
      start: startWithComments(tree, node, grouped.has(node), inSection.has(node)),
      end: endWithComments(text, end),
    });
    if (previous && previous === kept && endsOnNextLine(text, previous) && text[start - 1] === ';')
      cuts.push({ start: previous.end - 1, end: previous.end });
  }
  return { cuts, splices };
}
