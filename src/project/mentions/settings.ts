// Flattens a config of any format into its settings. Nothing is run.
import { ts } from '../../compiler.cjs';
import { expressionOf } from '../../base/regexps.js';
import { isScript } from '../../base/extensions.js';
import { isObject, parseJson } from '../json.js';
import { constantOf } from '../../syntax/assignments.js';
import { libraryName } from '../../syntax/library-names.js';
import type { Layout } from '../layout.js';
import { buildsPath, calleeName, isConcatenation, textsOf } from '../../syntax/constant-text.js';
import { isPlainAssignment } from '../../syntax/nodes.js';
import { listsFiles } from './finder.js';

/** One piece of text in a config, a script or a manifest. */
export interface Setting {
  /** The names that lead to it, outermost first: `['test', 'coverage', 'include']`. */
  readonly keys: readonly string[];
  readonly value: string;
  /** Set when it was written as a regular expression. */
  readonly expression?: RegExp;
  /** It is handed to a function that lists files. */
  readonly listed?: boolean;
  /** It is written as a key: `plugins: { './drop-comments.js': {} }`. */
  readonly isKey?: boolean;
  /** The specifier of the import whose function it is an option of. */
  readonly handedTo?: string;
}

/** `test.include` matches the keys `projects`, `test`, `include`. In `suites.*`, the last key is any. */
export function isSetting({ keys, isKey }: Setting, name: string): boolean {
  if (isKey) return false;
  const given = name.endsWith('.*') ? [...keys.slice(0, -1), '*'] : keys;
  return `.${given.join('.')}`.endsWith(`.${name}`);
}

/** Anything larger is data, not a config. */
const MAX_CHARACTERS = 500_000;
const DOCUMENT_KEY = /layout|component|template|script|^(?:src|setup|demo)$/i;

