// Aliases that no tsconfig states: those in bundler, Babel and test configs, and those that frameworks bring.
import { ts } from '../../compiler.cjs';
import { compileExpression, escapeExpression, expressionOf } from '../../base/regexps.js';
import { declaredRange } from '../manifest.js';
import type { Package } from '../model.js';
import { child, isAbsolute, nameOf, parentOf, relativePath, resolvePath } from '../../base/paths.js';
import { configPathsOf } from '../../syntax/constant-text.js';
import { itemsOf, propertiesOf, valuesOf } from '../../syntax/constant-values.js';
import { entriesAddedTo, valuesNamed } from '../config-tree.js';
import type { Layout } from '../layout.js';
import { isNamedAfterTestRunner, mayBeBuildScript, mayStateAliases } from '../../knowledge/config-files.js';
import { SOURCE_FOLDERS } from '../outputs.js';
import { importMapIn, mayHoldImportMap } from './import-maps.js';
import { CONVENTIONS } from '../../knowledge/conventions.js';
import { RESOLVING } from '../../knowledge/setting-keys.js';

export interface Alias {
  /** Only a test runner applies it. */
  readonly forTests: boolean;
  /** It is a list of folders in which any specifier is looked up. */
  readonly searches?: boolean;
  /** For each target that it may have in some build, the absolute paths to try for a specifier. */
  expand(specifier: string): readonly (readonly string[])[];
}

export interface StatedAliases {
  readonly aliases: readonly Alias[];
  /** From `resolve.extensions`: `.electron.ts` gives `.electron`. */
  readonly suffixes: readonly string[];
}

