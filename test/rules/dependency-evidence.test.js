// A package goes only when nothing could load it. Names with `dead` go, names with `held` are held, the rest are used.
import { planned, plannerFor, worded } from '../support/pruned.js';

const json = JSON.stringify;
const versions = (names) => Object.fromEntries(names.split(' ').map((name) => [name, '1']));
const installed = (name, manifest = {}, code = {}) => ({
  [`node_modules/${name}/package.json`]: json({ name, ...manifest }),
  ...Object.fromEntries(Object.entries(code).map(([file, text]) => [`node_modules/${name}/${file}`, text])),
});
const tool = (text, manifest) => installed('maker', { bin: 'cli.js', ...manifest }, { 'lib/find.js': text });
const main = (text) => ({ 'src/main.ts': text });

function filesOf(names, { manifest, ...files }) {
  return {
    'package.json': json({ private: true, scripts: { build: 'maker' }, dependencies: versions(names), ...manifest }),
    'package-lock.json': '{}',
    'src/main.ts': 'console.log(1);',
    ...files,
  };
}

function verdicts(files) {
  const { findings, held } = planned(files);
  const names = (items) => items.filter(({ kind }) => kind === 'dependency').map(({ name }) => name);
  return { dead: names(findings), held: names(held) };
}

const submodule = (path) => ({ '.gitmodules': `[submodule "a"]\n\tpath = ${path}\n`, [`${path}/.keep`]: '' });

