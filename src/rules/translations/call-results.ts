// What the result of a call is made of: its arguments, the items of its receiver, or what a function returns.
import { ts } from '../../compiler.cjs';
import { STATE_HOOKS } from '../../knowledge/calls/special-calls.js';
import { GIVES_ARGUMENT, GIVES_DEFAULTS, GIVES_PROPS, GIVES_RESULT } from '../../knowledge/value-carriers.js';
import type { Path } from '../../syntax/keys-read.js';
import { refersTo } from '../../syntax/library-names.js';
import { dottedName, unwrap } from '../../syntax/nodes.js';
import { ANY } from './given-values.js';

/** An expression or a name as it is written, or a place in an imported data file. */
export type ValueOrigin = ts.Node | { readonly file: string; readonly path: Path };

export interface ValueOrigins {
  readonly found: readonly ValueOrigin[];
  /** It may also come from what the project's code does not show, such as a server. */
  readonly open: boolean;
}

/** A search for origins. Each step goes on with what `path` reads. */
export interface Follower {
  follow(value: ts.Node | undefined, path: Path): void;
  results(code: ts.Node | undefined, path: Path): void;
  keysOf(object: ts.Node, path: Path): void;
  prop(at: ts.Node, path: Path): void;
  apart(value: ts.Node, path: Path): ValueOrigins;
  /** Counts a step. False when the search has ended. */
  goesOn(path: Path): boolean;
  reach(origin: ts.Node): void;
  lose(): void;
}

export const SAME_ITEMS = /^(?:filter|slice|sort|toSorted|reverse|toReversed|concat|values)$/;
export const ONE_ITEM = /^(?:find|findLast|at|pop|shift)$/;

export function followCall(call: ts.CallExpression | ts.NewExpression, path: Path, search: Follower): void {
  const callee = unwrap(call.expression);
  const [first] = call.arguments ?? [];
  const [key, ...rest] = path;
  if (refersTo(callee, GIVES_ARGUMENT) && !call.arguments?.[1]) return search.follow(first, path);
  if (refersTo(callee, GIVES_RESULT)) return search.results(first, path);
  if (refersTo(callee, STATE_HOOKS) && key === '0')
    return first && ts.isFunctionLike(first) ? search.results(first, rest) : search.follow(first, rest);
  if (refersTo(callee, GIVES_DEFAULTS)) return call.arguments?.forEach((each) => search.follow(each, path));
  if (refersTo(callee, GIVES_PROPS)) {
    if (first && ts.isObjectLiteralExpression(first)) search.follow(first, [key ?? ANY, 'default', ...rest]);
    return search.prop(call, path);
  }
  // A map is read as the list of pairs that it was made from.
  if (ts.isNewExpression(call))
    return dottedName(callee) === 'Map' && key === ANY ? search.follow(first, path) : search.lose();
  if (!ts.isPropertyAccessExpression(callee)) return search.results(callee, path);

  const [owner, method] = [callee.expression, callee.name.text];
  if (owner.getText() === 'Object' && first && key !== undefined) {
    if (method === 'values') return search.follow(first, [ANY, ...rest]);
    if (method === 'keys') return search.keysOf(first, rest);
    if (method === 'entries' && rest[0] === '0') return search.keysOf(first, rest.slice(1));
    if (method === 'entries' && rest[0] === '1') return search.follow(first, [ANY, ...rest.slice(1)]);
  }
  if (method === 'join' && path.length === 0 && ts.isArrayLiteralExpression(owner)) return search.reach(call);
  if (method === 'get' && search.apart(owner, [ANY]).found.length > 0) return search.follow(owner, [ANY, '1', ...path]);
  if (ONE_ITEM.test(method)) return search.follow(owner, [ANY, ...path]);
  if (method === 'map' && key !== undefined) return search.results(first, rest);
  if (method === 'flatMap' && key !== undefined)
    return [rest, [ANY, ...rest]].forEach((keys) => search.results(first, keys));
  if (!SAME_ITEMS.test(method) || key === undefined) return search.results(callee, path);
  search.follow(owner, [ANY, ...rest]);
  for (const more of method === 'concat' ? call.arguments : [])
    for (const keys of [rest, [ANY, ...rest]]) search.follow(more, keys);
}
