// What a variable or a parameter is given besides its initializer: by its callers, its loop and its pattern.
import { ts } from '../../compiler.cjs';
import { STATE_HOOKS } from '../../knowledge/calls/special-calls.js';
import { GIVES_ARGUMENT } from '../../knowledge/value-carriers.js';
import type { Project } from '../../project/model.js';
import { dataFilesAt } from '../../project/resolve/alias-places.js';
import { keyAfter, type Path } from '../../syntax/keys-read.js';
import { isCallOf } from '../../syntax/library-names.js';
import { USE } from '../../syntax/markup.js';
import { accessedName, dottedName, staticName, unwrap, wrapped } from '../../syntax/nodes.js';
import { referencesOf } from '../../syntax/scopes.js';
import { returnedBy } from '../../syntax/walk.js';
import { callOf } from '../references/call.js';
import type { Context } from '../rule.js';

/** In a path: any item of a list, or any key of an object. */
export const ANY = '\0any';

/** What `keys` read from a node, or with `names` the keys that it has. Undefined for a value that cannot be followed. */
export type Given = { readonly node: ts.Node; readonly keys?: Path; readonly names?: boolean } | undefined;

export type Variable = ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement;

export const UNKNOWN: Given[] = [undefined];
export const VISITS_ITEMS = /^(?:map|flatMap|forEach|find|findLast|findIndex|some|every|filter|sort|toSorted)$/;
const MOST_ALIASES = 8;

export const fits = (key: string | undefined, wanted: string | undefined): boolean =>
  key === undefined || key === ANY || wanted === ANY || key === wanted;

export const isDataFile = (path: string): boolean => /\.(?:json[5c]?|ya?ml)$/.test(path);

export function dataFileAt(specifier: string, from: string, project: Project): string | undefined {
  const [file, other] = isDataFile(specifier) ? dataFilesAt(specifier, from, project) : [];
  return other === undefined ? file : undefined;
}

export function keyOfAccess(access: ts.AccessExpression): string {
  const index = ts.isElementAccessExpression(access) && access.argumentExpression;
  return accessedName(access) ?? (index && ts.isNumericLiteral(index) ? index.text : ANY);
}

/** Its references in every file. Undefined when it may have others. */
function everyUseOf(node: ts.NamedDeclaration, { references }: Context): readonly ts.Node[] | undefined {
  const declaration = references.declaredBy(node);
  if (declaration && references.hasUnlisted(declaration)) return undefined;
  return usesInSight(node, references);
}

export function usesInSight(node: ts.NamedDeclaration, references: Context['references']): readonly ts.Node[] {
  const declaration = references.declaredBy(node);
  const elsewhere = declaration ? references.to(declaration).map((each) => each.node) : [];
  return [...new Set([...referencesOf(node), ...elsewhere])];
}

export function givenTo(node: Variable, context: Context): Given[] {
  if (ts.isParameter(node)) return argumentsFor(node, context);
  if (ts.isBindingElement(node)) return [partOf(node), ...setBy(node)];
  if (ts.isCatchClause(node.parent)) return UNKNOWN;
  const loop = node.parent.parent;
  if (ts.isForOfStatement(loop)) return [{ node: loop.expression, keys: [ANY] }];
  if (ts.isForInStatement(loop)) return [{ node: loop.expression, names: true }];
  return [];
}

export function keyOfElement(element: ts.BindingElement): string {
  const { parent: pattern, dotDotDotToken, propertyName, name } = element;
  if (dotDotDotToken) return ANY;
  return ts.isObjectBindingPattern(pattern)
    ? (staticName(propertyName ?? name) ?? ANY)
    : String(pattern.elements.indexOf(element));
}

function partOf(element: ts.BindingElement): Given {
  const { parent: pattern, dotDotDotToken } = element;
  if (dotDotDotToken) return ts.isObjectBindingPattern(pattern) ? { node: pattern.parent } : undefined;
  return { node: pattern.parent, keys: [keyOfElement(element)] };
}

/** What `setKey` is called with, for the `key` of `const [key, setKey] = useState(…)`. */
function setBy({ parent: pattern }: ts.BindingElement): Given[] {
  const [value, setter] = [pattern.parent.initializer, pattern.elements[1]];
  if (!value || !isCallOf(unwrap(value), STATE_HOOKS) || !setter || !ts.isBindingElement(setter)) return [];
  return referencesOf(setter).flatMap((use): Given[] => {
    const call = callOf(use);
    if (!call) return ts.isArrayLiteralExpression(use.parent) ? [] : UNKNOWN;
    const values = call.arguments.flatMap((each) => (ts.isFunctionLike(each) ? returnedBy(each) : each));
    return values.flatMap((node) => (node ? { node } : []));
  });
}

/** The declaration by whose name a function is called. */
export function declarationOfFunction(code: ts.Node): ts.NamedDeclaration | undefined {
  if (ts.isFunctionDeclaration(code)) return code;
  const { parent } = wrapped(code);
  if (isCallOf(parent, GIVES_ARGUMENT)) return declarationOfFunction(parent);
  return ts.isVariableDeclaration(parent) || ts.isExportAssignment(parent) ? parent : undefined;
}

function argumentsFor(parameter: ts.ParameterDeclaration, context: Context): Given[] {
  const { parent: code } = parameter;
  if (parameter.dotDotDotToken) return UNKNOWN;
  const index = code.parameters.indexOf(parameter);
  const passedAt = (use: ts.Node, aliases: number): Given[] => {
    const call = callOf(use);
    if (call)
      return call.arguments.some(ts.isSpreadElement)
        ? UNKNOWN
        : call.arguments.slice(index, index + 1).map((node) => ({ node }));
    if (
      ts.isExportSpecifier(use.parent) ||
      ts.isTypeQueryNode(use.parent) ||
      keyAfter(use)?.match(/^(?:displayName|propTypes)$/)
    )
      return [];
    const declaration = aliases < MOST_ALIASES ? declarationOfFunction(use) : undefined;
    if (!declaration) return [itemFor(wrapped(use), index)];
    return everyUseOf(declaration, context)?.flatMap((each) => passedAt(each, aliases + 1)) ?? UNKNOWN;
  };
  return passedAt(code, 0);
}

/** What a callback is given by a method of a list, or by a loop in markup. */
function itemFor(callback: ts.Node, index: number): Given {
  const call = callback.parent;
  if (!ts.isCallExpression(call)) return undefined;
  const { expression: callee } = call;
  if (ts.isPropertyAccessExpression(callee)) {
    const isItem = VISITS_ITEMS.test(callee.name.text) && (index === 0 || /sort/i.test(callee.name.text));
    return isItem ? { node: callee.expression, keys: [ANY] } : undefined;
  }
  // An adapter writes the list of a loop just before the function that stands for its body.
  const before = call.arguments[call.arguments.findIndex((each) => each === callback) - 1];
  const list = before && ts.isCallExpression(before) && dottedName(callee) === USE && before.arguments[0];
  return list && index === 0 ? { node: list, keys: [ANY] } : undefined;
}
