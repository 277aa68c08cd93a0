// Small questions about single nodes.
import { ts } from '../compiler.cjs';

const K = ts.SyntaxKind;
const WRAPPERS = new Set([
  K.ParenthesizedExpression,
  K.AsExpression,
  K.SatisfiesExpression,
  K.NonNullExpression,
  K.TypeAssertionExpression,
  K.ExpressionWithTypeArguments,
]);

/** Parentheses and type syntax, which leave the value inside as it is. */
export function isWrapper(node: ts.Node): node is ts.ParenthesizedExpression {
  return WRAPPERS.has(node.kind);
}

export function unwrap(expression: ts.Expression): ts.Expression {
  let inner = expression;
  while (isWrapper(inner)) inner = inner.expression;
  return inner;
}

export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return (node as ts.HasModifiers).modifiers?.some((modifier) => modifier.kind === kind) ?? false;
}

/** It describes code that is somewhere else. A `declare` field does not count: its class is here. */
export function isAmbient(node: ts.Node): boolean {
  const declares = (outer: ts.Node): boolean =>
    ts.isSourceFile(outer)
      ? outer.isDeclarationFile
      : !ts.isClassElement(outer) && hasModifier(outer, K.DeclareKeyword);
  return ts.findAncestor(node, declares) !== undefined;
}

export function isAccess(node: ts.Node): node is ts.AccessExpression {
  return node.kind === K.PropertyAccessExpression || node.kind === K.ElementAccessExpression;
}

/** `b` for `a.b` and `a['b']`. */
export function accessedName(access: ts.AccessExpression): string | undefined {
  if (ts.isPropertyAccessExpression(access)) return access.name.text;
  return ts.isStringLiteralLike(access.argumentExpression) ? access.argumentExpression.text : undefined;
}

/** `a` for `a.b[c].d`. */
export function rootOf(expression: ts.Expression): ts.Expression {
  let root = unwrap(expression);
  while (isAccess(root)) root = unwrap(root.expression);
  return root;
}

/** `a.b.c` as text, when the expression is only that. */
export function dottedName(expression: ts.Expression): string | undefined {
  const inner = unwrap(expression);
  if (ts.isIdentifier(inner)) return inner.text;
  if (!ts.isPropertyAccessExpression(inner)) return undefined;
  const owner = dottedName(inner.expression);
  return owner && `${owner}.${inner.name.text}`;
}

export function staticName(name: ts.Node | undefined): string | undefined {
  if (!name) return undefined;
  return ts.isMemberName(name) || ts.isStringLiteralLike(name) || ts.isNumericLiteral(name) ? name.text : undefined;
}

export function isAssignmentOperator(kind: ts.SyntaxKind): boolean {
  return kind >= K.FirstAssignment && kind <= K.LastAssignment;
}

export function isComparison(node: ts.Node): boolean {
  return ts.isBinaryExpression(node) && /^[=!]==?$/.test(ts.tokenToString(node.operatorToken.kind) ?? '');
}

/** `a` and `c` for `{ a, b: [c] }`. */
export function namesBoundBy(name: ts.BindingName): string[] {
  if (ts.isIdentifier(name)) return [name.text];
  return name.elements.flatMap((element) => (ts.isBindingElement(element) ? namesBoundBy(element.name) : []));
}

export function isPlainAssignment(node: ts.Node): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === K.EqualsToken;
}

/** The `x = …` whose left side this is. */
export function assignmentTo(target: ts.Node): ts.BinaryExpression | undefined {
  const { parent } = target;
  return isPlainAssignment(parent) && parent.left === target ? parent : undefined;
}

/** False for the sole body of an `if`, a loop or a label, which cannot simply be taken out. */
export function inStatementList(statement: ts.Node): boolean {
  return 'statements' in statement.parent;
}

export function isJavaScript(tree: ts.SourceFile): boolean {
  return (tree.flags & ts.NodeFlags.JavaScriptFile) !== 0;
}

/** The specifier of `require('…')`. */
export function requiredSpecifier(node: ts.Node): string | undefined {
  if (!ts.isCallExpression(node) || node.arguments.length !== 1) return undefined;
  const [argument] = node.arguments;
  const isRequire = ts.isIdentifier(node.expression) && node.expression.text === 'require';
  return isRequire && argument && ts.isStringLiteralLike(argument) ? argument.text : undefined;
}

