// Where a package's own files speak of a dependency. Each answer is the path of a file that does.
import { memo } from '../../base/memo.js';
import { ancestors, isWithin, nameOf, parentOf } from '../../base/paths.js';
import type { Convention } from '../../knowledge/convention.js';
import { COMPILER_HELPERS, HOOKED_ENDING } from '../../knowledge/unnamed-packages.js';
import { findConfigs } from '../../project/conventions/configs.js';
import { declaredRange, splitSpecifier } from '../../project/manifest.js';
import { mayNamePaths } from '../../project/mentions/naming-files.js';
import type { Package } from '../../project/model.js';
import { templateOf } from '../../syntax/template.js';
import { isDeletedStylesheet } from '../resources/verdicts.js';
import type { CodeFile, Context } from '../rule.js';
import {
  isNamedIn,
  namesIn,
  wordsInCode,
  wordsInConfig,
  wordsInPath,
  wordsInPragmas,
  wordsInProse,
  wordsInStyles,
} from './package-words.js';

type Places<Key = string> = Map<Key, string>;

interface Found {
  /** What live code imports. */
  readonly imports: Places;
  /** From stylesheets, docs and pragma comments. */
  readonly words: Places;
  /** From scripts and configs, where `react` may stand for eslint-plugin-react. */
  readonly settings: Places;
  /** What a config imports, and what a file's own name speaks of: the marks of a tool. */
  readonly configured: Places;
  /** The extensions of its files, and the `lang` of its components' blocks. */
  readonly languages: Places;
  /** The tools that it has a config for. */
  readonly tools: Places<Convention>;
  readonly code: CodeFile[];
  /** The texts of its templates, stylesheets and configs, by path. */
  readonly texts: Map<string, string>;
}

export interface Evidence extends Found {
  /** Any file that names it. A word that ends in `*` is the fixed start of a computed name. */
  placeOf(word: string): string | undefined;
}

export interface WorkspaceEvidence {
  of(owner: Package): Evidence;
  /** Imports that work only because some other package brings them in. */
  readonly undeclared: Places;
}

const STYLES = /\.(?:s?[ac]ss|less|styl|pcss|sss)$/;
const PLAIN_LIST = /\.txt$/;
const MAX_CHARACTERS = 500_000;

const empty = (): Found => ({
  imports: new Map(),
  words: new Map(),
  settings: new Map(),
  configured: new Map(),
  languages: new Map(),
  tools: new Map(),
  code: [],
  texts: new Map(),
});

function note<Key>(places: Places<Key>, keys: Iterable<Key>, path: string): void {
  for (const key of keys) if (!places.has(key)) places.set(key, path);
}

function merge<Key>(places: Places<Key>, others: Places<Key>): void {
  for (const [key, path] of others) if (!places.has(key)) places.set(key, path);
}

export function gatherEvidence(context: Context): WorkspaceEvidence {
  const { byPackage, undeclared } = gather(context);

  const of = memo((owner: Package): Evidence => {
    const all = empty();
    for (const [other, found] of byPackage) {
      // Code finds a package in any node_modules above it. Scripts and configs above may run a member's tools.
      const isInside = isWithin(owner.folder, other.folder);
      if (!isInside && !isWithin(other.folder, owner.folder)) continue;
      for (const key of ['settings', 'configured'] as const) merge(all[key], found[key]);
      merge(all.tools, found.tools);
      if (!isInside) continue;
      for (const key of ['imports', 'words', 'languages', 'texts'] as const) merge(all[key], found[key]);
      for (const file of found.code) all.code.push(file);
    }
    merge(all.imports, undeclared);
    const placeOf = memo((word: string) => {
      const listed = all.imports.get(word) ?? all.settings.get(word) ?? all.words.get(word);
      return listed ?? all.code.find(isNamedIn(word))?.source.path;
    });
    return { ...all, placeOf };
  });
  return { of, undeclared };
}

