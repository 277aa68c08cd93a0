import { ts } from '../../compiler.cjs';
import type { Reason } from '../../reasons/reason.js';
import type { CodeFile } from '../rule.js';

export interface Signature {
  readonly node: ts.FunctionLikeDeclaration;
  readonly file: CodeFile;
  /** With its owner: `Cart.total`. */
  readonly name: string;
}

export interface Call {
  readonly node: ts.CallExpression | ts.NewExpression | ts.JsxOpeningLikeElement;
  /** A JSX element passes one: its attributes. */
  readonly arguments: readonly ts.Expression[];
}

/** Every call, or the reason why there may be others. */
export type Calls = Call[] | Reason;

export interface Callable {
  /** Its overloads, and the overrides that the same calls may reach. */
  readonly signatures: readonly Signature[];
  /** For a method this may start the type checker, so ask last. */
  calls(): Calls;
}

/** The call that has this expression as its callee. A cast in between would change the signature, so it is none. */
export function callOf(callee: ts.Node): Call | undefined {
  let outer = callee;
  while (ts.isParenthesizedExpression(outer.parent) || ts.isNonNullExpression(outer.parent)) outer = outer.parent;
  const node = outer.parent;
  if ((ts.isCallExpression(node) || ts.isNewExpression(node)) && node.expression === outer)
    return { node, arguments: node.arguments ?? [] };
  const isTag = ts.isJsxOpeningLikeElement(node) && node.tagName === outer;
  return isTag ? { node, arguments: [node.attributes] } : undefined;
}
