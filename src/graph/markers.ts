// The comments through which a user keeps code.
import type { ts } from '../compiler.cjs';
import type { Marker, Summary } from '../facts/summary.js';

const FILE_MARKER = /^[ \t]*(?:\/\/|\/\*+|\*|<!--|\{\/\*)[ \t]*prune-ignore-file(?![\w-])/m;

export function hasFileMarker(text: string): boolean {
  return text.includes('prune-ignore-file') && FILE_MARKER.test(text);
}

/** The markers on a stretch of code, on what is around it, and on what is inside it. */
export function markersOver({ markers }: Summary, { pos, end }: ts.ReadonlyTextRange): Marker[] {
  return markers.filter(({ on }) => on !== undefined && on.pos < end && pos < on.end);
}
