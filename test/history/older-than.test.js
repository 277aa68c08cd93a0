import { sandbox } from '../support/sandbox.js';
import { clean, why } from '../support/source.js';
import { change, commit, found, repository, shallowCloneOf, show } from './repository.js';

const OLDER = { olderThan: '30d' };
const lib = (body = '  console.log(1);\n  console.log(2);\n') =>
  `export const live = 1;\nexport const fax = 2;\nexport const retries = 3;\nexport function send() {\n${body}}\n`;
const APP = { 'src/main.ts': "import { live } from './lib';\nconsole.log(live);\n", 'src/lib.ts': lib() };
const DRAFT = { 'src/draft.ts': "import { retries } from './lib';\nexport const draft = retries;\n" };

describe('--older-than', () => {
  it('holds young code with what it uses, says why, and removes the rest', async () => {
    const project = repository(APP);
    commit(project, DRAFT, { daysAgo: 29 });
    const settings = { cwd: project.folder, cache: false, ...OLDER };
    expect((await show(project, OLDER)).held).toMatchObject([
      { name: 'src/draft.ts', reason: expect.stringContaining('in the last 30d') },
    ]);
    expect((await why('retries', settings)).explanations).toMatchObject([{ verdict: 'held' }]);
    expect(await found(project, { olderThan: '4w' })).toEqual(['src/draft.ts', 'fax', 'retries', 'send']);
    await clean(settings);
    expect(project.read('src/lib.ts')).toBe('export const live = 1;\nexport const retries = 3;\n');
    expect(project.has('src/draft.ts')).toBe(true);
  });

  it.each([
    ['a changed line', { 'src/lib.ts': lib('  console.log(1);\n  console.log(3);\n') }, ['fax', 'retries']],
    ['a line that was taken out', { 'src/lib.ts': lib('  console.log(1);\n') }, ['fax', 'retries']],
    ['a new comment', { 'src/lib.ts': lib().replace('export f', '/** Soon. */\nexport f') }, ['fax', 'retries']],
    ['a neighbour that went', { 'src/lib.ts': lib().replace(/.*retries.*\n/, '') }, ['fax', 'send']],
    ['other line ends', { 'src/lib.ts': lib().replaceAll('\n', '\r\n') }, ['fax', 'retries', 'send']],
    ['an untracked file', DRAFT, ['fax', 'send']],
    [
      'a move',
      { 'src/lib.ts': null, 'src/b.ts': lib(), 'src/main.ts': APP['src/main.ts'].replace('lib', 'b') },
      ['fax', 'retries', 'send'],
    ],
  ])('judges %s', async (_, files, names) => {
    expect(await found(change(repository(APP), files), OLDER)).toEqual(names);
  });

  it('takes old work for old although it was merged today', async () => {
    const project = repository(APP);
    commit(project, DRAFT, { daysAgo: 100 });
    project.git('switch', '--quiet', 'main');
    commit(project, { 'src/other.ts': 'export const other = 1;\n' }, { daysAgo: 90 });
    project.git('merge', '--quiet', '--no-edit', 'work');
    expect(await found(project, OLDER)).toEqual(['src/draft.ts', 'fax', 'retries', 'send', 'src/other.ts']);
  });

  it('is a key of the config, which 0d overrides', async () => {
    const project = sandbox({ ...APP, 'prune.config.json': '{ "olderThan": "2w" }' });
    expect(await found(project, {})).toEqual([]);
    expect(await found(project, { olderThan: '0d' })).toEqual(['fax', 'retries', 'send']);
  });

  it('refuses an age without a unit, no repository, and a clone that is too shallow', async () => {
    const project = repository(APP);
    commit(project, DRAFT);
    await expect(show(project, { olderThan: '30' })).rejects.toThrow('as in 30d');
    await expect(show(sandbox(APP, { git: false }), OLDER)).rejects.toThrow('not in a git repository');
    await expect(show(shallowCloneOf(project), OLDER)).rejects.toThrow('git fetch --unshallow');
    expect(await found(shallowCloneOf(project, 2), OLDER)).toEqual(['fax', 'send']);
  });
});
