// Type-checks, compiles and runs a project in this process.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import vm from 'node:vm';
import { ts } from 'ts-morph';
import { z } from 'zod';

const { Project } = createRequire(import.meta.url)('ts-morph');
const libraries = new Project({ useInMemoryFileSystem: true }).getModuleResolutionHost();
const LIBRARY = '/node_modules/typescript/lib';
const parsedLibraries = new Map();

/** The text of each file in the project's `src`, by name. */
export const sourcesOf = (folder) =>
  Object.fromEntries(fs.readdirSync(`${folder}/src`).map((name) => [name, ts.sys.readFile(`${folder}/src/${name}`)]));

function build(sources, json) {
  const { options } = ts.convertCompilerOptionsFromJson(json.compilerOptions, '/');
  const output = {};
  const textOf = (file) => (path.posix.dirname(file) === '/src' ? sources[path.posix.basename(file)] : undefined);
  const program = ts.createProgram({
    rootNames: Object.keys(sources).map((name) => `/src/${name}`),
    options: { ...options, noUnusedLocals: true, libReplacement: false },
    host: {
      getSourceFile(file, settings) {
        if (!file.startsWith(LIBRARY)) return ts.createSourceFile(file, textOf(file), settings);
        if (!parsedLibraries.has(file))
          parsedLibraries.set(file, ts.createSourceFile(file, libraries.readFile(file), settings));
        return parsedLibraries.get(file);
      },
      fileExists: (file) => textOf(file) !== undefined,
      readFile: textOf,
      writeFile: (file, text) => (output[path.posix.basename(file, '.js')] = text),
      getDefaultLibFileName: () => `${LIBRARY}/lib.d.ts`,
      getCurrentDirectory: () => '/',
      getCanonicalFileName: (file) => file,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => '\n',
    },
  });
  const diagnostics = ts.getPreEmitDiagnostics(program).map(({ file, start, code, messageText }) => {
    const { line, character } = file?.getLineAndCharacterOfPosition(start) ?? { line: -1, character: -1 };
    const [message] = ts.flattenDiagnosticMessageText(messageText, '\n').split('\n');
    return { file: file?.fileName.slice(1) ?? '', line: line + 1, column: character + 1, code, message };
  });
  if (options.allowJs)
    for (const [name, text] of Object.entries(sources)) output[path.posix.basename(name, '.js')] = text;
  return { diagnostics, emit: () => (program.emit(), output) };
}

const built = new Map();

/** Errors, unused names included. A clean and its test look at the same few states, so those are remembered. */
export function compileFolder(folder) {
  const sources = sourcesOf(folder);
  const config = fs.readFileSync(`${folder}/tsconfig.json`, 'utf8');
  const key = JSON.stringify([sources, config]);
  if (built.size > 8) built.delete(built.keys().next().value);
  if (!built.has(key)) built.set(key, build(sources, JSON.parse(config)));
  return built.get(key);
}

let subscribed = false;
const PACKAGES = { zod: { z }, react: { createContext: (value) => value, useContext: () => (subscribed = true) } };

/** What a view shows after a change, which it sees only if it has subscribed. */
function mount(view, change) {
  subscribed = false;
  const first = view();
  change();
  return subscribed ? view() : first;
}

/** An element as text. As on a page, `null`, `undefined` and booleans show nothing. */
function markupOf(node) {
  if (Array.isArray(node)) return node.map(markupOf).join('');
  if (typeof node !== 'object' || node === null) return typeof node === 'boolean' ? '' : String(node ?? '');
  const { tag, props, children } = node;
  if (typeof tag === 'function') return markupOf(tag({ ...props, children }));
  return tag ? `<${tag} ${JSON.stringify(props ?? {})}>${markupOf(children)}</${tag}>` : markupOf(children);
}

const context = vm.createContext({
  never: false,
  zero: 0,
  word: 'a',
  box: {
    self() {
      return this === context.box;
    },
    other: () => 'other',
  },
  mount,
  React: { createElement: (tag, props, ...children) => ({ tag, props, children }) },
  trace: (label, value) => (context.log(label, JSON.stringify(value)), value),
  render: (element) => context.log('rendered', markupOf(element)).length,
});
const isModule = (text) => /^\s*(import|export)\b(?!\()|^[^\n]*await import\(/m.test(text.replace(/\/\*.*?\*\//gs, ''));

/**
 * Runs the entry as Node would: a file is an ES module or CommonJS by its syntax, and cycles and load order are the real
 * ones. Gives what it logs, and what it throws.
 */
export async function execute(output) {
  const printed = [];
  context.log = (label, value) => (printed.push(`${label}: ${value}`), value);
  const required = new Map();
  function require(specifier) {
    const name = path.posix.basename(specifier);
    if (name in PACKAGES) return PACKAGES[name];
    if (!required.has(name)) {
      const module = { exports: {} };
      required.set(name, module);
      const run = vm.compileFunction(output[name], ['exports', 'require', 'module'], { parsingContext: context });
      run.call(module.exports, module.exports, require, module);
    }
    return required.get(name).exports;
  }
  function create(name) {
    if (!(name in PACKAGES) && isModule(output[name]))
      return new vm.SourceTextModule(output[name], { context, importModuleDynamically: load });
    const names = Object.keys(PACKAGES[name] ?? {});
    const module = new vm.SyntheticModule(
      names,
      () => {
        const exports = require(name);
        for (const each of names) module.setExport(each, exports[each]);
      },
      { context },
    );
    return module;
  }
  const modules = new Map();
  const moduleOf = (specifier) => {
    const name = path.posix.basename(specifier);
    if (!modules.has(name)) modules.set(name, create(name));
    return modules.get(name);
  };
  async function load(specifier) {
    const module = moduleOf(specifier);
    if (module.status === 'unlinked') await module.link(moduleOf);
    await module.evaluate();
    return module;
  }
  // A match that an earlier program made must not show in `RegExp.$1`.
  vm.runInContext('/()/.test("")', context);
  const thrown = await load('main').then(() => undefined, String);
  // A thenable runs after the code that resolves with it.
  await new Promise(setImmediate);
  return { printed, thrown };
}