export function readSettings(path: string, text: string, configTree: Layout['configTree']): readonly Setting[] {
  if (text.length > MAX_CHARACTERS || text.includes('\0')) return [];
  if (isScript(path)) return inCode(configTree(path));
  // Those of Tailwind and Less are the only directives that load code.
  if (/\.(?:s?[ac]ss|pcss|less)$/.test(path))
    return (text.match(/(?<=@(?:config|plugin)\s+["'])[^"']+/g) ?? []).map((value) => ({ keys: [], value }));
  // Of a document, only the front matter is not prose: `layout: ../layouts/Post.astro`.
  if (/\.(?:mdx?|mdoc)$/.test(path))
    return inLines(/^---\r?\n([^]*?)\n---/.exec(text)?.[1] ?? '').filter(({ keys }) =>
      DOCUMENT_KEY.test(keys.at(-1) ?? ''),
    );
  const json = /^\s*(?:\/\/.*\s*|\/\*[^]*?\*\/\s*)?\{/.test(text) ? parseJson(text) : undefined;
  return json && !json.error ? inData(json.value, []) : inLines(text);
}

function inData(value: unknown, keys: readonly string[]): Setting[] {
  if (typeof value === 'string') return [{ keys, value }];
  if (Array.isArray(value)) return value.flatMap((item) => inData(item, keys));
  if (!isObject(value)) return [];
  return Object.entries(value).flatMap(([key, item]) => [...asKey(key, keys), ...inData(item, [...keys, key])]);
}

const asKey = (value: string, keys: readonly string[]): Setting[] =>
  /\/|\.[cm]?[jt]sx?$/.test(value) && !/\s/.test(value.replace(/^\/.*/, '')) ? [{ keys, value, isKey: true }] : [];

function inCode(config: ts.SourceFile): Setting[] {
  const settings: Setting[] = [];
  const following = new Set<ts.Node>();
  let handedTo: string | undefined;

  function visit(node: ts.Node, keys: readonly string[]): void {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isTypeNode(node)) return;
    if (ts.isRegularExpressionLiteral(node)) {
      settings.push({ keys, value: '', expression: expressionOf(node.text) });
    } else if (
      ts.isStringLiteralLike(node) ||
      ts.isTemplateExpression(node) ||
      isConcatenation(node) ||
      buildsPath(node)
    ) {
      const listed = ts.isCallExpression(node.parent) && listsFiles(node.parent);
      for (const value of textsOf(node, config.fileName)) settings.push({ keys, value, listed, handedTo });
    } else if (ts.isPropertyAssignment(node) || ts.isVariableDeclaration(node)) {
      const written = ts.isComputedPropertyName(node.name)
        ? textsOf(node.name.expression, config.fileName)
        : [nameText(node.name)];
      settings.push(...written.flatMap((key) => asKey(key, keys)));
      if (node.initializer) visit(node.initializer, [...keys, nameText(node.name)]);
    } else if (ts.isShorthandPropertyAssignment(node)) {
      visit(node.name, [...keys, node.name.text]);
    } else if (isPlainAssignment(node)) {
      visit(node.right, [...keys, ...node.left.getText().split('.')]);
    } else if (ts.isIdentifier(node)) {
      const value = constantOf(node);
      // Objects are read where they are declared; only a plain value takes its meaning from where it is used.
      if (!value || following.has(value) || following.size > 3 || ts.isObjectLiteralExpression(value)) return;
      following.add(value);
      visit(value, keys);
      following.delete(value);
    } else if (ts.isPropertyAccessExpression(node)) {
      if (!ts.isIdentifier(node.expression)) visit(node.expression, keys);
    } else if (ts.isCallExpression(node)) {
      const name = calleeName(node);
      if (name === 'require' || node.expression.kind === ts.SyntaxKind.ImportKeyword) return;
      if (!ts.isIdentifier(node.expression)) visit(node.expression, keys);
      // `globalIgnores([…])` and `alias.set(…)` say what their arguments are for.
      const purpose = /ignore|exclude|alias/i.exec(node.expression.getText().slice(-40))?.[0];
      const outer = handedTo;
      handedTo = libraryName(node.expression)?.from;
      for (const argument of node.arguments) visit(argument, purpose ? [...keys, purpose] : keys);
      handedTo = outer;
    } else {
      ts.forEachChild(node, (inner) => visit(inner, keys));
    }
  }
  visit(config, []);
  return settings;
}

function nameText(name: ts.Node): string {
  return ts.isIdentifier(name) || ts.isStringLiteralLike(name) ? name.text : '';
}

/** `#[link(module = "a.js")]` is an attribute. */
const COMMENT = /^\s*(?:#(?!\[\w)|\/\/|;|<!--|\/\*\*?\s|\* [a-zA-Z@]|REM\s).*|\s#\s.*/;
const SECTION = /^\[+([\w.:-]+)\]+\s*$/;
const KEYED = /^([\s-]*)(?:["']?([\w.:/@-]+?)["']?(?:\s*=\s*|:\s+|:$))?(.*)$/;

/**
 * YAML, TOML, INI, HCL, Makefiles and shell scripts, by indentation alone. A parser would give up on a Helm template
 * or a Jinja block, and what such a file names would be lost.
 */
function inLines(text: string): Setting[] {
  const settings: Setting[] = [];
  let section: readonly string[] = [];
  let open: { indent: number; key: string }[] = [];
  for (const written of text.replace(/\\\r?\n/g, ' ').split(/\r?\n/)) {
    const line = written.replace(COMMENT, '');
    const header = SECTION.exec(line)?.[1];
    if (header) [section, open] = [header.split('.'), []];
    if (header || !line.trim()) continue;
    const [, margin = '', key, rest = ''] = KEYED.exec(line) ?? [];
    // The dash of a list item counts as indentation: YAML lets it stand right under its key.
    open = open.filter(({ indent }) => indent < margin.length);
    if (key) settings.push(...asKey(key, [...section, ...open.map((entry) => entry.key)]));
    if (key) open.push({ indent: margin.length, key });
    const keys = [...section, ...open.map((entry) => entry.key)];
    const value = rest.trim().replace(/^(["'])([^"']*)\1,?$/, '$2');
    const items = /^\[.*\]$/.test(value) ? value.slice(1, -1).split(/,(?![^{]*\})/) : [value];
    for (const item of items) if (item) settings.push({ keys, value: item.trim().replace(/^(["'])(.*)\1$/, '$2') });
  }
  return settings;
}
