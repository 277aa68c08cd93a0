import { empty, loaded } from './loaded.js';

const app = (fields) => ({ 'package.json': { name: 'app', private: true, ...fields } });
const tsconfig = (compilerOptions, rest) => ({ 'tsconfig.json': { compilerOptions, ...rest } });
const sibling = (manifest, files) => ({
  ...app({ workspaces: ['packages/*'] }),
  'packages/ui/package.json': { name: '@acme/ui', private: true, ...manifest },
  ...Object.fromEntries(Object.entries(files).map(([name, value]) => [`packages/ui/${name}`, value])),
});

function resolved(files, specifier, from = 'src/main.ts') {
  const project = loaded(files);
  const { kind, paths } = project.resolve(project.sources.get(`/app/${from}`), specifier);
  return [...(kind === 'source' ? [] : [kind]), ...paths.map(project.relative)].join(' ');
}

describe('a relative import', () => {
  test.each([
    ['./a', ['a.ts', 'a/index.ts'], 'src/a.ts'],
    ['./a', ['a.d.ts', 'a/index.js'], 'src/a.d.ts src/a/index.js'],
    ['./A', ['A.d.ts', 'A.vue'], 'src/A.vue src/A.d.ts'],
    ['./a/', ['a.ts', 'a/index.ts'], 'src/a/index.ts'],
    ['.', ['index.tsx'], 'src/index.tsx'],
    ['./a.js', ['a.tsx', 'a.mts'], 'src/a.tsx'],
    ['./a.mjs', ['a.ts', 'a.mts'], 'src/a.mts'],
    ['./a.js', ['a.js', 'a.d.ts'], 'src/a.js src/a.d.ts'],
    ['./a', ['a.ts', 'a.ios.ts', 'a.web.tsx', 'a.server.ts'], 'src/a.ts src/a.ios.ts src/a.web.tsx'],
    ['./a', ['a/index.android.js'], 'src/a/index.android.js'],
    ['./user.service', ['user.ts', 'user.service.ts'], 'src/user.service.ts'],
    ['./A.vue', ['A.vue', 'A.ts'], 'src/A.vue'],
    ['./A', ['A.vue'], 'src/A.vue'],
    ['./state.svelte', ['state.svelte.ts'], 'src/state.svelte.ts'],
    ['./a.css', ['a.css.ts'], 'src/a.css.ts'],
    ['./a.css', ['a.css', 'a.d.css.ts'], 'src/a.d.css.ts'],
    ['./a.css', ['a.css', 'a.ts'], 'asset'],
    ['./data', ['data.json'], 'asset'],
    ['./missing.svg', [], 'asset'],
    ['./a.ts?worker&inline', ['a.ts'], 'src/a.ts'],
    ['worker-loader?x=1!./a', ['a.ts'], 'src/a.ts'],
    ['./c#/a', ['c#/a.ts'], 'src/c#/a.ts'],
    ['./button', ['Button.tsx'], 'src/Button.tsx'],
    ['./caf\u00e9', ['cafe\u0301.ts'], 'src/cafe\u0301.ts'],
    ['/src/a.ts', ['a.ts'], 'src/a.ts'],
    ['../dist/a.js', ['a.ts'], 'src/a.ts'],
    ['./gone', ['a.ts'], 'unresolved'],
  ])('%s among %j is %s', (specifier, names, expected) => {
    expect(resolved(empty(...names.map((name) => `src/${name}`)), specifier)).toBe(expected);
  });

  test('follows symbolic links', () => {
    expect(resolved({ 'src/linked': { link: '../shared' }, 'shared/a.ts': '' }, './linked/a')).toBe('shared/a.ts');
  });

  test('from a committed build stays inside that build', () => {
    expect(resolved(empty('dist/main.js', 'dist/a.js', 'src/a.ts'), './a.js', 'dist/main.js')).toBe('dist/a.js');
  });
});

