import { defaultOptions, dependencies, ts } from '../support/source.js';
import { projectOf } from './kept.js';

/** Runs the rule with every source taken as live. */
function run(files, { keeps = () => false, removeDependencies = true, locked = true } = {}) {
  const project = projectOf({ ...(locked && { 'package-lock.json': {} }), ...files });
  const held = [];
  const codeOf = (source) => {
    const text = source.component?.script ?? source.text;
    const specifiers = ts.preProcessFile(text, true, true).importedFiles.map(({ fileName }) => fileName);
    const tree = ts.createSourceFile(source.path, text, ts.ScriptTarget.Latest, true);
    return [source.path, { source, text, tree, summary: { code: text }, parses: true, specifiers }];
  };
  const drafts = dependencies.find({
    project,
    options: { ...defaultOptions('/app'), removeDependencies },
    files: new Map([...project.sources.values()].map(codeOf)),
    keeps: (_, { name }) => keeps(name),
    hold: ({ name }) => held.push(name),
  });
  return { drafts: [...drafts], held };
}

const versions = (names) => Object.fromEntries(names.split(' ').map((name) => [name, '1']));
const installed = (name, manifest) => ({ [`node_modules/${name}/package.json`]: manifest });
const code = (text) => ({ 'src/main.ts': text });

test.each([
  ['imports', 'a @s/b c dead', code("import 'a'; export * from '@s/b/deep'; require('c');")],
  ['strings and commands', 'a-b c dead', code("log({ target: 'a-b' }); exec('npx c'); log('it is dead now');")],
  ['comments', 'a b dead', code('/// <reference types="a/client" />\n/** @jsxImportSource b */\n// import "dead";')],
  ['a computed name', 'plugin-a dead', code('import(`plugin-${name}`)')],
  [
    'scripts',
    'a b typescript dead',
    { 'package.json': { description: 'dead', scripts: { x: 'a . && node -r b/register' } } },
  ],
  [
    'commands of installed packages',
    'a dead',
    { Makefile: 'x:\n\t./node_modules/.bin/tool', ...installed('a', { bin: { tool: 'x' } }) },
  ],
  [
    'commands in the lockfile',
    'a dead',
    {
      'run.sh': 'tool',
      'package-lock.json': { packages: { 'node_modules/a': { bin: { tool: 'x' } }, 'node_modules/dead': {} } },
    },
  ],
  ['a command in the README', 'a dead', { 'README.md': 'Run `npx a`. It was built with dead.' }],
  ['stylesheets', 'a b sass dead', { 'src/a.scss': "@use '~a/base';\n@import url(b/c.css);\n.dead { color: red }" }],
  [
    'components',
    'a less vue dead',
    { 'src/A.vue': '<template>dead</template><style lang="less">@import "a/b";</style>' },
  ],
  [
    'keys of a config',
    'postcss autoprefixer dead',
    { 'postcss.config.js': 'export default { plugins: { autoprefixer: {} } }' },
  ],
  [
    'short names',
    'eslint eslint-plugin-import eslint-config-next @typescript-eslint/eslint-plugin eslint-plugin-dead',
    { '.eslintrc.json': { extends: ['next/core', 'plugin:import/errors'], rules: { '@typescript-eslint/x': 0 } } },
  ],
  ['a tool known by its files', 'husky unknown dead', { '.husky/pre-commit': '', 'unknown.config.js': '' }],
  ['what a framework loads', 'next react-dom sharp dead', { 'next.config.js': '' }],
  [
    'peers, however deep',
    'a b c dead dead-peer',
    {
      ...code("import 'a'"),
      ...installed('a', { peerDependencies: { b: '1' } }),
      ...installed('b', { peerDependenciesMeta: { c: {} } }),
      ...installed('dead', { peerDependencies: { 'dead-peer': '1' } }),
    },
  ],
  [
    'peers in a pnpm lockfile',
    'b dead',
    { 'pnpm-lock.yaml': "packages:\n  a@1:\n    peerDependencies:\n      b: '1'\n  dead@1:\n    x: 1\n" },
  ],
  ['its own peers', 'a dead', { 'package.json': { peerDependencies: { a: '1' } } }],
  [
    'types',
    '@types/s__a @types/node @types/chrome dead @types/dead @types/dead-module',
    {
      ...code("import '@s/a'"),
      'node_modules/@types/chrome/index.d.ts': 'declare namespace chrome {}',
      'node_modules/@types/dead-module/index.d.ts': 'export const a: 1;',
    },
  ],
  [
    'compiler options',
    'tslib a dead',
    { 'tsconfig.json': { compilerOptions: { importHelpers: true, types: ['a/globals'] } } },
  ],
  ['nothing for every type', 'dead', { 'tsconfig.json': { compilerOptions: { types: ['*'] } } }],
  ['nothing for an update bot', 'dead', { '.github/dependabot.yml': 'ignore:\n  - dependency-name: dead' }],
  ['nothing for a name that is searched for', 'a dead', code("['a'].includes(id) || id.includes('dead')")],
  ['the checker of Vue files', 'vue-tsc dead', { 'src/A.vue': '' }],
  ['a member that relies on the top', 'a dead', { 'x/package.json': { name: 'x' }, 'x/index.js': "import 'a'" }],
])('counts %s', (_, names, files) => {
  const { drafts } = run({ ...files, 'package.json': { ...files['package.json'], devDependencies: versions(names) } });
  expect(drafts.map(({ name }) => name)).toEqual(names.split(' ').filter((name) => name.includes('dead')));
});

