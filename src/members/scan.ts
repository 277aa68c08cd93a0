// Reads one top-level statement for every place where a value takes another type or leaves prune's sight.
import { ts } from '../compiler.cjs';
import { isAccess, isAssignmentOperator, isComparison, isJavaScript, rootOf, unwrap } from '../syntax/nodes.js';
import { type Call, createCalls } from './calls.js';
import { createDeclarations } from './declared-flows.js';
import type { Way } from './escapes.js';
import { isAssignedTo } from './accesses.js';
import { originOf } from './origins.js';
import { walk } from '../syntax/walk.js';
import { createRelater, isUntyped, type Tools } from './relate.js';
import { constituentsOf, typeArgumentsOf } from './shapes.js';

const K = ts.SyntaxKind;
const T = ts.TypeFlags;
const MERGING = new Set([K.BarBarToken, K.QuestionQuestionToken, K.AmpersandAmpersandToken]);
const PLAIN = new Set([
  K.StringLiteral,
  K.NoSubstitutionTemplateLiteral,
  K.TemplateExpression,
  K.TrueKeyword,
  K.FalseKeyword,
  K.NullKeyword,
]);

export function createScanner(tools: Tools): (statement: ts.Node) => void {
  const { code, checker, shapes, ledger } = tools;
  const relater = createRelater(tools);
  const { relate, lose } = relater;
  const calls = createCalls(tools, relater);
  const declarations = createDeclarations(tools, relater);
  const typeOf = (node: ts.Node) => checker.getTypeAtLocation(node);
  const escape = (site: ts.Node, way: Way, reason: string) => ledger.escape(typeOf(site), way, { reason, site });
  const drop = (site: ts.Node, reason: string) => lose(typeOf(site), { reason, site });

  function put(value: ts.Expression | undefined, place: ts.Node): void {
    if (value && !PLAIN.has(value.kind)) relate(typeOf(value), typeOf(place), value);
  }

  function give(value: ts.Expression | undefined, site: ts.Node, isYield = false): void {
    const owner = ts.findAncestor(site.parent, ts.isFunctionLike);
    if (!value || !owner || PLAIN.has(value.kind) || (!isYield && isInferredFromOne(owner))) return;
    const declared = checker.getSignatureFromDeclaration(owner)?.getReturnType();
    const isGenerator = (owner as ts.FunctionDeclaration).asteriskToken !== undefined;
    const expected = declared && isGenerator ? typeArgumentsOf(checker, declared)[isYield ? 0 : 1] : declared;
    if (!expected || ts.isConstructorDeclaration(owner))
      return drop(value, 'is returned as a type that prune cannot follow');
    const isAsync = ts.getCombinedModifierFlags(owner) & ts.ModifierFlags.Async;
    const settle = (type: ts.Type) => (isAsync && checker.getAwaitedType(type)) || type;
    relate(settle(typeOf(value)), settle(expected), value);
  }

  function assign({ left, right }: ts.BinaryExpression): void {
    const target = unwrap(left);
    if (ts.isObjectLiteralExpression(target) || ts.isArrayLiteralExpression(target))
      return drop(right, 'is taken apart by an assignment');
    if (isAccess(target) && !PLAIN.has(right.kind)) {
      const root = rootOf(target);
      const isExport =
        isJavaScript(target.getSourceFile()) && ts.isIdentifier(root) && /^(?:module|exports)$/.test(root.text);
      const owners = ts.isPropertyAccessExpression(target) ? checker.getSymbolAtLocation(target)?.declarations : [];
      if (isExport || owners?.some((node) => originOf(code, node) === 'outside'))
        drop(right, 'is stored where unseen code can read it');
    }
    put(right, left);
  }

  function compareNumbers(left: ts.Expression, right: ts.Expression): void {
    if (ts.isNumericLiteral(right)) put(right, left);
    if (ts.isNumericLiteral(left)) put(left, right);
  }

  function binary(node: ts.BinaryExpression): void {
    const operator = node.operatorToken.kind;
    if (isAssignmentOperator(operator)) assign(node);
    else if (isComparison(node)) compareNumbers(node.left, node.right);
    else if (MERGING.has(operator)) {
      if (operator !== K.AmpersandAmpersandToken) put(node.left, node);
      put(node.right, node);
    } else if (operator === K.InKeyword && !ts.isStringLiteralLike(node.left) && !ts.isPrivateIdentifier(node.left)) {
      pick(node.right, node.left);
    }
  }

  /** `level++` reaches the members of an enum without naming them. */
  function count({ operator, operand }: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression): void {
    if (operator === K.PlusPlusToken || operator === K.MinusMinusToken) escape(operand, 'filled', 'is counted');
  }

  function pick(object: ts.Node, key: ts.Expression, result?: ts.Node): void {
    if (ts.isStringLiteralLike(key) || ts.isNumericLiteral(key)) return;
    if (constituentsOf(typeOf(key)).every(({ flags }) => flags & (T.NumberLike | T.ESSymbolLike))) return;
    escape(object, 'keys', 'is read by computed keys');
    if (ts.isExpression(object)) escape(unwrap(object), 'keys', 'is read by computed keys');
    if (result && isUntyped(typeOf(result))) drop(object, 'is read by computed keys');
  }

  function cast(node: ts.AssertionExpression): void {
    if (ts.isConstTypeReference(node.type)) return;
    const [source, target] = [typeOf(node.expression), typeOf(node)];
    relate(source, target, node);
    if (checker.isTypeAssignableTo(source, target)) return;
    // A cast compiles when either type fits the other.
    relate(target, source, node);
    ledger.escape(target, 'filled', { reason: 'comes from a cast', site: node });
  }

  function array(node: ts.ArrayLiteralExpression): void {
    if (isAssignedTo(node) || node.elements.every(({ kind }) => PLAIN.has(kind))) return;
    const type = typeOf(node);
    const slots = typeArgumentsOf(checker, type);
    const isFixed = checker.isTupleType(type) && !node.elements.some(ts.isSpreadElement);
    // `[new File(), new Socket()]` is a `File[]` when a Socket has all that a File has.
    for (const element of isFixed ? [] : node.elements)
      for (const slot of slots) relate(typeOf(element), slot, element);
  }

  function spread(node: ts.SpreadAssignment): void {
    if (isAssignedTo(node.parent)) return;
    escape(node.expression, 'data', 'is spread');
    // One untyped spread makes the whole literal `any`.
    if (isUntyped(typeOf(node.parent)))
      for (const part of node.parent.properties) drop(valueIn(part), 'is merged with an untyped object');
    for (const shape of shapes.surface(typeOf(node.parent))) ledger.view(typeOf(node.expression), shape);
  }

  function binding(node: ts.BindingElement): void {
    put(node.initializer, node.name);
    if (!ts.isObjectBindingPattern(node.parent)) return;
    if (node.dotDotDotToken) escape(node.parent, 'data', 'is spread');
    if (node.propertyName && ts.isComputedPropertyName(node.propertyName))
      pick(node.parent, node.propertyName.expression, node.name);
  }

  function reflect(node: ts.PropertyAccessExpression): void {
    if (node.name.text !== 'constructor' && node.name.text !== '__proto__') return;
    const readsName = ts.isPropertyAccessExpression(node.parent) && node.parent.name.text === 'name';
    if (!readsName) drop(node.expression, `is reached through \`${node.name.text}\``);
  }

  function guard(node: ts.TypePredicateNode): void {
    const owner = ts.isThisTypeNode(node.parameterName)
      ? node.parameterName
      : (node.parent as ts.SignatureDeclaration).parameters?.find(
          ({ name }) => ts.isIdentifier(name) && name.text === node.parameterName.getText(),
        );
    if (owner && node.type) relate(typeOf(owner), typeOf(node.type), node);
  }

  function visit(node: ts.Node): undefined {
    if (ts.isIdentifier(node)) {
      if (node.text !== 'arguments') return;
      const owner = ts.findAncestor(node, (above) => ts.isFunctionLike(above) && !ts.isArrowFunction(above));
      for (const parameter of (owner as ts.SignatureDeclaration | undefined)?.parameters ?? [])
        drop(parameter, 'is read through `arguments`');
    } else if (ts.isPropertyAccessExpression(node)) reflect(node);
    else if (ts.isCallOrNewExpression(node) || ts.isTaggedTemplateExpression(node)) calls.call(node as Call);
    else if (ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isPropertyDeclaration(node)) {
      if (node.type || ts.isParameter(node) || isJavaScript(node.getSourceFile())) put(node.initializer, node);
    } else if (ts.isBinaryExpression(node)) binary(node);
    else if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) count(node);
    else if (ts.isReturnStatement(node)) give(node.expression, node);
    else if (ts.isArrowFunction(node) && !ts.isBlock(node.body)) give(node.body, node.body);
    else if (ts.isYieldExpression(node) && node.expression && node.asteriskToken)
      drop(node.expression, 'is delegated to');
    else if (ts.isYieldExpression(node)) give(node.expression, node, true);
    else if (ts.isConditionalExpression(node)) for (const branch of [node.whenTrue, node.whenFalse]) put(branch, node);
    else if (ts.isElementAccessExpression(node)) pick(node.expression, node.argumentExpression, node);
    else if (ts.isAssertionExpression(node)) cast(node);
    else if (ts.isSatisfiesExpression(node)) put(node.expression, node.type);
    else if (ts.isArrayLiteralExpression(node)) array(node);
    else if (ts.isSpreadAssignment(node)) spread(node);
    else if (ts.isBindingElement(node)) binding(node);
    else if (ts.isCaseClause(node)) compareNumbers(node.parent.parent.expression, node.expression);
    else if (ts.isThrowStatement(node)) drop(node.expression, 'is thrown');
    else if (ts.isForInStatement(node)) escape(node.expression, 'data', 'is enumerated');
    else if (ts.isForOfStatement(node) && !ts.isVariableDeclarationList(node.initializer))
      drop(node.expression, 'is assigned by a loop');
    else if (ts.isJsxOpeningLikeElement(node)) calls.element(node);
    else if (ts.isJsxExpression(node) && node.expression && !ts.isJsxAttribute(node.parent))
      drop(node.expression, 'is a child of an element');
    else if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) declarations.heritage(node);
    else if (ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node) || ts.isConstructorDeclaration(node))
      declarations.overloads(node);
    else if (ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node) || ts.isImportTypeNode(node))
      declarations.typeArguments(node);
    else if (ts.isTypeOperatorNode(node) && node.operator === K.KeyOfKeyword)
      escape(node.type, 'keys', 'has its keys listed by `keyof`');
    else if (ts.isConditionalTypeNode(node)) relate(typeOf(node.checkType), typeOf(node.extendsType), node);
    else if (ts.isTypeParameterDeclaration(node) && node.default) relate(typeOf(node.default), typeOf(node), node);
    else if (ts.isTypePredicateNode(node)) guard(node);
  }

  return (statement) => {
    if (!ts.isImportDeclaration(statement) && declarations.statement(statement)) walk(statement, visit);
  };
}

function valueIn(part: ts.ObjectLiteralElementLike): ts.Node {
  return ts.isSpreadAssignment(part) ? part.expression : part;
}

const results = new WeakMap<ts.Node, boolean>();

/** With no annotation and one `return`, a function's type is that of its value, so no other type is met. */
function isInferredFromOne(owner: ts.SignatureDeclaration): boolean {
  const { type, body } = owner as ts.FunctionLikeDeclaration;
  if (
    type ||
    !body ||
    ts.isConstructorDeclaration(owner) ||
    ts.isAccessor(owner) ||
    isJavaScript(owner.getSourceFile())
  )
    return false;
  if (!results.has(owner)) {
    let returns = 0;
    walk(body, (node) => {
      if (ts.isReturnStatement(node)) returns++;
      return !ts.isExpression(node) && !ts.isFunctionLike(node);
    });
    results.set(owner, returns <= 1);
  }
  return results.get(owner) === true;
}
