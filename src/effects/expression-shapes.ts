// function find(rows: Row[], text: string) { const unused = rows.filter((row) => row.name.includes(text)); }
//
// `filter` and `includes` are the built-in ones only because of the types. On any other object they may do anything.
import { ts } from '../compiler.cjs';
import { memo } from '../base/memo.js';
import { isReassigned } from '../syntax/assignments.js';
import { calleeName } from '../syntax/constant-text.js';
import {
  accessedName,
  hasModifier,
  isAccess,
  isAssignmentOperator,
  isJavaScript,
  isShortCircuit,
  isTypeDeclaration,
  isWrapper,
  staticName,
} from '../syntax/nodes.js';
import { lookUp, Meaning } from '../syntax/scopes.js';
import { selfAt } from '../syntax/this-values.js';
import { returnedBy } from '../syntax/walk.js';
import { globalName, PRIMITIVE_GLOBALS, shapeOfCall } from './call-shapes.js';
import type { ModuleIndex } from './evaluation.js';
import { VISITS_ITEMS } from './method-calls.js';
import type { BuiltIn, Shape } from './shape.js';
import {
  asSlot,
  AWAITED,
  collectionOf,
  holding,
  INPUT,
  ITEM,
  NOTHING,
  oneOf,
  PRIMITIVE_SHAPE,
  RESULT,
  tupleOf,
} from './shape.js';
import { shapeOfType, type ShapeReader, withMembers } from './type-shapes.js';

const K = ts.SyntaxKind;
const DEEPEST = 40;
const PRIMITIVES = new Set([
  ...[K.StringLiteral, K.NoSubstitutionTemplateLiteral, K.TemplateExpression, K.NumericLiteral, K.BigIntLiteral],
  ...[K.TrueKeyword, K.FalseKeyword, K.PrefixUnaryExpression, K.PostfixUnaryExpression, K.TypeOfExpression],
]);
export class Shapes implements ShapeReader {
  private readonly known = new Map<ts.Node, Shape | undefined>();
  private depth = 0;

  constructor(
    private readonly modules: ModuleIndex,
    private readonly assigned: ReadonlySet<string>,
  ) {}

  /** For an expression, a declaration or a type. */
  readonly of = (node: ts.Node | undefined): Shape | undefined => {
    if (!node || this.known.has(node) || this.depth > DEEPEST) return node && this.known.get(node);
    this.known.set(node, undefined);
    this.depth++;
    try {
      const found = this.read(node);
      const shape = found && found !== NOTHING ? this.guarded(found) : found;
      this.known.set(node, shape);
      return shape;
    } finally {
      this.depth--;
    }
  };

  declarationsOf(name: ts.Identifier, meaning: number = Meaning.Type): readonly ts.Node[] | undefined {
    const binding = lookUp(name.text, name, meaning);
    const summary = this.modules.summaryAt(name);
    if (!binding || !summary) return binding && [];
    const origin = this.modules.origin(summary.declarationOf(binding));
    if (origin.binding) return [];
    const nodes =
      origin.summary === summary
        ? binding.declarations
        : origin.parts.filter(({ role }) => role === 'declares').map(({ node }) => node);
    const isValue = (node: ts.Node) => ts.isVariableDeclaration(node) || ts.isFunctionDeclaration(node);
    return nodes.filter((node) => (meaning === Meaning.Type ? !isValue(node) : !isTypeDeclaration(node)));
  }

  /** Undefined also when the project has its own kind of that built-in, whose methods may do more. */
  builtInOf(node: ts.Node): BuiltIn | undefined {
    const type = this.of(node)?.builtIn;
    return type && type !== 'primitive' && this.isExtended(type) ? undefined : type;
  }

  private readonly isExtended = memo((type: BuiltIn) => {
    const heritage = new RegExp(`\\bclass\\b[^{\\n]{0,200}\\b(extends|implements)\\s+(Readonly)?${type}\\b`);
    return [...this.modules.all.values()].some(({ summary }) => heritage.test(summary.code));
  });

  /** Remembers each part, so that `interface A extends A` and `const a = { b: a.b }` come to an end. */
  private guarded({ builtIn, get }: Shape): Shape {
    const parts = new Map<string, Shape | undefined>();
    return {
      builtIn,
      get(key) {
        if (!parts.has(key)) parts.set(key, undefined).set(key, get(key));
        return parts.get(key);
      },
    };
  }

  private read(node: ts.Node): Shape | undefined {
    if (PRIMITIVES.has(node.kind)) return PRIMITIVE_SHAPE;
    if (node.kind === K.NullKeyword) return NOTHING;
    if (ts.isGetAccessor(node)) return this.resultOf(node);
    if (ts.isFunctionLike(node)) return holding(RESULT, () => this.resultOf(node), 'Function');
    if (ts.hasOnlyExpressionInitializer(node) || ts.isPropertySignature(node)) return this.declared(node);
    if (ts.isShorthandPropertyAssignment(node)) return this.of(node.name);
    if (ts.isExportAssignment(node)) return this.of(node.expression);
    const isType = ts.isExpressionWithTypeArguments(node) || ts.isClassLike(node) || !ts.isExpression(node);
    return isType ? shapeOfType(node, this) : this.expression(node);
  }

  private resultOf(code: ts.SignatureDeclaration): Shape | undefined {
    if (code.type) return this.of(code.type);
    if ((code as ts.FunctionDeclaration).asteriskToken) return undefined;
    const result = asSlot(oneOf(returnedBy(code).map(this.of)));
    return hasModifier(code, K.AsyncKeyword) ? holding(AWAITED, () => result) : result;
  }

