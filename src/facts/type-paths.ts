// The type that the code writes out for a value, as a path that can be followed without the tree.
// A path is a guess: it can show that a member is used, and never that it is not.
import { ts } from '../compiler.cjs';
import { classOfThis } from '../syntax/this-values.js';
import { isTypeDeclaration, staticName, unwrap } from '../syntax/nodes.js';
import { lookUp, Meaning } from '../syntax/scopes.js';

/**
 * Steps with spaces between them, or the empty text for a type that is not known. A function stands for its result.
 *
 *     #120       an instance of the class or object type at that position in the same file
 *     #120!      that class itself
 *     shop       a top-level name, such as an import
 *     .cart      a member, or an export of a module object
 *     :Cart      the type of that name: at the top level, or after a module object
 *     new        an instance of it
 *     []         an array, a map, a promise or another container of it
 *     *          what such a container holds
 *
 * `shop.carts[0]` is `shop .carts *`.
 */
export type TypePath = string;

/** `this` in a plain function, which is whatever object the function is put on. */
export const LOOSE_THIS: TypePath = '~';

const K = ts.SyntaxKind;
const LONGEST_PATH = 160;
/** Their result has the members of their first argument. */
const SAME_MEMBERS = /^(?:Readonly|Partial|Required|Pick|Omit|NonNullable|Awaited|Promise|ReturnType)$/;

const then = (path: TypePath, step: string | undefined): TypePath =>
  path && path !== LOOSE_THIS && step && !step.includes(' ') && path.length < LONGEST_PATH ? `${path} ${step}` : '';
const first = <Item>(items: readonly Item[] | undefined, pathOf: (item: Item) => TypePath): TypePath => {
  for (const item of items ?? []) {
    const path = pathOf(item);
    if (path) return path;
  }
  return '';
};
const isFoundByName = ({ kind }: ts.Node): boolean =>
  kind === K.ImportSpecifier ||
  kind === K.ImportClause ||
  kind === K.NamespaceImport ||
  kind === K.EnumDeclaration ||
  kind === K.ModuleDeclaration;

/** For one tree. */
export class TypePaths {
  private readonly known = new Map<ts.Node, TypePath>();

  /** Of an expression, a binding pattern, or the left side of a qualified name. */
  ofValue(node: ts.Node): TypePath {
    return this.once(node, () => this.valueAt(ts.isExpression(node) ? this.bare(node) : node));
  }

  ofType(type: ts.Node): TypePath {
    if (ts.isTypeLiteralNode(type)) return `#${type.pos}`;
    if (ts.isUnionTypeNode(type) || ts.isIntersectionTypeNode(type))
      return first(type.types, (part) => this.ofType(part));
    if (ts.isArrayTypeNode(type)) return then(this.ofType(type.elementType), '[]');
    if (ts.isTypeQueryNode(type)) return this.ofValue(type.exprName);
    if (ts.isParenthesizedTypeNode(type) || ts.isTypeOperatorNode(type) || ts.isFunctionTypeNode(type))
      return this.ofType(type.type);
    if (!ts.isTypeReferenceNode(type)) return '';
    const own = this.ofTypeName(type.typeName);
    if (own || !type.typeArguments) return own;
    const [held] = type.typeArguments;
    return held && SAME_MEMBERS.test(staticName(type.typeName) ?? '')
      ? this.ofType(held)
      : then(this.ofArguments(type), '[]');
  }

  /** Of `Cart` or `shop.Cart`, in a type or after `extends`. */
  ofTypeName(name: ts.Node): TypePath {
    if (ts.isQualifiedName(name)) return then(this.ofName(name.left, Meaning.Namespace), `:${name.right.text}`);
    if (ts.isPropertyAccessExpression(name))
      return then(this.ofName(name.expression, Meaning.Namespace), `:${name.name.text}`);
    const binding = ts.isIdentifier(name) ? lookUp(name.text, name, Meaning.Type) : undefined;
    if (binding && ts.isSourceFile(binding.scope)) return `:${binding.name}`;
    return first(binding?.declarations, (node) => (ts.isClassLike(node) ? `#${node.pos}` : this.ofDeclaration(node)));
  }

  /** Of a variable, a parameter, a member, a function, a class or a named type. */
  ofDeclaration(node: ts.Node): TypePath {
    return this.once(node, () => {
      if (ts.isClassLike(node)) return `#${node.pos}!`;
      if (ts.isInterfaceDeclaration(node)) return `#${node.pos}`;
      if (ts.isTypeParameterDeclaration(node)) return node.constraint ? this.ofType(node.constraint) : '';
      if (ts.isBindingElement(node)) return this.ofElement(node);
      if (ts.isExportAssignment(node)) return this.ofValue(node.expression);
      const { type, initializer, body } = node as { type?: ts.Node; initializer?: ts.Node; body?: ts.Node };
      if (type) return this.ofType(type);
      if (initializer) return this.ofValue(initializer);
      if (body) return this.ofResult(body);
      if (ts.isParameter(node)) return this.ofCallback(node);
      const loop = node.parent.parent as ts.Node | undefined;
      return loop && ts.isForOfStatement(loop) ? then(this.ofValue(loop.expression), '*') : '';
    });
  }

