// The uses of a member that depend on where its object goes: reads through other types, and escapes.
import { ts } from '../compiler.cjs';
import { groupBy } from '../base/lists.js';
import { memo, weakMemo } from '../base/memo.js';
import { statementOf, unwrap } from '../syntax/nodes.js';
import { nodesIn } from '../syntax/walk.js';
import { type Access, classOfThis } from './accesses.js';
import { type LiveCode, perPass } from './code.js';
import { whereValuesGo } from './escapes.js';
import type { Escape, EscapeKind } from './flows.js';
import { statementsHolding } from './holders.js';
import { escapeReason, type Marks } from './marks.js';
import type { Member } from './members.js';
import { inheritsFromPackage } from './origins.js';
import { accessesTo, onlySets } from './plain-uses.js';
import { constituentsOf, isUntyped, type Shape, shapesOf } from './shapes.js';
import { ownTypesOf } from './types.js';
import { writtenTypesOf } from './written-types.js';

export interface Followed {
  /** The declarations of the same name that it must agree with. */
  readonly partners: readonly ts.Node[];
  readonly writes: readonly ts.BinaryExpression[];
}

const hasComputedKey = weakMemo((owner: ts.Node) =>
  nodesIn(owner).some((node) => ts.isElementAccessExpression(node) && !ts.isLiteralExpression(node.argumentExpression)),
);

function escapesThatReach(code: LiveCode, { owner, kind, access }: Member): EscapeKind[] {
  // A class's methods and accessors are on its prototype, which serializing and spreading pass by.
  if (kind === 'property' || !ts.isClassLike(owner)) return ['keys', 'data', 'public'];
  // Unseen code is taken to respect `private`. The class and its bases may not: `const self: any = this; self[name]()`.
  const isOpen = access === 'public' || [owner, ...writtenTypesOf(code).ancestorsOf(owner)].some(hasComputedKey);
  return isOpen ? ['keys', 'public'] : ['keys'];
}

function keepEscaped(code: LiveCode, marks: Marks, member: Member, escape: Escape): undefined {
  const why = escapeReason('object', escape);
  // A class that implements a package's interface has its methods for that package to call.
  const isExpected =
    accessesTo(code)(member.name).all.some(({ word }) => !marks.deadAround(word)) ||
    ts.isHeritageClause(escape.site.parent) ||
    inheritsFromPackage(code, member.owner);
  marks.keep(member, { ...why, doubt: why.doubt && !isExpected });
}

export function markWrittenEscape(code: LiveCode, marks: Marks, member: Member): void {
  const { escape } = whereValuesGo(code, member.declarations[0], escapesThatReach(code, member), 'syntax') ?? {};
  if (escape) keepEscaped(code, marks, member, escape);
}

/** The accesses by a name, as the type checker sees their receivers. */
const receiversOf = perPass((code) =>
  memo((name: string) => {
    const { all } = accessesTo(code)(name);
    const byStatement = groupBy(all, ({ word }) => statementOf(word));
    const typesOf = memo(({ receiver }: Access) => {
      const nodes = !receiver ? [] : ts.isExpression(receiver) ? [receiver, unwrap(receiver)] : [receiver];
      return nodes.map((node) => ownTypesOf(code).checker.getTypeAtLocation(node));
    });
    const near = memo(({ declarations }: Shape) =>
      declarations.flatMap((node) => {
        const holders = statementsHolding(code, node);
        const places =
          holders.size < byStatement.size ? [...holders] : [...byStatement.keys()].filter((each) => holders.has(each));
        return places.flatMap((statement) => byStatement.get(statement) ?? []);
      }),
    );
    const isOn = (access: Access, shape: Shape) =>
      typesOf(access).some((type) => shapesOf(code).surface(type).includes(shape));
    // A slot that starts as `null` says as little of its members as `any` does.
    const lacksIt = (type: ts.Type) => !constituentsOf(type).some((part) => ownTypesOf(code).checker.getApparentType(part).getProperty(name));
    const isLost = (access: Access) => typesOf(access).some(isUntyped) || (!!access.receiver && typesOf(access).every(lacksIt));
    // `this` in a plain function is whatever object the function is put on.
    const isLooseThis = ({ receiver }: Access) =>
      receiver?.kind === ts.SyntaxKind.ThisKeyword && !classOfThis(receiver);
    return {
      near,
      isOn,
      on: memo((shape: Shape) => near(shape).filter((access) => isOn(access, shape))),
      untypedNear: memo((shape: Shape) => near(shape).filter(isLost)),
      // A private member outlives its object's escape, so an untyped access anywhere may be to it.
      untypedAnywhere: memo((isPrivate: boolean) =>
        all.filter((access) => (isPrivate || isLooseThis(access)) && isLost(access)),
      ),
    };
  }),
);

/** Finds a read on the member's own type, which is far cheaper than following its values. */
export function markOwnReads(code: LiveCode, marks: Marks, member: Member): void {
  if (accessesTo(code)(member.name).all.length === 0) return;
  const { near, isOn } = receiversOf(code)(member.name);
  for (const shape of shapesOf(code).of(member.declarations[0])) {
    for (const access of near(shape)) {
      if (marks.why(member)) return;
      if (!onlySets(access, member) && isOn(access, shape))
        marks.use(member, { reason: { kind: 'member-used' }, site: access.word });
    }
  }
}

export function markTypedUses(code: LiveCode, marks: Marks, member: Member): Followed | undefined {
  const [node] = member.declarations;
  const found = whereValuesGo(code, node, escapesThatReach(code, member));
  if (found.escape) return keepEscaped(code, marks, member, found.escape);

  const { on, untypedNear, untypedAnywhere } = receiversOf(code)(member.name);
  const views = [...found.views()];
  const ours = new Set(views.flatMap(on));
  const writes: ts.BinaryExpression[] = [];
  for (const access of ours) {
    if (access.assignment && onlySets(access, member)) writes.push(access.assignment);
    else marks.use(member, { reason: { kind: 'member-used' }, site: access.word });
  }
  for (const access of [...views.flatMap(untypedNear), ...untypedAnywhere(member.access === 'private')])
    if (!ours.has(access)) marks.use(member, { reason: { kind: 'member-on-untyped' }, site: access.word });
  const filled = writes.length > 0 && !marks.why(member) && whereValuesGo(code, node, ['filled']).escape;
  if (filled) marks.keep(member, { ...escapeReason('written', filled), doubt: false });

  const namesakes = found.namesakes(member.name);
  return { partners: namesakes.filter((other) => !member.declarations.includes(other as ts.NamedDeclaration)), writes };
}