describe('by tsconfig', () => {
  test.each([
    ['paths', '@/a', tsconfig({ paths: { '@/*': ['./src/*', './src/lib/*'] } })],
    ['the longest pattern', '@/x/a', tsconfig({ paths: { '@/*': ['./*'], '@/x/*': ['./src/lib/*'] } })],
    ['baseUrl', 'lib/a', tsconfig({ baseUrl: 'src' })],
    ['rootDirs', './a', tsconfig({ rootDirs: ['src', 'src/lib'] })],
    ['jsconfig', '~/a', { 'jsconfig.json': { compilerOptions: { paths: { '~/*': ['./src/lib/*'] } } } }],
    [
      'paths in a base elsewhere',
      '@/a',
      {
        'tsconfig.json': { extends: './config/base' },
        'config/base.json': { compilerOptions: { paths: { '@/*': ['../src/lib/*'] } } },
      },
    ],
    [
      'a solution',
      '@/a',
      {
        'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] },
        'tsconfig.app.json': { compilerOptions: { paths: { '@/*': ['./src/lib/*'] } }, include: ['src'] },
      },
    ],
    [
      'paths into unbuilt output',
      'own/a',
      tsconfig({ outDir: 'emit', rootDir: 'src', paths: { 'own/*': ['./emit/lib/*'] } }),
    ],
  ])('%s', (_, specifier, files) => {
    expect(resolved({ ...files, ...empty('src/lib/a.ts', 'src/other/a.ts') }, specifier)).toBe('src/lib/a.ts');
  });

  test('moduleSuffixes', () => {
    const files = { ...tsconfig({ moduleSuffixes: ['.tv', ''] }), ...empty('src/a.ts', 'src/a.tv.ts') };
    expect(resolved(files, './a')).toBe('src/a.ts src/a.tv.ts');
  });

  test('one alias means a different folder in each package', () => {
    const config = { compilerOptions: { paths: { '@/*': ['./src/*'] } } };
    const files = {
      'tsconfig.json': config,
      'src/a.ts': '',
      ...sibling({}, { 'tsconfig.json': config, ...empty('src/index.ts', 'src/a.ts') }),
    };
    expect(resolved(files, '@/a')).toBe('src/a.ts');
    expect(resolved(files, '@/a', 'packages/ui/src/index.ts')).toBe('packages/ui/src/a.ts');
  });

  test('a file in two configs needs what each of them finds', () => {
    const config = (folder) => ({ compilerOptions: { paths: { env: [`./${folder}/env.ts`] } }, include: ['src'] });
    const files = {
      'tsconfig.json': config('web'),
      'tsconfig.node.json': config('node'),
      ...empty('web/env.ts', 'node/env.ts'),
    };
    expect(resolved(files, 'env')).toBe('web/env.ts node/env.ts');
  });
});

describe('a package name', () => {
  test.each([
    ['node:fs', {}],
    ['fs/promises', {}],
    ['virtual:routes', {}],
    ['declared/sub', app({ devDependencies: { declared: '1' } })],
    ['installed', empty('node_modules/installed/index.js')],
    [
      'react',
      {
        ...app({ dependencies: { react: '1' } }),
        'test/fixtures/r/package.json': { name: 'react' },
        'test/fixtures/r/index.js': '',
      },
    ],
    ['#fetch', app({ imports: { '#fetch': 'undici' } })],
  ])('%s is a package', (specifier, files) => {
    expect(resolved(files, specifier)).toBe('package');
  });

  test('imports and self-references, under every condition', () => {
    const conditions = { node: './src/node.js', default: './dist/web.js' };
    const files = {
      ...app({ imports: { '#env': conditions }, exports: { './env': conditions } }),
      ...empty('src/node.ts', 'src/web.ts'),
    };
    expect(resolved(files, '#env')).toBe('src/node.ts src/web.ts');
    expect(resolved(files, 'app/env')).toBe('src/node.ts src/web.ts');
  });

  test.each([
    ['', { main: 'dist/index.js' }, empty('src/index.ts'), 'src/index.ts'],
    ['', {}, empty('index.ts'), 'index.ts'],
    ['', { module: 'dist/esm/index.min.mjs' }, empty('src/index.tsx'), 'src/index.tsx'],
    ['', { main: 'dist/ui.cjs.js' }, empty('src/index.ts'), 'src/index.ts'],
    ['', { main: 'dist/x.js', scripts: { build: 'tsup lib/api.ts' } }, empty('lib/api.ts'), 'lib/api.ts'],
    [
      '/b',
      { exports: { './b': './dist/one.js' } },
      { 'tsup.config.ts': "export default { entry: { one: 'src/two.ts' } }", 'src/two.ts': '' },
      'src/two.ts',
    ],
    [
      '/a/b',
      { exports: { './*': './emit/*.js' } },
      { ...tsconfig({ outDir: 'emit' }, { include: ['code'] }), ...empty('code/a/b.ts', 'code/c.ts') },
      'code/a/b.ts',
    ],
    ['/dist/a', {}, empty('src/a.ts'), 'src/a.ts'],
    ['/src/a', { exports: './src/index.ts' }, empty('src/a.ts', 'src/index.ts'), 'src/a.ts'],
  ])('sibling @acme/ui%s with %j', (subpath, manifest, files, expected) => {
    expect(resolved(sibling(manifest, files), `@acme/ui${subpath}`)).toBe(`packages/ui/${expected}`);
  });

  test.each([
    ['file:', app({ dependencies: { kit: 'file:packages/ui' } })],
    ['a workspace alias', app({ dependencies: { kit: 'workspace:@acme/ui@*' } })],
    ['a link in node_modules', { 'node_modules/kit': { link: '../packages/ui' } }],
  ])('a sibling under another name, by %s', (_, files) => {
    expect(resolved({ ...sibling({}, empty('index.js')), ...files }, 'kit')).toBe('packages/ui/index.js');
  });

  test('a committed build gives its source first', () => {
    const files = sibling({ main: 'dist/index.js' }, empty('dist/index.js', 'src/index.ts'));
    expect(resolved(files, '@acme/ui')).toBe('packages/ui/src/index.ts packages/ui/dist/index.js');
  });
});

