import { unique } from '../base/lists.js';

const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*['"`]([^'"`\n]{1,500})['"`]/g;

/** What a text seems to import, for when it cannot be parsed or is not worth it. Comments and strings count too. */
export function specifiersIn(text: string): string[] {
  return unique(Array.from(text.matchAll(SPECIFIER), ([, specifier = '']) => specifier));
}

/** Code that stands in for a text which is not parsed: it uses the whole of each module. */
export function usingWhole(specifiers: readonly string[]): string[] {
  return specifiers.map((name, index) => `import * as $link${index} from ${JSON.stringify(name)}; use($link${index});`);
}
