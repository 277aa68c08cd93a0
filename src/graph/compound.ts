// export const Menu = Object.assign(Root, { Item });
import { ts } from '../compiler.cjs';
import type { Effects } from '../effects/effects.js';
import { valueNamed } from '../facts/declared-names.js';
import type { Declaration, Use } from '../facts/summary.js';
import { COMPONENT_WRAPPERS } from '../knowledge/calls/special-calls.js';
import { isCallOf } from '../syntax/library-names.js';
import { dottedName, unwrap } from '../syntax/nodes.js';

/** Whether all that the declaration does is to add properties to a function that no other code has. */
export function extendsOnlyItsOwn({ node, parts, summary }: Declaration, effects: Effects): boolean {
  const call = ts.isVariableDeclaration(node) && node.initializer && unwrap(node.initializer);
  if (!call || parts.length > 1 || !ts.isCallExpression(call) || dottedName(call.expression) !== 'Object.assign')
    return false;
  const [target, ...added] = call.arguments;
  const root = target && ts.isIdentifier(target) ? valueNamed(summary, target.text, target) : undefined;
  if (!root || root.exported || root.owner || summary.evaluates || valueNamed(summary, 'Object', call)) return false;
  const isPlain = (source: ts.Expression): boolean =>
    ts.isObjectLiteralExpression(source) &&
    !source.properties.some(ts.isAccessor) &&
    effects.ofExpression(source, summary).pure;
  const isSetUp = ({ node, runtime, part }: Use): boolean =>
    node === target || !runtime || (part.role === 'extends' && part.declaration === root);
  // Not `const Root = Other`, through which the call would change what other code sees.
  const value =
    ts.isVariableDeclaration(root.node) && root.node.initializer ? unwrap(root.node.initializer) : root.node;
  if (!ts.isFunctionLike(value) && !isCallOf(value, COMPONENT_WRAPPERS)) return false;
  return root.uses.every(isSetUp) && effects.ofDeclaration(root).pure && added.every(isPlain);
}
