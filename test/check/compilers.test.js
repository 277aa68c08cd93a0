// The real compilers, as the loop drives them.
import { fakeCompiler, sandbox, tsconfig } from '../support/sandbox.js';
import { APP, SCRIPT, scriptedClean } from '../support/scripted.js';
import { usesLostName } from '../support/source.js';

const LIVE = { file: 'src/a.ts', name: 'live' };
const namesPutBack = ({ putBack }) => putBack.map(({ finding }) => finding.name);

describe.each([
  [5, /^tsc 5\./],
  [6, /^tsc 6\./],
  [7, /^tsc 7\./],
  ['none', /^bundled TypeScript/],
])('with compiler %s', (compiler, label) => {
  test('a local that only the compiler reveals goes in the next round, and no output is left', async () => {
    const options = { incremental: true, outDir: 'out', rootDir: 'src', noUnusedParameters: true };
    const main = `${APP['src/main.ts']}let x; x = 1;\n`;
    const project = sandbox({ ...APP, 'src/main.ts': main, 'tsconfig.json': tsconfig(options) }, { compiler });
    const outcome = await scriptedClean(project, [...SCRIPT, { file: 'src/main.ts', name: 'x', revealed: true }]);
    expect(outcome).toMatchObject({ status: 'cleaned', rounds: 2, compilers: [expect.stringMatching(label)] });
    expect(project.git('status', '--porcelain')).toBe(' M src/a.ts\n M src/main.ts\n D src/old/gone.ts\n');
  });

  test('a removal that breaks a referenced project that was never built is put back', async () => {
    const composite = { composite: true, outDir: '../out', rootDir: '..' };
    const project = sandbox(
      {
        'tsconfig.json': JSON.stringify({ files: [], references: [{ path: 'src' }] }),
        'src/tsconfig.json': tsconfig(composite, { references: [{ path: '../lib' }] }),
        'src/main.ts': "import { live } from '../lib/a';\nexport const result = live;\n",
        'lib/tsconfig.json': tsconfig({ composite: true, outDir: '../built' }, {}),
        'lib/a.ts': 'export const live = 1;\nexport {};\n',
      },
      { compiler },
    );
    const outcome = await scriptedClean(project, [{ file: 'lib/a.ts', name: 'live' }]);
    expect(outcome).toMatchObject({
      status: 'unchanged',
      putBack: [{ reason: expect.stringMatching('^src/main.ts:1:10 TS2305') }],
    });
    expect(project.git('status', '--porcelain')).toBe('');
  });
});

test('a clean with no errors costs one run of the compiler, and no copy of the project', async () => {
  const { phases, status } = await scriptedClean(sandbox(APP, { compiler: 7 }), SCRIPT);
  expect([status, ...phases]).toEqual(['cleaned', 'plan', 'guard', 'write', 'check']);
});

test('a tsconfig that holds no changed file is not checked, nor a jsconfig beside a tsconfig', async () => {
  const project = sandbox({
    ...APP,
    'jsconfig.json': '{}',
    'tools/tsconfig.json': tsconfig({}, {}),
    'tools/index.ts': 'export {};',
  });
  const details = [];
  await scriptedClean(project, SCRIPT, {
    onProgress: ({ phase, detail }) => phase === 'check' && details.push(detail),
  });
  expect([...new Set(details)]).toEqual(['tsconfig.json']);
});

test('an old error is tolerated wherever its line moves, and excuses no new one', async () => {
  const a = 'export const dead = 2;\nexport const live = 1;\nexport const old = missing;\n';
  const files = { ...APP, 'src/a.ts': `${a}const under = 1;\nexport const over = under;\n` };
  const outcome = await scriptedClean(sandbox(files, { compiler: 7 }), [
    ...SCRIPT,
    { file: 'src/a.ts', name: 'under' },
  ]);
  expect(outcome).toMatchObject({ status: 'cleaned', tolerated: [{ file: 'src/a.ts', line: 2, code: 2304 }] });
  expect(namesPutBack(outcome)).toEqual(['under']);
});