/** `['name']` for the `typeof m` of `(typeof m)['name']`. Empty when the type is used whole. */
export function indexedBy(type: ts.Node): string[] {
  const { parent } = type;
  if (ts.isParenthesizedTypeNode(parent)) return indexedBy(parent);
  const index = ts.isIndexedAccessTypeNode(parent) && parent.objectType === type ? parent.indexType : undefined;
  return index && ts.isLiteralTypeNode(index) && ts.isStringLiteral(index.literal) ? [index.literal.text] : [];
}

/** `++` or `--`, before or after. */
export function isIncrement(node: ts.Node): node is ts.PrefixUnaryExpression | ts.PostfixUnaryExpression {
  return (
    (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) &&
    (node.operator === K.PlusPlusToken || node.operator === K.MinusMinusToken)
  );
}

/** `&&`, `||` and `??`, whose right side may not run. */
export function isShortCircuit({ operatorToken: { kind } }: ts.BinaryExpression): boolean {
  return kind === K.AmpersandAmpersandToken || kind === K.BarBarToken || kind === K.QuestionQuestionToken;
}

/** Itself or, for a method, one of its parameters. */
export function isDecorated(node: ts.Node): boolean {
  return hasModifier(node, K.Decorator) || (ts.isFunctionLike(node) && node.parameters.some(isDecorated));
}

/** The top-level statement that a node is in. */
export function statementOf(node: ts.Node): ts.Node {
  let statement = node;
  while (statement.parent && !ts.isSourceFile(statement.parent)) statement = statement.parent;
  return statement;
}

/** The expression with the parentheses and casts around it. */
export function wrapped(node: ts.Node): ts.Node {
  let outer = node;
  while (isWrapper(outer.parent) && outer.parent.expression === outer) outer = outer.parent;
  return outer;
}

export function isPrivate(member: ts.NamedDeclaration): boolean {
  return hasModifier(member, K.PrivateKeyword) || member.name?.kind === K.PrivateIdentifier;
}

export type Call = ts.CallExpression | ts.NewExpression | ts.TaggedTemplateExpression;

/** `test.each` for `test.each(rows)(…)` and for test.each`…`(…). */
export function firstCallee(call: Call): ts.Expression {
  const callee = unwrap(ts.isTaggedTemplateExpression(call) ? call.tag : call.expression);
  return ts.isCallExpression(callee) || ts.isTaggedTemplateExpression(callee) ? firstCallee(callee) : callee;
}

/** No method, accessor or constructor. */
export const isPlainFunction = (
  node: ts.Node | undefined,
): node is ts.FunctionDeclaration | ts.FunctionExpression | ts.ArrowFunction =>
  node !== undefined && (ts.isFunctionDeclaration(node) || ts.isFunctionExpression(node) || ts.isArrowFunction(node));

/** `a` in `a()` and a`…`. */
export function isCallee(node: ts.Node): boolean {
  const { parent } = node;
  return ts.isCallExpression(parent)
    ? parent.expression === node
    : ts.isTaggedTemplateExpression(parent) && parent.tag === node;
}

/** It goes by the text, so a comment or an inner function counts too. */
export const mayReadArguments = (code: ts.Node): boolean => /\barguments\b/.test(code.getText());

export const isElement = (node: ts.Node): boolean =>
  ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node);

/** The variable or the parameter whose pattern a binding element is in. Any other node is itself. */
export const wholeDeclaration = (node: ts.Node): ts.Node =>
  ts.isBindingElement(node) ? ts.walkUpBindingElementsAndPatterns(node) : node;

export const isTypeDeclaration = (node: ts.Node): node is ts.InterfaceDeclaration | ts.TypeAliasDeclaration =>
  ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);

/** On itself, or on the statement of a variable. */
export const hasExportKeyword = (node: ts.Declaration): boolean =>
  (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export) !== 0;

/** The specifier of the `import` that declares a name. */
export const importedFrom = (declaration: ts.Node | undefined): string | undefined =>
  staticName(ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier);

/** The parameters that take arguments, which `this: T` does not. */
export const parametersOf = (code: ts.SignatureDeclarationBase): ts.ParameterDeclaration[] =>
  code.parameters.filter(({ name }) => staticName(name) !== 'this');
