// Reads a stretch of a top-level statement for every place where a value takes another type or leaves prune's sight.
import { ts } from '../compiler.cjs';
import { memo, weakMemo } from '../base/memo.js';
import { isWritten } from '../syntax/assignments.js';
import { libraryName } from '../syntax/library-names.js';
import {
  isIncrement,
  isShortCircuit,
  isAccess,
  isAssignmentOperator,
  isComparison,
  isJavaScript,
  rootOf,
  unwrap,
} from '../syntax/nodes.js';
import { type Call, createCalls } from './calls.js';
import { createDeclarations } from './declared-flows.js';
import { perPass } from './code.js';
import { createFlows, type Escape, type EscapeKind, type Flows } from './flows.js';
import { originOf } from './origins.js';
import { keysPicked } from '../syntax/keys-read.js';
import { takesThis } from './lent-this.js';
import { selfAt } from '../syntax/this-values.js';
import { returnedBy } from '../syntax/walk.js';
import { createRelater, type Tools } from './relate.js';
import { constituentsOf, isUntyped, shapesOf, typeArgumentsOf } from './shapes.js';
import { type Stretch, walkStretch } from './stretches.js';
import { ownTypesOf } from './types.js';

const K = ts.SyntaxKind;
const T = ts.TypeFlags;
const TEXTS = [K.StringLiteral, K.NoSubstitutionTemplateLiteral, K.TemplateExpression];
/** Values that hold no object and no member of an enum. */
const PLAIN = new Set([...TEXTS, K.TrueKeyword, K.FalseKeyword, K.NullKeyword]);
const ASKS_FOR_KEY = new Set(['hasOwnProperty', 'propertyIsEnumerable']);

export const flowsIn = perPass((code) =>
  memo((stretch: Stretch): Flows => {
    const shapes = shapesOf(code);
    const flows = createFlows(stretch.statement, shapes);
    const { checker, open } = ownTypesOf(code);
    open(stretch.statement.getSourceFile().fileName);
    scan(stretch, { code, checker, shapes, flows });
    return flows;
  }),
);

