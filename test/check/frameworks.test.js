// The checkers are stand-ins here. They print what vue-tsc 3.4, svelte-check 4.8, astro-check 0.9 and ngc 20 print.
import { fakeCompiler, sandbox } from '../support/sandbox.js';
import { APP, SCRIPT, scriptedClean } from '../support/scripted.js';

const MESSAGE = `Module '"./a"' has no exported member 'live'.`;
const COMPLETED = '1766329200002 COMPLETED 3 FILES 0 ERRORS 0 WARNINGS 0 FILES_WITH_PROBLEMS';

function projectWith(checker, extension, passing, failing, files = {}) {
  const script = `
    const passes = require('fs').readFileSync('src/a.ts', 'utf8').includes('live');
    console.log(passes ? ${JSON.stringify(passing)} : ${JSON.stringify(failing)});
    process.exitCode = passes ? 0 : 1;`;
  return sandbox({
    ...APP,
    ...files,
    [`src/App.${extension}`]: `<script lang="ts">\nimport { live } from './a';\n</script>\n`,
    [`node_modules/${checker}/package.json`]: `{ "version": "1.0.0", "bin": { "${checker}": "run.cjs" } }`,
    [`node_modules/${checker}/run.cjs`]: script,
  });
}

test.each([
  ['vue-tsc', 'vue', '', `src/App.vue(2,10): error TS2305: ${MESSAGE}`],
  [
    'svelte-check',
    'svelte',
    COMPLETED,
    `1766329200001 ERROR "src/App.svelte" 2:10 ${JSON.stringify(MESSAGE)}\n${COMPLETED}`,
  ],
])('%s checks a project with components', async (checker, extension, ...output) => {
  const outcome = await scriptedClean(projectWith(checker, extension, ...output), [
    { file: 'src/a.ts', name: 'live' },
    ...SCRIPT,
  ]);
  expect(outcome).toMatchObject({
    compilers: [`${checker} 1.0.0`],
    putBack: [{ finding: { name: 'live' }, reason: expect.stringMatching(`^src/App.${extension}:2:10 `) }],
  });
});

test('svelte-check has checked nothing until it says that it has completed', async () => {
  const project = projectWith('svelte-check', 'svelte', '1766329200000 START "/app"', '');
  expect((await scriptedClean(project, SCRIPT)).status).toBe('rolled-back');
});

test('vue-tsc also checks a tsconfig that only imports components', async () => {
  const project = projectWith('vue-tsc', 'vue', '', '', {
    'tsconfig.test.json': '{ "extends": "./tsconfig.json", "include": ["test"] }',
    'test/app.test.ts': "import App from '../src/App.vue';\nconsole.log(App);\n",
  });
  expect(await scriptedClean(project, SCRIPT)).toMatchObject({ compilers: ['vue-tsc 1.0.0'] });
});

test('vue-tsc checks components that only a generated, referenced tsconfig includes', async () => {
  const project = projectWith('vue-tsc', 'vue', '', '', {
    '.gitignore': 'node_modules\n.made\n',
    'tsconfig.json': '{ "files": [], "references": [{ "path": ".made/tsconfig.app.json" }] }',
    '.made/tsconfig.app.json': '{ "include": ["made.d.ts", "../src/**/*.vue"] }',
    '.made/made.d.ts': 'export {};\n',
  });
  expect((await scriptedClean(project, SCRIPT)).compilers).toContain('vue-tsc 1.0.0');
});

const ANGULAR = {
  'src/app.ts':
    "import { Component } from '@angular/core';\n@Component({ templateUrl: './app.html' })\nexport class App {}\n",
};
const ASTRO = { 'src/Page.astro': "---\nimport { live } from './a';\n---\n" };
const red = (text) => `\x1b[91m${text}\x1b[0m`;
const installed = (name, command, script) => ({
  [`node_modules/${name}/package.json`]: `{ "version": "1.0.0", "bin": { "${command}": "run.cjs" } }`,
  [`node_modules/${name}/run.cjs`]: script,
});
const failingWithoutLive = (stream, passing, failing) => `
  const passes = require('fs').readFileSync('src/a.ts', 'utf8').includes('live');
  process.${stream}.write(passes ? ${JSON.stringify(passing)} : ${JSON.stringify(failing)});
  process.exitCode = passes ? 0 : 1;`;

