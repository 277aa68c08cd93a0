// The places where live code may name a member.
import { ts } from '../../compiler.cjs';
import { namesOf } from '../../members/names.js';
import type { Word } from '../../syntax/member-access.js';
import { unwrap } from '../../syntax/nodes.js';
import { nodesIn } from '../../syntax/walk.js';
import type { Context } from '../rule.js';

/** Each is a property access, the declaration of a member, an element of a pattern, or a string. */
export function placesNaming(context: Context, name: string): ts.Node[] {
  const words = namesOf(context).words(name);
  return words.flatMap((word) =>
    [ts.isStringLiteralLike(word) ? word : [], namesMember(word) ? word.parent : []].flat(),
  );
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
