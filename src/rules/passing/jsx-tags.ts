// What the tag of an element stands for.
import { ts } from '../../compiler.cjs';
import { CONTEXT_MAKERS } from '../../knowledge/calls/special-calls.js';
import { PLAIN_CONTAINERS, PROVIDER } from '../../knowledge/view-calls.js';
import { isCallOf, type LibraryName, libraryName } from '../../syntax/library-names.js';
import { firstCallee } from '../../syntax/nodes.js';
import { declaredValueOf } from '../references/value-places.js';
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
