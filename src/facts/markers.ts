// `// prune-ignore`, `// prune-ignore-file` and `@public`, with the code that each one is on.
import { ts } from '../compiler.cjs';
import type { Marker, Summary } from './summary.js';

type FoundMarker = Omit<Marker, 'on'> & { readonly node: ts.Node | undefined };

const MARKER = /(?<=(?:\/\/|\/\*+|^\s*\*)[ \t]*)prune-ignore(?![\w-])|(?<=[\s*/])@public(?![\w-])/gm;
const FILE_MARKER = /^[ \t]*(?:\/\/|\/\*+|\*|<!--|\{\/\*)[ \t]*prune-ignore-file(?![\w-])/m;

export function hasFileMarker(text: string): boolean {
  return text.includes('prune-ignore-file') && FILE_MARKER.test(text);
}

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
  if (!tree.text.includes('prune-ignore') && !tree.text.includes('@public')) return [];
  // In backquotes, a comment is talking about markers.
  return [...tree.text.matchAll(MARKER)].flatMap(({ index, 0: text }) =>
    /`\/\/ ?$/.test(tree.text.slice(Math.max(0, index - 4), index)) ? [] : (markerAt(tree, index, text) ?? []),
  );
}
