// <Split>{OFF && <Menu />}<Page /></Split>
//
// A child that is never shown still has a place among its siblings, and something may go by that.
import { ts } from '../../compiler.cjs';
import { isDependency } from '../../effects/hook-dependencies.js';
import { CHILDREN, DROPS_EMPTY_CHILDREN, FRAGMENTS, STATEFUL_TAGS, TEXT_TAGS } from '../../knowledge/view-calls.js';
import { isCallOf, refersTo } from '../../syntax/library-names.js';
import { isElement, staticName, wrapped } from '../../syntax/nodes.js';
import { referencesOf } from '../../syntax/scopes.js';
import { nodesIn } from '../../syntax/walk.js';
import { functionReturning, isTested, outcomeOf } from '../references/value-places.js';
import type { Context } from '../rule.js';
import { componentNamedBy, isIntrinsic, isProvider, packageExportOf, rendersAsGiven } from './jsx-tags.js';

/** Ends a component that hands its children to itself. */
const MOST_HANDOVERS = 6;

/**
 * Whether an element may tell `false` from no child: `children[1]`, `children.map(…)`.
 * Where none would be left, so may `children && …` and a default.
 */
function countsChildren(element: ts.Node, isEmptied: boolean, context: Context, handovers = 0): boolean {
  if (!ts.isJsxElement(element)) return false;
  const tag = element.openingElement.tagName;
  if (isIntrinsic(tag)) return TEXT_TAGS.includes(tag.getText());
  if (refersTo(tag as ts.Expression, FRAGMENTS)) return false;
  const component = componentNamedBy(tag, context);
  if (!ts.isFunctionLike(component) && !ts.isClassLike(component)) {
    const exported = isProvider(tag, component) ? undefined : packageExportOf(component);
    return exported !== undefined && !rendersAsGiven(exported);
  }
  const counts = (value: ts.Node): boolean => {
    const node = wrapped(value);
    const { parent } = node;
    if (isTested(node)) return isEmptied;
    if (ts.isJsxExpression(parent))
      return handovers === MOST_HANDOVERS || countsChildren(parent.parent, isEmptied, context, handovers + 1);
    if (functionReturning(node) || isDependency(node)) return false;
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

const tagOf = (element: ts.Node): string => (ts.isJsxElement(element) ? element.openingElement.tagName.getText() : '');

const statefulTagsIn = (code: ts.Node): string[] =>
  nodesIn(code)
    .filter(ts.isJsxOpeningLikeElement)
    .map(({ tagName }) => tagName)
    .flatMap((tag) => (!isIntrinsic(tag) || STATEFUL_TAGS.includes(tag.getText()) ? tag.getText() : []));

/**
 * After `if (busy) return <p><Spinner /><input /></p>`, the field of `<p>{false}<input /></p>` is the same field, with
 * what was typed into it, because it is the second child of both.
 */
function alignsSiblings(child: ts.JsxChild): boolean {
  const { parent } = child;
  const later = (parent as ts.JsxElement).children.filter((node) => node.pos >= child.end);
  const tags = new Set(later.flatMap(statefulTagsIn));
  const code = tags.size > 0 ? ts.findAncestor(parent, ts.isFunctionLike) : undefined;
  const isAlternative = (other: ts.Node): boolean => {
    let [one, two] = [parent as ts.Node, other];
    while (one.parent !== two.parent && isElement(one.parent) && isElement(two.parent)) {
      [one, two] = [one.parent, two.parent];
      if (tagOf(one) !== tagOf(two)) return false;
    }
    const [first, second] = [wrapped(one), wrapped(two)];
    if (functionReturning(first) === code) return functionReturning(second) === code;
    return first.parent === second.parent && ts.isConditionalExpression(first.parent);
  };
  return (code ? nodesIn(code) : []).some(
    (other) =>
      other !== parent &&
      other.kind === parent.kind &&
      tagOf(other) === tagOf(parent) &&
      isAlternative(other) &&
      (other as ts.JsxElement).children.flatMap(statefulTagsIn).some((tag) => tags.has(tag)),
  );
}

/** `isEmptied` says that no child would be left. */
export const holdsPlace = (child: ts.JsxChild, isEmptied: boolean, context: Context): boolean =>
  countsChildren(child.parent, isEmptied, context) || alignsSiblings(child);
