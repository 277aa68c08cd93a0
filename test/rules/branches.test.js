import { plannerFor, worded } from '../support/pruned.js';
import { opted } from './opted.js';

const decide = (test) => `if (${test}) console.log('old');\nconsole.log('new');\n`;
const withSettings = (settings, test, others, imports = '{ A }') => ({
  'src/main.ts': `import ${imports} from './settings';\n${decide(test)}`,
  'src/settings.ts': `${settings}\n`,
  ...others,
});

test.each([
  ['export const A = false;', 'A'],
  ["const b = 'x';\nexport const A = b === 'y';", 'A'],
  ['export const A = () => false;', 'A()'],
  ['const on = true;\nexport function A() {\n  if (on) return false;\n  return Math.random();\n}', 'A()'],
  ['export const A = { b: { c: false } };', 'A.b.c'],
  ['export const A = Object.freeze({ b: false });', 'A.b'],
  ['enum Mode { X, Y }\nconst mode = Mode.X;\nexport const A = mode === Mode.Y;', 'A'],
  ['export const b = false;', 'A.b', '* as A'],
  ['export default false;', 'A', 'A'],
])('%j is a constant', (settings, test, imports = '{ A }') => {
  expect(opted('branches', withSettings(settings, test, {}, imports)).after).toEqual({
    'src/main.ts': "console.log('new');\n",
  });
});

test.each([
  ['export let A = false;', 'A'],
  ['export var A = false;', 'A'],
  ['export declare const A = false;', 'A'],
  ['export const A: false = JSON.parse("true");', 'A'],
  ['export const A = process.env.A === "1";', 'A'],
  ["export const A = '__MODE__';", "A === 'debug'"],
  ['export const A = { b: false };\nA.b = true;', 'A.b'],
  ['export const A = { b: false } as const;\nObject.assign(A, { b: true });', 'A.b'],
  ['export const A = { b: false, set() { this.b = true; } };\nA.set();', 'A.b'],
  ['export const A = { b: false, ...globalThis.more };', 'A.b'],
  ['export const A = Object.freeze({ b: { c: false } });\nconst { b } = A;\nb.c = true;', 'A.b.c'],
  ['export const A = async () => false;', 'A()'],
  ['export function A() {\n  console.log();\n  return false;\n}', 'A()'],
  ['export function A() {\n  return false;\n}\nA = () => true;', 'A()'],
  ['// @generated\nexport const A = false;', 'A'],
  ['// prune-ignore\nexport const A = false;', 'A'],
  ['export const A = false;', 'A', { 'src/settings.prod.ts': 'export const A = true;\n' }],
  ['export const A = /* @echo A */ false;', 'A'],
  ['// #ifdef PAID\nexport const A = false;\n// #endif', 'A'],
  ['export const A = false;', 'A', { 'release.sh': "sed -i 's/false/true/' \\\n  src/settings.ts" }],
  ['export const A = false;', 'A', { 'ci.yml': 'run: echo "$FLAGS" > ./src/settings.ts' }],
  ['export const A = false;', 'A', { Dockerfile: 'COPY paid.txt /app/src/settings.ts' }],
  ['export const A = false;', 'A', { 'tools/pay.js': "fs.writeFileSync(join('src', 'settings.ts'), text);" }],
  ['export const A = false;', 'A', { 'README.md': 'To turn it on, edit `src/settings.ts`.' }],
  [
    'export const A = false;',
    'A',
    { 'src/a.test.ts': "import './main';\nvi.mock('./settings', () => ({ A: true }));\n" },
  ],
])('%j is not', (settings, test, others = {}) => {
  expect(opted('branches', withSettings(settings, test, others)).names).toEqual([]);
});

test('a constant is one although a script runs its file, or writes a namesake', () => {
  const others = { 'run.sh': 'node src/settings.ts > out.log\ncp a.txt admin/settings.ts' };
  expect(opted('branches', withSettings('export const A = false;', 'A', others)).after['src/main.ts']).not.toContain(
    'old',
  );
});

