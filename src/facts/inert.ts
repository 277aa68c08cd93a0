// Declarations whose syntax alone shows that nothing runs.
import { ts } from '../compiler.cjs';
import { hasModifier, unwrap } from '../syntax/nodes.js';

const K = ts.SyntaxKind;
const INERT = new Set([
  K.FunctionDeclaration,
  K.InterfaceDeclaration,
  K.TypeAliasDeclaration,
  K.ImportEqualsDeclaration,
  K.ImportSpecifier,
  K.MethodDeclaration,
]);
const INERT_VALUES = new Set([K.ArrowFunction, K.FunctionExpression, K.StringLiteral, K.NumericLiteral]);

export function isInert(node: ts.Node): boolean {
  if (INERT.has(node.kind) || hasModifier(node, K.DeclareKeyword)) return true;
  return (
    ts.isVariableDeclaration(node) &&
    ts.isIdentifier(node.name) &&
    (!node.initializer || INERT_VALUES.has(unwrap(node.initializer).kind))
  );
}
