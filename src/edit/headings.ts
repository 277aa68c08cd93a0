// A heading stays while any code under it does.
import { ts } from '../compiler.cjs';
import { headingAbove } from './comments.js';
import type { Cut } from './lines.js';

/** The ruled headings, such as `// --- Dates ---`, whose whole section goes, up to the next such heading. */
export function orphanedHeadings(tree: ts.SourceFile, list: readonly ts.Node[], removed: ReadonlySet<ts.Node>): Cut[] {
  const orphans: Cut[] = [];
  let heading: Cut | undefined;
  for (const node of list) {
    const next = headingAbove(tree, node);
    if (next && heading) orphans.push(heading);
    heading = removed.has(node) ? (next ?? heading) : undefined;
  }
  return heading ? [...orphans, heading] : orphans;
}
