import fs from 'node:fs';
import { readLocks, undo } from '../support/source.js';
import { Sandbox, sandbox, temporaryFolder } from '../support/sandbox.js';
import { APP, SCRIPT, scriptedClean } from '../support/scripted.js';

async function expectRefusal(project, message) {
  const before = project.snapshot();
  await expect(scriptedClean(project, SCRIPT)).rejects.toThrow(message);
  expect(project.snapshot()).toEqual(before);
}

async function expectCleanAndUndo(project, options) {
  const before = project.snapshot();
  expect((await scriptedClean(project, SCRIPT, { options })).status).toBe('cleaned');
  expect(project.read('src/a.ts')).not.toContain('dead');
  expect(project.has('src/old')).toBe(false);
  await undo(project.folder);
  expect(project.snapshot()).toEqual(before);
}

test('a clean leaves the index, the commits and the stash alone', async () => {
  const project = sandbox(APP);
  // A plain `git status` would now rewrite the index.
  fs.utimesSync(project.at('src/main.ts'), 1, 1);
  const state = () => [fs.readFileSync(project.at('.git/index')), project.git('for-each-ref')];
  const before = state();
  await scriptedClean(project, SCRIPT);
  expect(state()).toEqual(before);
  expect(project.git('status', '--porcelain')).toBe(' M src/a.ts\n D src/old/gone.ts\n');
});

test.each([
  ['edited', (project) => project.write({ '.gitignore': 'node_modules\ndist\n' }), '.gitignore'],
  ['staged', (project) => project.write({ 'my nötes.md': '' }).git('add', '.'), 'my nötes.md'],
  ['renamed', (project) => project.git('mv', 'src/main.ts', 'src/index.ts'), 'src/index.ts'],
])('a file that is %s needs --allow-dirty', async (_, soil, file) => {
  const project = sandbox(APP);
  soil(project);
  await expectRefusal(project, new RegExp(`  ${file}\\n[^]*--allow-dirty`));
  await expectCleanAndUndo(project, { allowDirty: true });
});

test('an untracked file matters only when the clean would change it', async () => {
  const project = sandbox({ ...APP, 'src/old/gone.ts': undefined }).write({ ...APP, 'notes.md': '' });
  await expectRefusal(project, /untracked files.*\n {2}src\/old\/gone\.ts\nCommit/);
  expect((await scriptedClean(project, SCRIPT.slice(0, 1))).status).toBe('cleaned');
});

test('an untracked file that only a later round reaches stops the clean too', async () => {
  const project = sandbox(APP, { compiler: 7 }).write({ 'src/draft.ts': 'const spare = 1;\nexport {};\n' });
  const before = project.snapshot();
  const script = [...SCRIPT, { file: 'src/draft.ts', name: 'spare', revealed: true }];
  await expect(scriptedClean(project, script)).rejects.toThrow('src/draft.ts');
  expect(project.snapshot()).toEqual(before);
});

test.each(['--assume-unchanged', '--skip-worktree'])('a file marked %s may hide an edit', async (mark) => {
  const project = sandbox(APP);
  project.git('update-index', mark, 'src/a.ts');
  await expectRefusal(project, /told to overlook:\n {2}src\/a\.ts/);
});

test('a project in a subfolder answers only for its own files', async () => {
  const project = sandbox({ ...APP, '../notes.md': 'a' }, { under: 'apps/wéb [1]' });
  await expectCleanAndUndo(project.write({ '../notes.md': 'b' }));
  await expectRefusal(project.write({ '.gitignore': 'node_modules\n\n' }), /changes:\n {2}\.gitignore\n/);
});

test('a project that an outer repository ignores has no repository', async () => {
  const project = sandbox({ ...APP, '../.gitignore': 'scratch\n' }, { under: 'scratch' });
  await expectRefusal(project, /ignores .*scratch[^]*--allow-no-vcs/);
  expect((await readLocks(project.folder))(project.at('src/a.ts'))).toBeUndefined();
  await expectCleanAndUndo(project, { allowNoVcs: true });
});

test('with no repository, the journal is in the cache and .gitignore still counts', async () => {
  const project = sandbox({ ...APP, 'src/.gitignore': '*.gen.ts\n!kept.gen.ts\n' }, { git: false });
  await expectRefusal(project, /not in a git repository[^]*--allow-no-vcs/);
  await expectCleanAndUndo(project, { allowNoVcs: true });
  const lockOf = await readLocks(project.folder);
  expect(lockOf(project.at('src/old/a.gen.ts'))).toEqual({ kind: 'ignored-by-git' });
  expect(lockOf(project.at('src/kept.gen.ts'))).toBeUndefined();
});

test('with no commit yet, nothing is safe in git', async () => {
  const project = sandbox(APP, { git: false });
  project.git('init', '--quiet');
  await expectRefusal(project, /untracked files/);
  project.git('add', '--all');
  await expectRefusal(project, /uncommitted changes/);
  await expectCleanAndUndo(project, { allowDirty: true });
});

test('a worktree has a journal of its own', async () => {
  const main = sandbox(APP);
  const other = new Sandbox(temporaryFolder());
  main.git('worktree', 'add', '--quiet', '--detach', other.folder);
  fs.cpSync(main.at('node_modules'), other.at('node_modules'), { recursive: true });
  await scriptedClean(main, SCRIPT);
  await expectCleanAndUndo(other);
  expect(main.has('src/old')).toBe(false);
  expect((await undo(main.folder)).restored).toHaveLength(2);
});

