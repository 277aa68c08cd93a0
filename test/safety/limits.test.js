// Input far larger or deeper than real code gives a result, and what is skipped still holds what it uses.
import { analyze, clean } from 'prune-dead-code';
import { sandbox } from '../support/sandbox.js';

const LIBRARY = { 'src/a.ts': 'export const live = 1;\n', 'src/b.ts': 'export const dead = 2;\n' };
const IMPORT = "import { live } from './a';\n";

async function removedFrom(files) {
  const { findings } = await analyze({ cwd: sandbox({ ...LIBRARY, ...files }, { git: false }).folder });
  return findings.map(({ file }) => file);
}

test('a minified bundle is not edited', async () => {
  const functions = Array.from({ length: 20_000 }, (_, n) => `function f${n}(e,t){return e?t+${n}:live}`);
  const files = {
    'src/main.ts': "import './bundle.js';\n",
    'src/bundle.js': `import{live}from"./a";${functions.join('')}`,
  };
  expect(await removedFrom(files)).toEqual(['src/b.ts']);
});

test('a file over the size limit is not edited', async () => {
  const main = `${IMPORT}const unused = 1;\n${'// A line of no importance.\n'.repeat(320_000)}`;
  expect(await removedFrom({ 'src/main.ts': main })).toEqual(['src/b.ts']);
});

test.each([
  ['a sum of 50,000 terms', `live${' +\n1'.repeat(50_000)}`],
  ['a chain of 20,000 calls', `live${'\n.valueOf()'.repeat(20_000)}`],
  ['20,000 nested brackets', `${'[\n'.repeat(20_000)}live${']\n'.repeat(20_000)}`],
  ['5,000 nested conditions', `${'Date.now() ? 0 :\n'.repeat(5000)}live`],
])('%s keeps what it uses', async (_, expression) => {
  const main = `${IMPORT}export const result = ${expression};\n`;
  expect(await removedFrom({ 'src/main.ts': main })).toEqual(['src/b.ts']);
});

test('a chain of 10,000 functions is followed, to see that its end has an effect', async () => {
  const chain = Array.from({ length: 10_000 }, (_, n) => `function f${n}() { return f${n + 1}(); }\n`).join('');
  const c = `${IMPORT}${chain}function f10000() { console.log(live); }\nexport const spare = f0();\n`;
  expect(await removedFrom({ 'src/main.ts': "import './c';\n", 'src/c.ts': c })).toEqual(['src/b.ts']);
});

test('a chain of 10,000 imports is cleaned at its far end', async () => {
  const links = Array.from({ length: 10_000 }, (_, n) => [
    `src/m${n}.ts`,
    [`export * from './m${n + 1}';\n`, `export { live } from './m${n + 1}';\n`][n < 5000 ? 0 : 1],
  ]);
  const main = "import { live } from './m0';\nconsole.log(live);\n";
  const last = 'export const live = 1;\nexport const dead = 2;\n';
  const project = sandbox({ ...Object.fromEntries(links), 'src/main.ts': main, 'src/m10000.ts': last }, { git: false });
  const { findings } = await clean({ cwd: project.folder, allowNoVcs: true });
  expect(findings.map(({ name }) => name)).toEqual(['dead']);
  expect(project.read('src/m10000.ts')).toBe('export const live = 1;\n');
});
