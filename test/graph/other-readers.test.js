// Names that a page, a host, a compiler or a comment keeps.
import { planned, pruned } from '../support/pruned.js';

const json = JSON.stringify;
const MAIN = { 'src/main.ts': 'console.log(1);\n' };
const stays = (files, settings) => expect(pruned(files, settings)).toEqual(files);

describe('a classic script keeps its globals', () => {
  const script = 'function toggle() {}\nconsole.log(1);\n';
  test.each([
    ['Pug', { 'views/a.pug': "script(src='/client/menu.js')\n" }],
    ['Haml', { 'views/a.haml': '%script{ src: "/client/menu.js" }\n' }],
    ['a helper of a template', { 'views/a.twig': "{{ script('client/menu.js') }}\n" }],
    ['another host', { 'run.sh': 'osascript -l JavaScript client/menu.js\n' }],
    ['code that injects it', { 'src/main.ts': "page.addScriptTag({ path: './client/menu.js' });\n" }],
  ])('loaded by %s', (_, files) => stays({ ...MAIN, 'client/menu.js': script, ...files }));

  test('behind a guard, although a test imports it', () =>
    stays({
      ...MAIN,
      'package.json': '{}',
      'menu.js': 'function a() {}\nfunction b() {}\nif (typeof module !== "undefined") module.exports = { a };\n',
      'menu.test.js': 'require("./menu.js").a();\n',
    }));

  test('with require, where a page loads it', () =>
    stays({ 'index.html': '<script src="menu.js"></script>', 'menu.js': `const fs = require("fs");\n${script}` }));

  test.each([
    ['a page loads as a module', { 'index.html': '<script type="module" src="client/menu.js"></script>' }],
    ['Node runs', { 'run.sh': 'node client/menu.js\n' }],
    ['code imports', { 'src/main.ts': 'import "../client/menu.js";\n' }],
  ])('but not a file that %s', (_, files) => {
    expect(pruned({ ...MAIN, 'client/menu.js': script, ...files })['client/menu.js']).toBe('console.log(1);\n');
  });
});

describe('a compiler uses', () => {
  const compilerOptions = { jsx: 'react-jsx' };
  const page = (imported) => ({
    'src/main.tsx': `import ${imported} from './dom.js';\nconsole.log(<p />);\n`,
    'src/dom.js': imported.startsWith('{')
      ? 'export const make = () => 1;\n'
      : 'export default { createElement() {} };\n',
  });
  test.each([
    ['esbuild', '{ make }', { 'vite.config.js': 'export default { esbuild: { jsxFactory: "make" } };\n' }],
    ['Babel', '{ make }', { '.babelrc': json({ presets: [['react', { pragma: 'make' }]] }) }],
    ['Rollup', '{ make }', { 'rollup.config.js': 'export default { jsx: { factory: "make" } };\n' }],
    ['a command', '{ make }', { Makefile: 'all:\n\tesbuild --jsx-factory=make\n' }],
    ['a build script', '{ make }', { 'build.js': 'build({ jsxFactory: "make" });\n' }],
    ['the classic runtime', 'React', { 'vite.config.js': 'export default [react({ jsxRuntime: "classic" })];\n' }],
  ])('the JSX factory that %s is given', (_, imported, files) =>
    stays({ ...page(imported), ...files }, { compilerOptions }),
  );

  const BABEL = (options) => ({
    'babel.config.js': `export default { presets: [['@babel/preset-react', ${options}]] };\n`,
  });
  const LINT = (...names) => ({ '.eslintrc.json': json({ extends: names.map((name) => `plugin:react/${name}`) }) });
  test.each([
    ['Babel', BABEL('{}')],
    ['SWC', { '.swcrc': json({ jsc: { parser: { jsx: true } } }) }],
    ['a shared lint config', LINT('recommended')],
    ['a flat lint config', { 'eslint.config.js': 'export default [reactPlugin.configs.flat.recommended];\n' }],
  ])('the JSX object that %s wants by default', (_, files) =>
    stays({ ...page('React'), ...files }, { compilerOptions }),
  );

  test.each([
    ['Babel', BABEL("{ runtime: 'automatic' }")],
    ['the linter', LINT('recommended', 'jsx-runtime')],
  ])('no JSX object once %s is told of the automatic runtime', (_, files) =>
    expect(pruned({ ...page('React'), ...files }, { compilerOptions })['src/main.tsx']).toBe('console.log(<p />);\n'),
  );

  test('the factory that a config injects', () =>
    stays(
      {
        ...page('{ make }'),
        'src/main.tsx': 'console.log(<p />);\n',
        'vite.config.js': `export default { esbuild: { jsxFactory: "make", jsxInject: "import { make } from '/src/dom.js'" } };\n`,
      },
      { compilerOptions },
    ));

  test('a directive, imported or a parameter', () => {
    const files = {
      'src/main.tsx': `import { focus } from './focus';\nfunction Box(grow) {\n  return <input use:focus use:grow={1} on:dead={1} />;\n}\nconsole.log(Box(focus));\n`,
      'src/focus.ts': 'export const focus = () => 1;\n',
    };
    const withDead = { ...files, 'src/main.tsx': `${files['src/main.tsx']}const dead = 1;\n` };
    expect(pruned(withDead, { compilerOptions, enable: ['params'] })).toEqual(files);
  });
});

