// Parts nest as the code does.
import { ts } from '../compiler.cjs';
import type { Part, Use } from './summary.js';

/** A part and all the parts inside it, outer ones first. */
export function partsIn(outer: Part): Part[] {
  const parts = [outer];
  for (const part of parts) for (const inner of part.children) parts.push(inner);
  return parts;
}

/** The variable declaration that a part is, or lies in. */
export function statementPart(first: Part): Part {
  let part = first;
  while (part.parent && part.syntax === ts.SyntaxKind.BindingElement) part = part.parent;
  return part;
}

/** Whether the use lies inside the declaration that it names, as recursion does. */
export function isSelfUse({ part, declaration }: Use): boolean {
  for (let outer: Part | undefined = part; outer && declaration; outer = outer.parent) {
    if (outer.declaration === declaration) return true;
  }
  return false;
}
