// The object literals of a file that may have an unread key. Most are settled by the file alone, once for each text.
import { ts } from '../../compiler.cjs';
import { weakMemo } from '../../base/memo.js';
import type { Summary } from '../../facts/summary.js';
import { PROVIDER } from '../../knowledge/view-calls.js';
import { isWritten } from '../../syntax/assignments.js';
import { keyAfter } from '../../syntax/keys-read.js';
import { staticName, wrapped } from '../../syntax/nodes.js';
import { bindingDeclaredBy } from '../../syntax/scopes.js';
import { walk } from '../../syntax/walk.js';
import { functionReturning, outcomeOf } from '../references/value-places.js';

/** The expression whose value has the literal, in it or as itself. */
function outermost(literal: ts.Node): ts.Node {
  const outer = wrapped(literal);
  const further = ts.isPropertyAssignment(outer.parent) ? outer.parent.parent : outcomeOf(outer);
  return further ? outermost(further) : outer;
}

/** The options of a call are for `params` to judge, and the items of a list are not followed. */
function isListed({ parent }: ts.Node): boolean {
  return (
    ts.isArrayLiteralExpression(parent) ||
    (ts.isCallOrNewExpression(parent) && !/^Object\.\w+$/.test(parent.expression.getText()))
  );
}

export const literalsIn = weakMemo(({ tree }: Summary): ts.ObjectLiteralExpression[] => {
  const literals: ts.ObjectLiteralExpression[] = [];
  walk(tree, (node) => {
    if (
      ts.isObjectLiteralExpression(node) &&
      node.properties.length > 0 &&
      !isListed(outermost(node)) &&
      !isWritten(node)
    )
      literals.push(node);
    return !ts.isInterfaceDeclaration(node) && !ts.isImportDeclaration(node);
  });
  return literals.sort((a, b) => a.pos - b.pos);
});

/** A type describes it, or an element is given it, or its own file reads every key. */
function isSettled(literal: ts.ObjectLiteralExpression, summary: Summary): boolean {
  const outer = outermost(literal);
  const { parent } = outer;
  if (ts.isJsxExpression(parent))
    return !ts.isJsxAttribute(parent.parent) || parent.parent.name.getText() !== PROVIDER.prop;
  if (!ts.isVariableDeclaration(parent)) return functionReturning(outer)?.type !== undefined;
  const binding = !parent.type && outer === wrapped(literal) && bindingDeclaredBy(parent);
  const read = new Set(binding ? summary.declarationOf(binding).uses.map(({ node }) => keyAfter(node)) : []);
  return (
    parent.type !== undefined ||
    (read.size > 0 && literal.properties.every(({ name }) => !name || read.has(staticName(name) ?? '')))
  );
}

export const unsettledIn = weakMemo((summary: Summary) =>
  literalsIn(summary).filter((literal) => !isSettled(literal, summary)),
);
