// Type checkers over the live code. A compiler's program parses and binds every file before the first question. These
// start with the files that declare globals, and open any other when a question leads to it.
import { ts } from '../compiler.cjs';
import { memo } from '../base/memo.js';
import { count } from '../base/work.js';
import { type LiveCode, type LiveFile, perPass } from './code.js';
import { compilerOptionsOf } from './compiler-options.js';
import { installedIn, isLibrary, isViewLibrary, LIBRARY_FOLDER, namesViewLibrary } from './library-files.js';

export interface Types {
  readonly checker: ts.TypeChecker;
  /** Makes a file known to the checker, which a question about one of its nodes does too. */
  open(path: string): ts.SourceFile | undefined;
}

/** What the compiler has and does not declare. */
const { bindSourceFile } = ts as unknown as { bindSourceFile(tree: ts.SourceFile, options: ts.CompilerOptions): void };

const MAIN_LIBRARY = `${LIBRARY_FOLDER}/lib.esnext.d.ts`;
const EXTENSION = /(?:\.d)?\.[cm]?ts$|\.[cm]?js$|\.[jt]sx$/;

/** Its nodes are those of each file's `tree`. What does not resolve has the type `any`. It may read many packages. */
export const typesOf: (code: LiveCode) => Types = perPass((code) =>
  create(code, compilerOptionsOf(code.project), true),
);

/**
 * As `typesOf`, but the DOM and every package but the view libraries are `any`. A value that reaches them is out of sight
 * whatever their types say, and reading those types takes longer than all the rest.
 */
export const ownTypesOf: (code: LiveCode) => Types = perPass((code) =>
  create(code, { ...compilerOptionsOf(code.project), lib: ['lib.esnext.d.ts'], types: [] }, false),
);

/** A `require` makes a module of JavaScript, and not of TypeScript. */
const mayDeclareGlobals = ({ summary: { ambient, isModule, isJavaScript, imports } }: LiveFile): boolean =>
  ambient || !(isModule || (isJavaScript && imports.some(({ form }) => form === 'require')));

function create(code: LiveCode, options: ts.CompilerOptions, withPackages: boolean): Types {
  const { project, files } = code;
  const resolve = resolverOf(code, options, withPackages);
  const isRead = (path: string) =>
    !project.sources.has(path) && (withPackages || isLibrary(path) || isViewLibrary(path));
  const treeAt = (path: string) =>
    files.get(path)?.tree ?? (isRead(path) ? installedIn(project).tree(path) : undefined);
  const roots = [...files.values()].filter(mayDeclareGlobals).map(({ source }) => source.path);
  // A program with no root would load no library either.
  const program = ts.createProgram([MAIN_LIBRARY, ...roots, ...viewLibrariesOf(code, options, resolve)], options, {
    ...hostOf(code),
    getSourceFile: treeAt,
    resolveModuleNameLiterals: (literals, from) =>
      literals.map(({ text }) => ({ resolvedModule: files.has(from) ? undefined : resolve(from)(text) })),
  });

  const first = program.getSourceFile.bind(program);
  const open = memo((path: string) => {
    const tree = first(path) ?? treeAt(path);
    if (!tree) return undefined;
    // What a program notes on a file as it loads it.
    const notes = { path, resolvedPath: path, originalFileName: path, imports: [], moduleAugmentations: [] };
    if (!(tree as Partial<typeof notes>).imports) Object.assign(tree, notes);
    bindSourceFile(tree, options);
    return tree;
  });
  Object.assign(program, {
    getSourceFile: open,
    getResolvedModule: ({ fileName }: ts.SourceFile, text: string) => ({ resolvedModule: resolve(fileName)(text) }),
  });

  const asking = Object.entries(program.getTypeChecker()).map(
    ([name, ask]: [string, (...all: unknown[]) => unknown]) => [
      name,
      (...all: unknown[]) => {
        count('checkerCalls');
        const about = (all[0] as Partial<ts.Node> | undefined)?.getSourceFile?.();
        if (about) open(about.fileName);
        return ask(...all);
      },
    ],
  );
  count('checkers');
  return { open, checker: Object.fromEntries(asking) as ts.TypeChecker };
}

type Resolver = (from: string) => (specifier: string) => ts.ResolvedModuleFull | undefined;

function resolverOf({ project, files }: LiveCode, options: ts.CompilerOptions, withPackages: boolean): Resolver {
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
    if (source && !withPackages && !namesViewLibrary(specifier)) return undefined;
    const found = ts.resolveModuleName(specifier, from, options, installed.host, installed.resolutions).resolvedModule;
    // A package's JavaScript is not read: without declarations, it is `any`.
    return found && /\.(?:[cm]?ts|tsx|json)$/.test(found.extension) ? { ...found, packageId: undefined } : undefined;
  }

  return memo((from: string) => memo((specifier: string) => resolve(specifier, from)));
}

/** They declare the globals that JSX needs, also for the files that do not import them. */
function viewLibrariesOf({ files }: LiveCode, options: ts.CompilerOptions, resolve: Resolver): Set<string> {
  const { getJSXImplicitImportBase } = ts as unknown as {
    getJSXImplicitImportBase(options: ts.CompilerOptions): string | undefined;
  };
  const implied = getJSXImplicitImportBase(options);
  const found = new Map<string, string | undefined>();
  for (const { source, summary } of files.values()) {
    const specifiers = implied ? [...summary.specifiers, `${implied}/jsx-runtime`] : summary.specifiers;
    for (const specifier of specifiers.filter(namesViewLibrary)) {
      const key = `${specifier}\0${source.package.folder}`;
      if (!found.has(key)) found.set(key, resolve(source.path)(specifier)?.resolvedFileName);
    }
  }
  return new Set([...found.values()].filter((path) => path !== undefined));
}

function hostOf({ project }: LiveCode): Omit<ts.CompilerHost, 'getSourceFile'> {
  const installed = installedIn(project);
  return {
    ...installed.host,
    getModuleResolutionCache: () => installed.resolutions,
    getDefaultLibLocation: () => LIBRARY_FOLDER,
    getDefaultLibFileName: () => MAIN_LIBRARY,
    getCurrentDirectory: () => project.folder,
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
    writeFile: () => undefined,
  };
}
