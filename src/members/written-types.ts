// The types that the code spells out. A wrong guess here can keep a member, and can never remove one.
import { ts } from '../compiler.cjs';
import { dottedName, staticName, unwrap } from '../syntax/nodes.js';
import { append } from '../base/lists.js';
import { memo } from '../base/memo.js';
import { type LiveCode, perPass } from './code.js';
import { type Member, membersOf } from './members.js';
import { classOfThis } from './accesses.js';
import { outlineOf } from './outline.js';

export type NamedType = ts.ClassLikeDeclaration | ts.InterfaceDeclaration | ts.TypeAliasDeclaration;

export interface WrittenTypes {
  readonly all: readonly NamedType[];
  /** The declaration that `Cart` or `shop.Cart` means: the one in its own file, or else the only one. */
  named(name: ts.Node): NamedType | undefined;
  /** Whether no type of the project's has this name. */
  isForeign(name: ts.Node): boolean;
  /** The types that it extends or implements, at any distance. */
  ancestorsOf(type: ts.Node): readonly NamedType[];
  /** The type of the instance that an expression or a binding pattern stands for. */
  typeOf(node: ts.Node): NamedType | undefined;
  /** A member of a type, its own or inherited. */
  memberOf(type: ts.Node, name: string): Member | undefined;
}

const lastOf = (name: ts.Node) =>
  ts.isPropertyAccessExpression(name) ? name.name : ts.isQualifiedName(name) ? name.right : name;

/** Bounds `const a = b, b = a` and long chains alike. */
const MAX_STEPS = 6;

export const writtenTypesOf: (code: LiveCode) => WrittenTypes = perPass((code) => {
  const all = [...code.files.values()].flatMap(({ tree }): NamedType[] => {
    const { classes, objectTypes, aliases } = outlineOf(tree);
    return [...classes, ...objectTypes.filter(ts.isInterfaceDeclaration), ...aliases];
  });
  const byName = new Map<string | undefined, NamedType[]>();
  for (const type of all) if (type.name) append(byName, type.name.text, type);

  function named(name: ts.Node): NamedType | undefined {
    const last = lastOf(name);
    const types = byName.get(staticName(last)) ?? [];
    const tree = name.getSourceFile();
    const near = last === name ? types.find((type) => type.getSourceFile() === tree) : undefined;
    return near ?? (types.length === 1 ? types[0] : undefined);
  }

  const ancestorsOf = memo((heir: ts.Node) => {
    const found = new Set([heir as NamedType]);
    for (const type of found) {
      for (const { expression } of (type as ts.ClassDeclaration).heritageClauses?.flatMap(({ types }) => types) ?? []) {
        found.add(named(expression) ?? type);
      }
    }
    return [...found].slice(1);
  });

  function memberOf(type: ts.Node, name: string): Member | undefined {
    for (const owner of [type, ...ancestorsOf(type)]) {
      const member = membersOf(ts.isTypeAliasDeclaration(owner) ? owner.type : owner).find(
        (each) => each.name === name && !each.isStatic,
      );
      if (member) return member;
    }
    return undefined;
  }

  function spelledBy(type: ts.TypeNode | undefined): NamedType | undefined {
    if (type && ts.isUnionTypeNode(type)) return spelledBy(type.types.find(ts.isTypeReferenceNode));
    return type && ts.isTypeReferenceNode(type) ? named(type.typeName) : undefined;
  }

  function declaredAs(declaration: ts.Node | undefined, steps: number): NamedType | undefined {
    const { type, initializer } = (declaration ?? {}) as Partial<ts.VariableDeclaration>;
    return type ? spelledBy(type) : initializer && typeOf(initializer, steps + 1);
  }

  function typeOf(node: ts.Node, steps = 0): NamedType | undefined {
    if (steps > MAX_STEPS) return undefined;
    if (ts.isObjectBindingPattern(node)) return declaredAs(node.parent, steps);
    const value = ts.isExpression(node) ? unwrap(node) : node;
    if (value.kind === ts.SyntaxKind.ThisKeyword) {
      const self = classOfThis(value);
      return self && !self.isStatic ? self.owner : undefined;
    }
    if (ts.isNewExpression(value)) return named(value.expression);
    if (ts.isIdentifier(value)) return declaredAs(variableNamed(value), steps);
    const isCall = ts.isCallExpression(value);
    const access = isCall ? value.expression : value;
    if (!ts.isPropertyAccessExpression(access)) return undefined;
    const owner = typeOf(access.expression, steps + 1);
    const member = owner && memberOf(owner, access.name.text);
    return member && isCall === (member.kind === 'method') ? declaredAs(member.declarations[0], steps) : undefined;
  }

  const isForeign = (name: ts.Node) =>
    !byName.has(staticName(lastOf(name))) || dottedName(name as ts.Expression)?.startsWith('globalThis.') === true;
  return { all, named, isForeign, ancestorsOf, memberOf, typeOf: (node) => typeOf(node) };
});

const variablesIn = new WeakMap<ts.Node, Map<string | undefined, ts.Node>>();

/** The nearest parameter or variable of that name. */
function variableNamed({ text, parent }: ts.Identifier): ts.Node | undefined {
  for (let scope: ts.Node | undefined = parent; scope; scope = scope.parent) {
    const { parameters, statements } = scope as {
      parameters?: readonly ts.ParameterDeclaration[];
      statements?: readonly ts.Statement[];
    };
    if (!parameters && !statements) continue;
    let variables = variablesIn.get(scope);
    if (!variables) {
      const declared: readonly ts.NamedDeclaration[] | undefined =
        parameters ??
        statements?.filter(ts.isVariableStatement).flatMap(({ declarationList }) => declarationList.declarations);
      variables = new Map(declared?.map((declaration) => [staticName(declaration.name), declaration]));
      variablesIn.set(scope, variables);
    }
    if (variables.has(text)) return variables.get(text);
  }
  return undefined;
}
