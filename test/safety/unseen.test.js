// Code that may use the project and is not on the disk.
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { analyze, clean } from '../support/source.js';
import { planned } from '../support/pruned.js';
import { Sandbox, sandbox, temporaryFolder } from '../support/sandbox.js';

const json = JSON.stringify;
const app = (name, used) => ({
  [`apps/${name}/package.json`]: json({
    name,
    private: true,
    scripts: { start: 'node main.js' },
    dependencies: { money: '*' },
  }),
  [`apps/${name}/main.js`]: `import { ${used} } from 'money';\nconst spare = 1;\nconsole.log(${used});\n`,
});
const shop = (workspaces = ['apps/*', 'money']) => ({
  'package.json': json({ private: true, type: 'module', workspaces }),
  'tsconfig.json': undefined,
  'money/package.json': json({ name: 'money', private: true, exports: './index.js' }),
  'money/index.js': 'export const price = 1;\nexport const refund = 2;\nexport const unused = 3;\n',
  'money/inner.js': 'export const inner = 1;\n',
  ...app('web', 'price'),
});
const names = ({ findings }) => findings.map(({ name }) => name).sort();
const show = ({ folder }) => analyze({ cwd: folder });

describe('a sparse checkout', () => {
  const full = () =>
    sandbox(
      {
        ...shop(),
        ...app('admin', 'refund'),
        'apps/admin/tsconfig.json': '{ "compilerOptions": { "checkJs": true } }',
      },
      { compiler: 5 },
    );

  test.each([
    ['a cone', ['--cone', 'apps/web', 'money']],
    ['a sparse index', ['--cone', '--sparse-index', 'apps/web', 'money']],
    ['patterns', ['--no-cone', '/*', '!/apps/admin/main.js']],
  ])('by %s finds what the full one does, in the files that are there', async (_, args) => {
    const project = full();
    project.git('sparse-checkout', 'set', ...args);
    expect(names(await show(project))).toEqual(['money/inner.js', 'spare', 'unused']);
  });

  test('is cleaned without a write outside it, and says what went unchecked', async () => {
    const project = full();
    project.git('sparse-checkout', 'set', '--cone', 'apps/web', 'money');
    const { status, notes } = await clean({ cwd: project.folder });
    expect([status, project.has('apps/admin')]).toEqual(['cleaned', false]);
    expect(notes).toEqual(['Not checked: 1 file (apps/admin/main.js). The sparse checkout leaves them out.']);
  });

  test('of a partial clone is refused, and nothing is fetched', async () => {
    const origin = full();
    origin.git('config', 'uploadpack.allowFilter', 'true');
    const project = new Sandbox(temporaryFolder());
    project.git('clone', '-q', '--sparse', '--filter=blob:none', pathToFileURL(origin.folder).href, '.');
    project.git('sparse-checkout', 'set', 'apps/web', 'money');
    const objects = project.git('count-objects', '-v');
    await expect(show(project)).rejects.toThrow(
      /outside the sparse checkout.*\nRun git sparse-checkout add apps\/admin/,
    );
    expect(project.git('count-objects', '-v')).toBe(objects);
  });
});

function withSubmodule(files, path) {
  const project = sandbox({ ...files, '.gitmodules': `[submodule "a"]\n\tpath = ${path}\n\turl = ../a\n` });
  fs.mkdirSync(project.at(path), { recursive: true });
  return project;
}

test.each([
  [
    'a submodule that a pattern lists',
    () => withSubmodule(shop(), 'apps/admin'),
    'a submodule that is not checked out',
  ],
  [
    'a submodule that holds workspaces',
    () => withSubmodule(shop(['apps/*', 'money', 'docs/*']), 'docs'),
    'a submodule',
  ],
  ['a workspace whose folder is missing', () => sandbox(shop(['apps/web', 'apps/admin', 'money'])), 'is missing'],
])('%s keeps what packages export, and no more', async (_, make, cause) => {
  const report = await show(make());
  expect(names(report)).toEqual(['money/inner.js', 'spare']);
  expect(report.problems).toMatchObject([{ message: expect.stringContaining(cause) }]);
});

test.each([
  ['a package without exports', { 'money/package.json': json({ name: 'money', private: true, main: 'index.js' }) }],
  ['the paths of a tsconfig', { 'tsconfig.json': json({ compilerOptions: { paths: { '~/*': ['./money/*'] } } }) }],
])('a missing workspace may import any file through %s', async (_, files) => {
  const report = await show(sandbox({ ...shop(['apps/web', 'apps/admin', 'money']), ...files }));
  expect(names(report)).toEqual(['spare']);
  expect(report.held).toContainEqual(
    expect.objectContaining({ file: 'money/inner.js', reason: 'apps/admin, which prune cannot see, may use it' }),
  );
});

test.each([
  ['a second list that takes every folder', { 'nx.json': '{}' }],
  ['a pattern of any depth', { 'package.json': json({ private: true, workspaces: ['apps/**', 'money'] }) }],
])('a submodule inside a member keeps the exports of that member, despite %s', (_, files) => {
  const { findings } = planned({
    ...shop(),
    'tsconfig.json': '{}',
    '.gitmodules': '[submodule "a"]\n\tpath = apps/web/paid\n',
    'apps/web/paid/.keep': '',
    'apps/web/plans.js': 'export const plans = [];\n',
    ...files,
  });
  expect(names({ findings })).toEqual(['money/inner.js', 'spare']);
});

const POINTER = `version https://git-lfs.github.com/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 12\n`;
const SINGLE = { 'src/main.ts': 'const spare = 1;\nexport {};\n', 'src/api.ts': 'export const api = 1;\n' };

test.each([
  ['a submodule', () => withSubmodule(SINGLE, 'src/enterprise')],
  ['a Git LFS pointer', () => sandbox({ ...SINGLE, 'src/table.ts': POINTER })],
])('%s among the sources keeps the exports of its package', async (_, make) => {
  const report = await show(make());
  expect([names(report), report.problems.length]).toEqual([['spare'], 1]);
});

test.each([
  ['own code', { 'src/node_modules/shop/cart.js': '' }, ['spare']],
  ['an install', { 'src/node_modules/a/a.js': '', 'src/node_modules/.bin/a': '' }, ['left-pad', 'spare', 'src/api.ts']],
  ['a fixture', { 'test/node_modules/a/a.js': '' }, ['left-pad', 'spare', 'src/api.ts']],
  ['images', { 'src/node_modules/images/a.png': '' }, ['left-pad', 'spare', 'src/api.ts']],
])('a node_modules folder with %s keeps only what its code could import', (_, files, dead) => {
  const manifest = json({ private: true, dependencies: { 'left-pad': '1' } });
  expect(names(planned({ ...SINGLE, 'package.json': manifest, ...files }))).toEqual(dead);
});

test.each([
  ['a shared test suite', () => withSubmodule(SINGLE, 'tests/yaml-test-suite')],
  ['a vendored submodule', () => withSubmodule(SINGLE, 'third_party/zlib')],
  ['a pointer among the assets', () => sandbox({ ...SINGLE, 'assets/clip.ts': POINTER })],
])('%s keeps nothing', async (_, make) => {
  const report = await show(make());
  expect([names(report), report.problems]).toEqual([['spare', 'src/api.ts'], []]);
});
