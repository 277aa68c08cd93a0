// defineStore('cart', { actions: { add() {}, clear() {} } })    →    defineStore('cart', { actions: { add() {} } })
// useCart().add();                                                   useCart().add();
//
// The actions and getters of a Pinia store that nothing uses.
import { ts } from '../../compiler.cjs';
import { removal } from '../../edit/edit.js';
import type { Declaration } from '../../facts/summary.js';
import {
  REACHES_STORES,
  STORE_DEFINERS,
  STORE_GETTERS,
  STORE_RELOADERS,
  STORE_SECTIONS,
} from '../../knowledge/stores.js';
import { perPass } from '../../members/code.js';
import { keysReadAnywhere } from '../references/value-reads.js';
import type { Context, Draft, Target } from '../rule.js';
import { keyAfter } from '../../syntax/keys-read.js';
import { importsFrom, isCallOf } from '../../syntax/library-names.js';
import { hasModifier, isJavaScript, isPlainFunction, staticName } from '../../syntax/nodes.js';
import { nodesIn, returnedBy } from '../../syntax/walk.js';
import { codeOfMember, valueOfMember } from './this-reads.js';

type Field = ts.ObjectLiteralElementLike;

const storesAreReached = perPass(({ files }: Context) =>
  [...files.values()].some(({ text }) => REACHES_STORES.test(text)),
);

function fieldsReturnedBy(code: ts.Node | undefined): readonly Field[] {
  if (!isPlainFunction(code)) return [];
  const { body, type, asteriskToken } = code;
  if (!body || type || ts.getJSDocReturnType(code) || asteriskToken || hasModifier(code, ts.SyntaxKind.AsyncKeyword))
    return [];
  const returns = returnedBy(code);
  let value = returns.length === 1 ? returns[0] : undefined;
  // `as Api` and `satisfies Api` ask for fields of their own.
  while (value && ts.isParenthesizedExpression(value)) value = value.expression;
  return value && ts.isObjectLiteralExpression(value) ? value.properties : [];
}

/** Actions and getters. Pinia itself reads the state, to save it and to send it from a server. */
function fieldsOfStore({ arguments: [, definition, options] }: ts.CallExpression, context: Context): readonly Field[] {
  if (!definition || options) return [];
  if (!ts.isObjectLiteralExpression(definition))
    return fieldsReturnedBy(definition).filter((field) => {
      const code = codeOfMember(field, context);
      return ts.isFunctionLike(code) || isCallOf(code, STORE_GETTERS);
    });
  const { state, actions, getters } = STORE_SECTIONS;
  if (definition.properties.some(({ name }) => ![state, actions, getters].includes(staticName(name) ?? ''))) return [];
  // Only types stop a function that is given the state from reading a getter on it.
  const closed = isJavaScript(definition.getSourceFile()) ? [actions] : [actions, getters];
  const sections = definition.properties
    .filter(({ name }) => closed.includes(staticName(name) ?? ''))
    .map(valueOfMember);
  return sections.flatMap((value) => (ts.isObjectLiteralExpression(value) ? [...value.properties] : []));
}

/** The keys that the object's own functions may read. Undefined stands for any. */
function keysReadInside(maker: ts.Node, fields: readonly Field[], context: Context): (string | undefined)[] {
  const nodes = [maker, ...fields.map((field) => codeOfMember(field, context))].flatMap((code) => nodesIn(code));
  const ofThis = nodes.filter(({ kind }) => kind === ts.SyntaxKind.ThisKeyword).map(keyAfter);
  // A getter is given its store under any name.
  const taken = nodes.filter(ts.isBindingElement).map(({ name, propertyName }) => staticName(propertyName ?? name));
  return [...ofThis, ...[...nodes.map(keyAfter), ...taken].filter((key) => key !== undefined)];
}

/** Undefined stands for any. */
function keysReadByCallers(declaration: Declaration, context: Context): (string | undefined)[] {
  if (context.references.hasUnlisted(declaration)) return [undefined];
  return context.references.to(declaration).flatMap(({ node }) => {
    const { parent } = node;
    if (isCallOf(parent, STORE_RELOADERS)) return [];
    if (!ts.isCallExpression(parent) || parent.expression !== node) return [undefined];
    return keysReadAnywhere(parent, context).map(([key]) => key);
  });
}

function targetOf({ summary, name }: Declaration, node: Field): Target {
  return { path: summary.tree.fileName, kind: 'field', name: `${name}.${staticName(node.name)}`, node };
}

function unreadFields(declaration: Declaration, context: Context): readonly Field[] {
  const { node } = declaration;
  const maker = ts.isVariableDeclaration(node) && !node.type && node.initializer;
  if (!maker || !isCallOf(maker, STORE_DEFINERS)) return [];
  const fields = fieldsOfStore(maker, context);
  // A method that a spread brings may read any field through `this`.
  if (fields.length === 0 || fields.some(ts.isSpreadAssignment) || storesAreReached(context)) return [];
  const outside = keysReadByCallers(declaration, context);
  // `hasOwnProperty` and the like see every key.
  const seesAll = (key: string | undefined): boolean => key === undefined || key in Object.prototype;
  if (outside.length === 0 || outside.some(seesAll)) return [];
  const read = new Set([...outside, ...keysReadInside(maker, fields, context)]);
  if ([...read].some(seesAll)) return [];
  return fields.filter((field) => {
    const [key, value] = [staticName(field.name), valueOfMember(field)];
    if (read.has(key)) context.explain?.(targetOf(declaration, field), { kind: 'key-read' });
    if (read.has(key) || seesAll(key)) return false;
    return ts.isFunctionLike(value) || (ts.isExpression(value) && context.pure(value));
  });
}

export function* unreadStoreKeys(context: Context): Iterable<Draft> {
  for (const { editable, summary, specifiers } of context.files.values()) {
    const definesStores = importsFrom(specifiers, STORE_DEFINERS);
    for (const declaration of editable && definesStores ? summary.declarations : []) {
      const { parts, written, binding } = declaration;
      if (parts.length !== 1 || parts[0]?.parent !== summary.body || written || binding) continue;
      for (const field of unreadFields(declaration, context))
        yield { ...targetOf(declaration, field), edits: [removal(field)] };
    }
  }
}
