// var fs = require('fs'); function save() {}     in one file
// menu.on('click', () => save());                in another
//
// A build that joins scripts into one gives them one scope, although a `require` makes each look like a module.
import { TEST_CODE } from '../knowledge/test-code.js';
import type { Layout } from './layout.js';
import type { Source } from './model.js';

const EXPORTS = /\bmodule\.exports\b|\bexports\s*[.[]/;
const NO_CODE = /\/\*[^]*?\*\/|\/\/.*|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'/g;
const DECLARATION = String.raw`(?:const|let|var|class|(?:async )?function)[\s*]+(?:[{[][^=]*=|[\w$]+(?:\s*,\s*[\w$]+)*)`;
const TOP_LEVEL = new RegExp(`^${DECLARATION}`, 'gm');
const BOUND = new RegExp(
  String.raw`\b${DECLARATION}|\b(?:function[\s*\w$]*|catch\s*)\([^)]*|(?:\([^()]*\)|\b[\w$]+)\s*=>`,
  'g',
);
const KEYWORD = /^(?:const|let|var|class|async|function)$/;
/** Not a property or a key. */
const USED = /(?<![\w$]|[^.]\.)[A-Za-z_$][\w$]*(?![\w$]|:)/g;

const namesIn = (code: string, pattern: RegExp): string[] =>
  (code.match(pattern) ?? []).flatMap((text) => text.match(/[\w$]+/g) ?? []).filter((name) => !KEYWORD.test(name));

/** Of the scripts that nothing imports, those with a top-level name that another uses and does not declare. */
export function findJoinedScripts(scripts: readonly Source[], layout: Layout): Set<Source> {
  const alone = scripts.filter(
    ({ path, locked }) => !locked && !TEST_CODE.test(layout.relative(path)) && !layout.isImported(path),
  );
  const joined = new Set<Source>();
  if (alone.length < 2) return joined;
  const codes = new Map(alone.map((source) => [source, source.text.replace(NO_CODE, '')]));
  const free = new Set<string>();
  for (const code of codes.values()) {
    const bound = new Set(namesIn(code, BOUND));
    for (const name of code.match(USED) ?? []) if (!bound.has(name)) free.add(name);
  }
  for (const [source, code] of codes)
    if (!EXPORTS.test(code) && namesIn(code, TOP_LEVEL).some((name) => free.has(name))) joined.add(source);
  return joined;
}
