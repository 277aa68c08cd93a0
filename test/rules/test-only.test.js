import { opted } from './opted.js';

const main = { 'src/main.ts': "import { shipped } from './a';\nlog(shipped());\n" };
const shipped = 'export const shipped = () => 1;\n';
const run = (code, tests, files) =>
  opted('test-only', { ...main, 'src/a.ts': shipped + code, 'src/a.test.ts': tests, ...files });
const imports = (names) => `import { ${names} } from './a';\n`;
const old = 'export const old = () => 2;\n';
const testShipped = "test('one', () => expect(shipped()).toBe(1));\n";

test.each([
  "test('two', () => expect(old()).toBe(2));\n",
  "test.each([old])('two', (f) => expect(f()).toBe(2));\n",
  "describe('two', () => {\n  beforeEach(() => old());\n  it('a', () => old());\n  it.skip('b', () => old());\n});\n",
  "const rows: number[] = [2];\ntest('two', () => expect([old()]).toEqual(rows));\n",
  "const call = () => old();\ntest('two', () => expect(call()).toBe(2));\n",
])('code goes with the tests %j', (tests) => {
  const { names, after } = run(old, imports('shipped, old') + testShipped + tests);
  expect(names).toEqual(['old']);
  expect(after).toMatchObject({ 'src/a.ts': shipped, 'src/a.test.ts': imports('shipped') + testShipped });
});

test('a typed local that no test ever used stays, as a check of its type', () => {
  const check = 'const rows: number[] = [2];\n';
  const { after } = run(old, `${imports('shipped, old')}${check}${testShipped}test('two', () => old());\n`);
  expect(after['src/a.test.ts']).toBe(imports('shipped') + check + testShipped);
});

test('a typed local that a test only assigns stays with its assignments', () => {
  const tests = "test('fits', () => {\n  let size: number | string;\n  size = 1;\n  size = 'a';\n});\n";
  expect(run('', tests).after['src/a.test.ts']).toBe(tests);
});

test('a test file with no case left goes, and so does a file that only it loaded', () => {
  const { after } = run('', `import { old } from './b';\ntest('two', () => old());\n`, { 'src/b.ts': old });
  expect(Object.keys(after).filter((file) => after[file] !== undefined)).toEqual(['src/main.ts', 'src/a.ts']);
});

test.each([
  ['a test of live code needs it', "test('a', () => { old(); shipped(); });\ntest('b', () => old());\n"],
  ['a hook needs it', `beforeEach(() => old());\n${testShipped}test('b', () => old());\n`],
  ['a hook starts live code', "beforeEach(() => shipped());\ntest('b', () => expect(screen.text).toBe(old()));\n"],
  ['the test calls a server', "test('b', async () => expect(await fetch(url)).toBe(old()));\n"],
  ['a helper of the test calls live code', "const call = () => shipped();\ntest('b', () => call(old()));\n"],
])('it is held when %s', (_, tests) => {
  const names = tests.includes('shipped') ? 'shipped, old' : 'old';
  const { held, after } = run(old, imports(names) + tests);
  expect(held).toEqual([expect.stringMatching(/^old: only tests use it/)]);
  expect(after).toMatchObject({ 'src/a.ts': shipped + old, 'src/a.test.ts': imports(names) + tests });
});

test('a way into live code that is made for tests stays', () => {
  const tests = `${imports('createTestApp')}test('starts', () => createTestApp());\n`;
  expect(run('export const createTestApp = () => shipped();\n', tests).after['src/a.test.ts']).toBe(tests);
});

test('the tests of code that is marked stay', () => {
  const tests = `${imports('old')}test('two', () => old());\n`;
  expect(run(`// prune-ignore\n${old}`, tests).after['src/a.test.ts']).toBe(tests);
});

test('a use outside any case is only reported', () => {
  expect(run(old, `${imports('old')}assert(old());\n`).findings).toMatchObject([{ name: 'old', action: 'report' }]);
});

test('alone, it finishes its own removals and leaves other dead code', () => {
  const spare = 'export const spare = 3;\n';
  const files = {
    ...main,
    'src/a.ts': shipped + spare + old,
    'src/b.ts': old,
    'src/c.ts': old,
    'src/a.test.ts': `${imports('old')}import { old as b } from './b';\ntest('two', () => old(b));\n`,
  };
  const { after, names } = opted('test-only', files, { only: ['test-only'] });
  expect(after).toEqual({ ...main, 'src/a.ts': shipped + spare, 'src/c.ts': old });
  expect(names).toEqual(['src/a.test.ts', 'old', 'src/b.ts']);
});

test('a marked test stays, with its subject', () => {
  const tests = `${imports('old')}// prune-ignore\ntest('two', () => old());\n`;
  expect(run(old, tests).after['src/a.test.ts']).toBe(tests);
});

test('a file that works at its top level may be run, although only a test imports it', () => {
  const { names } = run(old, `${imports('old')}import './job';\ntest('two', () => old());\n`, {
    'src/job.ts': `${imports('old')}log(old());\n`,
  });
  expect(names).toEqual([]);
});

test('tests stay when their subject would, because another test loads its module whole', () => {
  const tests = imports('old') + "test('two', () => expect(old()).toBe(2));\n";
  const other = "test('all', () => expect(jest.requireActual('./a')).toMatchSnapshot());\n";
  const { names, after } = run(old, tests, { 'src/all.test.ts': other });
  expect(names).toEqual([]);
  expect(after).toMatchObject({ 'src/a.ts': shipped + old, 'src/a.test.ts': tests });
});