  /** `const a = b, b = a` ends in the empty path. */
  private once(node: ts.Node, compute: () => TypePath): TypePath {
    if (!this.known.has(node)) this.known.set(node, '').set(node, compute());
    return this.known.get(node) ?? '';
  }

  /** A cast to a written type stands for that type, and any other wrapper for what is inside. */
  private bare(node: ts.Expression): ts.Node {
    const inner = ts.isParenthesizedExpression(node) ? node.expression : node;
    return ts.isAssertionExpression(inner) && this.ofType(inner.type) ? inner.type : unwrap(node);
  }

  private valueAt(node: ts.Node): TypePath {
    if (ts.isIdentifier(node) || ts.isQualifiedName(node)) return this.ofName(node, Meaning.Value | Meaning.Namespace);
    if (ts.isPropertyAccessExpression(node)) return then(this.ofValue(node.expression), `.${node.name.text}`);
    if (node.kind === K.ThisKeyword) {
      const self = classOfThis(node);
      return self ? `#${self.owner.pos}${self.isStatic ? '!' : ''}` : LOOSE_THIS;
    }
    if (ts.isCallExpression(node)) return then(this.ofArguments(node), '[]') || this.ofValue(node.expression);
    if (ts.isNewExpression(node))
      return then(this.ofValue(node.expression), 'new') || then(this.ofArguments(node), '[]');
    if (ts.isAwaitExpression(node)) return this.ofValue(node.expression);
    if (ts.isElementAccessExpression(node)) return then(this.ofValue(node.expression), '*');
    if (ts.isArrayLiteralExpression(node))
      return then(
        first(node.elements.slice(0, 1), (item) => this.ofValue(item)),
        '[]',
      );
    if (ts.isSpreadElement(node)) return then(this.ofValue(node.expression), '*');
    if (ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node)) return this.ofDeclaration(node.parent);
    if (ts.isConditionalExpression(node)) return this.ofValue(node.whenTrue) || this.ofValue(node.whenFalse);
    if (ts.isBinaryExpression(node))
      return node.operatorToken.kind === K.AmpersandAmpersandToken ? '' : this.ofEither(node);
    if (ts.isFunctionLike(node) && !ts.isTypeNode(node)) return this.ofFunction(node);
    return ts.isClassExpression(node) ? `#${node.pos}!` : this.ofType(node);
  }

  private ofEither({ left, operatorToken: { kind }, right }: ts.BinaryExpression): TypePath {
    const isChoice = kind === K.BarBarToken || kind === K.QuestionQuestionToken;
    return isChoice ? (ts.isBinaryExpression(left) ? '' : this.ofValue(left)) || this.ofValue(right) : '';
  }

  private ofFunction({ type, body }: { type?: ts.Node; body?: ts.Node }): TypePath {
    return type ? this.ofType(type) : body ? this.ofResult(body) : '';
  }

  private ofName(name: ts.Node, meaning: number): TypePath {
    if (ts.isQualifiedName(name)) return then(this.ofName(name.left, meaning), `.${name.right.text}`);
    const binding = ts.isIdentifier(name) ? lookUp(name.text, name, meaning) : undefined;
    if (!binding) return '';
    if (binding.declarations.some(isFoundByName) && !binding.declarations.some(ts.isClassLike))
      return ts.isSourceFile(binding.scope) ? binding.name : '';
    const values = binding.declarations.filter((node) => !isTypeDeclaration(node));
    return first(values, (node) => this.ofDeclaration(node));
  }

  /** By the last statement, which is where most functions return. */
  private ofResult(body: ts.Node): TypePath {
    const last = ts.isBlock(body) ? body.statements.at(-1) : body;
    const value = last && ts.isReturnStatement(last) ? last.expression : last;
    return value && ts.isExpression(value) ? this.ofValue(value) : '';
  }

  /** What `Map<string, Cart>` and `make<Cart>()` are about. */
  private ofArguments({ typeArguments }: { typeArguments?: readonly ts.Node[] }): TypePath {
    return first(typeArguments?.toReversed(), (type) => this.ofType(type));
  }

  private ofElement(node: ts.BindingElement): TypePath {
    const whole = this.ofDeclaration(node.parent.parent);
    if (node.dotDotDotToken) return whole;
    return then(
      whole,
      ts.isArrayBindingPattern(node.parent) ? '*' : `.${staticName(node.propertyName ?? node.name) ?? ' '}`,
    );
  }

  /** The `cart` of `carts.map((cart) => …)`, and the `props` of `const Card: Component<Props> = (props) => …`. */
  private ofCallback({ parent: callback }: ts.ParameterDeclaration): TypePath {
    const { parent } = callback;
    if (ts.isVariableDeclaration(parent))
      return parent.type && ts.isTypeReferenceNode(parent.type) ? this.ofArguments(parent.type) : '';
    if (!ts.isCallExpression(parent)) return '';
    const { expression: callee } = parent;
    if (parent.typeArguments) return this.ofArguments(parent);
    return ts.isPropertyAccessExpression(callee) ? then(this.ofValue(callee.expression), '*') : '';
  }
}
