// The uses of a member that need no types. Most members are settled here, and then no type checker is made.
import { ts } from '../compiler.cjs';
import { append } from '../base/lists.js';
import { memo } from '../base/memo.js';
import { COMPONENT_MEMBERS, ELEMENT_PROPS } from '../knowledge/view-types.js';
import { hasModifier } from '../syntax/nodes.js';
import { type Access, accessBy } from './accesses.js';
import { type LiveCode, perPass } from './code.js';
import type { Marks, Why } from './marks.js';
import { hasAnyDecorator, type Member, memberAt, memberNamed } from './members.js';
import { isExposed, namesOf } from './names.js';
import { writtenTypesOf } from './written-types.js';

const CALLED_BY_RUNTIME = new Set(['constructor', 'toString', 'toLocaleString', 'valueOf', 'toJSON', 'then']);
const READ_BY_ITERATION = new Set(['next', 'return', 'throw', 'value', 'done']);
const BUILT_IN = [Array, Map, Set, Promise, String, Date, RegExp, Function].flatMap((type): object[] => [
  type,
  type.prototype,
]);

/** The accesses by each name, sorted once: a thousand classes with a `get` must not each go through every `get`. */
export const accessesTo = perPass((code) =>
  memo((name: string) => {
    const { memberOf, typeOf } = writtenTypesOf(code);
    const words = namesOf(code).words(name);
    const declared = words.flatMap(
      (word) => ((word.parent as ts.NamedDeclaration).name === word && memberAt(word.parent)) || [],
    );
    const [sole] = new Set(declared).size === 1 && !BUILT_IN.some((object) => name in object) ? declared : [];

    function memberMeantBy({ word, receiver }: Access): Member | undefined {
      const declaredIn = (node: ts.Node) => memberNamed(node, name) ?? memberNamed(node, name, true);
      const around = ts.findAncestor(word, (node) => ts.isClassLike(node) && declaredIn(node) !== undefined);
      if (ts.isPrivateIdentifier(word)) return around && declaredIn(around);
      if (receiver && sole && (sole.access === 'public' || sole.owner === around)) return sole;
      return receiver && memberOf(typeOf(receiver), name);
    }

    const all = words.flatMap((word) => accessBy(word) ?? []);
    const certain = new Map<Member | undefined, Access[]>();
    for (const access of all) append(certain, memberMeantBy(access), access);
    return { all, certain, loose: certain.get(undefined)?.filter(({ receiver }) => !receiver) ?? [] };
  }),
);

/** Assigning to a setter runs it, and assigning over a method needs it declared. */
export const onlySets = ({ assignment }: Access, { kind }: Member): boolean =>
  assignment !== undefined && kind === 'property';

export function markPlainUses(code: LiveCode, marks: Marks, member: Member): void {
  const { certain, loose } = accessesTo(code)(member.name);
  for (const access of certain.get(member) ?? [])
    if (!onlySets(access, member)) marks.use(member, { reason: { kind: 'member-used' }, site: access.word });
  const reason = marks.why(member) ? undefined : requirementOn(code, member);
  if (reason) marks.keep(member, { reason });
  for (const { word } of loose) {
    if (marks.why(member)) return;
    marks.use(member, { reason: { kind: 'member-in-string' }, site: word });
  }
}

function requirementOn(
  code: LiveCode,
  { name, owner, access, isStatic, declarations }: Member,
): Why['reason'] | undefined {
  const names = namesOf(code);
  if (declarations.some((node) => hasModifier(node, ts.SyntaxKind.Decorator))) return { kind: 'member-decorated' };
  if (access === 'secret') return undefined;
  const iterates = READ_BY_ITERATION.has(name) && ['iterator', 'asyncIterator'].some((key) => names.words(key)[0]);
  if (CALLED_BY_RUNTIME.has(name) || iterates || (isStatic && name === 'name')) return { kind: 'member-of-runtime' };
  const hasJsx = owner.getSourceFile().languageVariant === ts.LanguageVariant.JSX;
  if (ts.isClassLike(owner) ? hasJsx && COMPONENT_MEMBERS.has(name) : ELEMENT_PROPS.has(name))
    return { kind: 'member-of-jsx' };
  if (ts.isClassLike(owner) && hasAnyDecorator(owner)) return { kind: 'member-of-decorated' };
  if (access === 'public' && isExposed(code, ts.isTypeLiteralNode(owner) ? owner.parent : owner))
    return { kind: 'member-of-api' };
  const unread = names.inUnreadText(name);
  return unread && { kind: 'member-in-text', file: code.project.relative(unread.source.path) };
}
