import { pruned } from '../support/pruned.js';
import { empty, loaded } from './loaded.js';

const library = (manifest, files, options) =>
  loaded(
    {
      'package.json': { name: 'lib', version: '1.0.0', ...manifest },
      'src/main.ts': null,
      'src/inner.ts': '',
      ...files,
    },
    options,
  );
const pathsOf = (project, test) =>
  [...new Set(project.roots.filter(test).map(({ path }) => project.relative(path)))].sort();
const entriesOf = (project) => pathsOf(project, ({ held }) => !held);
const heldOf = (project) => pathsOf(project, ({ held }) => held);

test.each([
  [{ main: 'dist/api.js' }, ['src/api.ts']],
  [{ main: './lib' }, ['lib/index.js']],
  [{ main: 'lib/api.js' }, ['src/api.js']],
  [{ main: 'api.js' }, ['src/api.ts']],
  [{ types: 'dist/types/api.d.ts' }, ['src/api.ts']],
  [{ main: 'dist/bundle.js', source: 'src/api.ts' }, ['src/api.ts']],
  [{ main: 'a.js', browser: { './a.js': './a-web.js', fs: false } }, ['a-web.js', 'a.js']],
  [{ bin: { one: 'dist/one.js', two: './bin/two.js' } }, ['bin/two.js', 'src/one.ts']],
  [
    { exports: { '.': { node: { import: './dist/a.mjs' }, default: ['./dist/b.js'] }, './x.css': './dist/x.css' } },
    ['src/a.ts', 'src/b.ts'],
  ],
  [{ exports: { './p/*': './dist/p/*.js' } }, ['src/p/a.ts', 'src/p/deep/b.tsx']],
  [{ exports: { './*': './dist/esm/*/index.js' } }, ['src/a/index.ts']],
  [{ exports: { './p/': './src/p/' } }, ['src/p/a.js']],
  [{ exports: './src/a.ts', publishConfig: { exports: './dist/b.js' } }, ['src/a.ts', 'src/b.ts']],
  [{ main: 'a.js', files: ['a.js', 'register.js', 'src'] }, ['a.js', 'register.js']],
  [{ main: 'a.js', imports: { '#env': './src/env.js', '#*': './src/*' } }, ['a.js', 'src/env.ts']],
])('%j has the entries %j', (manifest, expected) => {
  const project = library(manifest, empty(...expected));
  expect(entriesOf(project)).toEqual(expected);
  expect(heldOf(project)).toEqual([]);
});

test('a null export hides part of a wildcard', () => {
  const project = library(
    { exports: { './*': './dist/*.js', './inner': null, './private/*': null } },
    empty('src/a.ts', 'src/private/b.ts'),
  );
  expect(entriesOf(project)).toEqual(['src/a.ts']);
});

test('a deep import that the README shows is an entry', () => {
  const files = { 'README.md': "require('lib/src/extra')", ...empty('index.js', 'src/extra.js') };
  expect(entriesOf(library({}, files))).toEqual(['index.js', 'src/extra.js']);
});

test('default names count at the top of a package, in its src, and beside a tsconfig', () => {
  const expected = ['apps/a/src/main.ts', 'cli.mjs', 'src/index.tsx', 'src/main.ts'];
  expect(
    entriesOf(loaded({ 'apps/a/tsconfig.json': {}, ...empty(...expected, 'src/ui/index.ts', 'src/cli/index.ts') })),
  ).toEqual(expected);
});

test('a published package whose entry has no known source is held', () => {
  const project = library({ main: 'dist/bundle.js' }, empty('src/api.ts'));
  expect(heldOf(project)).toEqual(['src/api.ts', 'src/inner.ts']);
  expect(project.problems[0].message).toMatch('main (dist/bundle.js)');
  expect(heldOf(library({ main: 'dist/bundle.js' }, empty('src/api.ts'), { entries: ['/app/src/api.ts'] }))).toEqual(
    [],
  );
});

test('the main that npm init writes, or one in a dependency, holds nothing', () => {
  expect(heldOf(library({ main: 'index.js' }, empty('src/main.ts')))).toEqual([]);
  expect(heldOf(library({ main: 'kit/entry', dependencies: { kit: '1' } }, empty('src/main.ts')))).toEqual([]);
});

test('a nested package with no entry is held', () => {
  expect(heldOf(loaded({ 'api/package.json': { private: true }, ...empty('api/a.ts', 'src/a.ts') }))).toEqual([
    'api/a.ts',
  ]);
});

test("siblings decide about a private package's API, but not about its bin or a published one's", () => {
  const project = loaded({
    'a/package.json': { name: 'a', private: true, main: 'api.js', bin: 'run.js' },
    'b/package.json': { name: 'b', main: 'api.js' },
    ...empty('a/api.js', 'a/run.js', 'b/api.js'),
  });
  expect(pathsOf(project, ({ unlessImported }) => unlessImported)).toEqual(['a/api.js']);
});

