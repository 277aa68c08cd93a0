import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { clean, journalPath, knownStateFolders, undo } from '../support/source.js';
import { sandbox } from '../support/sandbox.js';
import { APP } from '../support/scripted.js';

const VIDEO = Buffer.alloc(300_000, Buffer.from([0, 255, 13, 10, 7]));
const FILES = {
  ...APP,
  'src/main.ts': "import s from './m.module.css';\nconsole.log(s.a);\n",
  'src/m.module.css': Buffer.from('\ufeff.a {}\r\n.x {}\r\n', 'utf16le'),
  'src/old.css': '\ufeffp {}\n',
  'src/clips/the intro.mp4': VIDEO,
  'src/clips/copy.mp4': VIDEO,
  'src/logo.svg': '<svg/>\n',
};
const settingsFor = ({ folder }, more) => ({ cwd: folder, only: ['assets', 'styles'], cache: false, ...more });
const copiesOf = ({ folder }) => `${knownStateFolders(folder)[0].path}/copies`;

test('the journal keeps an asset beside its lines, and undo brings it back', async () => {
  const project = sandbox(FILES);
  const before = project.snapshot();
  const { summary } = await clean(settingsFor(project));
  expect(summary).toMatchObject({ filesDeleted: 4, bytesRemoved: 2 * VIDEO.length + 22 });
  expect(fs.readFileSync(project.at('src/m.module.css'))).toEqual(Buffer.from('\ufeff.a {}\r\n', 'utf16le'));
  expect(fs.statSync(journalPath(knownStateFolders(project.folder)[0], 'last')).size).toBeLessThan(3000);
  await undo(project.folder);
  expect(project.snapshot()).toEqual(before);
  expect(fs.existsSync(copiesOf(project))).toBe(false);
});

test('undo refuses a copy that is damaged, and keeps the journal', async () => {
  const project = sandbox(FILES);
  await clean(settingsFor(project));
  for (const name of fs.readdirSync(copiesOf(project))) fs.appendFileSync(`${copiesOf(project)}/${name}`, 'x');
  await expect(undo(project.folder)).rejects.toThrow(/copy\.mp4 \(.* is damaged/);
  expect(fs.existsSync(project.at('src/clips/copy.mp4'))).toBe(false);
  expect(fs.readdirSync(copiesOf(project))).toHaveLength(2);
});

test.each([false, true])('an asset that a check needs is put back (dry run: %s)', async (dryRun) => {
  const project = sandbox(FILES);
  const verify = [`node -e "process.exitCode = +(fs.statSync('src/clips/copy.mp4').size !== ${VIDEO.length})"`];
  const { putBack } = await clean(settingsFor(project, { verify, dryRun }));
  expect(putBack).toEqual([
    { by: 'verify', reason: expect.any(String), finding: expect.objectContaining({ name: 'src/clips/copy.mp4' }) },
  ]);
  expect(fs.readFileSync(project.at('src/clips/copy.mp4')).equals(VIDEO)).toBe(true);
  expect(fs.existsSync(project.at('src/logo.svg'))).toBe(dryRun);
});

test('a document that gains a use while the question is open stops the clean', async () => {
  const project = sandbox({ ...FILES, 'README.md': '' });
  const confirm = () => Boolean(project.write({ 'README.md': '![](src/logo.svg)' }));
  await expect(clean(settingsFor(project, { confirm }))).rejects.toThrow(
    /changed while prune was running[^]*README\.md/,
  );
  expect(project.read('src/logo.svg')).toBe('<svg/>\n');
});

test("git applies a dry run's patch, which does not hold the video", async () => {
  const project = sandbox(FILES);
  const { diff } = await clean(settingsFor(project, { dryRun: true }));
  expect(diff.length).toBeLessThan(2000);
  execFileSync('git', ['apply'], { cwd: project.folder, input: diff });
  expect(['src/clips', 'src/logo.svg', 'src/old.css'].filter((file) => fs.existsSync(project.at(file)))).toEqual([]);
  expect((await clean(settingsFor(project, { dryRun: true }))).status).toBe('unchanged');
});
