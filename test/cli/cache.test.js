import fs from 'node:fs';
import path from 'node:path';
import { loaded } from '../support/pruned.js';
import { sandbox, temporaryFolder, tsconfig, until } from '../support/sandbox.js';
import { analyze, FactsCache, factsOf, readCacheFile, saveCacheFile } from '../support/source.js';
import { createPlanner, FactsThreads, Reader, scriptOf, workDone } from '../support/source.js';

const FILES = {
  'package.json': '{ "name": "app", "private": true, "type": "module", "dependencies": { "left": "1", "right": "1" } }',
  'tsconfig.json': tsconfig({ jsx: 'react', jsxFactory: 'h', paths: { '@/tax': ['./src/tax.ts'] } }),
  'node_modules/left/package.json': '{ "name": "left" }',
  'node_modules/right/package.json': '{ "name": "right" }',
  'src/main.ts':
    "import 'left';\nimport { rate } from '@/tax';\nimport { view } from './view';\nconsole.log(rate, view);\n",
  'src/tax.ts': 'export const rate = 1;\nexport const oldRate = 2;\n',
  'src/new-tax.ts': 'export const rate = 3;\n',
  'src/view.tsx': "import { h, tag } from './factories';\nexport const view = () => <a />;\n",
  'src/factories.ts': 'export const h = () => 1;\nexport const tag = () => 2;\n',
};

const cached = () => {
  const folder = path.join(process.env.XDG_CACHE_HOME, 'prune-dead-code-facts');
  return fs.existsSync(folder) ? fs.readdirSync(folder).map((name) => path.join(folder, name)) : [];
};

async function run({ folder }, settings) {
  const before = workDone().parses;
  const { findings, held } = await analyze({ cwd: folder, ...settings });
  return { result: { findings, held }, parses: workDone().parses - before };
}

beforeEach(() => void (process.env.XDG_CACHE_HOME = temporaryFolder()));

test('a warm run gives what a cold one does, whatever has changed', async () => {
  const app = sandbox(FILES);
  const options = { jsx: 'react', jsxFactory: 'h', paths: { '@/tax': ['./src/new-tax.ts'] } };
  const changes = [
    // Of the same size, and perhaps the same time.
    { 'src/tax.ts': 'export const rate = 1;\nexport const newRate = 2;\n' },
    { 'src/main.test.ts': "import { newRate } from './tax';\nconsole.log(newRate);\n" },
    { 'tsconfig.json': tsconfig(options) },
    { 'tsconfig.json': tsconfig({ ...options, jsxFactory: 'tag' }) },
    { 'prune.config.json': '{ "entries": ["src/factories.ts"] }' },
    { 'node_modules/left/package.json': '{ "name": "left", "peerDependencies": { "right": "1" } }' },
  ];
  let last = (await run(app)).result;
  for (const change of changes) {
    app.write(change);
    const { result } = await run(app);
    expect(result).toEqual((await run(app, { cache: false })).result);
    expect(result).not.toEqual(last);
    last = result;
  }
});

test('a warm run parses only the file that changed', async () => {
  const files = Object.fromEntries([1, 2, 3].map((n) => [`src/f${n}.ts`, `export const f${n} = () => ${n};\n`]));
  const main = [1, 2, 3].map((n) => `import { f${n} } from './f${n}';\nf${n}();\n`).join('');
  const app = sandbox({ ...files, 'src/main.ts': main });
  const settings = { only: ['files', 'exports'] };
  expect((await run(app, settings)).parses).toBe(4);
  expect((await run(app, settings)).parses).toBe(0);
  app.write({ 'src/f2.ts': 'export const f2 = () => 0;\n' });
  expect((await run(app, settings)).parses).toBe(1);
});

test('--no-cache and "cache": false write nothing, and no run writes in the project', async () => {
  const app = sandbox(FILES);
  const before = app.snapshot();
  expect((await app.prune('show', '--no-cache')).output).toContain('oldRate');
  await run(sandbox({ ...FILES, 'prune.config.json': '{ "cache": false }' }));
  expect(cached()).toEqual([]);
  await app.prune('why', 'oldRate');
  expect(cached()).toHaveLength(1);
  expect(app.snapshot()).toEqual(before);
});

