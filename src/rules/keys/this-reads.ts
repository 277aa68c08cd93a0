// const api = { base: '/', list() { return get(this.base); } };
//
// What the functions in an object read of it through `this`. Those under a key that nothing reads do not count.
import { ts } from '../../compiler.cjs';
import { groupBy } from '../../base/lists.js';
import { perPass } from '../../members/code.js';
import { keysPicked, NO_MEMBERS, WHOLE, type Paths } from '../../syntax/keys-read.js';
import { staticName, unwrap, wrapped } from '../../syntax/nodes.js';
import { classOfThis, handsOnThis, thisesOf } from '../../syntax/this-values.js';
import { isInside, nodesIn } from '../../syntax/walk.js';
import { declaredValueOf } from '../references/value-places.js';
import type { Context } from '../rule.js';
import { CALLED, isKey, readsAll } from './steps.js';

/** What a function that is not known may read of its `this`, if it is one of the project's. */
export const readsOfAnyThis = perPass(({ files }: Context) => {
  const nodes = [...files.values()].flatMap(({ summary, text }) =>
    summary.looseThis || (text.includes('this.') && text.includes('function')) ? nodesIn(summary.tree) : [],
  );
  const loose = nodes.filter((node) => node.kind === ts.SyntaxKind.ThisKeyword && !classOfThis(node));
  const keys = groupBy(
    loose.flatMap((node) => keysPicked(wrapped(node)) ?? []),
    ({ text }) => text,
  );
  return { keys, mayBeWhole: nodes.some((node) => !ts.isPropertyAssignment(node.parent ?? node) && handsOnThis(node)) };
});

export function valueOfMember(member: ts.ObjectLiteralElementLike): ts.Node {
  if (ts.isPropertyAssignment(member)) return unwrap(member.initializer);
  return ts.isShorthandPropertyAssignment(member) ? member.name : member;
}

/** As `valueOfMember`, with a name followed to what it is declared with. */
export const codeOfMember = (member: ts.ObjectLiteralElementLike, context: Context): ts.Node =>
  declaredValueOf(valueOfMember(member), context) ?? valueOfMember(member);

export function readsThroughThis(
  literal: ts.ObjectLiteralExpression,
  outside: Paths,
  context: Context,
  read: (value: ts.Node) => Paths,
): Paths {
  const { properties } = literal;
  const paths = [...outside];
  const lastSpread = properties.findLastIndex(
    (member) => ts.isSpreadAssignment(member) || staticName(member.name) === '__proto__',
  );
  const [entered, asked] = [new Set<ts.Node>(), new Set<string>()];
  const enter = (code: ts.Node): void => {
    if (!entered.has(code) && entered.add(code)) paths.push(...thisesOf(code).flatMap(read));
  };
  for (const member of properties) {
    const key = staticName(member.name);
    if (member.name && (key === undefined || !isKey(key))) enter(codeOfMember(member, context));
  }

  // `api.list = function () {…}` is among these, and puts other code under the key.
  const replaced = new Set(outside.filter((path) => readsAll(path.slice(1))).map(([key]) => key));
  for (const path of paths) {
    const [key = '', next] = path;
    if (readsAll(path)) break;
    const isCalled = next === CALLED;
    if (key === NO_MEMBERS || asked.has(`${isCalled} ${key}`)) continue;
    asked.add(`${isCalled} ${key}`);
    const codes = properties
      .filter(({ name }) => staticName(name) === key)
      .map((member) => codeOfMember(member, context));
    codes.forEach(enter);
    // A method that a spread brings may be a package's, which calls the others.
    if (isCalled && lastSpread >= 0 && properties.findLastIndex(({ name }) => staticName(name) === key) <= lastSpread)
      return WHOLE;
    if (codes.length > 0 && codes.every(ts.isFunctionLike) && !replaced.has(key)) continue;
    const anyThis = readsOfAnyThis(context);
    if (isCalled && anyThis.mayBeWhole) return WHOLE;
    // Markup does not show whether it calls what it reads.
    if ((!isCalled && next !== undefined) || asked.has('any')) continue;
    asked.add('any');
    const isElsewhere = (word: ts.Node) =>
      !properties.some((each) => isInside(word, each) && ts.isFunctionLike(valueOfMember(each)));
    for (const name of properties.flatMap((each) => staticName(each.name) ?? []))
      if (anyThis.keys.get(name)?.some(isElsewhere)) paths.push([name]);
  }
  return paths.slice(outside.length);
}
