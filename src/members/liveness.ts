// Which members are dead. A member is alive when it is read, when a type that its object flows into requires it,
// or when its object escapes. Members that must agree, such as a method and its overrides, stay or go together.
import { ts } from '../compiler.cjs';
import { declaredAbove, isOwnReceiver, settleByName, settleBySyntax, settleCertainReads } from './by-syntax.js';
import { settleByFlow, settleByPlainEscape, settleByReceivers } from './by-types.js';
import type { LiveCode } from './code.js';
import { createMarks, type Marks, type Why } from './marks.js';
import { type Member, memberAt, membersOf, qualifiedName } from './members.js';
import type { Access } from './accesses.js';
import { originOf } from './origins.js';
import { outlineOf } from './outline.js';
import { isInside } from '../syntax/walk.js';

export interface Inquiry {
  readonly candidates: readonly Member[];
  /** Whether uses inside dead members are discounted. */
  readonly cascade: boolean;
  /** Whether a member that is not a candidate may go along with one. */
  mayJoin(member: Member): boolean;
  /** Why an unused member cannot be taken out. */
  obstacle(member: Member, writes: readonly ts.BinaryExpression[]): Why | undefined;
  /** A last look at what is left for dead. It may keep more. */
  review(marks: Marks): void;
}

export interface Dead {
  readonly member: Member;
  /** The members that are not candidates, and go with it. */
  readonly companions: readonly Member[];
  /** The assignments to any of them. */
  readonly writes: readonly ts.BinaryExpression[];
}

export interface Verdicts {
  readonly dead: readonly Dead[];
  why(member: Member): Why | undefined;
}

/** In words, about 6,000 lines. Below it a type checker costs too little to be worth avoiding. */
const SMALL_PROJECT = 10_000;

export function judgeMembers(code: LiveCode, inquiry: Inquiry): Verdicts {
  const sizes = [...code.files.values()].flatMap(({ tree }) => [...outlineOf(tree).sizes.values()]);
  const isSmall = sizes.reduce((sum, size) => sum + size, 0) < SMALL_PROJECT;
  const first = judge(code, inquiry, isSmall ? 'types' : 'names');
  // Fields are too many to tell apart: `id` and `name` alone would have the checker read every line.
  const isWorthIt = !isSmall && first.dead.length > 0 && inquiry.candidates.every(({ owner }) => ts.isClassLike(owner));
  return isWorthIt ? judge(code, inquiry, 'types') : first;
}

/**
 * By `names`, any read that may be of a member counts as one. Nearly all of them are, so in a large project they are
 * told apart by `types` only once it has proved to have dead members.
 */
function judge(code: LiveCode, inquiry: Inquiry, by: 'names' | 'types'): Verdicts {
  const marks = createMarks(inquiry.cascade);
  const accesses = new Map<Member, Access[]>();
  const partners = new Map<Member, Set<Member>>();
  const writes = new Map<Member, readonly ts.BinaryExpression[]>();
  const isOpen = (member: Member) => !marks.why(member);

  function admit(member: Member): void {
    marks.add(member);
    accesses.set(member, settleBySyntax(code, marks, member));
  }

  function tie(member: Member, node: ts.Node): void {
    const other = originOf(code, node) === 'project' ? memberAt(node) : undefined;
    const why = { reason: other ? `it must agree with ${qualifiedName(other)}` : 'a type requires it', site: node };
    if (!other || (!marks.members.has(other) && !inquiry.mayJoin(other))) return marks.keep(member, why);
    if (!marks.members.has(other)) admit(other);
    marks.follow(member, other, why);
    marks.follow(other, member, {
      reason: `it must agree with ${qualifiedName(member)}`,
      site: member.declarations[0],
    });
    partners.set(member, (partners.get(member) ?? new Set()).add(other));
  }

  inquiry.candidates.forEach(marks.add);
  // Implementations join before any use is counted, so that a call from one to the next keeps neither.
  const implementations = [...code.files.values()]
    .flatMap(({ tree }) => outlineOf(tree).classes.flatMap(membersOf))
    .filter((member) => !marks.members.has(member) && inquiry.mayJoin(member))
    .flatMap((member) =>
      declaredAbove(code, member)
        .filter((above) => marks.members.has(above))
        .map((above) => [above, member] as const),
    );
  for (const [, member] of implementations) marks.add(member);
  settleCertainReads(code, marks);
  marks.members.forEach(admit);
  for (const [above, member] of implementations) tie(above, member.declarations[0]);
  for (const member of inquiry.candidates) {
    if (ts.isClassLike(member.owner))
      for (const above of declaredAbove(code, member)) tie(member, above.declarations[0]);
  }
  for (const settle of [settleByPlainEscape, by === 'names' ? settleByName : settleByReceivers]) {
    for (const member of marks.members) if (isOpen(member)) settle(code, marks, member, accesses.get(member) ?? []);
  }
  // The set grows as partners join.
  for (const member of marks.members) {
    if (!isOpen(member)) continue;
    const open = accesses.get(member) ?? [];
    if (member.access === 'secret') {
      const own = open.filter(({ word }) => isInside(word, member.owner));
      if (own.some(({ receiver }) => !isOwnReceiver(receiver, member)))
        marks.keep(member, { reason: 'it is set on another object' });
      writes.set(
        member,
        own.flatMap((access) => (access.kind === 'write' ? [access.assignment] : [])),
      );
      continue;
    }
    const traced = settleByFlow(code, marks, member, open);
    writes.set(member, traced?.writes ?? []);
    for (const node of traced?.partners ?? []) tie(member, node);
  }

  const obstacles = [...marks.members]
    .filter(isOpen)
    .map((member) => [member, inquiry.obstacle(member, writes.get(member) ?? [])] as const);
  for (const [member, why] of obstacles) if (why) marks.keep(member, why);
  inquiry.review(marks);

  const taken = new Set(inquiry.candidates);
  const dead = inquiry.candidates.filter(isOpen).map((member) => {
    const group = [member];
    for (const next of group)
      for (const other of partners.get(next) ?? []) if (!taken.has(other) && taken.add(other)) group.push(other);
    return {
      member,
      companions: group.slice(1),
      writes: [...new Set(group.flatMap((next) => writes.get(next) ?? []))],
    };
  });
  return { dead, why: marks.why };
}
