import fs from 'node:fs';
import { isRunning, sandbox, temporaryFolder, tsconfig, until } from '../support/sandbox.js';
import { APP, SCRIPT, scriptedClean } from '../support/scripted.js';

const namesPutBack = ({ putBack }) => putBack.map(({ finding }) => finding.name).sort();
const verifying = (...verify) => ({ options: { verify } });

test('a removal that breaks the build is put back with what it uses, and the rest stay removed', async () => {
  const a = 'const under = 1;\nexport const live = under;\n';
  const project = sandbox({ ...APP, 'src/a.ts': `${a}export const dead = 2;\n` }, { compiler: 7 });
  const wrong = [
    { file: 'src/a.ts', name: 'under' },
    { file: 'src/a.ts', name: 'live', uses: ['under'] },
  ];
  const { status, putBack } = await scriptedClean(project, [...wrong, ...SCRIPT]);
  expect([status, project.read('src/a.ts'), project.has('src/old')]).toEqual(['cleaned', a, false]);
  expect(putBack).toMatchObject([{ finding: { name: 'live' }, by: 'compiler', marker: '// prune-ignore' }]);
});

describe('with noUnusedLocals, a removal that leaves a name unused', () => {
  const files = {
    ...APP,
    'tsconfig.json': tsconfig({ noUnusedLocals: true }),
    'src/a.ts': 'export const live = 1;\nconst under = 1;\nexport const dead = under;\n',
  };

  test('is put back when the name cannot go', async () => {
    expect(namesPutBack(await scriptedClean(sandbox(files, { compiler: 7 }), SCRIPT))).toEqual(['dead']);
  });

  test('stays removed step-wise, and the name is reported', async () => {
    const script = [{ file: 'src/a.ts', name: 'under', revealed: true }, ...SCRIPT];
    const outcome = await scriptedClean(sandbox(files, { compiler: 7 }), script, { options: { stepWise: true } });
    expect(outcome).toMatchObject({ status: 'cleaned', rounds: 1, putBack: [], leftUnused: [{ line: 2, code: 6133 }] });
  });
});

test('the answer can keep a finding, and mark it in the text that the plan leaves', async () => {
  const a = 'export const dead = 2;\nexport const live = 1;\nexport const chosen = 3;\n';
  const project = sandbox({ ...APP, 'src/a.ts': a });
  const insertions = [{ path: project.at('src/a.ts'), offset: a.indexOf('export const chosen'), text: '// keep\n' }];
  const confirm = async () => ({ keep: ['src/a.ts#chosen'], insertions });
  await scriptedClean(project, [...SCRIPT, { file: 'src/a.ts', name: 'chosen' }], { confirm });
  expect(project.read('src/a.ts')).toBe('export const live = 1;\n// keep\nexport const chosen = 3;\n');
});

describe('a dry run', () => {
  test('comes to the same plan as a clean, in a copy that sees the folders above', async () => {
    const files = { ...APP, '../base.json': tsconfig({}, {}), 'tsconfig.json': '{ "extends": "../base.json" }' };
    const project = sandbox(files, { compiler: 7, under: 'app' });
    const script = [{ file: 'src/a.ts', name: 'live' }, SCRIPT[1]];
    const before = project.snapshot();
    const onProgress = () => expect(project.snapshot()).toEqual(before);
    const dry = await scriptedClean(project, script, { dryRun: true, onProgress });
    expect([namesPutBack(dry), project.has('../.git/prune')]).toEqual([['live'], false]);
    const real = await scriptedClean(project, script);
    expect([dry.plan.changes, dry.putBack]).toEqual([real.plan.changes, real.putBack]);
  });

  test("follows a workspace's links to the copy of each package", async () => {
    const project = sandbox(
      {
        'package.json': '{ "private": true, "workspaces": ["lib"] }',
        'src/main.ts': "export { live } from 'lib';\n",
        'lib/package.json': '{ "name": "lib", "private": true, "main": "a.ts" }',
        'lib/a.ts': APP['src/a.ts'],
        'node_modules/lib': { link: '../lib' },
      },
      { compiler: 7 },
    );
    const script = ['live', 'dead'].map((name) => ({ file: 'lib/a.ts', name }));
    expect(namesPutBack(await scriptedClean(project, script, { dryRun: true }))).toEqual(['live']);
  });

  test('runs the commands in the copy', async () => {
    const project = sandbox({ ...APP, 'data.bin': '' });
    const before = project.snapshot();
    const request = { dryRun: true, ...verifying('test -e data.bin && touch built && test -d src/old') };
    expect(namesPutBack(await scriptedClean(project, SCRIPT, request))).toEqual(['src/old/gone.ts']);
    expect(project.snapshot()).toEqual(before);
  });
});