test.each([
  ['a file that does not parse', { 'src/broken.ts': 'const oops = {{{' }],
  ['types that are not installed', { 'tsconfig.json': tsconfig({ types: ['missing'] }) }],
])('where tsc stops at %s, the bundled compiler goes on', async (_, files) => {
  const outcome = await scriptedClean(sandbox({ ...APP, ...files }, { compiler: 7 }), [LIVE, SCRIPT[1]]);
  expect(namesPutBack(outcome)).toEqual(['live']);
  expect(outcome).toMatchObject({
    compilers: [expect.stringMatching('bundled')],
    notes: [expect.stringMatching('may not get past')],
  });
});

test('an option that the compiler rejects is refused', async () => {
  const project = sandbox({ ...APP, 'tsconfig.json': tsconfig({ baseUrl: '.' }) }, { compiler: 7 });
  await expect(scriptedClean(project, SCRIPT)).rejects.toThrow(/stops at an error in tsconfig\.json[^]*TS5102/);
  expect(project.git('status', '--porcelain')).toBe('');
});

test('one in the tsconfig of a site further down is left to the bundled compiler', async () => {
  const site = {
    'site/tsconfig.json': JSON.stringify({ compilerOptions: { baseUrl: '.' } }),
    'site/use.ts': "import { live } from '../src/a';\nexport const shown = live;\n",
  };
  expect(await scriptedClean(sandbox({ ...APP, ...site }, { compiler: 7 }), SCRIPT)).toMatchObject({
    status: 'cleaned',
    notes: [expect.stringMatching(/TS5102.*checked site\/tsconfig\.json too/s)],
  });
});

test('noCheck does not switch the check off', async () => {
  const project = sandbox({ ...APP, 'tsconfig.json': tsconfig({ noCheck: true }) }, { compiler: 7 });
  expect(namesPutBack(await scriptedClean(project, [LIVE]))).toEqual(['live']);
});

test('an error in declarations is seen although an unused local hides it from tsc', async () => {
  const a = [
    'const unused = 1;',
    'export interface Shape { size: number }',
    'export const make = (): Shape => ({ size: 1 });\n',
  ].join('\n');
  const main = "import { make } from './a';\nexport const shape = make();\n";
  const files = { 'src/a.ts': a, 'src/main.ts': main, 'tsconfig.json': tsconfig({ declaration: true }) };
  const { putBack } = await scriptedClean(sandbox(files, { compiler: 7 }), [
    { file: 'src/a.ts', name: 'Shape', text: 'export ' },
  ]);
  expect(putBack).toMatchObject([{ reason: expect.stringMatching('TS4023') }]);
});

test('JavaScript that no tsconfig checks is checked for names that have gone', async () => {
  const files = {
    'tsconfig.json': tsconfig({ allowJs: true }),
    'src/main.js': APP['src/main.ts'],
    'src/a.js': APP['src/a.ts'],
  };
  expect(namesPutBack(await scriptedClean(sandbox(files), [{ file: 'src/a.js', name: 'live' }]))).toEqual(['live']);
});

test('so is a file that gets the name by way of another', async () => {
  const files = {
    'src/main.js': "import { live } from './all.js';\nconsole.log(live);\n",
    'src/all.js': "export * from './a.js';\n",
    'src/a.js': APP['src/a.ts'],
  };
  expect(namesPutBack(await scriptedClean(sandbox(files), [{ file: 'src/a.js', name: 'live' }]))).toEqual(['live']);
});

test.each([
  ['an export', 'export const total = 1;', '', true],
  ['an export keyword', 'export function total() {}', 'function total() {}', true],
  ['a listed export', 'const a = 1; export { a as total };', 'const a = 1;', true],
  ['a method', 'export class A { total() {} }', 'export class A {}', true],
  ['an assigned field', 'class A { f() { this.total = 1; } }', 'class A { f() {} }', true],
  ['a key', 'module.exports = { total };', 'module.exports = {};', true],
  ['a star', "export * from './b';", '', true],
  ['a spread', 'module.exports = { ...b };', 'module.exports = {};', true],
  ['a local', 'const total = 1; export function f(total) {}', 'export function f() {}', false],
  ['an import', "import { total } from './b';", '', false],
  ['a read', 'log(cart.total);', '', false],
  ['a class of its own', 'class A extends B { total() {} }', '', false],
  ['another name', 'export const other = 1;', '', false],
])('a file with the word is checked, or not, when a file that it reaches loses %s', (_, before, after, expected) => {
  expect(usesLostName([{ path: '/a.js', before, after }])('show(shop.total);')).toBe(expected);
});

