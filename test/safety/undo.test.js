import fs from 'node:fs';
import { interruptedClean, journalPath, knownStateFolders, undo } from '../support/source.js';
import { Sandbox, sandbox, temporaryFolder } from '../support/sandbox.js';
import { APP, SCRIPT, scriptedClean } from '../support/scripted.js';

const journalOf = (project, kind) => journalPath(knownStateFolders(project.folder)[0], kind);

async function cleaned(settings) {
  const project = sandbox(APP, settings);
  const before = project.snapshot();
  await scriptedClean(project, SCRIPT);
  return { project, before };
}

test('undo works once, from any folder of the project, and outlasts a clean that changed nothing', async () => {
  const { project, before } = await cleaned();
  await scriptedClean(project, [], { options: { allowDirty: true } });
  expect(await undo(project.at('src'))).toMatchObject({
    restored: ['src/a.ts', 'src/old/gone.ts'],
    interrupted: false,
  });
  expect(project.snapshot()).toEqual(before);
  await expect(undo(project.folder)).rejects.toThrow('nothing to undo');
});

test('above the project, undo says where the clean was', async () => {
  const { project } = await cleaned({ under: 'app' });
  await expect(undo(project.at('..'))).rejects.toThrow(`project that was cleaned:\n  ${project.folder}`);
});

test('a repository that was moved keeps its journal', async () => {
  const { project, before } = await cleaned();
  const moved = new Sandbox(`${temporaryFolder()}/moved`);
  fs.renameSync(project.folder, moved.folder);
  await undo(moved.folder);
  expect(moved.snapshot()).toEqual(before);
});

test('undo leaves what the user has written since, and hands over the originals', async () => {
  const { project, before } = await cleaned();
  project.write({ 'src/a.ts': 'mine', 'src/old/gone.ts': '' });
  const { restored, skipped } = await undo(project.folder);
  expect([restored, project.read('src/a.ts'), project.read('src/old/gone.ts')]).toEqual([[], 'mine', '']);
  expect(skipped.map(({ original }) => fs.readFileSync(original, 'utf8'))).toEqual([
    APP['src/a.ts'],
    APP['src/old/gone.ts'],
  ]);

  project.write({ 'src/a.ts': 'export const live = 1;\n' });
  fs.rmSync(project.at('src/old'), { recursive: true });
  await undo(project.folder);
  expect(project.snapshot()).toEqual(before);
});

test('undo does not write through a link that has taken the place of a folder', async () => {
  const { project } = await cleaned();
  const outside = temporaryFolder();
  const { skipped } = await undo(project.write({ 'src/old': { link: outside } }).folder);
  expect(skipped).toMatchObject([{ file: 'src/old/gone.ts' }]);
  expect(fs.readdirSync(outside)).toEqual([]);
});

test('an interrupted clean blocks the next one, until it is undone or git has restored the files', async () => {
  const { project } = await cleaned();
  fs.renameSync(journalOf(project, 'last'), journalOf(project, 'running'));
  expect(interruptedClean(project.at('src'))).toMatch(/interrupted.*prune undo/);
  await expect(scriptedClean(project, [], { options: { allowDirty: true } })).rejects.toThrow('prune undo');
  project.git('restore', '.');
  expect(interruptedClean(project.folder)).toBeUndefined();
  expect((await scriptedClean(project, SCRIPT)).status).toBe('cleaned');
});

test.each([
  [
    'of another version',
    (text) => text.replace('"version":1', '"version":3'),
    /format version 3.*reads versions 1 and 2/,
  ],
  ['that is not JSON', (text) => text.replace('"state"', 'state'), /damaged/],
  ['that names a file outside', (text) => text.replaceAll('src/a.ts', '../a.ts'), /damaged/],
  ['whose original has changed', (text) => text.replace('"original":"ZX', '"original":"ZY'), /damaged/],
])('a journal %s is refused', async (_, spoil, message) => {
  const { project } = await cleaned();
  const file = journalOf(project, 'last');
  fs.writeFileSync(file, spoil(fs.readFileSync(file, 'utf8')));
  const before = project.snapshot();
  await expect(undo(project.folder)).rejects.toThrow(message);
  expect(project.snapshot()).toEqual(before);
});

describe('after a change of branch', () => {
  test.each([
    ['another branch', ['switch', '-qc', 'other'], 'the branch other'],
    ['a detached commit', ['switch', '-q', '--detach', 'HEAD~'], 'the commit '],
  ])('on %s undo writes nothing, and says where the clean was made', async (_, command, place) => {
    const { project, before } = await cleaned();
    project.commit().git(...command);
    const there = project.snapshot();
    await expect(undo(project.folder)).rejects.toThrow(`made on the branch main, and you are on ${place}`);
    expect(project.snapshot()).toEqual(there);
    project.git('switch', '-q', 'main');
    await undo(project.folder);
    expect(project.snapshot()).toEqual(before);
  });

  test('a new branch that took the uncommitted clean along can undo it', async () => {
    const { project, before } = await cleaned();
    project.git('switch', '-qc', 'tidy');
    await undo(project.folder);
    expect(project.snapshot()).toEqual(before);
  });

  test('a journal that does not say where it was made is undone anywhere', async () => {
    const { project, before } = await cleaned();
    const file = journalOf(project, 'last');
    fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(/^.*/, '{"version":1,"project":"."}'));
    project.commit().git('switch', '-qc', 'other');
    await undo(project.folder);
    expect(project.snapshot()).toEqual(before);
  });
});
