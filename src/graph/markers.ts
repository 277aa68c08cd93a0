// `// prune-ignore`, `// prune-ignore-file` and `@public`, with the code that each one is on.
import { ts } from '../compiler.cjs';
import type { Summary } from '../facts/summary.js';

export interface Marker {
  readonly text: string;
  readonly offset: number;
  /** Undefined when no code follows it. */
  readonly node: ts.Node | undefined;
}

const MARKER = /(?<=(?:\/\/|\/\*+|^\s*\*)[ \t]*)prune-ignore(?![\w-])|(?<=[\s*/])@public(?![\w-])/gm;
const FILE_MARKER = /^[ \t]*(?:\/\/|\/\*+|\*|<!--|\{\/\*)[ \t]*prune-ignore-file(?![\w-])/m;
const known = new WeakMap<Summary, Marker[]>();

export function hasFileMarker(text: string): boolean {
  return text.includes('prune-ignore-file') && FILE_MARKER.test(text);
}

function markerAt(tree: ts.SourceFile, offset: number, text: string): Marker | undefined {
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

export function markersIn(summary: Summary): readonly Marker[] {
  let markers = known.get(summary);
  if (markers) return markers;
  const { tree } = summary;
  const matches =
    tree.text.includes('prune-ignore') || tree.text.includes('@public') ? [...tree.text.matchAll(MARKER)] : [];
  // In backquotes, a comment is talking about markers.
  markers = matches.flatMap(({ index, 0: text }) =>
    /`\/\/ ?$/.test(tree.text.slice(Math.max(0, index - 4), index)) ? [] : (markerAt(tree, index, text) ?? []),
  );
  known.set(summary, markers);
  return markers;
}

/** The markers on a node, on what is around it, and on what is inside it. */
export function markersOver(summary: Summary, node: ts.Node): Marker[] {
  return markersIn(summary).filter(
    (marker) => marker.node !== undefined && marker.node.pos < node.end && node.pos < marker.node.end,
  );
}