test('what that check finds in the JavaScript as it was is no error of the project', async () => {
  const project = sandbox({ 'src/main.js': APP['src/main.ts'], 'src/a.js': `${APP['src/a.ts']}someGlobal();\n` });
  const script = SCRIPT.map((step) => ({ ...step, file: 'src/a.js' }));
  expect(await scriptedClean(project, script)).toMatchObject({ status: 'cleaned', tolerated: [] });
});

test('nor is what it finds in TypeScript that the tsconfig leaves out', async () => {
  const project = sandbox({
    ...APP,
    'src/a.ts': 'export const live = 1;\n',
    'e2e/a.test.ts': 'const spare = 1;\nglobalOfTheRunner();\nexport {};\n',
  });
  const outcome = await scriptedClean(project, [{ file: 'e2e/a.test.ts', name: 'spare' }]);
  expect(outcome).toMatchObject({ status: 'cleaned', tolerated: [] });
});

test.each([
  ['throws', 'throw new RangeError("Maximum call stack size exceeded")', /exit code 1[^]*RangeError/],
  [
    'throws after an error',
    'console.log("src/a.ts(1,1): error TS2304: x"); throw new Error("Debug Failure")',
    /Debug Failure/,
  ],
  ['panics', 'console.error("panic: nil"); process.exit(2)', /panic/],
  ['fails in silence', 'process.exit(1)', /exit code 1/],
  ['is killed', 'process.kill(process.pid, "SIGKILL")', /SIGKILL/],
])('a compiler that %s has checked nothing', async (_, script, message) => {
  const project = sandbox({ ...APP, ...fakeCompiler(script) });
  expect(await scriptedClean(project, SCRIPT)).toMatchObject({
    status: 'rolled-back',
    failure: expect.stringMatching(message),
  });
  expect(project.git('status', '--porcelain')).toBe('');
});

test('a later round checks only the packages that read what it changed', async () => {
  const member = (name, index) => ({
    [`${name}/package.json`]: JSON.stringify({ name, private: true }),
    [`${name}/tsconfig.json`]: tsconfig({}, {}),
    [`${name}/index.ts`]: `export const dead = 1;\n${index}`,
  });
  const project = sandbox(
    {
      'package.json': JSON.stringify({ private: true, workspaces: ['apart', 'base', 'user'] }),
      'tsconfig.json': undefined,
      ...member('apart', 'export {};\n'),
      ...member('base', 'let x; x = 1;\nexport const live = 1;\n'),
      ...member('user', "export { live } from '../base/index';\n"),
    },
    { compiler: 7 },
  );
  const script = ['apart', 'base', 'user'].map((name) => ({ file: `${name}/index.ts`, name: 'dead' }));
  const checked = [];
  await scriptedClean(project, [...script, { file: 'base/index.ts', name: 'x', revealed: true }], {
    onProgress: ({ phase, detail, milliseconds }) => phase === 'check' && !milliseconds && checked.push(detail),
  });
  expect(checked.map((detail) => detail.replaceAll('/tsconfig.json', ''))).toEqual(['apart, base, user', 'base, user']);
});

test('errors about route types name the command that generates them', async () => {
  const route = "export type { Route } from './+types/home';\n";
  const { notes } = await scriptedClean(sandbox({ ...APP, 'src/home.ts': route }, { compiler: 7 }), SCRIPT);
  expect(notes).toEqual([expect.stringContaining('npx react-router typegen')]);
});

test('an option that tsc passes over is no reason to doubt its check', async () => {
  const project = sandbox({ ...APP, 'tsconfig.json': tsconfig({ watch: true }) }, { compiler: 7 });
  expect(await scriptedClean(project, SCRIPT)).toMatchObject({ compilers: [expect.stringMatching('^tsc')], notes: [] });
});
