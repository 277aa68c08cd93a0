import { ts } from '../compiler.cjs';
import { count } from '../base/work.js';
import { type LiveCode, perPass } from './code.js';
import { compilerOptionsOf } from './compiler-options.js';
import { installedIn, isLibrary, isViewLibrary, LIBRARY_FOLDER } from './library-files.js';

export interface Types {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
}

const EXTENSION = /(?:\.d)?\.[cm]?ts$|\.[cm]?js$|\.[jt]sx$/;

/**
 * A type checker over the live code, whose nodes are those of each file's `tree`. The first call of a pass binds every
 * file, so make it only once syntax has left a question open. What does not resolve has the type `any`.
 */
export const typesOf: (code: LiveCode) => Types = perPass((code) =>
  create(code, compilerOptionsOf(code.project), () => true),
);

/**
 * As `typesOf`, but the DOM and every package but the view libraries are `any`. A value that reaches them is out of sight
 * whatever their types say, and reading those types takes longer than all the rest.
 */
export const ownTypesOf: (code: LiveCode) => Types = perPass((code) => {
  const options = { ...compilerOptionsOf(code.project), lib: ['lib.esnext.d.ts'], types: [] };
  return create(code, options, (path) => isLibrary(path) || isViewLibrary(path));
});

function create(code: LiveCode, options: ts.CompilerOptions, reads: (path: string) => boolean): Types {
  const program = ts.createProgram([...code.files.keys()], options, hostOf(code, options, reads));
  const counted = Object.entries(program.getTypeChecker()).map(
    ([name, ask]: [string, (...all: unknown[]) => unknown]) => [
      name,
      (...all: unknown[]) => (count('checkerCalls'), ask(...all)),
    ],
  );
  count('checkers');
  return { program, checker: Object.fromEntries(counted) as ts.TypeChecker };
}

function hostOf(
  { project, files }: LiveCode,
  options: ts.CompilerOptions,
  reads: (path: string) => boolean,
): ts.CompilerHost {
  const installed = installedIn(project);

  function resolve(specifier: string, from: string): ts.ResolvedModuleFull | undefined {
    const source = files.get(from)?.source;
    const resolution = source && project.resolve(source, specifier);
    if (resolution?.kind === 'unresolved') return undefined;
    if (resolution?.kind === 'source') {
      const path = resolution.paths.find((candidate) => files.has(candidate));
      // A component's default export is made by its compiler, so its script does not give its type.
      const extension = path && EXTENSION.exec(path)?.[0];
      return extension ? { resolvedFileName: path, extension } : undefined;
    }
    const found = ts.resolveModuleName(specifier, from, options, installed.host, installed.resolutions).resolvedModule;
    // A package's JavaScript is not read: without declarations, it is `any`.
    return found && /\.(?:[cm]?ts|tsx|json)$/.test(found.extension) ? { ...found, packageId: undefined } : undefined;
  }

  return {
    ...installed.host,
    getSourceFile: (path) =>
      files.get(path)?.tree ?? (project.sources.has(path) || !reads(path) ? undefined : installed.tree(path)),
    resolveModuleNameLiterals: (literals, from) =>
      literals.map(({ text }) => ({ resolvedModule: resolve(text, from) })),
    getModuleResolutionCache: () => installed.resolutions,
    getDefaultLibLocation: () => LIBRARY_FOLDER,
    getDefaultLibFileName: () => `${LIBRARY_FOLDER}/lib.esnext.d.ts`,
    getCurrentDirectory: () => project.folder,
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
    writeFile: () => undefined,
  };
}
