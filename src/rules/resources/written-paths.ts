// What may be a path in a text of any language. No parser is asked: a page, a script and a table all name files alike.
import { RESOURCE_EXTENSIONS } from '../../base/extensions.js';
import { HOLE } from '../../syntax/constant-text.js';

export interface Written {
  readonly start: number;
  readonly end: number;
  /** With `HOLE` for each part that is filled in later. */
  readonly text: string;
}

const LONGEST = 300;
const EXTENSION = String.raw`\.(?:${RESOURCE_EXTENSIONS})(?![a-z\d])`;
const NAME_END = new RegExp(EXTENSION, 'gi');
export const ENDS_AS_RESOURCE = new RegExp(
  String.raw`(?:${EXTENSION}|\.\{[\w,]*\b(?:${RESOURCE_EXTENSIONS})\b[\w,]*\})$`,
  'i',
);

/** `${a}`, `{{ a }}`, `#{$a}`, `{a}`, `<%= a %>`, and the middle of `'/a/' + b + '.png'`. */
const FILLED = String.raw`[$#@]?\{\{?[^{}'"\x60\n]{0,80}\}\}?|<%[^%\n]{0,80}%>|['"]\s*[+~]\s*[\w$.[\]()]{1,80}\s*[+~]\s*['"]`;
const LETTER = String.raw`[^\s'"\x60<>()=,;|:[\]{}!?&\\]`;
const PIECE = `(?:${FILLED}|${LETTER})`;
const PATH = new RegExp(
  `(?<!${LETTER})${PIECE}{0,${LONGEST}}?(?:/|${EXTENSION}|\\.(?=\\$\\{))${PIECE}{0,${LONGEST}}`,
  'gi',
);
/** Also a variable of a shell, and a place in a format string. The braces of `*.{png,svg}` are a glob's. */
const ANY_HOLE = new RegExp(
  String.raw`(?!\{[\w.-]*,[\w.,-]*\})(?:${FILLED})|(?<=.)\$\w+|^\$\w+(?=\.)|%(?:s|\d*d)(?![\da-f])`,
  'g',
);
/** The rest of a path whose other part is too involved for `FILLED`. */
const FOLLOWS_HOLE = /(?:\}|%>|\?>|[+~]\s*['"`]|\.(?:replace(?:All)?\(.*,|concat\()\s*['"`])$/;
const PRECEDES_HOLE = /^(?:\{|<[%?]|['"`]\s*[+~])/;

/** `tiles/{z}/{x}.png` and `frame%03d.png`, which a library fills in. */
export const withHoles = (text: string): string => text.replace(ANY_HOLE, HOLE);

/** The words that have a slash, or the extension of a stylesheet or an asset. */
export function* pathsIn(text: string): Iterable<Written> {
  for (const { 0: word, index: start } of text.matchAll(PATH)) {
    if (word.length < 3) continue;
    const end = start + word.length;
    const opens = FOLLOWS_HOLE.test(lineBefore(text, start, 60));
    const closes = PRECEDES_HOLE.test(text.slice(end, end + 12));
    const filled = withHoles(word).replace(/(?<=\w)#.*/, '');
    yield { start, end, text: (opens ? HOLE : '') + (closes ? filled.replace(/[$#@]?$/, HOLE) : filled) };
  }
}

/** Each line up to where it has such an extension, since a name may hold spaces, brackets and quotes. */
export function* namesEndingIn(text: string): Iterable<Written> {
  for (const { 0: extension, index } of text.matchAll(NAME_END)) {
    const end = index + extension.length;
    yield { start: index, end, text: lineBefore(text, end) };
  }
}

const STYLE_IMPORT =
  /@(?:import|use|forward|require|reference)\s+(?:\([\w, ]+\)\s*)?((?:\\?['"][^'"\n]+['"]\s*,\s*)*\\?['"][^'"\n]+['"]|[\w~@./, -]+)|\bload-css\(\s*(?:\$url:\s*)?(['"][^'"\n]+['"])/g;

/** What a stylesheet loads, which it may write without an extension: `@use 'theme/buttons'`. */
export function* styleImportsIn(text: string): Iterable<Written> {
  for (const { 0: whole, 1: list, 2: single, index: start } of text.matchAll(STYLE_IMPORT))
    for (const item of (list ?? single ?? '').split(','))
      yield { start, end: start + whole.length, text: item.replace(/^[\s\\'"]+|[\s\\'"]+$/g, '') };
}

export function lineBefore(text: string, offset: number, most = LONGEST): string {
  const before = text.slice(Math.max(0, offset - most), offset);
  return before.slice(before.lastIndexOf('\n') + 1);
}

/** Whether the end of this start of a line is plainly in a comment. */
export const isCommentLine = (line: string): boolean =>
  /^\s*(?:\/\/|#\s)|^[^'"`]*\s\/\/\s/.test(line) || /^\s*(?:\/\*|\*\s(?![{,]|as\b)|<!--)(?!.*(?:\*\/|-->))/.test(line);

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', apos: "'", quot: '"' };
const character = (digits: string, radix: number): string =>
  String.fromCodePoint(Math.min(parseInt(digits, radix), 0x10ffff));

/** With the escapes of an address, a page and a string undone. A backslash may as well be Windows' slash. */
export function readingsOf(written: string): string[] {
  if (!/[%&\\]/.test(written)) return [written];
  const plain = written
    .replace(/(?:%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString())
    .replace(/&#(x?)([\da-f]+);/gi, (_, hex: string, digits: string) =>
      character(digits.replace(/^/, '0'), hex ? 16 : 10),
    )
    .replace(/&(amp|apos|quot);/g, (entity, name: string) => ENTITIES[name] ?? entity);
  const unescaped = plain
    .replace(/\\(?:u([\da-f]{4})|x([\da-f]{2})|([\da-f]{2,6}) ?)/gi, (_, ...groups: string[]) =>
      character(groups[0] ?? groups[1] ?? groups[2] ?? '', 16),
    )
    .replace(/\\[ntr]/g, ' ')
    .replace(/\\([^a-z\d\\])/gi, '$1');
  return [...new Set([written, plain, unescaped].map((each) => each.replace(/\\+\/?/g, '/')))];
}

/** The name of the setting, or of the variable, whose value or list an offset lies in. */
export function keyBefore(text: string, offset: number): string {
  const before = text.slice(Math.max(0, offset - 600), offset);
  const list = before.lastIndexOf('[') > before.lastIndexOf(']') ? before.lastIndexOf('[') : undefined;
  const keyIn = (line: string) => [...line.matchAll(/([\w@~#$/*-]+)['"]?\s*[:=](?![/>])|--([\w-]+)\s+['"]?$/g)].at(-1);
  const own = list === undefined ? lineBefore(text, offset) : lineBefore(before.slice(list), before.length - list);
  const key = keyIn(own) ?? (list === undefined ? undefined : keyIn(lineBefore(before, list)));
  return key?.[1] ?? key?.[2] ?? '';
}
