// The statements of a block: those that vanish, and those that control no longer reaches.
import { ts } from '../compiler.cjs';
import type { Folding, Slot } from './folding-state.js';
import { stillNeeded } from './scoping.js';
import { statementRange } from './semicolons.js';
import type { Site } from './site.js';

/** The statement that is left at the very end of another. With code after it, a jump is never idle. */
function lastIn(node: ts.Statement | undefined, folding: Folding): ts.Statement | undefined {
  const { outcomes } = folding;
  if (node && ts.isBlock(node)) return lastIn(node.statements.at(-1), folding);
  return node && ts.isIfStatement(node) ? lastIn(outcomes.branchOf(node)?.kept, folding) : node;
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

/** `lifted` is given when the statements leave their block. Its `place` puts those that stay where they belong. */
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
  const endsList = isCaused && !lifted && statements.indexOf(jump) + 1 + unreached.length === statements.length;
  const last = endsList && list.parent ? lastIn(jump, folding) : undefined;
  if (last && isIdleJump(last, list)) outcomes.dropped.add(last);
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
        ? folding.visitStatement(statement, slot)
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

/** The body of an `if` or a loop, which cannot simply be taken out. */
export function foldBody(node: ts.Statement, slot: Slot, folding: Folding): void {
  if (!folding.outcomes.vanishes(node)) return folding.visitStatement(node, slot);
  folding.at(node, folding.outcomes.causeOf(node), (site) => {
    site.drop(node);
    site.awkward ??= node;
    site.replace(statementRange(node), '{}');
  });
}