test('a sibling’s import counts only when that sibling does not declare the package', () => {
  const { drafts } = run({
    'x/package.json': { name: 'x', dependencies: versions('a dead') },
    'x/index.js': '',
    'y/package.json': { name: 'y', dependencies: versions('dead') },
    'y/index.js': "import 'a'; import 'dead';",
  });
  expect(drafts.map(({ path, name }) => [path, name])).toEqual([['/app/x/package.json', 'dead']]);
});

test('holds what may be needed without being named, with its peers', () => {
  const { drafts, held } = run({
    'package.json': { devDependencies: { hook: '1', peer: '1', local: 'workspace:*' } },
    ...installed('hook', { scripts: { postinstall: 'x' }, peerDependencies: { peer: '1' } }),
  });
  expect([drafts, held]).toEqual([[], ['hook', 'peer', 'local']]);
});

test('the types of a package that has its own are unused', () => {
  const { drafts } = run({
    ...code("import 'a'; import 'b';"),
    'package.json': { devDependencies: versions('a @types/a @types/b') },
    ...installed('@types/a', { description: 'Stub TypeScript definitions entry for a' }),
    ...installed('@types/b', { description: 'Stub TypeScript definitions entry for b' }),
  });
  expect(drafts.map(({ name }) => name)).toEqual(['@types/a']);
});

test('holds what is named after a tool that may load it unasked', () => {
  const { drafts, held } = run({
    ...code(''),
    'package.json': {
      scripts: { a: 'vite && A=1 sitegen build', b: 'hexo generate', c: 'vite --mode react' },
      dependencies: versions(
        'sitegen sitegen-feed hexo hexo-feed @me/hexo-map vite vite-plugin-dead react @ui/react-dead',
      ),
    },
  });
  expect([drafts.map(({ name }) => name), held]).toEqual([
    ['vite-plugin-dead', '@ui/react-dead'],
    ['sitegen-feed', '@me/hexo-map'],
  ]);
});

test('holds native plugins and polyfills', () => {
  const { drafts, held } = run({
    'package.json': { dependencies: versions('camera events') },
    ...installed('camera', { capacitor: { ios: { src: 'ios' } } }),
  });
  expect([drafts, held]).toEqual([[], ['camera', 'events']]);
});

test('only reports without --remove-dependencies', () => {
  const { drafts } = run({ 'package.json': { dependencies: versions('dead') } }, { removeDependencies: false });
  expect(drafts).toMatchObject([{ name: 'dead', edits: [] }]);
});

test('only reports while nothing says which packages are peers', () => {
  const { drafts } = run({ 'package.json': { dependencies: versions('dead') } }, { locked: false });
  expect(drafts).toMatchObject([{ edits: [], message: expect.stringContaining('install') }]);
});

describe.each([
  ['tabs and CRLF', (value) => JSON.stringify(value, null, '\t').replaceAll('\n', '\r\n')],
  ['one line', (value) => JSON.stringify(value)],
])('with %s', (_, format) => {
  test.each(['', 'a', 'b', 'c', 'ab', 'ac', 'bc'])('removing all but "%s" keeps the formatting', (staying) => {
    const manifestOf = (names) =>
      format({ dependencies: Object.fromEntries([...names].map((name) => [name, '1'])), private: true });
    const before = manifestOf('abc');
    const { drafts } = run({ 'package.json': before }, { keeps: (name) => staying.includes(name) });
    const edits = drafts.flatMap((draft) => draft.edits).reverse();
    expect(edits.reduce((text, { start, end }) => text.slice(0, start) + text.slice(end), before)).toBe(
      manifestOf(staying),
    );
  });
});
