// The modules that load each other. What one does as it loads is worked out when it is first asked.
import { cyclesOf } from '../../base/cycles.js';
import { append } from '../../base/lists.js';
import { lazy } from '../../base/memo.js';
import type { Verdict } from '../../effects/effects.js';
import type { Import, Summary } from '../../facts/summary.js';
import type { Module } from '../modules.js';
import type { LoadEdge, LoadNode } from './load-order.js';

export type Node = LoadNode<Import>;
/** A string is a package or a stylesheet that has effects. */
export type Graph = Map<Module | string, Node>;

export interface Doings {
  /** Whether any of its top-level code, dead or alive, does something that other files can see. */
  acts(module: Module): boolean;
  /** The verdicts on the top-level code that stays. */
  live(module: Module): Verdict[];
  moduleOf(summary: Summary): Module;
}

/** For each node of a cycle: all that a function of that cycle may read. */
type Cycles = ReadonlyMap<Node, () => readonly Node[]>;

export class ModuleNode implements Node {
  readonly edges: LoadEdge<Import>[] = [];
  stamp = 0;
  private readonly known: { effect?: boolean; reads?: boolean; touches?: readonly Node[] } = {};

  constructor(
    readonly module: Module,
    private readonly doings: Doings,
    private readonly graph: Graph,
    private readonly cycles: () => Cycles,
  ) {}

  get effect(): boolean {
    const { module } = this;
    return (this.known.effect ??=
      module.summary.failure !== undefined || module.source.component?.actsAtLoad || this.doings.acts(module));
  }

  get reads(): boolean {
    return (this.known.reads ??= this.doings.live(this.module).some(({ reads }) => reads));
  }

  get touches(): readonly Node[] {
    return (this.known.touches ??= this.findTouches());
  }

  private findTouches(): readonly Node[] {
    const anything = this.cycles().get(this);
    if (!anything) return [];
    const sets = this.doings.live(this.module).map(({ touched }) => touched);
    if (sets.includes(undefined)) return anything();
    const summaries = new Set(sets.flatMap((set) => [...(set ?? [])]));
    summaries.delete(this.module.summary);
    return [...summaries].flatMap((summary) => this.graph.get(this.doings.moduleOf(summary)) ?? []);
  }
}

/** The nodes, and all that they load. */
export function below(nodes: readonly Node[]): Set<Node> {
  const reached = new Set(nodes);
  for (const { edges } of reached) for (const { to } of edges) reached.add(to);
  return reached;
}

export function cyclesIn(graph: Graph): Cycles {
  const groups = cyclesOf(graph.values(), ({ edges }) => edges.map(({ to }) => to)).filter(({ length }) => length > 1);
  return new Map(
    groups.flatMap((group) => {
      // A function can be called before its module has loaded its imports, so what lies below the cycle counts too.
      const anything = lazy(() => [...below(group)].filter((node) => node instanceof ModuleNode));
      return group.map((node) => [node, anything] as const);
    }),
  );
}

/** The nodes from which loading comes to an import that goes. */
export function aboveDropped(graph: Graph): Set<Node> {
  const importers = new Map<Node, Node[]>();
  for (const node of graph.values()) for (const { to } of node.edges) append(importers, to, node);
  const above = new Set([...graph.values()].filter(({ edges }) => edges.some(({ stays }) => !stays)));
  for (const node of above) for (const importer of importers.get(node) ?? []) above.add(importer);
  return above;
}
