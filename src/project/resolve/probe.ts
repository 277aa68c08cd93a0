// From a path to the sources that it names.
import { firstFound, groupBy, unique } from '../../base/lists.js';
import { isDeclaration, stemOf } from '../../base/extensions.js';
import { stringsIn } from '../json.js';
import { lazy, memo } from '../../base/memo.js';
import type { Outputs } from '../outputs.js';
import type { Packages } from '../packages.js';
import { child, isWithin, resolvePath } from '../../base/paths.js';
import { PLATFORMS } from '../../knowledge/platforms.js';

const ANY = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs', '.d.ts', '.d.mts', '.d.cts'];
/** What an extension in an import may stand for. */
const STANDS_FOR: Readonly<Record<string, readonly string[]>> = {
  '.js': ['.ts', '.tsx', '.js', '.jsx', '.d.ts'],
  '.jsx': ['.tsx', '.ts', '.jsx', '.js', '.d.ts'],
  '.mjs': ['.mts', '.mjs', '.d.mts'],
  '.cjs': ['.cts', '.cjs', '.d.cts'],
  '.d.ts': ['.d.ts', '.ts', '.tsx'],
  '.d.mts': ['.d.mts', '.mts'],
  '.d.cts': ['.d.cts', '.cts'],
};
/** When `./a.ts` does not exist, the compiler goes on as if the import said `./a.js`. */
const EMITS: Readonly<Record<string, string>> = { '.ts': '.js', '.tsx': '.jsx', '.mts': '.mjs', '.cts': '.cjs' };
const COMPONENTS = ['.vue', '.svelte', '.astro', '.mdx'];

export interface Probe {
  /** As a file, then as a folder, with no regard to builds. */
  plain(path: string): readonly string[];
  /** Also as build output, unless `from` is part of the same build. */
  at(path: string, from?: string): readonly string[];
  /** As a case-insensitive disk would find it. */
  inAnyCase(path: string): readonly string[];
}

/** `suffixes` are further platform suffixes, such as `.electron`, from tsconfigs and bundler configs. */
export function createProbe(
  sources: readonly string[],
  suffixes: readonly string[],
  packages: Packages,
  outputs: Outputs,
): Probe {
  const platforms = unique([...suffixes, ...PLATFORMS]).filter(Boolean);
  const exact = memo(index(sources, platforms, (path) => path));
  const folded = lazy(() => index(sources, platforms, (path) => path.normalize('NFC').toLowerCase()));

  function plain(path: string, find = exact): readonly string[] {
    // `./a/` names the folder even when a.ts lies beside it.
    const asFile = path.endsWith('/') ? [] : find(path);
    if (asFile.some((file) => hidesFolder(file, path))) return asFile;
    const folder = resolvePath(path, '.');
    const owner = packages.packageOf(folder);
    const fields =
      owner.folder === folder
        ? ['source', 'module', 'main', 'types', 'typings'].map((field) => owner.manifest[field])
        : [];
    const mains = stringsIn(fields).map((main) => resolvePath(folder, main));
    const viaManifest = mains.flatMap((main) =>
      firstFound([main, child(main, 'index'), ...outputs.originsOf(main)], find),
    );
    return unique([...asFile, ...(viaManifest.length > 0 ? viaManifest : find(child(folder, 'index')))]);
  }

  const plainAt = memo((path: string) => plain(path));

  return {
    plain: plainAt,
    inAnyCase: (path) => plain(path, folded()),
    at(path, from) {
      const found = plainAt(path);
      const output = outputs.folderOf(found[0] ?? path);
      if (found.length > 0 && (output === undefined || (from !== undefined && isWithin(output, from)))) return found;
      const origins = (built: string) => outputs.originsOf(built);
      const candidates = [...origins(resolvePath(path, '.')), ...origins(child(path, 'index.js'))];
      return unique([...firstFound(candidates, plainAt), ...found]);
    },
  };
}

/** With a.web.ts, a.d.ts, a.mjs or a.vue, some tool still finds a/index.js for `./a`. */
function hidesFolder(file: string, path: string): boolean {
  return file === path || (stemOf(file) === stemOf(path) && /\.[jt]sx?$/.test(file) && !isDeclaration(file));
}

/** Looks a path up as a file, with its twins. `fold` makes paths that name the same file equal. */
function index(sources: readonly string[], platforms: readonly string[], fold: (path: string) => string) {
  const byStem = groupBy(sources, (path) => fold(stemOf(path)));
  const extensionOf = (path: string) => path.slice(stemOf(path).length);
  const withExtensions = (stem: string, extensions: readonly string[]) => {
    const files = byStem.get(fold(stem));
    return files ? extensions.flatMap((extension) => files.filter((file) => extensionOf(file) === extension)) : [];
  };
  const inUse = platforms.filter((suffix) => sources.some((path) => stemOf(path).endsWith(suffix)));
  const withTwins = (stem: string, extensions: readonly string[]) =>
    ['', ...inUse].flatMap((suffix) => withExtensions(stem + suffix, extensions));

  return (path: string): readonly string[] => {
    const extension = extensionOf(path);
    const written = firstFound([extension, EMITS[extension] ?? extension], (ending) =>
      withTwins(stemOf(path), STANDS_FOR[ending] ?? [ending]),
    );
    // `./a.css` may be a.css.ts, a.css.d.ts or a.d.css.ts, and `./a.svelte` may be a.svelte.ts.
    const found = [...written, ...withTwins(path, ANY), ...withExtensions(path.replace(/\.\w+$/, '.d$&'), ['.ts'])];
    return unique(found.every(isDeclaration) ? [...withTwins(path, COMPONENTS), ...found] : found);
  };
}
