// `--verify` runs with the removed packages out of reach, and they are back afterwards whatever happens.
import fs from 'node:fs';
import { isRunning, sandbox, temporaryFolder, until } from '../support/sandbox.js';

const json = JSON.stringify;
const installed = (name, code = '', manifest = {}, at = 'node_modules') => ({
  [`${at}/${name}/package.json`]: json({ name, ...manifest }),
  [`${at}/${name}/index.js`]: code,
});

/** `loader` puts the name of `@s/needed` together at run time, so only running it shows the use. */
const APP = {
  'package.json': json({ private: true, dependencies: { loader: '1', '@s/needed': '1', spare: '1', shared: '1' } }),
  'src/main.ts': "import 'loader';\n",
  ...installed('loader', "require('shared'); require(atob('QHMvbmVlZGVk'));", { dependencies: { shared: '1' } }),
  ...installed('@s/needed'),
  ...installed('shared'),
  ...installed('spare', '', { dependencies: { orphan: '1' } }),
  ...installed('orphan'),
};
const CLEAN = ['clean', '--force', '--remove-dependencies', '--verify'];
const LOAD = 'node -r loader -e 0';
const left = (project) => Object.keys(JSON.parse(project.read('package.json')).dependencies);
const packagesOf = (project) => project.snapshot('node_modules');

test('a package that the command needs is put back, and one that another installs stays in reach', async () => {
  const project = sandbox(APP);
  const before = packagesOf(project);
  expect(await project.prune(...CLEAN, LOAD)).toMatchObject({ code: 0 });
  expect(left(project)).toEqual(['loader', '@s/needed']);
  expect(packagesOf(project)).toEqual(before);
});

test('what only a removed package installs is out of reach too', async () => {
  const project = sandbox(APP);
  await project.prune(...CLEAN, `node -e "require(atob('b3JwaGFu'))"`);
  expect(left(project)).toEqual(['loader', 'spare']);
});

test('a dry run hides them in its copy alone', async () => {
  const project = sandbox(APP);
  const before = project.snapshot();
  const real = json(project.at('node_modules/spare'));
  const { stdout } = await project.prune(...CLEAN, `node -r @s/needed -e 0 && test -d ${real}`, '--dry-run');
  expect(stdout.toString()).toContain('+{"private":true,"dependencies":{"loader":"1","@s/needed":"1"}}');
  expect(project.snapshot()).toEqual(before);
});

test('a node_modules that is a link may be shared, so it is left alone and the output says so', async () => {
  const own = Object.entries(APP).map(([file, text]) => [
    `${file.startsWith('node_modules') ? '../' : ''}${file}`,
    text,
  ]);
  const project = sandbox(Object.fromEntries(own), { under: 'app', compiler: 'none' });
  project.write({ node_modules: { link: project.at('../node_modules') } });
  const { output } = await project.prune(...CLEAN, LOAD, '--allow-dirty');
  expect(output).toMatch(/ran with @s\/needed, spare still installed/);
});

describe('while they are hidden', () => {
  async function hidden() {
    const marker = `${temporaryFolder()}/pid`;
    const project = sandbox(APP);
    const before = project.snapshot();
    const run = project.start([...CLEAN, `test -d node_modules/spare || { echo $$ > ${marker}; exec sleep 100; }`]);
    const command = () => Number(fs.existsSync(marker) && fs.readFileSync(marker, 'utf8'));
    await Promise.race([until(command), run.ended]);
    expect(project.has('node_modules/spare')).toBe(false);
    return { ...run, project, before, command: command() };
  }

  async function killed() {
    const { child, ended, command, ...rest } = await hidden();
    child.kill('SIGKILL');
    await ended;
    if (isRunning(command)) process.kill(command, 'SIGKILL');
    return rest;
  }

  test('a signal brings them back', async () => {
    const { child, ended, project, before } = await hidden();
    child.kill('SIGINT');
    await ended;
    expect(project.snapshot()).toEqual(before);
  });

  test('undo brings them back after a crash', async () => {
    const { project, before } = await killed();
    expect(await project.prune('undo')).toMatchObject({ code: 0 });
    expect(project.snapshot()).toEqual(before);
  });

  test('so does the next clean, when git has restored the files', async () => {
    const { project, before } = await killed();
    project.git('restore', '.');
    await project.prune('clean', '--force');
    expect(project.snapshot()).toEqual(before);
  });
});
