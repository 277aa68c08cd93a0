// Writes what is left of statements in their place.
import { ts } from '../compiler.cjs';
import { endWithComments, isAboutTheNextLine } from '../edit/comments.js';
import { isComparison } from '../syntax/nodes.js';
import { baseIndentOf } from './fold-expression.js';
import type { Folding } from './folder.js';
import { isNot, isSequence, logicalOf } from './known.js';
import { breaksOutOf } from './outcomes.js';
import { Grip, gripOf } from './parentheses.js';
import { causeIn, effectIn, reduce, withoutParentheses } from './reduction.js';
import { canLift, stillNeeded } from './scoping.js';
import { guardAfter, guardBefore, statementRange, terminatorAt } from './semicolons.js';
import { indentAt, type Range, rangeOf, type Site, spansLines, trimmed } from './site.js';

/** Where a statement will stand. */
export interface Slot {
  /** The block or file whose statement it will be. Undefined for the body of an `if` or a loop. */
  readonly list?: ts.Node;
  /** The statement that it will be the end of, and the next one to stay after that. */
  readonly outer: ts.Statement;
  readonly next?: ts.Statement;
}

const isFollowedByElse = ({ end }: ts.Node, text: string): boolean =>
  /^(\s|\/\/.*|\/\*[^]*?\*\/)*else\b/.test(text.slice(end, end + 400));

/** What runs last in a statement that jumps. */
function lastJumpIn(node: ts.Statement | undefined, folding: Folding): ts.Statement | undefined {
  const { outcomes } = folding;
  if (node && ts.isBlock(node))
    return lastJumpIn(
      node.statements.find((each) => outcomes.jumps(each)),
      folding,
    );
  return node && ts.isIfStatement(node) ? lastJumpIn(outcomes.branchOf(node)?.kept, folding) : node;
}

/** `return;` at the end of a function, and `continue;` at the end of a loop. */
function isIdleJump(jump: ts.Statement, { parent }: ts.Node): boolean {
  if (ts.isReturnStatement(jump)) return !jump.expression && ts.isFunctionLike(parent);
  return ts.isContinueStatement(jump) && !jump.label && ts.isIterationStatement(parent, false);
}

/** The statements that never run, after `jump`. Empty when they are none of this fold's business. */
function unreachedIn(
  statements: readonly ts.Statement[],
  jump: ts.Statement | undefined,
  folding: Folding,
): ts.Statement[] {
  if (!jump || (!folding.values.foldsConstants && folding.outcomes.jumps(jump, false))) return [];
  const after = statements.slice(statements.indexOf(jump) + 1);
  const needed = stillNeeded(after);
  return after.filter((each) => !needed.has(each) && !ts.isEmptyStatement(each));
}

/** `place` is given when the statements leave their block: it puts those that stay where they belong. */
export function foldStatements(
  statements: readonly ts.Statement[],
  list: ts.Node,
  folding: Folding,
  lifted?: { readonly slot: Slot; place(first: ts.Statement, last: ts.Statement): void },
): void {
  const { outcomes } = folding;
  const jump = statements.find((each) => outcomes.jumps(each));
  const unreached = unreachedIn(statements, jump, folding);
  const isCaused = jump !== undefined && !outcomes.jumps(jump, false);
  const last = isCaused && !lifted ? lastJumpIn(jump, folding) : undefined;
  if (
    last &&
    list.parent &&
    isIdleJump(last, list) &&
    statements.at(-1) === (unreached.at(-1) ?? jump) &&
    statements.length - statements.indexOf(jump as ts.Statement) - 1 === unreached.length
  )
    outcomes.dropped.add(last);
  const kept = statements.filter((each) => !unreached.includes(each) && !outcomes.vanishes(each));
  const [top, bottom] = [kept[0], kept.at(-1)];
  if (lifted && top && bottom) lifted.place(top, bottom);
  const remove = (site: Site, node: ts.Statement) =>
    lifted && (!top || !bottom || node.pos < top.pos || node.pos > bottom.pos) ? site.drop(node) : site.remove(node);

  let place = 0;
  for (const statement of statements) {
    if (unreached.includes(statement)) continue;
    const stays = kept[place] === statement;
    if (stays) place++;
    const slot = lifted && statement === bottom ? lifted.slot : { list, outer: statement, next: kept[place] };
    const write = (): void =>
      stays
        ? foldStatement(statement, slot, folding)
        : folding.at(statement, outcomes.causeOf(statement), (site) => remove(site, statement));
    const [first] = statement === jump ? unreached : [];
    const removeUnreached = (site: Site): void => unreached.forEach((each) => remove(site, each));
    if (first && isCaused) {
      folding.at(statement, outcomes.causeOf(statement), (site) => {
        removeUnreached(site);
        write();
      });
      continue;
    }
    write();
    if (first) folding.at(first, undefined, removeUnreached);
  }
}

