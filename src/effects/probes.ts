// try { const storage = window.localStorage; } catch { … }
//
// Code that reads a value only to see whether that throws, or to subscribe to it.
import { ts } from '../compiler.cjs';
import { valueNamed } from '../facts/scopes.js';
import type { Summary } from '../facts/summary.js';
import { WATCHERS } from '../knowledge/calls/special-calls.js';
import { calleeName } from '../syntax/constant-text.js';

/** A longer `try` block that awaits is there for what it awaits, as the body of a request handler is. */
const mayProbe = (block: ts.Block): boolean => block.statements.length <= 3 || !/\bawait\b/.test(block.getText());

/** Whether a mere read may be the point of the code. */
export function isProbe(node: ts.Node): boolean {
  for (let inner = node; inner.parent; inner = inner.parent) {
    const { parent } = inner;
    if (ts.isTryStatement(parent) && parent.tryBlock === inner && mayProbe(parent.tryBlock)) return true;
    if (inner !== node && ts.isFunctionLike(inner))
      return ts.isCallExpression(parent) && WATCHERS.includes(calleeName(parent));
  }
  return false;
}

/** In `try { const { data, error } = reply; … }`, either name alone throws if there is no reply. */
export function leavesProbeToOthers(element: ts.BindingElement, summary: Summary): boolean {
  const isUsed = ({ name }: ts.BindingElement): boolean =>
    !ts.isIdentifier(name) || valueNamed(summary, name.text, name)?.uses.length !== 0;
  const pattern = element.parent;
  if (!ts.isObjectBindingPattern(pattern) || element.initializer) return false;
  return !isUsed(element) && pattern.elements.some(isUsed);
}
