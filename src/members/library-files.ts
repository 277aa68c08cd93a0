// The compiler's libraries and the installed packages. They do not change between passes, so each is parsed once.
import { bundledLibraries, ts } from '../compiler.cjs';
import { lazy, memo, weakMemo } from '../base/memo.js';
import { TYPED_VIEW_LIBRARIES } from '../knowledge/view-types.js';
import type { Project } from '../project/model.js';
import { parseScript } from '../syntax/parse.js';

/** Where ts-morph keeps the libraries in its own memory. */
export const LIBRARY_FOLDER = '/node_modules/typescript/lib';

export interface Installed {
  readonly host: ts.ModuleResolutionHost;
  readonly resolutions: ts.ModuleResolutionCache;
  tree(path: string): ts.SourceFile | undefined;
}

export const isLibrary = (path: string): boolean => path.startsWith(`${LIBRARY_FOLDER}/lib.`);

export const isViewLibrary = (path: string): boolean =>
  TYPED_VIEW_LIBRARIES.packages.some((name) => path.includes(`/node_modules/${name}/`));

function parse(path: string, text: string | undefined): ts.SourceFile | undefined {
  return text === undefined ? undefined : parseScript(path, text, { parents: false });
}

const libraries = lazy(bundledLibraries);
const libraryTree = memo((path: string) => parse(path, libraries().readFile(path)));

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