/** A `@ts-expect-error` or a linter's directive above a condition goes with it. */
function startWithDirective(node: ts.Node, text: string): number {
  const comment = ts.getLeadingCommentRanges(text, node.pos)?.at(-1);
  return comment && isAboutTheNextLine(text.slice(comment.pos, comment.end)) ? comment.pos : node.getStart();
}

/** Puts statements, out of the brackets or labels around them that end at `inner`, in the place of `outer`. */
function lift(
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
function writeBranch(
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
  else foldStatement(branch, slot, folding);
}

/** Makes a statement of the part of a test that must still run, up to `end`. */
function writeEffect(
  node: ts.Statement,
  test: ts.Expression,
  end: number,
  slot: Slot,
  site: Site,
  folding: Folding,
): void {
  const effect = effectIn(test, folding.values);
  const code = effect.getText();
  const isEnclosed = /^(\{|(async\s+)?function\b|class\b|let\b)/.test(code);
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

function writeDecidedIf(
  node: ts.IfStatement,
  kept: ts.Statement | undefined,
  slot: Slot,
  site: Site,
  folding: Folding,
): void {
  const whole = statementRange(node);
  site.drop(...[node.thenStatement, node.elseStatement].filter((branch) => branch !== kept));
  if (kept && folding.values.isPure(node.expression)) {
    site.drop(node.expression);
    return writeBranch(node, whole, kept, slot, site, folding);
  }
  writeEffect(node, node.expression, kept ? node.expression.end : whole.end, slot, site, folding);
  if (kept)
    writeBranch(
      node,
      { start: node.expression.end, end: whole.end },
      kept,
      slot,
      site,
      folding,
      site.newLine(whole.start),
    );
}

function writeNegated(test: ts.Expression, site: Site, folding: Folding): void {
  const reduction = reduce(test, folding.values);
  const core = reduction?.core ?? withoutParentheses(test);
  site.drop(...(reduction?.dropped ?? []));
  if (isNot(core)) {
    const operand = withoutParentheses(core.operand);
    const inner = reduce(operand, folding.values)?.core ?? operand;
    site.keep(rangeOf(test), rangeOf(inner));
    return folding.visitParts(inner);
  }
  const isFlipped = ts.isBinaryExpression(core) && isComparison(core);
  const [before, after] = isFlipped ? ['', ''] : gripOf(core) < Grip.Unary ? ['!(', ')'] : ['!', ''];
  site.keep(rangeOf(test), rangeOf(core), { before, after });
  const operator = isFlipped ? core.operatorToken.getStart() : undefined;
  if (operator !== undefined)
    site.replace({ start: operator, end: operator + 1 }, site.text[operator] === '!' ? '=' : '!');
  folding.visitParts(core);
}

function foldIf(node: ts.IfStatement, slot: Slot, folding: Folding): void {
  const { outcomes, values } = folding;
  const { expression, thenStatement, elseStatement } = node;
  const branch = outcomes.branchOf(node);
  if (branch)
    return folding.at(node, outcomes.causeOf(node), (site) => writeDecidedIf(node, branch.kept, slot, site, folding));
  if (values.decided(expression)) folding.leaves(node);
  const { text } = node.getSourceFile();
  const inner = { outer: slot.outer, next: slot.next };
  if (
    !elseStatement ||
    isFollowedByElse(node, text) ||
    !(outcomes.vanishes(elseStatement) || (outcomes.vanishes(thenStatement) && !ts.isIfStatement(elseStatement)))
  ) {
    folding.visit(expression);
    foldBody(thenStatement, elseStatement ? { outer: thenStatement } : inner, folding);
    return elseStatement && foldBody(elseStatement, inner, folding);
  }
  const gone = outcomes.vanishes(elseStatement) ? elseStatement : thenStatement;
  folding.at(gone, outcomes.causeOf(gone), (site) => {
    site.drop(gone);
    site.reliesOn(rangeOf(node));
    if (gone === elseStatement) {
      const start = ts.isBlock(thenStatement) ? thenStatement.end : endWithComments(text, thenStatement.end);
      site.insert(thenStatement.end, guardAfter(thenStatement, slot.outer, slot.next));
      site.replace({ start, end: statementRange(node).end }, '');
    } else {
      site.replace({ start: thenStatement.pos, end: elseStatement.pos }, '');
      writeNegated(expression, site, folding);
    }
  });
  if (gone === elseStatement) folding.visit(expression);
  foldBody(gone === elseStatement ? thenStatement : elseStatement, inner, folding);
}

function foldSwitch(node: ts.SwitchStatement, slot: Slot, folding: Folding): void {
  const { outcomes } = folding;
  const clauses = outcomes.clausesOf(node);
  const [first, last] = [clauses?.[0], clauses?.at(-1)];
  if (!clauses || !first || !last) return folding.visitParts(node);
  const others = node.caseBlock.clauses.filter((clause) => !clauses.includes(clause));
  const [sole] = first.statements;
  const isBraced =
    sole &&
    ts.isBlock(sole) &&
    clauses.length === 1 &&
    first.statements.slice(1).every((each) => ts.isBreakStatement(each) && !each.label);
  const statements = isBraced ? [...sole.statements] : clauses.flatMap((clause) => clause.statements);
  const jump = statements.find((each) => outcomes.jumps(each));
  const final = jump && ts.isBreakStatement(jump) && !jump.label ? jump : undefined;
  const reached = statements.slice(0, jump ? statements.indexOf(jump) + 1 : undefined);
  const { list } = slot;
  const isShared = stillNeeded(others.flatMap((clause) => clause.statements)).size > 0;
  const hasBreaks = reached.some((each) => each !== final && breaksOutOf(each).length > 0);
  if (!list || isShared || hasBreaks || stillNeeded(statements.slice(reached.length)).size > 0) {
    folding.leaves(node);
    return folding.visitParts(node);
  }
  folding.at(node, outcomes.causeOf(node), (site) => {
    site.drop(node.expression, ...others, ...statements.slice(reached.length));
    const body = reached.filter((each) => each !== final);
    const start = isBraced ? sole.statements.pos : first.statements.pos;
    const inner = { start, end: endWithComments(site.text, body.at(-1)?.end ?? start) };
    for (const [index, clause] of clauses.entries()) {
      const above = clauses[index - 1];
      if (above && clause.statements.pos < inner.end)
        site.replace(
          { start: above.end, end: clause.statements.pos },
          guardAfter(above.statements.at(-1) ?? above, above, clause.statements[0]),
        );
    }
    if (canLift(body, isBraced ? sole : node.caseBlock, list, site, folding.liftedInto(list)))
      return lift(node, statementRange(node), body, inner, slot, site, folding);
    const indent = indentAt(site.text, node.getStart());
    const step = indentAt(site.text, first.getStart()).slice(indent.length) || '  ';
    const line = site.newLine(node.getStart());
    const place = (top: ts.Statement, bottom: ts.Statement): void => {
      const range = trimmed(site.text, { start: top.pos, end: endWithComments(site.text, bottom.end) });
      site.keep(rangeOf(node), range, {
        before: `{${line}${step}`,
        after: `${line}}`,
        from: indentAt(site.text, top.getStart()),
        to: indent + step,
      });
    };
    foldStatements(body, node.caseBlock, folding, { slot: { list: first, outer: body.at(-1) ?? node }, place });
  });
}

function foldTry(node: ts.TryStatement, slot: Slot, folding: Folding): void {
  const { tryBlock, catchClause, finallyBlock } = node;
  if (!finallyBlock || !folding.outcomes.vanishes(finallyBlock)) return folding.visitParts(node);
  folding.at(catchClause ? finallyBlock : node, folding.outcomes.causeOf(finallyBlock), (site) => {
    site.drop(finallyBlock);
    site.reliesOn(rangeOf(node));
    if (catchClause) site.replace({ start: catchClause.end, end: node.end }, '');
    else writeBranch(node, rangeOf(node), tryBlock, slot, site, folding);
  });
  if (catchClause) for (const part of [tryBlock, catchClause]) folding.visit(part);
}

/** The body of an `if` or a loop, which cannot simply be taken out. */
export function foldBody(node: ts.Statement, slot: Slot, folding: Folding): void {
  if (!folding.outcomes.vanishes(node)) return foldStatement(node, slot, folding);
  folding.at(node, folding.outcomes.causeOf(node), (site) => {
    site.drop(node);
    site.awkward ??= node;
    site.replace(statementRange(node), '{}');
  });
}

/** For a statement of which something is left. */
function foldStatement(node: ts.Statement, slot: Slot, folding: Folding): void {
  const { values } = folding;
  if (ts.isIfStatement(node)) return foldIf(node, slot, folding);
  if (ts.isSwitchStatement(node)) return foldSwitch(node, slot, folding);
  if (ts.isTryStatement(node)) return foldTry(node, slot, folding);
  if (ts.isBlock(node)) return foldStatements(node.statements, node, folding);
  if (!ts.isExpressionStatement(node)) return folding.visitParts(node);
  const { expression } = node;
  const cause = causeIn(expression, values);
  const core = reduce(expression, values)?.core ?? withoutParentheses(expression);
  if (!cause || !(logicalOf(core) || isSequence(core)) || effectIn(expression, values) === core) return folding.visitParts(node);
  folding.at(node, cause, (site) => writeEffect(node, expression, statementRange(node).end, slot, site, folding));
}
