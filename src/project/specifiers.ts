import { unique } from '../base/lists.js';

/** Also `declare module 'a'`, `<script src="a">`, and a call with a bundler's comment before its argument. */
const SPECIFIER =
  /\b(?:from|import|require|module|src\s*=)\s*(?:\(\s*(?:\/\*[^*]*\*\/\s*)?)?['"`]([^'"`\n]{1,500})['"`]/g;

/** What a text seems to import, for when it cannot be parsed or is not worth it. Comments and strings count too. */
export function specifiersIn(text: string): string[] {
  return unique(Array.from(text.matchAll(SPECIFIER), ([, specifier = '']) => specifier));
}
