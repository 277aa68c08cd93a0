// The decorators of a class, and what they are given.
import { ts } from '../compiler.cjs';
import { valuesOf } from './constant-values.js';
import { staticName } from './nodes.js';
import { nodesIn } from './walk.js';

/** Every call that decorates a class, its members or their parameters. A decorator that is no call is itself. */
export const decoratorsIn = (owner: ts.Node): ts.Expression[] =>
  nodesIn(owner, (node) => ts.isClassElement(node) || ts.isParameter(node))
    .filter(ts.isDecorator)
    .map(({ expression }) => expression);

export function stringOf(value: ts.Expression | undefined): string | undefined {
  const [only, other] = value ? valuesOf(value) : [];
  return only && !other && ts.isStringLiteralLike(only) ? only.text : undefined;
}

/** Undefined for a spread, a computed key, or an object that is made elsewhere. */
export function entriesOf(value: ts.Expression | undefined): Map<string, ts.Expression> | undefined {
  const entries = new Map<string, ts.Expression>();
  if (!value) return entries;
  if (!ts.isObjectLiteralExpression(value)) return undefined;
  for (const entry of value.properties) {
    const key = staticName(entry.name);
    const given = ts.isShorthandPropertyAssignment(entry) ? entry.name : (entry as ts.PropertyAssignment).initializer;
    if (key === undefined || !given) return undefined;
    entries.set(key, given);
  }
  return entries;
}
