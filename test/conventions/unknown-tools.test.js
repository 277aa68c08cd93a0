import { planned, pruned } from '../support/pruned.js';

const PAGE = 'export default function Page() { return null; }\n';
const NAMED = 'export const value = 1;\n';
const manifest = (fields) => ({ 'package.json': JSON.stringify({ private: true, ...fields }) });
const having = (...names) => ({ devDependencies: Object.fromEntries(names.map((name) => [name, '1'])) });
const ACME = manifest({ ...having('acme'), scripts: { dev: 'acme dev' } });
const VITE = manifest({ ...having('vite'), scripts: { dev: 'vite' } });
const APP = {
  'src/main.ts': "import Card from './components/Card';\nconsole.log(Card);\n",
  'src/components/Card.ts': PAGE,
  'src/components/DeadCard.ts': PAGE,
  'src/dead-pad.ts': NAMED,
};

/** Exactly the files with `dead` in their path go, and the others stay as they are. */
function expectClean(given) {
  const files = { ...APP, ...given };
  expect(pruned(files)).toEqual(Object.fromEntries(Object.entries(files).filter(([path]) => !/dead/i.test(path))));
}

describe('a tool with no row is noticed', () => {
  test.each([
    ['in a script', ACME],
    ['behind a launcher', manifest({ scripts: { dev: 'cross-env A=1 npx acme serve' } })],
    ['behind a package manager', manifest({ ...having('@acme/cli'), scripts: { dev: 'pnpm acme' } })],
    ['behind another command', manifest({ scripts: { dev: 'concurrently "acme dev" "tsc -w"' } })],
    ['by its path', manifest({ ...having('acme'), scripts: { dev: 'node node_modules/acme/cli.js' } })],
    ['in a Dockerfile', { Dockerfile: 'FROM node\nCMD ["acme", "start"]\n' }],
    ['in a CI step', { ...manifest(having('acme')), '.github/workflows/a.yml': 'steps:\n  - run: npx acme deploy\n' }],
    [
      'when a known tool reads another config',
      { ...manifest({ ...having('vite'), scripts: { a: 'vite -c web.ts' } }), 'web.ts': PAGE },
    ],
    ['by its config', { 'acme.config.ts': PAGE }],
    ['by a config that is not code', { 'acme.toml': '' }],
    ['by a file named after a dependency', { ...manifest(having('acme.dev')), 'acme.app': '{}' }],
    ['by its field in package.json', manifest({ ...having('acme'), acme: {} })],
    ['as a plugin', { ...manifest(having('vite', 'acme')), 'vite.config.ts': "import 'acme/vite';\n" }],
    [
      'as a plugin by name',
      { ...manifest(having('gatsby', 'acme')), 'gatsby-config.js': "export default { plugins: ['acme'] };\n" },
    ],
    [
      'by its installed command',
      { ...manifest(having('acme')), 'node_modules/acme/package.json': '{ "bin": "a.js" }' },
    ],
    ['when a known tool computes a folder', { 'astro.config.js': 'export default { srcDir: process.env.SITE };\n' }],
  ])('%s', (_, files) => expectClean({ ...files, 'src/screens/home.ts': PAGE }));

  test.each([
    ['no tool', {}],
    ['a known bundler', VITE],
    ['a step that deploys', { '.github/workflows/a.yml': 'steps:\n  - run: flyctl deploy\n' }],
    [
      'plain commands',
      manifest({ scripts: { a: 'rimraf dist && tsc && docker build .', b: 'pnpm a', c: 'node -e "go(); stop()"' } }),
    ],
    [
      'a plain plugin',
      { ...manifest(having('vite', '@vitejs/plugin-react')), 'vite.config.ts': "import '@vitejs/plugin-react';\n" },
    ],
    [
      'a library for the browser that has a command',
      { ...manifest(having('acme')), 'node_modules/acme/package.json': '{ "bin": "a.js", "unpkg": "a.min.js" }' },
    ],
    ["a linter's plugin", { ...manifest(having('eslint', 'acme')), 'eslint.config.js': "import 'acme';\n" }],
  ])('but not for %s', (_, files) => expectClean({ ...files, 'src/screens/dead.ts': PAGE }));
});