describe('an alias that no tsconfig states', () => {
  test.each([
    [
      'vite.config.ts',
      "export default { resolve: { alias: { '@': fileURLToPath(new URL('./src/lib', import.meta.url)) } } }",
      '@/a',
    ],
    [
      'vite.config.js',
      "export default { resolve: { alias: [{ find: /^~(.*)$/, replacement: '/src/lib/$1' }] } }",
      '~a',
    ],
    [
      'vite.config.js',
      "const src = resolve(__dirname, 'src'); const alias = { '@/': `${src}/lib/` }; export default { resolve: { alias } }",
      '@/a',
    ],
    [
      'config/webpack.dev.js',
      "module.exports = { resolve: { alias: { Lib: path.join(__dirname, '..', 'src/lib') } } }",
      'Lib/a',
    ],
    ['webpack.config.js', "module.exports = { resolve: { modules: ['node_modules', 'src/lib'] } }", 'a'],
    ['vue.config.js', "config.resolve.alias.set('x', 'y').set('own', resolve('src/lib'))", 'own/a'],
    ['next.config.js', "config.resolve.alias['own'] = path.join(__dirname, 'src/lib')", 'own/a'],
    ['vite.config.js', "export default { resolve: { alias: { ...(web && { own: './src/lib' }) } } }", 'own/a'],
    ['.babelrc', '{ "plugins": [["module-resolver", { "alias": { "@lib": "./src/lib" } }]] }', '@lib/a'],
    ['jest.config.js', "module.exports = { moduleNameMapper: { '^@/(.*)$': '<rootDir>/src/lib/$1' } }", '@/a'],
    ['package.json', { private: true, _moduleAliases: { '@lib': 'src/lib' } }, '@lib/a'],
    ['package.json', { private: true, devDependencies: { '@sveltejs/kit': '2' } }, '$lib/a'],
    ['package.json', { private: true, dependencies: { nuxt: '3' } }, '~/lib/a'],
  ])('%s: %j', (name, text, specifier) => {
    expect(resolved({ [name]: text, ...empty('src/lib/a.ts', 'src/other/a.ts') }, specifier)).toBe('src/lib/a.ts');
  });

  test.each([
    ['constants', 'a module of Node', {}, 'package '],
    ['store', "a dependency's dependency", empty('node_modules/store/index.js'), ''],
    ['config', 'a dependency', app({ dependencies: { config: '1' } }), 'package '],
  ])('%s leads to the project although it is also %s', (name, _, files, kind) => {
    const config = { 'webpack.config.js': `export default { resolve: { alias: { ${name}: './src/own' } } }` };
    expect(resolved({ ...files, ...config, ...tsconfig({}), 'src/own/index.ts': '' }, name)).toBe(
      `${kind}src/own/index.ts`,
    );
  });

  test('that depends on the build leads to each of its targets', () => {
    const config = { 'vite.config.js': "export default { resolve: { alias: { own: web ? './src/a' : './src/b' } } }" };
    expect(resolved({ ...config, ...empty('src/a/index.ts', 'src/b/index.ts') }, 'own')).toBe(
      'src/a/index.ts src/b/index.ts',
    );
  });

  const paid = (...targets) => tsconfig({ paths: { '@paid/*': targets } });
  const script = (table) => ({ ...paid('./src/stubs/*'), 'tasks/bundle.js': `compile({ ${table} });` });
  test.each([
    ['package ', script("paths: full ? { '@paid/*': ['./paid/*'] } : { '@paid/*': ['./stubs/*'] }")],
    ['package ', script("alias: { '@paid': full ? './src/paid' : './src/stubs' }")],
    ['package ', paid('./src/paid/*', './src/stubs/*')],
    ['', paid('./src/stubs/*', './src/paid/*')],
    ['', script("paths: { '@paid/*': ['../../elsewhere/stubs/*'] }")],
    ['', script("alias: { '@paid': './src/ui' }")],
    ['', script("alias: { '@paid': './dist' }")],
    ['', { ...paid('./src/stubs/*'), 'webpack.config.js': "export default { resolve: { modules: ['gone'] } };" }],
  ])('that some build points at absent code leads only to a stand-in: %#', (kind, configs) => {
    const files = { ...configs, ...empty('src/stubs/ui/menu.ts', 'src/ui/other.ts') };
    expect(resolved(files, '@paid/ui/menu')).toBe(`${kind}src/stubs/ui/menu.ts`);
  });

  test('so does a condition of "imports" whose file is absent', () => {
    const files = { ...app({ imports: { '#a': { paid: './paid/a.js', default: './src/a.js' } } }), 'src/a.js': '' };
    expect(resolved(files, '#a')).toBe('package src/a.js');
  });

  test('a mock does not replace the package that it stands in for', () => {
    const files = {
      ...app({ dependencies: { axios: '1' }, jest: { moduleNameMapper: { '^axios$': './src/mock.ts' } } }),
      'src/mock.ts': '',
    };
    expect(resolved(files, 'axios')).toBe('package');
  });

  test.each([
    ['~x/ui/a', 'unresolved src/ui/a.ts'],
    ['@x/a', 'unresolved src/lib/a/index.ts src/ui/a.ts'],
    ['@lib/b.js', 'unresolved'],
  ])('that cannot be read leaves %s with what it might name', (specifier, expected) => {
    expect(resolved(empty('src/ui/a.ts', 'src/lib/a/index.ts'), specifier)).toBe(expected);
  });
});

describe('a shim that imports a bundle', () => {
  const files = { ...app({ main: 'shim.js' }), ...empty('shim.js', 'src/api.ts') };

  test("leads to the bundler's input", () => {
    const config = { 'tsup.config.ts': "export default { entry: { bundle: 'src/api.ts' } };" };
    expect(resolved({ ...files, ...config }, './dist/bundle.js', 'shim.js')).toBe('src/api.ts');
  });

  test('might load any source when the input is unknown, built or not', () => {
    expect(resolved(files, './dist/bundle.js', 'shim.js')).toBe('unresolved src/api.ts src/main.ts');
    expect(resolved({ ...files, 'dist/bundle.js': '' }, './dist/bundle.js', 'shim.js')).toBe(
      'unresolved dist/bundle.js src/api.ts src/main.ts',
    );
  });
});

test.each([
  ['./$types', empty('src/types.ts')],
  ['./+types/home', empty('src/home.ts')],
  ['aws-lambda', { ...app({ devDependencies: { '@types/aws-lambda': '8' } }), 'src/aws-lambda.ts': '' }],
])('%s is provided, so it holds no namesake', (specifier, files) => {
  expect(resolved(files, specifier)).toBe('package');
});
