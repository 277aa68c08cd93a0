// Expressions and types: where names are used, and where files may be loaded.
import { ts } from '../compiler.cjs';
import { JSX_OBJECT } from '../knowledge/jsx.js';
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
} from '../syntax/nodes.js';
import { writtenBy } from '../syntax/assignments.js';
import { WHOLE } from '../syntax/keys-read.js';
import { type Binding, bindingOf, isReference, Meaning, namesIn } from '../syntax/scopes.js';
import { isDefiner } from './bindings.js';
import { walkCommonJsExport } from './commonjs.js';
import { noteDescriptors, noteMember, noteMemberAssignment } from './implicit-calls.js';
import { mockAt } from './mocks.js';
import { each, type Visitor, type Visitors, type Walker } from './walker.js';

const K = ts.SyntaxKind;
const FILLS = new Set(['push', 'unshift', 'set', 'add']);
const { QualifiedName, TypeReference, PropertyAccessExpression, BinaryExpression } = K;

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
  if (!isReference(node)) return;
  walker.use(node.text, node, walker.inType ? meaningInType(node) : Meaning.Value);
  const store = walker.dialect.hasStores && node.text.startsWith('$') && namesIn(walker.tree).get(node.text.slice(1));
  if (store) walker.use(store.name, node, Meaning.Value, WHOLE, store);
}

/** Whether the object is still being built, so that no other code can have read it. */
function isFresh(object: ts.Expression): boolean {
  const container = ts.findAncestor(object, ts.isFunctionLike);
  if (object.kind === K.ThisKeyword) return container !== undefined && ts.isConstructorDeclaration(container);
  const declared = ts.isIdentifier(object) ? bindingOf(object)?.declarations[0] : undefined;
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
  if (name !== undefined && !isFresh(unwrap((access as ts.AccessExpression).expression))) walker.assigned.add(name);
}

function walkBinary(node: ts.BinaryExpression, walker: Walker): void {
  // Down the left side in a loop: a sum of 50,000 terms is 50,000 levels deep.
  const rights: ts.Expression[] = [];
  let left: ts.Expression = node;
  while (left.kind === BinaryExpression) {
    const binary = left as ts.BinaryExpression;
    if (isAssignmentOperator(binary.operatorToken.kind)) noteAssignment(binary.left, walker);
    if (isPlainAssignment(binary)) noteMemberAssignment(binary, walker);
    rights.push(binary.right);
    left = binary.left;
  }
  walker.visit(left);
  for (let index = rights.length - 1; index >= 0; index--) walker.visit(rights[index]);
}

function noteDefinition(call: ts.CallExpression, walker: Walker): void {
  const [target, ...rest] = call.arguments;
  if (!target || !(ts.isIdentifier(rootOf(target)) || target.kind === K.ThisKeyword) || isFresh(unwrap(target))) return;
  for (const argument of rest) {
    const names = ts.isObjectLiteralExpression(argument) ? argument.properties.map(({ name }) => name) : [argument];
    for (const name of names) walker.assigned.add(staticName(name) ?? '');
  }
}

function walkCall(node: ts.CallExpression, walker: Walker): void {
  const { expression: callee, arguments: list } = node;
  const [first] = list;
  const imported = callee.kind === K.ImportKeyword && first && ts.isStringLiteralLike(first) ? first.text : undefined;
  const specifier = imported ?? requiredSpecifier(node);
  if (specifier !== undefined) {
    walker.request(specifier, node, true);
    walker.visit(callee);
    walker.visit(list[1]);
    return;
  }
  const mock = mockAt(node);
  if (mock?.replaces && ts.isStringLiteralLike(mock.specifier)) {
    walker.mocked.push(mock.specifier.text);
    if (mock.loader) walker.request(mock.specifier.text, mock.loader, true);
  }
  if (ts.isIdentifier(callee) && callee.text === 'eval') walker.file.evaluates = true;
  if (isDefiner(callee)) noteDefinition(node, walker);
  noteDescriptors(node, walker);
  walkSite(node, walker);
}

const walkSite: Visitor = (node, walker) => {
  if (!walker.inType) walker.sites.push([node, walker.part]);
  walker.children(node);
};

