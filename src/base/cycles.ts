/**
 * Groups the nodes that can each reach the others (Tarjan's algorithm, with a stack of its own). A group comes after
 * every group that it leads to.
 */
export function cyclesOf<T>(nodes: Iterable<T>, next: (node: T) => Iterable<T>): T[][] {
  const groups: T[][] = [];
  const indexes = new Map<T, number>();
  const open: T[] = [];
  const trail: { node: T; edges: Iterator<T>; index: number; lowest: number; depth: number }[] = [];
  const enter = (node: T): void => {
    const index = indexes.size;
    indexes.set(node, index);
    trail.push({ node, edges: next(node)[Symbol.iterator](), index, lowest: index, depth: open.push(node) - 1 });
  };
  for (const first of nodes) {
    if (!indexes.has(first)) enter(first);
    for (let top = trail.at(-1); top; top = trail.at(-1)) {
      const edge = top.edges.next();
      if (!edge.done) {
        const seen = indexes.get(edge.value);
        if (seen === undefined) enter(edge.value);
        else top.lowest = Math.min(top.lowest, seen);
        continue;
      }
      trail.pop();
      const outer = trail.at(-1);
      if (outer) outer.lowest = Math.min(outer.lowest, top.lowest);
      if (top.lowest < top.index) continue;
      const group = open.splice(top.depth);
      for (const node of group) indexes.set(node, Infinity);
      groups.push(group);
    }
  }
  return groups;
}
