// A module with load effects stays loaded, and in its turn, when the names that were imported from it die.
import { templateOf } from '../../syntax/template.js';
import { memo } from '../../base/memo.js';
import { cyclesOf } from '../../base/cycles.js';
import type { Effects, Verdict } from '../../effects/effects.js';
import type { Marking } from '../marking.js';
import type { Module } from '../modules.js';
import type { Import, Summary } from '../../facts/summary.js';
import type { Edges } from './edges.js';
import { keepOrder, type LoadNode } from './load-order.js';
import { outsideEffect } from './outside.js';
import { topLevelVerdicts } from './top-level.js';

type Node = LoadNode<Import>;

export class Loads {
  /** Imports that have lost their names, and must still load their module. */
  restored = new Set<Import>();
  private readonly verdictsOf = memo((module: Module) => topLevelVerdicts(module, this.effects));

  constructor(
    private readonly marking: Marking,
    private readonly edges: Edges,
    private readonly effects: Effects,
  ) {}

  /** Whether it marked anything, in which case it must run again. */
  settle(): boolean {
    const { marking } = this;
    const { size } = marking.present;
    const parts = marking.parts.size;
    const graph = this.graph();
    this.restored = new Set();
    const dropped = [...graph.values()].flatMap(({ edges }) => edges.filter(({ stays }) => !stays));
    if (dropped.length === 0) return false;

    for (const [module, node] of graph) {
      if (typeof module === 'string') continue;
      const acts = this.verdictsOf(module).some(([, { contained }]) => !contained);
      node.effect = acts || templateOf(module.source)?.hasGlobalStyles() || module.summary.failure !== undefined;
      node.reads = this.liveVerdicts(module).some(({ reads }) => reads);
      if (!node.effect || marking.present.has(module)) continue;
      marking.include(module, { reason: { kind: 'load-effects' } });
    }
    if (marking.present.size > size) return true;

    const matters = this.noteCycles(graph);
    // A `require` runs between the statements around it, so no later one can stand in for it.
    for (const { via, to } of dropped)
      if (via.part && matters.has(to) && marking.present.has(marking.modules.of(via.summary))) this.restored.add(via);
    if (dropped.some(({ to }) => matters.has(to)) || [...graph.values()].some(({ touches }) => touches.length > 0))
      keepOrder(
        [...marking.starts].flatMap((start) => graph.get(start) ?? []),
        this.restored,
      );
    for (const from of this.restored) this.restore(from);
    return marking.present.size > size || marking.parts.size > parts;
  }

  private restore(from: Import): void {
    const { marking } = this;
    const importer = marking.modules.of(from.summary);
    marking.include(importer, { reason: { kind: 'loads-effects' } });
    for (const target of marking.modules.targetsOf(from).modules) marking.include(target, { by: importer, at: from });
    if (from.part) marking.markPart(from.part);
  }

  /** Everything that loads from the starts, in the code as it is. */
  private graph(): Map<Module | string, Node> {
    const { marking, edges } = this;
    const graph = new Map<Module | string, Node>();
    const nodeOf = memo((subject: Module | string) => {
      const node: Node = { edges: [], effect: typeof subject === 'string', reads: false, touches: [], stamp: 0 };
      graph.set(subject, node);
      return node;
    });
    for (const start of marking.starts) nodeOf(start);
    for (const [module, node] of graph) {
      for (const via of typeof module === 'string' ? [] : module.summary.imports) {
        if (!edges.loadsNow(via)) continue;
        const { modules } = marking.modules.targetsOf(via);
        const outside = modules.length === 0 ? outsideEffect(via, marking.modules) : undefined;
        const targets = outside === undefined ? modules : [outside];
        const stays = targets.length > 0 && edges.loadsAfter(via, marking);
        for (const target of targets) node.edges.push({ via, to: nodeOf(target), stays });
      }
    }
    return graph;
  }

  /** Fills in what each module of a cycle touches, and gives the nodes that lead to one whose place matters. */
  private noteCycles(graph: Map<Module | string, Node>): Set<Node> {
    const modules = new Map([...graph].map(([module, node]) => [node, module]));
    const matters = new Set<Node>();
    for (const group of cyclesOf(graph.values(), ({ edges }) => edges.map(({ to }) => to))) {
      const members = group.length > 1 ? group : [];
      // A function can be called before its module has loaded its imports, so what lies below the cycle counts too.
      const below = new Set(members);
      for (const { edges } of below) for (const { to } of edges) below.add(to);
      const all = [...below].filter((node) => typeof modules.get(node) !== 'string');
      for (const node of members) {
        const touched = this.touchedBy(modules.get(node) as Module);
        const others = touched && [...touched].flatMap((summary) => graph.get(this.marking.modules.of(summary)) ?? []);
        node.touches = others?.filter((other) => other !== node) ?? all;
      }
      if (
        group.some(
          ({ effect, reads, touches, edges }) =>
            effect || reads || touches.length > 0 || edges.some(({ to }) => matters.has(to)),
        )
      ) {
        for (const node of group) matters.add(node);
      }
    }
    return matters;
  }

  /** Undefined when it may touch anything. */
  private touchedBy(module: Module): Set<Summary> | undefined {
    const sets = this.liveVerdicts(module).map(({ touched }) => touched);
    return sets.includes(undefined) ? undefined : new Set(sets.flatMap((set) => [...(set ?? [])]));
  }

  private liveVerdicts(module: Module): Verdict[] {
    return this.verdictsOf(module).flatMap(([part, verdict]) => (this.marking.parts.has(part) ? [verdict] : []));
  }
}
