// Which members are dead. A member is alive when it is read, when a type that its object flows into requires it,
// or when its object escapes. Members that must agree, such as a method and its overrides, stay or go together.
import { ts } from '../compiler.cjs';
import { append } from '../base/lists.js';
import { classOfThis } from './accesses.js';
import type { LiveCode } from './code.js';
import { createMarks, type Marks, type Why } from './marks.js';
import { type Member, memberAt, memberNamed, membersOf, qualifiedName } from './members.js';
import { originOf } from './origins.js';
import { outlineOf } from './outline.js';
import { accessesTo, markPlainUses } from './plain-uses.js';
import { markOwnReads, markTypedUses, markWrittenEscape } from './typed-uses.js';
import { writtenTypesOf } from './written-types.js';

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

export function judgeMembers(code: LiveCode, inquiry: Inquiry): { dead: readonly Dead[]; why: Marks['why'] } {
  const marks = createMarks(inquiry.cascade);
  const partners = new Map<Member, Member[]>();
  const writes = new Map<Member, readonly ts.BinaryExpression[]>();
  const isOpen = (member: Member) => !marks.why(member);
  const { ancestorsOf, typeOf } = writtenTypesOf(code);
  const declaredAbove = ({ owner, name, isStatic }: Member) =>
    ts.isClassLike(owner) ? ancestorsOf(owner).flatMap((type) => memberNamed(type, name, isStatic) ?? []) : [];
  const agreesWith = (other: Member): Why => ({
    reason: { kind: 'member-agrees', name: qualifiedName(other) },
    site: other.declarations[0],
  });

  function tie(member: Member, node: ts.Node): void {
    const other = originOf(code, node) === 'project' ? memberAt(node) : undefined;
    if (!other) return marks.keep(member, { reason: { kind: 'member-required' }, site: node });
    if (!marks.members.has(other)) {
      if (!inquiry.mayJoin(other)) return marks.keep(member, agreesWith(other));
      marks.add(other);
      markPlainUses(code, marks, other);
    }
    marks.follow(member, other, agreesWith(other));
    marks.follow(other, member, agreesWith(member));
    append(partners, member, other);
  }

  function follow(member: Member): void {
    if (member.access !== 'secret') {
      const found = markTypedUses(code, marks, member);
      writes.set(member, found?.writes ?? []);
      return found?.partners.forEach((node) => tie(member, node));
    }
    // Only its own class can name a `#name`, wherever the object goes.
    const own = accessesTo(code)(member.name).certain.get(member) ?? [];
    const isOwn = (receiver: ts.Node) =>
      (member.isStatic ? typeOf(receiver) : classOfThis(receiver))?.owner === member.owner;
    if (own.some(({ receiver, assignment }) => receiver && assignment && !isOwn(receiver)))
      marks.keep(member, { reason: { kind: 'member-set-elsewhere' } });
    writes.set(
      member,
      own.flatMap(({ assignment }) => assignment ?? []),
    );
  }

  inquiry.candidates.forEach(marks.add);
  // Implementations join before any use is counted, so that a call from one to the next keeps neither.
  const implementations = [...code.files.values()]
    .flatMap(({ tree }) => outlineOf(tree).classes.flatMap(membersOf))
    .filter((member) => !marks.members.has(member) && inquiry.mayJoin(member))
    .flatMap((member) => declaredAbove(member).flatMap((above) => (marks.members.has(above) ? { above, member } : [])));
  for (const { member } of implementations) marks.add(member);
  for (const member of marks.members) markPlainUses(code, marks, member);
  for (const { above, member } of implementations) tie(above, member.declarations[0]);
  for (const member of inquiry.candidates)
    for (const above of declaredAbove(member)) tie(member, above.declarations[0]);
  // The cheapest step first, since each leaves less to the next.
  for (const mark of [markWrittenEscape, markOwnReads])
    for (const member of marks.members) if (isOpen(member) && member.access !== 'secret') mark(code, marks, member);
  // The set grows as partners join.
  for (const member of marks.members) if (isOpen(member)) follow(member);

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
