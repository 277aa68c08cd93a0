// Puts the questions of the member rules to the bundled checker or to TypeScript 7's: for each call in some files, its
// signature and the types of its arguments. It prints the CPU time of both processes, which it reads from Linux.
//
//   node bench/checkers.js bundled|native path/to/tsconfig.json file.ts…
import fs from 'node:fs';
import path from 'node:path';

const [engine, ...rest] = process.argv.slice(2);
const [tsconfig, ...files] = rest.map((file) => path.resolve(file));

async function bundled() {
  const { ts, bundledLibraries } = await import('../dist/compiler.cjs');
  const { config } = ts.readConfigFile(tsconfig, ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, path.dirname(tsconfig));
  const libraries = bundledLibraries();
  const folder = '/node_modules/typescript/lib';
  const host = {
    ...ts.createCompilerHost(options),
    getDefaultLibLocation: () => folder,
    getDefaultLibFileName: () => `${folder}/${ts.getDefaultLibFileName(options)}`,
    getSourceFile: (file, version) =>
      ts.createSourceFile(file, file.startsWith(folder) ? libraries.readFile(file) : ts.sys.readFile(file), version),
  };
  const program = ts.createProgram(fileNames, options, host);
  const checker = program.getTypeChecker();
  const typesAt = (nodes) => nodes.map((node) => checker.getTypeAtLocation(node));
  return { program, checker, typesAt, isCall: ts.isCallExpression };
}

async function native() {
  const { API } = await import('typescript7/sync');
  const { isCallExpression } = await import('typescript7/ast/is');
  const api = new API({ cwd: path.dirname(tsconfig) });
  const [{ program, checker }] = api.createSnapshot({ openProjects: [tsconfig] }).getProjects();
  const typesAt = (nodes) => checker.getTypeAtLocation(nodes);
  return { program, checker, typesAt, isCall: isCallExpression, close: () => api.close() };
}

const { program, checker, typesAt, isCall, close } = await { bundled, native }[engine]();
const nodes = files.map((file) => program.getSourceFile(file));
for (const node of nodes) node.forEachChild((child) => void nodes.push(child));
const calls = nodes.filter(isCall);
for (const call of calls) checker.getResolvedSignature(call);
const types = typesAt(calls.flatMap((call) => [...call.arguments]));
const children = fs.readFileSync(`/proc/self/task/${process.pid}/children`, 'utf8').split(' ').filter(Boolean);
const ticks = [process.pid, ...children].flatMap((pid) =>
  fs.readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ').slice(11, 13),
);
const seconds = ticks.reduce((sum, each) => sum + Number(each), 0) / 100;
console.log(`${engine}: ${calls.length} calls, ${types.length} types, ${seconds} CPU seconds`);
close?.();
