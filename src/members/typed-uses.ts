// The uses of a member that depend on where its object goes: reads through other types, and escapes.
import { ts } from '../compiler.cjs';
import { weakMemo } from '../base/memo.js';
import type { Access } from '../syntax/member-access.js';
import { nodesIn } from '../syntax/walk.js';
import type { LiveCode } from './code.js';
import { whereValuesGo } from './escapes.js';
import type { Escape, EscapeKind } from './flows.js';
import { isWidelyHeld } from './holders.js';
import { escapeReason, type Marks } from './marks.js';
import type { Member, Owner } from './members.js';
import { namesOf } from './names.js';
import { inheritsFromPackage } from './origins.js';
import { accessesTo } from './plain-uses.js';
import { receiversOf } from './receivers.js';
import { shapesOf } from './shapes.js';
import { writtenTypesOf } from './written-types.js';

export interface Followed {
  /** The declarations of the same name that it must agree with. */
  readonly partners: readonly ts.Node[];
  readonly writes: readonly ts.BinaryExpression[];
}

const hasComputedKey = weakMemo(({ node }: Owner) =>
  nodesIn(node).some(
    (inner) => ts.isElementAccessExpression(inner) && !ts.isLiteralExpression(inner.argumentExpression),
  ),
);

/** Assigning to a setter runs it, and assigning over a method needs it declared. */
const onlySets = ({ assignment }: Access, { kind }: Member) => (kind === 'property' ? assignment : undefined);

function escapesThatReach(code: LiveCode, { name, owner, kind, access }: Member): EscapeKind[] {
  // A class's methods and accessors are on its prototype, which serializing and spreading pass by.
  if (kind === 'property' || !owner.isClass) return ['keys', 'data', 'public'];
  // Unseen code is taken to respect `private`. The project may not: `const self: any = this; self[name]()`.
  const isOpen =
    access === 'public' ||
    namesOf(code).mayBeComputed(name) ||
    [owner, ...writtenTypesOf(code).ancestorsOf(owner)].some(hasComputedKey);
  return isOpen ? ['keys', 'public'] : ['keys'];
}

function keepEscaped(code: LiveCode, marks: Marks, member: Member, escape: Escape): undefined {
  const why = escapeReason('object', escape);
  // A class that implements a package's interface has its methods for that package to call.
  const isExpected = () =>
    accessesTo(code)(member.name).all.some((word) => !marks.deadAround(word)) ||
    (!('summary' in escape.site) && ts.isHeritageClause(escape.site.parent)) ||
    inheritsFromPackage(code, member.owner.node);
  marks.keep(member, { ...why, doubt: why.doubt && !isExpected() });
}

/** Finds a read on the member's own type, which is far cheaper than following its values. */
export function markOwnReads(code: LiveCode, marks: Marks, member: Member): void {
  if (accessesTo(code)(member.name).uncertain.length === 0) return;
  if (!member.owner.isClass && isWidelyHeld(code, member.owner.node)) return;
  const { near, isOn } = receiversOf(code)(member.name);
  for (const access of near(member.owner.node)) {
    if (marks.why(member)) return;
    if (
      !onlySets(access, member) &&
      shapesOf(code)
        .of(member.node)
        .some((shape) => isOn(access, shape))
    )
      marks.use(member, { reason: { kind: 'member-used' }, site: access.word });
  }
}

/** Undefined when `by: 'syntax'` cannot tell where its object goes. */
export function markUses(code: LiveCode, marks: Marks, member: Member, by?: 'syntax'): Followed | undefined {
  const kinds = escapesThatReach(code, member);
  const found = by ? whereValuesGo(code, member, kinds, by) : whereValuesGo(code, member, kinds);
  if (!found || found.escape) return found && keepEscaped(code, marks, member, found.escape);

  const { own, untyped } = found.accesses(member);
  const writes: ts.BinaryExpression[] = [];
  for (const access of own) {
    const write = onlySets(access, member);
    if (write) writes.push(write);
    else marks.use(member, { reason: { kind: 'member-used' }, site: access.word });
  }
  for (const site of untyped) marks.use(member, { reason: { kind: 'member-on-untyped' }, site });
  const filled = writes.length > 0 && !marks.why(member) && whereValuesGo(code, member, ['filled']).escape;
  if (filled) marks.keep(member, { ...escapeReason('written', filled), doubt: false });

  const namesakes = found.namesakes(member.name);
  return { partners: namesakes.filter((other) => !member.declarations.includes(other as ts.NamedDeclaration)), writes };
}
