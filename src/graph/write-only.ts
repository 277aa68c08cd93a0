// Variables that are assigned and never read, and can go with their assignments.
import { ts } from '../compiler.cjs';
import type { Effects } from './effects/effects.js';
import { isPrimitive, optionsOf } from './effects/values.js';
import type { Declaration, Use } from './summary/summary.js';
import { writtenBy } from './syntax.js';

export type Writes = 'removed' | 'stripped';

/** Taking the only statement out of a branch or a loop would leave it empty. */
function isLooseWrite({ node, part }: Use): boolean {
  if (part.role !== 'writes' || !ts.isExpressionStatement(part.node) || writtenBy(part.node.expression) !== node)
    return false;
  const block = part.node.parent;
  return !ts.isBlock(block) || block.statements.length > 1 || ts.isFunctionLike(block.parent);
}

/**
 * - `removed`: its writes do nothing else, and go with it.
 * - `stripped`: they lose their `x =`, and keep what may have effects.
 *
 * Counters and flags need no second opinion. Any other variable goes only once the compiler has `confirmed` that nothing
 * reads it. Undefined for one that stays.
 */
export function fateOfWrites(variable: Declaration, effects: Effects, confirmed: boolean): Writes | undefined {
  const { exported, owner, written, node, parts, uses, summary } = variable;
  if (exported || owner || !written || parts.length !== 1) return undefined;
  if (ts.isVariableDeclaration(node) && uses.every(isLooseWrite)) {
    const verdicts = uses.map(({ part }) => effects.ofPart(part));
    if (node.initializer) verdicts.push(effects.ofExpression(node.initializer, summary));
    if (verdicts.every(({ pure, value }) => pure && (confirmed || optionsOf(value).every(isPrimitive))))
      return 'removed';
  }
  return confirmed ? 'stripped' : undefined;
}