test.each([
  [
    'astro-check',
    '@astrojs/check',
    ASTRO,
    'src/Page.astro',
    [
      'stdout',
      'Result (2 files): \n',
      `src/Page.astro:2:10 - ${red('error')} ts(2305): ${MESSAGE}\n\nResult (2 files): \n`,
    ],
  ],
  [
    'ngc',
    '@angular/compiler-cli',
    ANGULAR,
    'src/app.html',
    ['stderr', '', `src/app.html:2:10 - ${red('error')} TS2305: ${MESSAGE}\n`],
  ],
])('%s checks the templates beside tsc', async (command, name, files, file, output) => {
  const project = sandbox({ ...APP, ...files, ...installed(name, command, failingWithoutLive(...output)) });
  expect(await scriptedClean(project, [{ file: 'src/a.ts', name: 'live' }, ...SCRIPT])).toMatchObject({
    compilers: ['tsc 5.9.0', `${command} 1.0.0`],
    putBack: [{ finding: { name: 'live' }, reason: `${file}:2:10 TS2305: ${MESSAGE}` }],
    notes: [],
  });
});

test('a template that several tsconfigs hold is checked with the one that builds the app', async () => {
  const onlyForApp = "process.exitCode = process.argv.some((word) => word.endsWith('tsconfig.app.json')) ? 0 : 1;";
  const project = sandbox({
    ...APP,
    ...ANGULAR,
    ...fakeCompiler(),
    ...installed('@angular/compiler-cli', 'ngc', onlyForApp),
    'src/main.ts': `import './app';\n${APP['src/main.ts']}`,
    'src/app.spec.ts': "import './main';\n",
    'tsconfig.app.json': '{ "extends": "./tsconfig.json", "include": [], "files": ["src/main.ts"] }',
    'tsconfig.spec.json': '{ "extends": "./tsconfig.json", "include": [], "files": ["src/app.spec.ts"] }',
  });
  expect(await scriptedClean(project, SCRIPT)).toMatchObject({ compilers: ['tsc 5.9.0', 'ngc 1.0.0'], notes: [] });
});

const TYPE_ERROR = "console.log('src/app.ts(1,1): error TS2322: Wrong.'); process.exitCode = 2;";
const ngc = (script) => ({ ...ANGULAR, ...installed('@angular/compiler-cli', 'ngc', script) });

test.each([
  [
    'no checker is installed',
    { ...ASTRO, 'src/B.astro': '' },
    [/^Not checked: 2 Astro components \(src\/B.astro and others\).*@astrojs\/check/],
  ],
  ['there is none', { 'src/post.mdx': "import { live } from './a';\n" }, [/^Not checked: 1 MDX file/]],
  [
    'it cannot run',
    ngc('throw new Error("old Node")'),
    [/^ngc 1.0.0 did not get to the templates: .*exit code 1/, /1 Angular template/],
  ],
  [
    'an old type error stops it',
    {
      ...fakeCompiler(TYPE_ERROR),
      ...ngc("console.error('src/app.ts:1:1 - error TS2322: Wrong.'); process.exitCode = 1;"),
    },
    [/did not get to the templates: src\/app.ts:1:1 TS2322/, /1 Angular template/],
  ],
])('templates are named as unchecked when %s', async (_, files, notes) => {
  expect(await scriptedClean(sandbox({ ...APP, ...files }), SCRIPT)).toMatchObject({
    status: 'cleaned',
    compilers: ['tsc 5.9.0'],
    notes: notes.map((note) => expect.stringMatching(note)),
  });
});
