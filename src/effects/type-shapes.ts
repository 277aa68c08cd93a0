// The shape that a written type stands for.
import { ts } from '../compiler.cjs';
import { COMPONENTS } from '../knowledge/calls/special-calls.js';
import { staticName } from '../syntax/nodes.js';
import type { Shape } from './shape.js';
import {
  allOf,
  AWAITED,
  collectionOf,
  holding,
  INPUT,
  ITEM,
  NOTHING,
  oneOf,
  PRIMITIVE_SHAPE,
  tupleOf,
} from './shape.js';

const K = ts.SyntaxKind;
const PRIMITIVES = new Set([
  K.StringKeyword,
  K.NumberKeyword,
  K.BooleanKeyword,
  K.BigIntKeyword,
  K.TemplateLiteralType,
]);
/** They leave the type of each property as it is. */
const SAME_PROPERTIES = new Set(['Partial', 'Required', 'Readonly', 'NonNullable', 'Pick', 'Omit']);

export interface ShapeReader {
  of(node: ts.Node | undefined): Shape | undefined;
  /** What iterating the expression gives. */
  itemOf(collection: ts.Node | undefined): Shape | undefined;
  /** The declarations of a name, by default as a type. Undefined for a global. */
  declarationsOf(name: ts.Identifier, meaning?: number): readonly ts.Node[] | undefined;
}

function namedType(name: ts.Node, args: readonly ts.TypeNode[] | undefined, shapes: ShapeReader): Shape | undefined {
  const [first, second] = args ?? [];
  const last = ts.isQualifiedName(name) ? name.right.text : staticName(name);
  const declarations = ts.isIdentifier(name) ? shapes.declarationsOf(name) : [];
  if (declarations?.length)
    return declarations.length === 1 ? shapes.of(declarations[0]) : allOf(declarations.map(shapes.of));
  if (COMPONENTS.types.includes(last ?? '')) return holding(INPUT, () => shapes.of(first), 'Function');
  if (declarations || last === undefined) return undefined;
  const type = last.replace(/^Readonly(?=.)/, '');
  if (type === 'Array' || type === 'Set') return collectionOf(type, () => shapes.of(first));
  if (type === 'Map') return collectionOf(type, () => shapes.of(second));
  if (type === 'Date' || type === 'RegExp' || type === 'Function') return { builtIn: type, get: () => undefined };
  if (type === 'Record') return { get: () => shapes.of(second) };
  if (type === 'Promise') return holding(AWAITED, () => shapes.of(first));
  return SAME_PROPERTIES.has(type) ? shapes.of(first) : undefined;
}

/** For an interface, a type literal, an object literal, or the instances of a class. */
export function withMembers(
  members: readonly ts.NamedDeclaration[],
  bases: readonly ts.Node[],
  shapes: ShapeReader,
): Shape {
  return {
    get(key) {
      const named = members.filter(({ name }) => staticName(name) === key);
      if (named.length > 0) return oneOf(named.filter((member) => !ts.isSetAccessor(member)).map(shapes.of));
      const index = members.find(ts.isIndexSignatureDeclaration);
      return index ? shapes.of(index.type) : allOf(bases.map(shapes.of)).get(key);
    },
  };
}

/** For a type, or for the declaration of one. */
export function shapeOfType(node: ts.Node, shapes: ShapeReader): Shape | undefined {
  if (PRIMITIVES.has(node.kind) || ts.isEnumDeclaration(node)) return PRIMITIVE_SHAPE;
  if (node.kind === K.UndefinedKeyword) return NOTHING;
  if (ts.isLiteralTypeNode(node)) return shapes.of(node.literal);
  if (ts.isArrayTypeNode(node)) return collectionOf('Array', () => shapes.of(node.elementType));
  if (ts.isTupleTypeNode(node)) return tupleOf(node.elements.map((item) => () => shapes.of(item)));
  if (ts.isUnionTypeNode(node)) return oneOf(node.types.map(shapes.of));
  if (ts.isIntersectionTypeNode(node)) return allOf(node.types.map(shapes.of));
  if (ts.isTypeOperatorNode(node)) return node.operator === K.ReadonlyKeyword ? shapes.of(node.type) : PRIMITIVE_SHAPE;
  if (ts.isParenthesizedTypeNode(node) || ts.isTypeAliasDeclaration(node) || ts.isNamedTupleMember(node))
    return shapes.of(node.type);
  if (ts.isTypeParameterDeclaration(node)) return shapes.of(node.constraint);
  if (ts.isTypeQueryNode(node)) return ts.isIdentifier(node.exprName) ? shapes.of(node.exprName) : undefined;
  if (ts.isTypeReferenceNode(node)) return namedType(node.typeName, node.typeArguments, shapes);
  if (ts.isExpressionWithTypeArguments(node)) return namedType(node.expression, node.typeArguments, shapes);
  if (ts.isIndexedAccessTypeNode(node)) {
    const key = ts.isLiteralTypeNode(node.indexType) ? staticName(node.indexType.literal) : ITEM;
    return shapes.of(node.objectType)?.get(key ?? ITEM);
  }
  if (ts.isTypeLiteralNode(node)) return withMembers(node.members, [], shapes);
  if (!ts.isInterfaceDeclaration(node) && !ts.isClassLike(node)) return undefined;
  const bases = node.heritageClauses?.find(({ token }) => token === K.ExtendsKeyword)?.types ?? [];
  const members: readonly ts.NamedDeclaration[] = node.members;
  const fields = members
    .filter(ts.isConstructorDeclaration)
    .flatMap(({ parameters }) => parameters.filter(({ modifiers }) => modifiers));
  return withMembers([...members, ...fields], bases, shapes);
}