function gather(context: Context) {
  const { project, files } = context;
  const configs = findConfigs(project);
  const byFolder = new Map(project.packages.map((owner) => [owner.folder, owner]));
  const byPackage = new Map(project.packages.map((owner) => [owner, empty()]));
  const ownersIn = memo((folder: string) => ancestors(folder).flatMap((above) => byFolder.get(above) ?? []));
  const undeclared: Places = new Map();

  function record(path: string): Found {
    const [owner = byFolder.get(project.folder)] = ownersIn(parentOf(path));
    const found = (owner && byPackage.get(owner)) ?? empty();
    for (const places of [found.settings, found.configured]) note(places, wordsInPath(project.relative(path)), path);
    note(found.tools, configs.toolsOf(path), path);
    note(found.languages, nameOf(path).match(/(?<=.\.)\w+$/) ?? [], path);
    if (parentOf(path) === owner?.folder) note(found.languages, nameOf(path).match(HOOKED_ENDING) ?? [], path);
    return found;
  }

  for (const [path, file] of files) {
    const found = record(path);
    const imported = file.specifiers.filter((specifier) => !specifier.startsWith('.'));
    found.code.push(file);
    note(
      found.imports,
      [...imported, ...file.specifiers.filter((each) => each.includes('node_modules/'))].flatMap(namesIn),
      path,
    );
    if (configs.scripts.has(path)) {
      note(found.settings, wordsInCode(file, true), path);
      note(found.configured, imported.flatMap(namesIn), path);
    }
    note(found.words, wordsInPragmas(file.text), path);
    if (path.endsWith('.js') && /<\/\w*>| \/>/.test(file.text)) note(found.languages, ['jsx'], path);
    note(found.languages, templateOf({ source: file.source, text: file.source.text })?.languages() ?? [], path);
    const isUndeclared = (name: string) =>
      ownersIn(parentOf(path)).every(({ manifest }) => declaredRange(manifest, name) === undefined);
    note(undeclared, imported.map((specifier) => splitSpecifier(specifier).name).filter(isUndeclared), path);
  }
  for (const path of project.otherFiles) {
    if (isDeletedStylesheet(context, path)) continue;
    const found = record(path);
    const read = STYLES.test(path) ? wordsInStyles : path.endsWith('.md') ? wordsInProse : undefined;
    const text = (read ?? mayNamePaths(path)) ? (project.text(path) ?? '') : '';
    if (read !== wordsInProse) found.texts.set(path, text);
    if (read) note(found.words, read(text), path);
    else if (text.length <= MAX_CHARACTERS && !text.includes('\0'))
      note(found.settings, wordsInConfig(path, text), path);
  }
  const isDeclared = (name: string) =>
    project.packages.some(({ manifest }) => declaredRange(manifest, name) !== undefined);
  for (const path of project.otherFiles.filter((each) => PLAIN_LIST.test(each))) {
    // A config may read its list of packages from such a file. One that nothing names is a note.
    const items = (project.text(path) ?? '').slice(0, MAX_CHARACTERS).split(/[\n,]/);
    const listed = items.map((item) => item.trim()).filter(isDeclared);
    const namesIt = (text: string) => text.includes(nameOf(path));
    const readsIt = ({ code, texts }: Found) =>
      code.some(({ source }) => namesIt(source.text)) || [...texts.values()].some(namesIt);
    if (listed.length > 0 && [...byPackage.values()].some(readsIt)) note(record(path).settings, listed, path);
  }
  for (const { path, options } of project.tsconfigs) {
    // These may come from a base config in node_modules, which is no file of the project.
    const { importHelpers, jsxImportSource, types = [], typeRoots = [] } = options;
    const scopes = typeRoots.flatMap((root) => /node_modules\/.*/.exec(root) ?? []);
    const implied = [importHelpers ? COMPILER_HELPERS : '', jsxImportSource, ...types, ...scopes];
    note(record(path).settings, namesIn(implied.join(' ')), path);
  }
  return { byPackage, undeclared };
}
