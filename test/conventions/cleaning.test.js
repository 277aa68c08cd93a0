import { pruned } from '../support/pruned.js';

const nuxt = (files, manifest = { private: true }) => ({
  'package.json': JSON.stringify({ name: 'app', ...manifest, dependencies: { nuxt: '4' } }),
  'nuxt.config.ts': 'export default {};\n',
  ...files,
});
const without = (files, ...names) =>
  Object.fromEntries(Object.entries(files).filter(([name]) => !names.includes(name)));
const EMPTY = '<template><p /></template>\n';

describe('auto-imports', () => {
  test('live where live code or markup uses their names', () => {
    const files = nuxt({
      'app.vue': '<template><lazy-base-note :a="useCount()-step" /><ShopCart /></template>\n',
      'components/base/Note.client.vue': EMPTY,
      'components/shop/cart/index.vue': EMPTY,
      'components/Spare.vue': '<template>{{ useSpare() }}</template>\n',
      'composables/use-count.ts': 'export default (): Size => double(1);\n',
      'composables/spare.ts': 'export const useSpare = () => 1;\n',
      'utils/math.ts':
        'export const step = 1;\nexport const double = (n: number) => n * 2;\nexport const half = 0.5;\n',
      'shared/types/size.ts': 'export type Size = number;\n',
    });
    expect(pruned(files)).toEqual({
      ...without(files, 'components/Spare.vue', 'composables/spare.ts'),
      'utils/math.ts': 'export const step = 1;\nexport const double = (n: number) => n * 2;\n',
    });
  });

  test.each([
    [
      'components are global',
      nuxt({ 'nuxt.config.ts': 'export default { components: { global: true } };\n', 'components/A.vue': EMPTY }),
    ],
    ['the package is a published layer', nuxt({ 'components/A.vue': EMPTY }, { main: 'nuxt.config.ts' })],
    [
      'names come through a star',
      nuxt({ 'utils/index.ts': "export * from './a/b';\n", 'utils/a/b.ts': 'export const b = 1;\n' }),
    ],
    [
      'a name comes from #imports',
      nuxt({
        'plugins/a.ts': "import { b } from '#imports';\nexport default b;\n",
        'utils/b.ts': 'export const b = 1;\n',
      }),
    ],
    [
      'the config adds a folder',
      nuxt({
        'nuxt.config.ts': "export default { components: [{ path: '~/parts' }] };\n",
        'pages/a.vue': '<template><Box /></template>',
        'app/parts/Box.vue': EMPTY,
      }),
    ],
  ])('stay when %s', (_, files) => {
    const app = { 'app.vue': EMPTY, ...files };
    expect(pruned(app)).toEqual(app);
  });
});

test('a path in dead code keeps nothing', () => {
  const files = {
    'src/main.ts': "import './start.js';\n",
    'src/start.ts': "console.log(1);\nexport const spare = () => import.meta.glob('./parts/*.ts');\n",
    'src/parts/a.ts': 'export const a = 1;\n',
  };
  expect(Object.keys(pruned(files))).toEqual(['src/main.ts', 'src/start.ts']);
});

test('mocking a file, or spying on one export, does not use the rest', () => {
  const files = {
    'src/main.ts': '',
    'src/a.test.ts': "import * as all from './a.js';\nvi.mock('./a.js');\nvi.spyOn(all, 'a');\n",
    'src/a.ts': 'export const a = 1;\nexport const b = 2;\n',
  };
  expect(pruned(files)['src/a.ts']).toBe('export const a = 1;\n');
});

test('a package that only dead code imported goes in the same clean', () => {
  const manifest = (dependencies) => JSON.stringify({ private: true, dependencies });
  const files = {
    'package.json': manifest({ old: '1', zod: '4' }),
    'yarn.lock': '',
    'src/main.ts': "import 'zod';\n",
    'src/spare.ts': "export { old } from 'old';\n",
  };
  expect(pruned(files, { removeDependencies: true })).toEqual({
    'package.json': manifest({ zod: '4' }),
    'yarn.lock': '',
    'src/main.ts': "import 'zod';\n",
  });
});

test('a default export may be an auto-import', () => {
  const files = nuxt({
    'server/routes/a.ts': 'export default answer;\n',
    'server/utils/answer.ts': 'export const answer = () => 1;\n',
  });
  expect(pruned(files)).toEqual(files);
});

