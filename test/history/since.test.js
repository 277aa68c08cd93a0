import { sandbox } from '../support/sandbox.js';
import { clean, workDone } from '../support/source.js';
import { change, commit, found, repository, shallowCloneOf, show } from './repository.js';

const SINCE = { since: 'main' };
const uses = (names, from = './lib') => `import { ${names} } from '${from}';\nconsole.log(${names});\n`;
const OLD = 'export function longDead(order: { lines: number[] }) {\n  return order.lines.length * 1000;\n}\n';
const LIB = `export const kept = 1;\nexport const orphan = 2;\n${OLD}`;
const APP = { 'src/main.ts': uses('kept, orphan'), 'src/lib.ts': LIB, 'src/old.ts': 'export const stale = 3;\n' };
const ORPHANING = { 'src/main.ts': uses('kept') };
const cleanSince = (project) => clean({ cwd: project.folder, cache: false, ...SINCE });

describe('--since', () => {
  it('lists and removes what the branch left dead in a file that it did not touch, and nothing older', async () => {
    const project = repository(APP);
    const base = project.git('rev-parse', 'main').trim();
    commit(project, ORPHANING);
    const report = await show(project, SINCE);
    expect(report.findings.map(({ name }) => name)).toEqual(['orphan']);
    expect(report.summary).toMatchObject({ filesDeleted: 0, declarations: 1, linesRemoved: 1 });
    expect(report.since).toEqual({ ref: 'main', commit: base, known: 2 });
    await cleanSince(project);
    expect(project.git('status', '--porcelain')).toBe(' M src/lib.ts\n');
    expect(project.read('src/lib.ts')).toBe(`export const kept = 1;\n${OLD}`);
    expect(await found(project, SINCE)).toEqual([]);
  });

  it('compares with the merge base, and not with what the other branch has done since', async () => {
    const project = repository(APP);
    project.git('switch', '--quiet', 'main');
    commit(project, { 'src/old.ts': null, ...ORPHANING });
    project.git('switch', '--quiet', 'work');
    commit(project, { 'notes.txt': 'a' });
    expect(await found(project, SINCE)).toEqual([]);
    project.git('merge', '--quiet', '--no-commit', '--no-ff', 'main');
    expect(await found(project, SINCE)).toEqual([]);
  });

  it('counts unstaged and untracked changes, and writes nothing', async () => {
    const project = change(repository(APP), { ...ORPHANING, 'src/new/draft.ts': 'export const draft = 1;\n' });
    const before = [project.snapshot(), project.read('.git/index')];
    expect(await found(project, SINCE)).toEqual(['orphan', 'src/new/draft.ts']);
    expect([project.snapshot(), project.read('.git/index')]).toEqual(before);
  });

  it.each([
    ['a file that is moved and not staged', { 'src/old.ts': null, 'src/a/b.ts': APP['src/old.ts'] }, []],
    ['a copy of a dead file', { 'src/copy.ts': APP['src/old.ts'] }, ['src/copy.ts']],
    ['another dead file in its place', { 'src/old.ts': null, 'src/b.ts': 'export let b;\n' }, ['src/b.ts']],
    [
      'a live file that is moved and edited',
      { 'src/lib.ts': null, 'src/b.ts': `// Moved.\n${LIB}`, 'src/main.ts': uses('kept', './b') },
      ['orphan'],
    ],
    [
      'dead code that goes to another file',
      { 'src/lib.ts': LIB.replace(OLD, ''), 'src/main.ts': APP['src/main.ts'] + OLD.replace('export ', '') },
      [],
    ],
    ['dead code under a new name', { 'src/lib.ts': LIB.replace('longDead', 'renamed') }, []],
    ['dead code that is edited', { 'src/lib.ts': LIB.replace('1000', '2000') }, []],
    ['a live file that dies with dead code in it', { 'src/main.ts': 'console.log(1);\nexport {};\n' }, ['src/lib.ts']],
    ['a use of dead code within its file', { 'src/lib.ts': `${LIB}console.log(longDead);\n` }, []],
  ])('follows %s', async (_, files, names) => {
    expect(await found(change(repository(APP), files), SINCE)).toEqual(names);
  });

  it('knows the rest of a dead file or class that has come into use', async () => {
    const shop = (more) => `export class Shop {\n  open() {}\n  close() {}\n${more}}\nexport const spare = 1;\n`;
    const project = repository({ 'src/main.ts': 'export {};\n', 'src/shop.ts': shop('') });
    const main = "import { Shop } from './shop';\nnew Shop().open();\n";
    commit(project, { 'src/main.ts': main, 'src/shop.ts': shop('  sweep() {}\n') });
    expect(await found(project, SINCE)).toEqual(['Shop.sweep']);
  });

  it('tells a new namesake from the old one', async () => {
    const run = (name) => `{\n  const spare = 1;\n  console.log('${name}');\n}\n`;
    const project = repository({ 'src/main.ts': `export {};\n${run('old')}` });
    commit(project, { 'src/main.ts': `export {};\n${run('fresh')}${run('old')}` });
    expect((await show(project, SINCE)).findings).toMatchObject([{ name: 'spare', line: 3 }]);
  });

  it('removes code of which only the export was needless before', async () => {
    const project = repository({
      'src/main.ts': uses('a'),
      'src/lib.ts': 'export const b = 1;\nexport const a = b;\n',
    });
    commit(project, { 'src/lib.ts': 'export const b = 1;\nexport const a = 2;\n' });
    expect((await show(project, SINCE)).findings).toMatchObject([{ name: 'b', action: 'remove' }]);
  });

  it('reports, and leaves, what older dead code still uses', async () => {
    const old = "import { orphan } from './lib';\nexport const stale = orphan;\n";
    const project = repository({ ...APP, 'src/old.ts': old });
    commit(project, { 'src/main.ts': `${uses('kept')}const fresh = 1;\n` });
    const expected = [
      { name: 'orphan', action: 'report', message: expect.stringContaining('older dead code') },
      { name: 'fresh', action: 'remove' },
    ];
    expect((await show(project, SINCE)).findings).toMatchObject(expected);
    expect((await cleanSince(project)).findings).toMatchObject(expected);
    expect(project.git('status', '--porcelain')).toBe(' M src/main.ts\n');
  });

  it('works in a subfolder of the repository, also after that is renamed', async () => {
    const project = repository(APP, 'app');
    commit(project, ORPHANING);
    expect(await found(project, SINCE)).toEqual(['orphan']);
    project.inside('..').git('mv', 'app', 'web');
    expect(await found(project.inside('../web'), SINCE)).toEqual(['orphan']);
  });

  it('takes all of a project that the branch adds as new', async () => {
    const project = sandbox({}, { git: false });
    project.git('init', '--quiet', '--initial-branch=main');
    project.git('commit', '--quiet', '--allow-empty', '--message', 'Start');
    expect(await found(change(project, APP), SINCE)).toEqual(['longDead', 'src/old.ts']);
  });

  it('takes the entries that the config had then', async () => {
    const config = (...entries) => ({ 'prune.config.json': JSON.stringify({ entries }) });
    const project = repository({ ...APP, ...config('src/old.ts') });
    commit(project, { ...config('src/job.ts'), 'src/job.ts': 'console.log(1);\nexport {};\n' });
    expect(await found(project, SINCE)).toEqual(['src/old.ts']);
  });

  it('is not misled by a baseline that the branch deletes', async () => {
    const baseline = { tool: 'prune', version: 1, findings: { 'src/old.ts': { files: ['src/old.ts'] } } };
    const project = repository({ ...APP, 'prune-baseline.json': JSON.stringify(baseline) });
    commit(project, { 'prune-baseline.json': null });
    expect(await found(project, SINCE)).toEqual([]);
  });

  it('parses no unchanged file a second time', async () => {
    const many = Array.from({ length: 30 }, (_, index) => [`src/f${index}.ts`, `export const f${index} = 1;\n`]);
    const project = repository({ ...APP, ...Object.fromEntries(many) });
    commit(project, ORPHANING);
    const parsesOf = async (settings) => {
      const before = workDone().parses;
      await show(project, settings);
      return workDone().parses - before;
    };
    expect((await parsesOf(SINCE)) - (await parsesOf({}))).toBeLessThan(5);
  });

  it('knows what only a dead method used, when the branch deletes the method', async () => {
    const shop = (more) => `import { help } from './help';\nexport class Shop {\n  open() {}\n${more}}\n`;
    const project = repository({
      'src/main.ts': "import { Shop } from './shop';\nnew Shop().open();\n",
      'src/shop.ts': shop('  close() {\n    help();\n  }\n'),
      'src/help.ts': 'export function help() {}\n',
    });
    commit(project, { 'src/shop.ts': shop('') });
    expect(await found(project, SINCE)).toEqual([]);
  });

  it('names an unknown ref and the nearest one, and takes no option for a ref', async () => {
    const project = repository(APP);
    await expect(show(project, { since: 'mian' })).rejects.toThrow(/--since mian: .*Did you mean "?main/);
    for (const since of ['--output=x', '@{upstream}'])
      await expect(show(project, { since })).rejects.toThrow('no such branch');
  });

  it('gives a shallow clone the commands that mend it', async () => {
    const project = repository(APP);
    commit(project, ORPHANING);
    const clone = shallowCloneOf(project);
    const settings = { since: 'origin/main' };
    const { message } = await show(clone, settings).catch((error) => error);
    clone.git('fetch', '--quiet', '--depth=1', 'origin', 'main:refs/remotes/origin/main');
    await expect(show(clone, settings)).rejects.toThrow(/shallow[^]*git fetch --unshallow/);
    clone.git('update-ref', '-d', 'refs/remotes/origin/main');
    clone.git(.../run: git (.*)/.exec(message)[1].split(' '));
    expect(await found(clone, settings)).toEqual(['orphan']);
    await expect(show(clone, SINCE)).rejects.toThrow('pass --since origin/main');
  });

  it('refuses without a repository, and with a base that cannot be read', async () => {
    await expect(show(sandbox(APP, { git: false }), SINCE)).rejects.toThrow('not in a git repository');
    const project = repository({ ...APP, 'package.json': '{ "name": ' });
    commit(project, { 'package.json': '{ "name": "app", "private": true }' });
    await expect(show(project, SINCE)).rejects.toThrow(/cannot be read as it was at[^]*package\.json/);
  });

  it('is a gate on the command line', async () => {
    const project = repository(APP);
    const gate = () => project.prune('show', '--since', 'main', '--warnings-as-errors');
    expect(await gate()).toMatchObject({ code: 0, output: expect.stringContaining('No new dead code since main') });
    commit(project, ORPHANING);
    expect(await gate()).toMatchObject({ code: 1, output: expect.stringContaining('orphan') });
  });
});
