// An `if` that is decided, or that loses one of its branches.
import { ts } from '../compiler.cjs';
import { endWithComments } from '../edit/comments.js';
import { isComparison } from '../syntax/nodes.js';
import { foldBody } from './fold-list.js';
import type { Folding, Slot } from './folding-state.js';
import { isNot } from './known.js';
import { isFollowedByElse, writeBranch, writeEffect } from './lifting.js';
import { Grip, gripOf } from './parentheses.js';
import { reduce, withoutParentheses } from './reduction.js';
import { guardAfter, statementRange } from './semicolons.js';
import { rangeOf, type Site } from './site.js';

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

export function foldIf(node: ts.IfStatement, slot: Slot, folding: Folding): void {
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
