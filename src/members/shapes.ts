// Types, reduced to the declarations that they are made of. There are endless types, but few declarations.
import { ts } from '../compiler.cjs';
import { hasModifier } from '../syntax/nodes.js';
import { memo } from '../base/memo.js';
import { perPass } from './code.js';
import { ownerAt } from './members.js';
import { originOf } from './origins.js';
import { ownTypesOf } from './types.js';

/** One side of a class, an interface, an object type or literal, an enum, a type parameter, or a string in a union. */
export interface Shape {
  readonly declarations: readonly ts.Node[];
  /** The attributes of a JSX element have none. */
  readonly type?: ts.Type;
}

/** `data` is what serializing a value reaches. `all` adds what its functions take and return. */
export type Depth = 'data' | 'all';

export type Shapes = ReturnType<typeof shapesOf>;

export interface Parts {
  readonly shapes: ReadonlySet<Shape>;
  /** The types that its functions take. A class's methods are left out, since their code is the project's. */
  readonly inputs: ReadonlySet<ts.Type>;
  /** There were too many to list. */
  readonly isCut?: boolean;
}

const T = ts.TypeFlags;
const S = ts.SymbolFlags;
const NAMED = S.Class | S.Interface | S.TypeParameter | S.Enum;
/** Anonymous types can unfold for ever: `type Deep<T> = { next: Deep<T[]> }`. */
const MAX_REPEATS = 3;
/** For one type. A library that computes with types unfolds millions, for minutes. */
const MAX_UNFOLDED = 2000;

export const isUntyped = (type: ts.Type): boolean => (type.flags & (T.Any | T.Unknown)) !== 0;
export const objectFlagsOf = (type: ts.Type): number =>
  type.flags & T.Object ? (type as ts.ObjectType).objectFlags : 0;
export const constituentsOf = (type: ts.Type): readonly ts.Type[] =>
  type.isUnionOrIntersection() ? type.types : [type];
export const signaturesOf = (type: ts.Type): readonly ts.Signature[] => [
  ...type.getCallSignatures(),
  ...type.getConstructSignatures(),
];
const isStaticSide = (type: ts.Type) =>
  (type.symbol.flags & S.Class) !== 0 && (objectFlagsOf(type) & ts.ObjectFlags.Anonymous) !== 0;

export function typeArgumentsOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  if (!(objectFlagsOf(type) & ts.ObjectFlags.Reference)) return [];
  const reference = type as ts.TypeReference;
  // The list may end with the type of `this`.
  return checker.getTypeArguments(reference).slice(0, reference.target.typeParameters?.length ?? 0);
}

