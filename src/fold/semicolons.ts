// In a file that leaves semicolons out, code that moves next to other code may run into it.
import { weakMemo } from '../base/memo.js';
import { ts } from '../compiler.cjs';
import { CONTINUES, endOfCode, endsItself, endsOnNextLine } from '../edit/statements.js';
import { inStatementList } from '../syntax/nodes.js';
import { nodesIn } from '../syntax/walk.js';

const openStatementsIn = weakMemo((tree: ts.SourceFile) =>
  nodesIn(tree).filter(
    (node) => ts.isStatement(node) && (!endsItself(tree.text, node) || endsOnNextLine(tree.text, node)),
  ),
);

/** What ends a new statement in this file. */
export function terminatorAt(node: ts.Node): string {
  const tree = node.getSourceFile();
  // Lines would not do: those of a stylesheet in a template end in semicolons too.
  const closed = nodesIn(tree).filter((each) => ts.isStatement(each) && tree.text[each.end - 1] === ';');
  return openStatementsIn(tree).length > closed.length ? '' : ';';
}

/** The `;` that must come first when `code` takes the place of the start of a statement. */
export function guardBefore(statement: ts.Node | undefined, code: string): string {
  if (!statement || !ts.isStatement(statement) || !inStatementList(statement) || !CONTINUES.test(code)) return '';
  const tree = statement.getSourceFile();
  if (tree.text[statement.getStart() - 1] === ';') return '';
  // Which statement will be before it is not settled yet.
  return openStatementsIn(tree).some(({ pos }) => pos < statement.pos) ? ';' : '';
}

/** Without the semicolon of `a⏎;[1].map(f)`, which is there for the next line. */
export function statementRange(statement: ts.Node): { start: number; end: number } {
  return { start: statement.getStart(), end: endOfCode(statement) };
}

/** The `;` that `last` needs once it is followed by what follows `outer`. `next` is the first statement after that to stay. */
export function guardAfter(last: ts.Node, outer: ts.Node, next: ts.Node | undefined): string {
  const { text } = outer.getSourceFile();
  if (endsOnNextLine(text, outer) || (endsItself(text, last) && !endsOnNextLine(text, last))) return '';
  const sharesLine = /^[ \t]*[^\s}/;]/.test(text.slice(outer.end, outer.end + 200));
  return sharesLine || (next && CONTINUES.test(text.charAt(next.getStart()))) ? ';' : '';
}
