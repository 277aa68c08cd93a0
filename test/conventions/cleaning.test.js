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
