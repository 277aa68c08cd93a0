// Parts nest as the code does.
import { ts } from '../compiler.cjs';
import type { Part, Summary, Use } from './summary.js';

/** A part and all the parts inside it, outer ones first. */
export function partsIn(outer: Part): Part[] {
  const parts = [outer];
  for (const part of parts) for (const inner of part.children) parts.push(inner);
  return parts;
}

/** The variable declaration that a part is, or lies in. */
export function statementPart(first: Part): Part {
  let part = first;
  while (part.parent && ts.isBindingElement(part.node)) part = part.parent;
  return part;
}

const specifiers = new WeakMap<Summary, string[]>();

/** Of every import, re-export, `require` and `import()` in the file. */
export function specifiersIn(summary: Summary): readonly string[] {
  let known = specifiers.get(summary);
  if (!known) {
    const requests = partsIn(summary.body).flatMap((part) => part.requests);
    specifiers.set(summary, (known = [...summary.imports, ...requests].map(({ specifier }) => specifier)));
  }
  return known;
}

/** Whether the use lies inside the declaration that it names, as recursion does. */
export function isSelfUse({ part, declaration }: Use): boolean {
  for (let outer: Part | undefined = part; outer && declaration; outer = outer.parent) {
    if (outer.declaration === declaration) return true;
  }
  return false;
}
