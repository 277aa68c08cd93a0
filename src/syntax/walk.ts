// Walks over a tree. None is recursive: a long chain of `+` is as deep as it is long.
import { firstIndex } from '../base/lists.js';
import { ts } from '../compiler.cjs';

/** Visits a node and all beneath it, in no set order. Returning false skips a node's children. */
export function walk(root: ts.Node, visit: (node: ts.Node) => boolean | undefined): void {
  const pending = [root];
  const push = (node: ts.Node) => void pending.push(node);
  for (let node = pending.pop(); node; node = pending.pop()) if (visit(node) !== false) ts.forEachChild(node, push);
}

/** A node and all beneath it, outer ones first, less what lies beneath those that `enters` rejects. */
export function nodesIn(top: ts.Node, enters: (node: ts.Node) => boolean = () => true): ts.Node[] {
  const nodes = [top];
  const add = (node: ts.Node) => void nodes.push(node);
  for (const node of nodes) if (node === top || enters(node)) ts.forEachChild(node, add);
  return nodes;
}

/** A node is inside itself. */
export function isInside(node: ts.Node, outer: ts.Node): boolean {
  return ts.findAncestor(node, (above) => above === outer) !== undefined;
}

/** The node of this kind that has exactly this range. It is an error if there is none. */
export function findNode(tree: ts.SourceFile, kind: ts.SyntaxKind, { pos, end }: ts.ReadonlyTextRange): ts.Node {
  const pending: ts.Node[] = [tree];
  const enter = (node: ts.Node | undefined) => void (node && node.pos <= pos && end <= node.end && pending.push(node));
  const enterList = (list: readonly ts.Node[]) => enter(list[firstIndex(list, (node) => node.end >= end)]);
  const fits = (node: ts.Node): boolean => node.kind === kind && node.pos === pos && node.end === end;
  for (const node of pending) {
    if (fits(node)) return node;
    // The nodes of a JSDoc comment do not always lie within their parents.
    const comments = (node as { jsDoc?: ts.Node[] }).jsDoc?.filter((each) => each.pos <= pos && pos <= each.end);
    const inComment = comments?.flatMap((comment) => nodesIn(comment)).find(fits);
    if (inComment) return inComment;
    ts.forEachChild(node, enter, enterList);
  }
  throw new Error(`${tree.fileName} has no ${ts.SyntaxKind[kind]} at ${pos}.`);
}

/** What each `return` of a function gives, or the expression that is its body. */
export function returnedBy(code: ts.SignatureDeclaration): (ts.Expression | undefined)[] {
  const { body } = code as ts.FunctionLikeDeclaration;
  if (!body || !ts.isBlock(body)) return [body];
  const statements = nodesIn(body, (node) => !ts.isExpression(node) && !ts.isFunctionLike(node));
  return statements.filter(ts.isReturnStatement).map(({ expression }) => expression);
}
