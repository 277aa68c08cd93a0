// `// prune-ignore`, `// prune-ignore-file` and `@public`, with the code that each one is on.
import { ts } from '../compiler.cjs';
import { USED_TAG } from '../knowledge/unseen-readers.js';
import type { Marker, Summary } from './summary.js';

type FoundMarker = Omit<Marker, 'on'> & { readonly node: ts.Node | undefined };

/** Also what is nearly right: `Prune-Ignore`, `@prune_ignore`, `prune-ignore-next-line`, `prune-disable`, `prune-ingore`. */
const MARKER_WORD = String.raw`@?prune(?:[-_: ]{0,2}ignore|[-_:](?:disable|keep|skip|i[gnor]{3,5}e?d?))(?:[-_]?(?:next|line|file|all)|[-_]\w+){0,3}(?![\w-])`;
const MARKER = new RegExp(
  String.raw`(?<=(?:\/\/|\/\*+|^\s*\*)[ \t]*)${MARKER_WORD}|(?<=[\s*/])${USED_TAG.source}`,
  'gim',
);
const AT_LINE_START = new RegExp(String.raw`^[ \t]*(?:\/\/|\/\*+|\*|<!--|\{\/\*|#)[ \t]*(${MARKER_WORD})`, 'gim');

/** A stretch from `prune-ignore-start` or a bare `prune-disable` has no end that prune knows, so it keeps the file. */
const isFileMarker = (word: string): boolean => /(?:file|all|start|begin|disable)$/i.test(word);

/** `prune-ignore-file`, or what the file has in its place. */
export function fileMarkerIn(text: string): string | undefined {
  if (!/prune/i.test(text)) return undefined;
  const markers = Array.from(text.matchAll(AT_LINE_START), ([, word = '']) => word).filter(isFileMarker);
  return markers.includes('prune-ignore-file') ? 'prune-ignore-file' : markers[0];
}

export const mayHaveMarker = (text: string): boolean => /prune/i.test(text) || USED_TAG.test(text);

/** For the text of a comment in another language. */
export const isMarker = (comment: string): boolean => `/* ${comment}`.search(MARKER) >= 0;

/** The markers on a stretch of code, on what is around it, and on what is inside it. */
export function markersOver({ markers }: Summary, { pos, end }: ts.ReadonlyTextRange): Marker[] {
  return markers.filter(({ on }) => on !== undefined && on.pos < end && pos < on.end);
}

function markerAt(tree: ts.SourceFile, offset: number, text: string): FoundMarker | undefined {
  const sameLine = (from: number, to: number): boolean => !tree.text.slice(from, to).includes('\n');
  for (let node: ts.Node = tree; ;) {
    let previous: ts.Node | undefined;
    const next: ts.Node | undefined = ts.forEachChild(node, (child) =>
      child.end > offset ? child : void (previous = child),
    );
    if (next && next.getStart(tree) <= offset) {
      node = next;
      continue;
    }
    // Inside a string, a template or JSX text, it is no comment.
    if (ts.isToken(node)) return undefined;
    const leads = next && next.kind !== ts.SyntaxKind.EndOfFileToken && next.pos <= offset ? next : undefined;
    if (leads && sameLine(offset, leads.getStart(tree))) return { text, offset, node: leads };
    if (previous && sameLine(previous.end, offset))
      return { text, offset, node: ts.isIdentifier(previous) ? node : previous };
    // After an opening brace, it is about the code that the brace belongs to.
    if (node !== tree && sameLine(node.getStart(tree), offset)) return { text, offset, node };
    return {
      text,
      offset,
      node:
        leads && (ts.isModifierLike(leads) || ts.isIdentifier(leads)) && !ts.isDecorator(leads) && previous
          ? node
          : leads,
    };
  }
}

export function markersIn(tree: ts.SourceFile): FoundMarker[] {
  if (!mayHaveMarker(tree.text)) return [];
  // In backquotes, a comment is talking about markers.
  return [...tree.text.matchAll(MARKER)].flatMap(({ index, 0: text }) =>
    /`\/\/ ?$/.test(tree.text.slice(Math.max(0, index - 4), index)) || /file$|end$/i.test(text)
      ? []
      : (markerAt(tree, index, text) ?? []),
  );
}
