// Putting back with the real planner: what it costs, and what the user sees meanwhile.
import { clean } from '../support/source.js';
import { sandbox, tsconfig } from '../support/sandbox.js';
import { scriptedClean } from '../support/scripted.js';

const HOOKS = Array.from({ length: 60 }, (_, index) => `hook${100 + index}`);
const NEEDED = HOOKS.filter((_, index) => index % 5 === 2);

/** Its test needs some of the hooks, and stops at the first that is gone. */
const withHooks = (complaint) =>
  sandbox(
    {
      'src/main.ts': "import { start } from './hooks';\nconsole.log(start);\n",
      'src/hooks.ts': `export const start = 1;\n${HOOKS.map((name) => `export function ${name}() {}\n`).join('')}`,
      '../test.sh': `for name in ${NEEDED.join(' ')}; do grep -q "$name(" src/hooks.ts || { echo "${complaint}"; exit 1; }; done`,
    },
    { under: 'app' },
  );

async function cleaned({ folder }, settings) {
  const started = [];
  const onProgress = (progress) => progress.milliseconds === undefined && started.push(progress);
  const { putBack } = await clean({ cwd: folder, onProgress, ...settings });
  const times = (name) => started.filter(({ phase }) => phase === name).length;
  return {
    names: putBack.map(({ finding }) => finding.name).sort(),
    times,
    runs: started.flatMap(({ runs }) => runs ?? []),
  };
}

test.each([
  ['says what is missing', 'TypeError: hooks.$name is not a function', 1],
  ['says so in colour', '\u001b[31m$name\u001b[39m is not defined', 1],
  ['only names it', 'FAIL $name (12 ms)', 2],
])('a command that %s costs few runs and one more plan', async (_, complaint, runsEach) => {
  const { names, times } = await cleaned(withHooks(complaint), { verify: ['sh ../test.sh'] });
  expect([names, times('plan')]).toEqual([NEEDED, 2]);
  // On the original, on the first plan and on the last.
  expect(times('verify')).toBeLessThanOrEqual(NEEDED.length * runsEach + 3);
});

test('each run of a search says how many are done, and about how many are left', async () => {
  const { runs } = await cleaned(withHooks('failed'), { verify: ['grep -q hook13[7] src/hooks.ts'] });
  expect(runs.map(({ done }) => done)).toEqual([...runs.keys()]);
  expect(Math.abs(runs[0].left - runs.length)).toBeLessThanOrEqual(2);
  expect(runs.at(-1).left).toBeLessThanOrEqual(2);
});

test('a log shows how a long search is going', async () => {
  const { output } = await withHooks('no $name').prune('clean', '--force', '--verify', 'sh ../test.sh');
  expect(output).toMatch(/^Finding what to put back: 10 runs done, about \d+ left\.$/m);
});

test('one of two namesakes is put back alone, and reported alone', async () => {
  const main = "run(() => {\n  const spare = 'first';\n});\nrun(() => {\n  const spare = 'second';\n});\n";
  const project = sandbox({ 'src/main.ts': main });
  const { putBack } = await clean({ cwd: project.folder, verify: ['grep -q second src/main.ts'] });
  expect(putBack).toMatchObject([{ finding: { name: 'spare', line: 5 } }]);
  expect(putBack[0].finding).not.toHaveProperty('id');
  expect(project.read('src/main.ts')).toBe(main.replace("{\n  const spare = 'first';\n}", '{}'));
});

test('a check that starts from an earlier one of tsc 5 still sees an error two imports away', async () => {
  const project = sandbox(
    {
      'tsconfig.json': tsconfig({ isolatedModules: true }),
      'src/main.ts': "import { made } from './b';\nexport const size: number = made.size;\n",
      'src/b.ts': "import { shape } from './a';\nexport const made = shape;\n",
      'src/a.ts': 'export const shape = {\n  size: 1,\n};\nexport const dead = 1;\n',
      'src/c.ts': 'export {};\nconst hint = 1;\nexport const user = hint;\n',
    },
    { compiler: 5 },
  );
  // The first check passes, and finds `hint` unused. Only the plan after it takes `size` out.
  const script = [
    { file: 'src/a.ts', name: 'dead' },
    { file: 'src/c.ts', name: 'user' },
    { file: 'src/a.ts', name: 'size', revealed: { file: 'src/c.ts', name: 'hint' } },
  ];
  const { putBack } = await scriptedClean(project, script);
  expect(putBack).toMatchObject([{ finding: { name: 'size' }, reason: expect.stringContaining('src/main.ts') }]);
});

test('in files that no tsconfig checks, an old error stays tolerated and the original is checked once', async () => {
  const project = sandbox({
    'tool/run.js': "import { live } from './lib.js';\nconsole.log(live, neverDeclared);\n",
    'tool/lib.js': 'export const live = 1;\nexport const dead = 2;\n',
    // It makes the compiler print while it works.
    'tsconfig.json': tsconfig({ traceResolution: true }),
    'src/main.ts': 'export {};\n',
  });
  const outcome = await scriptedClean(
    project,
    ['live', 'dead'].map((name) => ({ file: 'tool/lib.js', name })),
  );
  expect([outcome.status, project.read('tool/lib.js')]).toEqual(['cleaned', 'export const live = 1;\n']);
  expect(outcome.phases.filter((phase) => phase === 'compare')).toHaveLength(1);
});

test('an old unknown name is not taken for new when the compiler has run out of suggestions', async () => {
  const typos = Array.from({ length: 12 }, (_, index) => `consol${index}.log();`).join('\n');
  const project = sandbox({
    'tool/a.js': `${typos}\nexport const first = unknown;\n`,
    'tool/b.js': 'export const second = 1;\nconsol.log();\n',
    'src/main.ts': 'export {};\n',
  });
  // Without its first twelve typos, the plan gets a suggestion for the last that the original does not.
  const script = [
    { file: 'tool/a.js', name: 'first', text: `${typos}\n` },
    { file: 'tool/b.js', name: 'second' },
  ];
  expect(await scriptedClean(project, script)).toMatchObject({ status: 'cleaned', putBack: [] });
});
