// What docs/architecture.md says of the source, where the linter's layers do not already check it.
import { build } from 'esbuild';
import { Linter } from 'eslint';
import fs from 'node:fs';
import path from 'node:path';
import noToolNames from '../scripts/no-tool-names.js';
import { cyclesOf } from './support/source.js';

const files = fs
  .readdirSync('src', { recursive: true })
  .filter((file) => /\.c?ts$/.test(file))
  .map((file) => `src/${file}`);

test('no two files share a name', () => {
  const names = files.map((file) => path.basename(file));
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

test('no files import each other in a cycle', async () => {
  const { metafile } = await build({
    stdin: { contents: files.map((file) => `import './${file}';`).join(''), resolveDir: '.' },
    bundle: true,
    write: false,
    metafile: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    logLevel: 'error',
  });
  const importsOf = (file) =>
    metafile.inputs[file].imports.filter(({ external }) => !external).map((imported) => imported.path);
  expect(importsOf('src/index.ts')).toContain('src/api/analyze.ts');
  expect(cyclesOf(files, importsOf).filter((group) => group.length > 1)).toEqual([]);
});

test('every file that the architecture page names exists', () => {
  const named = [...fs.readFileSync('docs/architecture.md', 'utf8').matchAll(/`(?:src\/)?([\w/-]+\.ts)`/g)];
  expect(named.length).toBeGreaterThan(10);
  expect(named.map(([, file]) => `src/${file}`).filter((file) => !files.includes(file))).toEqual([]);
});

test.each([
  ["specifier === '@nestjs/core'", 1],
  ['/^(?:jest|vi)\\b/.test(callee)', 1],
  ['`${folder}/webpack`', 1],
  ['isElectronWindow(node)', 1],
  ["// As in Electron.\nconst next = path.endsWith('.vue')", 0],
])('the linter counts the names of tools in %s', (code, count) => {
  const config = { plugins: { prune: { rules: { names: noToolNames } } }, rules: { 'prune/names': 'error' } };
  expect(new Linter().verify(code, config).map(({ messageId }) => messageId)).toEqual(Array(count).fill('named'));
});
