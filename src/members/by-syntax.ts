// The uses of a member that need no types. Most members are settled here, and then no type checker is made.
import { ts } from '../compiler.cjs';
import { hasModifier, staticName, unwrap } from '../syntax/nodes.js';
import type { LiveCode } from './code.js';
import type { Marks, Why } from './marks.js';
import { hasAnyDecorator, type Member, memberAt, membersOf } from './members.js';
import { type Access, classOfThis, mentionBy } from './accesses.js';
import { isExposed, namesOf } from './names.js';
import { isInside } from '../syntax/walk.js';
import { writtenTypesOf } from './written-types.js';

const K = ts.SyntaxKind;
const CALLED_BY_RUNTIME = new Set(['constructor', 'toString', 'toLocaleString', 'valueOf', 'toJSON', 'then']);
const READ_BY_ITERATION = new Set(['next', 'return', 'throw', 'value', 'done']);
const SET_BY_JSX = new Set(['children', 'key', 'ref']);
const READ_BY_JSX = new Set(['defaultProps', 'displayName', 'propTypes', 'render', 'props']);
const BUILT_IN = [Array, Map, Set, Promise, String, Date, RegExp, Function].flatMap((type): object[] => [
  type,
  type.prototype,
]);

/**
 * Marks the reads on `this` and on written types, in one look at each name. A thousand classes with a method `get` would
 * otherwise each go through every `get` of the project.
 */
export function settleCertainReads(code: LiveCode, marks: Marks): void {
  const written = writtenTypesOf(code);
  for (const name of new Set([...marks.members].map((member) => member.name))) {
    for (const word of namesOf(code).words(name)) {
      const mention = mentionBy(word);
      if (mention?.kind !== 'read') continue;
      const { receiver } = mention;
      const self = classOfThis(receiver);
      const type = self ? undefined : written.typeOf(receiver);
      const member = self
        ? membersOf(self.owner).find((own) => own.name === name && own.isStatic === self.isStatic)
        : type && written.memberOf(type, name);
      if (member && marks.members.has(member)) marks.use(member, { reason: 'it is used', site: word });
    }
  }
}

/** Marks what syntax shows, and returns the accesses that only types can tell. */
export function settleBySyntax(code: LiveCode, marks: Marks, member: Member): Access[] {
  if (marks.why(member)) return [];
  const given = requirementOn(code, member);
  if (given) marks.keep(member, given);
  if (given) return [];

  const words = namesOf(code).words(member.name);
  const namesakes = words.some(
    (word) => (word.parent as ts.NamedDeclaration).name === word && (memberAt(word.parent) ?? member) !== member,
  );
  const isOnlyOne = !namesakes && !BUILT_IN.some((object) => member.name in object);
  const written = writtenTypesOf(code);
  const meansIt = ({ word, receiver }: Access) => {
    if (member.access === 'secret' || isOwnReceiver(receiver, member)) return true;
    if (isOnlyOne) return member.access === 'public' || isInside(word, member.owner);
    const type = written.typeOf(receiver);
    return type !== undefined && written.memberOf(type, member.name) === member;
  };
  const open: Access[] = [];
  for (const word of words) {
    if (marks.why(member)) break;
    const mention = mentionBy(word);
    if (!mention || (member.access === 'secret' && !isInside(word, member.owner))) continue;
    if (mention.kind === 'loose')
      marks.use(member, { reason: 'its name appears in a string or a pattern', site: word });
    else if (mention.kind === 'write' && member.kind === 'property') open.push(mention);
    else if (meansIt(mention)) marks.use(member, { reason: 'it is used', site: word });
    else open.push(mention);
  }
  return open;
}

/** Counts every read but those of an object whose written type has a member of its own by that name. */
export function settleByName(code: LiveCode, marks: Marks, member: Member, accesses: readonly Access[]): void {
  const written = writtenTypesOf(code);
  for (const { kind, word, receiver } of accesses) {
    const type = written.typeOf(receiver);
    const other = type && written.memberOf(type, member.name);
    const isAnother = other && ts.isClassLike(other.owner) && ts.isClassLike(member.owner) && other !== member;
    if (kind === 'read' && !isAnother) marks.use(member, { reason: 'its name is used', site: word });
    if (marks.why(member)) return;
  }
}

export function isOwnReceiver(receiver: ts.Node, { owner, isStatic }: Member): boolean {
  const inner = ts.isExpression(receiver) ? unwrap(receiver) : receiver;
  if (inner.kind !== K.ThisKeyword)
    return isStatic && staticName(inner) === staticName((owner as ts.ClassDeclaration).name) && ts.isIdentifier(inner);
  const self = classOfThis(inner);
  return self?.owner === owner && self.isStatic === isStatic;
}

function requirementOn(code: LiveCode, member: Member): Why | undefined {
  const { name, owner, access } = member;
  const names = namesOf(code);
  if (member.declarations.some((node) => hasModifier(node, K.Decorator))) return { reason: 'it is decorated' };
  if (access === 'secret') return undefined;
  const iterates =
    READ_BY_ITERATION.has(name) && names.words('iterator').length + names.words('asyncIterator').length > 0;
  if (CALLED_BY_RUNTIME.has(name) || iterates || (member.isStatic && name === 'name'))
    return { reason: 'the runtime may use it' };
  const hasJsx = () => owner.getSourceFile().languageVariant === ts.LanguageVariant.JSX;
  if (ts.isClassLike(owner) ? READ_BY_JSX.has(name) && hasJsx() : SET_BY_JSX.has(name))
    return { reason: 'JSX may use it' };
  if (ts.isClassLike(owner) && hasAnyDecorator(owner))
    return { reason: 'its class is decorated, so a framework may use it' };
  const declaration = ts.isTypeLiteralNode(owner) ? owner.parent : owner;
  if (access === 'public' && isExposed(code, declaration)) return { reason: 'it is part of the public API' };
  const unread = names.inUnreadText(name);
  return unread && { reason: `its name appears in ${code.project.relative(unread.source.path)}` };
}

/** The members of this name in the types that the class says it extends or implements. */
export function declaredAbove(code: LiveCode, { owner, name, isStatic }: Member): Member[] {
  const above = writtenTypesOf(code).ancestorsOf(owner).flatMap(membersOf);
  return above.filter((member) => member.name === name && member.isStatic === isStatic);
}
