// The members of classes, interfaces, object types, object literals and JSX elements. Only `node` and `declarations`
// need the tree, and most members are settled without them.
import { ts } from '../compiler.cjs';
import { lazy, weakMemo } from '../base/memo.js';
import { declarationsByMember, traitsOf, type MemberTraits, type OwnerFacts } from '../facts/owners.js';
import type { Located, Summary } from '../facts/summary.js';
import { hasModifier, staticName } from '../syntax/nodes.js';
import { findNode } from '../syntax/walk.js';
import type { LiveCode } from './code.js';

export class Member {
  readonly name: string;
  readonly kind: MemberTraits['kind'];
  readonly access: MemberTraits['access'];
  readonly isStatic: boolean;

  constructor(
    readonly owner: Owner,
    readonly traits: MemberTraits,
    private readonly index: number,
  ) {
    ({ name: this.name, kind: this.kind, access: this.access } = traits);
    this.isStatic = traits.isStatic === true;
  }

  get summary(): Summary {
    return this.owner.summary;
  }
  /** Several with overloads, or with both a getter and a setter. */
  get declarations(): readonly ts.NamedDeclaration[] {
    return this.owner.declarations()[this.index] ?? [];
  }
  get node(): ts.NamedDeclaration {
    return this.declarations[0] as ts.NamedDeclaration;
  }
}

export class Owner implements Pick<Located, 'summary' | 'node'> {
  readonly members: readonly Member[];
  readonly isClass: boolean;
  readonly declarations = lazy(() => declarationsByMember(this.node));
  private readonly byName: ReadonlyMap<string, Member>;

  constructor(
    readonly summary: Summary,
    readonly facts: OwnerFacts,
    /** The member that it is written inside. */
    readonly around?: Member,
    private found?: ts.Node,
  ) {
    this.members = facts.members.map((traits, index) => new Member(this, traits, index));
    this.byName = new Map(this.members.map((member) => [`${member.isStatic} ${member.name}`, member]));
    this.isClass = facts.syntax === ts.SyntaxKind.ClassDeclaration || facts.syntax === ts.SyntaxKind.ClassExpression;
  }

  get node(): ts.Node {
    return (this.found ??= findNode(this.summary.tree, this.facts.syntax, this.facts));
  }

  named(name: string, isStatic = false): Member | undefined {
    return this.byName.get(`${isStatic} ${name}`);
  }
}

/** The classes and object types of a file by their positions, and all their members in the order of its facts. */
export const declaredInFile = weakMemo((summary: Summary) => {
  const owners = new Map<number, Owner>();
  const members: Member[] = [];
  for (const facts of summary.members.owners) {
    const owner = new Owner(summary, facts, members[facts.inside]);
    owners.set(facts.pos, owner);
    for (const member of owner.members) members.push(member);
  }
  return { owners, members };
});

const hasClass = weakMemo(({ code }: Summary) => /\bclass\b/.test(code));

/** The text comes first, since to ask a file for its members may be to walk it. */
export const classMembersIn = (summary: Summary): readonly Member[] =>
  hasClass(summary) ? declaredInFile(summary).members.filter(({ owner }) => owner.isClass) : [];

/** Literals and elements are too many to list in the facts. */
const literals = new WeakMap<ts.Node, Owner>();

export function ownerAt({ files }: LiveCode, node: ts.Node): Owner | undefined {
  const isLiteral = ts.isObjectLiteralExpression(node) || ts.isJsxAttributes(node);
  if (!isLiteral && !ts.isClassLike(node) && !ts.isInterfaceDeclaration(node) && !ts.isTypeLiteralNode(node))
    return undefined;
  const summary = files.get(node.getSourceFile().fileName)?.summary;
  if (!summary || !isLiteral) return summary && declaredInFile(summary).owners.get(node.pos);
  if (!literals.has(node)) {
    const members = declarationsByMember(node).map((each) => traitsOf(each));
    const facts = { syntax: node.kind, pos: node.pos, end: node.end, members, inside: -1, shows: [] };
    literals.set(node, new Owner(summary, facts, undefined, node));
  }
  return literals.get(node);
}

export function memberAt(code: LiveCode, node: ts.Node): Member | undefined {
  const name = staticName((node as ts.NamedDeclaration).name);
  const owner = name === undefined ? undefined : ownerAt(code, ts.isParameter(node) ? node.parent.parent : node.parent);
  const member = owner?.named(name ?? '', hasModifier(node, ts.SyntaxKind.StaticKeyword));
  return member?.declarations.includes(node as ts.NamedDeclaration) ? member : undefined;
}

/** `Cart.total`. An anonymous type goes by the nearest name around it. */
export function qualifiedName({ owner, name }: Member): string {
  const nameOf = (node: ts.Node) => staticName((node as ts.NamedDeclaration).name);
  const named = ts.findAncestor(owner.node, (node) => nameOf(node) !== undefined);
  return `${named ? nameOf(named) : 'default'}.${name}`;
}
