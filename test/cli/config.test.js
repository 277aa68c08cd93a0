import fs from 'node:fs';
import Ajv from 'ajv';
import { analyze, clean } from 'prune-dead-code';
import { jsonSchema } from '../support/source.js';
import { named, project, ROOT, SMALL } from './project.js';

const FILES = {
  ...SMALL,
  'src/hooks.ts': `export const used = 1;
export function useNone() {}
export function useTwo(a: number, b: number) {
  return a + b;
}
`,
  'src/main.ts': "import { used } from './lib';\nimport * as hooks from './hooks';\nconsole.log(used(), hooks.used);\n",
};
const ALL = ['exports useNone', 'exports useTwo', 'locals under', 'exports spare', 'files src/orphan.ts'];
const without = (...names) => ALL.filter((finding) => !names.some((name) => finding.includes(name)));

const app = project(FILES);
function withConfig(config, settings) {
  app.write({ 'prune.config.json': config });
  return analyze({ cwd: app.folder, ...settings });
}

test.each([
  [{}, ALL],
  [{ entries: ['src/orph*.ts'] }, without('orphan')],
  [{ exclude: ['src/lib.ts'] }, without('under', 'spare')],
  [{ rules: { files: 'off' } }, without('orphan')],
  [{ ignore: ['src/orphan.ts'] }, without('orphan')],
  [{ ignore: [{ name: 'spare' }] }, without('spare', 'under')],
  [{ ignore: [{ name: 'use*' }] }, without('use')],
  [{ ignore: [{ name: '/two$/i', path: 'src/*.ts', rule: 'exports' }] }, without('useTwo')],
  [{ ignore: [{ name: '/^spare$/g' }] }, without('spare', 'under')],
  [{ ignore: [{ path: 'src/hooks.ts', parameters: '1..' }] }, without('useTwo')],
  [{ ignore: [{ path: 'src/hooks.ts', parameters: 0 }] }, without('useNone')],
])('the config %j', async (config, expected) => {
  expect(named(await withConfig(config))).toEqual(expected);
});

test('settings override the config', async () => {
  const config = { rules: { files: 'off', exports: 'error' } };
  const { findings } = await withConfig(config, { enable: ['files'] });
  expect(findings.map(({ severity }) => severity)).toEqual(['error', 'error', 'warning', 'error', 'warning']);
  expect(named(await withConfig(config, { config: false }))).toEqual(ALL);
});

test('a pattern that matches nothing is reported at its line, unless the run is narrowed', async () => {
  const config = { ignore: ['src/orphan.ts', { name: 'longGone' }] };
  const stale = ({ findings }) => findings.filter(({ rule }) => rule === 'stale-ignores');
  expect(stale(await withConfig(config))).toMatchObject([
    { file: 'prune.config.json', line: 5, name: 'name longGone' },
  ]);
  expect(stale(await withConfig(config, { paths: ['src'] }))).toEqual([]);
});

test.each([
  [{ entry: [] }, 'Unknown key "entry". Did you mean "entries"?'],
  [{ entries: 'a.ts' }, '"entries" must be a list.'],
  [{ rules: { export: 'off' } }, 'Did you mean "exports"?'],
  [{ rules: { exports: 'warn' } }, 'Did you mean "warning"?'],
  [{ ignore: [{ nmae: 'a' }] }, 'Unknown key "nmae" in "ignore[0]". Did you mean "name"?'],
  [{ ignore: [{}] }, 'needs at least one of'],
  [{ ignore: [{ name: '/(/' }] }, 'Invalid regular expression'],
  [{ ignore: [{ parameters: 'few' }] }, 'a number or a range'],
  [{ ignore: [3] }, 'a path, an object or a function'],
  [{ workspaces: { a: { verify: [] } } }, 'holds for the whole project'],
  [{ workspaces: { 'pakages/*': { exclude: ['a'] } } }, 'matches no folder'],
  [{ version: 2 }, 'a later prune'],
  ['{ "entries": [', 'Cannot read prune.config.json'],
])('the config %j is refused', async (config, message) => {
  await expect(withConfig(config)).rejects.toThrow(message);
});

test('JSON may have a byte-order mark, comments and trailing commas', async () => {
  expect(named(await withConfig('\uFEFF{ /* By hand. */ "entries": ["src/orphan.ts",], }'))).toEqual(without('orphan'));
});

test('a path in a config of any name is no use of the file', async () => {
  const { folder } = project({ ...FILES, 'dead.json': { ignore: [{ path: 'src/hooks.ts', name: 'useTwo' }] } });
  expect(named(await analyze({ cwd: folder, config: 'dead.json' }))).toEqual(without('useTwo'));
});

test('the prune key of package.json is a config, and two configs are refused', async () => {
  const keyed = project({
    ...FILES,
    'package.json': { private: true, prune: { ignore: [{ path: 'src/lib.ts', name: 'under' }] } },
  });
  expect(named(await analyze({ cwd: keyed.folder }))).toEqual(without('under'));
  keyed.write({ 'prune.config.json': {} });
  await expect(analyze({ cwd: keyed.folder })).rejects.toThrow('Keep one.');
});

