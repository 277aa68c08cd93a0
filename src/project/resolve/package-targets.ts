// From what a package.json names to the sources behind it.
import { firstFound, unique } from '../../base/lists.js';
import { isAsset, isScript, stemOf } from '../../base/extensions.js';
import { scriptCommands, wordsAfter } from '../command-lines.js';
import { fieldsOf } from '../json.js';
import { memo } from '../../base/memo.js';
import type { Package } from '../model.js';
import { SOURCE_FOLDERS, withoutFormats, type Outputs } from '../outputs.js';
import { child, nameOf, parentOf, relativePath, resolvePath } from '../../base/paths.js';
import type { Probe } from './probe.js';
import { configPathsOf } from '../../syntax/constant-text.js';
import { itemsOf, propertiesOf } from '../../syntax/constant-values.js';
import { valuesNamed } from '../config-tree.js';
import type { Layout } from '../layout.js';
import { exportMap, targetsOf } from './subpaths.js';
import { inAllRows } from '../../knowledge/conventions.js';
import { mayNameBundleInputs } from '../../knowledge/config-files.js';

/** The fields that name a package's main module. */
export const MAIN_FIELDS = [
  ...['source', 'module', 'main', 'types', 'typings', 'browser', ...inAllRows('mainFields').flat(), 'svelte'],
  // Older builds of the same module.
  ...['jsnext:main', 'es2015', 'esnext', 'unpkg', 'jsdelivr', 'umd:main'],
];

export interface Targets {
  /** The sources behind one path in a package.json. */
  sourcesOf(owner: Package, target: string): readonly string[];
  /** The sources behind a build whose name says nothing: `dist/bundle.js`, exported as `subpath`. */
  inferred(owner: Package, subpath: string, targets: readonly string[]): readonly string[];
  /** What importing a package, or a subpath of it, loads under any condition. */
  imported(owner: Package, subpath: string): readonly string[];
}

export function createTargets(
  probe: Probe,
  outputs: Outputs,
  filesOf: (owner: Package) => readonly string[],
  configTree: Layout['configTree'],
): Targets {
  const inSources = ({ folder }: Package, name: string) =>
    firstFound(SOURCE_FOLDERS, (start) => probe.plain(resolvePath(child(folder, start), name)));

  /** The files that the package's bundler starts from, each with the name that its bundle gets. */
  const inputsOf = memo((owner: Package) => {
    const inputs: { name: string; paths: readonly string[] }[] = [];
    const add = (path: string, name?: string) => {
      const paths = path && !path.includes('*') ? probe.plain(resolvePath(owner.folder, path)) : [];
      if (paths.length > 0) inputs.push({ name: name ?? stemOf(nameOf(path)), paths });
    };
    for (const path of filesOf(owner).filter((file) => parentOf(file) === owner.folder && mayNameBundleInputs(file))) {
      const entries = valuesNamed(configTree(path), ['entry', 'entries', 'entryPoints', 'entryFile', 'input']);
      for (const item of entries.flatMap(itemsOf)) {
        for (const [name, value] of [[undefined, item] as const, ...propertiesOf(item)])
          for (const input of configPathsOf(value, path)) add(input, name);
      }
    }
    for (const { text: word } of scriptCommands(owner.manifest).flatMap((command) => wordsAfter('bundler', command)))
      if (isScript(word) && !mayNameBundleInputs(child(owner.folder, word))) add(word);
    return inputs.filter(({ paths }) => paths.every((path) => !outputs.folderOf(path)));
  });

  function sourcesOf(owner: Package, target: string): readonly string[] {
    const path = resolvePath(owner.folder, target);
    const found = probe.at(path);
    if (found.length > 0 || isAsset(target)) return found;
    // Built into the package's own folder, or published from its build folder.
    return firstFound(withoutFormats(stemOf(relativePath(owner.folder, path))), (name) => inSources(owner, name));
  }

  function inferred(owner: Package, subpath: string, targets: readonly string[]): readonly string[] {
    const stems = targets.flatMap((target) => withoutFormats(stemOf(target)));
    const inputs = inputsOf(owner);
    const named = inputs.filter(({ name }) => stems.some((stem) => `/${stem}`.endsWith(`/${name}`)));
    if (named.length > 0) return unique(named.flatMap(({ paths }) => paths));
    const own = subpath === '.' ? unique(inputs.flatMap(({ paths }) => paths)) : inSources(owner, stemOf(subpath));
    if (own.length > 0) return own;
    // `./browser` as `dist/browser/acme.min.js` is one more build of the whole of acme.
    const packageName = nameOf(owner.manifest.name ?? '');
    return stems.some((stem) => nameOf(stem) === packageName) ? inSources(owner, 'index') : [];
  }

  function behind(owner: Package, subpath: string, targets: readonly string[]): readonly string[] {
    const found = unique(targets.flatMap((target) => sourcesOf(owner, target)));
    const code = targets.filter((target) => !isAsset(target));
    if (code.length === 0 || found.some((path) => !outputs.folderOf(path))) return found;
    return [...inferred(owner, subpath, code), ...found];
  }

  function imported(owner: Package, subpath: string): readonly string[] {
    const { manifest } = owner;
    const exported = targetsOf(exportMap(manifest['exports']), subpath);
    if (subpath === '.') {
      const mains = MAIN_FIELDS.map((field) => manifest[field]).filter((value) => typeof value === 'string');
      const targets = [...exported, ...mains];
      return behind(owner, subpath, targets.length > 0 ? targets : ['index.js']);
    }
    const typed = Object.values(fieldsOf(manifest['typesVersions'])).flatMap((map) =>
      targetsOf(fieldsOf(map), subpath.slice(2)),
    );
    return behind(owner, subpath, [...(exported.length > 0 ? exported : [subpath]), ...typed]);
  }

  const importsOf = memo((owner: Package) => memo((subpath: string) => imported(owner, subpath)));
  return { sourcesOf, inferred, imported: (owner, subpath) => importsOf(owner)(subpath) };
}
