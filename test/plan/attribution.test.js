// Which findings are one cause, which of them are its consequences, and which change live code.
import { attributed, byCause, createPlanner, describeCause, gathered, Reader, workDone } from '../support/source.js';
import { loaded, planned } from '../support/pruned.js';

const MAIN = { 'src/main.ts': "import { round } from './numbers';\nconsole.log(round);\n" };
const numbers = (...names) => ({
  'src/numbers.ts': ['round', ...names].map((name) => `export const ${name} = 1;\n`).join(''),
});
const uses = (from, ...names) => `import { ${names} } from '${from}';\nexport const own = [${names}];\n`;
const groupsOf = (files, settings) => byCause(attributed(planned(files, settings)));
const said = (groups) => groups.map((group) => `${group.path}: ${describeCause(group)}`);
const causes = (files, settings) => said(groupsOf(files, settings));

test('the unused files of a folder are one cause, with all that only they used', () => {
  const files = {
    ...MAIN,
    ...numbers('percent', 'pad'),
    'src/coupons/apply.ts': uses('../numbers', 'percent'),
    'src/coupons/codes.ts': 'export const codes = [\n  1,\n];\n',
    'src/coupons/ui/banner.ts': 'export const banner = 1;\n',
    'src/calendar/month.ts': uses('../numbers', 'pad', 'percent'),
  };
  expect(causes(files)).toEqual([
    'src/coupons/: 3 files that nothing imports, and with them 1 declaration; 7 lines',
    'src/calendar/month.ts: file that nothing imports, and with it 1 declaration; 3 lines',
  ]);
});

test('two dead folders are two causes, although their parent holds nothing else', () => {
  const files = { ...MAIN, ...numbers(), 'src/old/a/x.ts': 'export {};\n', 'src/old/b/y.ts': 'export {};\n' };
  expect(groupsOf(files).map(({ path }) => path)).toEqual(['src/old/a/x.ts', 'src/old/b/y.ts']);
});

describe('a folder that only dead code imports', () => {
  const parts = {
    ...MAIN,
    ...numbers(),
    'src/ui/a.ts': 'export const a = 1;\n',
    'src/ui/b.ts': 'export const b = 1;\n',
  };
  test('goes with its one cause', () => {
    const files = { ...parts, 'src/shop/x.ts': uses('../ui/a', 'a'), 'src/shop/y.ts': uses('../ui/b', 'b') };
    expect(causes(files)).toEqual(['src/shop/: 2 files that nothing imports, and with them 2 files; 6 lines']);
  });
  test('is a cause of its own when two would split it', () => {
    const files = { ...parts, 'src/shop/x.ts': uses('../ui/a', 'a'), 'src/blog/y.ts': uses('../ui/b', 'b') };
    expect(causes(files)).toContain('src/ui/: 2 files that no live code imports; 2 lines');
  });
});

test('an unused import or re-export is folded into the dead code that it names', () => {
  const files = {
    'src/main.ts': "import { round, old } from './all';\nconsole.log(round);\n",
    'src/all.ts': "export { round } from './numbers';\nexport { old } from './old/old';\n",
    'src/old/old.ts': 'export const old = 1;\n',
    ...numbers(),
  };
  const [group, ...others] = groupsOf(files);
  expect([group.heads.map(({ name }) => name), group.consequences.map(({ kind }) => kind), others]).toEqual([
    ['src/old/old.ts'],
    ['re-export', 'import'],
    [],
  ]);
});

test('imports that were unused to begin with are one cause, and needless exports another', () => {
  const file = (name) => `import { round } from './numbers';\nexport const inner = 1;\nexport const ${name} = inner;\n`;
  const main = `${MAIN['src/main.ts']}import { a } from './a';\nimport { b } from './b';\nconsole.log(a, b);\n`;
  expect(causes({ 'src/main.ts': main, ...numbers(), 'src/a.ts': file('a'), 'src/b.ts': file('b') })).toEqual([
    'src/: 2 exports that no other file uses, in 2 files',
    'src/: 2 imports that nothing uses, in 2 files',
  ]);
});

test('dead code that only uses each other is a cause', () => {
  const main = 'function ping() { pong(); }\nfunction pong() { ping(); }\nconsole.log(1);\n';
  expect(causes({ 'src/main.ts': main })).toEqual(['src/main.ts: 2 functions that nothing uses; 2 lines']);
});

