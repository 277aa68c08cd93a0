import { named, project, SMALL } from './project.js';

const app = project();

test.each([
  ['--severity error', 1, '3 findings at severity error'],
  ['--warnings-as-errors', 1, '3 findings at severity error'],
  ['--warnings-as-errors --severity info --max-findings 3', 0, ''],
  ['--max-findings 2', 1, '--max-findings allows 2'],
])('show %s exits with %i', async (args, code, message) => {
  const { exitCode, stderr } = await app.prune(`show ${args}`);
  expect(exitCode).toBe(code);
  expect(stderr).toEqual(message ? expect.stringContaining(message) : '');
});

test('a baseline survives moved lines, and fails only on new dead code', async () => {
  const app = project();
  const show = 'show --baseline ci/known.json';
  expect(await app.prune(`${show} --update-baseline`)).toMatchObject({
    exitCode: 0,
    stdout: 'Recorded 3 findings in ci/known.json.\n',
  });
  expect(JSON.parse(app.read('ci/known.json'))).toMatchObject({
    version: 1,
    findings: { 'src/lib.ts': { exports: ['spare'], locals: ['under'] } },
  });

  // The baseline names the dead file, which must not count as a use of it.
  app.write({ 'src/lib.ts': `// Moved.\n\n${SMALL['src/lib.ts']}` });
  expect(await app.prune(show)).toMatchObject({
    exitCode: 0,
    stdout: 'No new findings. 3 known from ci/known.json.\n',
  });

  app.write({ 'src/lib.ts': 'export const used = () => 1;\nexport const fresh = 1;\n' });
  const report = await app.json(show);
  expect(named(report)).toEqual(['exports fresh']);
  expect(report).toMatchObject({ exitCode: 1, baseline: { known: 1, gone: 2 } });

  await app.prune(`${show} --update-baseline src/lib.ts`);
  const { findings } = JSON.parse(app.read('ci/known.json'));
  expect(findings).toEqual({ 'src/lib.ts': { exports: ['fresh'] }, 'src/orphan.ts': { files: [expect.any(String)] } });
});

test.each([
  ['missing.json', 'does not exist'],
  ['package.json --update-baseline', "not a baseline of prune's"],
  ['later.json', 'version 2'],
])('--baseline %s is refused', async (args, message) => {
  app.write({ 'later.json': { tool: 'prune', version: 2 } });
  const { stderr, exitCode } = await app.prune(`show --baseline ${args}`);
  expect(stderr).toContain(message);
  expect([exitCode, app.git('diff')]).toEqual([2, '']);
});
