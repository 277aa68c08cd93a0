// What version 0.1.0 wrote, and what was written against it, still works. Never write fixtures/released anew.
import fs from 'node:fs';
import path from 'node:path';
import { execa } from 'execa';
import { sandbox } from '../support/sandbox.js';
import { ENV, named, project, ROOT } from './project.js';

const RELEASED = path.join(ROOT, 'fixtures/released');
const FOUND = ['spare', 'made', 'define', 'src/old/orphan.ts'];

/** The config lies outside the fixture's package, where a run of prune on this repository would take it up. */
function releasedProject() {
  const app = project('released/project', { git: false });
  app.write({ 'prune.config.json': fs.readFileSync(path.join(RELEASED, 'prune.config.json'), 'utf8') }).commit();
  return app;
}

test('its config means what it meant', async () => {
  const report = await releasedProject().json('show');
  expect(named(report)).toEqual(['exports spare', 'locals made', 'locals define', 'files src/old/orphan.ts']);
  expect(report.findings.slice(0, 2)).toMatchObject([{ severity: 'error' }, { severity: 'warning' }]);
});

test('its baseline excuses all that it held, and is written again byte for byte', async () => {
  const app = releasedProject();
  const { findings, baseline, exitCode } = await app.json('show --baseline baseline.json');
  expect([findings, baseline, exitCode]).toMatchObject([[], { known: FOUND.length, gone: 0 }, 0]);
  await app.prune('show --baseline baseline.json --update-baseline');
  expect(app.changes()).toBe('');
});

test.each(['last', 'running'])('its journal undoes its clean, as %s.jsonl', async (kind) => {
  const app = releasedProject();
  app.write({ 'src/lib.ts': 'export const used = 1;\nexport const spared = 3;\n' });
  fs.rmSync(app.at('src/old'), { recursive: true });
  const [name] = fs.readdirSync(path.join(RELEASED, 'journal'));
  app.write({
    [`.git/prune/${name}/${kind}.jsonl`]: fs.readFileSync(`${RELEASED}/journal/${name}/last.jsonl`, 'utf8'),
  });
  const { exitCode } = await app.prune('undo');
  expect([exitCode, app.changes()]).toEqual([0, '']);
});

test('a program with a custom rule still compiles against the API, and runs', async () => {
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', types: ['node'], skipLibCheck: true };
  const user = sandbox(
    {
      'program.mts': fs.readFileSync(path.join(RELEASED, 'program.mts')),
      'tsconfig.json': JSON.stringify({ compilerOptions, files: ['program.mts'] }),
      'node_modules/prune-dead-code': { link: ROOT },
      'node_modules/@types': { link: path.join(ROOT, 'node_modules/@types') },
    },
    { git: false, compiler: 7 },
  );
  await execa(process.execPath, [user.at('node_modules/typescript/bin/tsc'), '-p', user.folder]);

  const app = releasedProject();
  const { stdout } = await execa(process.execPath, [user.at('program.mjs')], { cwd: app.folder, env: ENV });
  expect(stdout).toBe(`cleaned ${[...FOUND, 'debugger']}`);
  expect(app.read('src/start.ts')).not.toContain('debugger');
});
