// Everything in a package's files that may be a use of a dependency.
import { findConfigs } from '../../project/conventions/configs.js';
import type { Convention } from '../../knowledge/convention.js';
import { COMPILER_HELPERS } from '../../knowledge/unnamed-packages.js';
import { declaredRange, splitSpecifier } from '../../project/manifest.js';
import { lazy } from '../../base/memo.js';
import { mayNamePaths } from '../../project/mentions/naming-files.js';
import type { Package } from '../../project/model.js';
import { ancestors, isWithin, parentOf } from '../../base/paths.js';
import type { Context } from '../rule.js';
import { wordsInCode, wordsInConfig, wordsInPath, wordsInProse, wordsInStyles } from './package-words.js';

export interface Evidence {
  /** From live code, stylesheets, scripts and configs. */
  readonly words: Set<string>;
  /** From scripts and configs alone, where `react` may stand for eslint-plugin-react. */
  readonly settings: Set<string>;
  /** The extensions of its files, and the `lang` of its components' blocks. */
  readonly languages: Set<string>;
  /** The tools that it has a config for. */
  readonly tools: Set<Convention>;
}

const STYLES = /\.(?:s?[ac]ss|less|styl|pcss)$/;
const MAX_CHARACTERS = 500_000;

const empty = (): Evidence => ({ words: new Set(), settings: new Set(), languages: new Set(), tools: new Set() });

function addAll<Item>(set: Set<Item>, items: Iterable<Item>): void {
  for (const item of items) set.add(item);
}

export function createEvidence(context: Context): (owner: Package) => Evidence {
  const gathered = lazy(() => gather(context));
  return (owner) => {
    const { byPackage, undeclared } = gathered();
    const evidence = empty();
    addAll(evidence.words, undeclared);
    for (const [other, found] of byPackage) {
      // Code finds a package in any node_modules above it. Scripts and configs above may run a member's tools.
      const isInside = isWithin(owner.folder, other.folder);
      if (!isInside && !isWithin(other.folder, owner.folder)) continue;
      addAll(evidence.words, isInside ? found.words : found.settings);
      addAll(evidence.settings, found.settings);
      addAll(evidence.tools, found.tools);
      if (isInside) addAll(evidence.languages, found.languages);
    }
    return evidence;
  };
}

function gather({ project, files }: Context) {
  const configs = findConfigs(project);
  const byFolder = new Map(project.packages.map((owner) => [owner.folder, owner]));
  const byPackage = new Map(project.packages.map((owner) => [owner, empty()]));
  const ownersOf = (path: string) => ancestors(parentOf(path)).flatMap((folder) => byFolder.get(folder) ?? []);
  /** Imports that work only because a sibling's dependency is hoisted. */
  const undeclared = new Set<string>();

  function record(path: string, words: Iterable<string>, isSetting: boolean): Evidence {
    const [owner = byFolder.get(project.folder)] = ownersOf(path);
    const evidence = (owner && byPackage.get(owner)) ?? empty();
    addAll(evidence.words, words);
    for (const set of [evidence.words, evidence.settings]) addAll(set, wordsInPath(project.relative(path)));
    if (isSetting) addAll(evidence.settings, words);
    addAll(evidence.tools, configs.toolsOf(path));
    evidence.languages.add(path.slice(path.lastIndexOf('.') + 1));
    return evidence;
  }

  for (const [path, file] of files) {
    const isConfig = configs.scripts.has(path);
    const { languages } = record(path, wordsInCode(file, isConfig), isConfig);
    if (path.endsWith('.js') && /<\/\w*>| \/>/.test(file.text)) languages.add('jsx');
    if (file.source.component) addAll(languages, file.source.text.match(/(?<=\blang=["'])\w+/g) ?? []);
    const owners = ownersOf(path);
    for (const { name } of file.specifiers.map(splitSpecifier)) {
      if (owners.every(({ manifest }) => declaredRange(manifest, name) === undefined)) undeclared.add(name);
    }
  }
  for (const path of project.otherFiles) {
    const read = STYLES.test(path) ? wordsInStyles : path.endsWith('.md') ? wordsInProse : undefined;
    const text = (read ?? mayNamePaths(path)) ? (project.text(path) ?? '') : '';
    const isData = !read && (text.length > MAX_CHARACTERS || text.includes('\0'));
    record(path, isData ? [] : (read?.(text) ?? wordsInConfig(path, text)), !read);
  }
  for (const { path, options } of project.tsconfigs) {
    // These may come from a base config in node_modules, which is no file of the project.
    const types = options.types?.filter((name) => name !== '*') ?? [];
    const implied = [options.importHelpers && COMPILER_HELPERS, options.jsxImportSource, ...types];
    record(
      path,
      implied.flatMap((name) => (name ? splitSpecifier(name).name : [])),
      true,
    );
  }
  return { byPackage, undeclared };
}