  private declared(node: ts.HasExpressionInitializer | ts.PropertySignature): Shape | undefined {
    const { type, initializer } = node as ts.VariableDeclaration;
    if (type) return this.of(type);
    const name = staticName(node.name);
    // In JavaScript, nothing holds a later value to the type of the first.
    if (isJavaScript(node.getSourceFile()) && name !== undefined) {
      const binding =
        ts.isPropertyAssignment(node) || ts.isPropertyDeclaration(node) ? undefined : lookUp(name, node.name);
      if (binding ? isReassigned(binding) : this.assigned.has(name) || ts.isPropertyDeclaration(node)) return undefined;
    }
    if (ts.isParameter(node)) return node.dotDotDotToken ? collectionOf('Array', () => undefined) : this.given(node);
    if (ts.isBindingElement(node)) {
      const whole = this.of(node.parent.parent);
      if (node.dotDotDotToken)
        return ts.isArrayBindingPattern(node.parent) ? collectionOf('Array', () => whole?.get(ITEM)) : whole;
      const key = ts.isArrayBindingPattern(node.parent)
        ? String(node.parent.elements.indexOf(node))
        : staticName(node.propertyName ?? node.name);
      return asSlot(
        oneOf([key === undefined ? undefined : whole?.get(key), initializer ? this.of(initializer) : NOTHING]),
      );
    }
    const loop = node.parent.parent;
    if (!ts.isVariableDeclaration(node) || initializer) return asSlot(this.of(initializer));
    return ts.isForOfStatement(loop)
      ? this.itemOf(loop.expression)
      : ts.isForInStatement(loop)
        ? PRIMITIVE_SHAPE
        : undefined;
  }

  itemOf(collection: ts.Node | undefined): Shape | undefined {
    const shape = this.of(collection);
    return shape?.builtIn === 'Map'
      ? tupleOf([() => undefined, () => shape.get(ITEM)])
      : shape?.builtIn && asSlot(shape.get(ITEM));
  }

  /** A parameter with no annotation has the type of its default, or of what the place of its function passes. */
  private given(parameter: ts.ParameterDeclaration): Shape | undefined {
    const code = parameter.parent;
    if (parameter.initializer && !isJavaScript(code.getSourceFile())) return asSlot(this.of(parameter.initializer));
    const [holder, index] = [code.parent, code.parameters.indexOf(parameter)];
    if (ts.isVariableDeclaration(holder)) return index === 0 ? this.of(holder.type)?.get(INPUT) : undefined;
    if (!ts.isCallExpression(holder) || holder.arguments[0] !== code || !isAccess(holder.expression)) return undefined;
    const [name, receiver] = [calleeName(holder), holder.expression.expression];
    if (this.of(receiver)?.builtIn !== 'Array' || !(VISITS_ITEMS.has(name) || name === 'sort')) return undefined;
    const isItem = name.startsWith('reduce') ? index === 1 : index === 0 || /sort/i.test(name);
    return isItem ? this.itemOf(receiver) : undefined;
  }

  private expression(node: ts.Expression): Shape | undefined {
    if (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type)) {
      // `as any` hides what a value is, and changes nothing about it.
      return this.of(node.type.kind === K.AnyKeyword ? node.expression : node.type);
    }
    if (isWrapper(node)) return this.of(node.expression);
    if (ts.isIdentifier(node)) {
      const declarations = this.declarationsOf(node, Meaning.Value);
      if (!declarations) return node.text === 'undefined' ? NOTHING : undefined;
      return declarations.length === 0 ||
        declarations.some((each) => ts.isClassLike(each) || ts.isEnumDeclaration(each))
        ? undefined
        : oneOf(declarations.map(this.of));
    }
    if (node.kind === K.ThisKeyword) {
      const self = selfAt(node);
      return self && this.of(self.owner);
    }
    if (isAccess(node)) {
      const shape = this.of(node.expression)?.get(accessedName(node) ?? ITEM);
      return shape ?? (PRIMITIVE_GLOBALS.test(globalName(node)) ? PRIMITIVE_SHAPE : undefined);
    }
    if (ts.isConditionalExpression(node)) return oneOf([node.whenTrue, node.whenFalse].map(this.of));
    if (ts.isAwaitExpression(node)) return this.of(node.expression)?.get(AWAITED);
    if (ts.isRegularExpressionLiteral(node)) return { builtIn: 'RegExp', get: () => undefined };
    if (ts.isCallOrNewExpression(node)) return shapeOfCall(node, this);
    if (ts.isBinaryExpression(node)) {
      if (isShortCircuit(node)) return oneOf([node.left, node.right].map(this.of));
      const { kind } = node.operatorToken;
      return kind === K.CommaToken || isAssignmentOperator(kind) ? undefined : PRIMITIVE_SHAPE;
    }
    if (ts.isArrayLiteralExpression(node)) {
      const itemIn = (each: ts.Expression) => (ts.isSpreadElement(each) ? this.itemOf(each.expression) : this.of(each));
      return collectionOf('Array', () => oneOf(node.elements.map(itemIn)));
    }
    const isPlain = ts.isObjectLiteralExpression(node) && !node.properties.some(ts.isSpreadAssignment);
    return isPlain ? withMembers(node.properties, [], this) : undefined;
  }
}
