// The strings of a text that may be keys, wherever they stand: in a table, a prop, a comment or a data file.
import { HOLE } from '../../syntax/constant-text.js';

/** A string literal with no part that varies. */
export const STRING = String.raw`'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|${'`'}(?:[^${'`'}\\$]|\\.|\$(?!\{))*${'`'}`;

/** From every quote to the next of its kind, since an apostrophe in markup or a comment would upset any pairing. */
const AFTER_QUOTE =
  /'(?=((?:[^'\\\n]|\\.)+)'(\s*\+)?)|"(?=((?:[^"\\\n]|\\.)+)"(\s*\+)?)|`(?=((?:[^`\\$\n]|\\.|\$(?!\{))+)(?:`|(\$)))/g;
/** In YAML and its like: after `label:` or `-`, and among `[a, b]`. */
const UNQUOTED = /(?<=:[ \t]|- |= ?|\[|, )[\p{L}_$][^\r\n,\]}#"']*/gu;
const ESCAPED: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r' };

function unescaped(text: string): string {
  return text.replace(
    /\\(?:u\{(\w{1,5})\}|u(\w{4})|x(\w\w)|([^]))/g,
    (_, point?: string, unit?: string, byte?: string, letter = '') => {
      const code = parseInt(point ?? unit ?? byte ?? '', 16);
      return Number.isNaN(code) ? (ESCAPED[letter] ?? letter) : String.fromCodePoint(code);
    },
  );
}

export const textOfString = (literal: string): string => unescaped(literal.slice(1, -1));

/** The start of a template, and a string that ends as the start of a key does, come with a hole after them. */
export function visitStrings(text: string, isData: boolean, visit: (found: string, offset: number) => void): void {
  for (const match of text.matchAll(AFTER_QUOTE)) {
    const written = match[1] ?? match[3] ?? match[5] ?? '';
    const found = written.includes('\\') ? unescaped(written) : written;
    const goesOn = (match[2] ?? match[4] ?? match[6]) !== undefined;
    if (match[6] === undefined) visit(found, match.index);
    if (/^[\w$-]+(?:[.:][\w$.:-]*|[_-])$/.test(found) && (goesOn || found.endsWith('.')) && !found.endsWith(':'))
      visit(found + HOLE, match.index);
    // `data-i18n="[title]a;b"` has two keys.
    if (/^\[\w|;\[\w/.test(found)) for (const part of found.split(/;?\[[\w-]+\]|;/)) visit(part, match.index);
  }
  if (isData) for (const { 0: found, index } of text.matchAll(UNQUOTED)) visit(found.trim(), index);
}
