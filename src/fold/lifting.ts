// Puts what is left of a statement in its place: a branch, the statements in it, or the effect of its test.
import { ts } from '../compiler.cjs';
import { endWithComments, isAboutTheNextLine } from '../edit/comments.js';
import { baseIndentOf } from './fold-expression.js';
import { foldStatements } from './fold-list.js';
import type { Folding, Slot } from './folding-state.js';
import { logicalOf } from './known.js';
import { Grip, gripOf, startsAsStatement } from './parentheses.js';
import { effectIn } from './reduction.js';
import { canLift } from './scoping.js';
import { guardAfter, guardBefore, statementRange, terminatorAt } from './semicolons.js';
import { indentAt, type Range, rangeOf, type Site, spansLines, trimmed } from './site.js';

export const isFollowedByElse = ({ end }: ts.Node, text: string): boolean =>
  /^(\s|\/\/.*|\/\*[^]*?\*\/)*else\b/.test(text.slice(end, end + 400));

/** A `@ts-expect-error` or a linter's directive above a condition goes with it. */
function startWithDirective(node: ts.Node, text: string): number {
  const comment = ts.getLeadingCommentRanges(text, node.pos)?.at(-1);
  return comment && isAboutTheNextLine(text.slice(comment.pos, comment.end)) ? comment.pos : node.getStart();
}

/** Puts statements, out of the brackets or labels around them that end at `inner`, in the place of `outer`. */
export function lift(
  node: ts.Statement,
  outer: Range,
  statements: readonly ts.Statement[],
  inner: Range,
  slot: Slot,
  site: Site,
  folding: Folding,
  lead = '',
): void {
  const { text } = site;
  const place = (first: ts.Statement, last: ts.Statement): void => {
    const start = first === statements[0] ? inner.start : endWithComments(text, first.pos);
    const code = statementRange(last).end;
    const range = trimmed(text, {
      start,
      end: last === statements.at(-1) && code === last.end ? inner.end : endWithComments(text, code),
    });
    const leaves = spansLines(text, { start: outer.start, end: first.getStart() }) && lead === '';
    // A line comment would swallow what followed the closing brace.
    const isCut =
      text.slice(code, range.end).includes('//') && /^[ \t]*\S/.test(text.slice(outer.end, outer.end + 200));
    const before =
      lead +
      (range.start === first.getStart()
        ? guardBefore(node, first.getText())
        : guardBefore(node, first.getText()) && `;${site.newLine(node.getStart())}`);
    site.insert(code, guardAfter(last, slot.outer, slot.next));
    const whole = { start: leaves ? startWithDirective(node, text) : outer.start, end: outer.end };
    site.keep(whole, range, {
      before,
      after: isCut ? site.newLine(node.getStart()) : '',
      from: indentAt(text, first.getStart()),
      to: indentAt(text, node.getStart()),
    });
  };
  foldStatements(statements, slot.list ?? node, folding, { slot, place });
}

/** Puts a branch in the place of `outer`, which is all or the end of `node`. */
export function writeBranch(
  node: ts.Statement,
  outer: Range,
  branch: ts.Statement,
  slot: Slot,
  site: Site,
  folding: Folding,
  lead = '',
): void {
  const { text } = site;
  const { list } = slot;
  if (
    list &&
    ts.isBlock(branch) &&
    branch.statements.length > 0 &&
    canLift(branch.statements, branch, list, site, folding.liftedInto(list))
  )
    return lift(
      node,
      outer,
      branch.statements,
      { start: branch.statements.pos, end: branch.end - 1 },
      slot,
      site,
      folding,
      lead,
    );
  const { end } = statementRange(branch);
  const range = trimmed(text, { start: branch.pos, end });
  // Without braces, the `else` that follows would belong to this statement.
  const isEnclosed = !list && !ts.isBlock(branch) && isFollowedByElse(node, text);
  const from = ts.isBlock(branch) ? indentAt(text, end - 1) : indentAt(text, branch.getStart());
  const before = lead + (isEnclosed ? '{ ' : guardBefore(node, branch.getText()));
  const after = isEnclosed ? ' }' : guardAfter(branch, slot.outer, slot.next);
  site.keep(outer, range, { before, after, from, to: indentAt(text, node.getStart()) });
  if (ts.isBlock(branch)) foldStatements(branch.statements, branch, folding);
  else folding.visitStatement(branch, slot);
}

/** Makes a statement of the part of a test that must still run, up to `end`. */
export function writeEffect(
  node: ts.Statement,
  test: ts.Expression,
  end: number,
  slot: Slot,
  site: Site,
  folding: Folding,
): void {
  const effect = effectIn(test, folding.values);
  const code = effect.getText();
  const isEnclosed = startsAsStatement(code);
  const before = isEnclosed ? `${guardBefore(node, '(')}(` : guardBefore(node, code);
  const isPlain = ts.isCallExpression(effect) || ts.isAwaitExpression(effect) || gripOf(effect) === Grip.Assignment;
  if (!isPlain && !(ts.isExpressionStatement(node) && logicalOf(effect))) site.awkward ??= effect;
  if (!isEnclosed) folding.placed.set(effect, node);
  const after = (isEnclosed ? ')' : '') + (terminatorAt(node) || guardAfter(effect, slot.outer, slot.next));
  site.keep({ start: node.getStart(), end }, rangeOf(effect), {
    before,
    after,
    from: baseIndentOf(site.text, rangeOf(effect)),
  });
  folding.visitParts(effect);
}
