import { inTerminal } from './pty.js';
import { project, SMALL } from './project.js';

const heap = (megabytes) => ({ NODE_OPTIONS: `--max-old-space-size=${megabytes}` });

/** A rule that fills the heap, in the first plan or in the one that follows the first write. */
const greedy = (when) => ({
  ...SMALL,
  'prune.config.mjs': `import fs from 'node:fs';
    const find = () => { for (const all = []; ${when}; ) all.push(new Array(1e6).fill(0)); };
    export default { customRules: [{ name: 'greedy', description: 'Fills the heap', find }] };`,
});

test.each([
  ['before the first write', 'true'],
  ['after it', 'fs.statSync(process.env.WATCHED).size < process.env.SIZE'],
])('running out of memory %s gives a plain message, and changes nothing', async (_, when) => {
  const app = project(greedy(when), { compiler: 'fake' });
  const { exitCode, stderr } = await app.prune(['clean', '-f', '--verify', 'grep -q spare src/lib.ts'], {
    env: { ...heap(150), WATCHED: 'src/lib.ts', SIZE: String(SMALL['src/lib.ts'].length) },
  });
  expect(stderr).toMatch(
    /^prune: prune ran out of memory with a heap of 150 MB. Nothing has changed.\n.*size=2048.*\n$/,
  );
  expect([exitCode, app.changes()]).toEqual([2, '']);
});

test.each([
  ['y', 0, ' M src/lib.ts\n D src/orphan.ts'],
  ['\x03', 130, ''],
])('with a small heap the question and the progress still show, and %j answers', async (key, code, changes) => {
  const app = project();
  const { screen, exitCode } = await inTerminal(app, ['clean'], [['Remove it?', key]], heap(200));
  expect(screen).toContain('Finding dead code');
  expect([exitCode, app.changes()]).toEqual([code, changes]);
});

test('no rule reads data beyond the size limit', async () => {
  const data = (size) => ({
    'src/main.ts': "import atlas from './atlas.json';\nconsole.log(atlas.places);\n",
    'src/atlas.json': { places: 'x'.repeat(size), spare: 1 },
  });
  const found = async (size) => (await project(data(size)).json('show --all')).findings.map(({ name }) => name);
  expect([await found(1), await found(9 * 2 ** 20)]).toEqual([['spare'], []]);
});
