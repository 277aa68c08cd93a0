// Which statements a trace reads next. Most traces end in an escape, and the nearest short statements are the cheapest
// place to find one.
import type { ts } from '../compiler.cjs';
import { outlineOf } from './outline.js';

export interface Reading {
  add(nearestFirst: readonly ts.Node[]): void;
  /** Reads about this many words, or until `isDone`. */
  read(words: number, isDone: () => boolean): void;
  isFinished(): boolean;
}

/** In words. */
const sizeOf = (statement: ts.Node) => outlineOf(statement.getSourceFile()).sizes.get(statement) ?? 0;

/** Gives a new reading on each call. Between them all, `scan` sees a statement once. */
export function createReadings(scan: (statement: ts.Node) => void): () => Reading {
  const scanned = new Set<ts.Node>();
  return () => {
    const stacks: ts.Node[][] = [];
    return {
      add(nearestFirst) {
        const costed = nearestFirst
          .filter((statement) => !scanned.has(statement))
          .map((statement, distance) => ({ statement, cost: distance + 2 * sizeOf(statement) }));
        stacks.push(costed.sort((a, b) => b.cost - a.cost).map(({ statement }) => statement));
      },
      read(words, isDone) {
        let left = words;
        for (const stack of stacks.sort((a, b) => a.length - b.length)) {
          while (left > 0 && !isDone()) {
            const statement = stack.pop();
            if (!statement) break;
            if (scanned.has(statement)) continue;
            scanned.add(statement);
            scan(statement);
            left -= sizeOf(statement);
          }
        }
      },
      isFinished: () => stacks.every((stack) => stack.length === 0),
    };
  };
}
