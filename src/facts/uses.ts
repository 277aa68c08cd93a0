// Expressions and types: where names are used, and where files may be loaded.
import { ts } from '../compiler.cjs';
import { mockAt } from './mocks.js';
import {
  accessedName,
  dottedName,
  inStatementList,
  isAccess,
  isAssignmentOperator,
  isPlainAssignment,
  requiredSpecifier,
  rootOf,
  staticName,
  unwrap,
  writtenBy,
} from '../syntax/nodes.js';
import { walkCommonJsExport } from './commonjs.js';
import { lookUp } from './scopes.js';
import { Meaning } from '../syntax/scopes.js';
import { each, type Visitor, type Visitors, type Walker } from './walker.js';

const K = ts.SyntaxKind;
const DEFINERS = /^(Object|Reflect)\.(assign|defineProperty|defineProperties|set|setPrototypeOf|freeze|seal)$/;
const FILLS = new Set(['push', 'unshift', 'set', 'add']);
const NOT_USES = new Set([
  K.LabeledStatement,
  K.BreakStatement,
  K.ContinueStatement,
  K.TypePredicate,
  K.JsxNamespacedName,
  K.JsxClosingElement,
]);
const JSX_TAGS = new Set([K.JsxOpeningElement, K.JsxSelfClosingElement]);
const { ShorthandPropertyAssignment, QualifiedName, TypeReference, PropertyAccessExpression, BinaryExpression } = K;

function meaningInType(node: ts.Identifier): number {
  let top: ts.Node = node;
  while (top.parent.kind === QualifiedName || top.parent.kind === PropertyAccessExpression) top = top.parent;
  const { parent } = top;
  const inherited =
    ts.isExpressionWithTypeArguments(parent) && ts.isHeritageClause(parent.parent) && !isBaseClass(parent.parent);
  if (parent.kind !== TypeReference && !inherited) return Meaning.Value;
  return top === node ? Meaning.Type : Meaning.Namespace;
}

function isBaseClass(clause: ts.HeritageClause): boolean {
  return clause.token === K.ExtendsKeyword && ts.isClassLike(clause.parent);
}

function walkIdentifier(node: ts.Identifier, walker: Walker): void {
  const parent = node.parent as ts.Node & Partial<Record<'name' | 'propertyName' | 'right', ts.Node>>;
  if (parent.name === node && parent.kind !== ShorthandPropertyAssignment) return;
  if (parent.propertyName === node || (parent.kind === QualifiedName && parent.right === node)) return;
  if (NOT_USES.has(parent.kind) || (JSX_TAGS.has(parent.kind) && /^[a-z]/.test(node.text))) return;
  walker.use(node.text, node, walker.inType ? meaningInType(node) : Meaning.Value);
}

/** Whether the object is still being built, so that no other code can have read it. */
function isFresh(object: ts.Expression, walker: Walker): boolean {
  const container = ts.findAncestor(object, ts.isFunctionLike);
  if (object.kind === K.ThisKeyword) return container !== undefined && ts.isConstructorDeclaration(container);
  const declared = ts.isIdentifier(object) ? lookUp(walker.scope, object.text, Meaning.Value)?.node : undefined;
  if (!container || !declared || !ts.isVariableDeclaration(declared) || !declared.initializer) return false;
  const value = unwrap(declared.initializer);
  const made = ts.isCallExpression(value)
    ? dottedName(value.expression) === 'Object.create'
    : ts.isNewExpression(value) || ts.isObjectLiteralExpression(value);
  return (
    made &&
    (declared.parent.flags & ts.NodeFlags.Const) !== 0 &&
    ts.findAncestor(declared, ts.isFunctionLike) === container
  );
}

function noteAssignment(target: ts.Expression, walker: Walker): void {
  const access = unwrap(target);
  const name = isAccess(access) ? accessedName(access) : undefined;
  if (name !== undefined && !isFresh(unwrap((access as ts.AccessExpression).expression), walker))
    walker.summary.assigned.add(name);
}

function walkBinary(node: ts.BinaryExpression, walker: Walker): void {
  // Down the left side in a loop: a sum of 50,000 terms is 50,000 levels deep.
  const rights: ts.Expression[] = [];
  let left: ts.Expression = node;
  while (left.kind === BinaryExpression) {
    const binary = left as ts.BinaryExpression;
    if (isAssignmentOperator(binary.operatorToken.kind)) noteAssignment(binary.left, walker);
    rights.push(binary.right);
    left = binary.left;
  }
  walker.visit(left);
  for (let index = rights.length - 1; index >= 0; index--) walker.visit(rights[index]);
}

function noteDefinition(call: ts.CallExpression, walker: Walker): void {
  const [target, ...rest] = call.arguments;
  if (!target || !(ts.isIdentifier(rootOf(target)) || target.kind === K.ThisKeyword) || isFresh(unwrap(target), walker))
    return;
  for (const argument of rest) {
    const names = ts.isObjectLiteralExpression(argument) ? argument.properties.map(({ name }) => name) : [argument];
    for (const name of names) walker.summary.assigned.add(staticName(name) ?? '');
  }
}

/** `Object.defineProperty(x, 'a', { get })` and `Object.defineProperties(x, { a: { get } })` make a getter too. */
function noteDescriptors(call: ts.CallExpression, walker: Walker): void {
  const note = (name: string | undefined, descriptor: ts.Expression | undefined): void => {
    if (name === undefined || !descriptor || !ts.isObjectLiteralExpression(descriptor)) return;
    const getter = descriptor.properties.find((property) => staticName(property.name) === 'get');
    if (!getter) return;
    const node = ts.isPropertyAssignment(getter)
      ? getter.initializer
      : ts.isMethodDeclaration(getter)
        ? getter
        : getter.name;
    if (node) walker.summary.implicit.push({ name, node });
  };
  const [, second, third] = call.arguments;
  if (second && ts.isStringLiteralLike(second)) note(second.text, third);
  else if (second && ts.isObjectLiteralExpression(second) && dottedName(call.expression) === 'Object.defineProperties')
    for (const { name, initializer } of second.properties.filter(ts.isPropertyAssignment))
      note(staticName(name), initializer);
}

