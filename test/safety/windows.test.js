// What Windows answers for a file that another program has open, injected into Node's own functions.
import fs from 'node:fs';
import { jest } from '@jest/globals';
import { Mirror } from '../support/source.js';
import { sandbox, temporaryFolder } from '../support/sandbox.js';
import { APP, SCRIPT, scriptedClean } from '../support/scripted.js';

const { platform } = process;
afterEach(() => {
  jest.restoreAllMocks();
  Object.defineProperty(process, 'platform', { value: platform });
});

/** Makes `fs[name]` throw for a path that matches, at most `times` times. Gives the paths that it has thrown for. */
function hold(name, pattern, code, times = Infinity) {
  const real = fs[name];
  const refused = [];
  jest.spyOn(fs, name).mockImplementation((...args) => {
    const held = args.find((one) => typeof one === 'string' && pattern.test(one));
    if (held === undefined || refused.length === times) return real(...args);
    refused.push(held);
    throw Object.assign(new Error(code), { code, syscall: name });
  });
  return refused;
}

test.each([
  ['renameSync', /a\.ts$/, 'EPERM'],
  ['renameSync', /last\.jsonl$/, 'EACCES'],
  ['unlinkSync', /gone\.ts$/, 'EBUSY'],
])('%s of %s is tried again after %s', async (name, pattern, code) => {
  const project = sandbox(APP);
  const refused = hold(name, pattern, code, 3);
  expect((await scriptedClean(project, SCRIPT)).status).toBe('cleaned');
  expect([refused.length, project.git('status', '--porcelain')]).toEqual([3, ' M src/a.ts\n D src/old/gone.ts\n']);
});

test('a file that stays held stops the clean, and the rest is restored', async () => {
  const project = sandbox(APP);
  const before = project.snapshot();
  jest.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
  hold('unlinkSync', /gone\.ts$/, 'EBUSY');
  await expect(scriptedClean(project, SCRIPT)).rejects.toThrow(/gone\.ts \(EBUSY\)\.\nClose the program/);
  expect(project.snapshot()).toEqual(before);
});

test("a dry run's copy leaves the user's folder alone, and passes over locked files", () => {
  const project = sandbox(
    {
      ...APP,
      'data.sqlite': '',
      '../NTUSER.DAT': '',
      '../taxes.xlsx': '',
      '../tsconfig.base.json': '{}',
      '../open.json': '',
      '../Cookies/a': '',
    },
    { git: false, under: 'me/app' },
  );
  Object.defineProperty(process, 'platform', { value: 'win32' });
  const refused = hold('copyFileSync', /NTUSER|sqlite|open\.json/, 'EBUSY');
  hold('symlinkSync', /Cookies/, 'EPERM');
  const mirror = new Mirror(project.folder, temporaryFolder(), true);
  expect(fs.readdirSync(mirror.at(project.at('..'))).sort()).toEqual(['app', 'tsconfig.base.json']);
  expect(refused).toEqual([project.at('data.sqlite'), project.at('../open.json')]);
});
