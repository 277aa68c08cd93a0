import type { Place } from './plan.js';

/** By code unit, so that the order is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

export function byPlace(a: Place & { name?: string; rule?: string }, b: typeof a): number {
  return (
    compareText(a.file, b.file) ||
    a.line - b.line ||
    a.column - b.column ||
    compareText(a.rule ?? '', b.rule ?? '') ||
    compareText(a.name ?? '', b.name ?? '')
  );
}