describe('--verify', () => {
  test('finds the culprits among many, with no hint in the output', async () => {
    const names = Array.from({ length: 40 }, (_, index) => `name${index}`);
    const project = sandbox({
      ...APP,
      'src/a.ts': names.map((name) => `export const ${name} = 1;\n`).join(''),
      'check.sh': 'grep -qw name7 src/a.ts && grep -qw name31 src/a.ts',
    });
    const script = names.map((name) => ({ file: 'src/a.ts', name }));
    const outcome = await scriptedClean(project, script, verifying('true', 'sh check.sh'));
    expect(project.read('src/a.ts')).toBe('export const name7 = 1;\nexport const name31 = 1;\n');
    expect(outcome.putBack[0]).toMatchObject({ by: 'verify', reason: '`sh check.sh` failed (exit code 1)' });
    expect(outcome.verified).toEqual(['true', 'sh check.sh']);
    expect(outcome.phases.filter((phase) => phase === 'verify').length).toBeLessThan(20);
  });

  test('refuses a command that failed before the clean, and shows its output', async () => {
    const project = sandbox(APP);
    await expect(scriptedClean(project, SCRIPT, verifying('echo 2 tests failed; exit 3'))).rejects.toThrow(
      /already fails before the clean \(exit code 3\).*\n {2}2 tests failed/,
    );
    expect(project.git('status', '--porcelain')).toBe('');
  });

  test('ends a command that hangs, with its children, and counts it as failed', async () => {
    const pid = `${temporaryFolder()}/pid`;
    const verify = [`test -d src/old || { sleep 600 & echo $! > ${pid}; wait; }`];
    const { putBack } = await scriptedClean(sandbox(APP), [SCRIPT[1]], {
      options: { verify, verifyTimeoutSeconds: 1 },
    });
    expect(putBack).toMatchObject([
      { reason: expect.stringMatching('timed out after 1 s'), marker: '// prune-ignore-file' },
    ]);
    await until(() => !isRunning(Number(fs.readFileSync(pid, 'utf8'))));
  });

  test('stops when a command rewrites what the clean has read', async () => {
    const project = sandbox(APP);
    await expect(scriptedClean(project, SCRIPT, verifying('echo >> src/main.ts'))).rejects.toThrow('changed while');
    expect(project.git('status', '--porcelain')).toBe(' M src/main.ts\n');
  });

  test('says so when what the clean has written changes, and a copy does not show the command doing it', async () => {
    const outcome = await scriptedClean(
      sandbox(APP),
      SCRIPT,
      verifying('test -d src/old || test ! -d .git || echo >> src/a.ts'),
    );
    expect(outcome).toMatchObject({ status: 'cleaned', notes: [expect.stringMatching(/changed src\/a\.ts after/)] });
  });
});

test('a listener that keeps throwing does not stop the restore', async () => {
  const project = sandbox(APP);
  const onProgress = ({ phase }) => {
    if (phase === 'check' || phase === 'restore') throw new Error('listener');
  };
  await expect(scriptedClean(project, SCRIPT, { onProgress })).rejects.toThrow('listener');
  expect(project.git('status', '--porcelain')).toBe('');
});

test('removals that errors name as missing are put back after one trial', async () => {
  const names = ['one', 'two', 'three', 'four', 'five'];
  const a = `${APP['src/a.ts']}${names.map((name) => `export const ${name} = 1;\n`).join('')}`;
  const main = `export { ${names.join(', ')} } from './a';\n`;
  const project = sandbox({ ...APP, 'src/a.ts': a, 'src/main.ts': main }, { compiler: 7 });
  const outcome = await scriptedClean(project, [...names.map((name) => ({ file: 'src/a.ts', name })), ...SCRIPT]);
  expect(namesPutBack(outcome)).toEqual(names.toSorted());
  expect(outcome.phases.filter((phase) => phase === 'check')).toHaveLength(2);
});

test.each([
  ['hoisted', 'node_modules/tool', {}],
  [
    'in a store',
    'node_modules/.pnpm/tool@1/node_modules/tool',
    {
      'node_modules/tool': { link: '.pnpm/tool@1/node_modules/tool' },
      'node_modules/.pnpm/node_modules/own': { link: '../../../src' },
    },
  ],
])('in a dry run a tool that is %s writes only into the copy', async (_, folder, links) => {
  const project = sandbox({
    ...APP,
    ...links,
    'node_modules/own': { link: '../src' },
    'node_modules/.generated/client': 'old',
    [`${folder}/run.cjs`]: `const { appendFileSync } = require('fs');
      appendFileSync(require.resolve('own/main.ts'), '// written');
      appendFileSync(__filename, '// patched');
      appendFileSync('node_modules/.generated/client', 'new');`,
  });
  const before = project.snapshot();
  const outcome = await scriptedClean(project, SCRIPT, {
    dryRun: true,
    options: { verify: ['node node_modules/tool/run.cjs'] },
  });
  expect([outcome.status, project.snapshot()]).toEqual(['cleaned', before]);
});
