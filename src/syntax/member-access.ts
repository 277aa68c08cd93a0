// What a word does to the member that it might name.
import { ts } from '../compiler.cjs';
import { isWritten } from './assignments.js';
import { assignmentTo } from './nodes.js';

export type Word = ts.Identifier | ts.PrivateIdentifier | ts.StringLiteralLike;

export interface Access {
  readonly word: Word;
  /** Undefined for a string or a key in an assignment's pattern, which may mean any member of that name. */
  readonly receiver?: ts.Node;
  /** The `a.b = …` that sets it and does not read it. */
  readonly assignment?: ts.BinaryExpression;
}

/** Undefined for a declaration, a variable, or the specifier of an import. */
export function accessBy(word: Word): Access | undefined {
  const { parent } = word;
  if (ts.isPropertyAccessExpression(parent) && parent.name === word)
    return { word, receiver: parent.expression, assignment: assignmentTo(parent) };
  if (ts.isQualifiedName(parent) && parent.right === word) return { word, receiver: parent.left };
  if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === word)
    return ts.isObjectBindingPattern(parent.parent) && !parent.dotDotDotToken
      ? { word, receiver: parent.parent }
      : undefined;
  if ((parent as ts.NamedDeclaration).name === word)
    return ts.isObjectLiteralExpression(parent.parent) && isWritten(parent.parent) ? { word } : undefined;
  return ts.isIdentifier(word) || ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent)
    ? undefined
    : { word };
}