test('--entry takes files, folders and globs, and refuses what matches nothing', () => {
  const files = { 'src/main.ts': null, ...empty('jobs/a.ts', 'jobs/b.js', 'pages/[id].ts', 'pages/i.ts') };
  expect(entriesOf(loaded(files, { entries: ['/app/jobs/*.ts', '/app/pages/[id].ts'] }))).toEqual([
    'jobs/a.ts',
    'pages/[id].ts',
  ]);
  expect(entriesOf(loaded(files, { entries: ['/app/jobs'] }))).toEqual(['jobs/a.ts', 'jobs/b.js']);
  expect(() => loaded(files, { entries: ['/app/job/*.ts'] })).toThrow('job/*.ts matches no source');
});

test('--include-entry-exports keeps the entry but not its exports', () => {
  expect(loaded({}, { includeEntryExports: true }).roots).toMatchObject([{ path: '/app/src/main.ts', exports: [] }]);
});

test('the scripts of a page are entries', () => {
  const page = `<script type="module" src="/boot.ts?v=1"></script><script src=js/old.js defer></script>
    <script src="https://example.com/unused.js"></script><script src="{{ static 'js/templated.js' }}"></script>`;
  const project = loaded({ 'web/index.html': page, ...empty('web/boot.ts', 'web/js/old.js', 'web/js/templated.js') });
  expect(pathsOf(project, ({ reason }) => reason.kind === 'page-script' && reason.file === 'web/index.html')).toEqual([
    'web/boot.ts',
    'web/js/old.js',
    'web/js/templated.js',
  ]);
});

test("a private package's export of a source that is gone holds nothing", () => {
  const project = library(
    { private: true, exports: { '.': './src/inner.ts', './old': './src/old.ts' } },
    empty('src/a.ts'),
  );
  expect(pathsOf(project, () => true)).toEqual(['src/inner.ts']);
  expect(project.problems).toEqual([]);
});

test('declarations written by hand are entries, unless `exports` hides them', () => {
  const files = empty('lib.js', 'lib.d.ts', 'types/hooks.d.ts');
  const entries = (manifest) => pathsOf(library({ main: 'lib.js', types: 'lib.d.ts', ...manifest }, files), () => true);
  expect(entries({})).toContain('types/hooks.d.ts');
  expect(entries({ exports: './lib.js' })).not.toContain('types/hooks.d.ts');
});

test('tests and chores are no way into src', () => {
  const held = (scripts, files) => pathsOf(library({ private: true, scripts }, files), (root) => root.held);
  expect(held({}, empty('src/inner.test.ts'))).toEqual(['src/inner.ts']);
  expect(held({ seed: 'tsx scripts/run.ts' }, empty('scripts/run.ts'))).toEqual(['src/inner.ts']);
  expect(held({ start: 'tsx scripts/run.ts' }, empty('scripts/run.ts'))).toEqual([]);
});

test('what a config loads from a sibling by name stays, and listing the sibling keeps no more than its default', () => {
  const json = JSON.stringify;
  const files = {
    'package.json': json({ private: true, workspaces: ['ui'], dependencies: { ui: '*' } }),
    'src/main.ts': "import { a } from 'ui';\nlog(a);\n",
    'tool.config.js': "export default { setup: 'ui/setup', transpile: ['ui'] };\n",
    'ui/package.json': json({ name: 'ui', private: true, exports: { '.': './a.ts', './setup': './b.ts' } }),
    'ui/a.ts': 'export const a = 1;\nexport const dead = 2;\nexport default 3;\n',
    'ui/b.ts': 'export const teardown = 1;\n',
  };
  expect(pruned(files)).toEqual({ ...files, 'ui/a.ts': 'export const a = 1;\nexport default 3;\n' });
});

test('a module that a page preloads is an entry', () => {
  const project = loaded({ 'index.html': '<link href="/src/a.js" rel="modulepreload">', 'src/a.js': '' });
  expect(pathsOf(project, () => true)).toContain('src/a.js');
});

test('a subpath whose bundle is named after the package is another build of its index', () => {
  const project = library({ exports: { './browser': './dist/browser/lib.min.js' } }, empty('src/index.ts'));
  expect([entriesOf(project), heldOf(project)]).toEqual([['src/index.ts'], []]);
});

test('a sibling that is only loaded on demand is no app', () => {
  const files = {
    'package.json': '{ "private": true, "workspaces": ["ui"] }',
    'src/main.ts': "const { a } = await import('ui');\nlog(a);\n",
    'ui/package.json': '{ "name": "ui", "private": true, "exports": "./a.ts" }',
    'ui/a.ts': 'export const a = 1;\nexport const dead = 2;\n',
  };
  expect(pruned(files)).toEqual({ ...files, 'ui/a.ts': 'export const a = 1;\n' });
});
