// Takes prune's changes out of a file that someone else has edited since, and keeps their edit.
import { linesOf, wordsOf } from '../base/splitting.js';
import { decode, encode } from '../base/encoding.js';
import { isScript } from '../base/extensions.js';
import { onDemand } from '../base/on-demand.js';
import { parseScript, syntaxErrorIn } from '../syntax/parse.js';

const diff = onDemand<typeof import('diff')>('diff');

/** Replaces the base's pieces from `start` up to `end`. */
interface Hunk {
  readonly start: number;
  end: number;
  text: string;
}

const STRING_OR_LAYOUT = /(["'`])((?:\\.|(?!\1)[^\\\n])*)\1|,(?=\s*[)\]}])|[\s;]/g;
/** A comparison takes time by the square of this. */
const MOST_DIFFERENCES = 5000;

type Split = (text: string) => string[];

const wordsAndSignsOf: Split = (text) => text.match(/[\p{L}\p{N}_$]+|[^]/gu) ?? [];

function hunksOf(base: string[], changed: string[]): Hunk[] | undefined {
  const parts = diff().diffArrays(base, changed, { maxEditLength: MOST_DIFFERENCES });
  const hunks: Hunk[] = [];
  let at = 0;
  for (const { added, removed, value } of parts ?? []) {
    const last = hunks.at(-1);
    const hunk = last?.end === at ? last : { start: at, end: at, text: '' };
    if (hunk !== last && (added || removed)) hunks.push(hunk);
    if (added) hunk.text += value.join('');
    else at += value.length;
    if (removed) hunk.end = at;
  }
  return parts && hunks;
}

/** Undefined when both sides change the same piece. Unlike in git, changes that only touch are no conflict. */
function mergeBy(piecesOf: Split, base: string, ours: string, theirs: string): string | undefined {
  const pieces = piecesOf(base);
  const [own, other] = [hunksOf(pieces, piecesOf(ours)), hunksOf(pieces, piecesOf(theirs))];
  if (!own || !other) return undefined;
  const distinct = new Map([...own, ...other].map((hunk) => [JSON.stringify(hunk), hunk]));
  let merged = '';
  let at = 0;
  for (const { start, end, text } of [...distinct.values()].sort((a, b) => a.start - b.start || a.end - b.end)) {
    // After a last line with no line break, `// note` would swallow the code that comes back.
    const joinsLines = piecesOf === linesOf && start === at && text !== '' && /[^\n]$/.test(merged);
    if (start < at) return undefined;
    merged += (joinsLines ? '\n' : pieces.slice(at, start).join('')) + text;
    at = end;
  }
  return merged + pieces.slice(at).join('');
}

/** With both changes to `base`, whatever its encoding. Undefined when they change the same line. */
export function mergeLines(base: Uint8Array, ours: Uint8Array, theirs: Uint8Array): Uint8Array | undefined {
  const textOf = (bytes: Uint8Array) => Buffer.from(bytes).toString('latin1');
  const merged = mergeBy(linesOf, textOf(base), textOf(ours), textOf(theirs));
  return merged === undefined ? undefined : Buffer.from(merged, 'latin1');
}

/** How many characters are on lines that only one of the two has. */
function distance(a: string, b: string): number {
  const surplus = new Map<string, number>();
  for (const line of linesOf(a)) surplus.set(line, (surplus.get(line) ?? 0) + 1);
  for (const line of linesOf(b)) surplus.set(line, (surplus.get(line) ?? 0) - 1);
  return [...surplus].reduce((sum, [line, count]) => sum + line.length * Math.abs(count), 0);
}

/** Whether `edited` has no trace of some piece that the clean removed, as when only a part was pasted back. */
function lacksRemoval(original: string, written: string, edited: string): boolean {
  const [stayed, present] = [new Set(wordsOf(written)), new Set(wordsOf(edited))];
  const removals = hunksOf(linesOf(written), linesOf(original)) ?? [];
  return removals.some(({ text }) => {
    const gone = wordsOf(text).filter((name) => !stayed.has(name));
    return gone.length > 0 && !gone.some((name) => present.has(name));
  });
}

/** Less what a formatter chooses: spaces outside strings, last commas, semicolons and the kind of quotes. */
const withoutLayout = (text: string): string =>
  text.replace(STRING_OR_LAYOUT, (_, quote?: string, content?: string) => (quote ? `'${content}'` : ''));

/** `original` with the edit that made `edited` out of `written`. Undefined when the two cannot be told apart. */
export function withoutClean(
  file: string,
  original: Uint8Array,
  written: Uint8Array,
  edited: Uint8Array,
): Uint8Array | undefined {
  const [ours, base, theirs] = [decode(original), decode(written), decode(edited)];
  if (theirs.lossy || theirs.encoding.name !== ours.encoding.name) return undefined;
  // An editor that had the file open saves the original with the edit, and there is nothing to bring back.
  if (distance(ours.text, theirs.text) < distance(base.text, theirs.text))
    return lacksRemoval(ours.text, base.text, theirs.text) ? undefined : edited;
  // A formatter may have dropped the comma that a name coming back relies on.
  const parses = (text: string) => !isScript(file) || !syntaxErrorIn(parseScript(file, text));
  const merge = (split: Split): Uint8Array | undefined => {
    const merged = mergeBy(split, base.text, ours.text, theirs.text);
    return merged !== undefined && (parses(merged) || !parses(theirs.text))
      ? encode(merged, theirs.encoding)
      : undefined;
  };
  // An edit that cannot be merged by lines, and changes only the layout, gives way to the original.
  return (
    merge(linesOf) ?? (withoutLayout(base.text) === withoutLayout(theirs.text) ? original : merge(wordsAndSignsOf))
  );
}
