// What a module does as it loads.
import { ts } from '../../compiler.cjs';
import { templateOf } from '../../syntax/template.js';
import type { Effects, Verdict } from '../../effects/effects.js';
import type { Module } from '../modules.js';
import type { Part, Summary } from '../../facts/summary.js';
import { dottedName, isPlainAssignment } from '../../syntax/nodes.js';

/** The top-level code that declares nothing and sets up no declaration. */
export function looseStatements({ tree, body }: Summary): ts.Statement[] {
  const attached = new Set(body.children.filter(({ role }) => role !== 'writes').map(({ node }) => node));
  return tree.statements.filter((statement) => {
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
export function exportedValue(statement: ts.Statement): ts.Expression | undefined {
  if (ts.isExportAssignment(statement)) return statement.expression;
  if (!ts.isExpressionStatement(statement) || !isPlainAssignment(statement.expression)) return undefined;
  let value: ts.Expression = statement.expression;
  while (isPlainAssignment(value) && /^(module\.)?exports(\.|$)/.test(dottedName(value.left) ?? ''))
    value = value.right;
  return value === statement.expression ? undefined : value;
}

/** The verdict on each piece of top-level code, with the part that decides whether it stays. */
export function topLevelVerdicts({ summary, source }: Module, effects: Effects): [Part, Verdict][] {
  if (summary.tree.isDeclarationFile) return [];
  const template = templateOf(source);
  const atLoad = ({ end }: ts.Node): boolean => !template || template.runsAtLoad(end - 1);
  const verdicts = looseStatements(summary)
    .filter(atLoad)
    .map((statement): [Part, Verdict] => {
      const value = exportedValue(statement);
      return [summary.body, value ? effects.ofExpression(value, summary) : effects.ofStatement(statement, summary)];
    });
  for (const part of summary.body.children.filter(({ node }) => atLoad(node))) {
    if (part.role === 'pattern') verdicts.push([part, effects.ofPart(part)]);
    else if (part.declaration?.parts[0] === part) verdicts.push([part, effects.ofDeclaration(part.declaration)]);
  }
  return verdicts;
}
