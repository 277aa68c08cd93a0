// What live code asks of the messages.
import { ts } from '../../compiler.cjs';
import { nodesIn } from '../../syntax/walk.js';
import type { CodeFile } from '../rule.js';
import type { Query } from './key-index.js';

export interface Ask extends Query {
  readonly path: string;
  /** In the file's current text. */
  readonly offset: number;
  /** Fewer scopes, which take a parse to tell. */
  readonly narrowed?: () => Query['scopes'];
  /** The code that asks, for a report. */
  readonly code?: string;
  /** The translator itself, or the object of messages, is given to what may ask for any key. */
  readonly via?: 'library' | 'object';
}

function innermostAt(tree: ts.SourceFile, offset: number): ts.Node | undefined {
  const holds = ({ pos, end }: ts.Node) => pos <= offset && offset < end;
  const node = nodesIn(tree, holds).findLast(holds);
  // In a comment, it is no code.
  return node && node.getStart(tree) <= offset ? node : undefined;
}

/** The expressions that stand for the code of an attribute in markup. */
export function expressionsFor(file: CodeFile, offset: number, code: string): ts.Node[] | undefined {
  const isWhole = (node: ts.Node) => node.getText() === code && ts.isCallExpression(node.parent);
  return nodesFor(file, offset, `${code}\n)`)?.flatMap((node) => ts.findAncestor(node, isWhole) ?? []);
}

/**
 * The innermost nodes for a piece of a file's text: none in a comment, and in markup those of the code that stands for
 * it. Undefined where no parser has read the text.
 */
export function nodesFor({ text, summary, parses }: CodeFile, offset: number, piece: string): ts.Node[] | undefined {
  if (!parses) return undefined;
  const { code, tree } = summary;
  const offsets = code.startsWith(piece, offset) ? [offset] : [];
  const isBetween = (open: string, close: string) => text.lastIndexOf(open, offset) > text.lastIndexOf(close, offset);
  if (offsets.length === 0) {
    if (isBetween('<!--', '-->')) return [];
    for (let at = code.indexOf(piece, text.length); at >= 0; at = code.indexOf(piece, at + 1)) offsets.push(at);
    // `transform: translate(-50%, 0)` is no call.
    if (offsets.length === 0 && isBetween('<style', '</style')) return [];
  }
  return offsets.length > 0 ? offsets.flatMap((at) => innermostAt(tree, at) ?? []) : undefined;
}