/** `tv.${extension}` and `'.tv' + extension`, with which a config makes longer extensions of the plain ones. */
const ADDED_SUFFIX = /[`'"]\.?([a-z][\w-]*)(?:\.?\$\{\s*\w+\s*\}`|\.?['"]\s*\+\s*\w+\s*[),])/g;

/** `files` are the package's own. */
export function readAliases(
  owner: Package,
  files: readonly string[],
  { text, configTree }: Pick<Layout, 'text' | 'configTree'>,
): StatedAliases {
  const aliases: Alias[] = [];
  const suffixes: string[] = [];
  for (const path of files.filter(mayStateAliases)) {
    const written = text(path) ?? '';
    if (!RESOLVING.sign.test(written) && !RESOLVING.tableSign.test(written)) continue;
    const config = configTree(path);
    const forTests =
      isNamedAfterTestRunner(path) || (nameOf(path) === 'package.json' && written.includes(RESOLVING.mapper));
    const bases = [parentOf(path), owner.folder];
    aliases.push(...statedIn(config, bases).map((expand) => ({ forTests, expand })));
    aliases.push(...searchedBy(config, bases).map((expand) => ({ forTests, searches: true, expand })));
    const extensions = valuesNamed(config, RESOLVING.extensions).flatMap(pathsIn);
    suffixes.push(...extensions.flatMap((extension) => /^\.?([\w-]+)\.[jt]sx?$/.exec(extension)?.[1] ?? []));
    if (RESOLVING.extensionsSign.test(written))
      suffixes.push(...Array.from(written.matchAll(ADDED_SUFFIX), ([, suffix = '']) => suffix));
  }
  for (const path of files.filter((file) => mayBeBuildScript(relativePath(owner.folder, file)))) {
    if (mayStateAliases(path) || !RESOLVING.tableSign.test(text(path) ?? '')) continue;
    const stated = statedIn(configTree(path), [parentOf(path), owner.folder]);
    aliases.push(...stated.map((expand) => ({ forTests: false, expand })));
  }
  for (const path of files.filter(mayHoldImportMap)) {
    const bases = [parentOf(path), owner.folder];
    for (const [key, target] of importMapIn(path, text(path) ?? ''))
      aliases.push({
        forTests: false,
        expand: expander(prefixPattern(key.endsWith('/') ? key : `${key}$`), [target], bases),
      });
  }
  for (const { packages = [], aliases: brought } of CONVENTIONS) {
    if (!brought || packages.every((name) => declaredRange(owner.manifest, name) === undefined)) continue;
    for (const [key, targets] of Object.entries(brought)) {
      const bases = targets.map((target) => resolvePath(owner.folder, target));
      aliases.push({ forTests: false, expand: expander(prefixPattern(key), ['.'], bases) });
    }
  }
  return { aliases, suffixes: suffixes.map((suffix) => `.${suffix}`) };
}

const pathsIn = (list: ts.Expression): string[] =>
  itemsOf(list).flatMap((item) => configPathsOf(item, list.getSourceFile().fileName));

function statedIn(config: ts.SourceFile, bases: readonly string[]): Alias['expand'][] {
  const found: Alias['expand'][] = [];
  const add = (pattern: RegExp | undefined, node: ts.Expression, whole = false) => {
    if (pattern) found.push(expander(pattern, pathsIn(node), bases, whole));
  };

  const tables = valuesNamed(config, RESOLVING.aliases);
  for (const item of tables.flatMap(itemsOf)) {
    const properties = new Map(propertiesOf(item));
    const [find, replacement] = [properties.get('find'), properties.get('replacement')];
    if (find && replacement) for (const value of valuesOf(find)) add(findPattern(value), replacement);
    else
      for (const [key, value] of properties)
        add(key.startsWith('^') ? compileExpression(key) : prefixPattern(key), value);
  }
  for (const [key, value] of entriesAddedTo(config, 'alias')) if (key) add(prefixPattern(key), value);
  for (const mapper of valuesNamed(config, [RESOLVING.mapper])) {
    for (const [key, value] of propertiesOf(mapper)) add(compileExpression(key), value, true);
  }
  // These start at a tsconfig that the script names somewhere else, and that may lie among the sources.
  const starts = bases.flatMap((base) => [base, ...SOURCE_FOLDERS.map((name) => child(base, name))]);
  for (const [key, value] of valuesNamed(config, [RESOLVING.paths]).flatMap(propertiesOf)) {
    if (!key.endsWith('/*')) continue;
    const folders = pathsIn(value).map((target) => target.replace(/\/\*$/, ''));
    found.push(expander(prefixPattern(key.slice(0, -1)), folders, starts));
  }
  return found;
}

function searchedBy(config: ts.SourceFile, bases: readonly string[]): Alias['expand'][] {
  return valuesNamed(config, RESOLVING.folders).flatMap((folders) => {
    if (!valuesOf(folders).some(ts.isArrayLiteralExpression)) return [];
    const prefixes = pathsIn(folders).flatMap((folder) => (folder.includes('node_modules') ? [] : `${folder}/`));
    return expander(/^(?=[\w@])/, prefixes, bases);
  });
}

/** Jest replaces the `whole` specifier; bundlers replace the part that matched. */
function expander(
  pattern: RegExp,
  targets: readonly string[],
  bases: readonly string[],
  whole = false,
): Alias['expand'] {
  return (specifier) => {
    const match = pattern.exec(specifier);
    if (!match) return [];
    return targets.map((target) => {
      const filled = target.replace(/[$\\](\d)/g, (_, group: string) => match[Number(group)] ?? '');
      const rest = whole ? '' : specifier.slice(match.index + match[0].length);
      const joint = match[0].endsWith('/') && rest && filled === target ? '/' : '';
      const path = `${filled}${joint}${rest}`;
      // In Vite, `/src` starts at the project's root.
      const fromBases = bases.map((base) => resolvePath(base, path.replace(/^(?:<rootDir>\/?|\/)/, './')));
      return isAbsolute(path) ? [resolvePath(path, '.'), ...fromBases] : fromBases;
    });
  };
}

/** `@` matches `@` and `@/a` but not `@scope/a`. In webpack, `vue$` matches only `vue`. */
function prefixPattern(key: string): RegExp {
  const exact = key.length > 1 && key.endsWith('$');
  const name = escapeExpression(exact ? key.slice(0, -1) : key);
  return new RegExp(`^${name}${exact ? '$' : key.endsWith('/') ? '' : '(?=/|$)'}`);
}

function findPattern(node: ts.Expression): RegExp | undefined {
  if (ts.isRegularExpressionLiteral(node)) return expressionOf(node.text);
  return ts.isStringLiteralLike(node) ? prefixPattern(node.text) : undefined;
}
