// The uses of a member that only types show: reads through other types, requirements, and escapes.
import { ts } from '../compiler.cjs';
import { statementOf, unwrap } from '../syntax/nodes.js';
import type { LiveCode } from './code.js';
import { type Flow, flowOf } from './flow.js';
import type { Cause, Way } from './escapes.js';
import type { Marks } from './marks.js';
import { type Member, membersOf } from './members.js';
import { type Access, classOfThis } from './accesses.js';
import { inheritsFromPackage } from './origins.js';
import { pastEscapesOf } from './past-escapes.js';
import { plainEscapesOf } from './plain-escapes.js';
import { regionsOf } from './region.js';
import { isUntyped } from './relate.js';
import type { Shape } from './shapes.js';

export interface Traced {
  /** The declarations of the same name that it must agree with. */
  readonly partners: readonly ts.Node[];
  readonly writes: readonly ts.BinaryExpression[];
}

/** Finds a read on the member's own type, which is far cheaper than following its values. */
export function settleByReceivers(code: LiveCode, marks: Marks, member: Member, accesses: readonly Access[]): void {
  const region = regionsOf(code).around(member.owner);
  for (const { kind, word, receiver } of accesses) {
    if (marks.why(member)) return;
    if (kind === 'write' || !region.has(statementOf(word))) continue;
    const type = flowOf(code).checker.getTypeAtLocation(receiver).getNonNullableType();
    const declarations = type.getApparentProperties().find(({ name }) => name === member.name)?.declarations;
    if (declarations?.includes(member.declarations[0])) marks.use(member, { reason: 'it is used', site: word });
  }
}

function waysToReach({ owner, kind, access }: Member): Way[] {
  // A class's methods and accessors are on its prototype, which serializing and spreading pass by.
  const isData = kind === 'property' || !ts.isClassLike(owner);
  if (isData) return ['keys', 'data', 'public'];
  // Unseen code is taken to respect `private`; the class's own code may not: `(self as any)[name]()`.
  const picksByKey = () => /[\w)]\[(?!\s*[\]\d'"])/.test(owner.getText());
  return access === 'public' || picksByKey() ? ['keys', 'public'] : ['keys'];
}

function declarationsOf({ checker }: Flow, { type, declarations }: Shape, name: string): readonly ts.Node[] {
  if (type) return type.flags & ts.TypeFlags.Object ? (checker.getPropertyOfType(type, name)?.declarations ?? []) : [];
  return declarations.flatMap(membersOf).flatMap((member) => (member.name === name ? member.declarations : []));
}

function keepEscaped(
  code: LiveCode,
  marks: Marks,
  member: Member,
  accesses: readonly Access[],
  { reason, site, intended }: Cause,
): void {
  // A class that implements a package's interface has its methods for that package to call.
  const isExpected =
    intended || accesses.length > 0 || ts.isHeritageClause(site.parent) || inheritsFromPackage(code, member.owner);
  marks.keep(member, { reason: `its object ${reason}`, site, doubt: !isExpected });
}

export function settleByPlainEscape(code: LiveCode, marks: Marks, member: Member, accesses: readonly Access[]): void {
  const cause = member.access !== 'secret' && plainEscapesOf(code).get(member.owner);
  if (cause && waysToReach(member).includes('public')) keepEscaped(code, marks, member, accesses, cause);
}

export function settleByFlow(
  code: LiveCode,
  marks: Marks,
  member: Member,
  accesses: readonly Access[],
): Traced | undefined {
  const ways = waysToReach(member);
  const past = pastEscapesOf(code).recall(member, ways);
  if (past) return void keepEscaped(code, marks, member, accesses, past);
  const flow = flowOf(code);
  const shape = flow.shapes.ownerOf(member.declarations[0]);
  if (!shape) return void marks.keep(member, { reason: 'its type is not known', doubt: true });
  const trace = flow.trace(shape, ways);
  if (trace.escape) {
    pastEscapesOf(code).remember(member, ways, trace);
    return void keepEscaped(code, marks, member, accesses, trace.escape);
  }

  const writes: ts.BinaryExpression[] = [];
  for (const access of accesses) {
    const { word, receiver } = access;
    // A private member outlives its object's escape, so an untyped access anywhere may be to it.
    // And `this` in a plain function is whatever object the function is put on.
    const isAnywhere =
      member.access === 'private' || (receiver.kind === ts.SyntaxKind.ThisKeyword && !classOfThis(receiver));
    if (!isAnywhere && !trace.region.has(statementOf(word))) continue;
    const receivers = ts.isExpression(receiver) ? [receiver, unwrap(receiver)] : [receiver];
    const types = receivers.map((node) => flow.checker.getTypeAtLocation(node));
    const isOurs = types.some((type) => flow.shapes.surface(type).some((other) => trace.views.has(other)));
    if (isOurs && access.kind === 'write') writes.push(access.assignment);
    else if (isOurs) marks.use(member, { reason: 'it is used', site: word });
    else if (types.some(isUntyped)) marks.use(member, { reason: 'its name is used on an untyped value', site: word });
  }
  const filled = writes.length > 0 && trace.filled();
  if (filled) marks.keep(member, { reason: `it is set on an object that ${filled.reason}`, site: filled.site });

  const partners = [...trace.views, ...trace.sources].flatMap((other) => declarationsOf(flow, other, member.name));
  return { partners: partners.filter((node) => !member.declarations.includes(node as ts.NamedDeclaration)), writes };
}
