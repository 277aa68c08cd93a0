// A `switch` on a known value becomes the statements that run.
import { ts } from '../compiler.cjs';
import { endWithComments } from '../edit/comments.js';
import { foldStatements } from './fold-list.js';
import type { Folding, Slot } from './folding-state.js';
import { lift } from './lifting.js';
import { breaksOutOf } from './outcomes.js';
import { canLift, stillNeeded } from './scoping.js';
import { guardAfter, statementRange } from './semicolons.js';
import { indentAt, rangeOf, trimmed } from './site.js';

export function foldSwitch(node: ts.SwitchStatement, slot: Slot, folding: Folding): void {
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
