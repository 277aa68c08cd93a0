// Every place where the live code spells a member's name.
import { ts } from '../../compiler.cjs';
import { staticName } from '../../graph/syntax.js';
import { groupBy } from '../../lists.js';
import type { CodeFile, Context } from '../rule.js';
import { nodesIn } from './nodes.js';

export interface Mention {
  readonly name: string;
  /** A property access, the declaration of a member, an element of a pattern, or a string. */
  readonly node: ts.Node;
  readonly file: CodeFile;
}

const byTree = new WeakMap<ts.SourceFile, readonly { name: string; node: ts.Node }[]>();
const byPass = new WeakMap<object, ReadonlyMap<string, readonly Mention[]>>();

export function mentionsOf(context: Context): ReadonlyMap<string, readonly Mention[]> {
  const mentions =
    byPass.get(context.files) ??
    groupBy(
      [...context.files.values()].flatMap((file) => mentionsIn(file.tree).map((mention) => ({ ...mention, file }))),
      ({ name }) => name,
    );
  byPass.set(context.files, mentions);
  return mentions;
}

function mentionsIn(tree: ts.SourceFile): readonly { name: string; node: ts.Node }[] {
  const known = byTree.get(tree);
  if (known) return known;
  const mentions = [];
  for (const node of nodesIn(tree)) {
    const name = nameIn(node);
    if (name !== undefined) mentions.push({ name, node });
  }
  byTree.set(tree, mentions);
  return mentions;
}

function nameIn(node: ts.Node): string | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isQualifiedName(node)) return node.right.text;
  if (ts.isBindingElement(node)) return staticName(node.propertyName ?? node.name);
  if (ts.isParameter(node)) return node.modifiers && staticName(node.name);
  if (ts.isJsxAttribute(node)) return staticName(node.name);
  const isMember = ts.isClassElement(node) || ts.isTypeElement(node) || ts.isObjectLiteralElementLike(node);
  return isMember ? staticName(node.name) : undefined;
}
