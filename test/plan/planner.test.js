import { cleans } from '../support/marked.js';
import { planned, plannerFor } from '../support/pruned.js';

const APP = {
  'src/main.ts': "import { Cart, total } from './cart';\nconsole.log(total(new Cart().size()));\n",
  'src/cart.ts': [
    "import { round, pad } from './text';",
    'export const total = (n: number) => round(n);',
    '/** Spare. */',
    'export const spare = () => pad(1);',
    'export const rate = 2;',
    'export class Cart {',
    '  size() { return 1; }',
    '  tax() { return rate; }',
    '}',
    '',
  ].join('\n'),
  'src/text.ts': 'export const round = Math.round;\nexport const pad = (n: number) => `${n}`;\n',
  'src/old.ts': "import { spare } from './cart';\nexport const old = spare;\n",
};

test('findings of every pass have their places in the original text', () => {
  expect(planned(APP).findings.map(({ key, rule, line, column, lines }) => [key, rule, line, column, lines])).toEqual([
    ['src/cart.ts#pad', 'locals', 1, 17, 0],
    ['src/cart.ts#spare', 'exports', 4, 14, 2],
    ['src/cart.ts#rate', 'exports', 5, 14, 1],
    ['src/cart.ts#Cart.tax', 'class-members', 8, 3, 1],
    ['src/old.ts', 'files', 1, 1, 2],
    ['src/text.ts#pad', 'exports', 2, 14, 1],
  ]);
});

test('a removal comes after the dead code that it uses', () => {
  const plan = planned(APP);
  const removals = plan.removals().map((id) => plan.findings.find((finding) => finding.id === id).key);
  const chain = ['src/text.ts#pad', 'src/cart.ts#pad', 'src/cart.ts#spare', 'src/old.ts'];
  expect(removals.filter((key) => chain.includes(key))).toEqual(chain);
});

test('keeping one finding keeps all that it uses', () => {
  const { findings } = planned(APP, { advice: { keep: new Set(['src/old.ts']) } });
  expect(findings.map(({ name }) => name)).toEqual(['rate', 'Cart.tax']);
});

test('step by step, only what nothing refers to goes', () => {
  const { findings } = planned(APP, { stepWise: true, only: ['files', 'exports', 'locals'] });
  expect(findings.map(({ name }) => name)).toEqual(['src/old.ts']);
});

test('why gives the chain from an entry, or the dead users', () => {
  const planner = plannerFor(APP);
  const chainOf = (query) =>
    planner.why(query).map(({ verdict, chain }) => [verdict, ...chain.map(({ name }) => name)]);
  expect(chainOf('round')).toEqual([['alive', 'src/main.ts', 'total', 'round']]);
  expect(chainOf('text.ts:pad')).toEqual([['dead', 'spare']]);
  expect(chainOf('src/old.ts')).toEqual([['dead']]);
  expect(chainOf('tax')).toEqual([['dead']]);
  expect(chainOf('missing')).toEqual([]);
});

test('the census counts the live uses of each export', () => {
  expect(
    plannerFor(APP)
      .census()
      .map(({ name, sites }) => [name, ...sites.map(({ file, line }) => `${file}:${line}`)]),
  ).toEqual([
    ['total', 'src/main.ts:2'],
    ['Cart', 'src/main.ts:2'],
    ['round', 'src/cart.ts:2'],
  ]);
});

cleans(
  'markers keep code, and all that it uses',
  `
  // src/main.ts
  console.log(1);
  // src/a.ts
  const under = 1;
  /** @public */
  export const above = under;
  /** @customfunction */
  export function inCell() {}
  export const beside = 1; // prune-ignore
- export const spare = '// prune-ignore';
  // prune-ignore: the host reads it
  export { listed } from './b';
  export class Host {
    // prune-ignore
    start() {}
  }
  // src/b.ts
  export const listed = 1;
  // src/c.ts
  // prune-ignore-file
  const anything = 1;
`,
);

test('a marker is stale only when it keeps nothing', () => {
  const text =
    '// prune-ignore\nconst a = 1;\n// prune-ignore\nconst b = a;\n// prune-ignore\nconst c = 1;\nconsole.log(c);\n';
  expect(planned({ 'src/main.ts': text }).findings).toMatchObject([
    { rule: 'stale-ignores', line: 5, action: 'report' },
  ]);
});

test('a file is left alone when edits to it would not parse', () => {
  const rule = {
    name: 'break',
    find: ({ files }) =>
      [...files.keys()].map((path) => ({
        path,
        kind: 'x',
        name: 'x',
        range: [0, 1],
        edits: [{ kind: 'replace', path, start: 0, end: 0, text: '{' }],
      })),
  };
  const { changes, held } = planned({ 'src/main.ts': 'console.log(1);\n' }, { enable: ['break'], ruleList: [rule] });
  expect([changes, held]).toMatchObject([
    [],
    [{ file: 'src/main.ts', reason: expect.stringContaining('would not parse') }],
  ]);
});

test('a local that its own initializer needs is not listed as held', () => {
  const { held } = planned({ 'src/main.ts': 'const timer = setInterval(() => clearInterval(timer), 5);\n' });
  expect(held).toEqual([]);
});

test('a file that a path may mean is not listed as held when it is imported too', () => {
  const { held } = planned({
    'src/main.ts': "import './app';\nlog(join(import.meta.dirname, 'parts'));\n",
    'src/app.ts': "import './parts/used';\n",
    'src/parts/used.ts': 'log(1);\n',
    'src/parts/other.ts': 'export const other = 1;\n',
  });
  expect(held.map(({ file }) => file)).toEqual(['src/parts/other.ts']);
});

/** A rule that makes one edit to src/main.ts in each pass. */
function withRule(text, edit) {
  const find = ({ files }) =>
    [...files].flatMap(([path, file]) => {
      const change = edit(file.text);
      return change ? { path, kind: 'x', name: 'x', edits: [{ kind: 'replace', path, ...change }] } : [];
    });
  return planned({ 'src/main.ts': text }, { enable: ['nibble'], ruleList: [{ name: 'nibble', find }] });
}

test('a chain of removals is followed to its end, however long', () => {
  const { changes } = withRule(`${';'.repeat(250)}run();`, (text) => text[0] === ';' && { start: 0, end: 1, text: '' });
  expect(changes[0].after).toBe('run();');
});

test('edits that never settle are refused, with the rule that makes them', () => {
  const swap = (text) => ({ start: 0, end: 1, text: text[0] === 'a' ? 'b' : 'a' });
  expect(() => withRule('a();', swap)).toThrow(/src\/main\.ts do not settle.*--disable nibble/s);
});

test('the census has its places in the original text after a last rule has edited it', () => {
  const files = {
    'src/main.ts': "import { size } from './a';\nlet list = [1]; console.log(list, size);\n",
    'src/a.ts': 'export const size = 1;\n',
  };
  const planner = plannerFor(files, { enable: ['readonly'] });
  expect(planner.plan().changes).toHaveLength(1);
  expect(planner.census()).toMatchObject([{ sites: [{ line: 2, column: 35 }] }]);
});
