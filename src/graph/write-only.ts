// Variables that are assigned and never read, and can go with their assignments.
import { ts } from '../compiler.cjs';
import type { Effects } from '../effects/effects.js';
import { isPrimitive, optionsOf } from '../effects/values.js';
import type { Declaration, Part, Summary, Use } from '../facts/summary.js';
import { isOnlyWritten } from '../syntax/assignments.js';
import { inStatementList } from '../syntax/nodes.js';

export type Writes = 'removed' | 'stripped';

export const isWrite = ({ node }: Use): boolean => isOnlyWritten(node);

/** A write that is a whole statement of a block, and so can be taken out. */
export const isWriteStatement = (use: Use): boolean =>
  use.part.role === 'writes' && use.node.parent.parent === use.part.node && isWrite(use);

/** A local variable that is assigned, and never read. */
export const isOnlyAssigned = ({ written, exported, owner, syntax, uses }: Declaration): boolean =>
  written === true && !exported && !owner && syntax === ts.SyntaxKind.VariableDeclaration && uses.every(isWrite);

/** Whether the statement only writes variables that nothing reads, and so may go as well. */
function mayGo(statement: ts.Node, around: Part | undefined): boolean {
  if (ts.isIfStatement(statement)) return mayGo(statement.thenStatement, around);
  if (ts.isBlock(statement)) return statement.statements.every((each) => mayGo(each, around));
  const write = around?.children.find(({ role, pos }) => role === 'writes' && pos === statement.pos);
  return write?.uses[0]?.declaration?.uses.every(isWriteStatement) ?? false;
}

/** `if (a) {}` is no diff that a person would write. */
function leavesNoEmptyBlock(statement: ts.Node, around: Part | undefined): boolean {
  const block = statement.parent;
  if (!ts.isBlock(block) || ts.isFunctionLike(block.parent)) return true;
  const { statements } = block;
  return statements.at(-1) !== statement || statements.some((other) => other !== statement && !mayGo(other, around));
}

/** The `if` that is there only to run this statement. */
export function idleBranch(statement: ts.Node, summary: Summary, effects: Effects): ts.IfStatement | undefined {
  const { parent } = statement;
  const branch = ts.isBlock(parent) && parent.statements.length === 1 ? parent.parent : parent;
  const isIdle = ts.isIfStatement(branch) && !branch.elseStatement && inStatementList(branch);
  return isIdle && effects.ofExpression(branch.expression, summary).pure ? branch : undefined;
}

/**
 * - `removed`: its writes do nothing else, and go with it.
 * - `stripped`: they lose their `x =`, and keep what may have effects.
 *
 * Counters and flags need no second opinion. Any other variable goes only once the compiler has `confirmed` that nothing
 * reads it. Undefined for one that stays.
 */
export function fateOfWrites(variable: Declaration, effects: Effects, confirmed: boolean): Writes | undefined {
  const { exported, owner, written, parts, uses, summary } = variable;
  if (exported || owner || !written || parts.length !== 1) return undefined;
  // Assigning a constant throws, which code may do on purpose.
  if (uses.every(({ part }) => part.role === 'writes') && ts.getCombinedNodeFlags(variable.node) & ts.NodeFlags.Const)
    return undefined;
  const otherwise = confirmed ? 'stripped' : undefined;
  if (uses.some(({ part }) => part.role !== 'writes') || !isOnlyAssigned(variable) || !uses.every(isWriteStatement))
    return otherwise;
  const verdicts = uses.map(({ part }) => effects.ofPart(part));
  const { initializer } = variable.node as ts.VariableDeclaration;
  if (initializer) verdicts.push(effects.ofExpression(initializer, summary));
  if (!verdicts.every(({ pure, value }) => pure && (confirmed || optionsOf(value).every(isPrimitive))))
    return otherwise;
  const last = uses.map(({ part }) => part).filter((part) => !leavesNoEmptyBlock(part.node, part.parent));
  if (last.length === 0) return 'removed';
  const goesWithBranch = (part: Part): boolean => {
    const branch = idleBranch(part.node, summary, effects);
    return branch !== undefined && leavesNoEmptyBlock(branch, part.parent);
  };
  return last.every(goesWithBranch) ? 'stripped' : otherwise;
}
