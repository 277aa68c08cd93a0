// export const Menu = Object.assign(Root, { Item });
import { ts } from '../compiler.cjs';
import type { Effects } from '../effects/effects.js';
import { valueNamed } from '../facts/scopes.js';
import type { Declaration } from '../facts/summary.js';
import { COMPONENT_WRAPPERS } from '../knowledge/calls/special-calls.js';
import { isCallOf } from '../syntax/library-names.js';
import { dottedName, unwrap } from '../syntax/nodes.js';

/** Not `const Root = Other`, through which the call would change what other code sees. */
function makesFunction(node: ts.Node): boolean {
  const value = ts.isVariableDeclaration(node) && node.initializer ? unwrap(node.initializer) : node;
  return ts.isFunctionLike(value) || isCallOf(value, COMPONENT_WRAPPERS);
}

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
  return (
    root.uses.every(
      (use) => use.node === target || !use.runtime || (use.part.role === 'extends' && use.part.declaration === root),
    ) &&
    makesFunction(root.node) &&
    effects.ofDeclaration(root).pure &&
    added.every(isPlain)
  );
}