describe('a member', () => {
  const cart = {
    'src/main.ts': "import { Cart } from './cart';\nconsole.log(new Cart());\n",
    'src/cart.ts': 'export class Cart {\n  size() { return this.base(); }\n  private base() { return 1; }\n}\n',
  };
  const consequences = (files) => groupsOf(files).map((group) => group.consequences.map(({ name }) => name));

  test('follows from a file that imports its class', () => {
    const old = "import { Cart } from '../cart';\nexport const old = new Cart().size();\n";
    expect(consequences({ ...cart, 'src/old/old.ts': old })).toEqual([['Cart.size', 'Cart.base']]);
  });
  test.each([
    ['a member of a class of its own', 'export class Old {\n  size() {}\n  run() { return this.size(); }\n}'],
    ['a global', 'export const old = Screen.size;'],
  ])('does not follow from %s in a file that imports from its file', (_, old) => {
    const files = {
      'src/main.ts': "import { Cart, one } from './cart';\nconsole.log(new Cart(), one);\n",
      'src/cart.ts': `${cart['src/cart.ts']}export const one = 1;\n`,
      'src/old/old.ts': `import { one } from '../cart';\n${old}\nexport const two = one;\n`,
    };
    expect(consequences(files).sort()).toEqual([[], ['Cart.base']]);
  });
  test('does not follow from a namesake elsewhere', () => {
    const old = 'export const old = new Map().size;\n';
    expect(consequences({ ...cart, 'src/old/old.ts': old })).toEqual([['Cart.base'], []]);
  });
});

test('small causes are gathered by folder, and the largest stay apart', () => {
  const files = { ...MAIN, ...numbers(), 'src/large/x.ts': `export const x = [\n${'  1,\n'.repeat(50)}];\n` };
  for (let index = 0; index < 60; index++) files[`src/area${index % 4}/part${index}/x.ts`] = 'export {};\n';
  const groups = gathered(groupsOf(files), 14);
  expect(groups).toHaveLength(14);
  expect(groups[0].path).toBe('src/large/x.ts');
  expect(
    groups
      .slice(1, 5)
      .map(({ path }) => path)
      .sort(),
  ).toEqual([0, 1, 2, 3].map((area) => `src/area${area}/`));
  expect(groups.flatMap(({ heads }) => heads)).toHaveLength(61);
});

test.each([
  ['a call that stays', 'const spare = save();', {}, [1]],
  ['a write', 'let spare = 0;\nrun(() => {\n  spare = 1;\n  save();\n});', {}, [3]],
  ['an argument', 'function f(a: number, spare: number) { return a; }\nsave(f(1, 2));', { enable: ['params'] }, [1, 2]],
  ['a whole declaration', 'function spare() {}\nsave();', {}, undefined],
  ['a local', 'run(() => {\n  const spare = 1;\n  save();\n});', {}, undefined],
  ['a keyword', 'let spare = 1;\nsave(spare);', { enable: ['readonly'] }, undefined],
])('the lines of live code that change for %s', (_, code, settings, lines) => {
  const { findings } = planned({ 'src/main.ts': `${code}\n` }, settings);
  expect(findings.map(({ rewrites }) => rewrites?.map(({ line }) => line))).toEqual([lines]);
});

test('sorting into causes parses no file', () => {
  const cart = 'export class Cart {\n  size() { return 1; }\n}\nexport const spare = 1;\n';
  const files = {
    'src/main.ts': "import { Cart } from './cart';\nconsole.log(new Cart());\n",
    'src/cart.ts': cart,
    'src/old/old.ts': "import { Cart, spare } from '../cart';\nexport const old = new Cart().size() + spare;\n",
  };
  const { project, options } = loaded(files);
  // As in a large project, where no tree is kept.
  const plan = createPlanner(project, options, undefined, new Reader(project, undefined, true)).plan();
  const before = workDone().parses;
  expect(byCause(attributed(plan)).map(({ consequences }) => consequences.length)).toEqual([2]);
  expect(workDone().parses).toBe(before);
});

test('a prop follows from the dead code that passed it', () => {
  const files = {
    'src/main.tsx': "import { Button } from './button';\nexport const App = () => <Button />;\n",
    'src/button.tsx': "export const Button = ({ danger }: { danger?: boolean }) => <b>{danger ? '!' : ''}</b>;\n",
    'src/old/old.tsx': "import { Button } from '../button';\nexport const Old = () => <Button danger />;\n",
  };
  const groups = groupsOf(files, { enable: ['props'], compilerOptions: { jsx: 'react-jsx' } });
  expect(groups.map(({ consequences }) => consequences.map(({ name }) => name))).toEqual([
    ['Button.props', 'Button.danger'],
  ]);
});

test('a key does not follow from its namesake', () => {
  const main = 'const KEYS = { a: 1, cache: 2 };\nconst LIMITS = { a: 1, cache: 2 };\nconsole.log(KEYS.a, LIMITS.a);\n';
  expect(causes({ 'src/main.ts': main }, { enable: ['object-keys'] })).toEqual([
    'src/main.ts: 2 keys that nothing uses',
  ]);
});
