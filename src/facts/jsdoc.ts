// In JavaScript, types live in JSDoc.
import { ts } from '../compiler.cjs';
import { clauseBindings, namesOfEntity, walkImportType } from './imports-and-exports.js';
import { Meaning } from '../syntax/scopes.js';
import type { Walker } from './walker.js';

/** A comment with one of these declares something of its own, and outlives the code below it. */
const STANDS_ALONE = /@(typedef|callback|import)\b/;

function walkTypes(node: ts.Node, walker: Walker): void {
  if (ts.isJSDocImportTag(node)) {
    if (!ts.isStringLiteral(node.moduleSpecifier)) return;
    const paths = clauseBindings(node.importClause).map(({ name }) => (name === '*' ? [] : [name]));
    return walker.request(node.moduleSpecifier.text, node, false, paths);
  }
  if (ts.isImportTypeNode(node)) return walkImportType(node, walker);
  if (ts.isExpressionWithTypeArguments(node)) walker.visit(node.expression);
  const name = ts.isTypeReferenceNode(node) ? node.typeName : ts.isTypeQueryNode(node) ? node.exprName : undefined;
  if (name) {
    const [first = '', ...path] = namesOfEntity(name);
    walker.use(first, name, Meaning.Any, [path]);
  }
  ts.forEachChild(node, (child) => walkTypes(child, walker));
}

export function walkJsDoc(node: ts.Node, walker: Walker): void {
  const { part, tree, body } = walker;
  for (const comment of (node as { jsDoc?: ts.JSDoc[] }).jsDoc ?? []) {
    walker.part = STANDS_ALONE.test(tree.text.slice(comment.pos, comment.end)) ? body : part;
    walker.asType(() => walkTypes(comment, walker));
  }
  walker.part = part;
}
