import fs from 'node:fs';
import { execa } from 'execa';
import { temporaryFolder } from '../support/sandbox.js';
import { project, ROOT, SMALL } from './project.js';

test('the diff of --dry-run, applied, is what clean does; undo takes that back', async () => {
  const app = project('bookshop');
  const dry = await app.prune('clean --dry-run');
  expect(dry.stderr).toContain('Would remove 3 files');
  expect([dry.exitCode, app.changes()]).toEqual([0, '']);
  await execa('git', ['apply'], { cwd: app.folder, input: dry.stdout });
  const applied = app.git('diff');
  app.git('checkout', '.');

  const result = await app.json('clean --force');
  expect(result).toMatchObject({ exitCode: 0, status: 'cleaned', compilers: [expect.stringMatching(/^tsc 7/)] });
  expect(app.git('diff')).toBe(applied);
  expect(app.has('src/legacy')).toBe(false);

  expect(await app.prune('undo')).toMatchObject({ exitCode: 0, stdout: expect.stringContaining('Restored') });
  expect(app.changes()).toBe('');
});

test('the demo prints what the README shows, and the cleaned app prints the same', async () => {
  const { stdout } = await execa(process.execPath, [`${ROOT}/scripts/demo.js`], { env: { TMPDIR: temporaryFolder() } });
  const [, shown] = /```console\n([^]*?)```/.exec(fs.readFileSync(`${ROOT}/README.md`, 'utf8'));
  const loosely = (text) => text.replace(/\s+/g, ' ').replace(/tsc [\d.]+|\b[\da-f]{7}\b/g, '*');
  for (const part of shown.split('…')) expect(loosely(stdout)).toContain(loosely(part));
  expect(stdout).toContain('the app prints the same');
});

test('--verify puts back what a command needs, and names the marker', async () => {
  const app = project();
  const { stdout, exitCode } = await app.prune([
    'clean',
    '-f',
    '--verify',
    'true',
    '--verify',
    'test -e src/orphan.ts',
  ]);
  expect(stdout).toMatch(/Put back\n +src\/orphan\.ts[^]*test -e src\/orphan\.ts[^]*\/\/ prune-ignore-file/);
  expect([exitCode, app.changes()]).toEqual([0, ' M src/lib.ts']);
});

test('--verify-timeout ends a command', async () => {
  const app = project();
  const { stderr, exitCode } = await app.prune(['clean', '-f', '--verify', 'sleep 100', '--verify-timeout', '0.2']);
  expect(stderr).toContain('--verify-timeout');
  expect([exitCode, app.changes()]).toEqual([2, '']);
});

test('--allow-dirty, --remove-dependencies and a markdown report; undo spares a later edit', async () => {
  const app = project({ ...SMALL, 'package.json': { private: true, dependencies: { dayjs: '1' } }, 'yarn.lock': '' });
  app.write({ 'src/main.ts': `${SMALL['src/main.ts']}// Edited.\n` });
  expect(await app.prune('clean -f')).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('--allow-dirty') });

  const { stderr } = await app.prune('clean -f --allow-dirty --remove-dependencies -o pr.md');
  expect(stderr).toContain('`yarn install`');
  expect(app.read('package.json')).not.toContain('dayjs');
  expect(app.read('pr.md')).toMatch(/^## Remove dead code\n\n\*\*Removed 1 file.*Checked with tsc 7/);

  app.write({ 'src/lib.ts': 'export const used = () => 3;\n' });
  expect(await app.prune('undo')).toMatchObject({
    exitCode: 1,
    stdout: expect.stringMatching(/Edited since.*\n +src\/lib\.ts/),
  });
  expect([app.has('src/orphan.ts'), app.read('src/lib.ts')]).toEqual([true, 'export const used = () => 3;\n']);
});

test('--allow-no-vcs and --step-wise', async () => {
  const app = project(SMALL, { git: false });
  expect((await app.prune('clean -f -s --allow-no-vcs')).exitCode).toBe(0);
  expect(app.read('src/lib.ts')).toContain('under');
  expect(app.read('src/lib.ts')).not.toContain('spare');
});

/** The command passes on the original. On the cleaned project it signals prune, whose id is in a file, and waits. */
async function signalled(app, signal) {
  const command = `test -e src/orphan.ts || { kill -${signal} $(cat pid); sleep 1; }`;
  // A prune that is killed leaves its temporary folder.
  const running = app.prune(['clean', '-f', '--verify', command], { env: { TMPDIR: temporaryFolder() } });
  app.write({ pid: String(running.pid) });
  return running;
}

test('SIGTERM restores the project, and says so', async () => {
  const app = project();
  const { stdout, exitCode } = await signalled(app, 'TERM');
  expect(stdout).toBe('The clean was interrupted. The project is as it was.\n');
  expect([exitCode, app.git('diff')]).toEqual([143, '']);
});

test('after SIGKILL, the next command says to undo', async () => {
  const app = project();
  await signalled(app, 'KILL');
  expect((await app.prune('show')).stdout).toContain('Run prune undo');
  expect((await app.prune('undo')).stdout).toContain('Restored 2 files from the interrupted clean.');
  expect(app.git('diff')).toBe('');
});
