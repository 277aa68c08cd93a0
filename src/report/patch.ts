// A unified diff that `git apply` takes. It is made of bytes, so that every encoding and line end survives.
import { linesOf } from '../base/splitting.js';
import { type Splice, splicesBetween } from '../base/line-diff.js';
import type { Colors } from './view.js';
import { printableLines } from './words.js';

export interface FilePatch {
  /** From the repository's root: inside a repository, `git apply` silently skips any other path. */
  readonly file: string;
  /** For a binary file that is deleted, its id in git is enough. */
  readonly before: Uint8Array | string;
  /** Undefined when the file is deleted. */
  readonly after: Uint8Array | undefined;
  readonly executable: boolean;
}

const CONTEXT = 3;

const byteLines = (bytes: Uint8Array = new Uint8Array()) => linesOf(Buffer.from(bytes).toString('latin1'));

export function patch(files: readonly FilePatch[]): Uint8Array {
  return Buffer.concat(files.map((file) => Buffer.from(patchOf(file), 'latin1')));
}

function patchOf({ file, before, after, executable }: FilePatch): string {
  const [a, b] = [quoted(`a/${file}`), quoted(`b/${file}`)];
  const mode = after ? '' : `deleted file mode ${executable ? 100755 : 100644}\n`;
  if (typeof before === 'string') {
    const index = `index ${before}..${'0'.repeat(before.length)}\n`;
    return `diff --git ${a} ${b}\n${mode}${index}Binary files ${a} and /dev/null differ\n`;
  }
  const lines = byteLines(before);
  const body = hunks(lines, splicesBetween(lines, byteLines(after)));
  if (after && !body) return '';
  // The tab tells `patch` where a name with spaces ends.
  const end = file.includes(' ') ? '\t\n' : '\n';
  const names = body && `--- ${a}${end}+++ ${after ? b + end : '/dev/null\n'}`;
  return `diff --git ${a} ${b}\n${mode}${names}${body}`;
}

/** As git quotes a name. */
function quoted(path: string): string {
  const escaped = Buffer.from(path)
    .toString('latin1')
    .replace(/["\\]/g, '\\$&')
    .replace(/[^ -~]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`);
  return escaped === path ? path : `"${escaped}"`;
}

function hunks(lines: readonly string[], splices: readonly Splice[]): string {
  const marked = (sign: string, part: readonly string[]) =>
    part.map((line) => sign + (line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`)).join('');
  const range = (start: number, length: number) => `${length > 0 ? start + 1 : start},${length}`;

  let [text, body, first, at, shift, growth] = ['', '', 0, 0, 0, 0];
  splices.forEach(({ start, end, added }, index) => {
    if (!body) first = at = Math.max(0, start - CONTEXT);
    body += marked(' ', lines.slice(at, start)) + marked('-', lines.slice(start, end)) + marked('+', added);
    growth += added.length - (end - start);
    at = end;
    if ((splices[index + 1]?.start ?? Infinity) - end <= 2 * CONTEXT) return;

    const last = Math.min(lines.length, end + CONTEXT);
    const header = `@@ -${range(first, last - first)} +${range(first + shift, last - first + growth)} @@\n`;
    text += header + body + marked(' ', lines.slice(end, last));
    [body, shift, growth] = ['', shift + growth, 0];
  });
  return text;
}

/** A diff to be read on a terminal rather than applied. */
export function paintPatch(diff: string, { bold, cyan, green, red }: Colors): string {
  let inHunk = false;
  return printableLines(diff).replace(/.+/g, (line) => {
    inHunk = line.startsWith('@@') || (inHunk && !line.startsWith('diff '));
    if (!inHunk) return bold(line);
    return ({ '@': cyan, '+': green, '-': red }[line.charAt(0)] ?? String)(line);
  });
}
