// The paths in comments that a tool reads: `@jest-environment ./clock.js`, `#!/usr/bin/env -S node --import ./hooks.js`.
import { INCLUDE_COMMENT } from '../knowledge/path-pragmas.js';

/** The tags of documentation have no dash, so `@see ./old.ts` is none. What follows `@ts-ignore` is prose. */
const TAG =
  /(?:\/\/|\/\*|^[ \t]*\*)[\s*]*@(?!ts-(?:ignore|expect-error|nocheck))\w+(?:-\w+)+[ \t=:]+["']?([\w.#<][^\s"'*]*)/gm;
const RELATIVE = /(?<=[\s=])\.\.?\/\S+/g;

export function pathsInPragmas(text: string): string[] {
  const shebang = /^#!.*/.exec(text)?.[0].match(RELATIVE) ?? [];
  const tagged = /@\w+-/.test(text) ? Array.from(text.matchAll(TAG), ([, path = '']) => path) : [];
  const mayInclude = text.includes('//=') || text.includes('// =');
  const included = mayInclude ? Array.from(text.matchAll(INCLUDE_COMMENT), ([, path = '']) => `./${path}`) : [];
  return [...shebang, ...tagged.filter((path) => /[./]/.test(path)), ...included].map((path) =>
    path.replace(/^<\w+>/, '.'),
  );
}
