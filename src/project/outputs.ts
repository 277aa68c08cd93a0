// Where builds write, and which source a built file comes from.
import { groupBy, unique } from '../base/lists.js';
import { isDeclaration, isTypeScript, stemOf } from '../base/extensions.js';
import { stringsIn } from './json.js';
import { memo } from '../base/memo.js';
import type { Package, Tsconfig } from './model.js';
import type { Packages } from './packages.js';
import { ancestors, child, isWithin, parentOf, relativePath, resolvePath } from '../base/paths.js';
import { isSurelyBuilt } from '../knowledge/folders.js';

/** Names that a build's folder may have. `lib` is as often the source. */
const MAYBE_BUILT =
  /^(?:[._]?(?:dist|build|out|lib|esm?|cjs|umd|types)(?:[-_.\d].*)?|output|distribution|typings|dts|compiled|release|commonjs|module|f?esm\d*)$/;
/** Folders and infixes that tell one format of a build from another. */
const FORMAT =
  /^(?:f?esm?\d*|esnext|[cm]js|umd|amd|iife|system|commonjs|module|modern|legacy|types?|typescript|typings|declarations|dts|ts[\d.]*|js|src|lib|node|browser|bundler?|global|min|prod(?:uction)?|dev(?:elopment)?|import|require|default)$/;
export const SOURCE_FOLDERS = ['src', 'source', 'lib'];

export interface Outputs {
  /** The build folder that holds a file, if any. */
  folderOf(path: string): string | undefined;
  /**
   * Where the source of a built file may be, as paths without extension, the likeliest first. None need exist, and a
   * `*` in the path is kept.
   */
  originsOf(path: string): readonly string[];
}

export function findOutputs(files: readonly string[], packages: Packages, tsconfigs: readonly Tsconfig[]): Outputs {
  const stems = new Set(files.map(stemOf));
  const holdingTypeScript = new Set(
    unique(files.filter(isTypeScript).map(parentOf)).flatMap((folder) => ancestors(folder)),
  );
  const emits = groupBy(tsconfigs.flatMap(emitsOf), ({ output }) => output);

  /** The top folders of a package that its package.json points into, and that mirror its sources. */
  const mirrors = memo(({ folder, manifest }: Package) => {
    const targets = stringsIn(['main', 'module', 'types', 'typings', 'exports', 'bin'].map((field) => manifest[field]));
    const mirrored = targets
      .map((target) => resolvePath(folder, target))
      .filter((path) =>
        byName(path).some((origin) => /\/(?:src|source)\//.test(origin.slice(folder.length)) && stems.has(origin)),
      );
    return new Set(mirrored.map((path) => relativePath(folder, path).split('/')[0]));
  });

  const isOutput = (folder: string) => {
    if (holdingTypeScript.has(folder)) return false;
    if (emits.has(folder)) return true;
    const owner = packages.packageOf(parentOf(folder));
    // packages/build may be a package of its own; dist with a copy of package.json is not.
    if (owner.folder !== parentOf(folder)) return false;
    const name = relativePath(owner.folder, folder);
    const own = packages.packageOf(folder);
    if (own !== owner && own.manifest.name !== undefined && own.manifest.name !== owner.manifest.name) return false;
    return isSurelyBuilt(name) || (!/^typ/.test(name) && mirrors(owner).has(name));
  };
  const outputAround: (folder: string) => string | undefined = memo((folder) =>
    parentOf(folder) === folder
      ? undefined
      : (outputAround(parentOf(folder)) ?? (isOutput(folder) ? folder : undefined)),
  );

  function byTsconfig(path: string): string[] {
    return ancestors(parentOf(path)).flatMap((folder) =>
      (emits.get(folder) ?? []).map(({ input }) => child(input, stemOf(relativePath(folder, path)))),
    );
  }

  /** `dist/esm/a.min.js` gives `src/esm/a.min`, `src/a.min`, `src/a` and so on. */
  function byName(path: string, owner = packages.packageOf(path)): string[] {
    const [top = '', ...rest] = stemOf(relativePath(owner.folder, path)).split('/');
    if (rest.length === 0 || !MAYBE_BUILT.test(top)) return [];
    const tails = [rest];
    for (let tail = rest; tail.length > 1 && FORMAT.test(tail[0] ?? ''); tails.push(tail)) tail = tail.slice(1);
    // ncc writes src/cleanup.ts to dist/cleanup/index.js.
    if (rest.length > 1 && rest.at(-1) === 'index') tails.push(rest.slice(0, -1));
    const starts = [
      ...SOURCE_FOLDERS.filter((name) => name !== top).map((name) => child(owner.folder, name)),
      owner.folder,
    ];
    return tails.flatMap((tail) =>
      withoutFormats(tail.join('/')).flatMap((name) => starts.map((start) => child(start, name))),
    );
  }

  return {
    folderOf: (path) => outputAround(parentOf(path)),
    originsOf(path) {
      const output = outputAround(parentOf(path));
      return unique([...byTsconfig(path), ...byName(path, packages.packageOf(output ? parentOf(output) : path))]);
    },
  };
}

/** `a.esm.min` gives itself, `a.esm` and `a`. */
export function withoutFormats(stem: string): string[] {
  const infix = /\.([\w-]+)$/.exec(stem);
  const isFormat = infix?.[1]?.split('-').every((word) => FORMAT.test(word));
  return infix && isFormat ? [stem, ...withoutFormats(stem.slice(0, infix.index))] : [stem];
}

function emitsOf({ path, options, files }: Tsconfig): { output: string; input: string }[] {
  const inputs = files.filter((file) => !isDeclaration(file));
  const outputs = [options.outDir, options.declarationDir].flatMap((output) =>
    output ? [resolvePath(path, output)] : [],
  );
  const [first] = inputs;
  if (first === undefined || outputs.length === 0) return [];
  // Without rootDir, TypeScript 5 mirrors the folder that all inputs share, and TypeScript 6 the config's.
  const shared = ancestors(parentOf(first)).find((folder) => inputs.every((file) => isWithin(folder, file)));
  const roots = options.rootDir
    ? [resolvePath(path, options.rootDir)]
    : unique([shared ?? parentOf(path), parentOf(path)]);
  return outputs
    .filter((output) => !inputs.some((file) => isWithin(output, file)))
    .flatMap((output) => roots.map((input) => ({ output, input })));
}