function scan(stretch: Stretch, tools: Tools): void {
  const { code, checker, shapes, flows } = tools;
  const relater = createRelater(tools);
  const { relate, lose } = relater;
  const calls = createCalls(tools, relater);
  const declarations = createDeclarations(tools, relater);
  const typeOf = (node: ts.Node) => checker.getTypeAtLocation(node);
  const escape = (site: ts.Node, kind: EscapeKind, how: Escape['how']) =>
    flows.escape(typeOf(site), kind, { how, site });
  const drop = (site: ts.Node, how: Escape['how'], name?: string) => lose(typeOf(site), { how, name, site });

  function put(value: ts.Expression | undefined, place: ts.Node): void {
    if (value && !PLAIN.has(value.kind)) relate(typeOf(value), typeOf(place), value);
  }

  function give(value: ts.Expression | undefined, site: ts.Node, isYield = false): void {
    const owner = ts.findAncestor(site.parent, ts.isFunctionLike);
    if (!value || !owner || PLAIN.has(value.kind) || (!isYield && isInferredFromOne(owner))) return;
    const declared = checker.getSignatureFromDeclaration(owner)?.getReturnType();
    const isGenerator = (owner as ts.FunctionDeclaration).asteriskToken !== undefined;
    const expected = declared && isGenerator ? typeArgumentsOf(checker, declared)[isYield ? 0 : 1] : declared;
    if (!expected || ts.isConstructorDeclaration(owner)) return drop(value, 'returned');
    const isAsync = ts.getCombinedModifierFlags(owner) & ts.ModifierFlags.Async;
    const settle = (type: ts.Type) => (isAsync && checker.getAwaitedType(type)) || type;
    relate(settle(typeOf(value)), settle(expected), value);
  }

  /** `window.app`, `module.exports`, or `root.app` where `root` is the global object under another name. */
  function isGlobal(value: ts.Expression): boolean {
    const root = rootOf(value);
    const named = libraryName(root);
    return named
      ? named.from === undefined && named.name !== 'undefined'
      : constituentsOf(typeOf(root)).some(({ symbol }) => symbol?.name === 'globalThis');
  }

  /** Any script or `onclick` attribute can reach a global, and `private` stops neither. */
  function publish(type: ts.Type, site: ts.Node): void {
    lose(type, { how: 'to-unseen-store', site });
    flows.escape(type, 'keys', { how: 'to-unseen-store', site });
  }

  /** The callee may make such a function a member of its result, of its receiver, or of another argument. */
  function lend(node: ts.CallExpression | ts.NewExpression): void {
    const given = node.arguments?.find((argument) => takesThis(argument, checker));
    if (!given) return;
    const callee = unwrap(node.expression);
    const takers = [node, isAccess(callee) ? callee.expression : callee, ...(node.arguments ?? [])];
    const objects = takers.filter((each) => each !== given && (each !== callee || callee.kind === K.SuperKeyword));
    for (const object of objects) lose(classTypeOf(object) ?? typeOf(object), { how: 'to-this', site: given });
  }

  function classTypeOf(node: ts.Node): ts.Type | undefined {
    const self = node.kind === K.ThisKeyword || node.kind === K.SuperKeyword ? selfAt(node) : undefined;
    const symbol = self && typeOf(self.owner).symbol;
    return symbol && (self.isStatic ? checker.getTypeOfSymbol(symbol) : checker.getDeclaredTypeOfSymbol(symbol));
  }

  /** The checker misses that `super` in a class with no base, and `this` in an inner class's computed name, are the object. */
  function self(node: ts.Node): void {
    const isInName = (outer: ts.Node) => ts.isComputedPropertyName(outer) && ts.isClassLike(outer.parent.parent);
    const isLost =
      node.kind === K.SuperKeyword ? isUntyped(typeOf(node)) : ts.findAncestor(node, isInName) && !keysPicked(node);
    const type = isLost ? classTypeOf(node) : undefined;
    if (!type) return;
    lose(type, { how: 'becomes', name: 'any', site: node });
    flows.escape(type, 'keys', { how: 'becomes', name: 'any', site: node });
  }

  function property(node: ts.PropertyDeclaration): void {
    if (takesThis(node.initializer, checker)) lose(typeOf(node.parent), { how: 'to-this', site: node });
  }

  function field(node: ts.PropertyAssignment | ts.ShorthandPropertyAssignment): void {
    const value = ts.isPropertyAssignment(node) ? node.initializer : node.name;
    const type = ts.isIdentifier(value) && takesThis(value, checker) && checker.getContextualType(node.parent);
    if (type) lose(type, { how: 'to-this', site: node });
  }

  function assign({ left, right }: ts.BinaryExpression): void {
    const target = unwrap(left);
    if (ts.isObjectLiteralExpression(target) || ts.isArrayLiteralExpression(target))
      return drop(right, 'read-by-assignment');
    if (isAccess(target) && !PLAIN.has(right.kind)) {
      const owners = ts.isPropertyAccessExpression(target) ? checker.getSymbolAtLocation(target)?.declarations : [];
      if (takesThis(right, checker)) drop(target.expression, 'to-this');
      if (isGlobal(target)) publish(typeOf(right), right);
      else if (owners?.some((node) => originOf(code, node) === 'outside')) drop(right, 'to-unseen-store');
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
    else if (isShortCircuit(node)) {
      if (operator !== K.AmpersandAmpersandToken) put(node.left, node);
      put(node.right, node);
    } else if (operator === K.InKeyword && !ts.isStringLiteralLike(node.left) && !ts.isPrivateIdentifier(node.left)) {
      pick(node.right, node.left);
    }
  }

  function pick(object: ts.Node, key: ts.Expression, result?: ts.Node): void {
    if (ts.isStringLiteralLike(key) || ts.isNumericLiteral(key)) return;
    if (constituentsOf(typeOf(key)).every(({ flags }) => flags & (T.NumberLike | T.ESSymbolLike))) return;
    escape(object, 'keys', 'read-by-key');
    if (ts.isExpression(object)) escape(unwrap(object), 'keys', 'read-by-key');
    if (result && isUntyped(typeOf(result))) drop(object, 'read-by-key');
  }

  function cast(node: ts.AssertionExpression): void {
    if (ts.isConstTypeReference(node.type)) return;
    const [source, target] = [typeOf(node.expression), typeOf(node)];
    // `(window as unknown as { apps: App[] }).apps.push(app)`
    if (ts.isIdentifier(unwrap(node)) && isGlobal(node)) publish(target, node);
    relate(source, target, node);
    if (checker.isTypeAssignableTo(source, target)) return;
    // A cast compiles when either type fits the other.
    relate(target, source, node);
    flows.escape(target, 'filled', { how: 'from-cast', site: node });
  }

  function array(node: ts.ArrayLiteralExpression): void {
    if (isWritten(node) || node.elements.every(({ kind }) => PLAIN.has(kind))) return;
    const type = typeOf(node);
    const slots = typeArgumentsOf(checker, type);
    const isFixed = checker.isTupleType(type) && !node.elements.some(ts.isSpreadElement);
    // `[new File(), new Socket()]` is a `File[]` when a Socket has all that a File has.
    for (const element of isFixed ? [] : node.elements)
      for (const slot of slots) relate(typeOf(element), slot, element);
  }

  function spread(node: ts.SpreadAssignment): void {
    if (isWritten(node.parent)) return;
    escape(node.expression, 'data', 'spread');
    // One untyped spread makes the whole literal `any`.
    if (isUntyped(typeOf(node.parent)))
      for (const part of node.parent.properties)
        drop(ts.isSpreadAssignment(part) ? part.expression : part, 'spread-with-untyped');
    for (const shape of shapes.surface(typeOf(node.parent))) flows.view(typeOf(node.expression), shape);
  }

  function binding(node: ts.BindingElement): void {
    put(node.initializer, node.name);
    if (!ts.isObjectBindingPattern(node.parent)) return;
    if (node.dotDotDotToken) escape(node.parent, 'data', 'spread');
    if (node.propertyName && ts.isComputedPropertyName(node.propertyName))
      pick(node.parent, node.propertyName.expression, node.name);
  }

  function reflect(node: ts.PropertyAccessExpression): void {
    const [key] = (ts.isCallExpression(node.parent) && node.parent.arguments) || [];
    if (key && ASKS_FOR_KEY.has(node.name.text)) return pick(node.expression, key);
    // Unless it is overridden, `valueOf` gives the object itself, as an `Object`.
    if (node.name.text === 'valueOf' && typeOf(node.parent).symbol?.name === 'Object')
      return drop(node.expression, 'read-by-property', node.name.text);
    if (node.name.text !== 'constructor' && node.name.text !== '__proto__') return;
    const readsName = ts.isPropertyAccessExpression(node.parent) && node.parent.name.text === 'name';
    if (!readsName) drop(node.expression, 'read-by-property', node.name.text);
  }

  function guard(node: ts.TypePredicateNode): void {
    const owner = ts.isThisTypeNode(node.parameterName)
      ? node.parameterName
      : (node.parent as ts.SignatureDeclaration).parameters?.find(
          ({ name }) => ts.isIdentifier(name) && name.text === node.parameterName.getText(),
        );
    if (!owner || !node.type) return;
    relate(typeOf(owner), typeOf(node.type), node);
    // `text is Role` makes a Role of any string, as a cast does.
    if (constituentsOf(typeOf(owner)).some(({ flags }) => flags & T.String))
      flows.escape(typeOf(node.type), 'filled', { how: 'from-cast', site: node });
  }

  function visit(node: ts.Node): undefined {
    if (ts.isIdentifier(node)) {
      if (node.text !== 'arguments') return;
      const owner = ts.findAncestor(node, (above) => ts.isFunctionLike(above) && !ts.isArrowFunction(above));
      for (const parameter of (owner as ts.SignatureDeclaration | undefined)?.parameters ?? [])
        drop(parameter, 'read-by-arguments');
    } else if (ts.isPropertyAccessExpression(node)) reflect(node);
    else if (node.kind === K.ThisKeyword || node.kind === K.SuperKeyword) self(node);
    else if (ts.isCallOrNewExpression(node) || ts.isTaggedTemplateExpression(node)) {
      calls.call(node as Call);
      if (!ts.isTaggedTemplateExpression(node)) lend(node);
    } else if (ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isPropertyDeclaration(node)) {
      if (node.type || ts.isParameter(node) || isJavaScript(node.getSourceFile())) put(node.initializer, node);
      if (ts.isPropertyDeclaration(node)) property(node);
    } else if (ts.isBinaryExpression(node)) binary(node);
    // `level++` reaches the members of an enum without naming them.
    else if (isIncrement(node)) escape(node.operand, 'filled', 'counted');
    else if (ts.isReturnStatement(node)) give(node.expression, node);
    else if (ts.isArrowFunction(node) && !ts.isBlock(node.body)) give(node.body, node.body);
    else if (ts.isYieldExpression(node) && node.expression && node.asteriskToken) drop(node.expression, 'delegated');
    else if (ts.isYieldExpression(node)) give(node.expression, node, true);
    else if (ts.isConditionalExpression(node)) for (const branch of [node.whenTrue, node.whenFalse]) put(branch, node);
    else if (ts.isElementAccessExpression(node)) pick(node.expression, node.argumentExpression, node);
    else if (ts.isAssertionExpression(node)) cast(node);
    else if (ts.isSatisfiesExpression(node)) put(node.expression, node.type);
    else if (ts.isArrayLiteralExpression(node)) array(node);
    else if (ts.isSpreadAssignment(node)) spread(node);
    else if (ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node)) field(node);
    else if (ts.isBindingElement(node)) binding(node);
    else if (ts.isCaseClause(node)) compareNumbers(node.parent.parent.expression, node.expression);
    else if (ts.isThrowStatement(node)) drop(node.expression, 'thrown');
    else if (ts.isForInStatement(node)) escape(node.expression, 'data', 'enumerated');
    else if (ts.isForOfStatement(node) && !ts.isVariableDeclarationList(node.initializer))
      drop(node.expression, 'read-by-loop');
    else if (ts.isJsxOpeningLikeElement(node)) calls.element(node);
    else if (ts.isJsxExpression(node) && node.expression && !ts.isJsxAttribute(node.parent))
      drop(node.expression, 'child');
    else if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) declarations.heritage(node);
    else if (ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node) || ts.isConstructorDeclaration(node))
      declarations.overloads(node);
    else if (ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node) || ts.isImportTypeNode(node))
      declarations.typeArguments(node);
    else if (ts.isTypeOperatorNode(node) && node.operator === K.KeyOfKeyword)
      escape(node.type, 'keys', 'read-by-keyof');
    else if (ts.isConditionalTypeNode(node)) relate(typeOf(node.checkType), typeOf(node.extendsType), node);
    else if (ts.isTypeParameterDeclaration(node) && node.default) relate(typeOf(node.default), typeOf(node), node);
    else if (ts.isTypePredicateNode(node)) guard(node);
    // `PackageProps & { inset: boolean }` is `any`, so nothing shows that `inset` is read.
    else if ((ts.isIntersectionTypeNode(node) || ts.isUnionTypeNode(node)) && isUntyped(typeOf(node)))
      for (const site of node.types) relater.release(typeOf(site), { how: 'becomes', name: 'any', site });
  }

  if (declarations.statement(stretch)) walkStretch(stretch, visit);
}

/** With no annotation and one `return`, a function's type is that of its value, so no other type is met. */
const isInferredFromOne = weakMemo((owner: ts.SignatureDeclaration): boolean => {
  const { type, body } = owner as ts.FunctionLikeDeclaration;
  const hasOwnType = type ?? (ts.isConstructorDeclaration(owner) || ts.isAccessor(owner));
  if (hasOwnType || !body || isJavaScript(owner.getSourceFile())) return false;
  return returnedBy(owner).length <= 1;
});