test.each([
  ['a folder that code never imports from', { 'src/agents/triage.ts': NAMED, 'src/agents/dead-utils.ts': NAMED }],
  [
    'a component that a page uses by name',
    { 'slides.md': '<Chart />', 'README.md': '<DeadCard />', 'src/components/Chart.ts': PAGE },
  ],
  ['a default export at the top', { 'src/edge.ts': 'const edge = 1;\nexport { edge as default };\n' }],
  ['the name of an entry', { 'src/entry.worker.ts': NAMED, 'src/middleware.ts': NAMED }],
  ['a suffix', { 'src/components/Card.demo.ts': NAMED, 'src/components/DeadCard.old.ts': NAMED }],
  [
    'a route that only its test imports',
    {
      'src/screens/home.ts': `${PAGE}${NAMED}`,
      'src/home.test.ts': "import { value } from './screens/home';\nit('is', () => value);\n",
    },
  ],
  [
    'a route that only dead code imports',
    {
      'src/screens/home.ts': PAGE,
      'src/screens/cart.ts': PAGE,
      'src/screens/shop.ts': PAGE,
      'src/lib/dead.ts': "export { default as home } from '../screens/home';\n",
    },
  ],
  [
    'an endpoint in a file that code imports',
    {
      'src/index.ts': "import { value } from './shop';\nconsole.log(value);\n",
      'src/shop.ts': `import { api } from 'acme';\n${NAMED}export const list = api();\n`,
    },
  ],
  [
    'a name that is used without an import',
    {
      'src/screens/home.ts': 'export default () => useCart();\n',
      'src/hooks/cart.ts': 'export const useCart = () => 1;\n',
      'src/hooks/dead.ts': 'export const useDead = () => 1;\n',
    },
  ],
])('under an unknown tool, this is held: %s', (_, files) => expectClean({ ...ACME, ...files }));

test.each([
  ['a route, and those beside it', { ...VITE, 'src/screens/[id].ts': PAGE, 'src/screens/home.ts': PAGE }],
  ['a twin', { ...VITE, 'src/components/Card.tv.ts': PAGE }],
  ['a handler outside the sources', { 'edge/ping.ts': 'const ping = () => 1;\nexport { ping as GET };\n' }],
  ['a file named after a dependency', { ...manifest(having('knip')), 'knip.ts': NAMED, 'src/lib/knip-dead.ts': NAMED }],
  [
    'a folder named after a dependency',
    { ...manifest(having('acme')), 'acme/users.ts': NAMED, 'src/screens/dead.ts': PAGE },
  ],
  [
    'the folder of a flag',
    {
      ...manifest({ ...having('storybook'), scripts: { a: 'storybook dev -c workshop' } }),
      'workshop/preview.ts': PAGE,
      'src/screens/dead.ts': PAGE,
    },
  ],
  [
    'the file of a setting',
    { ...VITE, 'vite.config.ts': "export default { ssr: { boot: 'lambda' } };\n", 'src/lambda.ts': NAMED },
  ],
  [
    "a suffix, for the workspace's tool",
    {
      ...manifest({ ...having('acme'), workspaces: ['ui'], scripts: { a: 'acme' } }),
      'ui/package.json': '{ "private": true }',
      'ui/index.ts': NAMED,
      'ui/parts/a.demo.ts': NAMED,
      'ui/parts/dead.ts': NAMED,
    },
  ],
  [
    'an auto-imported component with an unknown suffix',
    {
      ...manifest(having('nuxt')),
      'app/components/Map.edge.vue': '<template />',
      'app/components/Dead.client.vue': '<template />',
    },
  ],
])('with no unknown tool in its package, this is held: %s', (_, files) => expectClean(files));

const built = (from, base) => `import { ${base} } from '${from}';\nexport class Lamp extends ${base} {}\n`;

test.each([
  ['a folder beside the sources', { 'drivers/lamp/device.js': 'module.exports = {};\n', 'archive/dead.js': PAGE }],
  [
    'a handler of an event',
    {
      'triggers/login.js': 'export const onLogin = () => 1;\n',
      'doors/home.js': 'exports.install = () => 1;\n',
      'chores/dead.js': NAMED,
    },
  ],
  [
    'global functions',
    {
      'src/sign.js': 'function sign() {}\n',
      'sheet/menu.js': 'function openMenu() {}\n',
      'index.html': '<script src="js/used.js"></script>',
      'js/used.js': 'console.log(1);\n',
      'js/dead.js': 'function unused() {}\n',
    },
  ],
  [
    'a class that is built on a package',
    {
      ...manifest(having('acme', 'react', '@nestjs/core', '@nestjs/common')),
      'src/events/ready.ts': built('acme', 'Listener'),
      'src/doors/home.ts': "import { Door } from 'acme';\n@Door('/')\nexport class Home {}\n",
      'src/views/dead.ts': built('react', 'Component'),
      'src/streams/dead.ts': built('node:stream', 'Readable'),
      'src/guards/dead.ts': built('@nestjs/common', 'Logger'),
      'src/components/DeadLamp.ts': built('acme', 'Listener'),
    },
  ],
  [
    'the companion of a file in another language',
    {
      'src/Dom.purs': 'foreign import value :: Int\n',
      'src/Dom.js': NAMED,
      'src/Map.razor': '',
      'src/Map.razor.js': NAMED,
    },
  ],
  [
    'what another language imports',
    { 'main.acme': 'job { run: import { value } from "./src/job" }\n', 'src/job.ts': NAMED },
  ],
  ['what a shell script may run', { 'run.sh': 'node "$DIR/cron/$1.js"\n', 'src/cron/daily.js': NAMED }],
  ['what an attribute names', { 'src/lib.rs': '#[bind(module = "/js/glue.js")]\n', 'js/glue.js': NAMED }],
])('with no tool in sight, this stays: %s', (_, files) => expectClean(files));

