// The words in a file that may be the name of a package or of its command.
import { ts } from '../../compiler.cjs';
import { PROGRAMS } from '../../knowledge/programs.js';
import { isUpdateBotConfig } from '../../knowledge/file-kinds.js';
import {
  JOINED_FILE,
  LISTING_FIELD,
  PACKAGE_PRAGMA,
  WORD_LIST,
  WORDS_IN_YAML,
} from '../../knowledge/unnamed-packages.js';
import { RUNS_COMMAND } from '../../knowledge/package-loaders.js';
import { specifiersIn } from '../../project/specifiers.js';
import { parseJson } from '../../project/json.js';
import { splitSpecifier } from '../../project/manifest.js';
import { commandsIn, hasRole, wordsAfter, wordsOf } from '../../project/command-lines.js';
import { calleeName } from '../../syntax/constant-text.js';
import { addressesIn } from '../../syntax/template.js';
import { escapeExpression } from '../../base/regexps.js';
import { nameOf } from '../../base/paths.js';
import type { CodeFile } from '../rule.js';

const WORD = /@?\w[\w./@-]*/g;
const PRAGMA = /@import\b.*|<reference .*|\* .*\bimport\(.*|^#!.*/g;
const SEARCHES = /^(?:includes|startsWith|endsWith)$/;
const LAUNCHES = new RegExp([...PROGRAMS['package-launcher']].join('|'));
const MAX_COMMAND = 300;

/** `node_modules/@a/b/c.css` gives `@a/b`, `b@2` gives `b`, `.bin/c` gives `c`, and `node_modules/@a` gives `@a/*`. */
export function namesIn(text: string): string[] {
  return (text.match(WORD) ?? []).map((word) => {
    if (!/[/@]/.test(word)) return word;
    // What the compiler needs of `@types` is judged apart.
    const scope = /node_modules\/(@(?!types\b)[\w-]+)\/?$/.exec(word)?.[1];
    if (scope) return `${scope}/*`;
    const path = word.replace(/^.*node_modules\/(?:\.bin\/)?/, '');
    return splitSpecifier(path).name.replace(/(?<=.)@.*/, '');
  });
}

/** In `failed to open`, `open` is a word. In `npx open`, `-r open` and `import 'open'`, it is a package. */
function inString(text: string, isCommand: boolean): string[] {
  // The string may end in the middle of the specifier, where a template goes on with a `${…}`.
  const imported = specifiersIn(`${text}"`).flatMap(namesIn);
  if (!/\s/.test(text)) return text.length > MAX_COMMAND ? imported : namesIn(text);
  if (isCommand) return namesIn(text);
  const isDistinct = (word: string) => /\w-\w|^@|node_modules/.test(word);
  if (text.length > MAX_COMMAND) return [...imported, ...namesIn(text).filter(isDistinct)];
  const named = wordsOf(text).filter(
    ({ text: word, program, option }) => !program || option || hasRole(program, 'runner') || isDistinct(word),
  );
  return [...imported, ...named.flatMap((word) => namesIn(word.text))];
}

/** `exec('xvfb-run a')`, and the same as a template with a tag. */
function isRun(text: ts.Node): boolean {
  const around = ts.findAncestor(text.parent, (node) => !ts.isTemplateSpan(node) && !ts.isTemplateExpression(node));
  if (around && ts.isTaggedTemplateExpression(around)) return RUNS_COMMAND.test(around.tag.getText());
  return around !== undefined && ts.isCallExpression(around) && RUNS_COMMAND.test(calleeName(around));
}

/** `@acme` in `join(modules, '@acme', 'loader')`. */
function isScopeSegment(segment: ts.LiteralLikeNode): boolean {
  const { text, parent } = segment;
  return /^@[\w-]+$/.test(text) && ts.isCallExpression(parent) && parent.arguments.at(-1)?.pos !== segment.pos;
}

/** Whether a file's code has the word. The text comes first, since to read a file's strings is to parse it. */
export function isNamedIn(word: string): (file: CodeFile) => boolean {
  // A scope may be a segment of a path, without its slash.
  const text = word.replace(/\/?\*$/, '');
  const written = escapeExpression(text) + (word.endsWith('/*') ? '/?' : '');
  // The start of a computed name is a whole string. Any other word follows no letter, unless that of a `\n`.
  const asWord = new RegExp(
    word.endsWith('*')
      ? `${written}(?<=['"\`}]${written})(?:['"\`]|\\$\\{)`
      : `${written}(?![\\w-])(?<!(?<!\\\\)\\w${written})`,
    'g',
  );
  return (file) => {
    if (!file.source.text.includes(text)) return false;
    const places = Array.from(file.summary.code.matchAll(asWord), ({ index }) => index);
    const isUnparsed = file.source.component !== undefined || !file.parses;
    if (places.length === 0 && !(isUnparsed && file.source.text.search(asWord) >= 0)) return false;
    return wordsInCode(file, false, ({ pos, end }) => places.some((at) => pos <= at && at < end)).has(word);
  };
}

/** A word that ends in `*` is the fixed start of a computed name. Only the nodes that `enters` takes are read. */
export function wordsInCode(
  { source, text, tree, parses, specifiers }: CodeFile,
  isConfig: boolean,
  enters: (node: ts.Node) => boolean = () => true,
): Set<string> {
  const words = new Set(specifiers.flatMap(namesIn));
  const add = (found: readonly string[]) => found.forEach((word) => words.add(word));
  const visit = (node: ts.Node): void => {
    if (!enters(node)) return;
    if (ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node)) {
      add(isConfig ? namesIn(node.text) : inString(node.text, isRun(node)));
      if (/^(?:@[\w-]+\/|(?:@[\w-]+\/)?\w[\w-]+-)$/.test(node.text)) words.add(`${node.text}*`);
      if (isScopeSegment(node)) words.add(`${node.text}/*`);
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

const joinedIn = (text: string): string[] => Array.from(text.matchAll(JOINED_FILE), ([, file = '']) => file);

/** `@acme-environment dom` loads acme-environment-dom, whose whole name stands nowhere. */
export function wordsInPragmas(text: string): string[] {
  const loaded = (text.match(PACKAGE_PRAGMA) ?? []).map((pragma) => pragma.slice(1).replace(/\s+/, '-'));
  return [...loaded, ...joinedIn(text)].flatMap(namesIn);
}

/** Also for a component, whose markup names a package in the same ways. */
export const wordsInStyles = (text: string): string[] => [...addressesIn(text), ...joinedIn(text)].flatMap(namesIn);

/** `dist/a.css` in the address `/assets/acme/dist/a.css`. One with a host is a CDN's, and `./acme/a.js` is an import. */
export function filesLinkedUnder(folder: string, text: string): string[] {
  if (!text.includes(`${folder}/`)) return [];
  // The name stands first, which lets the engine skip to it.
  const name = escapeExpression(folder);
  const address = String.raw`${name}/(?<=(?<![\w@.:/~-])(?!//|\./)[\w@./~-]{0,200}/${name}/)([\w@./-]+\.\w+)`;
  return Array.from(text.matchAll(new RegExp(address, 'g')), ([, file = '']) => file);
}

/** A script, a CI step, a manifest or a config of any format. */
export function wordsInConfig(path: string, text: string): string[] {
  if (isUpdateBotConfig(path)) return [];
  const json = /\.jsonc?$|\.code-workspace$/.test(path) ? parseJson(text) : undefined;
  if (!json || json.error) return namesIn(text.replace(/^\s*(?:#(?!!)|\/\/).*/gm, '').replace(WORDS_IN_YAML, ''));
  const isManifest = nameOf(path) === 'package.json';
  const fields = Object.entries(json.value).filter(([field]) => !isManifest || !LISTING_FIELD.test(field));
  const settings = JSON.stringify(
    fields.map(([field, value]) => ({ [field]: value })),
    (key, value: unknown) => (WORD_LIST.test(key) ? undefined : value),
  );
  return namesIn(settings.replace(/\\[nt]/g, ' '));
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
  // An install fails when the package of patches/@a+b+1.0.0.patch is not there.
  const patched = /(?:^|\/)patches\/(.+?)\+\d.*\.patch$/.exec(relative)?.[1];
  if (patched) return patched.split('++').map((name) => name.replace('+', '/'));
  return [
    ...`/${relative}`.matchAll(/\/\.([\w-]+?)(?:rc)?(?=[./]|$)|\/([\w-]+?)(?:\.conf|file\.|\.(?:json|toml|ya?ml)$)/g),
  ].map(([, hidden, named]) => (hidden ?? named ?? '').toLowerCase());
}
