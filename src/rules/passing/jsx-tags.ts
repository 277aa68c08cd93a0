// What the tag of an element stands for.
import { ts } from '../../compiler.cjs';
import { isDependency } from '../../effects/hook-dependencies.js';
import { CONTEXT_MAKERS } from '../../knowledge/calls/special-calls.js';
import { CHILDREN, DROPS_EMPTY_CHILDREN, PLAIN_CONTAINERS, PROVIDER } from '../../knowledge/view-calls.js';
import { isCallOf, type LibraryName, libraryName } from '../../syntax/library-names.js';
import { firstCallee, staticName, wrapped } from '../../syntax/nodes.js';
import { referencesOf } from '../../syntax/scopes.js';
import { nodesIn } from '../../syntax/walk.js';
import { declaredValueOf, functionReturning, isTested, outcomeOf } from '../references/value-places.js';
import type { Context } from '../rule.js';
import { layersOf } from './function-components.js';

/** Ends `const A = B, B = A`. */
const MOST_ALIASES = 8;

export const isIntrinsic = (tag: ts.Node): boolean =>
  ts.isStringLiteralLike(tag) ||
  ts.isJsxNamespacedName(tag) ||
  (ts.isIdentifier(tag) && ts.isJsxOpeningLikeElement(tag.parent) && /^[a-z]/.test(tag.text));

/** The function, the class or the package's export that a tag stands for. */
export function componentNamedBy(tag: ts.Node, context: Context, aliases = 0): ts.Node {
  const value = aliases < MOST_ALIASES ? declaredValueOf(tag, context) : undefined;
  const inner = value && layersOf(value).at(-1);
  return inner ? componentNamedBy(inner, context, aliases + 1) : tag;
}

export const isProvider = (tag: ts.Node, component: ts.Node): boolean =>
  isCallOf(component, CONTEXT_MAKERS) || (ts.isPropertyAccessExpression(tag) && tag.name.text === PROVIDER.key);

/** For a component that is imported, or made by a function that is: `Dialog.Root`, styled.div`…`. */
export function packageExportOf(component: ts.Node): Required<LibraryName> | undefined {
  const isMade = ts.isCallExpression(component) || ts.isTaggedTemplateExpression(component);
  const { from, name = '' } = libraryName((isMade ? firstCallee(component) : component) as ts.Expression) ?? {};
  return from === undefined ? undefined : { from, name };
}

export const rendersAsGiven = ({ from, name }: Required<LibraryName>): boolean =>
  PLAIN_CONTAINERS.some((row) => row.from.test(from) && row.names.test(name));

/**
 * Whether a component of the project may tell `false` from no child: `children[1]`, `children.map(…)`.
 * Where none would be left, so may `children && …` and a default.
 */
export function countsChildren(tag: ts.Node, isEmptied: boolean, context: Context): boolean {
  const component = isIntrinsic(tag) ? tag : componentNamedBy(tag, context);
  if (!ts.isFunctionLike(component) && !ts.isClassLike(component)) return false;
  const counts = (value: ts.Node): boolean => {
    const node = wrapped(value);
    const { parent } = node;
    if (isTested(node)) return isEmptied;
    if (ts.isJsxExpression(parent) || functionReturning(node) || isDependency(node)) return false;
    const outcome = outcomeOf(node);
    return outcome ? isEmptied || counts(outcome) : !isCallOf(parent, DROPS_EMPTY_CHILDREN);
  };
  return nodesIn(component).some((node) => {
    if (ts.isPropertyAccessExpression(node)) return node.name.text === CHILDREN && counts(node);
    if (!ts.isBindingElement(node) || staticName(node.propertyName ?? node.name) !== CHILDREN) return false;
    return (
      !ts.isIdentifier(node.name) || (isEmptied && node.initializer !== undefined) || referencesOf(node).some(counts)
    );
  });
}
