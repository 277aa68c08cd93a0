// Doubt holds only what it could reach, and what it holds is listed.
import { planned, plannerFor } from '../support/pruned.js';
import { say } from '../support/source.js';

const manifest = (fields) => JSON.stringify({ name: 'app', private: true, type: 'module', ...fields });
const removed = (files) => planned(files).findings.map(({ name }) => name);
const API = {
  'src/main.ts': "import { list } from './api'; list();",
  'src/api/index.ts': 'export function list() {}\nexport function spare() {}\n',
};

test.each([
  ['.env', 'BASE=/api\nHEALTH_PATH=/api\nSECTION=src/api\n'],
  ['site.json', '{ "baseUrl": "/api", "script": "https://cdn.example/dist/api/index.js" }'],
  ['ingress.yaml', 'rules:\n  - path: /api\n'],
  ['package.json.bak', '{ "scripts": { "a": "node src/api/index.ts" } }'],
  ['deploy.sh~', 'node src/api/index.ts'],
  ['tool.config.old.js', "export default { entry: './src/api/index.ts' };"],
])('%s keeps no export', (file, text) => expect(removed({ ...API, [file]: text })).toEqual(['spare']));

test.each([
  ['.env', 'NODE_OPTIONS=--import ./src/api/index.ts\n'],
  ['.env', 'PLUGIN_PATH=src/api\n'],
  ['Dockerfile.backup', 'CMD node src/api/index.ts'],
])('%s keeps what it names: %s', (file, text) => expect(removed({ ...API, [file]: text })).toEqual([]));

test('an address holds the file that a host may serve there', () => {
  const { held } = planned({ 'src/main.ts': '', 'jobs.yml': 'path: /hooks/nightly', 'hooks/nightly.ts': 'export {};' });
  expect(held.map(({ file }) => file)).toEqual(['hooks/nightly.ts']);
});

test('a source with "config" in its name is a config only if a tool could read it', () => {
  const files = {
    'src/main.ts': '',
    'server/mail/mail-config.ts': 'export const topic = 1;',
    'server/mail/tool-config.ts': 'export default {};',
    'server/mail/runner.conf.ts': 'export const config = {};',
  };
  expect(removed(files)).toEqual(['server/mail/mail-config.ts']);
});

test("a plugin's folder is not taken for another's", () => {
  const files = {
    'package.json': manifest({ devDependencies: { 'unplugin-vue-components': '1', 'vite-plugin-pages': '1' } }),
    'vite.config.ts': `import parts from 'unplugin-vue-components/vite'; import pages from 'vite-plugin-pages';
      import other from 'other'; export default [pages({ dirs: 'src/a' }), parts({ dirs: 'src/b' }), other({ dirs: 'src/c' })];`,
    'src/main.ts': '',
    ...Object.fromEntries(['a', 'b', 'c'].map((folder) => [`src/${folder}/Card.vue`, '<template />'])),
  };
  expect(removed(files)).toEqual(['src/b/Card.vue']);
});

test.each([
  ["import { limit } from './generated/types';", 'src/billing/types.ts', false],
  ["import { other } from './types';", 'src/billing/types.ts', false],
  ["import { limit } from './types';", 'src/billing/types.ts', true],
  ["import { limit } from '../compiled/types.js';", 'src/billing/types.ts', true],
  ["import { limit } from './missing/billing/types';", 'src/billing/types.ts', true],
  ["import { limit } from '../out2/index.js';", 'src/billing/index.ts', false],
])('%s may mean %s: %s', (line, file, isHeld) => {
  const name = /\{ (\w+)/.exec(line)[1];
  const plan = planned({ 'src/main.ts': `${line} console.log(${name});`, [file]: 'export const limit = 3;' });
  expect((isHeld ? plan.held : plan.findings).map((each) => each.file)).toEqual([file]);
});

test.each([
  ['export const a = 1;', ['src/all.ts', 'src/a.ts']],
  ["import './b';", []],
])('a file that only imports %s', (text, expected) => {
  const files = {
    'src/main.ts': "import './b';",
    'src/all.ts': "import './a';",
    'src/a.ts': text,
    'src/b.ts': 'run();',
  };
  expect(removed(files).sort()).toEqual(expected.sort());
});

test('a folder that is compiled is not held, and one of migrations is', () => {
  const files = {
    'package.json': manifest({ scripts: { build: 'node build.js', a: 'node server/a.ts', b: 'node migrations/a.ts' } }),
    'build.js': "compile('./server', './out/server'); compile('./migrations', './out/migrations');",
    ...Object.fromEntries(
      ['server/a', 'server/b', 'migrations/a', 'migrations/b'].map((stem) => [`${stem}.ts`, 'export {};']),
    ),
  };
  expect(removed(files)).toEqual(['server/b.ts']);
});

test('what an assignment in live code names is not held', () => {
  const { held } = planned({
    'src/main.ts': "let shown; shown = open(new URL('./bridge.ts', import.meta.url)); console.log(shown);",
    'src/bridge.ts': 'expose();',
  });
  expect(held).toEqual([]);
});

describe('what a held script keeps in turn', () => {
  const files = {
    'package.json': manifest({ dependencies: { pad: '1', both: '1' } }),
    'src/main.ts': "import { used } from './shared'; import both from 'both'; used(both);",
    'src/shared.ts': 'export function used(a) {}\nexport function spare() {\n}\n',
    'src/only.ts': "import pad from 'pad';\nexport const only = () => pad;\n",
    'tools/run.ts':
      "import both from 'both'; import { only } from '../src/only';\nimport { spare } from '../src/shared';\nonly(spare, both);\n",
  };
  const why = (query) =>
    plannerFor(files)
      .why(query)
      .map(({ verdict, reason }) => `${verdict}: ${say(reason)}`);

  test('is listed with it', () => {
    const keeps = { lines: 7, files: ['src/only.ts'], packages: ['pad'] };
    expect(planned(files).held).toMatchObject([{ file: 'tools/run.ts', keeps }]);
  });

  test('is held for `why` too', () => {
    for (const query of ['src/only.ts', 'spare'])
      expect(why(query)).toEqual([expect.stringMatching(/^held: .*tools\/run\.ts/)]);
    expect(why('used')).toEqual([expect.stringMatching(/^alive/)]);
  });
});

test('the spare exports of a file in use are listed when only a guess keeps them', () => {
  const { held } = planned({
    ...API,
    'package.json': manifest({ scripts: { a: 'tool --dir ./src/api' } }),
    'src/api/b.ts': 'export const b = 1, c = 2;',
    'src/main.ts': "import { b } from './api/b'; run(b);",
  });
  expect(held).toMatchObject([{ file: 'src/api/b.ts', kind: 'exports' }]);
});
