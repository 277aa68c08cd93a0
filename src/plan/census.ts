// How often live code uses each export, and where.
import type { ts } from '../compiler.cjs';
import type { Reach } from '../graph/reach.js';
import type { Declaration } from '../facts/summary.js';
import { Tracer } from '../graph/trace.js';
import { byPlace } from './order.js';
import type { Usage } from './plan.js';
import type { Texts } from './texts.js';

export function censusOf({ modules, marking }: Reach, texts: Texts): Usage[] {
  const sites = new Map<Declaration, Set<ts.Node>>();
  for (const module of marking.present.keys()) {
    for (const { declaration } of marking.isWhole(module) ? [] : module.summary.exports.values()) {
      if (declaration && !declaration.binding && marking.declarations.has(declaration))
        sites.set(declaration, new Set());
    }
  }
  let site: ts.Node;
  const isInside = ({ node }: { node: ts.Node }): boolean =>
    node.pos <= site.pos && site.end <= node.end && node.getSourceFile() === site.getSourceFile();
  const tracer = new Tracer(modules, {
    declaration: (declaration) => void (declaration.parts.some(isInside) || sites.get(declaration)?.add(site)),
  });
  for (const { uses, requests, summary } of marking.parts.keys) {
    for (const use of uses) {
      const { declaration } = use;
      if (!declaration || !(declaration.binding || declaration.exported)) continue;
      site = use.node;
      tracer.forget();
      tracer.traceUse(use);
    }
    for (const request of requests) {
      site = request.node;
      tracer.forget();
      tracer.traceRequest(request);
    }
    // Markup that is not parsed may use any import.
    const { component } = modules.of(summary).source;
    for (const declaration of component && !component.isComplete ? summary.declarations : []) {
      if (!declaration.binding || declaration.uses.length > 0) continue;
      site = declaration.node;
      tracer.forget();
      tracer.trace(declaration, []);
    }
  }
  return [...sites]
    .map(([{ node, kind, name }, nodes]) => ({
      ...texts.placeOf(node),
      kind,
      name,
      sites: [...nodes].map((each) => texts.placeOf(each)).sort(byPlace),
    }))
    .sort(byPlace);
}
