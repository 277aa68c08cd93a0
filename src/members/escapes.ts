// What is known so far of where values go: the shapes that they are seen as, and how they leave prune's sight.
import type { ts } from '../compiler.cjs';
import { append } from '../base/lists.js';
import { memo } from '../base/memo.js';
import type { Parts, Shape, Shapes } from './shapes.js';

/**
 * - `data`: its own properties are read, and theirs, as by `JSON.stringify`.
 * - `public`: unseen code has it, and with it all that its members give and take.
 * - `keys`: any member of it may be picked by a computed name, a private one too. What they hold stays in sight.
 * - `filled`: a value of this type may have been made by unseen code.
 */
export type Way = 'data' | 'public' | 'keys' | 'filled';

export interface Cause {
  /** Completes "its object …". */
  readonly reason: string;
  readonly site: ts.Node;
  /** The escape is the code's purpose, so nobody would take the members for unused. */
  readonly intended?: boolean;
}

/** The shapes that are worth looking into. To look, the checker must infer the type of every member. */
export type Scope = (shape: Shape) => boolean;

export interface Ledger {
  escape(type: ts.Type, way: Way, cause: Cause): void;
  /** Values of the type `source` are also seen as `target`. */
  view(source: ts.Type, target: Shape): void;
  /** The same, for a source that has no type. */
  link(source: Shape, target: Shape): void;
  inherit(heir: Shape, base: Shape): void;
  /** With a scope, also as a member of what has escaped. */
  escaped(shape: Shape, way: Way, scope?: Scope): Cause | undefined;
  seenAs(shape: Shape): ReadonlySet<Shape>;
  sourcesOf(shape: Shape): ReadonlySet<Shape>;
  heirsOf(shape: Shape): ReadonlySet<Shape>;
  /** The shapes behind which a value of one of these may hide, at any depth. */
  coversOf(inner: ReadonlySet<Shape>, scope: Scope): Shape[];
}

const setsBy = <Item>() => memo<Shape, Set<Item>>(() => new Set());

/** A value from outside that has the type T has the type of T's arguments. One that has an interface is not a class's. */
export const passesBack = (way: Way, target: Shape): boolean =>
  way !== 'filled' || target.type?.isTypeParameter() === true;

export function createLedger(shapes: Shapes): Ledger {
  const [seenAs, sourcesOf, heirsOf] = [setsBy<Shape>(), setsBy<Shape>(), setsBy<Shape>()];
  const behind = setsBy<ts.Type>();
  /** From each part of a source to what the source is seen as. */
  const covers = new Map<Shape, Shape[]>();
  const unindexed: [ts.Type, Shape][] = [];
  const state = memo((way: Way) => ({
    depth: way === 'data' ? ('data' as const) : ('all' as const),
    marks: new Map<Shape, Cause>(),
    queued: new Set<object>(),
    waiting: [] as [Parts | ts.Type, Cause][],
    unopened: new Map<Shape, Cause>(),
  }));

  function escape(step: Parts | ts.Type, way: Way, cause: Cause): void {
    const { queued, waiting } = state(way);
    if (!queued.has(step)) waiting.push([step, cause]);
    queued.add(step);
  }

  function advance(way: Way): void {
    const { depth, marks, waiting, unopened } = state(way);
    const partsOf = (type: ts.Type) =>
      way === 'keys' ? { shapes: shapes.surface(type), inputs: [] } : shapes.parts[depth](type);
    for (const [step, cause] of waiting) {
      const parts = 'shapes' in step ? step : partsOf(step);
      // A function that unseen code made is unseen code.
      for (const input of way === 'filled' ? parts.inputs : [])
        escape(input, 'public', { ...cause, reason: `is passed to a function that ${cause.reason}` });
      for (const shape of parts.shapes) {
        if (marks.has(shape)) continue;
        marks.set(shape, cause);
        if (way !== 'keys' && shape.type) unopened.set(shape, cause);
        if (passesBack(way, shape)) for (const source of behind(shape)) escape(source, way, cause);
      }
    }
    waiting.length = 0;
  }

  function settle(way: Way, scope: Scope | undefined, goal?: Shape): void {
    const { depth, marks, unopened } = state(way);
    advance(way);
    for (const [shape, cause] of scope ? unopened : []) {
      if (goal && marks.has(goal)) return;
      if (!scope?.(shape)) continue;
      unopened.delete(shape);
      for (const parts of shapes.contents[depth](shape)) escape(parts, way, cause);
      advance(way);
    }
  }

  function escaped(shape: Shape, way: Way, scope?: Scope): Cause | undefined {
    const { marks } = state(way);
    settle(way, scope, shape);
    if (way === 'public' && !marks.has(shape)) {
      settle('filled', scope);
      settle(way, scope, shape);
    }
    return marks.get(shape);
  }

  function link(source: Shape, target: Shape): void {
    if (source === target) return;
    seenAs(source).add(target);
    sourcesOf(target).add(source);
  }

  function coversOf(inner: ReadonlySet<Shape>, scope: Scope): Shape[] {
    for (const [source, target] of unindexed.splice(0)) {
      for (const part of shapes.parts.all(source).shapes) append(covers, part, target);
    }
    const holders = new Map<Shape, Shape[]>();
    const outer = new Set([...covers.keys()].filter(scope));
    for (const shape of outer) {
      for (const held of shapes.contents.all(shape).flatMap((parts) => [...parts.shapes])) {
        append(holders, held, shape);
        if (scope(held)) outer.add(held);
      }
    }
    const holding = new Set(inner);
    for (const shape of holding) for (const holder of holders.get(shape) ?? []) holding.add(holder);
    return [...holding].flatMap((shape) => covers.get(shape) ?? []);
  }

  return {
    escape,
    link,
    view(source, target) {
      if (behind(target).has(source)) return;
      behind(target).add(source);
      unindexed.push([source, target]);
      for (const shape of shapes.surface(source)) link(shape, target);
      for (const way of ['data', 'public', 'keys', 'filled'] as const) {
        const cause = state(way).marks.get(target);
        if (cause && passesBack(way, target)) escape(source, way, cause);
      }
    },
    inherit: (heir, base) => void heirsOf(base).add(heir),
    escaped,
    seenAs,
    sourcesOf,
    heirsOf,
    coversOf,
  };
}
