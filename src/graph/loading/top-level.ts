// What a module does as it loads.
import { ts } from '../../compiler.cjs';
import type { Effects, Verdict } from '../effects/effects.js';
import type { Module } from '../modules.js';
import type { Part, Summary } from '../summary/summary.js';
import { dottedName, isPlainAssignment } from '../syntax.js';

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

/** The script of a component runs for each instance, unless it says otherwise. It has the lines that it has in the file. */
function runsAtLoad(path: string, text: string, tree: ts.SourceFile): (node: ts.Node) => boolean {
  const shared = path.endsWith('.svelte') ? /<script[^>]*\bmodule\b/g : /<script(?![^>]*\bsetup\b)/g;
  const lineOf = (offset: number): number => text.slice(0, offset).split('\n').length - 1;
  const spans = Array.from(text.matchAll(shared), ({ index }) => [
    lineOf(index),
    lineOf(text.indexOf('</script', index)),
  ]);
  // Scripts that share a line cannot be told apart, and nor can the parts of a page.
  if (spans.length > 0 && (!/\.(svelte|vue)$/.test(path) || /<\/script>[ \t]*<script/.test(text))) return () => true;
  return (node) => {
    const { line } = tree.getLineAndCharacterOfPosition(node.getStart(tree));
    return spans.some(([first = 0, last = 0]) => first <= line && line <= last);
  };
}

/** The verdict on each piece of top-level code, with the part that decides whether it stays. */
export function topLevelVerdicts({ summary, source, text }: Module, effects: Effects): [Part, Verdict][] {
  if (summary.tree.isDeclarationFile) return [];
  const atLoad = source.component ? runsAtLoad(source.path, text, summary.tree) : () => true;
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

export function hasGlobalStyles({ source, text }: Module): boolean {
  if (!source.component) return false;
  return (
    /:global\b|is:global/.test(text) ||
    (source.path.endsWith('.vue') && /<style(?![^>]*\b(scoped|module)\b)/.test(text))
  );
}
