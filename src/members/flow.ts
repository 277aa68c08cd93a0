// Where a value of a type can flow. The code is read on demand, and only as far as the answer needs.
import type { ts } from '../compiler.cjs';
import { statementOf } from '../syntax/nodes.js';
import { lazy, memo } from '../base/memo.js';
import { type LiveCode, perPass } from './code.js';
import { type Cause, createLedger, passesBack, type Scope, type Way } from './escapes.js';
import { plainEscapesOf } from './plain-escapes.js';
import { createReadings } from './reading.js';
import { regionsOf } from './region.js';
import { createScanner } from './scan.js';
import { createShapes, type Shape, type Shapes, TooManyTypes } from './shapes.js';
import { ownTypesOf } from './types.js';

export interface Escape {
  readonly escape: Cause;
  /** The top-level statements where the values were looked for. */
  readonly region: ReadonlySet<ts.Node>;
}

interface InSight {
  readonly escape?: undefined;
  /** The shape, those that inherit from it, and all that their values are seen as. */
  readonly views: ReadonlySet<Shape>;
  /** The shapes whose values are seen as it or as one of its heirs. */
  readonly sources: ReadonlySet<Shape>;
  /** The top-level statements where its values can be. */
  readonly region: ReadonlySet<ts.Node>;
  /** Why unseen code may have made one of them. */
  filled(): Cause | undefined;
}

type Trace = Escape | InSight;

export interface Flow {
  readonly checker: ts.TypeChecker;
  readonly shapes: Shapes;
  /** Follows the values of a shape until one escapes in one of the `ways`. `home` is for a shape that nothing declares. */
  trace(shape: Shape, ways: readonly Way[], home?: ts.Node): Trace;
}

export const flowOf: (code: LiveCode) => Flow = perPass((code) => {
  const { checker } = ownTypesOf(code);
  const shapes = createShapes(code, checker);
  const ledger = createLedger(shapes);
  const startReading = createReadings(createScanner({ code, checker, shapes, ledger }));
  const regions = regionsOf(code);

  let isSpent = false;
  /** Once the types have proved too many, the ledger may lack an escape, so every value counts as escaped. */
  function withinBudget<T>(work: () => T, shape: Shape, home?: ts.Node): T | Escape {
    try {
      if (!isSpent) return work();
    } catch (error) {
      if (!(error instanceof TooManyTypes)) throw error;
      isSpent = true;
    }
    const node = home ?? shape.declarations[0];
    if (!node) throw new Error('A shape that nothing declares needs a home.');
    const site = statementOf(node);
    return { escape: { reason: 'flows among more types than prune follows', site }, region: new Set() };
  }

  function closure(start: Iterable<Shape>, next: (shape: Shape) => Iterable<Shape>): Set<Shape> {
    const found = new Set(start);
    for (const shape of found) for (const other of next(shape)) found.add(other);
    return found;
  }

  function trace(shape: Shape, ways: readonly Way[], home?: ts.Node): Trace {
    const region = new Set<ts.Node>();
    const followed = new Set<Shape>();
    const reading = startReading();
    const family = () => closure([shape], ledger.heirsOf);
    // A type that holds one of these values mentions it, and so is declared in the region.
    const inRegion: Scope = ({ declarations }) => declarations.some((node) => region.has(statementOf(node)));

    function findEscape(scope?: Scope): Cause | undefined {
      for (const way of ways) {
        for (const member of family()) {
          const cause = ledger.escaped(member, way, scope);
          if (cause) return cause;
        }
      }
      return undefined;
    }

    function follow(next: Shape): Cause | undefined {
      followed.add(next);
      const statements = (next === shape && home ? [home] : next.declarations).flatMap((node) => [
        ...regions.around(node),
      ]);
      for (const statement of statements) region.add(statement);
      reading.add(statements);
      // Whatever hides behind a type that plainly escapes goes with it.
      return ways.includes('public')
        ? next.declarations.map((node) => plainEscapesOf(code).get(node)).find(Boolean)
        : undefined;
    }

    function unfollowed(): Shape[] {
      const seen = [...family(), ...[...followed].flatMap((inner) => [...ledger.seenAs(inner)])];
      const covers = ways.every((way) => way === 'keys') ? [] : ledger.coversOf(followed, inRegion);
      const matters = (cover: Shape) => family().has(cover) || ways.some((way) => passesBack(way, cover));
      return [...new Set([...seen, ...covers])].filter((cover) => !followed.has(cover) && matters(cover));
    }

    for (
      let fresh = [shape], words = 50;
      fresh.length > 0 || !reading.isFinished();
      fresh = unfollowed(), words *= 1.5
    ) {
      let escape: Cause | undefined;
      for (const next of fresh) escape ??= follow(next);
      if (!escape) reading.read(words, () => findEscape() !== undefined);
      escape ??= findEscape(inRegion);
      if (escape) return { escape, region };
    }
    const heirs = [...family()];
    const sources = new Set(heirs.flatMap((heir) => [...ledger.sourcesOf(heir)]));
    return {
      views: closure(heirs, ledger.seenAs),
      sources,
      region,
      filled: lazy(
        () => withinBudget(() => ({ escape: ledger.escaped(shape, 'filled', inRegion) }), shape, home).escape,
      ),
    };
  }

  // Every member of a class asks the same question.
  const traces = memo<Shape, Map<string, Trace>>(() => new Map());
  return {
    checker,
    shapes,
    trace(shape, ways, home) {
      const key = ways.join();
      const found =
        (home ? undefined : traces(shape).get(key)) ?? withinBudget(() => trace(shape, ways, home), shape, home);
      traces(shape).set(key, found);
      return found;
    },
  };
});
