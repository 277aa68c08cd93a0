// A `require` of a module that the lines above it have loaded does nothing.
import { partsIn } from '../../facts/parts.js';
import type { Import } from '../../facts/summary.js';
import { below, ModuleNode, type Node } from './load-graph.js';

const hasNestedLoad = (node: Node): boolean =>
  node instanceof ModuleNode &&
  partsIn(node.module.summary.body).some(
    ({ requests, sites }) => requests.length > 0 || sites.some(({ load }) => load.kind === 'import'),
  );

/** A module that leads back to `importer` may be only half loaded there, and any nested load may lead back. */
const mayBeUnderWay = (node: Node, importer: Node): boolean =>
  [...below([node])].some((each) => each === importer || hasNestedLoad(each));

/** `restored` are the dropped imports that stay after all. */
export function isRepeat(via: Import, target: Node, importer: Node, restored: ReadonlySet<Import>): boolean {
  const remaining = ({ edges }: Node) => edges.filter((edge) => edge.stays || restored.has(edge.via));
  // A statement in between may empty the cache of modules.
  const since = via.summary.loose.findLast(({ end }) => end <= via.pos)?.end ?? 0;
  const above = remaining(importer).filter((edge) => edge.via.pos >= since && edge.via.end <= via.pos);
  return above.some(({ to }) => {
    const loaded = new Set([to]);
    for (const node of loaded) for (const edge of remaining(node)) loaded.add(edge.to);
    return to === target || (loaded.has(target) && !mayBeUnderWay(to, importer));
  });
}
