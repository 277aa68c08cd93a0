// Marks members alive from their uses. A use inside a member counts only once that member is alive.
import type { ts } from '../compiler.cjs';
import { append } from '../base/lists.js';
import type { MemberReason } from '../reasons/member-reasons.js';
import type { LiveCode } from './code.js';
import { type Escape, nodeAt, type Site } from './flows.js';
import { type Member, memberAt } from './members.js';
import { PlainWord } from './names.js';

export interface Why {
  readonly reason: MemberReason;
  readonly site?: Site;
  /** Nothing is known to use it: it stays only because it cannot be shown dead. */
  readonly doubt?: boolean;
}

/** These escapes are the code's purpose, so nobody would take the members for unused. */
const INTENDED = new Set(['public-api', 'template', 'ambient', 'decorator', 'foreign-base', 'describes-jsx']);

export function escapeReason(
  subject: 'object' | 'written' | 'enum' | 'type',
  { site, how, name, isCallback }: Escape,
): Why {
  const route = { how, name, isCallback };
  return { reason: { kind: 'member-escapes', subject, route }, site, doubt: !INTENDED.has(route.how) };
}

export interface Marks {
  /** Every member in question, in the order that they joined. */
  readonly members: ReadonlySet<Member>;
  add(member: Member): void;
  why(member: Member): Why | undefined;
  keep(member: Member, why: Why): void;
  /** Keeps the member if the code at `why.site` stays. */
  use(member: Member, why: Why & { site: Site }): void;
  /** Keeps the member if `other` stays. */
  follow(member: Member, other: Member, why: Why): void;
  /** The nearest member around this code that is not known to be alive. */
  deadAround(site: Site): Member | undefined;
}

/** Without `cascade`, every use counts but a member's use of itself. */
export function createMarks(code: LiveCode, cascade: boolean): Marks {
  const members = new Set<Member>();
  const alive = new Map<Member, Why>();
  const waiting = new Map<Member, [Member, Why][]>();

  function keep(member: Member, why: Why): void {
    const pending: [Member, Why][] = [[member, why]];
    for (const [next, reason] of pending) {
      if (alive.has(next)) continue;
      alive.set(next, reason);
      for (const dependant of waiting.get(next) ?? []) pending.push(dependant);
    }
  }

  function follow(member: Member, other: Member, why: Why): void {
    if (alive.has(other)) keep(member, why);
    else append(waiting, other, [member, why]);
  }

  const isDead = (member: Member | undefined) => member !== undefined && members.has(member) && !alive.has(member);

  function deadAround(site: Site): Member | undefined {
    if (site instanceof PlainWord) {
      for (let member = site.around; member; member = member.owner.around) if (isDead(member)) return member;
      return undefined;
    }
    for (let above: ts.Node | undefined = nodeAt(site); above; above = above.parent) {
      const member = memberAt(code, above);
      if (isDead(member)) return member;
    }
    return undefined;
  }

  return {
    members,
    add: (member) => void members.add(member),
    why: (member) => alive.get(member),
    keep,
    follow,
    deadAround,
    use(member, why) {
      const around = deadAround(why.site);
      if (around && (cascade || around === member)) follow(member, around, why);
      else keep(member, why);
    },
  };
}
