// The graph of findings: who follows from whom, and what putting one back undoes.
import { ts } from '../support/source.js';
import { planned, plannerFor } from '../support/pruned.js';

const label = ({ file, name }) => (name === file ? file : `${file.replace(/^src\/|\.ts$/g, '')}:${name}`);

/** For each finding that has causes: those that it follows from. */
function causes(files, settings) {
  const plan = planned(files, settings);
  const labelOf = (id) => label(plan.findings.find((finding) => finding.id === id));
  const entries = plan.findings.map(({ id }) => [labelOf(id), plan.causesOf(id).map(labelOf).sort()]);
  return Object.fromEntries(entries.filter(([, from]) => from.length > 0));
}

const CHAIN = {
  'src/main.ts': "import { Cart } from './cart';\nconsole.log(new Cart().size());\n",
  'src/cart.ts': `import { rate } from './all';
export class Cart {
  size() { return 1; }
  tax() { return this.base() * rate; }
  base() { return 2; }
}
`,
  'src/all.ts': "export * from './rate';\n",
  'src/rate.ts': 'export const rate = 2;\n',
};

test('a finding follows from those whose code used it, across passes', () => {
  expect(causes(CHAIN)).toEqual({
    'cart:rate': ['cart:Cart.tax'],
    'cart:Cart.base': ['cart:Cart.tax'],
    'src/all.ts': ['cart:rate'],
    'src/rate.ts': ['src/all.ts'],
  });
});

test('a needless export, a parameter and a dependency follow from their last uses', () => {
  const files = {
    'package.json': '{ "private": true, "dependencies": { "@kit/pad": "1" } }',
    'src/main.ts': "import { run } from './a';\nconsole.log(run(1, 2));\n",
    'src/a.ts': `export const base = 1;
export function run(size: number, unit: number) {
  const spare = unit;
  return size + base;
}
`,
    'src/old.ts':
      "import pad from '@kit/pad/left';\nimport { base } from './a';\nexport const old = () => pad(base);\n",
  };
  expect(causes(files, { enable: ['params'] })).toMatchObject({
    'a:base': ['src/old.ts'],
    'a:run.unit': ['a:run.spare'],
    'package.json:@kit/pad': ['src/old.ts'],
  });
});

test('why names the dead code that a member follows from', () => {
  expect(plannerFor(CHAIN).why('base')).toMatchObject([{ verdict: 'dead', chain: [{ name: 'Cart.tax', line: 4 }] }]);
});

describe('one of two namesakes is put back alone', () => {
  const text = `const first = 1, second = 2;
run(() => { const spare = first; return 1; });
run(() => { const spare = second; return 2; });
`;
  const files = { 'src/main.ts': text };
  const after = text.replace('first = 1, ', '').replace(' const spare = first;', '');
  const namesakes = () => planned(files).findings.filter(({ name }) => name === 'spare');

  test('they share a key and not an id', () => {
    const [one, other] = namesakes();
    expect([one.key === other.key, one.id === other.id]).toEqual([true, false]);
  });
  test('in a plan', () => {
    expect(planned(files, { advice: { keep: new Set([namesakes()[1].id]) } }).changes).toMatchObject([{ after }]);
  });
  test('in a trial', () => {
    expect(planned(files).changesWithout([namesakes()[1].id])).toMatchObject([{ after }]);
  });
});

test('an id holds although an earlier pass has joined the lines around the code', () => {
  const files = {
    '.prettierrc': '{ "printWidth": 50 }',
    'src/main.ts': `import {
  aNameThatMakesThisListTooLong,
  one,
  two,
} from './a';
class Box {
  spare() { return two; }
}
console.log(new Box(), one);
`,
    'src/a.ts': 'export const aNameThatMakesThisListTooLong = 0, one = 1, two = 2;\n',
  };
  const inMain = planned(files).findings.filter(({ file }) => file === 'src/main.ts');
  expect(inMain.find(({ name }) => name === 'two')).toMatchObject({ line: 4, column: 3 });
});

