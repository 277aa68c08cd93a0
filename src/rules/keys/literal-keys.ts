// const api = { orders: { list, cancel } };    →    const api = { orders: { list } };
// api.orders.list();                                api.orders.list();
//
// Syntax settles nearly every key. One whose object is passed as a written type is left to the search that class members use.
import { ts } from '../../compiler.cjs';
import { removal } from '../../edit/edit.js';
import { judgeMembers } from '../../members/liveness.js';
import { type Member, memberAt } from '../../members/members.js';
import { accessesTo } from '../../members/plain-uses.js';
import { isLinted } from '../../project/linted.js';
import { NO_MEMBERS } from '../../syntax/keys-read.js';
import { staticName, wrapped } from '../../syntax/nodes.js';
import { isOrdinary } from '../component-code.js';
import { mayRemove } from '../members/file-around.js';
import { obstacleTo } from '../members/obstacles.js';
import { functionReturning } from '../references/value-places.js';
import { valueReadsOf } from '../references/value-reads.js';
import type { Context, Draft, Target } from '../rule.js';
import { literalsIn, unsettledIn } from './object-literals.js';
import { isKey, readsAll } from './steps.js';
import { unreadStoreKeys } from './store-keys.js';

/** `api.orders` for an object in another, and `useCart` for the one that it returns. */
function nameOf(node: ts.Node): string {
  const named = ts.findAncestor(node.parent, (above) => staticName((above as ts.NamedDeclaration).name) !== undefined);
  const name = staticName((named as ts.NamedDeclaration | undefined)?.name) ?? 'default';
  return named && ts.isObjectLiteralElement(named) ? `${nameOf(named)}.${name}` : name;
}

function targetOf(member: Member, rule: string): Target {
  const { node, summary, name } = member;
  return { path: summary.path, kind: rule === 'fields' ? 'field' : 'key', name: `${nameOf(node)}.${name}`, node };
}

/** The members that syntax shows unread, and those that only the types can judge. */
function sortMembers(
  literal: ts.ObjectLiteralExpression,
  context: Context,
  rule: string,
): { unread: Member[]; typed: Member[] } {
  const reads = valueReadsOf(context);
  const paths = reads.ofLiteral(literal).filter(([first]) => first !== NO_MEMBERS);
  const escapes = paths.filter(readsAll).map((path) => reads.escapes.endOf(path));
  const read = new Set(paths.map(([key]) => key));
  const isTyped = escapes.length > 0 && escapes.every((escape) => escape?.how === 'typed');
  // With no read at all, the object itself is what goes, or is only there to be told from others.
  if (paths.length === 0 || (escapes.length > 0 && !isTyped && !context.explain)) return { unread: [], typed: [] };
  const members = [...new Set(literal.properties.flatMap((node) => memberAt(context, node) ?? []))];
  const left = members.filter((member) => {
    const isRead =
      read.has(member.name) || !isKey(member.name) || (isTyped && accessesTo(context)(member.name).all.length > 0);
    const escape = escapes.find((each) => each?.how !== 'typed');
    if (!isRead && (escapes.length === 0 || isTyped)) return true;
    const kind = isRead ? 'key-read' : escape?.how === 'open' ? 'key-of-open-object' : 'key-of-whole-object';
    context.explain?.(targetOf(member, rule), { kind }, kind === 'key-of-whole-object' ? escape?.site : undefined);
    return false;
  });
  return isTyped ? { unread: [], typed: left } : { unread: left, typed: [] };
}

function unreadByType(candidates: readonly Member[], context: Context, rule: string): Member[] {
  if (candidates.length === 0) return [];
  const inquiry = { candidates, cascade: false, mayJoin: () => false, obstacle: () => undefined, review() {} };
  const { why } = judgeMembers(context, inquiry);
  return candidates.filter((member) => {
    const reason = why(member)?.reason;
    if (reason) context.explain?.(targetOf(member, rule), reason);
    return !reason;
  });
}

/** `fields` takes only the keys of what a function returns. */
export function* unreadKeys(context: Context, rule: 'object-keys' | 'fields'): Iterable<Draft> {
  yield* unreadStoreKeys(context);
  // An object in a test is a mock or a sample, which mirrors another.
  const files = [...context.files.values()].filter(
    ({ editableScripts, source }) => editableScripts && !context.modules.tests.has(source.path),
  );
  const sorted = files
    .flatMap((file) =>
      (context.explain ? literalsIn : unsettledIn)(file.summary).filter((literal) =>
        isOrdinary(file, literal, context),
      ),
    )
    .filter((literal) => rule === 'object-keys' || functionReturning(wrapped(literal)))
    .map((literal) => sortMembers(literal, context, rule));
  const typed = unreadByType(
    sorted.flatMap((each) => each.typed),
    context,
    rule,
  );
  const mayOrphanParameters = context.options.rules.has('params') || !isLinted(context.project);
  for (const member of [...sorted.flatMap(({ unread }) => unread), ...typed]) {
    const target = targetOf(member, rule);
    if (!mayRemove(context, member) || context.keeps(rule, target)) continue;
    const obstacle = obstacleTo(context, member, [], mayOrphanParameters);
    if (obstacle?.doubt) context.hold(target, obstacle.reason);
    else if (obstacle) context.explain?.(target, obstacle.reason);
    else yield { ...target, edits: member.declarations.map(removal) };
  }
}
