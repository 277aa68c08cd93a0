// Checks with the bundled compiler: a Job on each line of stdin, its diagnostics in the file that it names.
// Unlike tsc it goes on after errors of syntax or options, so a broken file or an old tsconfig hides nothing.
import fs from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { lazy, memo } from '../base/memo.js';
import { bundledLibraries, ts } from '../compiler.cjs';
import type { Diagnostic } from './diagnostic.js';
import { DONE } from './standing-process.js';

export interface Job {
  /** Where `@types` are looked for when there is no tsconfig. */
  readonly folder: string;
  readonly tsconfig?: string;
  /** Checks only these, rather than what the tsconfig selects. */
  readonly loose?: readonly string[];
  /** Of those, only these need checking. */
  readonly focus?: readonly string[];
  /** Writes declarations into this folder, under each source's whole path, instead of checking. */
  readonly emitTo?: string;
  readonly report: string;
}

const LIBRARY = '/node_modules/typescript/lib';
/** In unchecked JavaScript most type errors are noise. These say that a name, a member or a module is gone or unused. */
const JAVASCRIPT_CODES = new Set([
  1192, 2304, 2305, 2306, 2307, 2339, 2459, 2460, 2551, 2552, 2613, 2614, 2724, 18004, 6133, 6138, 6192, 6196, 6198,
  6199,
]);
/** The tsconfig selects no file, or names one that is gone. */
const INPUT_CODES = new Set([6053, 18003]);

const WITHOUT_TSCONFIG: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.Preserve,
  allowImportingTsExtensions: true,
  experimentalDecorators: true,
};

function readConfig(file: string | undefined): ts.ParsedCommandLine {
  if (file === undefined) return { options: WITHOUT_TSCONFIG, fileNames: [], errors: [] };
  const fail = ({ messageText }: ts.Diagnostic): never => {
    throw new Error(ts.flattenDiagnosticMessageText(messageText, '\n'));
  };
  const parsed = ts.getParsedCommandLineOfConfigFile(
    file,
    {},
    { ...ts.sys, onUnRecoverableConfigFileDiagnostic: fail },
  );
  if (!parsed) throw new Error(`Cannot read ${file}`);
  return parsed;
}

function optionsFor(job: Job, own: ts.CompilerOptions): ts.CompilerOptions {
  // A project with no compiler installed was most likely written for the defaults of TypeScript 5.
  const options = { strict: false, types: ['*'], noUncheckedSideEffectImports: false, ...own };
  Object.assign(options, { ignoreDeprecations: '6.0', noCheck: false, noUnusedLocals: true, incremental: false });
  if (job.loose) {
    Object.assign(options, { allowJs: true, checkJs: true, strict: false, composite: false, declaration: false });
  }
  if (!job.emitTo) return { ...options, noEmit: true };
  const output = { declarationDir: job.emitTo, rootDir: path.parse(job.emitTo).root, outFile: undefined };
  return { ...options, ...output, noEmit: false, noEmitOnError: false, declaration: true, emitDeclarationOnly: true };
}

// ts-morph ships the lib.*.d.ts files in its code rather than on disk.
const libraries = lazy((): ts.ModuleResolutionHost => {
  const texts = bundledLibraries();
  return { fileExists: (file) => texts.has(path.basename(file)), readFile: (file) => texts.get(path.basename(file)) };
});

/** The files that earlier jobs parsed and bound, by their options and then by path. */
const treesFor = memo<string, Map<string, ts.SourceFile>>(() => new Map());

function hostFor({ folder }: Job, options: ts.CompilerOptions): ts.CompilerHost {
  const host = ts.createCompilerHost(options);
  const from = (file: string): ts.ModuleResolutionHost => (file.startsWith(`${LIBRARY}/lib.`) ? libraries() : ts.sys);
  const trees = treesFor(JSON.stringify(options));
  const parse = host.getSourceFile;
  const getSourceFile: typeof parse = (file, ...rest) => {
    const known = trees.get(file);
    const tree = known && known.text === from(file).readFile(file) ? known : parse(file, ...rest);
    if (tree) trees.set(file, tree);
    return tree;
  };
  return Object.assign(host, {
    getSourceFile,
    getCurrentDirectory: () => folder,
    getDefaultLibLocation: () => LIBRARY,
    getDefaultLibFileName: () => `${LIBRARY}/${ts.getDefaultLibFileName(options)}`,
    fileExists: (file: string) => from(file).fileExists(file),
    readFile: (file: string) => from(file).readFile(file),
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
    // As in an editor: a referenced project is read from its sources, built or not.
    useSourceOfProjectReferenceRedirect: () => true,
  });
}

function errorsIn(program: ts.Program, file: ts.SourceFile, loose: boolean): readonly ts.Diagnostic[] {
  const { declaration, composite } = program.getCompilerOptions();
  const noisy = loose && /\.[cm]?jsx?$/.test(file.fileName);
  return [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file).filter(({ code }) => !noisy || JAVASCRIPT_CODES.has(code)),
    ...(declaration || composite ? program.getDeclarationDiagnostics(file) : []),
  ];
}

function run(job: Job): readonly ts.Diagnostic[] {
  const config = readConfig(job.tsconfig);
  const options = optionsFor(job, config.options);
  const ambient = config.fileNames.filter((file) => /\.d\.[cm]?ts$/.test(file));
  const program = ts.createProgram({
    rootNames: job.loose ? [...job.loose, ...ambient] : config.fileNames,
    options,
    projectReferences: job.loose ? undefined : config.projectReferences,
    host: hostFor(job, options),
  });
  if (job.emitTo) return program.emit().diagnostics;
  const inFocus = (name: string): boolean => job.focus?.includes(name) ?? true;
  if (job.loose) {
    return job.loose
      .filter(inFocus)
      .flatMap((name) => program.getSourceFile(name) ?? [])
      .flatMap((file) => errorsIn(program, file, true));
  }
  const roots = new Set(config.fileNames);
  const own = program
    .getSourceFiles()
    .filter((file) => !program.isSourceFileDefaultLibrary(file) && inFocus(file.fileName));
  return [
    ...[...config.errors, ...program.getOptionsDiagnostics()].filter(({ code }) => INPUT_CODES.has(code)),
    ...own
      .filter((file) => roots.has(file.fileName) || !file.fileName.includes('/node_modules/'))
      .flatMap((file) => errorsIn(program, file, false)),
  ];
}

function plain({ file, start, code, messageText }: ts.Diagnostic): Diagnostic {
  const { line, character } = file?.getLineAndCharacterOfPosition(start ?? 0) ?? { line: -1, character: -1 };
  const message = typeof messageText === 'string' ? messageText : messageText.messageText;
  return { file: file?.fileName ?? '', line: line + 1, column: character + 1, code, message };
}

for await (const line of createInterface({ input: process.stdin })) {
  const job = JSON.parse(line) as Job;
  const errors = run(job).filter(({ category }) => category === ts.DiagnosticCategory.Error);
  fs.writeFileSync(job.report, JSON.stringify(errors.map(plain)));
  ts.sys.write(DONE);
}
