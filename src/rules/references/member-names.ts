// The places where live code may name a member.
import { ts } from '../../compiler.cjs';
import { namesOf } from '../../members/names.js';
import type { Word } from '../../members/outline.js';
import { unwrap } from '../../syntax/nodes.js';
import { nodesIn } from '../../syntax/walk.js';
import type { CodeFile, Context } from '../rule.js';

export interface NamingPlace {
  /** A property access, the declaration of a member, an element of a pattern, or a string. */
  readonly node: ts.Node;
  readonly file: CodeFile;
}

export function placesNaming(context: Context, name: string): NamingPlace[] {
  return namesOf(context)
    .words(name)
    .flatMap((word) => {
      const file = context.files.get(word.getSourceFile().fileName);
      const nodes = [...(ts.isStringLiteralLike(word) ? [word] : []), ...(namesMember(word) ? [word.parent] : [])];
      return file ? nodes.map((node) => ({ node, file })) : [];
    });
}

/** Each `this[key]` in a class, which may be any of its members. */
export function computedOnThis(owner: ts.Node): ts.Node[] {
  return nodesIn(owner).filter(
    (node) => ts.isElementAccessExpression(node) && unwrap(node.expression).kind === ts.SyntaxKind.ThisKeyword,
  );
}

function namesMember(word: Word): boolean {
  const { parent } = word;
  if (ts.isQualifiedName(parent)) return parent.right === word;
  if (ts.isBindingElement(parent)) return (parent.propertyName ?? parent.name) === word;
  if ((parent as ts.NamedDeclaration).name !== word) return false;
  if (ts.isParameter(parent)) return parent.modifiers !== undefined;
  const isMember = ts.isClassElement(parent) || ts.isTypeElement(parent) || ts.isObjectLiteralElementLike(parent);
  return isMember || ts.isPropertyAccessExpression(parent) || ts.isJsxAttribute(parent);
}
