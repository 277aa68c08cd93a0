// The members that the written type of a parameter has, and whether other code uses the types that declare them.
import { ts } from '../../compiler.cjs';
import { append } from '../../base/lists.js';
import type { Declaration } from '../../facts/summary.js';
import { SAME_MEMBERS } from '../../knowledge/view-calls.js';
import { staticName } from '../../syntax/nodes.js';
import type { Context } from '../rule.js';
import { lastName } from './function-components.js';

/** A named type on the way from a parameter to a member, with the place that names it. */
export interface Link {
  readonly type: Declaration;
  readonly name: ts.Node;
}

export interface DeclaredProp {
  readonly node: ts.TypeElement;
  readonly links: readonly Link[];
}

export interface DeclaredProps {
  readonly byKey: Map<string, DeclaredProp[]>;
  /** It has members that are not listed: a package's, a union's, or any. */
  hasMore: boolean;
}

export function propsDeclaredBy(types: readonly ts.TypeNode[], { references }: Context): DeclaredProps {
  const found: DeclaredProps = { byKey: new Map(), hasMore: false };

  function addMembers(members: readonly ts.TypeElement[], links: readonly Link[]): void {
    for (const node of members) {
      const key = staticName(node.name);
      if (key === undefined) found.hasMore = true;
      else append(found.byKey, key, { node, links });
    }
  }

  function add(type: ts.Node, links: readonly Link[]): void {
    if (ts.isTypeLiteralNode(type)) return addMembers(type.members, links);
    if (ts.isParenthesizedTypeNode(type)) return add(type.type, links);
    if (ts.isIntersectionTypeNode(type)) return type.types.forEach((part) => add(part, links));
    const name = ts.isTypeReferenceNode(type)
      ? type.typeName
      : ts.isExpressionWithTypeArguments(type)
        ? type.expression
        : undefined;
    const [named, other] = name ? references.namedBy(name).filter(({ binding }) => !binding) : [];
    const [argument] = (type as ts.NodeWithTypeArguments).typeArguments ?? [];
    if (name && !named && argument && SAME_MEMBERS.includes(lastName(name))) return add(argument, links);
    const isNew = name && named && !other && named.parts.length === 1 && links.every((link) => link.type !== named);
    const [node, further] = isNew ? [named.node, [...links, { type: named, name }]] : [type, links];
    if (ts.isTypeAliasDeclaration(node)) return add(node.type, further);
    if (!ts.isInterfaceDeclaration(node)) return void (found.hasMore = true);
    addMembers(node.members, further);
    for (const base of node.heritageClauses?.flatMap((clause) => clause.types) ?? []) add(base, further);
  }

  for (const type of types) add(type, []);
  return found;
}

/** Whether any code names one of these types, other than by these links. */
export function isShared(links: readonly Link[], { references }: Context): boolean {
  const names = new Set(links.map(({ name }) => name));
  return links.some(({ type }) => references.isOpen(type) || references.to(type).some(({ node }) => !names.has(node)));
}
