// What one walk over a tree tells, with no types. A file that a pass left alone is not walked again.
import { ts } from '../compiler.cjs';
import type { Word } from '../syntax/member-access.js';
import { isJavaScript } from '../syntax/nodes.js';
import { nodesIn, walk } from '../syntax/walk.js';
import { append } from '../base/lists.js';
import { weakMemo } from '../base/memo.js';

export interface Outline {
  /** Every identifier and string, by its text. */
  readonly words: ReadonlyMap<string, readonly Word[]>;
  readonly classes: readonly ts.ClassLikeDeclaration[];
  readonly aliases: readonly ts.TypeAliasDeclaration[];
}

const K = ts.SyntaxKind;

export function wordsIn(node: ts.Node, text: string): Word[] {
  return nodesIn(node).filter(
    (word): word is Word => (ts.isMemberName(word) || ts.isStringLiteralLike(word)) && word.text === text,
  );
}

export const outlineOf = weakMemo((tree: ts.SourceFile): Outline => {
  const words = new Map<string, Word[]>();
  const classes: ts.ClassLikeDeclaration[] = [];
  const aliases: ts.TypeAliasDeclaration[] = [];
  const commentsHoldTypes = isJavaScript(tree);

  function visit(node: ts.Node): undefined {
    if (commentsHoldTypes) for (const comment of (node as { jsDoc?: ts.Node[] }).jsDoc ?? []) walk(comment, visit);
    switch (node.kind) {
      case K.Identifier:
      case K.PrivateIdentifier:
      case K.StringLiteral:
      case K.NoSubstitutionTemplateLiteral:
        return void append(words, (node as Word).text, node as Word);
      case K.ClassDeclaration:
      case K.ClassExpression:
        return void classes.push(node as ts.ClassLikeDeclaration);
      case K.TypeAliasDeclaration:
        return void aliases.push(node as ts.TypeAliasDeclaration);
    }
  }

  for (const statement of tree.statements) walk(statement, visit);
  return { words, classes, aliases };
});
