// Which members are dead. A member is alive when it is read, when a type that its object flows into requires it,
// or when its object escapes. Members that must agree, such as a method and its overrides, stay or go together.
import { ts } from '../compiler.cjs';
import { append } from '../base/lists.js';
import { accessBy } from '../syntax/member-access.js';
import { classOfThis } from '../syntax/this-values.js';
import type { LiveCode } from './code.js';
import { createMarks, type Marks, type Why } from './marks.js';
import { classMembersIn, type Member, memberAt, qualifiedName } from './members.js';
import { originOf } from './origins.js';
import { wordsIn } from './outline.js';
import { markPlainUses } from './plain-uses.js';
import { type Followed, markOwnReads, markUses } from './typed-uses.js';
import { familyOf } from './views/families.js';
import { markViewUses } from './views/view-uses.js';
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
  const marks = createMarks(code, inquiry.cascade);
  const partners = new Map<Member, Member[]>();
  const writes = new Map<Member, readonly ts.BinaryExpression[]>();
  const isOpen = (member: Member) => !marks.why(member);
  const { ancestorsOf } = writtenTypesOf(code);
  const declaredAbove = ({ owner, name, isStatic }: Member) =>
    owner.isClass ? ancestorsOf(owner).flatMap((type) => type.named(name, isStatic) ?? []) : [];
  // The name needs the tree, and is seldom shown.
  const agreesWith = (other: Member): Why => ({
    get reason() {
      return { kind: 'member-agrees', name: qualifiedName(other) } as const;
    },
    site: other,
  });

  function tie(member: Member, other: Member): void {
    if (other.owner.facts.isAmbient) return marks.keep(member, { reason: { kind: 'member-required' }, site: other });
    if (!marks.members.has(other)) {
      if (!inquiry.mayJoin(other)) return marks.keep(member, agreesWith(other));
      marks.add(other);
      markPlainUses(code, marks, other);
    }
    marks.follow(member, other, agreesWith(other));
    marks.follow(other, member, agreesWith(member));
    append(partners, member, other);
  }

  function record(member: Member, found: Followed | undefined): void {
    if (found) writes.set(member, found.writes);
    for (const node of found?.partners ?? []) {
      const other = originOf(code, node) === 'project' ? memberAt(code, node) : undefined;
      if (other) tie(member, other);
      else marks.keep(member, { reason: { kind: 'member-required' }, site: node });
    }
  }

  /** Only its own class can name a `#name`, wherever the object goes. */
  function followSecret(member: Member): Followed {
    const own = wordsIn(member.owner.node, member.name).flatMap((word) => accessBy(word) ?? []);
    for (const { word, assignment } of own)
      if (!assignment || member.kind !== 'property') marks.use(member, { reason: { kind: 'member-used' }, site: word });
    const isOwn = (receiver: ts.Node) =>
      classOfThis(receiver)?.owner === member.owner.node || (member.isStatic && ts.isIdentifier(receiver));
    if (own.some(({ receiver, assignment }) => receiver && assignment && !isOwn(receiver)))
      marks.keep(member, { reason: { kind: 'member-set-elsewhere' } });
    return { partners: [], writes: own.flatMap(({ assignment }) => assignment ?? []) };
  }

  inquiry.candidates.forEach(marks.add);
  // Implementations join before any use is counted, so that a call from one to the next keeps neither.
  const implementations = [...code.files.values()]
    .flatMap(({ summary }) => classMembersIn(summary))
    .filter((member) => !marks.members.has(member) && inquiry.mayJoin(member))
    .flatMap((member) => declaredAbove(member).flatMap((above) => (marks.members.has(above) ? { above, member } : [])));
  for (const { member } of implementations) marks.add(member);
  for (const member of marks.members) markPlainUses(code, marks, member);
  for (const { above, member } of implementations) tie(above, member);
  for (const member of inquiry.candidates) for (const above of declaredAbove(member)) tie(member, above);
  // The cheapest step first, since each leaves less to the next. The set grows as partners join.
  const isLeft = (member: Member) => isOpen(member) && !writes.has(member);
  for (const member of marks.members) {
    const family = isLeft(member) && member.access !== 'secret' ? familyOf(code, member.owner) : undefined;
    if (family) record(member, markViewUses(code, marks, member, family));
  }
  for (const member of marks.members)
    if (isLeft(member))
      record(member, member.access === 'secret' ? followSecret(member) : markUses(code, marks, member, 'syntax'));
  for (const member of marks.members) if (isLeft(member)) markOwnReads(code, marks, member);
  for (const member of marks.members) if (isLeft(member)) record(member, markUses(code, marks, member));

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
