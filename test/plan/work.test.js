// Bounds on the work of each command. Counts, unlike times, are the same on every machine.
import { analyze, why, workDone } from '../support/source.js';
import { plannerFor } from '../support/pruned.js';
import { sandbox } from '../support/sandbox.js';

const PARTS = 30;
const numbers = Array.from({ length: PARTS }, (_, index) => index);

/** Of its files only src/cart.ts is edited: in one pass for the export, one for the method, and one for what that used. */
const APP = {
  'src/main.ts': `import { Cart } from './cart';
${numbers.map((n) => `import { part${n} } from './part${n}';`).join('\n')}
console.log(new Cart().size(), ${numbers.map((n) => `part${n}`)});
`,
  'src/cart.ts': `const rate = 2;
export const spare = 1;
export class Cart {
  size() { return 1; }
  tax() { return rate; }
}
`,
  'src/old.ts': 'export const old = 1;\n',
  ...Object.fromEntries(numbers.map((n) => [`src/part${n}.ts`, `export const part${n} = ${n};\n`])),
};
const SOURCES = Object.keys(APP).length;
const EDITS = 3;
/** package.json and tsconfig.json, each of which several steps look into. */
const CONFIG_READS = 20;

async function workOf(run) {
  const before = workDone();
  await run();
  return Object.fromEntries(Object.entries(workDone()).map(([step, done]) => [step, done - before[step]]));
}

function expectWithin(work, most) {
  for (const step of Object.keys(work))
    expect([step, work[step]]).toEqual([step, Math.min(work[step], most[step] ?? 0)]);
}

const ONE_PLAN = {
  reads: SOURCES + CONFIG_READS,
  characters: Object.values(APP).join('').length,
  parses: SOURCES + EDITS,
  passes: EDITS + 1,
  checkers: 1,
  checkerCalls: 100,
};
const settingsFor = (files) => ({ cwd: sandbox(files, { git: false }).folder });

// The compiler's own lib.*.d.ts are parsed once in a process.
beforeAll(() => analyze(settingsFor(APP)));

test('show reads and parses each text once', async () => {
  const work = await workOf(() => analyze(settingsFor(APP)));
  expectWithin(work, ONE_PLAN);
  expect([work.reads >= SOURCES, work.passes]).toEqual([true, EDITS + 1]);
});

test.each(['part3', 'rate', 'Cart.tax', 'src/old.ts'])('why %s costs one plan', async (query) => {
  expectWithin(await workOf(() => why(query, settingsFor(APP))), ONE_PLAN);
});

test('a config in a package does not make it read the sources again', async () => {
  const files = {
    'package.json': '{ "private": true, "workspaces": ["app"] }',
    'app/package.json': '{ "name": "app", "private": true, "type": "module" }',
    'app/prune.config.json': '{ "entries": ["src/old.ts"] }',
    ...Object.fromEntries(Object.entries(APP).map(([file, text]) => [`app/${file}`, text])),
  };
  let report;
  const work = await workOf(async () => (report = await analyze(settingsFor(files))));
  expectWithin(work, { ...ONE_PLAN, reads: SOURCES + CONFIG_READS + 10 });
  expect(report.findings.map(({ name }) => name)).toEqual(['rate', 'spare', 'Cart.tax']);
});

test('a trial runs no pass, and parses only the file that it changes', async () => {
  const plan = plannerFor(APP).plan();
  const { id } = plan.findings.find(({ name }) => name === 'Cart.tax');
  let changes;
  expectWithin(await workOf(() => (changes = plan.changesWithout([id]))), { parses: 1 });
  expect(changes[0].after).toBe(APP['src/cart.ts'].replace('export const spare = 1;\n', ''));
});

test('names that the compiler finds unused cost a plan only when one is a variable that is only assigned', async () => {
  const planner = plannerFor({ ...APP, 'src/main.ts': `${APP['src/main.ts']}let last;\nlast = load();\n` });
  const first = planner.plan();
  const adviceOn = (name) => ({ unused: [{ file: 'src/main.ts', name }] });
  expectWithin(await workOf(() => expect(planner.plan(adviceOn('other'))).toBe(first)), {});
  expect(planner.plan(adviceOn('last')).findings.map(({ name }) => name)).toContain('last');
});

test('keeping the edit of a rule that runs last costs no pass, and gives the plan that passes would', async () => {
  const files = { ...APP, 'src/main.ts': `${APP['src/main.ts']}let a = 1;\nlet b = 2;\nconsole.log(a, b);\n` };
  const [planner, fresh] = [1, 2].map(() => plannerFor(files, { enable: ['readonly'] }));
  const keep = new Set([planner.plan().findings.find(({ name }) => name === 'b').id]);
  let plan;
  expectWithin(await workOf(() => (plan = planner.plan({ keep }))), { parses: 2 });
  const { changes, findings, held } = fresh.plan({ keep });
  expect([plan.changes, plan.findings, plan.held]).toEqual([changes, findings, held]);
  expect(changes.find(({ file }) => file === 'src/main.ts').after).toContain('const a = 1;\nlet b = 2;');
});

test('with the facts of an earlier run, no file is parsed to be deleted', async () => {
  const old = numbers.map((n) => [`src/old${n}.ts`, `export const old = ${n};\nexport function older() {}\n`]);
  const settings = settingsFor({ ...APP, ...Object.fromEntries(old) });
  await analyze(settings);
  expect((await workOf(() => analyze(settings))).parses).toBeLessThanOrEqual(2 * EDITS);
});