function walkCall(node: ts.CallExpression, walker: Walker): void {
  const { expression: callee, arguments: list } = node;
  const [first] = list;
  const imported = callee.kind === K.ImportKeyword && first && ts.isStringLiteralLike(first) ? first.text : undefined;
  const specifier = imported ?? requiredSpecifier(node);
  if (specifier !== undefined) {
    walker.part.requests.push({ specifier, runtime: true, node });
    walker.visit(callee);
    walker.visit(list[1]);
    return;
  }
  const mock = mockAt(node);
  if (mock?.replaces && ts.isStringLiteralLike(mock.specifier)) {
    walker.summary.mocked.push(mock.specifier.text);
    if (mock.loader) walker.part.requests.push({ specifier: mock.specifier.text, runtime: true, node: mock.loader });
  }
  if (ts.isIdentifier(callee) && callee.text === 'eval') walker.summary.evaluates = true;
  if (isDefiner(callee)) {
    noteDefinition(node, walker);
    noteDescriptors(node, walker);
  }
  walkSite(node, walker);
}

export function isDefiner(callee: ts.Expression): boolean {
  if (!ts.isPropertyAccessExpression(callee) || !ts.isIdentifier(callee.expression)) return false;
  return DEFINERS.test(`${callee.expression.text}.${callee.name.text}`);
}

const walkSite: Visitor = (node, walker) => {
  if (!walker.inType) walker.part.sites.push(node);
  walker.children(node);
};

/** `list.push(…)` or `table.set(…)`, on a collection that the same block makes. */
function fillsCollection(expression: ts.Expression, walker: Walker): boolean {
  const callee = ts.isCallExpression(expression) ? expression.expression : undefined;
  if (
    !callee ||
    !ts.isPropertyAccessExpression(callee) ||
    !ts.isIdentifier(callee.expression) ||
    !FILLS.has(callee.name.text)
  )
    return false;
  const declared = walker.scope.names?.get(callee.expression.text)?.node;
  const value = declared && ts.isVariableDeclaration(declared) && declared.initializer && unwrap(declared.initializer);
  if (!value) return false;
  return (
    ts.isArrayLiteralExpression(value) ||
    (ts.isNewExpression(value) && /^(Map|Set)$/.test(dottedName(value.expression) ?? ''))
  );
}

/** The object that a statement such as `X.y = …` or `Object.freeze(X)` is there to set up. */
function extendedBy(expression: ts.Expression, walker: Walker): ts.Expression | undefined {
  if (fillsCollection(expression, walker)) return rootOf((expression as ts.CallExpression).expression);
  if (isPlainAssignment(expression)) return isAccess(unwrap(expression.left)) ? rootOf(expression.left) : undefined;
  if (!ts.isCallExpression(expression) || !isDefiner(expression.expression)) return undefined;
  return expression.arguments[0] && rootOf(expression.arguments[0]);
}

function walkStatement(node: ts.ExpressionStatement, walker: Walker): void {
  const { expression } = node;
  const walk = (): void => walker.visit(expression);
  if (!inStatementList(node)) return walk();
  if (walkCommonJsExport(node, walker)) return;
  if (writtenBy(expression)) {
    walker.inPart('writes', node, undefined, walk);
    return;
  }
  const root = extendedBy(expression, walker);
  const declaration = root && ts.isIdentifier(root) ? walker.scope.names?.get(root.text) : undefined;
  if (declaration && !declaration.binding && !declaration.fixed && declaration.parts[0]?.parent === walker.part) {
    walker.inPart('extends', node, declaration, walk);
  } else walk();
}

const walkJsx: Visitor = (node, walker) => {
  for (const factory of walker.dialect.jsxFactories) {
    const [name = '', ...path] = factory.split('.');
    walker.use(name, node, Meaning.Any, name === 'React' ? [[]] : [path, ['JSX']]);
  }
  walker.children(node);
};

const walkType: Visitor = (node, walker) => {
  const outer = walker.inType;
  walker.inType = true;
  walker.children(node);
  walker.inType = outer;
};

const typeKinds = Array.from({ length: K.LastTypeNode - K.FirstTypeNode + 1 }, (_, index) => K.FirstTypeNode + index);

export const USES: Visitors = {
  ...each(typeKinds, walkType),
  ...each([K.StringLiteral, K.NoSubstitutionTemplateLiteral, K.TemplateExpression, K.NewExpression], walkSite),
  ...each([K.JsxOpeningElement, K.JsxSelfClosingElement, K.JsxOpeningFragment], walkJsx),
  [K.Identifier]: walkIdentifier,
  [K.BinaryExpression]: walkBinary,
  [K.CallExpression]: walkCall,
  [K.ExpressionStatement]: walkStatement,
  [K.JsxClosingElement]: () => {},
  [K.HeritageClause]: (node: ts.HeritageClause, walker) =>
    isBaseClass(node) ? walker.children(node) : walkType(node, walker),
  [K.ThisKeyword]: (_node: ts.Node, walker) => {
    if (!walker.inClass) walker.summary.looseThis = true;
  },
  [K.WithStatement]: (node: ts.Node, walker) => {
    walker.summary.evaluates = true;
    walker.children(node);
  },
};
