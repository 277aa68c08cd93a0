// The words in a file that may be the name of a package or of its command.
import { ts } from '../../compiler.cjs';
import { PROGRAMS } from '../../knowledge/programs.js';
import { isUpdateBotConfig } from '../../knowledge/file-kinds.js';
import { LISTING_FIELD, PACKAGE_PRAGMA } from '../../knowledge/unnamed-packages.js';
import { parseJson } from '../../project/json.js';
import { splitSpecifier } from '../../project/manifest.js';
import { commandsIn, hasRole, wordsAfter, wordsOf } from '../../project/command-lines.js';
import { calleeName } from '../../syntax/constant-text.js';
import { nameOf } from '../../base/paths.js';
import type { CodeFile } from '../rule.js';

const WORD = /@?\w[\w./@-]*/g;
const PRAGMA = /@import\b.*|<reference .*|\* .*\bimport\(.*|^#!.*/g;
const SEARCHES = /^(?:includes|startsWith|endsWith)$/;
const LAUNCHES = new RegExp([...PROGRAMS['package-launcher']].join('|'));
const MAX_COMMAND = 300;

/** `node_modules/@a/b/c.css` gives `@a/b`, `b@2` gives `b`, and `.bin/c` gives `c`. */
function namesIn(text: string): string[] {
  return (text.match(WORD) ?? []).map((word) => {
    const path = word.replace(/^.*node_modules\/(?:\.bin\/)?/, '');
    return splitSpecifier(path).name.replace(/(?<=.)@.*/, '');
  });
}

/** In `failed to open`, `open` is a word. In `npx open` and `-r open`, it is a package. */
function inString(text: string): string[] {
  if (!/\s/.test(text)) return text.length > MAX_COMMAND ? [] : namesIn(text);
  const isDistinct = (word: string) => /\w-\w|^@|node_modules/.test(word);
  if (text.length > MAX_COMMAND) return namesIn(text).filter(isDistinct);
  return wordsOf(text).flatMap(({ text: word, program, option }) =>
    !program || option || isDistinct(word) ? namesIn(word) : [],
  );
}

/** A word that ends in `*` is the fixed start of a computed name. */
export function wordsInCode({ source, text, tree, parses, specifiers }: CodeFile, isConfig: boolean): Set<string> {
  const words = new Set(specifiers.flatMap(namesIn));
  const add = (found: readonly string[]) => found.forEach((word) => words.add(word));
  const visit = (node: ts.Node): void => {
    if (ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node)) {
      add(isConfig ? namesIn(node.text) : inString(node.text));
      if (/^(?:@[\w-]+\/|(?:@[\w-]+\/)?\w[\w-]+-)$/.test(node.text)) words.add(`${node.text}*`);
    } else if (isConfig && ts.isPropertyAssignment(node) && ts.isIdentifier(node.name)) {
      // `plugins: { autoprefixer: {} }`
      words.add(node.name.text);
    }
    // `id.includes('cmdk')` asks about a name, and works without the package.
    if (ts.isCallExpression(node) && SEARCHES.test(calleeName(node)) && node.arguments.every(ts.isStringLiteralLike))
      visit(node.expression);
    else ts.forEachChild(node, visit);
  };
  visit(tree);
  add([PRAGMA, PACKAGE_PRAGMA].flatMap((pragma) => text.match(pragma) ?? []).flatMap(namesIn));
  if (source.component || !parses) add(wordsInStyles(source.text));
  return words;
}

/** What is quoted, or in `url(…)`. That is also where a component's markup names a package. */
export function wordsInStyles(text: string): string[] {
  return (text.match(/"[^"\s]+"|'[^'\s]+'|url\([^)\s]+\)|@(?:import|use|require) \S+/g) ?? []).flatMap(namesIn);
}

/** A script, a CI step, a manifest or a config of any format. */
export function wordsInConfig(path: string, text: string): string[] {
  if (isUpdateBotConfig(path)) return [];
  if (nameOf(path) !== 'package.json') return namesIn(text.replace(/^\s*(?:#(?!!)|\/\/).*/gm, ''));
  const fields = Object.entries(parseJson(text).value).filter(([field]) => !LISTING_FIELD.test(field));
  return namesIn(JSON.stringify(fields).replace(/\\[nt]/g, ' '));
}

/** The commands that a README tells people to run. */
export function wordsInProse(text: string): string[] {
  // Backticks set a command off from the sentence around it.
  const lines = text.split(/[`\n]/).filter((line) => LAUNCHES.test(line));
  return lines.flatMap(commandsIn).flatMap((command) => {
    const launched = wordsAfter('package-launcher', command).find((word) => !hasRole(word.text, 'launcher'));
    return namesIn(launched?.text ?? '');
  });
}

/** `.huskyrc`, `.husky/` and `husky.config.js` all give `husky`. */
export function wordsInPath(relative: string): string[] {
  return [
    ...`/${relative}`.matchAll(/\/\.([\w-]+?)(?:rc)?(?=[./]|$)|\/([\w-]+?)(?:\.conf|file\.|\.(?:json|toml|ya?ml)$)/g),
  ].map(([, hidden, named]) => (hidden ?? named ?? '').toLowerCase());
}
