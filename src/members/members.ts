// The members of classes, interfaces, object types, object literals and JSX elements, as syntax shows them.
import { ts } from '../compiler.cjs';
import { hasModifier, staticName } from '../syntax/nodes.js';

export interface Member {
  readonly name: string;
  readonly owner: ts.Node;
  readonly kind: 'method' | 'accessor' | 'property';
  /** `secret` is `#name`, which nothing outside the class can reach. */
  readonly access: 'public' | 'private' | 'secret';
  readonly isStatic: boolean;
  /** Several with overloads, or with both a getter and a setter. */
  readonly declarations: readonly [ts.NamedDeclaration, ...ts.NamedDeclaration[]];
}

const K = ts.SyntaxKind;
const known = new WeakMap<ts.Node, readonly Member[]>();

export const isParameterProperty = (node: ts.Node): node is ts.ParameterDeclaration =>
  ts.isParameterPropertyDeclaration(node, node.parent);

function declarationsIn(owner: ts.Node): readonly ts.NamedDeclaration[] {
  if (ts.isObjectLiteralExpression(owner) || ts.isJsxAttributes(owner)) return owner.properties;
  if (ts.isInterfaceDeclaration(owner) || ts.isTypeLiteralNode(owner)) return owner.members;
  if (!ts.isClassLike(owner)) return [];
  return owner.members.flatMap((member): ts.NamedDeclaration[] =>
    ts.isConstructorDeclaration(member) ? member.parameters.filter(isParameterProperty) : [member],
  );
}

/** Those with a computed or numeric name are left out: their uses cannot be found by name. */
export function membersOf(owner: ts.Node): readonly Member[] {
  const cached = known.get(owner);
  if (cached) return cached;
  const members = new Map<string, Member>();
  for (const node of declarationsIn(owner)) {
    const name = staticName(node.name);
    if (name === undefined || /^\d/.test(name)) continue;
    const isStatic = hasModifier(node, K.StaticKeyword);
    const key = `${isStatic} ${name}`;
    members.set(key, {
      name,
      owner,
      kind: ts.isAccessor(node) ? 'accessor' : ts.isFunctionLike(node) ? 'method' : 'property',
      access:
        node.name?.kind === K.PrivateIdentifier ? 'secret' : hasModifier(node, K.PrivateKeyword) ? 'private' : 'public',
      isStatic,
      declarations: [...(members.get(key)?.declarations ?? []), node] as [ts.NamedDeclaration],
    });
  }
  known.set(owner, [...members.values()]);
  return membersOf(owner);
}

export function memberAt(declaration: ts.Node): Member | undefined {
  const owner = ts.isParameter(declaration) ? declaration.parent.parent : declaration.parent;
  return (
    owner && membersOf(owner).find(({ declarations }) => declarations.includes(declaration as ts.NamedDeclaration))
  );
}

/** A decorator on any part of a class is given the class or its prototype. */
export function hasAnyDecorator(node: ts.ClassLikeDeclaration): boolean {
  const parameters = node.members.flatMap((member) => (ts.isFunctionLike(member) ? [...member.parameters] : []));
  return [node, ...node.members, ...parameters].some((part) => hasModifier(part, K.Decorator));
}

/** `Cart.total`. An anonymous type goes by the nearest name around it. */
export function qualifiedName({ owner, name }: Member): string {
  const nameOf = (node: ts.Node) => staticName((node as ts.NamedDeclaration).name);
  const named = ts.findAncestor(owner, (node) => nameOf(node) !== undefined);
  return `${named ? nameOf(named) : 'default'}.${name}`;
}

export const isAbstract = ({ declarations }: Member): boolean => hasModifier(declarations[0], K.AbstractKeyword);
