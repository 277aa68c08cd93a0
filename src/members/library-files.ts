// The compiler's libraries and the installed packages. They do not change between passes, so each is parsed once.
import { bundledLibraries, ts } from '../compiler.cjs';
import { lazy, memo, weakMemo } from '../base/memo.js';
import { nameOf } from '../base/paths.js';
import { TYPED_VIEW_LIBRARIES } from '../knowledge/view-types.js';
import { splitSpecifier } from '../project/manifest.js';
import type { Project } from '../project/model.js';
import { parseScript } from '../syntax/parse.js';

/** Where the libraries are said to be. They are in memory. */
export const LIBRARY_FOLDER = '/node_modules/typescript/lib';

export interface Installed {
  readonly host: ts.ModuleResolutionHost;
  readonly resolutions: ts.ModuleResolutionCache;
  tree(path: string): ts.SourceFile | undefined;
}

export const isLibrary = (path: string): boolean => path.startsWith(`${LIBRARY_FOLDER}/lib.`);

export const isViewLibrary = (path: string): boolean =>
  TYPED_VIEW_LIBRARIES.packages.some((name) => path.includes(`/node_modules/${name}/`));

export function namesViewLibrary(specifier: string): boolean {
  const { name } = splitSpecifier(specifier);
  return TYPED_VIEW_LIBRARIES.packages.some((library) => library === name || library === `@types/${name}`);
}

function parse(path: string, text: string | undefined): ts.SourceFile | undefined {
  return text === undefined ? undefined : parseScript(path, text, { parents: false });
}

const libraries = lazy(bundledLibraries);
const libraryTree = memo((path: string) => parse(path, libraries().get(nameOf(path))));

export const installedIn = weakMemo((project: Project): Installed => {
  const { disk } = project;
  const kind = memo((path: string) => disk.kind(path));
  const packageTree = memo((path: string) => parse(path, project.text(path)));
  const isFolder = (path: string) => kind(path) === 'folder';
  return {
    host: {
      fileExists: (path) => kind(path) === 'file',
      directoryExists: isFolder,
      readFile: (path) => project.text(path),
      realpath: memo((path: string) => disk.realPath(path)),
      getCurrentDirectory: () => project.folder,
      getDirectories: (path) => disk.list(path).flatMap(({ name }) => (isFolder(`${path}/${name}`) ? [name] : [])),
    },
    resolutions: ts.createModuleResolutionCache(project.folder, (path) => path),
    tree: (path) => (isLibrary(path) ? libraryTree(path) : packageTree(path)),
  };
});
