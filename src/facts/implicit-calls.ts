// The code of a file that runs with no call in sight: getters, setters, conversions and iterators.
import { ts } from '../compiler.cjs';
import { weakMemo } from '../base/memo.js';
import { constantOf } from '../syntax/assignments.js';
import { calleeName, HOLE, textsOf } from '../syntax/constant-text.js';
import { choicesOf } from '../syntax/constant-values.js';
import { libraryName } from '../syntax/library-names.js';
import {
  accessedName,
  dottedName,
  importedFrom,
  isAccess,
  isDecorated,
  parametersOf,
  staticName,
  unwrap,
} from '../syntax/nodes.js';
import { bindingOf } from '../syntax/scopes.js';
import type { ImplicitForm } from './facts.js';
import type { Walker } from './walker.js';

/** The methods that the language calls by itself, and when. */
export const PROTOCOLS = new Map<string | undefined, ImplicitForm>([
  ['toString', 'conversion'],
  ['toLocaleString', 'conversion'],
  ['valueOf', 'conversion'],
  ['Symbol.toPrimitive', 'conversion'],
  ['Symbol.toStringTag', 'conversion'],
  ['toJSON', 'serializer'],
  ['Symbol.hasInstance', 'instance-test'],
  ['Symbol.iterator', 'iterator'],
]);
const DESCRIPTOR_KEYS = new Set<string | undefined>(['get', 'set', 'enumerable', 'configurable']);

/** To follow a name costs a walk, so only a file that takes something from `Object` or `Symbol` has its names followed. */
const mayRename = weakMemo(({ text }: ts.SourceFile) =>
  /=\s*(?:(?:Object|Reflect)\.definePropert|Symbol\.|(?:Object|Reflect|Symbol)\s*(?:[;,]|$))/m.test(text),
);

/** `a` for `a` and `['a']`, and `Symbol.iterator` for `[Symbol.iterator]`. */
function nameOfKey(key: ts.Node | undefined): string | undefined {
  if (!key || !ts.isComputedPropertyName(key)) return staticName(key);
  return nameOfValue(key.expression);
}

function nameOfValue(key: ts.Expression): string | undefined {
  if (ts.isStringLiteralLike(key)) return key.text;
  // `const { toPrimitive } = Symbol`
  const name = (ts.isIdentifier(key) && mayRename(key.getSourceFile()) && libraryName(key)?.name) || dottedName(key);
  return name?.startsWith('Symbol.') ? name : undefined;
}

/** `key` is a property's name as written, or the expression that gives it. */
function note(walker: Walker, form: ImplicitForm, code: ts.Node, key?: ts.Node, patches?: boolean): void {
  const isValue = key !== undefined && !ts.isComputedPropertyName(key) && ts.isCallExpression(key.parent);
  const name = isValue ? nameOfValue(key as ts.Expression) : nameOfKey(key);
  const computed = key && name === undefined ? (ts.isComputedPropertyName(key) ? key.expression : key) : undefined;
  walker.implicit.push({ at: walker.at(code), form, name, key: computed && walker.at(computed), patches });
}

function codeOf(member: ts.Node): ts.Node | undefined {
  if (ts.isShorthandPropertyAssignment(member)) return member.name;
  if (ts.isPropertyAssignment(member) || ts.isPropertyDeclaration(member)) return member.initializer;
  return (member as ts.MethodDeclaration).body && member;
}

function noteProtocol(name: string | undefined, code: ts.Node | undefined, walker: Walker): void {
  const form = PROTOCOLS.get(name);
  if (form && code && !ts.isLiteralExpression(code)) note(walker, form, code);
}

/** `['to' + 'String']() {}`. A key that this file does not spell out is left for `ImplicitCode` to work out. */
function noteComputedProtocol(key: ts.Expression, code: ts.Node | undefined, isMember: boolean, walker: Walker): void {
  // Most computed keys are those of data, and no protocol takes two arguments.
  if (!code || !(ts.isFunctionLike(code) ? code.parameters.length < 2 : ts.isIdentifier(code))) return;
  const texts = choicesOf(key).flatMap((choice) => nameOfValue(choice) ?? textsOf(choice, ''));
  for (const text of texts) noteProtocol(text, code, walker);
  // `handlers[type] = …` may have any key, and is seldom meant for one of these.
  const imported = ts.isIdentifier(key) && importedFrom(bindingOf(key)?.declarations[0]);
  if (!ts.isFunctionLike(code) || !(isMember || imported)) return;
  const patterns = texts.filter((text) => text.includes(HOLE)).map((text) => text.split(HOLE));
  const fits = (name = '') =>
    patterns.some((parts) => name.startsWith(parts[0] ?? '') && name.endsWith(parts.at(-1) ?? ''));
  for (const form of new Set([...PROTOCOLS].flatMap(([name, each]) => (fits(name) && each !== 'iterator' ? each : []))))
    walker.implicit.push({ at: walker.at(code), form, key: walker.at(key) });
}

