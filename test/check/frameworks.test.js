// The checkers of Vue and Svelte are stand-ins here. They print what vue-tsc 3.4 and svelte-check 4.8 print.
import { sandbox } from '../support/sandbox.js';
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
