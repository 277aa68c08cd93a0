// What the parts of the engine share while one file is folded.
import type { ts } from '../compiler.cjs';
import type { Evaluator } from './evaluator.js';
import type { Outcomes } from './outcomes.js';
import type { Site } from './site.js';

/** Where a statement will stand. */
export interface Slot {
  /** The block or file whose statement it will be. Undefined for the body of an `if` or a loop. */
  readonly list?: ts.Node;
  /** The statement that it will be the end of, and the next one to stay after that. */
  readonly outer: ts.Statement;
  readonly next?: ts.Statement;
}

export interface Folding {
  readonly values: Evaluator;
  readonly outcomes: Outcomes;
  /** Whether something goes by the place of a child that is never shown, or by the number of children. */
  readonly holdsPlace: (child: ts.JsxChild, isEmptied: boolean) => boolean;
  /** For code that has moved with no parentheses around it, the expression or statement whose place it has. */
  readonly placed: Map<ts.Node, ts.Node>;
  /** The names that have come into a block out of blocks inside it. */
  liftedInto(block: ts.Node): Set<string>;
  /** Edits code as a site of its own, or as part of the site that it lies in. */
  at(node: ts.Node, cause: ts.Node | undefined, edit: (site: Site) => void): void;
  /** Says that a condition is decided and stays. */
  leaves(node: ts.Node): void;
  visit(node: ts.Node): void;
  /** For a statement of which something is left. */
  visitStatement(node: ts.Statement, slot: Slot): void;
  /** For a node that stays as it is at its top. */
  visitParts(node: ts.Node): void;
}
