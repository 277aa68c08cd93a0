// What else may happen to a project while prune works on it.
import fs from 'node:fs';
import { interruptedClean, undo } from '../support/source.js';
import { sandbox, temporaryFolder } from '../support/sandbox.js';
import { APP, SCRIPT, scriptedClean } from '../support/scripted.js';

test.each([
  ['a file to edit', 'src/a.ts'],
  ['a file to delete', 'src/old/gone.ts'],
  ['a file that the plan leaves alone', 'src/main.ts'],
  ['package.json', 'package.json'],
  ['a new file', 'src/new.ts'],
  ['a file in a new folder', 'src/new/deep/a.js'],
])('saving %s while the question waits stops the clean', async (_, file) => {
  const project = sandbox(APP);
  let saved;
  const confirm = async () => Boolean((saved = project.write({ [file]: '{}' }).snapshot()));
  await expect(scriptedClean(project, SCRIPT, { confirm })).rejects.toThrow(
    new RegExp(`changed while.*\\n  ${file}\\n`),
  );
  expect(project.snapshot()).toEqual(saved);
});

test("an editor's swap file or a log does not", async () => {
  const project = sandbox(APP);
  const confirm = async () => Boolean(project.write({ 'src/.#a.ts': '', 'src/.a.ts.swp': '', 'logs/a.log': '' }));
  expect((await scriptedClean(project, SCRIPT, { confirm })).status).toBe('cleaned');
});

test('declining changes nothing, and leaves nothing to undo', async () => {
  const project = sandbox(APP);
  const before = project.snapshot();
  expect((await scriptedClean(project, SCRIPT, { confirm: async () => false })).status).toBe('declined');
  expect(project.snapshot()).toEqual(before);
  await expect(undo(project.folder)).rejects.toThrow('nothing to undo');
});

test('an edit made during a check survives the restore, and its original is kept', async () => {
  const project = sandbox(APP);
  const controller = new AbortController();
  const onProgress = ({ phase }) => phase === 'check' && project.write({ 'src/a.ts': 'mine' }) && controller.abort();
  const outcome = await scriptedClean(project, SCRIPT, { onProgress, signal: controller.signal });
  expect(outcome).toMatchObject({
    stranded: true,
    failure: expect.stringMatching(/left as they are.*\n {2}src\/a\.ts/),
  });
  expect([project.read('src/a.ts'), project.has('src/old/gone.ts')]).toEqual(['mine', true]);
  const { skipped } = await undo(project.folder);
  expect(fs.readFileSync(skipped[0].original, 'utf8')).toBe(APP['src/a.ts']);
});

test('a second clean or an undo is refused while one runs', async () => {
  const project = sandbox(APP);
  const confirm = async () => {
    await expect(scriptedClean(project, SCRIPT)).rejects.toThrow(`Another prune (process ${process.pid})`);
    return true;
  };
  let rival, notice;
  const onProgress = ({ phase, milliseconds }) => {
    if (phase !== 'check' || milliseconds) return;
    notice = interruptedClean(project.folder);
    rival = undo(project.folder).catch((error) => error.message);
  };
  const verify = [`node -e "setTimeout(() => {}, 400)"`];
  expect((await scriptedClean(project, SCRIPT, { confirm, onProgress, options: { verify } })).status).toBe('cleaned');
  expect([notice, await rival]).toEqual([undefined, expect.stringMatching('Another prune')]);
});

test('a read-only file stops the clean before its first write', async () => {
  const project = sandbox(APP);
  fs.chmodSync(project.at('src/old/gone.ts'), 0o444);
  const before = project.snapshot();
  await expect(scriptedClean(project, SCRIPT)).rejects.toThrow(/read-only files:\n {2}src\/old\/gone\.ts/);
  expect(project.snapshot()).toEqual(before);
});

test('no link leads an edit outside the project', async () => {
  const outside = temporaryFolder();
  fs.writeFileSync(`${outside}/b.ts`, APP['src/a.ts']);
  fs.writeFileSync(`${outside}/hard.ts`, APP['src/a.ts']);
  const links = { 'src/folder': { link: outside }, 'src/file.ts': { link: `${outside}/b.ts` } };
  const project = sandbox({ ...APP, ...links });
  for (const file of ['src/folder/b.ts', 'src/file.ts']) {
    await expect(scriptedClean(project, [{ file, name: 'dead' }], { options: { allowDirty: true } })).rejects.toThrow(
      'symbolic link',
    );
  }
  fs.rmSync(project.at('src/a.ts'));
  fs.linkSync(`${outside}/hard.ts`, project.at('src/a.ts'));
  expect((await scriptedClean(project, SCRIPT)).status).toBe('cleaned');
  for (const file of ['b.ts', 'hard.ts']) expect(fs.readFileSync(`${outside}/${file}`, 'utf8')).toBe(APP['src/a.ts']);
});
