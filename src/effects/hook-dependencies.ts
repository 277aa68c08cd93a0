// A hook only compares its dependencies with those of the last render: it neither calls them nor reads their keys.
import { ts } from '../compiler.cjs';
import { HOOKS_WITH_DEPENDENCIES } from '../knowledge/view-calls.js';
import { isCallOf } from '../syntax/library-names.js';

/** The `a` of `useEffect(run, [a])`. */
export function isDependency({ parent: list }: ts.Node): boolean {
  return (
    ts.isArrayLiteralExpression(list) &&
    isCallOf(list.parent, HOOKS_WITH_DEPENDENCIES) &&
    list.parent.arguments[1] === list
  );
}
