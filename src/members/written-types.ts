// The types that the code writes out. They can show that a member is used, and never that it is not.
import { ts } from '../compiler.cjs';
import { memo } from '../base/memo.js';
import { unwrap } from '../syntax/nodes.js';
import { classOfThis, type Side } from './accesses.js';
import { perPass } from './code.js';
import { type Member, memberNamed } from './members.js';
import { declarationsNamedBy } from './names.js';

/** Bounds `const a = b, b = a` and long chains alike. */
const MAX_STEPS = 6;

const isType = (node: ts.Node) =>
  ts.isClassLike(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);

export const writtenTypesOf = perPass((code) => {
  /** The class, interface or alias that `Cart` or `shop.Cart` means. */
  const named = (name: ts.Node): ts.Node | undefined => declarationsNamedBy(code, name).find(isType);

  /** The types that it extends or implements, at any distance. */
  const ancestorsOf = memo((heir: ts.Node) => {
    const found = new Set([heir]);
    for (const type of found) {
      const bases = (type as ts.ClassDeclaration).heritageClauses?.flatMap(({ types }) => types) ?? [];
      for (const { expression } of bases) found.add(named(expression) ?? type);
    }
    return [...found].slice(1);
  });

  /** Its own, or inherited. */
  function memberOf(side: Side | undefined, name: string): Member | undefined {
    const owners = side ? [side.owner, ...ancestorsOf(side.owner)] : [];
    return owners
      .map((owner) => memberNamed(ts.isTypeAliasDeclaration(owner) ? owner.type : owner, name, side?.isStatic))
      .find(Boolean);
  }

  const instanceOf = (owner: ts.Node | undefined): Side | undefined => owner && { owner, isStatic: false };

  function declaredAs(declaration: ts.Node | undefined, steps: number): Side | undefined {
    const { type, initializer } = (declaration ?? {}) as Partial<ts.VariableDeclaration>;
    if (!type) return initializer && typeOf(initializer, steps + 1);
    const found = [type, ...(ts.isUnionTypeNode(type) ? type.types : [])].find(ts.isTypeReferenceNode);
    return instanceOf(found ? named(found.typeName) : ts.isTypeLiteralNode(type) ? type : undefined);
  }

  /** Of the value that an expression or a binding pattern stands for. */
  function typeOf(node: ts.Node, steps = 0): Side | undefined {
    if (steps > MAX_STEPS) return undefined;
    if (ts.isObjectBindingPattern(node)) return declaredAs(node.parent, steps);
    const value = ts.isExpression(node) ? unwrap(node) : node;
    if (value.kind === ts.SyntaxKind.ThisKeyword) return classOfThis(value);
    if (ts.isNewExpression(value)) return instanceOf(named(value.expression));
    const isCall = ts.isCallExpression(value);
    const name = isCall ? value.expression : value;
    const declaration =
      declarationsNamedBy(code, name)[0] ??
      (ts.isPropertyAccessExpression(name)
        ? memberOf(typeOf(name.expression, steps + 1), name.name.text)?.declarations[0]
        : undefined);
    if (declaration && ts.isClassLike(declaration)) return { owner: declaration, isStatic: true };
    const isFunction = declaration !== undefined && ts.isFunctionLike(declaration) && !ts.isAccessor(declaration);
    return isCall === isFunction ? declaredAs(declaration, steps) : undefined;
  }

  return { named, ancestorsOf, memberOf, typeOf };
});
