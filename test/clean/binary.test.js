// The real binary, planner, git and compiler together.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fakeCompiler, isRunning, sandbox, temporaryFolder, until } from '../support/sandbox.js';
import { APP } from '../support/scripted.js';

/** Starts a clean whose compiler never ends, and waits until the files are changed and the compiler runs. */
async function cleanUnderWay() {
  const temporary = temporaryFolder();
  const marker = `${temporaryFolder()}/pid`;
  const hang = `require('fs').writeFileSync(${JSON.stringify(marker)}, String(process.pid)); setTimeout(() => {}, 1e5)`;
  const project = sandbox({ ...APP, ...fakeCompiler(hang) });
  const before = project.snapshot();
  const run = project.start(['clean', '--force'], { TMPDIR: temporary });
  const compiler = () => Number(fs.existsSync(marker) && fs.readFileSync(marker, 'utf8'));
  await Promise.race([until(compiler), run.ended]);
  expect(project.has('src/old')).toBe(false);
  return { ...run, project, before, temporary, compiler: compiler() };
}

test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('%s restores the project and ends the compiler', async (signal) => {
  const { child, ended, project, before, temporary, compiler } = await cleanUnderWay();
  child.kill(signal);
  expect((await ended).code).not.toBe(0);
  expect(project.snapshot()).toEqual(before);
  expect(isRunning(compiler)).toBe(false);
  expect(fs.readdirSync(temporary).filter((name) => name.startsWith('prune-'))).toEqual([]);
});

test('after SIGKILL later commands say so, and undo restores the project', async () => {
  const { child, ended, project, before, compiler } = await cleanUnderWay();
  expect(await project.prune('undo')).toMatchObject({ code: 2, output: expect.stringMatching('Another prune') });
  child.kill('SIGKILL');
  await ended;
  process.kill(compiler, 'SIGKILL');
  const notice = expect.stringMatching(/interrupted[^]*prune undo/);
  expect(await project.prune('show')).toMatchObject({ code: 0, output: notice });
  expect(await project.prune('clean', '--force', '--allow-dirty')).toMatchObject({ code: 2, output: notice });
  expect(await project.prune('undo')).toMatchObject({ code: 0 });
  expect(project.snapshot()).toEqual(before);
});

test('a local that only tsc reveals is removed, and the diff of a dry run, applied, is what a clean does', async () => {
  const main = `${APP['src/main.ts']}import './crlf';\nimport './légacy page';\nlet written;\nwritten = {};\n`;
  const project = sandbox(
    {
      ...APP,
      'src/main.ts': main,
      'src/crlf.ts': '\ufeffexport const dead = 1;\r\nJSON.parse("1");\r\nexport const last = 1;',
      'src/légacy page.ts': Buffer.from('JSON.parse("\xe9");\nexport const dead = 1;\n', 'latin1'),
    },
    { compiler: 7, under: 'app' },
  );
  const before = project.snapshot();
  expect((await project.prune('show')).output).not.toContain('written');
  const { stdout: diff } = await project.prune('clean', '--dry-run');
  expect(project.snapshot()).toEqual(before);

  expect(await project.prune('clean', '--force')).toMatchObject({ code: 0 });
  expect(project.read('src/main.ts')).not.toContain('written');
  const cleaned = project.snapshot();
  await project.prune('undo');
  execFileSync('git', ['apply', '--whitespace=nowarn'], { cwd: project.folder, input: diff });
  expect(project.snapshot()).toEqual(cleaned);
});

test('--verify puts back what only the command needs, and names the marker that keeps it', async () => {
  const project = sandbox({ ...APP, 'src/a.ts': `${APP['src/a.ts']}const under = 1;\nexport const hook = under;\n` });
  const { code, output } = await project.prune('clean', '--force', '--verify', 'grep -q hook src/a.ts');
  expect([code, output]).toEqual([0, expect.stringMatching(/hook[^]*prune-ignore/)]);
  expect(project.read('src/a.ts')).toBe('export const live = 1;\nconst under = 1;\nexport const hook = under;\n');
});

test('without git installed, a clean needs --allow-no-vcs', async () => {
  const project = sandbox(APP);
  const run = (...args) => project.start(args, { PATH: temporaryFolder() }).ended;
  expect(await run('clean', '--force')).toMatchObject({
    code: 2,
    output: expect.stringMatching('git is not installed'),
  });
  expect(await run('clean', '--force', '--allow-no-vcs')).toMatchObject({ code: 0 });
  expect(project.has('src/old')).toBe(false);
});

test("in a git hook, whose variables are relative to the repository's top, a project in a subfolder is cleaned", async () => {
  const project = sandbox(APP, { under: 'app' });
  const env = { GIT_DIR: '.git', GIT_INDEX_FILE: path.join('.git', 'index'), GIT_EDITOR: ':', GIT_PAGER: 'cat' };
  expect(await project.inside('..').start(['clean', '--force', 'app'], env).ended).toMatchObject({ code: 0 });
  expect(project.has('src/old')).toBe(false);
});

test('a variable that is only assigned goes although nothing else does, and then no compiler runs', async () => {
  const project = sandbox({ 'src/main.ts': 'let last;\nlast = {};\nexport const result = 1;\n' }, { compiler: 7 });
  expect((await project.prune('clean', '--dry-run')).output).toContain('-last = {};');
  expect(await project.prune('clean', '--force')).toMatchObject({ code: 0 });
  expect(project.read('src/main.ts')).toBe('export const result = 1;\n');
  expect((await project.commit().prune('clean', '--force', '-vv')).output).not.toMatch(/ms +(check|compare)/);
});
