// How a plan is cut into commits, and what they say.
import { attributed, byCause, commitMessage, commitSteps } from '../support/source.js';
import { planned } from '../support/pruned.js';

const MAIN = "import { round } from './numbers';\nconsole.log(round);\n";
const SHOP = {
  'src/main.ts': MAIN,
  'src/numbers.ts': 'export const round = 1;\nexport const percent = 2;\nexport const pad = 3;\n',
  'src/coupons/apply.ts': "import { percent } from '../numbers';\nexport const apply = percent;\n",
  'src/coupons/codes.ts': 'export const codes = [\n  1,\n];\n',
  'src/calendar/month.ts': "import { pad, percent } from '../numbers';\nexport const month = pad + percent;\n",
};

async function stepsOf(plan, passes = () => true) {
  const findings = attributed(plan);
  const batches = byCause(findings).map(({ heads, consequences }) => [...heads, ...consequences].map(({ id }) => id));
  const steps = await commitSteps(plan, { batches }, async (changes) => passes(changes.map(({ file }) => file)));
  expect(new Set(steps.at(-1).changes)).toEqual(new Set(plan.changes));
  return steps.map(({ ids, changes }) => ({
    names: findings.filter(({ id }) => ids.has(id)).map(({ name }) => name),
    text: (file) => changes.find((change) => change.file === file)?.after,
  }));
}

test('what two causes share goes with the second', async () => {
  const steps = await stepsOf(planned(SHOP));
  expect(steps.map(({ names }) => names)).toEqual([
    ['src/calendar/month.ts', 'pad'],
    ['src/coupons/apply.ts', 'src/coupons/codes.ts', 'percent'],
  ]);
  expect(steps[0].text('src/numbers.ts')).toBe('export const round = 1;\nexport const percent = 2;\n');
});

test('of two folders that import each other, the first leaves what the second uses', async () => {
  const steps = await stepsOf(
    planned({
      'src/main.ts': 'console.log(1);\n',
      'src/a/top.ts': "import { b } from '../b/base';\nexport const top = [\n  b,\n];\n",
      'src/a/base.ts': 'export const a = 1;\n',
      'src/b/top.ts': "import { a } from '../a/base';\nexport const top = a;\n",
      'src/b/base.ts': 'export const b = 1;\n',
    }),
  );
  expect(steps.map(({ names }) => names)).toEqual([
    ['src/a/top.ts'],
    ['src/a/base.ts', 'src/b/base.ts', 'src/b/top.ts'],
  ]);
});

describe('a step that does not pass the check', () => {
  const files = {
    'src/main.ts': '',
    ...Object.fromEntries([...'abc'].map((name) => [`src/${name}/x.ts`, 'export {};\n'])),
  };
  const order = async (passes) =>
    (await stepsOf(planned(files), (changed) => passes(changed.map((file) => file[4]).join('')))).map(({ names }) =>
      names.map((name) => name[4]).join(''),
    );

  test('waits for the one that it needs', async () => {
    expect(await order((gone) => !gone.includes('a') || gone.includes('c'))).toEqual(['b', 'c', 'a']);
  });
  test('shares a commit with the one that it cannot go without', async () => {
    expect(await order((gone) => gone.includes('a') === gone.includes('c'))).toEqual(['b', 'ac']);
  });
});

describe('packages', () => {
  const files = {
    'package.json': '{ "private": true, "dependencies": { "one": "1", "two": "1", "used": "1" } }',
    ...Object.fromEntries(
      ['one', 'two', 'used'].map((name) => [`node_modules/${name}/package.json`, '{ "version": "1.0.0" }']),
    ),
    'src/main.ts': "import used from 'used';\nconsole.log(used);\n",
    'src/a/x.ts': "import one from 'one';\nexport const x = one;\n",
    'src/b/x.ts': "import two from 'two';\nexport const x = two;\n",
  };
  const plan = () => planned(files, { removeDependencies: true });

  test('go with their cause', async () => {
    const [first] = await stepsOf(plan());
    expect(Object.keys(JSON.parse(first.text('package.json')).dependencies)).toEqual(['two', 'used']);
  });
  test('go last and together with a lockfile', async () => {
    const lockfile = { path: '/app/package-lock.json', file: 'package-lock.json', before: 'old', after: 'new' };
    const whole = plan();
    const steps = await stepsOf({ ...whole, changes: [lockfile, ...whole.changes] });
    expect(steps.map(({ names, text }) => [names, text('package-lock.json')])).toEqual([
      [['src/a/x.ts'], undefined],
      [['src/b/x.ts'], undefined],
      [['one', 'two'], 'new'],
    ]);
  });
});

test('a stylesheet loses each class with its cause', async () => {
  const uses = (name) => `import styles from '../ui.module.css';\nexport const own = styles.${name};\n`;
  const files = {
    'src/ui.module.css': '.live {\n  top: 0;\n}\n\n.a {\n  top: 1px;\n}\n\n.b {\n  top: 2px;\n}\n',
    'src/main.ts': uses('live').replace('../', './'),
    'src/a/x.ts': uses('a'),
    'src/b/x.ts': uses('b'),
  };
  const [first] = await stepsOf(planned(files, { enable: ['styles'] }));
  expect(first.names).toEqual(['src/a/x.ts', '.a']);
  expect(first.text('src/ui.module.css').match(/\.\w+/g)).toEqual(['.live', '.b']);
});

describe('the message', () => {
  const messages = (files, style) =>
    byCause(attributed(planned(files))).map(({ heads, consequences }) =>
      commitMessage([...heads, ...consequences], { prefix: '', earlier: [], ...style }),
    );

  test('names the cause, and says why it was dead', () => {
    const [{ subject, body }] = messages(SHOP, { prefix: 'web/' });
    expect(subject).toBe('Remove 2 unused files from web/src/coupons/');
    expect(body).toMatch(
      /^No live code imports these 2 files[^]*- web\/src\/coupons\/codes\.ts[^]*- web\/src\/numbers\.ts: percent/,
    );
  });

  test('follows a history of conventional commits', () => {
    const [, { subject }] = messages(SHOP, { earlier: ['fix(cart): round', 'feat: coupons', 'Start'] });
    expect(subject).toBe('refactor: remove the unused file src/calendar/month.ts');
  });

  test.each([
    ['a\nCo-authored-by: x', '`src/a\\x0aCo-authored-by\\x3a x.ts`'],
    ['fixes #12', '`src/fixes \\x2312.ts`'],
    ['[skip ci]', '`src/\\x5bskip ci].ts`'],
    ['`$(x)` @team', '`src/\\x60$(x)\\x60 @team.ts`'],
    ['(shop)/[id]', 'src/(shop)/[id].ts'],
  ])('keeps the name %j as text', (name, written) => {
    const [{ subject, body }] = messages({ 'src/main.ts': '', [`src/${name}.ts`]: 'export {};\n' });
    expect(subject).toBe(`Remove the unused file ${written}`);
    expect(body).toContain(`\n- ${written}\n`);
  });
});
