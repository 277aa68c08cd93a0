// The uses of a member that the facts of each file show. Most members are settled here, with no tree and no checker.
import { groupBy } from '../base/lists.js';
import { memo } from '../base/memo.js';
import { Does } from '../facts/member-facts.js';
import type { Summary } from '../facts/summary.js';
import { LOOSE_THIS } from '../facts/type-paths.js';
import { COMPONENT_MEMBERS, ELEMENT_PROPS } from '../knowledge/view-types.js';
import { type LiveCode, perPass } from './code.js';
import type { Marks, Why } from './marks.js';
import type { Member } from './members.js';
import { familyOf } from './views/families.js';
import { namesOf, type PlainWord, plainWordsIn } from './names.js';
import { writtenTypesOf } from './written-types.js';

const CALLED_BY_RUNTIME = new Set(['constructor', 'toString', 'toLocaleString', 'valueOf', 'toJSON', 'then']);
const READ_BY_ITERATION = new Set(['next', 'return', 'throw', 'value', 'done']);
const BUILT_IN = [Array, Map, Set, Promise, String, Date, RegExp, Function].flatMap((type): object[] => [
  type,
  type.prototype,
]);

/** The member of that name in the nearest class around a word. */
function enclosing({ around, name }: PlainWord): Member | undefined {
  for (let member = around; member; member = member.owner.around) {
    const found = member.owner.named(name) ?? member.owner.named(name, true);
    if (found) return found;
  }
  return undefined;
}

const isAccess = ({ does }: PlainWord): boolean => does !== Does.Declares;

/** By the type that the code writes out for the receiver. */
function memberMeant(code: LiveCode, { does, summary, receiver, name }: PlainWord): Member | undefined {
  const { follow, memberOf } = writtenTypesOf(code);
  return does === Does.Loose ? undefined : memberOf(follow(summary, receiver), name);
}

const accessesIn = perPass((code) =>
  memo((summary: Summary) =>
    memo((name: string) => groupBy(plainWordsIn(summary, name).filter(isAccess), (word) => memberMeant(code, word))),
  ),
);

/** The accesses by each name, sorted once: a thousand classes with a `get` must not each go through every `get`. */
export const accessesTo = perPass((code) =>
  memo((name: string) => {
    const words = namesOf(code).plainWords(name);
    const all = words.filter(isAccess);
    const certain = groupBy(all, (word) => memberMeant(code, word));
    const declarers = new Set(words.filter(({ does }) => does === Does.Declares).map(({ around }) => around));
    const uncertain = certain.get(undefined) ?? [];
    return {
      all,
      certain,
      uncertain,
      loose: uncertain.filter(({ does }) => does === Does.Loose),
      onLooseThis: uncertain.filter(({ receiver }) => receiver === LOOSE_THIS),
      /** The one member that has the name, so that a read can mean no other. */
      sole: declarers.size === 1 && !BUILT_IN.some((object) => name in object) ? [...declarers][0] : undefined,
    };
  }),
);

export function markPlainUses(code: LiveCode, marks: Marks, member: Member): void {
  function use(words: readonly PlainWord[], kind: 'member-used' | 'member-in-string'): void {
    for (const site of words) {
      if (marks.why(member)) return;
      // Assigning to a setter runs it, and assigning over a method needs it declared.
      if (site.does !== Does.Assigns || member.kind !== 'property') marks.use(member, { reason: { kind }, site });
    }
  }
  // Most members are read in their own file, and then no other need be asked.
  use(accessesIn(code)(member.summary)(member.name).get(member) ?? [], 'member-used');
  if (marks.why(member)) return;
  const { certain, uncertain, loose, sole } = accessesTo(code)(member.name);
  use(certain.get(member)?.filter(({ summary }) => summary !== member.summary) ?? [], 'member-used');
  if (member === sole)
    use(
      uncertain.filter(
        (word) => word.does !== Does.Loose && (member.access === 'public' || enclosing(word) === member),
      ),
      'member-used',
    );
  const reason = marks.why(member) ? undefined : requirementOn(code, member);
  if (reason) marks.keep(member, { reason });
  if (member.access !== 'secret') use(loose, 'member-in-string');
}

function requirementOn(code: LiveCode, { name, owner, access, isStatic, traits }: Member): Why['reason'] | undefined {
  const names = namesOf(code);
  if (traits.isDecorated) return { kind: 'member-decorated' };
  if (access === 'secret') return undefined;
  const iterates = READ_BY_ITERATION.has(name) && ['iterator', 'asyncIterator'].some((key) => names.plainWords(key)[0]);
  if (CALLED_BY_RUNTIME.has(name) || iterates || (isStatic && name === 'name')) return { kind: 'member-of-runtime' };
  if (owner.isClass ? owner.summary.allowsJsx && COMPONENT_MEMBERS.has(name) : ELEMENT_PROPS.has(name))
    return { kind: 'member-of-jsx' };
  if (familyOf(code, owner)) return undefined;
  if (owner.facts.isDecorated) return { kind: 'member-of-decorated' };
  const unread = names.inUnreadText(name);
  return unread && { kind: 'member-in-text', file: code.project.relative(unread.source.path) };
}
