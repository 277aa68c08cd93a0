// Writes what is left of one statement in its place.
import { ts } from '../compiler.cjs';
import { foldIf } from './fold-if.js';
import { foldStatements } from './fold-list.js';
import { foldSwitch } from './fold-switch.js';
import type { Folding, Slot } from './folding-state.js';
import { isSequence, logicalOf } from './known.js';
import { writeBranch, writeEffect } from './lifting.js';
import { causeIn, effectIn, reduce, withoutParentheses } from './reduction.js';
import { statementRange } from './semicolons.js';
import { rangeOf } from './site.js';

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

/** For a statement of which something is left. */
export function foldStatement(node: ts.Statement, slot: Slot, folding: Folding): void {
  const { values } = folding;
  if (ts.isIfStatement(node)) return foldIf(node, slot, folding);
  if (ts.isSwitchStatement(node)) return foldSwitch(node, slot, folding);
  if (ts.isTryStatement(node)) return foldTry(node, slot, folding);
  if (ts.isBlock(node)) return foldStatements(node.statements, node, folding);
  if (!ts.isExpressionStatement(node)) return folding.visitParts(node);
  const { expression } = node;
  const cause = causeIn(expression, values);
  const core = reduce(expression, values)?.core ?? withoutParentheses(expression);
  if (!cause || !(logicalOf(core) || isSequence(core)) || effectIn(expression, values) === core)
    return folding.visitParts(node);
  folding.at(node, cause, (site) => writeEffect(node, expression, statementRange(node).end, slot, site, folding));
}