test.each([
  ['a page', { 'index.html': '<script src="plain.js"></script><a onclick="act()"></a>' }],
  ['a template', { 'views/home.ejs': '<script defer src="/plain.js"></script>' }],
  ['an extension', { 'manifest.json': '{ "manifest_version": 3, "content_scripts": [{ "js": ["plain.js"] }] }' }],
])('the functions of a plain script that %s loads are globals', (_, loader) => {
  const files = { ...loader, 'src/main.ts': 'run();\n', 'plain.js': 'function act() {}\n' };
  expect(pruned(files)).toEqual(files);
});

test.each([
  ['gatsby', 'src/parts.ts', { 'src/parts.ts': 'export const part = graphql`fragment A on B { c }`;\n' }],
  ['@types/vscode', 'media/view.js', { 'src/extension.ts': "show(Uri.joinPath(base, 'media', 'view.js'));\n" }],
  [
    'expo-router',
    'screens/a.tsx',
    { 'app.json': '{ "expo": { "plugins": [["expo-router", { "root": "screens" }]] } }' },
  ],
  ['prisma', '.config/prisma.ts', {}],
  ['@remix-run/dev', 'app/routes/a/b.tsx', { 'app/routes/a/spare.ts': 'export const spare = 1;\n' }],
  ['@docusaurus/core', 'src/pages/a.tsx', { 'src/pages/_spare.tsx': 'export default 1;\n' }],
])('%s loads %s', (tool, path, others) => {
  const files = {
    'package.json': JSON.stringify({ private: true, dependencies: { [tool]: '1' } }),
    'src/main.ts': 'run();\n',
    [path]: 'export default 1;\n',
    ...others,
  };
  expect(pruned(files)).toEqual(without(files, ...Object.keys(files).filter((name) => name.includes('spare'))));
});

test('the paths of a tsconfig with an unusual name are no entries', () => {
  const files = {
    'config/build.json': '{ "compilerOptions": { "paths": { "@a": ["../src/a.ts"] } }, "include": ["../src"] }',
    'src/main.ts': "import { a } from '@a';\nlog(a);\n",
    'src/a.ts': 'export const a = 1;\nexport const spare = 2;\n',
  };
  expect(pruned(files, { tsconfig: '/app/config/build.json' })['src/a.ts']).toBe('export const a = 1;\n');
});

test('with only tests as entries, what may be the way in is held and the rest is cleaned', () => {
  const files = {
    'src/a.test.ts': "import { a } from './a';\nimport { parse } from './hook';\nlog(a, parse);\n",
    'src/a.ts': 'export const a = 1;\nexport const spare = 2;\n',
    'src/hook.ts': 'export const parse = 1;\nexport const handler = () => 1;\n',
    'src/job.ts': 'export const run = () => 1;\n',
  };
  expect(pruned(files)).toEqual({ ...files, 'src/a.ts': 'export const a = 1;\n' });
});

test('a stand-in for a package keeps what is imported from the package, and proves no call pure', () => {
  const files = {
    'package.json': JSON.stringify({ private: true, dependencies: { stats: '1' } }),
    'vite.config.ts': "export default { resolve: { alias: { stats: './src/quiet' } } };\n",
    'src/main.ts': "import './start.js';\n",
    'src/start.ts': "import { track } from 'stats';\nexport const sent = track();\n",
    'src/quiet/index.ts': 'export const track = () => 1;\n',
  };
  expect(pruned(files)).toEqual(files);
});

test('the helper file of shadcn/ui keeps only what new components import', () => {
  const cn = 'export const cn = () => 1;\n';
  const files = {
    'components.json': JSON.stringify({ aliases: { utils: 'src/lib/utils' } }),
    'src/main.ts': '',
    'src/lib/utils.ts': `${cn}export const spare = 2;\n`,
  };
  expect(pruned(files)).toMatchObject({ 'src/lib/utils.ts': cn });
});

