// The first step of `whereValuesGo`: the escapes that are written out, so that no type checker need be made for them.
// They are `new Cart() as any`, a decorator, the public API, and the types that any of those name.
import { ts } from '../compiler.cjs';
import { append } from '../base/lists.js';
import { hasModifier } from '../syntax/nodes.js';
import { walk } from '../syntax/walk.js';
import { perPass } from './code.js';
import type { Escape } from './flows.js';
import { hasAnyDecorator } from './members.js';
import { declaredIn, isExposed } from './names.js';
import { outlineOf } from './outline.js';
import { writtenTypesOf } from './written-types.js';

/** The classes and object types whose public members and data are in the hands of unseen code. */
export const writtenEscapesOf = perPass((code): ReadonlyMap<ts.Node, Escape> => {
  const { ancestorsOf, named, typeOf } = writtenTypesOf(code);
  const heirs = new Map<ts.Node, ts.Node[]>();
  const escaped = new Map<ts.Node, Escape>();
  const escape = (type: ts.Node | undefined, how: Escape) =>
    void (type && !escaped.has(type) && escaped.set(type, how));

  for (const { tree } of code.files.values()) {
    const { classes, objectTypes, untyped } = outlineOf(tree);
    for (const site of untyped) escape(typeOf(site)?.owner, { how: 'becomes', name: 'any', site });
    for (const site of [...tree.statements.flatMap(declaredIn), ...classes, ...objectTypes]) {
      if (isExposed(code, site)) escape(site, { how: 'public-api', site });
      for (const ancestor of ancestorsOf(site)) append(heirs, ancestor, site);
    }
    for (const owner of classes) {
      const [site] = owner.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types ?? [];
      if (site && !named(site.expression)) escape(owner, { how: 'foreign-base', site });
      if (hasAnyDecorator(owner)) escape(owner, { how: 'decorator', site: owner.name ?? owner });
    }
  }

  // An ancestor's members escape with its heir. Its other heirs do not.
  const reached = new Map<ts.Node, Escape>();
  for (const [type, how] of escaped) {
    for (const heir of heirs.get(type) ?? []) escape(heir, how);
    for (const owner of [type, ...ancestorsOf(type)].filter((each) => !reached.has(each))) {
      reached.set(owner, how);
      walkSignature(owner, (node) => {
        if (ts.isTypeReferenceNode(node)) escape(named(node.typeName), how);
        else if (ts.isNewExpression(node)) escape(named(node.expression), how);
        else if (ts.isTypeLiteralNode(node) && !reached.has(node)) reached.set(node, how);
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
