// The members of classes, interfaces, object types, object literals and JSX elements, as syntax shows them.
import { ts } from '../compiler.cjs';
import { weakMemo } from '../base/memo.js';
import { hasModifier, isDecorated, staticName } from '../syntax/nodes.js';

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
const tableOf = weakMemo((owner: ts.Node): ReadonlyMap<string, Member> => {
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
  return members;
});

export const membersOf = (owner: ts.Node): Member[] => [...tableOf(owner).values()];

export const memberNamed = (owner: ts.Node, name: string, isStatic = false): Member | undefined =>
  tableOf(owner).get(`${isStatic} ${name}`);

export function memberAt(node: ts.Node): Member | undefined {
  const owner = ts.isParameter(node) ? node.parent.parent : node.parent;
  const name = staticName((node as ts.NamedDeclaration).name) ?? '';
  const member = owner && memberNamed(owner, name, hasModifier(node, K.StaticKeyword));
  return member?.declarations.includes(node as ts.NamedDeclaration) ? member : undefined;
}

/** A decorator on any part of a class is given the class or its prototype. */
export const hasAnyDecorator = weakMemo((node: ts.ClassLikeDeclaration) => [node, ...node.members].some(isDecorated));

/** `Cart.total`. An anonymous type goes by the nearest name around it. */
export function qualifiedName({ owner, name }: Member): string {
  const nameOf = (node: ts.Node) => staticName((node as ts.NamedDeclaration).name);
  const named = ts.findAncestor(owner, (node) => nameOf(node) !== undefined);
  return `${named ? nameOf(named) : 'default'}.${name}`;
}

export const isAbstract = ({ declarations }: Member): boolean => hasModifier(declarations[0], K.AbstractKeyword);