test.each([
  ['// #ifdef WEB', '// #endif'],
  ['/// #if DEV', '/// #endif'],
  ['/* develblock:start */', '/* develblock:end */'],
])('the code after a return that %s may cut is held', (start, end) => {
  const code = `export function f() {\n  ${start}\n  return 1;\n  ${end}\n  return 2;\n}\n`;
  expect(opted('branches', code)).toMatchObject({ after: code, held: [expect.stringContaining('tell a build')] });
});

test.each([
  "// prune-ignore\nif (false) console.log('kept');\n",
  "if (false) {\n  // prune-ignore\n  console.log('kept');\n}\n",
  "const HOME = '/';\nif (HOME) go(HOME);\n",
  '0 && (module.exports = { a: 1 });\n',
  "if (false) require('traced');\n",
  "if (get('key' && on)) go();\n",
  "if (mode === 'a' || 'b') go();\nelse stop();\n",
])('%j stays', (code) => expect(opted('branches', code).after).toBe(code));

test('a module keeps its turn when the first of two imports of it loses its last use', () => {
  const { after } = opted('branches', {
    'src/main.ts':
      "import { OLD } from './a';\nimport './b';\nimport * as a from './a';\nif (OLD) old();\nlog(a.size);\n",
    'src/a.ts': "log('a');\nexport const OLD = false;\nexport const size = 1;\n",
    'src/b.ts': "log('b');\nexport {};\n",
  });
  expect(after['src/main.ts']).toBe("import './a';\nimport './b';\nimport * as a from './a';\nlog(a.size);\n");
});

test('a test keeps its conditions', () => {
  expect(opted('branches', { 'src/main.ts': '', 'src/a.test.ts': "join(false && 'a');\n" }).names).toEqual([]);
});

test('a finding names what decides it, and counts its lines', () => {
  const code = 'const OLD = false;\nexport function f() {\n  if (OLD) {\n    g();\n  }\n  return 1;\n  h();\n}\n';
  const { said, findings } = opted('branches', code);
  expect(said).toEqual(['OLD: always false', 'f: it comes after a return, a throw, a break or a continue']);
  expect(findings.map(({ line, lines }) => [line, lines])).toEqual([
    [3, 3],
    [7, 1],
  ]);
  const answers = plannerFor({ 'src/main.ts': code }, { enable: ['branches'] }).why('OLD');
  expect(answers.map(worded).map(({ kind, verdict }) => `${kind} ${verdict}`)).toContain('branch dead');
});

test('a condition that cannot be folded is held', () => {
  const { held } = opted('branches', 'const OLD = false;\nif (a) b();\nelse if (c() && OLD) d();\nelse e();\n');
  expect(held).toEqual([expect.stringMatching(/^OLD: its outcome is known/)]);
});

test('a branch stays that is the last use of a dependency which cannot go', () => {
  const memo = (shown) => ({
    'package.json': '{ "devDependencies": { "eslint": "9" } }',
    'src/main.ts': `import { useMemo } from 'react';
const OLD = false;
show((zone) => useMemo(() => [OLD ? zone : 1, OLD ? zone : 2, ${shown}], [zone]));\n`,
  });
  const { after, held } = opted('branches', memo('Date.now()'));
  expect(after['src/main.ts']).toContain('[1, OLD ? zone : 2, Date.now()], [zone]');
  expect(held).toEqual([expect.stringMatching('a dependency that it does not use')]);
  expect(opted('branches', memo('3')).after['src/main.ts']).toContain('[1, 2, 3], []');
});

test.each([
  ['export const DEBUG = true;', '!DEBUG', '{ DEBUG }'],
  ['export const A = { verboseLog: false };', 'A.verboseLog', '{ A }'],
])('%j is a switch that someone flips, and is held', (settings, test, imports) => {
  const files = withSettings(settings, test, {}, imports);
  const { after, held } = opted('branches', files);
  expect(after).toEqual(files);
  expect(held).toEqual([expect.stringContaining(test.replace('!', ''))]);
});
