// What one walk over a tree tells, with no types. A file that a pass left alone is not walked again.
import { ts } from '../compiler.cjs';
import { isJavaScript } from '../syntax/nodes.js';
import { isInside, walk } from '../syntax/walk.js';
import { append } from '../base/lists.js';
import { weakMemo } from '../base/memo.js';

export type Word = ts.Identifier | ts.PrivateIdentifier | ts.StringLiteralLike;
export type ObjectType = ts.InterfaceDeclaration | ts.TypeLiteralNode;

export interface Outline {
  /** Every identifier and string, by its text. */
  readonly words: ReadonlyMap<string, readonly Word[]>;
  readonly classes: readonly ts.ClassLikeDeclaration[];
  readonly enums: readonly ts.EnumDeclaration[];
  readonly objectTypes: readonly ObjectType[];
  readonly aliases: readonly ts.TypeAliasDeclaration[];
  /** The `x` of each `x as any` and `const y: any = x`. */
  readonly untyped: readonly ts.Expression[];
}

const K = ts.SyntaxKind;

export function wordsIn(node: ts.Node, text: string): Word[] {
  return (outlineOf(node.getSourceFile()).words.get(text) ?? []).filter((word) => isInside(word, node));
}

export const outlineOf = weakMemo((tree: ts.SourceFile): Outline => {
  const words = new Map<string, Word[]>();
  const classes: ts.ClassLikeDeclaration[] = [];
  const enums: ts.EnumDeclaration[] = [];
  const objectTypes: ObjectType[] = [];
  const aliases: ts.TypeAliasDeclaration[] = [];
  const untyped: ts.Expression[] = [];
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
      case K.EnumDeclaration:
        return void enums.push(node as ts.EnumDeclaration);
      case K.InterfaceDeclaration:
      case K.TypeLiteral:
        return void objectTypes.push(node as ObjectType);
      case K.AnyKeyword: {
        const { parent } = node;
        const value = ts.isAssertionExpression(parent)
          ? parent.expression
          : ts.isVariableDeclaration(parent) && parent.initializer;
        return void (value && untyped.push(value));
      }
      case K.TypeAliasDeclaration:
        return void aliases.push(node as ts.TypeAliasDeclaration);
    }
  }

  for (const statement of tree.statements) walk(statement, visit);
  return { words, classes, enums, objectTypes, aliases, untyped };
});
