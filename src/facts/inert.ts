// Declarations whose syntax alone shows that nothing runs.
import { ts } from '../compiler.cjs';
import { hasModifier, isDecorated, unwrap } from '../syntax/nodes.js';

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

const LITERALS = new Set([
  ...INERT_VALUES,
  K.NoSubstitutionTemplateLiteral,
  K.TrueKeyword,
  K.FalseKeyword,
  K.NullKeyword,
]);

const hasPlainName = ({ name }: ts.NamedDeclaration): boolean => name?.kind !== K.ComputedPropertyName;

function isLiteral(expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(isLiteral);
  if (!ts.isObjectLiteralExpression(node)) return LITERALS.has(node.kind);
  return node.properties.every(
    (each) =>
      hasPlainName(each) && (ts.isPropertyAssignment(each) ? isLiteral(each.initializer) : ts.isFunctionLike(each)),
  );
}

/** Also for literals and plain classes, whose values the effects may still want to know. */
export function runsNothing(node: ts.Node): boolean {
  if (isInert(node)) return true;
  if (ts.isVariableDeclaration(node))
    return ts.isIdentifier(node.name) && !!node.initializer && isLiteral(node.initializer);
  if (ts.isExportAssignment(node)) return isLiteral(node.expression);
  if (ts.isEnumDeclaration(node))
    return node.members.every(({ initializer }) => !initializer || isLiteral(initializer));
  if (!ts.isClassDeclaration(node) || isDecorated(node)) return false;
  const waits = (member: ts.ClassElement): boolean =>
    ts.isFunctionLike(member) || !(ts.isClassStaticBlockDeclaration(member) || hasModifier(member, K.StaticKeyword));
  return (
    !node.heritageClauses?.some(({ token }) => token === K.ExtendsKeyword) &&
    node.members.every((member) => hasPlainName(member) && !isDecorated(member) && waits(member))
  );
}