test('a stylesheet or a copy with the name of a script does not hold it', () => {
  const others = { 'src/dead-pad.css': '', 'src/dead-pad.ts.off': "import Card from './components/DeadCard';\n" };
  expect(Object.keys(pruned({ ...APP, ...others }))).toEqual([
    'src/main.ts',
    'src/components/Card.ts',
    ...Object.keys(others),
  ]);
});

test('what a held file imports is ordinary code', () => {
  const files = {
    ...ACME,
    ...APP,
    'src/screens/home.ts': "import { title } from '../lib/texts';\nexport default title;\n",
  };
  const after = pruned({ ...files, 'src/lib/texts.ts': 'export const title = 1;\nexport const footer = 2;\n' });
  expect(after['src/lib/texts.ts']).toBe('export const title = 1;\n');
});

test("a known tool's command may come from a package of its own", () =>
  expectClean({
    ...manifest({ ...having('@nestjs/core', '@nestjs/cli'), scripts: { dev: 'nest start' } }),
    'src/users/dead.dto.ts':
      "import { ApiProperty } from '@nestjs/swagger';\nexport class User {\n  @ApiProperty() id = 1;\n}\n",
  }));

test('a host may call a handler at the top of the sources', () =>
  expectClean({
    'src/lambda.ts': 'export const handler = () => 1;\n',
    'src/lib/dead-click.ts': 'export const handler = () => 1;\n',
  }));

test('of several tools, the reason names the one that the file imports', () => {
  const { held } = planned({
    ...manifest({ ...having('acme', 'other'), scripts: { dev: 'other dev', docs: 'acme' } }),
    ...APP,
    'src/screens/home.ts': `import 'acme/kit';\n${NAMED}`,
  });
  expect(held[0].reason).toBe(
    'prune does not know what acme (scripts.docs in package.json) loads, and it imports that tool',
  );
});

test('the reason names the tool, where it shows, and the way out', () => {
  expect(planned({ ...ACME, ...APP, 'src/screens/[id].ts': PAGE }).held).toMatchObject([
    {
      file: 'src/screens/[id].ts',
      reason: 'prune does not know what acme (scripts.dev in package.json) loads, and it is named like a route',
      remedy: 'Delete it if nothing needs it, or name it with --entry.',
    },
  ]);
});

test.each([
  [
    'a renamed entry',
    {
      ...manifest(having('vite', '@tanstack/react-start')),
      'vite.config.ts': "export default { plugins: [start({ server: { entry: 'edge' } })] };\n",
      'src/edge.ts': PAGE,
    },
  ],
  [
    'moved routes',
    {
      ...manifest(having('@react-router/dev', '@react-router/fs-routes')),
      'app/routes.ts': "export default flatRoutes({ rootDirectory: 'screens' });\n",
      'app/screens/home.ts': PAGE,
    },
  ],
  [
    'a moved folder of entries',
    {
      ...manifest(having('wxt')),
      'wxt.config.ts': "export default { entrypointsDir: 'starts' };\n",
      'starts/popup.ts': PAGE,
    },
  ],
  [
    'suffixes that it cannot read',
    {
      ...manifest(having('next')),
      'next.config.js': "import list from 'lodash';\nexport default { pageExtensions: list };\n",
      'src/middleware.site.ts': PAGE,
    },
  ],
  ['an island', { ...manifest(having('nuxt')), 'app/components/Table.island.vue': '<template />' }],
  ["a host's middleware", { 'middleware.ts': PAGE }],
])('a row knows %s, so nothing is held', (_, files) => {
  expectClean(files);
  expect(planned({ ...APP, ...files }).held).toEqual([]);
});

test('the folders that a tool is told to lint are not loaded', () =>
  expectClean({
    ...manifest({ ...having('next'), scripts: { lint: 'next lint --dir components' } }),
    'src/components/DeadLink.ts': "import Link from 'next/link';\nexport default () => Link;\n",
  }));

test("npm's own command is not the package of that name", () =>
  expectClean({
    ...manifest({ ...having('@acme/rebuild'), scripts: { native: 'npm rebuild' } }),
    'src/workers/dead.worker.ts': NAMED,
  }));

test("Replit's settings put no page in doubt", () =>
  expectClean({
    ...manifest({ ...having('vite', '@replit/vite-plugin-dev-banner'), scripts: { dev: 'vite' } }),
    '.replit': 'run = "npm run dev"\n',
    'src/pages/dead-login.ts': PAGE,
  }));

test('a command that builds in the cloud loads no file', () => {
  expectClean({ ...manifest({ scripts: { build: 'eas build' } }), 'src/screens/dead.ts': PAGE });
});