/** For a member of a class or of an object literal. */
export function noteMember(member: ts.ClassElement | ts.ObjectLiteralElement, walker: Walker): void {
  const code = codeOf(member);
  const name = nameOfKey(member.name);
  noteProtocol(name, code, walker);
  if (name === undefined && member.name && ts.isComputedPropertyName(member.name))
    noteComputedProtocol(member.name.expression, code, true, walker);
  if (code && ts.isGetAccessor(member))
    note(walker, ts.isObjectLiteralExpression(member.parent) ? 'own-getter' : 'getter', member, member.name);
  else if (code && name !== undefined && ts.isFunctionLike(code)) walker.methods.add(name);
  // A decorator may put a getter in the member's place.
  if (member.name && isDecorated(member)) note(walker, 'unseen-descriptor', member, member.name, true);
  if (code && name === 'get' && ts.isObjectLiteralExpression(member.parent) && isLooseDescriptor(member.parent, code))
    note(walker, 'loose-getter', code);
}

/** `{ get: () => load() }` that is returned or stored, and so may be defined elsewhere under any name. */
function isLooseDescriptor(literal: ts.ObjectLiteralExpression, getter: ts.Node): boolean {
  if (ts.isFunctionLike(getter) && parametersOf(getter).length > 0) return false;
  const { parent } = literal;
  if (ts.isCallExpression(parent) && calleeName(parent) === 'defineProperty') return false;
  return literal.properties.every((each) => ts.isSpreadAssignment(each) || DESCRIPTOR_KEYS.has(staticName(each.name)));
}

/** `Money.prototype.toString = …`, and `descriptor.get = …` in a decorator. */
export function noteMemberAssignment({ left, right }: ts.BinaryExpression, walker: Walker): void {
  const access = unwrap(left);
  if (!isAccess(access)) return;
  const name = ts.isElementAccessExpression(access) ? nameOfValue(access.argumentExpression) : accessedName(access);
  noteProtocol(name, right, walker);
  if (name === undefined && ts.isElementAccessExpression(access) && ts.isFunctionLike(right))
    noteComputedProtocol(access.argumentExpression, right, false, walker);
  if (name === 'get' && ts.isFunctionLike(right)) note(walker, 'loose-getter', right);
}

export function noteGenerator(code: ts.SignatureDeclaration, walker: Walker): void {
  if ((code as ts.FunctionDeclaration).asteriskToken) note(walker, 'iterator', code);
}

function literalOf(expression: ts.Expression): ts.ObjectLiteralExpression | undefined {
  const inner = unwrap(expression);
  const value = ts.isIdentifier(inner) ? unwrap(constantOf(inner) ?? inner) : inner;
  return ts.isObjectLiteralExpression(value) && !value.properties.some(ts.isSpreadAssignment) ? value : undefined;
}

function noteDescriptor(key: ts.Node | undefined, descriptor: ts.Expression, patches: boolean, walker: Walker): void {
  const literal = literalOf(descriptor);
  if (!literal) return note(walker, 'unseen-descriptor', descriptor, key, patches);
  for (const member of literal.properties) {
    const [role, code] = [staticName(member.name), codeOf(member)];
    if (code && (role === 'get' || role === 'set')) note(walker, `defined-${role}ter`, code, key, patches);
    if (!key || role !== 'value') continue;
    noteProtocol(staticName(key) ?? dottedName(key as ts.Expression), code, walker);
    const given = ts.isComputedPropertyName(key) ? key.expression : ts.isCallExpression(key.parent) && key;
    if (given && !ts.isStringLiteralLike(given)) noteComputedProtocol(given as ts.Expression, code, false, walker);
  }
}

/** The function that defines the property also makes the object, so whoever follows the one sees the other. */
function isMadeHere(target: ts.Expression): boolean {
  const object = unwrap(target);
  const holder = isAccess(object) && accessedName(object) === 'prototype' ? unwrap(object.expression) : object;
  const declared = ts.isIdentifier(holder) ? bindingOf(holder)?.declarations[0] : holder;
  const around = (node: ts.Node) => ts.findAncestor(node.parent, ts.isFunctionLike);
  if (!declared || around(declared) !== around(target) || (declared !== holder && !around(target))) return false;
  const value = ts.isIdentifier(holder) && ts.isVariableDeclaration(declared) ? constantOf(holder) : declared;
  const made = value && ts.isExpression(value) ? unwrap(value) : value;
  if (made && ts.isCallExpression(made)) return dottedName(made.expression) === 'Object.create';
  return !!made && (ts.isFunctionLike(made) || ts.isClassLike(made) || ts.isObjectLiteralExpression(made));
}

/** `Object.defineProperty(x, key, { get })` and its kin, also under another name, as in a bundle. */
export function noteDescriptors(call: ts.CallExpression, walker: Walker): void {
  const [first, second, third] = call.arguments;
  if (!first || !second) return;
  const { expression: callee } = call;
  const original = ts.isIdentifier(callee) && mayRename(call.getSourceFile()) ? libraryName(callee) : undefined;
  const name = original?.name.split('.').at(-1) ?? calleeName(call);
  if (third && name === 'defineProperty') noteDescriptor(second, third, !isMadeHere(first), walker);
  else if (name === '__defineGetter__') note(walker, 'defined-getter', second, first, true);
  else if (name === '__defineSetter__') note(walker, 'defined-setter', second, first, true);
  else if (name === 'defineProperties' || (name === 'create' && dottedName(call.expression) === 'Object.create')) {
    const [table, patches] = [literalOf(second), name !== 'create' && !isMadeHere(first)];
    if (!table) note(walker, 'unseen-descriptor', second, undefined, patches);
    for (const member of table?.properties ?? []) {
      const descriptor = codeOf(member);
      if (descriptor && ts.isExpression(descriptor)) noteDescriptor(member.name, descriptor, patches, walker);
    }
  }
}