test('a file keeps only the exports that its tool reads, where those are fixed', () => {
  const page = 'export default () => 1;\nexport const getStaticProps = () => 2;\n';
  const spare = 'export const spare = 3;\n';
  const files = {
    'package.json': JSON.stringify({ private: true, dependencies: { next: '15' } }),
    'pages/a.ts': page + spare,
    'pages/b.ts': "export * from '../lib/b';\nexport { default } from '../lib/b';\n",
    'lib/b.ts': page,
    'pages/api/c.js': 'module.exports = (request, response) => response.end();\n',
    'app/page.ts': page + spare,
  };
  expect(pruned(files)).toEqual({ ...files, 'pages/a.ts': page });
  expect(pruned(nuxt({ 'server/api/a.ts': `export default () => 1;\n${spare}` }))).toEqual(
    nuxt({ 'server/api/a.ts': 'export default () => 1;\n' }),
  );
});

test.each([
  ['a glob imports as text', { 'src/main.ts': "log(import.meta.glob('./shown/*.ts', { query: '?raw' }));\n" }],
  [
    'a glob with an alias imports as text',
    { 'src/main.ts': "log(import.meta.glob(['@/shown/*.ts'], { as: 'raw' }));\n" },
  ],
  ['a document shows', { 'src/main.ts': '', 'docs/a.md': '```ts file=../src/shown/a.ts#L1\n```\n' }],
  [
    'a package inside imports by its published name',
    {
      'package.json': JSON.stringify({ name: 'acme', exports: './src/main.ts' }),
      'src/main.ts': '',
      'trial/package.json': '{ "private": true }',
      'trial/index.js': "import 'acme/src/shown/a';\n",
    },
  ],
])('keeps a file that %s', (title, others) => {
  const unused = title.includes('as text') ? 'const spare = 2;\n' : '';
  const files = { ...others, 'src/shown/a.ts': `export const a = 1;\n${unused}` };
  expect(pruned(files)).toEqual(files);
});

test.each([
  ["async () => ({ ...(await vi.importActual('./a')), b: 1 })", false],
  ["async () => { const real = await vi.importActual('./a'); return { ...real }; }", false],
  ["async () => { const real = await vi.importActual('./a'); return { ...real, a: real.spare }; }", true],
  ["async () => ({ a: { ...(await vi.importActual('./a')) } })", true],
])('with the mock %s, an export that nothing imports stays: %s', (factory, stays) => {
  const result = pruned({
    'src/main.ts': "import { a } from './a';\nlog(a);\n",
    'src/a.ts': 'export const a = 1;\nexport const spare = 2;\n',
    'src/a.test.ts': `vi.mock('./a', ${factory});\n`,
  });
  expect(result['src/a.ts'].includes('spare')).toBe(stays);
});

describe('a class that a glob outside the repository may load', () => {
  const project = (from, audit) => ({
    'package.json': JSON.stringify({ private: true, dependencies: { [from]: '1' } }),
    'src/main.ts': `import { connect } from '${from}';\nimport { user } from './lib/user';\nconnect(process.env.ENTITIES, user);\n`,
    'src/lib/user.ts': 'export const user = 1;\n',
    'src/lib/audit.ts': `import { Entity, EntitySchema } from '${from}';\n${audit}\nexport const spare = 1;\n`,
    'src/lib/report.ts': "import { Audit } from './audit';\nexport const report = () => Audit;\n",
  });

  test.each([
    ['typeorm', '@Entity()\nexport class Audit {}'],
    ['acme-orm', "@Entity({\n  name: 'audit',\n})\nclass Audit {}\nexport { Audit };"],
    ['acme-orm', '@Entity() export class Audit {}'],
  ])('outlives the dead code that imports it, and its neighbours do not: %s, %j', (from, audit) => {
    const left = pruned(project(from, audit));
    expect(left['src/lib/audit.ts']).toBe(`import { Entity } from '${from}';\n${audit}\n`);
    expect(left['src/lib/report.ts']).toBeUndefined();
  });

  test('so does a schema', () => {
    const audit = "export const Audit = new EntitySchema({ name: 'audit' });";
    expect(pruned(project('@mikro-orm/core', audit))['src/lib/audit.ts']).toContain(audit);
  });

  test.each(['@nestjs/common', '@angular/core'])('one of %s, which finds no files, goes', (from) => {
    expect(pruned(project(from, '@Entity()\nexport class Audit {}'))['src/lib/audit.ts']).toBeUndefined();
  });
});
