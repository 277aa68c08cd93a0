// What becomes of a lockfile, with a manager that the test scripts. The real ones are in test/managers.
import fs from 'node:fs';
import path from 'node:path';
import { Sandbox, sandbox, temporaryFolder } from '../support/sandbox.js';
import { clean } from '../support/source.js';

const manifest = (more) =>
  JSON.stringify({ name: 'app', private: true, dependencies: { spare: '1', used: '1' }, ...more });
const lockfile = (packages) => `${JSON.stringify({ lockfileVersion: 3, packages }, undefined, '\t')}\n`;
const entry = (name, more) => ({ [`node_modules/${name}`]: { version: '1.0.0', ...more } });
const BEFORE = lockfile({ ...entry('spare'), ...entry('used') });
const AFTER = lockfile(entry('used'));

const { PATH } = process.env;
afterEach(() => void (process.env.PATH = PATH));

/** The manager writes the first of `results` while package.json has the spare package, and then the second. */
async function cleaned(results, files = {}, settings = {}) {
  const tools = new Sandbox(temporaryFolder());
  const script = `[ "$1" = --version ] && exec echo 11.0.0\ngrep -q spare package.json && time=0 || time=1\ncp ${tools.folder}/$time package-lock.json`;
  tools.write({ npm: `#!/bin/sh\n${script}\n`, ...results });
  fs.chmodSync(tools.at('npm'), 0o755);
  process.env.PATH = tools.folder + path.delimiter + PATH;
  const project = sandbox({
    'package.json': manifest(),
    'package-lock.json': BEFORE,
    'src/main.ts': "import 'used';\n",
    ...files,
  });
  const report = await clean({ cwd: project.folder, removeDependencies: true, ...settings });
  return { project, report, notes: report.notes.join('\n'), locked: project.read('package-lock.json') };
}

test('the commands to verify with see the new lockfile', async () => {
  const verify = ['[ "$(grep -c spare package.json)" = "$(grep -c spare package-lock.json)" ]'];
  expect((await cleaned([BEFORE, AFTER], {}, { verify })).locked).toBe(AFTER);
});

test('a dry run has it in the diff, and writes nothing', async () => {
  const { report, locked } = await cleaned([BEFORE, AFTER], {}, { dryRun: true });
  expect(Buffer.from(report.diff).toString()).toContain('-\t\t"node_modules/spare": {');
  expect(locked).toBe(BEFORE);
});

test('what another version of the manager rewrites is not taken, and line ends stay', async () => {
  const more = { license: 'MIT' };
  const used = { ...entry('used', more), ...entry('used/node_modules/packed', { inBundle: true }) };
  const results = [lockfile({ ...entry('spare', more), ...used }), lockfile(used)];
  const { locked } = await cleaned(results, { 'package-lock.json': BEFORE.replaceAll('\n', '\r\n') });
  expect(locked).toBe(AFTER.replaceAll('\n', '\r\n'));
});

test.each([
  ['the update would change more than the removal', [BEFORE, lockfile(entry('used', { version: '1.1.0' }))], {}],
  ['it was out of step', [AFTER, AFTER], {}],
  ['npm failed', [], {}],
  ['it is untracked', [BEFORE, AFTER], { '.gitignore': 'node_modules\npackage-lock.json\n' }],
  ["the project's manager is pnpm", [BEFORE, AFTER], { 'package.json': manifest({ packageManager: 'pnpm@10.0.0' }) }],
])('it is left when %s', async (reason, results, files) => {
  const { project, notes, locked } = await cleaned(results, files);
  expect(notes).toContain(`Run \`npm install\` to update package-lock.json. It is left as it is, since ${reason}`);
  expect([locked, project.read('package.json').includes('spare')]).toEqual([BEFORE, false]);
});

test("a failure is quoted by the manager's first error", async () => {
  const said = ['warn old lockfile', 'error code ENOTFOUND', 'error The log is in /logs'].map(
    (line) => `echo npm ${line}`,
  );
  const npm = ['#!/bin/sh', '[ "$1" = --version ] && exec echo 11.0.0', ...said, 'exit 1'].join('\n');
  expect((await cleaned({ npm })).notes).toContain('npm failed (exit code 1: npm error code ENOTFOUND)');
});

test('every lockfile is named', async () => {
  const { notes } = await cleaned([BEFORE, AFTER], { 'deno.lock': '{}' });
  expect(notes).toMatch(/`deno install` to update deno\.lock.*\nUpdated package-lock\.json/);
});
