// In JavaScript, types live in JSDoc.
import { ts } from '../compiler.cjs';
import { clauseBindings, namesIn, walkImportType } from './imports-and-exports.js';
import { Meaning } from '../syntax/scopes.js';
import type { Walker } from './walker.js';

/** A comment with one of these declares something of its own, and outlives the code below it. */
const STANDS_ALONE = /@(typedef|callback|import)\b/;

function walkTypes(node: ts.Node, walker: Walker): void {
  if (ts.isJSDocImportTag(node)) {
    if (!ts.isStringLiteral(node.moduleSpecifier)) return;
    const paths = clauseBindings(node.importClause).map(({ name }) => (name === '*' ? [] : [name]));
    walker.part.requests.push({ specifier: node.moduleSpecifier.text, runtime: false, node, paths });
    return;
  }
  if (ts.isImportTypeNode(node)) return walkImportType(node, walker);
  if (ts.isExpressionWithTypeArguments(node)) walker.visit(node.expression);
  const name = ts.isTypeReferenceNode(node) ? node.typeName : ts.isTypeQueryNode(node) ? node.exprName : undefined;
  if (name) {
    const [first = '', ...path] = namesIn(name);
    walker.use(first, name, Meaning.Any, [path]);
  }
  ts.forEachChild(node, (child) => walkTypes(child, walker));
}

export function walkJsDoc(node: ts.Node, walker: Walker): void {
  const { part, summary } = walker;
  for (const comment of (node as { jsDoc?: ts.JSDoc[] }).jsDoc ?? []) {
    walker.part = STANDS_ALONE.test(summary.tree.text.slice(comment.pos, comment.end)) ? summary.body : part;
    walker.asType(() => walkTypes(comment, walker));
  }
  walker.part = part;
}
