// The uses of a member that depend on where its object goes: reads through other types, and escapes.
import { ts } from '../compiler.cjs';
import { weakMemo } from '../base/memo.js';
import { TypePaths } from '../facts/type-paths.js';
import type { Access } from '../syntax/member-access.js';
import { statementOf } from '../syntax/nodes.js';
import { nodesIn } from '../syntax/walk.js';
import type { LiveCode } from './code.js';
import { recall, remember } from './earlier-passes.js';
import { beyondBounds, whereValuesGo } from './escapes.js';
import type { Escape, EscapeKind } from './flows.js';
import { sizeOf } from './holders.js';
import { escapeReason, type Marks } from './marks.js';
import type { Member, Owner } from './members.js';
import { fileOf, namesOf } from './names.js';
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

/** In characters. To type one receiver in a long statement can mean to check most of it. */
const LONGEST_CHECKED = 2000;

const pathsIn = weakMemo<ts.SourceFile, TypePaths>(() => new TypePaths());

/** Whether the code writes out a type for the receiver that has a member of its own by that name. */
function meansAnother(code: LiveCode, { word, receiver }: Access, member: Member): boolean {
  const { follow, memberOf } = writtenTypesOf(code);
  const file = fileOf(code, word);
  const other = file && receiver && memberOf(follow(file.summary, pathsIn(file.tree).ofValue(receiver)), member.name);
  return other !== undefined && other !== member;
}

/** Finds a read on the member's own type, which is far cheaper than following its values. */
export function markOwnReads(code: LiveCode, marks: Marks, member: Member): void {
  const escape = recall(code, member.node, escapesThatReach(code, member));
  if (escape) return keepEscaped(code, marks, member, escape);
  const earlier = recall(code, member.node, 'read');
  if (earlier) marks.use(member, { reason: { kind: 'member-used' }, site: earlier.site });
  if (marks.why(member) || accessesTo(code)(member.name).uncertain.length === 0) return;
  const { isClass, node } = member.owner;
  if (!isClass && beyondBounds(code, node)) return;
  const { near, isOn } = receiversOf(code)(member.name);
  for (const access of near(node)) {
    const { word: site } = access;
    if (onlySets(access, member) ?? meansAnother(code, access, member)) continue;
    // Fields are many, and a read where their object can be is nearly always theirs.
    if (!isClass && sizeOf(statementOf(site)) > LONGEST_CHECKED)
      marks.use(member, { reason: { kind: 'member-name-near' }, site });
    else if (
      shapesOf(code)
        .of(member.node)
        .some((shape) => isOn(access, shape))
    ) {
      marks.use(member, { reason: { kind: 'member-used' }, site });
      remember(code, member.node, 'read', { site });
    }
    if (marks.why(member)) return;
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