test.each([
  ['a submodule among the sources that is not checked out', 'held', submodule('src/enterprise')],
  [
    'types that only declare their own module',
    'dead @types/dead @types/used',
    {
      ...installed('@types/dead', {}, { 'index.d.ts': 'declare module "dead" {\n  export const a: 1;\n}\n' }),
      ...installed('@types/used', {}, { 'index.d.ts': 'declare module "used" {}\ndeclare var used: 1;\n' }),
    },
  ],
  [
    'a list that a config reads, and a note that nothing does',
    'used dead',
    {
      'maker.config.js': "export default { single: read('./single.txt').split('\\n') };",
      'single.txt': 'other\r\nused\r\n',
      'notes.txt': 'dead\n',
    },
  ],
  ['data that is declared to keep it current', 'caniuse-lite dead', {}],
  [
    'a command that no script runs, while a file is held for it',
    'held dead',
    { manifest: { scripts: {} }, ...installed('held', { bin: 'cli.js' }), 'src/screens/home.ts': 'export default 1;' },
  ],
  ['a vendored submodule that is not checked out', 'dead', submodule('vendor/zlib')],
  [
    'a scope that a tool searches',
    'maker @held/a @dead/a',
    tool('Object.keys(pkg.dependencies).filter((name) => name.startsWith("@held/")); require("@dead/b");'),
  ],
  [
    'a prefix in a template',
    'maker held-theme-a dead-theme',
    tool('require(`held-theme-${name}`); log("dead-themes");'),
  ],
  ['a prefix in a regular expression', 'maker @x/held-a @x/dead', tool('/^@x\\/held-/.test(all.dependencies[0]);')],
  [
    'code that a generator writes',
    'maker held dead',
    tool('write("import { run } from \\"held\\";");\n// import "dead";\nlog("dead");'),
  ],
  [
    'a tool that speaks of the scope of all types',
    'maker @types/dead',
    {
      ...tool('Object.keys(pkg.dependencies).filter((name) => name.startsWith("@types"));'),
      ...installed('@types/dead', {}, { 'index.d.ts': 'export function hash(): string;' }),
    },
  ],
  ['a tool with a copy of its own', 'maker dead', tool('require("dead");', { dependencies: { dead: '1' } })],
  [
    'the core of a tool',
    'maker held-engine dead',
    {
      ...tool('', { dependencies: { '@maker/core': '1' } }),
      ...installed('@maker/core', {}, { 'a.js': 'load("held-engine")' }),
    },
  ],
  [
    'a library that loads what it does not declare',
    'orm held dead-driver',
    { ...main('import "orm";'), ...installed('orm', {}, { 'index.js': 'require("held"); list = ["dead-driver"];' }) },
  ],
  [
    'a library with a table of its adapters',
    'store @store/held @store/dead',
    { ...main('import "store";'), ...installed('store', {}, { 'index.js': 'require({ a: "@store/held" }[kind]);' }) },
  ],
  ...[
    ['a table of drivers', 'held dead', 'const all = { sql: "held" }; require(all[kind]); log("dead");'],
    ['a computed name', 'lib-held-a dead-a', 'require("lib-held-" + name);'],
    ['a path', 'held dead', 'copy("./node_modules/held/a.js", to); bundle({ "node_modules/dead/a.js"() {} });'],
  ].map(([what, names, code]) => [
    `a library with ${what}`,
    `lib ${names}`,
    { ...main('import "lib";'), ...installed('lib', {}, { 'index.js': code }) },
  ]),
  ...[
    ['labels', 'lib-dead', 'trackDependencies(); mark(`lib-${phase}`);'],
    ['plugins', 'lib-held', 'import(`lib-${plugin}`);'],
  ].map(([what, name, code]) => [
    `a bundled library that starts its ${what} with its own name`,
    `lib ${name}`,
    { ...main('import "lib";'), ...installed('lib', { module: 'index.js' }, { 'index.js': code }) },
  ]),
  [
    'a driver deep in a library',
    'lib held dead',
    {
      ...main('import "lib";'),
      ...installed('lib', {}, Object.fromEntries(Array.from({ length: 50 }, (_, index) => [`${index}.js`, '']))),
      'node_modules/lib/drivers/sql.js': 'require("held");',
    },
  ],
  ['another scope of the same maker', '@my/maker @my-cloud/held @your/dead', {}],
  ['a library that is not installed', 'logger logger-held react react-dead', main('import "logger"; import "react";')],
  [
    'a short name in a shared config',
    'eslint eslint-config-acme eslint-plugin-held eslint-plugin-dead',
    {
      '.eslintrc.json': json({ extends: ['acme'] }),
      ...installed('eslint-config-acme', {}, { 'index.js': 'exports.extends = ["plugin:held/all"];' }),
    },
  ],
  [
    'a plugin whose peer is a tool',
    'maker held dead',
    { ...tool(''), ...installed('held', { peerDependencies: { maker: '1' } }) },
  ],
  ['the scope of a tool', 'maker @maker/held @other/dead', {}],
  [
    'a tool that is not installed',
    'site-icons @iconset/held dead',
    { 'vite.config.js': 'import icons from "site-icons";\nexport default { plugins: [icons()] };' },
  ],
  [
    'what a held package needs',
    'maker maker-held held-peer dead',
    installed('maker-held', { peerDependencies: { 'held-peer': '1' } }),
  ],
  [
    'a path in segments',
    '@kit/loader @dead/a',
    main('run(resolve(root, "node_modules", "@kit", "loader", "hook.js")); log("@dead");'),
  ],
  [
    'a package that is only its install script',
    'held dead',
    {
      ...installed('held', { scripts: { postinstall: 'node run.js' } }),
      ...installed('dead', { main: 'lib.js', scripts: { postinstall: 'node build.js' } }),
    },
  ],
  [
    'the address of one of its files, wherever node_modules is mounted',
    'skin @icons/solid lazy dead-remote dead-copied',
    {
      'views/top.ejs': `<link href="/assets/skin/dist/a.css?v=2"><link href="<%= base %>/fonts/solid/a.css">
        <script src="https://cdn.test/dead-remote/a.js"></script><script src="/lib/dead-copied/a.min.js"></script>`,
      ...main('load("/assets/lazy/a.js");'),
      ...installed('skin', {}, { 'dist/a.css': '' }),
      ...installed('@icons/solid', {}, { 'a.css': '' }),
      ...installed('lazy', {}, { 'a.js': '' }),
      ...installed('dead-remote', {}, { 'a.js': '' }),
      ...installed('dead-copied', {}, { 'dist/a.js': '' }),
    },
  ],
  [
    'an address in a package that is not installed',
    'skin dead',
    { 'views/top.ejs': '<link href="../assets/skin/a.css"><a href="/about/dead/">' },
  ],
  ['a virtual import', '@sets/held @sets/dead', main('import "virtual:pictures/held/bell";')],
  ['an imported file of another language', 'held-reader dead', { ...main('import "./a.held";'), 'src/a.held': '' }],
  ['the engine of a template', 'heldjs dead', { 'views/a.held': '' }],
  ['a generated file that is absent', 'held', main('import { a } from "./client/index.js";\nconsole.log(a);')],
  ['the absent neighbour of a test', 'dead', { 'src/row.spec.ts': 'import { a } from "./old-row";\nconsole.log(a);' }],
  ['an absent file that is optional', 'dead', main('try { await import("./local.js"); } catch {}')],
  [
    'the only source of an undeclared import',
    'held dead',
    { ...main('import "inner";'), ...installed('held', { dependencies: { inner: '1' } }), ...installed('inner') },
  ],
  [
    'the peer of a package deep in the tree',
    'a b dead dead-peer',
    {
      ...main('import "a";'),
      ...installed('a', { dependencies: { deep: '1' } }),
      ...installed('deep', { peerDependenciesMeta: { b: { optional: true } } }),
      ...installed('dead', { dependencies: { other: '1' } }),
      ...installed('other', { peerDependencies: { 'dead-peer': '1' } }),
    },
  ],
  [
    'the same in a pnpm lockfile',
    'a b dead dead-peer',
    {
      ...main('import "a";'),
      'pnpm-lock.yaml': [
        'packages:',
        "  deep@1:\n    peerDependencies:\n      b: '1'",
        "  dead@1:\n    peerDependencies:\n      dead-peer: '1'",
        'snapshots:',
        '  a@1:\n    dependencies:\n      deep: 1(b@1)\n',
      ].join('\n\n'),
    },
  ],
  [
    'a name with two kinds in it',
    'babel-plugin-module-resolver dead',
    { '.babelrc': json({ plugins: ['module-resolver'] }) },
  ],
  ['imports in a string', 'a b dead', main('console.log(`import "a/x";\\nrequire("b/${Date.now()}") is not dead`);')],
  ['a command behind an unknown launcher', 'a b dead', main('exec("xvfb-run a x"); $`nice b`; log("not dead yet");')],
  [
    'a short name in a pragma',
    'jest-environment-dom jest-environment-dead',
    main('// @jest-environment dom\nconsole.log(1);'),
  ],
  [
    'what an asset pipeline joins',
    'a b dead',
    { ...main('//= require a/dist/a\n// require dead\nconsole.log(1);'), 'site.css': '/*\n *= require b\n */' },
  ],
  [
    'the loader of a config in TypeScript',
    'tsx swc-hook dead',
    { 'postcss.config.ts': 'export default {};', 'jest.config.ts': '/** @jest-config-loader swc-hook */' },
  ],
  ['the ending of a config', '@babel/register ts-node dead', { 'tasks.babel.js': '', 'makerfile.ts': '' }],
  [
    'the folder of a scope, as among the roots of types',
    '@host/typings @dead/a @types/dead dead',
    { 'tsconfig.json': json({ compilerOptions: { typeRoots: ['./node_modules/@types', './node_modules/@host'] } }) },
  ],
  ['a loader, while a tool is not installed', 'maker held-loader dead', {}],
  ['a patch', '@s/a dead', { 'patches/@s+a+1.0.0.patch': '' }],
  [
    'spelling lists',
    'dead',
    {
      '.vscode/settings.json': json({ 'cSpell.words': ['dead'] }),
      'cspell.yaml': 'words:\n  - dead\n',
      '_typos.toml': 'dead = "dead"',
      '.idea/dictionaries/me.xml': '<w>dead</w>',
    },
  ],
])('%s', (_, names, files) => {
  const named = (word) => names.split(' ').filter((name) => name.includes(word));
  expect(verdicts(filesOf(names, files))).toEqual({ dead: named('dead'), held: named('held') });
});