describe('a marker that is nearly right', () => {
  const marked = (word) => ({ 'src/main.ts': `console.log(1);\n// ${word}\nfunction hook() {}\n` });
  test.each([
    'Prune-Ignore',
    'prune-ignore-next-line',
    '@prune-ignore',
    'prune_ignore',
    'prune ignore',
    'prune-ingore',
    'prune-disable-next-line',
  ])('%s keeps its code, with a hint', (word) => {
    const { changes, findings } = planned(marked(word));
    expect(changes).toEqual([]);
    expect(findings).toMatchObject([
      { name: `${word} on hook`, message: expect.stringContaining('written prune-ignore') },
    ]);
  });

  test.each(['Prune-Ignore-File', 'prune-disable', 'prune-ignore-start'])('%s keeps the file, with a hint', (word) => {
    const { changes, held } = planned({ ...MAIN, 'src/a.ts': `// ${word}\nconst a = 1;\nconst b = 2;\n` });
    expect(changes).toEqual([]);
    expect(held).toMatchObject([{ file: 'src/a.ts', remedy: expect.stringContaining('prune-ignore-file') }]);
  });

  test.each(['prune ignores this', 'prune the tree', 'prune-keeper'])('"%s" is no marker', (words) => {
    expect(pruned(marked(words))['src/main.ts']).not.toContain('hook');
  });
});

describe('a name that a linter is told to allow', () => {
  test.each([
    '// eslint-disable-next-line no-unused-vars\nconst kept = 1;\nconst dead = 2;',
    'const kept = 1; // eslint-disable-line @typescript-eslint/no-unused-vars -- the page calls it\nconst dead = 2;',
    '/* eslint-disable no-console, no-unused-vars */\nfunction kept() {}\n/* eslint-enable */\nconst dead = 2;',
    '// biome-ignore lint/correctness/noUnusedVariables: for the host\nclass kept {}\nconst dead = 2;',
    '/* exported kept */\n\nconst dead = 2;\nvar kept = 1;',
    '// eslint-disable-next-line no-unused-vars\nconst kept = 1;\n// eslint-disable-next-line no-var\nvar dead = 2;',
    '/* eslint-disable no-unused-vars */\nconst kept = 1;\nconsole.log(2);\nexport const dead = 2;',
  ])('is held: %j', (text) => {
    const { findings, held } = planned({ 'src/main.ts': 'import "./a";\n', 'src/a.ts': `console.log(1);\n${text}\n` });
    expect([findings, held].map((items) => items.map(({ name }) => name))).toEqual([['dead'], ['kept']]);
  });

  test('keeps neither a dead file nor the dead function around it', () => {
    const dead = 'function dead(\n  // eslint-disable-next-line no-unused-vars\n  a,\n) {}\n';
    const old = '/* eslint-disable no-unused-vars */\nconst a = 1;\nexport {};\n';
    expect(pruned({ 'src/main.ts': `console.log(1);\n${dead}`, 'src/old.ts': old })).toEqual(MAIN);
  });

  test('stays as a parameter', () =>
    stays(
      { 'src/main.ts': '// eslint-disable-next-line no-unused-vars\nfunction f(a) {}\nf(1);\n' },
      { enable: ['params'] },
    ));
});