/** The binding of a name that the statement's own block declares. */
function declaredBeside({ parent }: ts.Node, name: ts.Node | undefined): Binding | undefined {
  const block = ts.isCaseOrDefaultClause(parent) ? parent.parent : parent;
  return name && ts.isIdentifier(name) ? namesIn(block).get(name.text) : undefined;
}

/** `list.push(…)` or `table.set(…)`, on a collection that the same block makes. */
function fillsCollection(expression: ts.Expression): boolean {
  const callee = ts.isCallExpression(expression) ? expression.expression : undefined;
  if (!callee || !ts.isPropertyAccessExpression(callee) || !FILLS.has(callee.name.text)) return false;
  const declared = declaredBeside(expression.parent, callee.expression)?.declarations[0];
  const value = declared && ts.isVariableDeclaration(declared) && declared.initializer && unwrap(declared.initializer);
  if (!value) return false;
  return (
    ts.isArrayLiteralExpression(value) ||
    (ts.isNewExpression(value) && /^(Map|Set)$/.test(dottedName(value.expression) ?? ''))
  );
}

/** The object that a statement such as `X.y = …` or `Object.freeze(X)` is there to set up. */
function extendedBy(expression: ts.Expression): ts.Expression | undefined {
  if (fillsCollection(expression)) return rootOf((expression as ts.CallExpression).expression);
  if (isPlainAssignment(expression)) return isAccess(unwrap(expression.left)) ? rootOf(expression.left) : undefined;
  if (!ts.isCallExpression(expression) || !isDefiner(expression.expression)) return undefined;
  return expression.arguments[0] && rootOf(expression.arguments[0]);
}

function walkStatement(node: ts.ExpressionStatement, walker: Walker): void {
  const { expression } = node;
  const walk = (): void => walker.visit(expression);
  if (!inStatementList(node)) return walk();
  if (walkCommonJsExport(node, walker)) return;
  const written = writtenBy(expression);
  const binding = written ? bindingOf(written) : declaredBeside(node, extendedBy(expression));
  if (binding && !walker.isListed(binding)) return walk();
  if (written) return walker.inPart('writes', node, undefined, walk);
  const declared = binding && walker.declarationOf(binding);
  const setsUp =
    declared && !declared.facts.binding && !declared.facts.fixed && declared.parts[0]?.parent === walker.part.at;
  return setsUp ? walker.inPart('extends', node, declared, walk) : walk();
}

const walkJsx: Visitor = (node, walker) => {
  for (const factory of walker.dialect.jsxFactories) {
    const [name = '', ...path] = factory.split('.');
    walker.use(name, node, Meaning.Any, name === JSX_OBJECT.name ? [[]] : [path, ['JSX']]);
  }
  walker.children(node);
};

const walkType: Visitor = (node, walker) =>
  walker.inType ? walker.children(node) : walker.asType(() => walker.children(node));

const typeKinds = Array.from({ length: K.LastTypeNode - K.FirstTypeNode + 1 }, (_, index) => K.FirstTypeNode + index);

export const USES: Visitors = {
  ...each(typeKinds, walkType),
  ...each([K.StringLiteral, K.NoSubstitutionTemplateLiteral, K.TemplateExpression, K.NewExpression], walkSite),
  ...each([K.JsxOpeningElement, K.JsxSelfClosingElement, K.JsxOpeningFragment], walkJsx),
  [K.Identifier]: walkIdentifier,
  [K.BinaryExpression]: walkBinary,
  [K.ObjectLiteralExpression]: (node: ts.ObjectLiteralExpression, walker) => {
    for (const member of node.properties) noteMember(member, walker);
    walker.children(node);
  },
  [K.CallExpression]: walkCall,
  [K.ExpressionStatement]: walkStatement,
  [K.JsxClosingElement]: () => {},
  [K.HeritageClause]: (node: ts.HeritageClause, walker) =>
    isBaseClass(node) ? walker.children(node) : walkType(node, walker),
  [K.ThisKeyword]: (_node: ts.Node, walker) => {
    if (!walker.inClass) walker.file.looseThis = true;
  },
  [K.WithStatement]: (node: ts.Node, walker) => {
    walker.file.evaluates = true;
    walker.children(node);
  },
};
