// A module with load effects stays loaded, and in its turn, when the names that were imported from it die.
import { lazy, memo } from '../../base/memo.js';
import type { Effects } from '../../effects/effects.js';
import { NO_MEMBERS } from '../../syntax/keys-read.js';
import { mayNeverLoad } from '../compiler-reads.js';
import type { Marking } from '../marking.js';
import type { Module } from '../modules.js';
import type { Import } from '../../facts/summary.js';
import type { Edges } from './edges.js';
import { aboveDropped, below, cyclesIn, ModuleNode, type Doings, type Graph, type Node } from './load-graph.js';
import { keepOrder } from './load-order.js';
import { outsideEffect } from './outside.js';
import { isRepeat } from './repeats.js';
import { topLevelVerdicts } from './top-level.js';

export class Loads {
  /** Imports that have lost their names, and must still load their module. */
  restored = new Set<Import>();
  private readonly verdictsOf = memo((module: Module) => topLevelVerdicts(module, this.effects));
  private readonly doings: Doings = {
    acts: (module) => this.verdictsOf(module).some(([, { contained }]) => !contained),
    live: (module) =>
      this.verdictsOf(module).flatMap(([part, verdict]) => (this.marking.parts.has(part) ? verdict : [])),
    moduleOf: (summary) => this.marking.modules.of(summary),
  };

  constructor(
    private readonly marking: Marking,
    private readonly edges: Edges,
    private readonly effects: Effects,
  ) {}

  /** For an import that must still load: whether it keeps its names, rather than become a bare import. */
  readonly staysAsItIs = memo((from: Import): boolean => mayNeverLoad(from, this.marking.modules.of(from.summary)));

  /** Whether it marked anything, in which case it must run again. */
  settle(): boolean {
    const { marking } = this;
    const { size } = marking.present;
    const parts = marking.parts.size;
    const graph = this.graph();
    this.restored = new Set();
    if ([...graph.values()].every(({ edges }) => edges.every(({ stays }) => stays))) return false;

    for (const [module, node] of graph) {
      if (typeof module !== 'string' && !marking.present.has(module) && node.effect)
        marking.include(module, { reason: { kind: 'load-effects' } });
    }
    if (marking.present.size > size) return true;

    // A `require` runs between the statements around it, so no later one can stand in for it.
    const matters = memo((node: Node) =>
      [...below([node])].some((each) => each.effect || each.reads || each.touches.length > 0),
    );
    for (const node of graph.values()) {
      for (const { via, to, stays } of node.edges) {
        if (stays || !via.part || !marking.present.has(marking.modules.of(via.summary))) continue;
        if (matters(to) && !isRepeat(via, to, node, this.restored)) this.restored.add(via);
      }
    }
    const affected = aboveDropped(graph);
    keepOrder(
      [...marking.starts].flatMap((start) => graph.get(start) ?? []).filter((start) => affected.has(start)),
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
    for (const binding of this.staysAsItIs(from) ? from.bindings : [])
      marking.reach(binding, [NO_MEMBERS], { reason: { kind: 'loads-effects' } });
  }

  /** Everything that loads from the starts, in the code as it is. */
  private graph(): Graph {
    const { marking, edges } = this;
    const graph: Graph = new Map();
    const cycles = lazy(() => cyclesIn(graph));
    const nodeOf = memo((subject: Module | string) => {
      const node =
        typeof subject === 'string'
          ? { edges: [], effect: true, reads: false, touches: [], stamp: 0 }
          : new ModuleNode(subject, this.doings, graph, cycles);
      graph.set(subject, node);
      return node as Node;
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
}
