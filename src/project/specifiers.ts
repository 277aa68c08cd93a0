import { unique } from '../base/lists.js';

/** Also `declare module 'a'`, `<script src="a">`, and a call with a bundler's comment before its argument. */
const SPECIFIER =
  /\b(?:from|import|require|module|src\s*=)\s*(?:\(\s*(?:\/\*[^*]*\*\/\s*)?)?['"`]([^'"`\n]{1,500})['"`]/g;

/** What a text seems to import, for when it cannot be parsed or is not worth it. Comments and strings count too. */
export function specifiersIn(text: string): string[] {
  return unique(Array.from(text.matchAll(SPECIFIER), ([, specifier = '']) => specifier));
}

const DECLARED_EXPORT =
  /\bexport\s+(?:(default)\b|(?:async\s+|abstract\s+)?(?:function|class|const|let|var|enum|type|interface)[\s*]+([\w$]+))|\bexports\.([\w$]+)\s*=/g;
const EXPORT_LIST = /\b(?:export\s*(?:const\s*)?|module\.exports\s*=\s*)\{([^}]*)\}/g;

/** What a text seems to export. `module.exports = …` counts as a default export. */
export function exportedNamesIn(text: string): string[] {
  const listed = [...text.matchAll(EXPORT_LIST)].flatMap(
    ([, list = '']) => list.match(/[\w$]+(?=\s*(?:[,:(]|$))/g) ?? [],
  );
  const declared = Array.from(text.matchAll(DECLARED_EXPORT), (match) => match[1] ?? match[2] ?? match[3] ?? '');
  return [...declared, ...listed, ...(/\b(?:module\.exports|export)\s*=/.test(text) ? ['default'] : [])];
}
