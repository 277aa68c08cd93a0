// Finds the fewest imports to keep so that loading does the same things in the same order.

/** To learn what a module does may take a parse, so that is asked only of those that change places. */
export interface LoadNode<Via> {
  readonly edges: LoadEdge<Via>[];
  readonly effect: boolean;
  /** It reads state, so it must stay on the same side of every effect. */
  readonly reads: boolean;
  /** In a cycle: the modules whose declarations it reads while it loads. */
  readonly touches: readonly LoadNode<Via>[];
  /** Scratch space for a walk. */
  stamp: number;
}

export interface LoadEdge<Via> {
  readonly via: Via;
  readonly to: LoadNode<Via>;
  readonly stays: boolean;
}

/** How each node was first reached. */
type Tree<Via> = Map<LoadNode<Via>, readonly [LoadEdge<Via>, LoadNode<Via>]>;

let stamps = 0;

/** The nodes in the order that they finish loading. */
function load<Via>(start: LoadNode<Via>, follows: (edge: LoadEdge<Via>) => boolean, tree?: Tree<Via>): LoadNode<Via>[] {
  const stamp = (start.stamp = ++stamps);
  const order: LoadNode<Via>[] = [];
  const nodes = [start];
  const positions = [0];
  for (let node = nodes.at(-1); node; node = nodes.at(-1)) {
    const position = positions.pop() ?? 0;
    const edge = node.edges[position];
    if (!edge) {
      order.push(node);
      nodes.pop();
      continue;
    }
    positions.push(position + 1);
    if (edge.to.stamp === stamp || !follows(edge)) continue;
    edge.to.stamp = stamp;
    tree?.set(edge.to, [edge, node]);
    nodes.push(edge.to);
    positions.push(0);
  }
  return order;
}

/** Two nodes that are out of order, or one that is missing. Empty when all is as it was. */
function misplaced<Via>(before: readonly LoadNode<Via>[], after: readonly LoadNode<Via>[]): LoadNode<Via>[] {
  const positions = new Map(after.map((node, index) => [node, index]));
  const passed = new Set<LoadNode<Via>>();
  const overtaken = new Set<LoadNode<Via>>();
  let earliest = Infinity;
  for (const node of before.toReversed()) {
    const position = positions.get(node) ?? earliest;
    if (position > earliest) overtaken.add(node);
    else earliest = position;
  }
  let lastEffect: LoadNode<Via> | undefined;
  let furthest = -1;
  let latest: LoadNode<Via> | undefined;
  for (const node of before) {
    const position = positions.get(node);
    if (position === undefined) {
      if (node.effect) return [node];
      continue;
    }
    const isLater = (other: LoadNode<Via> | undefined): other is LoadNode<Via> =>
      other !== undefined && (positions.get(other) ?? -1) > position;
    const late = isLater(latest) && node.effect ? latest : isLater(lastEffect) && node.reads ? lastEffect : undefined;
    if (late) return [late, node];
    const untouched = furthest > position && node.touches.find((other) => passed.has(other) && isLater(other));
    if (untouched) return [untouched, node];
    passed.add(node);
    furthest = Math.max(furthest, position);
    if (!overtaken.has(node)) continue;
    if (node.effect) lastEffect = node;
    if ((node.effect || node.reads) && !isLater(latest)) latest = node;
  }
  return [];
}

/** Whether it had to add to `kept`. */
function mend<Via>(start: LoadNode<Via>, kept: Set<Via>): boolean {
  // If no module is first reached through an import that goes, the order stays.
  let changes = false;
  load(start, ({ stays, via }) => ((changes ||= !stays && !kept.has(via)), !changes));
  if (!changes) return false;
  const tree: Tree<Via> = new Map();
  const before = load(start, () => true, tree);
  const faults = (): LoadNode<Via>[] =>
    misplaced(
      before,
      load(start, ({ stays, via }) => stays || kept.has(via)),
    );
  const added: Via[] = [];
  // A node that is reached the way it was first reached before finishes in the same order as any other such node.
  for (let nodes = faults(); nodes.length > 0; nodes = faults()) {
    const count = added.length;
    for (const node of nodes) {
      for (let step = tree.get(node); step; step = tree.get(step[1])) {
        const { stays, via } = step[0];
        if (!stays && !kept.has(via)) added.push(via);
        if (!stays) kept.add(via);
      }
      if (added.length > count) break;
    }
    if (added.length === count) break;
  }
  const count = kept.size - added.length;
  for (let shrunk = added.length > 1; shrunk;) {
    shrunk = false;
    for (const via of added.toReversed()) {
      if (!kept.delete(via)) continue;
      if (faults().length > 0) kept.add(via);
      else shrunk = true;
    }
  }
  return kept.size > count;
}

/** Adds to `kept` the dropped edges that the order needs, wherever loading starts. */
export function keepOrder<Via>(starts: readonly LoadNode<Via>[], kept: Set<Via>): void {
  // What one start needs may upset another, so go round until all are content in a row.
  for (let index = 0, content = 0; content < starts.length; index++) {
    const start = starts[index % starts.length];
    content = start && mend(start, kept) ? 1 : content + 1;
  }
}