test.each([
  ['^2.8.0', { dead: [], held: ['prettier-plugin-a'] }],
  ['^3.0.0', { dead: ['prettier-plugin-a'], held: [] }],
])('Prettier %s and a plugin that no config names', (prettier, expected) => {
  const manifest = { scripts: { format: 'prettier .' }, dependencies: { prettier, 'prettier-plugin-a': '1' } };
  expect(verdicts(filesOf('', { manifest }))).toEqual(expected);
});

test('a peer counts across a workspace, unless the package that needs it has its own', () => {
  const member = (name, names, code) => ({
    [`packages/${name}/package.json`]: json({ name, main: 'index.js', dependencies: versions(names) }),
    [`packages/${name}/index.js`]: code,
  });
  const files = {
    ...filesOf('', { manifest: { workspaces: ['packages/*'], dependencies: {} } }),
    ...member('x', 'a dead', 'import "a";'),
    ...member('y', 'b dead', ''),
    ...installed('a', { peerDependencies: { b: '1', dead: '1' } }),
  };
  expect(planned(files).findings.map(({ file, name }) => [file, name])).toEqual([['packages/y/package.json', 'dead']]);
});

test.each([
  ['yarn.lock', '# yarn lockfile v1\n'],
  ['npm-shrinkwrap.json', '{ "lockfileVersion": 1 }'],
])('an old %s names no peers, so nothing is removed until the packages are installed', (file, text) => {
  const files = { 'package.json': json({ dependencies: versions('a') }), [file]: text, ...main('console.log(1);') };
  const { findings, changes } = planned(files, { removeDependencies: true });
  expect([findings.map(({ message }) => message), changes]).toEqual([[expect.stringContaining('install')], []]);
});

test.each([
  ['a', 'alive', 'src/main.ts imports it'],
  ['b', 'alive', 'it is a peer of a'],
  ['maker', 'alive', 'package.json names it'],
  ['@held/a', 'held', 'maker may load it: maker/lib/find.js names "@held/"'],
])('why %s', (name, verdict, reason) => {
  const files = filesOf('a b maker @held/a', {
    ...main('import "a";'),
    ...installed('a', { peerDependencies: { b: '1' } }),
    ...tool('require(`@held/${name}`);'),
  });
  expect(plannerFor(files).why(name).map(worded)).toMatchObject([{ kind: 'dependency', verdict, reason }]);
});
