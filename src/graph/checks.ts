// Declarations that nothing uses because their job is to fail the type check.
import { ts } from '../compiler.cjs';
import type { Declaration } from './summary/summary.js';

const ASSERTS = /^(Expect|Assert|Check|Test|Verify|Ensure|StaticAssert|Must)|^(expect|assert)/;

function asserts(type: ts.TypeNode | undefined): boolean {
  if (type && ts.isTupleTypeNode(type)) return type.elements.some(asserts);
  if (!type || !ts.isTypeReferenceNode(type) || !type.typeArguments) return false;
  const name = ts.isIdentifier(type.typeName) ? type.typeName.text : type.typeName.right.text;
  return ASSERTS.test(name) || /(Expect|Assert)/.test(name);
}

export function isCompileTimeCheck(
  { name, node, uses, exported, binding, owner }: Declaration,
  inTest: boolean,
): boolean {
  if (binding || uses.length > 0) return false;
  if (ts.isTypeAliasDeclaration(node) && !node.typeParameters && asserts(node.type)) return true;
  if (exported || owner) return false;
  if (name.startsWith('_')) return true;
  if (!ts.isVariableDeclaration(node)) return inTest && ts.isTypeAliasDeclaration(node);
  const { type, initializer } = node;
  if (!initializer) return false;
  if (type?.kind === ts.SyntaxKind.NeverKeyword || asserts(type)) return true;
  if (ts.isSatisfiesExpression(initializer) && (inTest || initializer.type.kind === ts.SyntaxKind.NeverKeyword))
    return true;
  const statement = node.parent.parent;
  return inTest && (type !== undefined || /@ts-expect-error|\$ExpectType|\$ExpectError/.test(statement.getFullText()));
}
