// Where the values of a type can go. Three steps are tried, the cheapest first: the escapes that are written out, the
// types that are plainly confined, and a search with the type checker.
import { ts } from '../compiler.cjs';
import { type Access, accessBy } from '../syntax/member-access.js';
import type { LiveCode } from './code.js';
import { namesPickedFrom } from './confined.js';
import { confinedTypeOf } from './confined-types.js';
import { recall, remember } from './earlier-passes.js';
import type { Escape, EscapeKind, Site } from './flows.js';
import { isWidelyHeld, WIDEST } from './holders.js';
import { Member, memberAt } from './members.js';
import { accessesTo } from './plain-uses.js';
import { receiversOf } from './receivers.js';
import { searchOf } from './search.js';
import { shapesOf } from './shapes.js';
import { typeProgramHolding } from './type-programs.js';
import { writtenEscapesOf } from './written-escapes.js';

export interface InSight {
  readonly escape?: undefined;
  /** The accesses by a member's name on the values, and those on untyped values that may be among them. */
  accesses(member: Member): { own: Iterable<Access>; untyped: readonly Site[] };
  /** The members by a name in the types that the values are seen as, and in those whose values are seen as theirs. */
  namesakes(name: string): readonly ts.Node[];
}

export type Destination = { readonly escape: Escape } | InSight;

/** A type, an enum, or a member that stands for the object that has it. */
type Subject = Member | ts.Node;

/** Why the values of an object type or a union are not worth following. Classes and enums are followed all the way. */
export function beyondBounds(code: LiveCode, type: ts.Node, site = type): Escape | undefined {
  if (isWidelyHeld(code, type)) return { how: 'too-wide', site };
  const program = typeProgramHolding(code, type);
  return program && { how: 'too-many-types', site: program };
}

/** Follows values until one escapes in one of the `kinds`. `by: 'syntax'` gives undefined rather than make a checker. */
export function whereValuesGo(code: LiveCode, subject: Subject, kinds: readonly EscapeKind[]): Destination;
export function whereValuesGo(
  code: LiveCode,
  subject: Subject,
  kinds: readonly EscapeKind[],
  by: 'syntax',
): Destination | undefined;
export function whereValuesGo(
  code: LiveCode,
  subject: Subject,
  kinds: readonly EscapeKind[],
  by?: 'syntax',
): Destination | undefined {
  const owner = (subject instanceof Member ? subject : memberAt(code, subject))?.owner;
  const written = owner && writtenEscapesOf(code).get(owner);
  if (written && kinds.includes('public')) return { escape: written };

  const type = owner && !written && !owner.isClass ? confinedTypeOf(code)(owner) : undefined;
  const picked = type?.picked ?? (owner && !written && namesPickedFrom(code)(owner));
  if (picked) {
    const accesses = ({ name, isStatic }: Member) => ({
      own: (picked.get(name) ?? []).flatMap((each) => (each.isStatic === isStatic && accessBy(each.word)) || []),
      untyped: accessesTo(code)(name).onLooseThis,
    });
    const lookalikes = !type ? [] : owner === type.type ? type.values : [type.type];
    return { accesses, namesakes: (name) => lookalikes.flatMap((other) => other.named(name)?.declarations ?? []) };
  }
  if (by) return undefined;

  const node = subject instanceof Member ? subject.node : subject;
  const earlier = recall(code, node, kinds);
  if (earlier) return { escape: earlier };
  const isBounded = !owner?.isClass && !ts.isEnumDeclaration(node);
  const beyond = isBounded && beyondBounds(code, owner?.node ?? node, node);
  if (beyond) return { escape: beyond };
  const found = searchOf(code)(isBounded ? WIDEST : Infinity)(node, kinds);
  if (found.escape?.path) remember(code, node, kinds, found.escape);
  if (found.escape) return found;
  return {
    accesses({ name, access }) {
      const { on, untypedNear, untypedAnywhere } = receiversOf(code)(name);
      const views = [...found.views()];
      const own = new Set(views.flatMap(on));
      const untyped = [...views.flatMap(untypedNear), ...untypedAnywhere(access === 'private')];
      return { own, untyped: untyped.filter((each) => !own.has(each)).map(({ word }) => word) };
    },
    namesakes: (name) => [...found.lookalikes()].flatMap((shape) => shapesOf(code).declarationsOf(shape, name)),
  };
}