describe('a trial gives the text that planning again does', () => {
  const withMain = (text, more) => ({ 'src/main.ts': text, ...more });
  test.each([
    ['a chain over several passes', CHAIN],
    ['a destructuring that goes whole', withMain('const all = { a: 1 };\nconst { a } = all;\nconst b = a;\nlog();\n')],
    ['a call that stays', withMain('const a = 1;\nconst saved = save();\nconst b = 2;\n')],
    [
      'an import that must still load',
      withMain("import { a } from './a';\nconst b = a;\nconst c = 1;\n", {
        'src/a.ts': 'export const a = 1;\nlog();\n',
      }),
    ],
    [
      'entries of a manifest',
      withMain('log();\n', {
        'package.json': '{\n  "private": true,\n  "dependencies": {\n    "a": "1",\n    "b": "1"\n  }\n}\n',
        'node_modules/a/package.json': '{}',
        'node_modules/b/package.json': '{}',
      }),
    ],
  ])('%s', (_, files) => {
    const planner = plannerFor(files, { removeDependencies: true });
    const plan = planner.plan();
    const linksOrFiles = ({ kind }) => kind === 'import' || kind === 'file';
    const tried = plan.findings.filter((finding) => !linksOrFiles(finding));
    expect(tried.length).toBeGreaterThan(1);
    for (const { id } of tried)
      expect(plan.changesWithout([id])).toEqual(planner.plan({ keep: new Set([id]) }).changes);
  });
});

test('a call that is put back in a trial finds the parameters that it passes', () => {
  const text =
    'function area(unit: string, side: number) { return side; }\nconst spare = () => area("m", 1);\nlog(area("m", 2));\n';
  const plan = planned({ 'src/main.ts': text }, { enable: ['params'] });
  expect(plan.changesWithout([plan.findings.find(({ name }) => name === 'spare').id])).toEqual([]);
});

describe('two edits', () => {
  /** A rule that replaces each call that `rewrite` has a text for. */
  const rewriting = (name, rewrite) => ({
    name,
    find: ({ files }) =>
      [...files].flatMap(([path, { tree, editable }]) => {
        const drafts = [];
        const visit = (node) => {
          const edit = ts.isCallExpression(node) && rewrite(node);
          const replacement = { kind: 'replace', path, start: node.getStart(), end: node.end, ...edit };
          if (edit) drafts.push({ path, kind: 'call', name, node, stays: true, edits: [replacement] });
          ts.forEachChild(node, visit);
        };
        if (editable) visit(tree);
        return drafts;
      }),
  });
  const renaming = (name, from, to) =>
    rewriting(name, (call) => call.expression.getText() === from && { text: call.getText().replace(from, to) });
  const run = (text, ruleList) =>
    planned(
      { 'src/main.ts': `import './a';\nconst spare = 1;\n${text}`, 'src/a.ts': 'const other = 1;\nlog();\n' },
      { ruleList, enable: ruleList.map(({ name }) => name) },
    );

  test.each([
    ['to the same code', renaming('second', 'old', 'other')],
    ['that overlap', rewriting('second', (call) => ({ start: call.end - 2, end: call.end + 3, text: '2), x' }))],
  ])('%s leave their file whole and held, and the others are cleaned', (_, second) => {
    const only = {
      ...second,
      find: (context) => second.find(context).filter(({ node }) => node.getText() === 'old(1)'),
    };
    const { changes, held, findings } = run('old(1), y;\n', [renaming('first', 'old', 'fresh'), only]);
    expect([changes, findings]).toMatchObject([[{ file: 'src/a.ts' }], [{ name: 'other' }]]);
    expect(held).toMatchObject([{ file: 'src/main.ts', reason: 'two edits to it conflict' }]);
  });

  test('of which one lies inside the other are both made, and each is found once', () => {
    const { changes, findings } = run('old(old(1));\n', [renaming('first', 'old', 'fresh')]);
    expect(changes[1].after).toContain('fresh(fresh(1));');
    expect(findings.filter(({ rule }) => rule === 'first')).toHaveLength(2);
  });
});
