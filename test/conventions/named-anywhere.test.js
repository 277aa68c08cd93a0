// A path is followed wherever it stands. Of the sources listed, exactly those with `dead` in their path may go.
import { expectKept, scripts } from './kept.js';

const subpaths = { 'package.json': { imports: { '#support/*': './support/*.js' } } };
const published = (fields) => ({
  'package.json': { name: 'kit', private: false, version: '1.0.0', main: 'src/main.ts', ...fields },
});

test.each([
  [
    'a key in code',
    { 'postcss.config.js': "export default { plugins: { './css/a.js': {}, [require.resolve('./css/b')]: {} } };" },
    'css/a.js css/b.js css/dead.js',
  ],
  ['a key in JSON', { '.toolrc.json': { extensions: { './tools/a': true } } }, 'tools/a/index.js tools/dead.js'],
  ['a key in YAML', { 'tool.yml': 'plugins:\n  tools/a.js:\n    on: true\n' }, 'tools/a.js tools/dead.js'],
  [
    'no key that only says what a rule is for',
    { '.checksrc.json': { 'parts/*.ts': 'check' }, 'hashes.json': { 'parts/dead.ts': 'a1' } },
    'parts/dead.ts',
  ],
  ['a folder in a setting', { 'tool.json': { extras: './tools/extras' } }, 'tools/extras/a.js tools/dead.js'],
  ['a folder after an option', scripts({ a: 'studio dev -c workshop' }), 'workshop/a.ts src/dead.ts'],
  [
    'no folder that code imports from',
    { 'tool.json': { extras: './src/parts' }, 'src/main.ts': "import './parts/a';" },
    'src/parts/dead.ts',
    'src/parts/a.ts',
  ],
  [
    'no folder around the config',
    { 'phone/ios/Podfile': 'use_it(:app_path => "#{root}/..")' },
    'phone/dead.ts src/dead.ts',
  ],
  ['a #subpath in a config', { ...subpaths, 'a.yml': "setup: '#support/a'" }, 'support/a.js support/dead.js'],
  [
    'a #subpath in a command',
    { 'package.json': { ...subpaths['package.json'], scripts: { a: "node --import '#support/a' src/main.ts" } } },
    'support/a.js support/dead.js',
  ],
  ['a #subpath in code', { ...subpaths, 'src/main.ts': "register('#support/a');" }, 'support/a.js support/dead.js'],
  [
    'an alias in a config',
    {
      'tsconfig.json': { compilerOptions: { paths: { '@checks/*': ['./tools/checks/*'] } } },
      'tool.config.js': "export default { before: '@checks/a' };",
    },
    'tools/checks/a.ts tools/checks/dead.ts',
  ],
  [
    'pragmas',
    {
      'src/main.ts': `#!/usr/bin/env -S node --import=./tools/a.js
        /** @some-environment <rootDir>/tools/b.js */
        // @runtime-types="./c.d.ts"
        //= require parts/d
        // @see ./dead.ts
        // @ts-ignore ./dead.ts has no types`,
    },
    'tools/a.js tools/b.js src/c.d.ts src/parts/d.js src/dead.ts',
  ],
  [
    "a runtime's import map",
    { 'deno.json': { imports: { 'texts/': './lang/' } }, 'src/main.ts': 'await import(`texts/${language}.ts`);' },
    'lang/en.ts src/dead.ts',
  ],
  [
    "a page's import map",
    {
      'index.html': '<script type="importmap">{ "scopes": { "/": { "app/": "/web/" } } }</script>',
      'src/main.ts': 'await import(`app/views/${name}.js`);',
    },
    'web/views/a.js web/dead.js',
  ],
  [
    'an alias that nothing states',
    { 'src/main.ts': 'await import(`@/locales/${language}.ts`);' },
    'code/locales/en.ts code/dead.ts',
  ],
  [
    'a computed name in any folder',
    { 'src/main.ts': 'read(path.resolve(site, `site.settings-${look}.js`)); load(`${name}.theme.js`);' },
    'sites/a/site.settings-dark.js sites/a/dark.theme.js sites/a/dead.js',
  ],
  ['no computed name that says nothing', { 'src/main.ts': 'write(`${name}.js`, `${name}.min.js`);' }, 'parts/dead.js'],
  [
    'no address in code',
    { 'src/main.tsx': 'get(`${API_URL}/dead-tasks`); fetch(base + "/dead-jobs"); <Link to="./dead-settings" />;' },
    'src/dead-tasks/a.ts src/dead-jobs/a.ts src/dead-settings/a.ts',
  ],
  [
    'a script at an address, and a folder at an unknown place',
    { 'src/main.ts': "fetch('./work.js'); load(`${baseUrl}/tasks`);" },
    'src/work.js src/tasks/a.ts src/dead.ts',
  ],
  ['a variable in a command', scripts({ a: 'node jobs/$NAME.js' }), 'jobs/a.js parts/dead.js'],
  [
    'the stubs that a package ships',
    {
      ...published({ files: ['dist', '*.js', 'node'], exports: { './node': './dist/node.js', './*': './dist/*.js' } }),
      'testing.js': "module.exports = require('./dist/testing');",
    },
    'node/index.d.ts testing.js dead.js',
  ],
  ['no stub that is not shipped', published({ files: ['dist'], exports: { './dead': './src/main.ts' } }), 'dead.d.ts'],
  ['a file shipped by name', published({ files: ['hook.js'], exports: './src/main.ts' }), 'hook.js dead.js'],
])('%s', (_, files, code, others = '') => expectKept({ ...(others && { [others]: '' }), ...files }, code));
