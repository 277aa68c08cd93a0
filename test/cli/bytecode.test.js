import fs from 'node:fs';
import module from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { temporaryFolder } from '../support/sandbox.js';
import { project, ROOT } from './project.js';

const app = project();
const show = async (cache) => (await app.prune('show', { env: { XDG_CACHE_HOME: cache } })).stdout;
// From Node 22, the cache is Node's own.
const onNode20 = module.enableCompileCache ? test.skip : test;

onNode20('a damaged cache of bytecode is replaced, and one that cannot be written is no error', async () => {
  const cache = temporaryFolder();
  const expected = await show(cache);
  expect(expected).toContain('spare');
  const folder = path.join(cache, 'prune-dead-code-bytecode');
  const files = fs.readdirSync(folder).map((name) => path.join(folder, name));
  expect(files).toHaveLength(2);
  const damaged = files.map((file) => fs.readFileSync(file).fill(7, 5000, 500_000));
  files.forEach((file, index) => fs.writeFileSync(file, damaged[index]));
  expect(await show(cache)).toBe(expected);
  expect(files.map((file, index) => fs.readFileSync(file).equals(damaged[index]))).toEqual([false, false]);
  expect(await show(files[0])).toBe(expected);
});

onNode20('a script that changes and keeps its length and its time is not run from its old bytecode', async () => {
  const folder = temporaryFolder();
  const script = path.join(folder, 'answer.cjs');
  const program = `import { requireFromBytecode } from ${JSON.stringify(pathToFileURL(`${ROOT}/dist/base/bytecode.js`))};
    console.log(requireFromBytecode(process.argv[1]));`;
  const answerFrom = async (text) => {
    fs.writeFileSync(script, text);
    fs.utimesSync(script, 1000, 1000);
    const args = ['--input-type=module', '--eval', program, script];
    return (await execa(process.execPath, args, { env: { XDG_CACHE_HOME: folder } })).stdout;
  };
  expect(await answerFrom("module.exports = 'old';")).toBe('old');
  expect(fs.readdirSync(path.join(folder, 'prune-dead-code-bytecode'))).toHaveLength(1);
  expect(await answerFrom("module.exports = 'new';")).toBe('new');
});
