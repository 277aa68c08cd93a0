// The escapes that show without types: `new Cart() as any`, a decorator, the public API, and all that those lead to.
// Following values would find them too, at the price of a type checker.
import { ts } from '../compiler.cjs';
import { hasModifier } from '../syntax/nodes.js';
import { append } from '../base/lists.js';
import { type LiveCode, perPass } from './code.js';
import type { Cause } from './escapes.js';
import { hasAnyDecorator } from './members.js';
import { isExposed } from './names.js';
import { outlineOf } from './outline.js';
import { walk } from '../syntax/walk.js';
import { type NamedType, writtenTypesOf } from './written-types.js';

/** The classes and object types whose public members and data are in the hands of unseen code. */
export const plainEscapesOf: (code: LiveCode) => ReadonlyMap<ts.Node, Cause> = perPass((code) => {
  const written = writtenTypesOf(code);
  const heirs = new Map<ts.Node, NamedType[]>();
  for (const type of written.all) for (const ancestor of written.ancestorsOf(type)) append(heirs, ancestor, type);

  const escaped = new Map<ts.Node, Cause>();
  const escape = (type: ts.Node | undefined, cause: Cause) =>
    void (type && !escaped.has(type) && escaped.set(type, cause));
  for (const { tree } of code.files.values()) {
    for (const site of outlineOf(tree).untyped) escape(written.typeOf(site), { reason: 'becomes `any`', site });
    const variables = tree.statements
      .filter(ts.isVariableStatement)
      .flatMap(({ declarationList }) => declarationList.declarations);
    for (const site of [...tree.statements, ...variables]) {
      if (!ts.isVariableStatement(site) && code.exposed(site))
        escape(site, { reason: 'is part of the public API', site, intended: true });
    }
  }
  for (const type of written.all) {
    const site = type.name ?? type;
    if (isExposed(code, type)) escape(type, { reason: 'is part of the public API', site, intended: true });
    const base = ts.isClassLike(type)
      ? type.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0]
      : undefined;
    if (base && written.isForeign(base.expression))
      escape(type, { reason: "extends a class that is not the project's", site: base, intended: true });
    if (ts.isClassLike(type) && hasAnyDecorator(type))
      escape(type, { reason: 'is given to a decorator', site, intended: true });
  }

  // An ancestor's members escape with its heir. Its other heirs do not.
  const reached = new Map<ts.Node, Cause>();
  for (const [type, cause] of escaped) {
    for (const heir of heirs.get(type) ?? []) escape(heir, cause);
    for (const owner of [type, ...written.ancestorsOf(type)]) {
      if (reached.has(owner)) continue;
      reached.set(owner, cause);
      walkSignature(owner, (node) => {
        if (ts.isTypeReferenceNode(node)) escape(written.named(node.typeName), cause);
        else if (ts.isNewExpression(node)) escape(written.named(node.expression), cause);
        else if (ts.isTypeLiteralNode(node) && !reached.has(node)) reached.set(node, cause);
      });
    }
  }
  return reached;
});

/** Visits what a declaration says of its type, and not the code inside it. */
function walkSignature(declaration: ts.Node, visit: (node: ts.Node) => void): void {
  walk(declaration, (node) => {
    const { type, body, initializer } = node.parent as { type?: ts.Node; body?: ts.Node; initializer?: ts.Node };
    if (node === body || (type && node === initializer)) return false;
    if (ts.isMethodDeclaration(node) && hasModifier(node, ts.SyntaxKind.PrivateKeyword)) return false;
    visit(node);
    return !ts.isCallOrNewExpression(node) && !ts.isDecorator(node);
  });
}
