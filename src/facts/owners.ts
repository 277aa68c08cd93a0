// The classes and object types of a file with their members, and the types that its declarations show to their users.
import { ts } from '../compiler.cjs';
import { hasModifier, isAmbient, isDecorated, staticName } from '../syntax/nodes.js';
import { walk } from '../syntax/walk.js';
import type { TypePath, TypePaths } from './type-paths.js';

export interface MemberTraits {
  readonly name: string;
  readonly kind: 'method' | 'accessor' | 'property';
  /** `secret` is `#name`, which nothing outside the class can reach. */
  readonly access: 'public' | 'private' | 'secret';
  readonly isStatic?: true;
  readonly isAbstract?: true;
  readonly isDecorated?: true;
  readonly type?: TypePath;
}

/** A class, an interface or an object type. */
export interface OwnerFacts extends ts.ReadonlyTextRange {
  readonly syntax: ts.SyntaxKind;
  readonly members: readonly MemberTraits[];
  /** The member around it, by its place among all the members of the file. */
  readonly inside: number;
  /** The class that it extends. */
  readonly base?: TypePath;
  /** All that it extends or implements. */
  readonly above?: readonly TypePath[];
  /** The types that its members give and take. */
  readonly shows: readonly TypePath[];
  readonly isAmbient?: true;
  /** A decorator on any part of a class is given the class or its prototype. */
  readonly isDecorated?: true;
}

const K = ts.SyntaxKind;
const flag = (isSet: boolean): true | undefined => isSet || undefined;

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

/** Longer strings are prose, and are not listed among the names of a file. */
export const LONGEST_NAME = 80;

/** The declarations of each member. One with a computed or numeric name is left out: no name finds its uses. */
export function declarationsByMember(owner: ts.Node): [ts.NamedDeclaration, ...ts.NamedDeclaration[]][] {
  const members = new Map<string, [ts.NamedDeclaration]>();
  for (const node of declarationsIn(owner)) {
    const name = staticName(node.name);
    if (name === undefined || /^\d/.test(name) || name.length > LONGEST_NAME) continue;
    const key = hasModifier(node, K.StaticKeyword) ? `static ${name}` : `own ${name}`;
    if (!members.get(key)?.push(node)) members.set(key, [node]);
  }
  return [...members.values()];
}

export function traitsOf(
  declarations: readonly [ts.NamedDeclaration, ...ts.NamedDeclaration[]],
  paths?: TypePaths,
): MemberTraits {
  const [node] = declarations;
  return {
    name: staticName(node.name) ?? '',
    kind: ts.isAccessor(node) ? 'accessor' : ts.isFunctionLike(node) ? 'method' : 'property',
    access:
      node.name?.kind === K.PrivateIdentifier ? 'secret' : hasModifier(node, K.PrivateKeyword) ? 'private' : 'public',
    isStatic: flag(hasModifier(node, K.StaticKeyword)),
    isAbstract: flag(hasModifier(node, K.AbstractKeyword)),
    isDecorated: flag(declarations.some((each) => hasModifier(each, K.Decorator))),
    type: paths?.ofDeclaration(node),
  };
}

export function ownerFactsOf(node: ts.Node, members: MemberTraits[], inside: number, paths: TypePaths): OwnerFacts {
  const clauses = (node as ts.ClassDeclaration).heritageClauses;
  const [base] = (ts.isClassLike(node) && clauses?.find(({ token }) => token === K.ExtendsKeyword)?.types) || [];
  return {
    syntax: node.kind,
    pos: node.pos,
    end: node.end,
    members,
    inside,
    base: base && paths.ofTypeName(base.expression),
    above: clauses?.flatMap(({ types }) => types.map(({ expression }) => paths.ofTypeName(expression))),
    shows: typesShownBy(node, paths),
    isAmbient: flag(isAmbient(node)),
    isDecorated: flag(ts.isClassLike(node) && [node, ...node.members].some(isDecorated)),
  };
}

/** What a declaration says of its type, less the code inside it. */
export function typesShownBy(declaration: ts.Node, paths: TypePaths): TypePath[] {
  const shown = new Set<TypePath>();
  walk(declaration, (node) => {
    const { type, body, initializer } = node.parent as { type?: ts.Node; body?: ts.Node; initializer?: ts.Node };
    if (node === body || (type && node === initializer)) return false;
    if (ts.isMethodDeclaration(node) && hasModifier(node, K.PrivateKeyword)) return false;
    if (ts.isTypeReferenceNode(node)) shown.add(paths.ofTypeName(node.typeName));
    else if (ts.isNewExpression(node)) shown.add(paths.ofTypeName(node.expression));
    else if (ts.isTypeLiteralNode(node) && node !== declaration) return !shown.add(`#${node.pos}`);
    return !ts.isCallOrNewExpression(node) && !ts.isDecorator(node);
  });
  shown.delete('');
  return [...shown];
}
