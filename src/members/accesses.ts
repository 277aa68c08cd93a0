// What a word does to the member that it might name.
import { ts } from '../compiler.cjs';
import { assignmentTo, isPlainAssignment } from '../syntax/nodes.js';
import type { Word } from './outline.js';

export type Mention =
  | { readonly kind: 'read'; readonly word: Word; readonly receiver: ts.Node }
  | {
      readonly kind: 'write';
      readonly word: Word;
      readonly receiver: ts.Node;
      readonly assignment: ts.BinaryExpression;
    }
  /** A string, or a name whose receiver has no node to ask about. It may mean any member of that name. */
  | { readonly kind: 'loose'; readonly word: Word };

export type Access = Exclude<Mention, { kind: 'loose' }>;

/** Whether an object or array literal is really a pattern: `({ a } = b)`. */
export function isAssignedTo(literal: ts.Node): boolean {
  const { parent } = literal;
  if (isPlainAssignment(parent)) return parent.left === literal;
  if (ts.isForOfStatement(parent)) return parent.initializer === literal;
  const isPart = ts.isPropertyAssignment(parent) || ts.isSpreadAssignment(parent) || ts.isSpreadElement(parent);
  if (isPart) return isAssignedTo(parent.parent);
  return ts.isArrayLiteralExpression(parent) && isAssignedTo(parent);
}

function access(word: Word, node: ts.AccessExpression): Mention {
  const { expression: receiver } = node;
  const assignment = assignmentTo(node);
  return assignment ? { kind: 'write', word, receiver, assignment } : { kind: 'read', word, receiver };
}

/** Undefined for a declaration, a variable, or the specifier of an import. */
export function mentionBy(word: Word): Mention | undefined {
  const { parent } = word;
  if (ts.isPropertyAccessExpression(parent) && parent.name === word) return access(word, parent);
  if (ts.isQualifiedName(parent) && parent.right === word) return { kind: 'read', word, receiver: parent.left };
  if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === word) {
    const isNamed = ts.isObjectBindingPattern(parent.parent) && !parent.dotDotDotToken;
    return isNamed ? { kind: 'read', word, receiver: parent.parent } : undefined;
  }
  if ((parent as ts.NamedDeclaration).name === word) {
    return ts.isObjectLiteralExpression(parent.parent) && isAssignedTo(parent.parent)
      ? { kind: 'loose', word }
      : undefined;
  }
  if (ts.isIdentifier(word) || ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent)) return undefined;
  return { kind: 'loose', word };
}

/** The class and the side of it that an expression means, if it is `this`. */
export function classOfThis(node: ts.Node): { owner: ts.ClassLikeDeclaration; isStatic: boolean } | undefined {
  if (node.kind !== ts.SyntaxKind.ThisKeyword) return undefined;
  const binds = (above: ts.Node) =>
    ts.isClassElement(above) || (ts.isFunctionLike(above) && !ts.isArrowFunction(above));
  const member = ts.findAncestor(node, binds);
  if (!member || !ts.isClassLike(member.parent)) return undefined;
  const isStatic =
    ts.isClassStaticBlockDeclaration(member) ||
    (ts.getCombinedModifierFlags(member as ts.ClassElement) & ts.ModifierFlags.Static) !== 0;
  return { owner: member.parent, isStatic };
}
