// prune as a user gets it: installed outside the checkout. It needs the npm registry.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { ENV, project, ROOT } from '../cli/project.js';
import { temporaryFolder } from '../support/sandbox.js';

async function installed(source) {
  const tool = project({}, { git: false, compiler: 'none' });
  await execa('npm', ['install', '--save-dev', '--prefer-offline', '--no-audit', '--no-fund', source], {
    cwd: tool.folder,
  });
  return tool;
}

async function assertCleans(tool) {
  const app = project('bookshop');
  const { stdout } = await execa(`${tool.folder}/node_modules/.bin/prune`, ['clean', '-f', '-o', 'report.html'], {
    cwd: app.folder,
    env: ENV,
  });
  assert.equal(stdout, '');
  assert.match(app.read('report.html'), /Removed 3 files/);
  assert.ok(!app.has('src/legacy'));
}

const scratch = temporaryFolder();
const { stdout: packed } = await execa('npm', ['pack', '--silent', '--pack-destination', scratch], { cwd: ROOT });
const fromTarball = await installed(`${scratch}/${packed.split('\n').at(-1)}`);

test('installed from npm pack, it cleans a project', () => assertCleans(fromTarball));

test('installed from a git URL, it cleans a project', async () =>
  assertCleans(
    await installed(
      `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}#${(await execa('git', ['rev-parse', 'HEAD'], { cwd: ROOT })).stdout}`,
    ),
  ));

test('a TypeScript consumer with a custom rule compiles and runs', async () => {
  const app = project({ 'src/main.ts': 'debugger;\nconsole.log(1);\n' });
  fromTarball.write({
    'tsconfig.json': {
      compilerOptions: { strict: true, module: 'nodenext', target: 'es2022', types: [] },
      files: ['use.ts'],
    },
    'use.ts': `import { analyze, clean, defineConfig, defineRule, type Report } from 'prune-dead-code';

const noDebugger = defineRule({
  name: 'no-debugger',
  find({ ts, files, report }) {
    for (const { tree } of files) {
      for (const node of tree.statements.filter(ts.isDebuggerStatement)) report({ node, name: 'debugger', fix: 'remove' });
    }
  },
});
// @ts-expect-error The types must be real ones.
defineConfig({ rules: { files: 'loud' } });

const settings = { ...defineConfig({ customRules: [noDebugger] }), cwd: ${JSON.stringify(app.folder)} };
const report: Report = await analyze(settings);
console.log(report.findings.map(({ rule }) => rule).join(), (await clean(settings)).status);
`,
  });
  const node = (...args) => execa(process.execPath, args, { cwd: fromTarball.folder });
  await node(`${ROOT}/node_modules/typescript7/bin/tsc`);
  assert.equal((await node('use.js')).stdout, 'no-debugger cleaned');
  assert.equal(app.read('src/main.ts'), 'console.log(1);\n');
});
