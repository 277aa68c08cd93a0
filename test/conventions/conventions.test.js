import { expectKept, projectOf, using } from './kept.js';

const rootsAt = (project, path) => project.roots.filter((root) => root.path === `/app/${path}`);

test.each([
  [
    'Next.js',
    using('next'),
    'app/(shop)/[id]/page.tsx app/api/a/route.ts app/icon1.tsx src/pages/a/b.tsx src/proxy.ts app/dead.tsx app/page.dead.ts lib/dead/page.ts',
  ],
  [
    'Next.js page extensions',
    { 'next.config.js': "module.exports = { pageExtensions: ['page.tsx', 'page.ts'] }" },
    'app/a/layout.page.tsx middleware.page.ts app/dead.page.tsx',
  ],
  [
    'Next.js known by its config alone',
    { 'apps/web/next.config.mjs': '' },
    'apps/web/app/page.tsx apps/dead/app/page.tsx',
  ],
  [
    'no framework',
    {},
    'app/dead/page.tsx src/pages/dead.tsx src/routes/dead.ts src/dead.config.ts composables/dead.ts',
  ],
  [
    'a framework declared at the top of a workspace',
    { ...using('next'), 'web/package.json': { private: true } },
    'web/app/page.tsx web/dead.ts',
  ],
  [
    'React Router',
    { ...using('@react-router/dev'), 'react-router.config.ts': "export default { appDirectory: 'web' }" },
    'web/root.tsx web/routes.ts web/entry.server.tsx web/routes/a.$id.tsx web/dead.ts',
  ],
  [
    'Remix, moved in the Vite config',
    { ...using('@remix-run/dev'), 'vite.config.ts': "export default { plugins: [remix({ appDirectory: 'web' })] }" },
    'web/root.tsx web/dead.ts',
  ],
  [
    'TanStack Start',
    using('@tanstack/react-start'),
    'src/router.tsx src/routes/__root.tsx src/routes/a/$id.tsx src/routes/-dead.tsx src/routes/a/-parts/dead.tsx',
  ],
  [
    'Astro',
    using('astro'),
    'src/pages/a.astro src/pages/rss.xml.ts src/middleware.ts src/content.config.ts src/actions/index.ts src/pages/_dead.ts src/layouts/Dead.astro',
  ],
  [
    'SvelteKit',
    using('@sveltejs/kit'),
    'src/routes/+page.svelte src/routes/[a]/+page.server.ts src/hooks.server.ts src/params/id.ts src/service-worker.ts src/routes/Dead.svelte src/lib/dead.ts',
  ],
  [
    'Nuxt',
    using('nuxt'),
    'app/app.vue app/pages/a.vue app/plugins/a.ts server/api/a.get.ts components/global/A.vue lib/dead.ts server/dead.ts',
  ],
  ['Vue Router without its plugin', using('vue-router'), 'src/pages/Dead.vue'],
  [
    'Vue Router with its plugin',
    { ...using('vue-router'), 'vite.config.ts': "import router from 'vue-router/vite';" },
    'src/pages/a.vue',
  ],
  ['SolidStart', using('@solidjs/start'), 'src/app.tsx src/entry-client.tsx src/routes/[...404].tsx src/dead.tsx'],
  ['Gatsby', using('gatsby'), 'gatsby-browser.js gatsby-node.ts src/pages/a.js src/api/a.js src/components/dead.js'],
  ['Hexo', using('hexo'), 'scripts/tags.js themes/a/scripts/b/c.js themes/a/source/js/menu.js lib/dead.js'],
  [
    'Docusaurus',
    using('@docusaurus/core'),
    'sidebars.ts src/theme/Footer/index.tsx src/pages/a.tsx src/components/dead.tsx',
  ],
  [
    'VitePress',
    using('vitepress'),
    'docs/.vitepress/config.mts docs/.vitepress/theme/index.ts docs/a.data.ts docs/[a].paths.ts docs/.vitepress/theme/dead.ts',
  ],
  [
    'Angular',
    {
      'angular.json': {
        projects: {
          a: {
            architect: {
              build: {
                options: { browser: 'src/boot.ts' },
                configurations: { production: { fileReplacements: [{ with: 'src/env/prod.ts' }] } },
              },
            },
          },
        },
      },
    },
    'src/boot.ts src/env/prod.ts src/env/dead.ts',
  ],
  [
    'NestJS',
    { 'nest-cli.json': { projects: { a: { sourceRoot: 'apps/a/src', entryFile: 'boot' } } } },
    'apps/a/src/main.ts apps/a/src/boot.ts apps/a/src/dead.ts',
  ],
  [
    'Expo',
    using('expo', 'expo-router', 'react-native'),
    'App.tsx App.web.tsx app/(tabs)/_layout.tsx specs/NativeStore.ts components/dead.tsx',
  ],
  ['Electron', using('electron'), 'src/main/index.ts src/preload/index.ts electron/preload.ts src/main/dead.ts'],
  [
    'a browser extension',
    {
      'src/manifest.json': {
        background: { service_worker: 'background.js' },
        content_scripts: [{ js: ['content/page.js'] }],
      },
    },
    'src/background.ts src/content/page.ts src/content/dead.ts',
  ],
  [
    'Plasmo',
    { 'package.json': { dependencies: { plasmo: '1' }, manifest: { resources: ['~raw.js'] } } },
    'popup/index.tsx popup/index.firefox.tsx contents/a.ts raw.js popup/dead.tsx',
  ],
  ['a VS Code extension', using('@types/vscode'), 'src/extension.ts src/dead.ts'],
  [
    'oclif',
    { 'package.json': { dependencies: { '@oclif/core': '1' }, oclif: { commands: './dist/cmds' } } },
    'src/cmds/a/b.ts src/hooks/init.ts src/dead.ts',
  ],
  ['Prisma', using('prisma'), 'prisma/seed.ts prisma/dead.ts'],
  [
    'Drizzle',
    { 'drizzle.config.ts': "export default { schema: './src/db/tables', out: './src/dead' }" },
    'src/db/tables/a.ts src/db/dead.ts src/dead/a.ts',
  ],
  [
    'TypeORM',
    { 'ormconfig.json': { entities: ['dist/**/*.entity.js'] } },
    'src/a/a.entity.ts src/migration/first.ts src/a/dead.ts',
  ],
  [
    'Knex',
    { 'knexfile.js': "module.exports = { dev: { migrations: { directory: __dirname + '/db/steps' } } }" },
    'db/steps/a.js db/dead.js',
  ],
  ['numbered migrations', {}, 'src/migrations/001-a.ts src/migrations/dead.ts'],
  ['Convex', using('convex'), 'convex/messages.ts src/dead.ts'],
  ['Supabase', {}, 'supabase/functions/hello/index.ts supabase/functions/_shared/dead.ts'],
  ['Vercel', { 'vercel.json': {} }, 'api/a.ts middleware.ts api/_dead.ts'],
  [
    'Netlify',
    { 'netlify.toml': '[functions]\n  directory = "lambda"' },
    'lambda/a.ts netlify/edge-functions/b.ts src/dead.ts',
  ],
  [
    'Cloudflare',
    { 'wrangler.toml': 'main = "src/edge.ts"', 'functions/a.ts': 'export const onRequestGet = 1;' },
    'src/edge.ts functions/a.ts functions/dead.ts',
  ],
  ['Firebase', { 'firebase.json': { functions: [{ source: 'cloud' }] } }, 'cloud/src/index.ts cloud/src/dead.ts'],
  [
    'CDK',
    { 'cdk.json': { app: 'npx ts-node bin/app.ts' }, 'lib/a.fn.ts': 'export const handler = 1;' },
    'bin/app.ts lib/a.fn.ts lib/dead.ts',
  ],
  ['next-pwa', using('next-pwa'), 'worker/index.ts worker/dead.ts'],
  [
    'tests and stories',
    {},
    'src/a.test.ts src/a_test.ts src/a.e2e-spec.ts src/a.cy.ts src/a.stories.tsx src/__mocks__/a.ts src/__tests__/a.ts test/a.js src/dead-latest.ts',
  ],
  [
    'tool configs',
    {},
    'unknown.config.ts config/webpack.prod.js .foorc.cjs gulpfile.js .github/scripts/a.js src/e2e/playwright.config.ts config/dead.ts',
  ],
  [
    'a second Jest config',
    { 'jest-e2e.json': { rootDir: 'checks', testRegex: '\\.flow\\.ts$' } },
    'checks/a.flow.ts checks/dead.ts',
  ],
  [
    'Jest in package.json',
    {
      'package.json': {
        devDependencies: { jest: '1' },
        jest: { testMatch: ['<rootDir>/checks/**/*.ts'], collectCoverageFrom: ['src/parts/*.ts'] },
      },
    },
    'checks/a.ts src/parts/dead.ts',
  ],
  [
    'Vitest',
    {
      'vite.config.ts':
        "export default { test: { include: ['src/**/*.check.ts'], setupFiles: './boot', coverage: { include: ['src/parts/**'] } } }",
    },
    'src/a.check.ts boot.ts src/parts/dead.ts',
  ],
  [
    'Playwright',
    {
      'playwright.config.ts':
        "const pattern = /.*\\.pw\\.ts/; export default { testDir: './flows', testMatch: pattern, projects: [{ testMatch: 'login.ts' }] }",
    },
    'flows/a.pw.ts flows/a/login.ts flows/dead.ts',
  ],
  [
    'Mocha',
    { '.mocharc.yml': 'spec:\n- checks/**/*.js\nrequire: boot/hooks.js' },
    'checks/a/b.js boot/hooks.js boot/dead.js',
  ],
  [
    'AVA',
    { 'package.json': { devDependencies: { ava: '1' }, files: ['src'], ava: { files: ['checks/**'] } } },
    'checks/a.js src/dead.ts',
  ],
  ['Nextra pages without their site', {}, 'content/docs/_meta.js content/docs/dead.js'],
  ['Expo', using('expo'), 'App/index.tsx app.plugin.js plugins/dead.js'],
  ['Nitro', using('nitro'), 'modules/a.ts server.node.ts lib/dead.ts'],
  ['a Nuxt module', using('@nuxt/module-builder'), 'src/module.ts src/runtime/a/b.ts src/dead.ts'],
  [
    'Stencil',
    { ...using('@stencil/core'), 'src/ui/a.tsx': "@Component({ tag: 'x-a' }) export class A {}" },
    'src/ui/a.tsx src/components/dead.ts',
  ],
  [
    'Fresh with Vite',
    { 'deno.json': {}, 'vite.config.ts': "import { fresh } from '@fresh/plugin-vite';" },
    'routes/a.tsx client.ts dead.ts',
  ],
  ['Deno without Fresh', { 'deno.json': {} }, 'routes/dead.tsx'],
  ['Trigger.dev', using('@trigger.dev/sdk'), 'lib/jobs/trigger/a.ts lib/jobs/dead.ts'],
  ['RedwoodJS', { 'redwood.toml': '' }, 'api/db/dataMigrations/a.ts web/src/pages/A/A.routeHooks.ts web/src/dead.ts'],
  ['Eleventy', using('@11ty/eleventy'), 'posts/posts.data.js feed.server.js posts/dead.js'],
  ['Cucumber', { 'cucumber.json': { default: { paths: ['flows/**/*.feature'] } } }, 'flows/steps/a.js dead.js'],
  [
    'WebdriverIO',
    { 'wdio.conf.js': "export const config = { suites: { cache: ['./flows/*.js'] } }" },
    'flows/a.js dead.js',
  ],
  [
    'tsup in package.json',
    { 'package.json': { devDependencies: { tsup: '1' }, tsup: { entry: ['src/*.ts'] } } },
    'src/a.ts src/b/dead.ts',
  ],
  ['Cypress', using('cypress'), 'cypress/support/e2e.ts cypress/support/dead.ts'],
  [
    'Storybook',
    { '.storybook/main.ts': "export default { stories: ['../src/**/*.demo.@(ts|tsx)'] }" },
    '.storybook/preview.ts src/a.demo.tsx src/dead.tsx .storybook/dead.ts',
  ],
  [
    'a bundler',
    { 'tsup.config.ts': "export default { entry: ['src/bins/*.ts', 'src/one.ts'] }" },
    'src/bins/a.ts src/one.ts src/dead.ts',
  ],
  [
    'a loader’s include',
    {
      'webpack.config.js':
        "module.exports = { entry: { a: './src/a' }, module: { rules: [{ include: path.resolve(__dirname, 'src/parts') }] }, resolve: { alias: { p: path.resolve(__dirname, 'src/parts') } } }",
    },
    'src/a.ts src/parts/dead.ts',
  ],
  [
    'Tailwind',
    {
      'tailwind.config.js':
        "module.exports = { content: ['./parts/**/*.{ts,tsx}', './src/dead.ts'], presets: ['./theme.js'] }",
    },
    'parts/dead.tsx src/dead.ts theme.js',
  ],
  [
    'ESLint',
    { 'eslint.config.js': "export default [globalIgnores(['src/dead.ts']), { files: ['parts/*.ts'] }]" },
    'parts/dead.ts src/dead.ts',
  ],
  ['tsconfig', { 'tsconfig.json': { include: ['parts/**/*.ts', 'src/dead.ts'] } }, 'parts/dead.ts src/dead.ts'],
])('%s', (_, files, code) => expectKept(files, code));

test('a root names its tool, and says whether it is a test', () => {
  const project = projectOf(using('next'), 'app/page.tsx src/a.test.ts');
  expect(rootsAt(project, 'app/page.tsx')).toEqual([
    { path: '/app/app/page.tsx', reason: { kind: 'convention', tool: 'Next.js', role: 'route' }, exports: 'all' },
  ]);
  expect(rootsAt(project, 'src/a.test.ts')).toMatchObject([{ reason: { role: 'test' }, test: true }]);
});

test('in a test folder, a helper keeps only the exports that are used, and a file of unknown use is held', () => {
  const project = projectOf({ 'test/a.js': "import './support.js'; it('runs');" }, 'test/support.js test/other.js');
  expect(rootsAt(project, 'test/support.js')).toMatchObject([{ exports: [] }]);
  expect(rootsAt(project, 'test/other.js')).toMatchObject([{ exports: 'all', held: true }]);
  expect(rootsAt(project, 'test/a.js')[0].held).toBeUndefined();
});

test('a file that is only named like a test is ordinary code when something imports it', () => {
  const project = projectOf({ 'src/main.ts': "import './ab-test.js';" }, 'src/ab-test.ts');
  expect(rootsAt(project, 'src/ab-test.ts')).toEqual([]);
});
