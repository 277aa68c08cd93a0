// Where a value of a type can flow. The code is read on demand, and only as far as the answer needs.
import type { ts } from '../compiler.cjs';
import { type LiveCode, perPass } from './code.js';
import { type Cause, createLedger, passesBack, type Way } from './ledger.js';
import { regionsOf } from './region.js';
import { createScanner } from './scan.js';
import { createShapes, type Shape, type Shapes } from './shapes.js';
import { ownTypesOf } from './types.js';

export type Trace =
  | { readonly escape: Cause }
  | {
      readonly escape?: undefined;
      /** The shape, those that inherit from it, and all that their values are seen as. */
      readonly views: ReadonlySet<Shape>;
      /** The shapes whose values are seen as it or as one of its heirs. */
      readonly sources: ReadonlySet<Shape>;
      /** The top-level statements where its values can be. */
      readonly region: ReadonlySet<ts.Node>;
    };

export interface Flow {
  readonly checker: ts.TypeChecker;
  readonly shapes: Shapes;
  /** Follows the values of a shape until one escapes in one of the `ways`. `home` is for a shape that nothing declares. */
  trace(shape: Shape, ways: readonly Way[], home?: ts.Node): Trace;
  /** What the traces so far have shown. */
  escaped(shape: Shape, way: Way): Cause | undefined;
}

export const flowOf: (code: LiveCode) => Flow = perPass((code) => {
  const { checker } = ownTypesOf(code);
  const shapes = createShapes(code, checker);
  const ledger = createLedger(shapes);
  const scan = createScanner({ code, checker, shapes, ledger });
  const regions = regionsOf(code);
  const scanned = new Set<ts.Node>();

  function closure(start: Iterable<Shape>, next: (shape: Shape) => Iterable<Shape>): Set<Shape> {
    const found = new Set(start);
    for (const shape of found) for (const other of next(shape)) found.add(other);
    return found;
  }

  function trace(shape: Shape, ways: readonly Way[], home?: ts.Node): Trace {
    const family = () => closure([shape], ledger.heirsOf);
    const findEscape = () => {
      for (const member of family())
        for (const way of ways) if (ledger.escaped(member, way)) return ledger.escaped(member, way);
      return undefined;
    };
    const region = new Set<ts.Node>();
    const followed = new Set<Shape>();
    const covers = (inner: Shape) =>
      [...ledger.coversOf(inner)].filter((cover) => ways.some((way) => passesBack(way, cover)));

    for (
      let fresh = [shape];
      fresh.length > 0;
      fresh = [...closure(family(), covers)].filter((other) => !followed.has(other))
    ) {
      for (const next of fresh) {
        followed.add(next);
        for (const declaration of next === shape && home ? [home] : next.declarations) {
          for (const statement of regions.around(declaration)) {
            region.add(statement);
            if (scanned.has(statement)) continue;
            const escape = findEscape();
            if (escape) return { escape };
            scanned.add(statement);
            scan(statement);
          }
        }
      }
      const escape = findEscape();
      if (escape) return { escape };
    }
    const heirs = [...family()];
    const sources = new Set(heirs.flatMap((heir) => [...ledger.sourcesOf(heir)]));
    return { views: closure(heirs, ledger.seenAs), sources, region };
  }

  return { checker, shapes, trace, escaped: ledger.escaped };
});