test('a submodule is locked from outside, and is a project from inside', async () => {
  const [project, library] = [sandbox(APP), sandbox(APP)];
  project.git('-c', 'protocol.file.allow=always', 'submodule', '--quiet', 'add', library.folder, 'vendor/library');
  const inner = project.commit().inside('vendor/library');
  fs.cpSync(library.at('node_modules'), inner.at('node_modules'), { recursive: true });
  expect((await readLocks(project.folder))(inner.at('src/a.ts'))).toEqual({ kind: 'in-submodule' });
  await expectCleanAndUndo(inner);
  inner.write({ 'src/a.ts': '' });
  await expectCleanAndUndo(project);
});

test.each([
  ['merge', ['merge', '--no-commit', '--no-ff', '--strategy=ours', 'side']],
  ['rebase', ['rebase', '--exec', 'exit 1', 'HEAD~']],
])('a %s under way is refused although the tree is clean', async (operation, command) => {
  const project = sandbox(APP);
  project.git('switch', '--quiet', '--create', 'side');
  project.write({ 'side.md': '' }).commit().git('switch', '--quiet', 'main');
  project.write({ 'main.md': '' }).commit();
  if (operation === 'merge') project.git(...command);
  else expect(() => project.git(...command)).toThrow();
  expect(project.git('status', '--porcelain')).toBe('');
  await expectRefusal(project, `A git ${operation} is under way`);
});

test('with core.autocrlf, the bytes on disk are the ones kept', async () => {
  const project = sandbox(APP);
  project.git('config', 'core.autocrlf', 'true');
  fs.rmSync(project.at('src'), { recursive: true });
  project.git('checkout', '--', 'src');
  const before = project.snapshot();
  await scriptedClean(project, SCRIPT);
  expect(project.read('src/a.ts')).toBe('export const live = 1;\r\n');
  await undo(project.folder);
  expect(project.snapshot()).toEqual(before);
});

test('a repository that git cannot read is named as such', async () => {
  await expectRefusal(sandbox(APP).write({ '.git/index': 'not an index' }), /git cannot read[^]*--allow-no-vcs/);
});

test('git decides what is ignored: info/exclude counts, and a tracked file does not', async () => {
  const project = sandbox({ ...APP, 'src/tracked.gen.ts': '' });
  project.write({ '.git/info/exclude': '*.gen.ts\nlocal/\n', 'src/new.gen.ts': '', 'src/local/deep/a.ts': '' });
  const lockOf = await readLocks(project.folder);
  const locks = ['src/tracked.gen.ts', 'src/new.gen.ts', 'src/local/deep/a.ts'].map((file) => lockOf(project.at(file)));
  expect(locks).toEqual([undefined, { kind: 'ignored-by-git' }, { kind: 'ignored-by-git' }]);
});

test('a folder whose contents are ignored, with exceptions, is not ignored whole', async () => {
  const top = new Sandbox(temporaryFolder()).write({ '.gitignore': 'app/*\n!app/src\n!app/*.json\n' }).commit();
  await expectRefusal(top.inside('app').write({ 'package.json': '{}', ...APP }), /untracked files/);
});

test('a series of reverts is under way until it ends, though its conflict is committed', async () => {
  const project = sandbox(APP);
  for (const text of ['1', '2', '3']) project.write({ notes: text }).commit();
  expect(() => project.git('revert', '--no-edit', 'HEAD~1', 'HEAD~2')).toThrow();
  project.write({ notes: 'mended' }).commit();
  await expectRefusal(project, /revert is under way/);
});

test("git gets the user's config variables, and not a hook's index", async () => {
  const project = sandbox(APP).write({ 'src/mine.ts': 'export const mine = 1;\n' });
  const settings = new Sandbox(temporaryFolder()).write({ ignored: 'mine.ts\n' });
  const { code, output } = await project.start(['clean', '--force'], {
    GIT_CONFIG_COUNT: '1',
    GIT_CONFIG_KEY_0: 'core.excludesFile',
    GIT_CONFIG_VALUE_0: settings.at('ignored'),
    GIT_INDEX_FILE: settings.at('index'),
  }).ended;
  expect([code, output]).toEqual([0, expect.not.stringMatching(/mine|simple-git/)]);
  expect([project.has('src/mine.ts'), project.has('src/old')]).toEqual([true, false]);
});

test('a git that dies in silence has not said that the tree is clean', async () => {
  const script = '#!/bin/sh\ncase "$*" in *status*) kill -KILL $$ ;; esac\nPATH=${PATH#*:} exec git "$@"\n';
  const bin = new Sandbox(temporaryFolder()).write({ git: script });
  fs.chmodSync(bin.at('git'), 0o755);
  const project = sandbox(APP).write({ 'src/a.ts': `${APP['src/a.ts']}// mine\n` });
  const run = project.start(['clean', '--force'], { PATH: `${bin.folder}:${process.env.PATH}` });
  expect(await run.ended).toMatchObject({ code: 2, output: expect.stringMatching('ended without an answer') });
});
