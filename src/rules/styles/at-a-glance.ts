// What the text of a stylesheet shows without a parser. Most have nothing to lose, and parsing all doubles a run's time.
import { inAnyCase } from '../../base/splitting.js';

const COMMENT_OR_STRING = /\/\*[^]*?\*\/|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|url\([^'"()]*\)|(?<!:)\/\/.*|\\./g;
const CLOSERS: Readonly<Record<string, string>> = { '{': '}', '(': ')', '[': ']' };

/** False when a block, a bracket, a string or a comment is left open, or a declaration has no colon. */
export function looksWellFormed(text: string): boolean {
  const code = text.replace(COMMENT_OR_STRING, '');
  const open: string[] = [];
  for (const mark of code.match(/[{}()[\]'"]|\/\*/g) ?? []) {
    const closer = CLOSERS[mark];
    if (closer) open.push(closer);
    else if (open.pop() !== mark) return false;
  }
  return open.length === 0 && !/(?:^|(?<![#@])\{|;)\s*[^\s:;{}@][^:;{}]*(?:[;}]|$)/.test(code);
}

/** False only when the code reads every class, and each of the keyframes is started. */
export function mayHaveUnused(text: string, read: ReadonlySet<string>): boolean {
  const heads = text
    .split('{')
    .map((part) => part.slice(Math.max(part.lastIndexOf(';'), part.lastIndexOf('}')) + 1))
    .join('\n');
  const classes = heads.match(/(?<=\.)[^\d\s.,:>+~()[\]#][^\s.,:>+~()[\]#]*/g) ?? [];
  if (/&[\w-]/.test(heads) || classes.some((name) => !read.has(inAnyCase(name)))) return true;
  const started = new Set(
    (text.replace(COMMENT_OR_STRING, '').match(/animation[^;{}]*/g) ?? []).flatMap((value) => value.split(/[^\w-]+/)),
  );
  return (heads.match(/(?<=keyframes\s+)[\w-]+/gi) ?? []).some((name) => !started.has(name));
}
