import { inspectProject } from '../support/source.js';
import { diskOf, empty, loaded, locksOf, optionsOf } from './loaded.js';

const names = (project) => project.tsconfigs.map(({ path }) => project.relative(path));

test('JSON may have a mark, comments and trailing commas, or be UTF-16', () => {
  const project = loaded({
    'package.json': '\ufeff{ // note\n "name": "app", "private": true, }',
    'tsconfig.json': Buffer.from('\ufeff{ /* note */ "extends": "./base", "include": ["src",], }', 'utf16le'),
    'base.json': '\ufeff{ "compilerOptions": { "strict": true, "optionFromTheFuture": 1 } }',
  });
  expect(project.packages[0].manifest.name).toBe('app');
  expect(project.tsconfigs[0]).toMatchObject({ options: { strict: true }, files: ['/app/src/main.ts'] });
});

test('each file is governed by the config that selects it, and a bare base is not a project', () => {
  const project = loaded({
    'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }, { path: './tools' }] },
    'tsconfig.base.json': {},
    'tsconfig.app.json': { extends: './tsconfig.base.json', include: ['src'] },
    'tsconfig.e2e.json': { include: ['e2e'] },
    'tools/tsconfig.json': {},
    'test/fixtures/tsconfig.json': '{ broken',
    ...empty('tools/a.ts', 'e2e/a.ts', 'src/A.vue'),
  });
  expect(names(project).sort()).toEqual([
    'tools/tsconfig.json',
    'tsconfig.app.json',
    'tsconfig.e2e.json',
    'tsconfig.json',
  ]);
  const governing = (name) => project.relative(project.sources.get(`/app/${name}`).tsconfig.path);
  expect(['src/main.ts', 'src/A.vue', 'tools/a.ts', 'e2e/a.ts'].map(governing)).toEqual([
    'tsconfig.app.json',
    'tsconfig.app.json',
    'tools/tsconfig.json',
    'tsconfig.e2e.json',
  ]);
});

test('a base in a sibling package is found before it is linked', () => {
  const project = loaded({
    'tsconfig.json': { extends: '@acme/config/base.json' },
    'packages/config/package.json': { name: '@acme/config', private: true },
    'packages/config/base.json': { compilerOptions: { strict: true } },
  });
  expect(project.tsconfigs[0].options.strict).toBe(true);
});

test('--project replaces the configs that were found', () => {
  const files = { 'tsconfig.json': '{ broken', 'config/app.json': { include: ['../src'] } };
  expect(names(loaded(files, { tsconfig: '/app/config/app.json' }))).toEqual(['config/app.json']);
  expect(() => loaded(files, { tsconfig: '/app/gone.json' })).toThrow('--project names gone.json');
});

test('a file that a config names may be edited but not deleted', () => {
  const project = loaded({
    'tsconfig.json': { extends: './config/base.json' },
    'config/base.json': { files: ['../src/a.ts'] },
    'src/a.ts': '',
  });
  expect(project.sources.get('/app/src/a.ts')).toMatchObject({
    required: { kind: 'listed-in', file: 'tsconfig.json' },
    locked: undefined,
  });
});

test.each([
  [{ 'package.json': '{ "name": ' }, /^package\.json is not valid JSON \(line 1/],
  [{ 'package.json': '[]' }, /^package\.json is not valid JSON/],
  [{ 'tsconfig.json': '{\n"include": [' }, /^tsconfig\.json is not valid JSON \(line 2/],
  [{ 'tsconfig.json': { include: 'src' } }, /^tsconfig\.json cannot be used/],
  [{ 'tsconfig.json': { extends: './tsconfig.json' } }, /Circularity/],
  [{ 'package.json': '\n' }, /package\.json is not valid JSON \(it is empty\)/],
  [{ 'tsconfig.json': { extends: './a.json' } }, /extends a\.json, which does not exist/],
  [{ 'tsconfig.json': { extends: './a.json' }, 'a.json': '{ "a": ' }, /extends a\.json, which is not valid JSON/],
  [{ 'tsconfig.json': { extends: './.svelte-kit/tsconfig.json' } }, /npx svelte-kit sync/],
  [{ 'tsconfig.json': { files: [], references: [{ path: './.nuxt/tsconfig.app.json' }] } }, /npx nuxt prepare/],
  [
    { 'tsconfig.json': { extends: 'expo/tsconfig.base' }, 'package.json': { dependencies: { expo: '1' } } },
    /not installed/,
  ],
  [{ 'package.json': { workspaces: ['a'] }, 'a/package.json': {}, 'a/tsconfig.json': '{' }, /^a\/tsconfig\.json/],
  [{ 'src/main.ts': null, 'src/a.ts': '' }, /No entry .* --entry/],
  [{ 'src/main.ts': null, 'src/a.ts': '', 'eslint.config.js': '' }, /No entry .* --entry/],
  [
    { 'src/main.ts': null, 'examples/a/package.json': { main: 'a.js' }, 'examples/a/a.js': '' },
    /lies in examples.* such as examples\/a/,
  ],
])('%j is refused, and is a problem to the doctor', (files, message) => {
  expect(() => loaded(files)).toThrow(message);
  const [problem] = inspectProject(optionsOf(), diskOf(files)).problems;
  expect(`${problem.message} ${problem.remedy}`).toMatch(message);
});

test('a broken config in a package that no workspace lists locks only that package', () => {
  const project = loaded({ 'try/package.json': {}, 'try/tsconfig.json': { extends: 'gone' }, 'try/index.ts': '' });
  expect(locksOf(project)).toEqual({ 'src/main.ts': 'editable', 'try/index.ts': 'under the broken try/tsconfig.json' });
  expect(project.problems.map(({ path }) => path)).toEqual(['/app/try/tsconfig.json']);
});

test.each(['examples/a', 'docs'])('a broken config in the member %s locks only that member', (folder) => {
  const project = loaded({
    'package.json': { workspaces: [folder] },
    [`${folder}/package.json`]: {},
    [`${folder}/tsconfig.json`]: { extends: './.nuxt/tsconfig.json' },
    [`${folder}/index.ts`]: '',
  });
  expect(locksOf(project)[`${folder}/index.ts`]).toBe(`under the broken ${folder}/tsconfig.json`);
  expect(project.problems[0].remedy).toBe(`Run \`npx nuxt prepare\` in ${folder} first.`);
});
