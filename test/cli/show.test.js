import { execa } from 'execa';
import { BIN, named, project, SMALL } from './project.js';

const app = project({
  ...SMALL,
  'src/main.ts': `import { used } from './lib';
import { pad } from './pad';
export const fromEntry = 1;
let total = used();
console.log(total, pad('a'), pad('b'), pad('c'), pad('d'), pad('e', 2));
`,
  'src/pad.ts': 'export function pad(text: string, width = 8) {\n  return text.padEnd(width);\n}\n',
  'src/shed/old.ts': 'export const old = 1;\n',
});
const FOUND = ['locals under', 'exports spare', 'files src/orphan.ts', 'files src/shed/old.ts'];

test('lists the cascade with clickable places, and writes nothing', async () => {
  const { stdout, stderr, exitCode } = await app.prune('show');
  expect(stdout.split('\n').slice(0, 3)).toEqual([
    'src/lib.ts:9:17 function spare that nothing uses, and with it 1 declaration; 6 lines',
    '  with it: under',
    'src/orphan.ts:1:1 file that nothing imports; 1 line',
  ]);
  expect(stdout).toMatch(/Can remove 2 files and 2 declarations: 10 of 21 lines \(47%\)\.\n--deep also finds .*\n$/);
  expect([exitCode, stderr, app.changes()]).toEqual([0, '', '']);
});

test('-vv lists the entries and times each phase; places start at the current folder', async () => {
  const { stdout, stderr } = await app.prune('show .. -vv', { cwd: 'src', env: { NO_COLOR: '', FORCE_COLOR: '1' } });
  expect(stdout).toContain('\x1b[36mlib.ts:5:10');
  expect(stdout).toMatch(/Entries.*\n.*main\.ts/);
  for (const phase of ['load', 'read', 'parse', 'plan', 'total'])
    expect(stderr).toMatch(new RegExp(`\\d ms  ${phase}`));
});

test.each([
  ['src/shed src/lib.ts', FOUND.toSpliced(2, 1)],
  ['--exclude-dirs shed --entry src/orphan.ts', FOUND.slice(0, 2)],
  ['--step-wise --disable files', ['exports spare']],
  ['--only exports --include-entry-exports', ['locals under', 'exports spare', 'exports fromEntry']],
  ['--only files --enable readonly', ['readonly total', ...FOUND.slice(2)]],
])('show %s', async (args, expected) => {
  expect(named(await app.json(`show ${args}`))).toEqual(expected);
});

test('--all, --threshold and --call-sites', async () => {
  const { stdout } = await app.prune('show --all --threshold 20% --call-sites');
  expect(stdout).toMatch(/src\/main\.ts:4:5 .* total/);
  expect(stdout).toMatch(/pad\.width .*\n( +src\/main\.ts:5:\d+\n)+/);
});

test('--max-uses lists rarely used exports with their sites', async () => {
  const { stdout } = await app.prune('show --max-uses 1');
  expect(stdout).toMatch(/used at most 1 time\n[^]*src\/lib\.ts:1:17 +function +used +1 use\n +src\/main\.ts:4:13\n/);
  expect(stdout).not.toContain('pad');
});

test('--project names the tsconfig that resolves imports', async () => {
  const aliased = project({
    ...SMALL,
    'src/main.ts': "import { used } from 'shared';\nconsole.log(used());\n",
    'config/tsconfig.build.json': { compilerOptions: { paths: { shared: ['../src/lib.ts'] } }, include: ['../src'] },
  });
  expect(named(await aliased.json('show -p config/tsconfig.build.json'))).toEqual(FOUND.slice(0, 3));
});

test('an unknown rule is refused with the nearest', async () => {
  const { stderr, exitCode } = await app.prune('show --only exprots');
  expect(stderr).toContain('Did you mean "exports"?');
  expect(exitCode).toBe(2);
});

test('a closed pipe is no error', async () => {
  const { stderr, exitCode } = await execa(
    'bash',
    ['-o', 'pipefail', '-c', '"$0" "$1" show | true', process.execPath, BIN],
    {
      cwd: app.folder,
    },
  );
  expect([exitCode, stderr]).toEqual([0, '']);
});

describe('why', () => {
  test('gives the chain from an entry, with a path from the current folder', async () => {
    const { stdout } = await app.prune('why ../lib.ts:used', { cwd: 'src/shed' });
    expect(stdout).toMatch(/^\.\.\/lib\.ts:1:17 +function used is alive\n/);
    expect(stdout).toContain('../main.ts:');
  });

  test('names the dead code that uses dead code', async () => {
    const { explanations } = await app.json('why under');
    expect(explanations).toMatchObject([{ verdict: 'dead', chain: [{ name: 'spare' }] }]);
  });

  test('says so when `show` in this folder would not agree', async () => {
    const { stdout } = await app.prune('why under', { cwd: 'src/shed' });
    expect(stdout).toMatch(/is dead[^]*the whole project/);
  });

  describe('about a file under a package.json of its own', () => {
    const nested = project({
      ...SMALL,
      'src/app/package.json': '{ "name": "hints", "private": true }',
      'src/app/a.spec.ts': 'export {};\n',
      'src/app/sync/b.ts': 'export const b = 1;\n',
      'tools/run.ts': "import { b } from '../src/app/sync/b';\nconsole.log(b);\n",
    });

    test('agrees with `show`', async () => {
      expect((await nested.prune('show')).stdout).toContain('Keeps 3 lines, with src/app/sync/b.ts.');
      expect((await nested.prune('why src/app/sync/b.ts')).stdout).toMatch(/is held\n.*tools\/run\.ts/);
    });
  });

  test('suggests the nearest name', async () => {
    const { stderr, exitCode } = await app.prune('why sprae');
    expect(stderr).toContain('Did you mean "spare"?');
    expect(exitCode).toBe(2);
  });
});

describe('doctor', () => {
  test('shows the compiler, and each entry with its reason', async () => {
    const { stdout, exitCode } = await app.prune('doctor');
    expect(stdout).toMatch(/tsconfig\.json +5 files +checked with tsc 7\./);
    expect(stdout).toMatch(/Entries\n +src\/main\.ts +\w+/);
    expect(stdout).toMatch(/No problems\.\n$/);
    expect(exitCode).toBe(0);
  });

  test('lists all that would make other commands refuse', async () => {
    const broken = project({ 'src/a.ts': 'export const a = 1;\n', 'prune.config.json': { entry: [] } }, { git: false });
    const problems = JSON.stringify((await broken.json('doctor')).problems);
    for (const remedy of ['--entry', 'entries', '--allow-no-vcs']) expect(problems).toContain(remedy);
  });
});

test('says how much served code it has not looked at', async () => {
  const { stdout } = await project({ ...SMALL, 'public/app.js': 'draw();\n'.repeat(30) }).prune('show');
  expect(stdout).toContain('Not looked at: 30 lines in folders such as public/.');
});
