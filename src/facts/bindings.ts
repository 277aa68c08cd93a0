// What the facts need to know of a binding.
import { ts } from '../compiler.cjs';
import { isWritten } from '../syntax/assignments.js';
import { wholeDeclaration, wrapped } from '../syntax/nodes.js';
import type { Binding } from '../syntax/scopes.js';

const K = ts.SyntaxKind;
const DEFINERS = /^(Object|Reflect)\.(assign|defineProperty|defineProperties|set|setPrototypeOf|freeze|seal)$/;
const NEVER_REMOVED = new Set([K.Parameter, K.TypeParameter, K.FunctionExpression, K.ClassExpression]);

/** For a default import it is the name alone, since the clause holds the other imports too. */
export function firstNodeOf({ declarations: [first] }: Binding): ts.Node {
  return ts.isImportClause(first) ? (first.name ?? first) : first;
}

/** A loop needs a name for each item, and `using` disposes of its value whether or not it is read. */
export function needsItsNames({ parent, flags }: ts.VariableDeclarationList): boolean {
  return parent.kind === K.ForInStatement || parent.kind === K.ForOfStatement || (flags & ts.NodeFlags.Using) !== 0;
}

/** Whether no edit can take this declaration of a name out. */
export function isIrremovable(declaration: ts.Node): boolean {
  const node = wholeDeclaration(declaration);
  if (!ts.isVariableDeclaration(node)) return NEVER_REMOVED.has(node.kind);
  return ts.isCatchClause(node.parent) || needsItsNames(node.parent);
}

export function isDefiner(callee: ts.Expression): boolean {
  if (!ts.isPropertyAccessExpression(callee) || !ts.isIdentifier(callee.expression)) return false;
  return DEFINERS.test(`${callee.expression.text}.${callee.name.text}`);
}

/**
 * Whether a reference gives its name another value, or changes the value under keys that the code does not state.
 * A statement that `setsUp` a declaration is evaluated with it, so its keys need not be known.
 */
export function overwrites(reference: ts.Node, setsUp: boolean): boolean {
  const node = wrapped(reference);
  const { parent } = node;
  if (ts.isElementAccessExpression(parent) && parent.expression === node) return !setsUp && isWritten(parent);
  if (!ts.isCallExpression(parent)) return isWritten(node);
  if (setsUp || parent.arguments[0] !== node || !isDefiner(parent.expression)) return false;
  return parent.arguments
    .slice(1)
    .some((added) => !ts.isObjectLiteralExpression(added) && !ts.isStringLiteralLike(added));
}