export const shapesOf = perPass((code) => {
  const { checker } = ownTypesOf(code);
  const isOwn = memo(
    (symbol: ts.Symbol) => symbol.declarations?.some((node) => originOf(code, node) === 'project') ?? false,
  );
  const named = memo((symbol: ts.Symbol): Shape => ({
    declarations: symbol.declarations ?? [],
    type: checker.getDeclaredTypeOfSymbol(symbol),
  }));
  const statics = memo((symbol: ts.Symbol): Shape => ({
    declarations: symbol.declarations ?? [],
    type: checker.getTypeOfSymbol(symbol),
  }));
  const anonymous = memo((node: ts.Node): Shape => ({ declarations: [node] }));
  const ofString = memo((text: string): Shape => ({ declarations: [], type: checker.getStringLiteralType(text) }));

  function ownerOf(member: ts.Node): Shape | undefined {
    const owner = ts.isParameter(member) ? member.parent.parent : member.parent;
    if (!owner || originOf(code, owner) !== 'project') return undefined;
    if (ts.isTypeLiteralNode(owner) || ts.isObjectLiteralExpression(owner) || ts.isJsxAttributes(owner))
      return anonymous(owner);
    if (!ts.isClassLike(owner) && !ts.isInterfaceDeclaration(owner)) return undefined;
    const symbol: ts.Symbol | undefined = checker.getTypeAtLocation(owner).symbol;
    return symbol && (hasModifier(member, ts.SyntaxKind.StaticKeyword) ? statics(symbol) : named(symbol));
  }

  /** The shapes that a value of this type is itself. */
  const surface = memo((type: ts.Type): readonly Shape[] => {
    const symbol: ts.Symbol | undefined = type.symbol;
    if (type.flags & T.EnumLike) {
      const whole = checker.getBaseTypeOfLiteralType(type).symbol;
      const declared = whole.flags & S.EnumMember ? whole.declarations?.[0]?.parent : undefined;
      const own = declared && ts.isEnumDeclaration(declared) ? checker.getSymbolAtLocation(declared.name) : whole;
      return own && isOwn(own) ? [named(own)] : [];
    }
    if (type.isUnionOrIntersection()) return [...new Set(type.types.flatMap(surface))];
    if (type.flags & T.Instantiable) {
      const constraint = checker.getBaseConstraintOfType(type);
      const itself = symbol && symbol.flags & S.TypeParameter && isOwn(symbol) ? [named(symbol)] : [];
      return [...itself, ...(constraint && constraint !== type ? surface(constraint) : [])];
    }
    if (!(type.flags & T.Object)) return [];
    if (symbol && symbol.flags & NAMED)
      return isOwn(symbol) ? [isStaticSide(type) ? statics(symbol) : named(symbol)] : [];
    if (checker.isTupleType(type)) return [];
    // The members of `Partial<Job>`, of a spread and of a rest are still those that Job declares.
    const owners = type
      .getProperties()
      .flatMap(({ declarations = [] }) => declarations.flatMap((node) => ownerOf(node) ?? []));
    const node = symbol?.declarations?.[0];
    const isLiteral = node && (ts.isTypeLiteralNode(node) || ts.isObjectLiteralExpression(node)) && isOwn(symbol);
    const mapped = objectFlagsOf(type) & ts.ObjectFlags.Mapped ? type.aliasTypeArguments?.[0] : undefined;
    return [
      ...new Set([
        ...(isLiteral ? [anonymous(node)] : []),
        ...owners,
        ...(mapped?.isTypeParameter() ? surface(mapped) : []),
      ]),
    ];
  });

  function collector(depth: Depth) {
    const shapes = new Set<Shape>();
    const inputs = new Set<ts.Type>();
    const parts = { shapes, inputs, isCut: false };
    const seen = new Set<ts.Type>();
    const open = new Map<ts.Symbol | undefined, number>();

    function add(type: ts.Type): void {
      parts.isCut = seen.size >= MAX_UNFOLDED;
      if (parts.isCut || seen.has(type)) return;
      seen.add(type);
      if (type.isUnion()) for (const part of type.types) if (part.isStringLiteral()) shapes.add(ofString(part.value));
      if (type.isUnionOrIntersection()) return type.types.forEach(add);
      for (const shape of surface(type)) shapes.add(shape);
      if (!(type.flags & (T.Object | T.Instantiable))) return;
      const repeats = open.get(type.symbol) ?? 0;
      if (repeats >= MAX_REPEATS && !(objectFlagsOf(type) & ts.ObjectFlags.Reference)) return;
      if (repeats >= MAX_REPEATS * 3) return;
      open.set(type.symbol, repeats + 1);
      [...typeArgumentsOf(checker, type), ...(type.aliasTypeArguments ?? []), ...operandsOf(type)].forEach(add);
      if (type.flags & T.Object && !(type.symbol?.flags & NAMED) && !checker.isTupleType(type)) addMembers(type, false);
      open.set(type.symbol, repeats);
    }

    function operandsOf(type: ts.Type): ts.Type[] {
      if (!(type.flags & T.Instantiable)) return [];
      const { objectType, checkType, baseType } = type as Partial<
        ts.IndexedAccessType & ts.ConditionalType & ts.SubstitutionType
      >;
      return [objectType, checkType, baseType, checker.getBaseConstraintOfType(type)].filter(
        (operand) => operand !== undefined,
      );
    }

    function addMembers(type: ts.Type, isClass: boolean, properties: Iterable<ts.Symbol> = type.getProperties()): void {
      for (const property of properties) {
        const node = property.declarations?.[0];
        if (property.flags & S.Prototype || parts.isCut) continue;
        const isMethod = (property.flags & S.Method) !== 0;
        if (isMethod && property.name === 'toJSON') {
          for (const signature of signaturesOf(checker.getTypeOfSymbol(property))) add(signature.getReturnType());
        }
        if (isMethod && (depth === 'data' || (node && hasModifier(node, ts.SyntaxKind.PrivateKeyword)))) continue;
        const member = checker.getTypeOfSymbol(property);
        if (isMethod && isClass) addSignatures(member, true);
        else add(member);
      }
      for (const index of checker.getIndexInfosOfType(type)) add(index.type);
      if (depth === 'all') addSignatures(type, isClass);
    }

    function addSignatures(type: ts.Type, isClass: boolean): void {
      for (const signature of constituentsOf(type).flatMap(signaturesOf)) {
        add(signature.getReturnType());
        for (const parameter of signature.parameters.map((symbol) => checker.getTypeOfSymbol(symbol))) {
          add(parameter);
          if (!isClass) inputs.add(parameter);
        }
      }
    }

    return { add, addMembers, parts };
  }

  /** A type's surface, and the shapes that its type arguments and anonymous members bring. */
  function collect(depth: Depth, types: Iterable<ts.Type>): Parts {
    const found = collector(depth);
    for (const type of types) found.add(type);
    return found.parts;
  }
  const partsAt = (depth: Depth) => memo((type: ts.Type) => collect(depth, [type]));

  /** The parts of a class's or an interface's members. */
  function contentsAt(depth: Depth) {
    // Each member is read where it is declared. Reading it again for every heir would instantiate it again.
    const declaredIn = memo(({ type }: Shape): Parts => {
      const found = collector(depth);
      if (!type || !(type.flags & T.Object)) return found.parts;
      const { symbol } = type;
      const isClass = (symbol.flags & S.Class) !== 0;
      const isDeclaredHere = ({ declarations = [] }: ts.Symbol) =>
        declarations.some((node) =>
          ts.findAncestor(node, (above) => symbol.declarations?.includes(above as ts.Declaration) ?? false),
        );
      found.addMembers(type, isClass, type.getProperties().filter(isDeclaredHere));
      for (const base of basesOf(type)) typeArgumentsOf(checker, base).forEach(found.add);
      // An instance leads to its statics through `constructor`.
      if (isClass && depth === 'all') found.parts.shapes.add(statics(symbol));
      // What stands for a type parameter comes with the type arguments of each use.
      for (const shape of found.parts.shapes) if (shape.type?.isTypeParameter()) found.parts.shapes.delete(shape);
      return found.parts;
    });
    return memo((heir: Shape): Parts[] => {
      const line = new Set([heir]);
      const unnamed: Parts[] = [];
      for (const { type } of line) {
        for (const base of type ? basesOf(type).flatMap(constituentsOf) : []) {
          if (base.symbol?.flags & NAMED) for (const shape of surface(base)) line.add(shape);
          else unnamed.push(parts[depth](base));
        }
      }
      return [...[...line].map(declaredIn), ...unnamed];
    });
  }

  function basesOf(type: ts.Type): readonly ts.Type[] {
    if (type.isClassOrInterface()) return checker.getBaseTypes(type);
    const instance = type.flags & T.Object && isStaticSide(type) && checker.getDeclaredTypeOfSymbol(type.symbol);
    const classes = instance
      ? basesOf(instance)
          .flatMap(constituentsOf)
          .filter(({ symbol }) => symbol?.flags & S.Class)
      : [];
    return classes.map(({ symbol }) => checker.getTypeOfSymbol(symbol));
  }

  const parts = { data: partsAt('data'), all: partsAt('all') };
  return {
    surface,
    parts,
    inputsOf: memo(({ inputs }: Parts) => collect('all', inputs)),
    contents: { data: contentsAt('data'), all: contentsAt('all') },
    /** Of a type, an enum, or the object that has a member. */
    of(node: ts.Node): readonly Shape[] {
      if (ts.isLiteralTypeNode(node) && ts.isStringLiteral(node.literal)) return [ofString(node.literal.text)];
      if (ts.isTypeNode(node) || ts.isEnumDeclaration(node)) return surface(checker.getTypeAtLocation(node));
      return [ownerOf(node) ?? []].flat();
    },
    ofAttributes: anonymous,
    declarationsOf({ type, declarations }: Shape, name: string): readonly ts.Node[] {
      if (!type) return declarations.flatMap((node) => ownerAt(code, node)?.named(name)?.declarations ?? []);
      return type.flags & T.Object ? (checker.getPropertyOfType(type, name)?.declarations ?? []) : [];
    },
  };
});