test('workspaces have overrides, in the root config or in their own', async () => {
  const member = (name, manifest) => ({
    [`packages/${name}/package.json`]: { name, private: true, ...manifest },
    [`packages/${name}/src/main.ts`]: 'console.log(1);\n',
    [`packages/${name}/src/job.ts`]: 'export const job = 1;\n',
  });
  const { folder } = project({
    'package.json': { private: true, workspaces: ['packages/*'] },
    'tsconfig.json': { include: ['packages'] },
    'prune.config.json': {
      workspaces: { 'packages/a': { rules: { files: 'off' } }, 'packages/d': { rules: { files: 'error' } } },
    },
    ...member('a'),
    ...member('b', { prune: { entries: ['src/job.ts'] } }),
    ...member('c'),
    ...member('d'),
  });
  expect((await analyze({ cwd: folder })).findings).toMatchObject([
    { file: 'packages/c/src/job.ts', severity: 'warning' },
    { file: 'packages/d/src/job.ts', severity: 'error' },
  ]);
});

test('references count the uses of another folder, and pure releases what is held', async () => {
  const user = project({ 'use.ts': '' });
  const { folder } = project({ ...SMALL, 'src/lib.ts': `${SMALL['src/lib.ts']}export const made = fetch('/');\n` });
  user.write({ 'use.ts': `import { spare } from '${folder}/src/lib';\nspare();\n` });
  expect((await analyze({ cwd: folder })).held).toMatchObject([{ name: 'made' }]);
  const report = await analyze({ cwd: folder, references: [user.folder], pure: ['fetch'] });
  expect(named(report)).toEqual(['exports made', 'files src/orphan.ts']);
});

test('a TypeScript config has predicates and custom rules, whose fixes cascade', async () => {
  const app = project({
    ...SMALL,
    'src/main.ts': "import { spare, used } from './lib';\nconsole.log(used());\nconsole.debug(spare);\n",
    'tools/dead-code.ts': `import { defineConfig, defineRule } from 'prune-dead-code';
const noDebug = defineRule({
  name: 'no-debug',
  find({ ts, files, report }) {
    for (const { tree } of files) {
      for (const node of tree.statements.filter(ts.isExpressionStatement)) {
        if (node.getText().startsWith('console.debug')) report({ node, name: 'console.debug', fix: 'remove' });
      }
    }
  },
});
export default defineConfig({ customRules: [noDebug], ignore: [({ file }: { file: string }) => /orphan/.test(file)] });
`,
  });
  const result = await app.json('clean -f --config tools/dead-code.ts');
  expect(named(result)).toContain('no-debug console.debug');
  expect(app.read('src/main.ts')).toBe(SMALL['src/main.ts']);
  expect(app.changes()).toBe(' M src/lib.ts\n M src/main.ts');
});

test.each([
  ['prune.config.cjs', 'module.exports = { entry: [] };', 'Did you mean "entries"?'],
  ['prune.config.js', 'export const entries = [];', 'no default export'],
  ['prune.config.mjs', 'throw new Error("boom");', 'boom'],
])('a faulty %s is refused', async (file, text, message) => {
  const { stderr, exitCode } = await project({ ...SMALL, [file]: text }).prune('show');
  expect(stderr).toContain(message);
  expect(exitCode).toBe(2);
});

test('the API refuses a mistyped setting and faulty rules, and obeys confirm', async () => {
  const app = project();
  const cwd = app.folder;
  await expect(clean({ cwd, dryrun: true })).rejects.toThrow('Did you mean "dryRun"?');
  const faulty = { name: 'faulty', find: ({ report }) => report({ name: 'a' }) };
  await expect(clean({ cwd, customRules: [faulty] })).rejects.toThrow('The rule "faulty" failed');
  const endless = ({ files, report }) =>
    report({
      node: files[0].tree.statements[0],
      name: 'a',
      fix: { replace: `${files[0].tree.statements[0].getText()} ` },
    });
  await expect(clean({ cwd, customRules: [{ name: 'endless', find: endless }] })).rejects.toThrow('its own result');
  expect(await clean({ cwd, confirm: ({ findings }) => findings.length !== 3 })).toMatchObject({ status: 'declined' });
  expect(app.changes()).toBe('');
});

test('the custom rule in the docs runs, and leaves an if its body', async () => {
  const [, config] = /```ts\n(\/\/ prune\.config\.ts[^]*?)```/.exec(fs.readFileSync(`${ROOT}/docs/api.md`, 'utf8'));
  const app = project({
    'src/main.ts': 'debugger;\nif (Date.now()) debugger;\nconsole.log(1);\n',
    'prune.config.ts': config,
  });
  await app.prune('clean -f');
  expect(app.read('src/main.ts')).toBe('if (Date.now()) {}\nconsole.log(1);\n');
});

test('schema.json is up to date, and takes the example in the docs', () => {
  const schema = JSON.parse(fs.readFileSync(`${ROOT}/schema.json`, 'utf8'));
  expect(schema).toEqual(jsonSchema());
  const validate = new Ajv().compile(schema);
  const [, example] = /```json\n([^]*?)```/.exec(fs.readFileSync(`${ROOT}/docs/config.md`, 'utf8'));
  expect(validate(JSON.parse(example))).toBe(true);
  expect(validate({ rules: { exprots: 'off' } })).toBe(false);
});
