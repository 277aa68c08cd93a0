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

/** The variable that a statement writes is the first name in it. */
const isTarget = (use: Use): boolean => use.part.role === 'writes' && use.part.uses[0] === use;

/** Whether it is `x = …` for a global, or for a variable that other code uses too, and so is code like any other. */
export function writesWhatIsRead({ role, uses }: Part): boolean {
  return role === 'writes' && !uses[0]?.declaration?.uses.every(isTarget);
}
