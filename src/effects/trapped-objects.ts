// The objects on which any read may run code.
import { weakMemo } from '../base/memo.js';
import { ts } from '../compiler.cjs';
import type { Implicit, Located, Summary } from '../facts/summary.js';
import { constantOf } from '../syntax/assignments.js';
import { dottedName } from '../syntax/nodes.js';

/** Where the objects are made that may run code on any read. */
export interface Trapped {
  /** By its text or its facts. */
  isMadeIn(code: Pick<Located, 'summary' | 'pos' | 'end'>): boolean;
  isMaker(node: ts.Node): boolean;
}

export const PROXIES: Trapped = {
  isMadeIn: ({ summary, pos, end }) => makersIn(summary).some((offset) => pos <= offset && offset < end),
  isMaker: (node) => ts.isCallOrNewExpression(node) && /^Proxy(\.revocable)?$/.test(dottedName(node.expression) ?? ''),
};

const makersIn = weakMemo(({ code }: Summary) =>
  code.includes('Proxy')
    ? Array.from(code.matchAll(/\bnew\s+Proxy\b|\bProxy\.revocable\b/g), ({ index }) => index)
    : [],
);

/** The object that has a getter, which under an unknown name is as good as a proxy. Undefined if it may be any object. */
export function ownerOfGetter(getter: Implicit): Trapped | undefined {
  const { node, summary } = getter;
  const definition = ts.findAncestor((getter.key?.node ?? node).parent, ts.isCallExpression);
  const target = ts.isGetAccessor(node) ? node.parent : definition?.arguments[0];
  const owner = target && ts.isIdentifier(target) ? constantOf(target) : target;
  if (!owner || !(ts.isObjectLiteralExpression(owner) || ts.isClassLike(owner))) return undefined;
  const isThis = (each: ts.Node) => each.kind === ts.SyntaxKind.ThisKeyword;
  return {
    isMadeIn: (code) => code.summary === summary && code.pos <= owner.pos && owner.end <= code.end,
    isMaker: (each) => each === owner || isThis(each),
  };
}
