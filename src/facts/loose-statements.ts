// The top-level code that declares nothing and sets up no declaration.
import { ts } from '../compiler.cjs';
import { dottedName, isPlainAssignment } from '../syntax/nodes.js';
import { FILE } from './facts.js';
import type { Walker } from './walker.js';

export function looseStatements(walker: Walker): ts.Statement[] {
  const outermost = walker.parts.filter(({ parent, role }) => parent === FILE && role !== 'writes');
  const attached = new Set(outermost.map((part) => walker.nodeOf(part)));
  return walker.tree.statements.filter((statement) => {
    if (ts.isVariableStatement(statement)) return (statement.declarationList.flags & ts.NodeFlags.Using) !== 0;
    if (ts.isExpressionStatement(statement))
      return !attached.has(statement) && !ts.isStringLiteral(statement.expression);
    if (ts.isExportAssignment(statement)) return statement.isExportEquals === true;
    const declares =
      ts.isModuleDeclaration(statement) || ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement);
    return (
      !declares &&
      !attached.has(statement) &&
      !ts.isEmptyStatement(statement) &&
      !ts.isNamespaceExportDeclaration(statement)
    );
  });
}

/** The value of `export = …` or `module.exports = …`. */
export function exportedValue(statement: ts.Node): ts.Expression | undefined {
  if (ts.isExportAssignment(statement)) return statement.expression;
  if (!ts.isExpressionStatement(statement) || !isPlainAssignment(statement.expression)) return undefined;
  let value: ts.Expression = statement.expression;
  while (isPlainAssignment(value) && /^(module\.)?exports(\.|$)/.test(dottedName(value.left) ?? ''))
    value = value.right;
  return value === statement.expression ? undefined : value;
}
