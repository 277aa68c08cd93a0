import fs from 'node:fs';
import { inTerminal } from './pty.js';
import { project, SMALL } from './project.js';

const CTRL_C = '\x03';

describe('the question', () => {
  test('comes after the plan, and y cleans', async () => {
    const app = project();
    const { screen, raw, exitCode } = await inTerminal(app, ['clean'], [['Remove it?', 'y']], { NO_COLOR: undefined });
    expect(screen).toMatch(/spare[^]*Can remove[^]*Remove it\?[^]*Type-checking[^]*Removed 1 file[^]*prune undo/);
    expect(raw).toContain('\x1b[36msrc/lib.ts');
    expect([exitCode, app.changes()]).toEqual([0, ' M src/lib.ts\n D src/orphan.ts']);
  });

  test.each([
    ['Enter', '\r', 0],
    ['Ctrl-C', CTRL_C, 130],
  ])('%s changes nothing', async (_, key, code) => {
    const app = project();
    const { screen, raw, exitCode } = await inTerminal(app, ['clean'], [['Remove it?', key]]);
    expect(screen).toContain('Nothing changed.');
    expect(raw).not.toContain('\x1b[36m');
    expect([exitCode, app.changes()]).toEqual([code, '']);
  });

  test('an edit made while it waits stops the run', async () => {
    const app = project();
    const edit = () => {
      app.write({ 'src/main.ts': "import { spare } from './lib';\nspare();\n" });
      return 'y';
    };
    const { exitCode } = await inTerminal(app, ['clean'], [['Remove it?', edit]]);
    expect([exitCode, app.changes()]).toEqual([2, ' M src/main.ts']);
  });
});

describe('--interactive', () => {
  const review = (app, keys, ...args) =>
    inTerminal(
      app,
      ['clean', '-i', ...args],
      [...keys].map((key) => ['Quit, and', key]),
    );

  test('keeping one keeps what it uses, and can write the marker', async () => {
    const app = project();
    const { screen } = await review(app, 'm', 'src/lib.ts');
    expect(screen).toMatch(/1\/1 +src\/lib\.ts:9:17 function spare that nothing uses[^]* 9 - export function spare/);
    expect(screen).toContain('That also keeps under.');
    expect(app.read('src/lib.ts')).toBe(SMALL['src/lib.ts'].replace('export function spare', '// prune-ignore\n$&'));
  });

  test('opens a cause, removes one finding and keeps the next', async () => {
    const app = project();
    await review(app, 'oyn', 'src/lib.ts');
    expect(app.read('src/lib.ts')).toBe(SMALL['src/lib.ts'].replace(/\nexport function spare[^]*/, ''));
  });

  test.each([
    ['yq', ''],
    ['d', ''],
    ['\ra', ' M src/lib.ts\n D src/orphan.ts'],
  ])('the keys %j', async (keys, changes) => {
    const app = project();
    const { exitCode } = await review(app, keys);
    expect([exitCode, app.changes()]).toEqual([0, changes]);
  });
});

describe("the project's own scripts", () => {
  const scripts = { build: 'touch built', test: '! git diff | grep -q spare' };
  const withScripts = (own = scripts) =>
    project({ ...SMALL, 'package.json': { private: true, scripts: own } }, { compiler: 'fake' });

  test.each([
    ['v', ' D src/orphan.ts\n?? built'],
    ['t', ' D src/orphan.ts'],
    ['y', ' M src/lib.ts\n D src/orphan.ts'],
    ['\r', ''],
  ])('are offered, and %j runs the chosen ones', async (key, changes) => {
    const app = withScripts();
    const { screen } = await inTerminal(app, ['clean'], [['type check alone', key]]);
    expect(screen).toContain('npm run build and npm run test');
    expect(app.changes()).toBe(changes);
  });

  test.each([
    ['is installed', { 'tools/deno': '' }, 'deno run build'],
    ['is not installed', {}, 'npm run build'],
  ])("are offered with a manager that is there, when the lockfile's %s", async (_, tools, command) => {
    const files = { ...SMALL, ...tools, 'deno.lock': '{}', 'package.json': { private: true, scripts } };
    const app = project(files, { compiler: 'fake' });
    const others = process.env.PATH.split(':').filter((folder) => !fs.existsSync(`${folder}/deno`));
    const PATH = [`${app.folder}/tools`, ...others].join(':');
    const { screen } = await inTerminal(app, ['clean'], [['type check alone', 'n']], { PATH });
    expect(screen).toContain(command);
  });

  test('are not run by --force', async () => {
    const app = withScripts();
    await inTerminal(app, ['clean', '--force']);
    expect(app.changes()).toBe(' M src/lib.ts\n D src/orphan.ts');
  });

  test.each([
    ['with --verify', scripts, ['--verify', 'true']],
    [
      'when they check nothing or never end',
      { build: 'tsc --watch', test: 'echo "Error: no test specified" && exit 1' },
      [],
    ],
  ])('are not offered %s', async (_, own, args) => {
    const { screen } = await inTerminal(withScripts(own), ['clean', ...args], [['Remove it?', 'n']]);
    expect(screen).not.toContain('npm run');
  });
});