test.each([
  ['emptied', () => ''],
  ['cut short', (bytes) => bytes.subarray(0, bytes.length >> 1)],
  [
    'changed to other valid facts',
    (bytes) => Buffer.from(bytes.toString('latin1').replaceAll('"rate"', '"late"'), 'latin1'),
  ],
])('a cache that is %s is replaced', async (_, damage) => {
  const app = sandbox(FILES);
  const { result } = await run(app);
  const [file] = cached();
  fs.writeFileSync(file, damage(fs.readFileSync(file)));
  expect(readCacheFile(file)).toBeUndefined();
  expect((await run(app)).result).toEqual(result);
  expect(readCacheFile(file)).toBeDefined();
});

test('a cache that cannot be written is no error', async () => {
  const app = sandbox(FILES);
  const { result } = await run(app);
  process.env.XDG_CACHE_HOME = app.at('package.json');
  expect((await run(app)).result).toEqual(result);
});

test('runs at once agree, and leave one whole file', async () => {
  const app = sandbox(FILES);
  const [first, ...others] = await Promise.all([1, 2, 3].map(() => app.prune('show')));
  expect(first.output).toContain('oldRate');
  for (const { output } of others) expect(output).toBe(first.output);
  expect(cached().map((file) => readCacheFile(file) !== undefined)).toEqual([true]);
});

const source = (text, path = '/app/a.ts') => ({ path, text });
const script = (text) => scriptOf(source(text), text);

function saved(build, text) {
  const cache = new FactsCache(build, '/app');
  const known = cache.get(script(text)) !== undefined;
  cache.set(script(text), factsOf(source(text)));
  cache.close();
  return known;
}

test('another build of prune does not take the facts', () => {
  expect([saved('1', 'a;'), saved('1', 'a;'), saved('2', 'a;')]).toEqual([false, true, false]);
});

test("a project's file does not grow with each edit, and still has the text before the last", () => {
  saved('1', 'a0;');
  const { size } = fs.statSync(cached()[0]);
  for (let edit = 1; edit <= 9; edit++) saved('1', `a${edit};`);
  expect(fs.statSync(cached()[0]).size).toBeLessThanOrEqual(2 * size);
  expect(saved('1', 'a8;')).toBe(true);
});

test('the files that were used longest ago make room', () => {
  const folder = temporaryFolder();
  const save = (name, size) => saveCacheFile(path.join(folder, name), [Buffer.alloc(size)], 1000);
  for (const [name, hoursAgo] of Object.entries({ abandoned: 1000, old: 2, usedAgain: 3 })) {
    save(name, name === 'abandoned' ? 1 : 400);
    const time = new Date(Date.now() - hoursAgo * 3600_000);
    fs.utimesSync(path.join(folder, name), time, time);
  }
  readCacheFile(path.join(folder, 'usedAgain'));
  save('new', 400);
  save('tooLarge', 2000);
  expect(fs.readdirSync(folder).sort()).toEqual(['new', 'usedAgain']);
});

describe('a worker thread', () => {
  const PROGRAM = new URL('../../dist/bin/facts-worker.js', import.meta.url);
  const texts = [
    "import { a } from './é';\nexport const b = a.c;",
    `a = ${'['.repeat(200)}${']'.repeat(200)};`,
    'last;',
  ];

  test('finds the same facts, but for code too deep to be sure of a second parse', async () => {
    const threads = new FactsThreads(PROGRAM, () => 1);
    const answers = [];
    threads.start(new Map(texts.map((text, index) => [String(index), script(text)])));
    await until(() => (answers.push(...threads.answers()), answers.length >= 2));
    threads.stop();
    const expected = [2, 0].map((index) => [String(index), JSON.stringify(factsOf(source(texts[index])))]);
    expect(JSON.stringify(answers.map((answer) => answer.slice(0, 2)))).toBe(JSON.stringify(expected));
  });

  test.each(['facts-worker.js', 'missing.js'])('that runs %s leaves the plan as it is', (name) => {
    const { project, options } = loaded(FILES);
    const cache = new FactsCache('1', undefined, new FactsThreads(new URL(name, PROGRAM), () => 2));
    const { changes } = createPlanner(project, options, undefined, new Reader(project, cache)).plan();
    cache.close();
    expect(changes).toEqual(createPlanner(project, options).plan().changes);
    expect(changes).not.toEqual([]);
  });
});
