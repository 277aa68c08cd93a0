// Walks over a tree. None is recursive: a long chain of `+` is as deep as it is long.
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
