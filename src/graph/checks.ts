// Declarations that nothing uses because their job is to fail the type check.
import { ts } from '../compiler.cjs';
import type { Declaration } from '../facts/summary.js';
import { TEST_CASE, TEST_MODIFIERS } from '../knowledge/test-code.js';
import { TYPE_TESTS } from '../knowledge/unseen-readers.js';
import { dottedName, isJavaScript, unwrap } from '../syntax/nodes.js';
import { isWrite } from './write-only.js';

function isInTestCase(node: ts.Node): boolean {
  const isCase = (call: ts.CallExpression) =>
    TEST_CASE.test(dottedName(call.expression)?.replace(TEST_MODIFIERS, '') ?? '');
  return ts.findAncestor(node, (outer) => ts.isCallExpression(outer) && isCase(outer)) !== undefined;
}

/** `it('narrows', () => { const f = (x: Shape) => … })` never calls f: that it compiles is the test. */
function testsTypes({ node, uses, summary: { tree } }: Declaration): boolean {
  if (isJavaScript(tree) || uses.some((use) => use.node.pos < node.pos || use.node.end > node.end)) return false;
  if (TYPE_TESTS.files.test(tree.fileName)) return true;
  const value = ts.isVariableDeclaration(node) && node.initializer ? unwrap(node.initializer) : node;
  const isCode = ts.isFunctionLike(value) || ts.isClassLike(value) || ts.isInterfaceDeclaration(value);
  if (isCode && (isInTestCase(node) || /\bExpect</.test(tree.text))) return true;
  return TYPE_TESTS.assertions.test(node.getFullText(tree));
}

function asserts(type: ts.TypeNode | undefined): boolean {
  if (type && ts.isTupleTypeNode(type)) return type.elements.some(asserts);
  if (!type || !ts.isTypeReferenceNode(type) || !type.typeArguments) return false;
  const name = ts.isIdentifier(type.typeName) ? type.typeName.text : type.typeName.right.text;
  return TYPE_TESTS.types.test(name);
}

export function isCompileTimeCheck(declaration: Declaration, inTest: boolean): boolean {
  const { name, uses, exported, binding, owner, written, syntax } = declaration;
  // The facts rule most declarations out, and to look at the node may be to parse its file.
  const isShared = (exported || owner) && syntax !== ts.SyntaxKind.TypeAliasDeclaration;
  if (binding || (!inTest && (isShared || (uses.length > 0 && !(written && name.startsWith('_')))))) return false;
  const { node } = declaration;
  if (inTest && !exported && testsTypes(declaration)) return true;
  // `let shape: Shape; shape = { sides: 3 };` asks whether the value fits.
  const isTyped = ts.isVariableDeclaration(node) && node.type !== undefined && !exported && !owner;
  if (isTyped && uses.length > 0 && uses.every(isWrite) && (inTest || name.startsWith('_'))) return true;
  if (uses.length > 0) return false;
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
  return inTest && (type !== undefined || TYPE_TESTS.comments.test(statement.getFullText()));
}
