// Which keys of a value the code around it reads, through accesses, destructuring and variables.
import { ts } from '../compiler.cjs';
import {
  accessedName,
  dottedName,
  hasExportKeyword,
  indexedBy,
  isAccess,
  isWrapper,
  staticName,
  wrapped,
} from './nodes.js';
import { bindingOf, referencesTo, type Binding } from './scopes.js';

/** The keys that lead to a value, all of which may then be read: `['db', 'host']` for `f(config.db.host)`. */
export type Path = readonly string[];
export type Paths = readonly Path[];

export const WHOLE: Paths = [[]];
/** Ends a path that needs what it leads to, and none of the members of that. */
export const NO_MEMBERS = '\0none';

/** What the tree alone cannot tell. */
export interface Following {
  /** What is read of a variable where its tree has no reference: in other files, in markup, through `eval`. */
  unlisted(binding: Binding, read: (reference: ts.Node) => Paths): Paths;
  /** What is read by a known function that gets the value, or by another special place. Undefined if it is none. */
  special?(value: ts.Node, read: (result: ts.Node) => Paths): Paths | undefined;
  /** Types read nothing. Otherwise `typeof a` and `const b: B = a` need every key of `a`. */
  readonly valuesOnly?: boolean;
}

/** Ends `const a = b.x, b = a.y`. */
const MOST_VARIABLES = 8;

/** `b`, when the node is the `a` of `a.b` or `a['b']`, in an expression or in a type. */
export function keyAfter(node: ts.Node): string | undefined {
  const { parent } = node;
  if (isAccess(parent)) return parent.expression === node ? accessedName(parent) : undefined;
  return ts.isQualifiedName(parent) && parent.left === node ? parent.right.text : undefined;
}

/** How many keys, from the start of the first path, stand right after the value: two in `a.b.c`, none in `const { b } = a`. */
export function keysWritten(value: ts.Node, [path = []]: Paths): number {
  let count = 0;
  for (let node = value; count < path.length && keyAfter(node) === path[count]; node = node.parent) count++;
  return count;
}

function keyOf({ dotDotDotToken, propertyName, name }: ts.BindingElement): ts.Node | undefined {
  return !dotDotDotToken && staticName(propertyName ?? name) !== undefined ? (propertyName ?? name) : undefined;
}

/** The keys that `a.b` or `const { b, c } = a` takes from the value on the spot. Undefined for any other use. */
export function keysPicked(value: ts.Node): (ts.MemberName | ts.StringLiteralLike)[] | undefined {
  const { parent } = value;
  if (keyAfter(value) !== undefined) {
    const access = parent as Partial<Record<'name' | 'right' | 'argumentExpression', ts.Node>>;
    return [(access.name ?? access.right ?? access.argumentExpression) as ts.MemberName];
  }
  if (!ts.isVariableDeclaration(parent) || !ts.isObjectBindingPattern(parent.name)) return undefined;
  const keys = parent.name.elements.map(keyOf);
  return keys.includes(undefined) ? undefined : (keys as ts.MemberName[]);
}

export const under = (key: string, paths: Paths): Paths =>
  paths.length > 0 ? paths.map((path) => [key, ...path]) : [[key, NO_MEMBERS]];

const exportsIt = ({ parent }: ts.Node): boolean =>
  ts.isExportSpecifier(parent) || (ts.isExportAssignment(parent) && !parent.isExportEquals);

export function isExported(binding: Binding): boolean {
  return binding.declarations.some(hasExportKeyword) || referencesTo(binding).some(exportsIt);
}

/** What is read of the value that a variable, a parameter or a pattern receives. */
export function keysReadThrough(name: ts.BindingName, following: Following, depth = 0): Paths {
  if (ts.isObjectBindingPattern(name)) {
    return name.elements.flatMap((element) => {
      const key = staticName(keyOf(element));
      return key === undefined ? WHOLE : under(key, keysReadThrough(element.name, following, depth));
    });
  }
  const binding = ts.isIdentifier(name) && depth < MOST_VARIABLES ? bindingOf(name) : undefined;
  if (!binding) return WHOLE;
  const read = (reference: ts.Node): Paths => keysRead(reference, following, depth + 1);
  const own = referencesTo(binding).flatMap((reference) => (exportsIt(reference) ? [] : read(reference)));
  return [...own, ...following.unlisted(binding, read)];
}

/** Empty when the value is dropped. */
export function keysRead(value: ts.Node, following: Following, depth = 0): Paths {
  const node = wrapped(value);
  const { parent } = node;
  const read = (next: ts.Node): Paths => keysRead(next, following, depth);
  const key = keyAfter(node);
  if (key !== undefined) return under(key, read(parent));
  const special = following.special?.(node, read);
  if (special) return special;
  if (ts.isTypeQueryNode(parent)) return following.valuesOnly ? [] : [indexedBy(parent)];
  if (ts.isTypeReferenceNode(parent) || (ts.isHeritageClause(parent) && ts.isInterfaceDeclaration(parent.parent)))
    return [[NO_MEMBERS]];
  if (ts.isVariableDeclaration(parent) && parent.initializer === node) {
    const isTyped = parent.type !== undefined || isCast(node);
    return isTyped && !following.valuesOnly ? WHOLE : keysReadThrough(parent.name, following, depth);
  }
  return ts.isExpressionStatement(parent) || ts.isVoidExpression(parent) ? [] : WHOLE;
}

const isCast = (node: ts.Node): boolean => isWrapper(node) && ('type' in node || isCast(node.expression));

/** What is read of the value that a promise gives, after `await` or in `then`. */
export function keysReadOnceResolved(promise: ts.Node, following: Following): Paths {
  const { parent } = promise;
  if (ts.isParenthesizedExpression(parent)) return keysReadOnceResolved(parent, following);
  if (ts.isAwaitExpression(parent)) return keysRead(parent, following);
  if (ts.isExpressionStatement(parent) || ts.isVoidExpression(parent)) return [];
  const receiver = ts.isArrayLiteralExpression(parent) ? receiverOf(promise, parent) : undefined;
  if (receiver) return keysReadThrough(receiver, following);
  const callback = keyAfter(promise) === 'then' && ts.isCallExpression(parent.parent) && parent.parent.arguments[0];
  if (!callback || !ts.isArrowFunction(callback)) return WHOLE;
  const [parameter] = callback.parameters;
  if (!parameter) return [];
  return parameter.dotDotDotToken || parameter.type ? WHOLE : keysReadThrough(parameter.name, following);
}

/** The name that takes this item in `const [a, b] = await Promise.all([…])`. */
function receiverOf(item: ts.Node, list: ts.ArrayLiteralExpression): ts.BindingName | undefined {
  const call = list.parent;
  if (!ts.isCallExpression(call) || dottedName(call.expression) !== 'Promise.all') return undefined;
  const owner = ts.isAwaitExpression(call.parent) ? call.parent.parent : undefined;
  if (!owner || !ts.isVariableDeclaration(owner) || owner.type || !ts.isArrayBindingPattern(owner.name))
    return undefined;
  if (list.elements.some(ts.isSpreadElement)) return undefined;
  const element = owner.name.elements[list.elements.findIndex((each) => each === item)];
  return element && ts.isBindingElement(element) && !element.dotDotDotToken ? element.name : undefined;
}
