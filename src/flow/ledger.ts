// What is known so far of where values go: the shapes that they are seen as, and how they leave prune's sight.
import type { ts } from '../compiler.cjs';
import { memo } from '../project/memo.js';
import type { Shape, Shapes } from './shapes.js';

/**
 * - `data`: its own properties are read, and theirs, as by `JSON.stringify`.
 * - `public`: unseen code has it, and with it all that its members give and take.
 * - `keys`: any member of it may be picked by a computed name, a private one too. What they hold stays in sight.
 * - `filled`: a value of this type may have been made by unseen code.
 */
export type Way = 'data' | 'public' | 'keys' | 'filled';

export interface Cause {
  /** Completes "its value …". */
  readonly reason: string;
  readonly site: ts.Node;
  /** The escape is the code's purpose, so nobody would take the members for unused. */
  readonly intended?: boolean;
}

export interface Ledger {
  escape(type: ts.Type, way: Way, cause: Cause): void;
  /** Values of the type `source` are also seen as `target`. */
  view(source: ts.Type, target: Shape): void;
  /** The same, for a source that has no type. */
  link(source: Shape, target: Shape): void;
  inherit(heir: Shape, base: Shape): void;
  escaped(shape: Shape, way: Way): Cause | undefined;
  seenAs(shape: Shape): ReadonlySet<Shape>;
  sourcesOf(shape: Shape): ReadonlySet<Shape>;
  heirsOf(shape: Shape): ReadonlySet<Shape>;
  /** The shapes behind which a value of this shape may hide, at any depth. */
  coversOf(shape: Shape): ReadonlySet<Shape>;
}

const setsBy = <Item>() => memo<Shape, Set<Item>>(() => new Set());

/** A value from outside that has the type T has the type of T's arguments. One that has an interface is not a class's. */
export const passesBack = (way: Way, target: Shape): boolean =>
  way !== 'filled' || target.type?.isTypeParameter() === true;

export function createLedger(shapes: Shapes): Ledger {
  const marks = memo<Shape, Map<Way, Cause>>(() => new Map());
  const [seenAs, sourcesOf, heirsOf, coversOf] = [setsBy<Shape>(), setsBy<Shape>(), setsBy<Shape>(), setsBy<Shape>()];
  const behind = setsBy<ts.Type>();
  const unindexed: [ts.Type, Shape][] = [];

  function escape(first: ts.Type, firstWay: Way, cause: Cause): void {
    const pending: [ts.Type, Way][] = [[first, firstWay]];
    const handedOn = { ...cause, reason: `is passed to a function that ${cause.reason}` };
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [type, way] = next;
      if (!isNew(type, way)) continue;
      const depth = way === 'data' ? 'data' : 'all';
      const reached = [way === 'keys' ? { shapes: shapes.surface(type), inputs: [] } : shapes.parts[depth](type)];
      for (const parts of reached) {
        // A function that unseen code made is unseen code.
        if (way === 'filled') for (const input of parts.inputs) pending.push([input, 'public']);
        for (const shape of parts.shapes) {
          if (marks(shape).has(way)) continue;
          marks(shape).set(way, way === firstWay ? cause : handedOn);
          if (way !== 'keys') reached.push(...shapes.contents[depth](shape).filter((inner) => isNew(inner, way)));
          if (passesBack(way, shape)) for (const source of behind(shape)) pending.push([source, way]);
        }
      }
    }
  }

  const visited = memo<Way, Set<object>>(() => new Set());
  const isNew = (step: object, way: Way) => !visited(way).has(step) && visited(way).add(step);

  function link(source: Shape, target: Shape): void {
    if (source === target) return;
    seenAs(source).add(target);
    sourcesOf(target).add(source);
    coversOf(source).add(target);
  }

  const reach = memo((type: ts.Type) => {
    const reached = new Set(shapes.parts.all(type).shapes);
    for (const shape of reached)
      for (const parts of shapes.contents.all(shape)) for (const inner of parts.shapes) reached.add(inner);
    return reached;
  });

  return {
    escape,
    link,
    view(source, target) {
      if (behind(target).has(source)) return;
      behind(target).add(source);
      unindexed.push([source, target]);
      for (const shape of shapes.surface(source)) link(shape, target);
      for (const [way, cause] of [...marks(target)]) if (passesBack(way, target)) escape(source, way, cause);
    },
    inherit: (heir, base) => void heirsOf(base).add(heir),
    escaped: (shape, way) => marks(shape).get(way),
    seenAs,
    sourcesOf,
    heirsOf,
    coversOf(shape) {
      for (const [source, target] of unindexed.splice(0))
        for (const inner of reach(source)) coversOf(inner).add(target);
      return coversOf(shape);
    },
  };
}
