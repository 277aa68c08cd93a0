// For each row that loads code, a small project in the tool's usual shape. Every file in it is needed.

const PAGE = 'export default function Page() { return null; }\n';
const OBJECT = 'export default { name: 1 };\n';
const COMMONJS = 'module.exports = async function () {};\n';
const VUE = '<template><p>text</p></template>\n';
const RUNS = "console.log('runs');\n";
const TEST = "test('works', () => {});\n";
const named = (...names) => names.map((name) => `export const ${name} = () => 1;\n`).join('');
const using = (module, name, exported = 'export const made =') =>
  `import { ${name} } from '${module}';\n${exported} ${name}({});\n`;
const config = (settings) => `export default ${settings};\n`;
const vite = (plugin, settings = '') => ({
  'vite.config.ts': `import plugin from '${plugin}';\nexport default { plugins: [plugin(${settings})] };\n`,
});
const WITH_CARD = { 'src/main.ts': "import App from './App.vue';\nconsole.log(App);\n" };

/** Its dependencies, the command of its `dev` script, its files, and more fields of its package.json. */
export const ROW_FIXTURES = {
  'Next.js': [
    'next',
    'next dev',
    {
      'app/layout.tsx': PAGE,
      'app/blog/[slug]/page.tsx': PAGE + named('generateMetadata'),
      'app/api/ping/route.ts': named('GET'),
      'app/sitemap.ts': PAGE,
      'pages/about.tsx': PAGE + named('getStaticProps'),
      'middleware.ts': named('middleware'),
      'instrumentation.ts': named('register'),
    },
  ],
  'next-intl': [
    'next next-intl',
    'next dev',
    {
      'next.config.ts': "import intl from 'next-intl/plugin';\nexport default intl()({});\n",
      'src/i18n/request.ts': using('next-intl/server', 'getRequestConfig', 'export default'),
    },
  ],
  'next-pwa': [
    'next next-pwa',
    'next dev',
    { 'next.config.js': "module.exports = require('next-pwa')({})({});\n", 'worker/index.ts': RUNS },
  ],
  'React Router': [
    '@react-router/dev',
    'react-router dev',
    {
      ...vite('@react-router/dev/vite'),
      'app/root.tsx': PAGE + named('links'),
      'app/routes.ts': OBJECT,
      'app/entry.server.tsx': PAGE,
      'app/routes/_index.tsx': PAGE,
      'app/routes/health.ts': named('loader'),
    },
  ],
  'TanStack Router': [
    'vite @tanstack/react-start',
    'vite dev',
    {
      ...vite('@tanstack/react-start/plugin/vite'),
      'src/router.tsx': named('getRouter'),
      'src/routes/__root.tsx': named('Route'),
      'src/routes/about.tsx': named('Route'),
    },
  ],
  Astro: [
    'astro',
    'astro dev',
    {
      'src/pages/index.astro': '<p>text</p>\n',
      'src/pages/rss.xml.ts': named('GET'),
      'src/middleware.ts': named('onRequest'),
      'src/content.config.ts': named('collections'),
      'src/actions/index.ts': named('server'),
    },
  ],
  SvelteKit: [
    'vite @sveltejs/kit',
    'vite dev',
    {
      ...vite('@sveltejs/kit/vite'),
      'src/routes/+page.svelte': '<p>text</p>\n',
      'src/routes/+page.server.ts': named('load'),
      'src/hooks.server.ts': named('handle'),
      'src/params/id.ts': named('match'),
    },
  ],
  'svelte-package': [
    '@sveltejs/package',
    'svelte-package',
    { 'src/lib/index.ts': named('format') },
    { exports: './dist/index.js' },
  ],
  SolidStart: [
    '@solidjs/start vinxi',
    'vinxi dev',
    {
      'app.config.ts': using('@solidjs/start/config', 'defineConfig', 'export default'),
      'src/app.tsx': PAGE,
      'src/entry-server.tsx': PAGE,
      'src/entry-client.tsx': RUNS,
      'src/routes/about.tsx': PAGE,
    },
  ],
  Qwik: [
    'vite @builder.io/qwik-city',
    'vite --mode ssr',
    {
      ...vite('@builder.io/qwik-city/vite'),
      'src/root.tsx': PAGE,
      'src/entry.ssr.tsx': PAGE,
      'src/routes/index.tsx': PAGE + named('head'),
    },
  ],
  Vike: ['vike', 'vike dev', { 'pages/index/+Page.tsx': named('Page'), 'pages/+config.ts': OBJECT }],
  Waku: [
    'waku',
    'waku dev',
    {
      'src/pages/_layout.tsx': PAGE,
      'src/pages/index.tsx': PAGE + named('getConfig'),
      'src/middleware/cookies.ts': PAGE,
      'src/server-entry.tsx': PAGE,
    },
  ],
  HonoX: [
    'vite honox',
    'vite',
    {
      ...vite('honox/vite'),
      'app/server.ts': OBJECT,
      'app/client.ts': RUNS,
      'app/routes/_renderer.tsx': PAGE,
      'app/routes/index.tsx': PAGE + named('POST'),
    },
  ],
  'Marko Run': [
    '@marko/run',
    'marko-run',
    { 'src/routes/+middleware.ts': PAGE, 'src/routes/api/+handler.ts': named('GET') },
  ],
  Marko: [
    'vite marko @marko/vite',
    'vite',
    {
      ...vite('@marko/vite'),
      'src/components/counter/index.marko': '<p>text</p>\n',
      'src/components/counter/component.js': 'export default class {}\n',
    },
  ],
  Angular: [
    '@angular/core @angular/cli',
    'ng serve',
    { 'src/main.server.ts': PAGE, 'src/polyfills.ts': "import 'zone.js';\n", 'src/public-api.ts': named('Service') },
  ],
  Analog: [
    'vite @analogjs/platform',
    'vite',
    {
      ...vite('@analogjs/platform'),
      'src/app/pages/index.page.ts': PAGE,
      'src/server/routes/hello.ts': PAGE,
      'src/main.server.ts': PAGE,
    },
  ],
  'Create React App': [
    'react-scripts',
    'react-scripts start',
    { 'src/setupProxy.js': COMMONJS, 'src/setupTests.ts': "import '@testing-library/jest-dom';\n" },
  ],
  Ember: [
    'ember-cli ember-source',
    'ember serve',
    {
      'ember-cli-build.js': COMMONJS,
      'config/environment.js': COMMONJS,
      'app/router.js': OBJECT,
      'app/routes/index.js': PAGE,
      'app/services/cart.js': PAGE,
      'app/helpers/shout.js': PAGE,
      'app/components/card.js': PAGE,
    },
  ],
  Umi: [
    'umi',
    'umi dev',
    {
      'src/app.ts': named('getInitialState'),
      'src/pages/index.tsx': PAGE,
      'src/models/user.ts': PAGE,
      'mock/users.ts': OBJECT,
    },
  ],
  RedwoodJS: [
    '',
    '',
    {
      'redwood.toml': '[web]\n',
      'web/src/App.tsx': PAGE,
      'web/src/pages/HomePage/HomePage.tsx': PAGE,
      'api/src/functions/graphql.ts': named('handler'),
      'api/src/graphql/posts.sdl.ts': named('schema'),
      'api/src/services/posts/posts.ts': named('posts'),
    },
  ],
  Meteor: [
    '',
    'meteor run',
    { '.meteor/release': 'METEOR@3.0\n', 'server/methods.js': RUNS, 'client/startup.js': RUNS },
  ],
  Stencil: [
    '@stencil/core',
    'stencil build --dev',
    {
      'src/components/card/card.tsx':
        "import { Component } from '@stencil/core';\n@Component({ tag: 'x-card' })\nexport class Card {}\n",
    },
  ],
  Fresh: [
    '',
    '',
    {
      'fresh.config.ts': OBJECT,
      'routes/index.tsx': PAGE,
      'routes/api/joke.ts': named('handler'),
      'islands/Counter.tsx': PAGE,
    },
  ],
  'Fresh with Vite': [
    'vite',
    'vite',
    { 'deno.json': '{}', ...vite('@fresh/plugin-vite'), 'routes/index.tsx': PAGE, 'client.ts': RUNS },
  ],
  Nuxt: [
    'nuxt',
    'nuxt dev',
    {
      'nuxt.config.ts': OBJECT,
      'app/app.vue': '<template><BaseCard>{{ useCart() }}</BaseCard></template>\n',
      'app/components/base/Card.vue': VUE,
      'app/composables/cart.ts': named('useCart'),
      'app/pages/index.vue': VUE,
      'app/plugins/track.ts': PAGE,
      'server/api/users.get.ts': PAGE,
    },
  ],
  'Nuxt modules': [
    '@nuxt/module-builder',
    'nuxt-module-build build',
    { 'src/module.ts': OBJECT, 'src/runtime/plugin.ts': PAGE },
  ],
  'unplugin-vue-components': [
    'vite unplugin-vue-components',
    'vite',
    {
      ...vite('unplugin-vue-components/vite'),
      ...WITH_CARD,
      'src/App.vue': '<template><price-card /></template>\n',
      'src/components/PriceCard.vue': VUE,
    },
  ],
  'unplugin-auto-import': [
    'vite unplugin-auto-import',
    'vite',
    {
      ...vite('unplugin-auto-import/vite', "{ dirs: ['src/composables'] }"),
      'src/main.ts': 'console.log(useCart());\n',
      'src/composables/cart.ts': named('useCart'),
    },
  ],
  'File-based routes for Vite': [
    'vite vite-plugin-pages',
    'vite',
    { ...vite('vite-plugin-pages'), 'src/pages/about.vue': VUE },
  ],
  'Vue Router': ['vite vue-router', 'vite', { ...vite('vue-router/vite'), 'src/pages/about.vue': VUE }],
  Quasar: [
    '@quasar/app-vite',
    'quasar dev',
    {
      'quasar.config.js': config("{ boot: ['axios'] }"),
      'src/App.vue': VUE,
      'src/router/index.js': PAGE,
      'src/boot/axios.js': PAGE,
    },
  ],
  Gatsby: [
    'gatsby',
    'gatsby develop',
    {
      'gatsby-node.js': 'exports.createPages = () => {};\n',
      'gatsby-browser.js': named('onRouteUpdate'),
      'src/pages/index.js': PAGE + named('Head'),
      'src/html.js': PAGE,
    },
  ],
  Docusaurus: [
    '@docusaurus/core',
    'docusaurus start',
    {
      'docusaurus.config.ts': OBJECT,
      'sidebars.ts': OBJECT,
      'src/pages/index.tsx': PAGE,
      'src/theme/Footer/index.tsx': PAGE,
    },
  ],
  VitePress: [
    'vitepress',
    'vitepress dev docs',
    { 'docs/.vitepress/config.ts': OBJECT, 'docs/.vitepress/theme/index.ts': OBJECT, 'docs/[name].paths.ts': OBJECT },
  ],
  VuePress: [
    'vuepress',
    'vuepress dev docs',
    { 'docs/.vuepress/config.ts': OBJECT, 'docs/.vuepress/client.ts': OBJECT },
  ],
  Nextra: [
    'next nextra',
    'next dev',
    { 'next.config.mjs': "import nextra from 'nextra';\nexport default nextra({})({});\n", 'content/_meta.js': OBJECT },
  ],
  Hexo: ['hexo', 'hexo server', { 'scripts/tags.js': RUNS }],
  Eleventy: [
    '@11ty/eleventy',
    'eleventy --serve',
    { 'eleventy.config.js': PAGE, '_data/site.js': OBJECT, 'posts/posts.11tydata.js': OBJECT },
  ],
  NestJS: [
    '@nestjs/core @nestjs/cli',
    'nest start',
    { 'nest-cli.json': '{ "sourceRoot": "apps/api/src" }', 'apps/api/src/main.ts': RUNS },
  ],
  Nitro: [
    'nitropack',
    'nitro dev',
    {
      'nitro.config.ts': OBJECT,
      'server/routes/index.ts': 'export default () => greet();\n',
      'server/utils/greet.ts': named('greet'),
      'server/plugins/log.ts': PAGE,
    },
  ],
  'Fastify autoload': ['fastify @fastify/autoload', '', { 'src/routes/root.ts': PAGE, 'src/plugins/support.ts': PAGE }],
  AdonisJS: [
    '@adonisjs/core',
    'node ace serve',
    {
      'ace.js': RUNS,
      'adonisrc.ts': OBJECT,
      'config/app.ts': named('http'),
      'commands/greet.ts': PAGE,
      'database/seeders/users.ts': PAGE,
    },
  ],
  Strapi: [
    '@strapi/strapi',
    'strapi develop',
    { 'config/server.ts': PAGE, 'src/api/post/controllers/post.ts': OBJECT, 'src/api/post/services/post.ts': OBJECT },
  ],
  Medusa: [
    '@medusajs/medusa @medusajs/cli',
    'medusa develop',
    {
      'src/api/store/ping/route.ts': named('GET'),
      'src/subscribers/placed.ts': PAGE + named('config'),
      'src/links/brand.ts': OBJECT,
    },
  ],
  'Sails and Egg': [
    'egg egg-bin',
    'egg-bin dev',
    { 'app/router.js': COMMONJS, 'app/controller/home.js': COMMONJS, 'config/plugin.js': COMMONJS },
  ],
  Payload: [
    'payload',
    'payload migrate',
    { 'src/payload.config.ts': OBJECT, 'src/migrations/first.ts': named('up', 'down') },
  ],
  'Trigger.dev': [
    '@trigger.dev/sdk',
    '',
    { 'trigger.config.ts': OBJECT, 'src/trigger/mail.ts': using('@trigger.dev/sdk', 'task') },
  ],
  Mastra: [
    'mastra @mastra/core',
    'mastra dev',
    { 'src/mastra/index.ts': named('mastra'), 'src/mastra/tools/weather.ts': named('weatherTool') },
  ],
  Sapphire: [
    '@sapphire/framework',
    '',
    { 'src/commands/ping.ts': 'export class Ping {}\n', 'src/listeners/ready.ts': 'export class Ready {}\n' },
  ],
  oclif: ['@oclif/core oclif', 'oclif manifest', { 'src/commands/hello.ts': PAGE, 'src/hooks/init.ts': PAGE }],
  'Pastel and Gluegun': ['pastel', '', { 'source/commands/index.tsx': PAGE + named('options') }],
  Yeoman: ['yeoman-generator', '', { 'generators/app/index.js': PAGE }, { files: ['generators'] }],
  Expo: ['expo', 'expo start', { 'App.tsx': PAGE, 'app.plugin.js': COMMONJS }],
  'Expo Router': [
    'expo expo-router',
    'expo start',
    {
      'app.json': '{ "expo": { "plugins": ["expo-router"] } }',
      'app/_layout.tsx': PAGE,
      'app/(tabs)/index.tsx': PAGE,
      'app/about.tsx': PAGE,
    },
  ],
  'React Native': [
    'react-native',
    'react-native start',
    { 'metro.config.js': COMMONJS, 'index.js': RUNS, 'specs/NativeStore.ts': OBJECT },
  ],
  Electron: [
    'electron electron-vite',
    'electron-vite dev',
    { 'src/main/index.ts': RUNS, 'src/preload/index.ts': RUNS },
  ],
  WXT: [
    'wxt',
    'wxt',
    { 'entrypoints/background.ts': 'export default () => readToken();\n', 'utils/token.ts': named('readToken') },
  ],
  Plasmo: [
    'plasmo',
    'plasmo dev',
    { 'popup.tsx': PAGE, 'contents/page.ts': named('config') + RUNS, 'background/messages/ping.ts': PAGE },
  ],
  'VS Code extensions': [
    '@types/vscode',
    '',
    { 'src/extension.ts': named('activate', 'deactivate') },
    { main: './out/extension.js' },
  ],
  Raycast: ['@raycast/api', 'ray develop', { 'src/search.tsx': PAGE, 'src/tools/lookup.ts': PAGE }],
  'Any test runner, node:test included': ['', 'node --test', { 'src/texts.test.ts': TEST, 'test/start.js': TEST }],
  Jest: ['jest', 'jest', { 'jest.config.js': config("{ testMatch: ['**/*.check.ts'] }"), 'src/texts.check.ts': TEST }],
  Vitest: [
    'vitest',
    'vitest',
    { 'vitest.config.ts': config("{ test: { include: ['**/*.check.ts'] } }"), 'src/texts.check.ts': TEST },
  ],
  Mocha: ['mocha', 'mocha', { '.mocharc.json': '{ "spec": "checks/*.js" }', 'checks/texts.js': TEST }],
  AVA: ['ava', 'ava', { 'ava.config.js': config("{ files: ['checks/**'] }"), 'checks/texts.js': TEST }],
  Jasmine: ['jasmine', 'jasmine', { 'spec/textsSpec.js': TEST, 'spec/helpers/matchers.js': RUNS }],
  Karma: [
    'karma',
    'karma start',
    { 'karma.conf.js': config("(karma) => karma.set({ files: ['checks/*.js'] })"), 'checks/texts.js': TEST },
  ],
  Playwright: [
    '@playwright/test',
    'playwright test',
    {
      'playwright.config.ts': config("{ testMatch: '*.pw.ts' }"),
      'flows/buy.pw.ts': TEST,
      'flows/login.setup.ts': TEST,
    },
  ],
  Cypress: [
    'cypress',
    'cypress run',
    { 'cypress.config.ts': OBJECT, 'cypress/support/e2e.ts': RUNS, 'cypress/plugins/index.js': COMMONJS },
  ],
  WebdriverIO: [
    '@wdio/cli',
    'wdio run wdio.conf.js',
    { 'wdio.conf.js': "export const config = { specs: ['./flows/*.js'] };\n", 'flows/buy.js': TEST },
  ],
  Cucumber: ['@cucumber/cucumber', 'cucumber-js', { 'features/steps/buy.js': RUNS }],
  Storybook: [
    'storybook',
    'storybook dev',
    {
      '.storybook/main.ts': config("{ stories: ['../src/**/*.demo.ts'] }"),
      '.storybook/preview.ts': OBJECT,
      'src/card.demo.ts': OBJECT + named('Plain'),
    },
  ],
  'React Cosmos': [
    'react-cosmos',
    'cosmos',
    { 'src/components/Card.fixture.tsx': PAGE, 'src/cosmos.decorator.tsx': PAGE },
  ],
  Prisma: ['prisma', 'prisma db seed', { 'prisma/seed.ts': RUNS }],
  Drizzle: [
    'drizzle-kit',
    'drizzle-kit push',
    { 'drizzle.config.ts': config("{ schema: './src/db/tables' }"), 'src/db/tables/users.ts': named('users') },
  ],
  TypeORM: [
    'typeorm',
    'typeorm migration:run',
    {
      'ormconfig.json': '{ "entities": ["src/**/*.entity.ts"] }',
      'src/users/user.entity.ts': 'export class User {}\n',
      'src/migration/first.ts': 'export class First {}\n',
    },
  ],
  MikroORM: [
    '@mikro-orm/core @mikro-orm/cli',
    'mikro-orm migration:up',
    {
      'src/migrations/MigrationFirst.ts': 'export class First {}\n',
      'src/seeders/DatabaseSeeder.ts': 'export class Seeder {}\n',
    },
  ],
  Knex: [
    'knex',
    'knex migrate:latest',
    { 'knexfile.js': OBJECT, 'migrations/users.js': named('up', 'down'), 'seeds/users.js': named('seed') },
  ],
  Sequelize: [
    'sequelize sequelize-cli',
    'sequelize db:migrate',
    { 'config/config.js': COMMONJS, 'seeders/users.js': COMMONJS },
  ],
  'Any migration tool': ['node-pg-migrate', 'node-pg-migrate up', { 'migrations/001_users.ts': named('up', 'down') }],
  Convex: ['convex', '', { 'convex/messages.ts': named('list', 'send'), 'convex/schema.ts': OBJECT }],
  Sanity: [
    'sanity',
    'sanity dev',
    { 'sanity.config.ts': OBJECT, 'sanity.cli.ts': OBJECT, 'migrations/rename/index.ts': OBJECT },
  ],
  'GraphQL Code Generator': ['@graphql-codegen/cli', 'graphql-codegen', { 'codegen.ts': OBJECT }],
  Vercel: [
    '',
    '',
    { 'vercel.json': '{}', 'api/ping.ts': PAGE, 'middleware.ts': PAGE + named('config'), 'vercel.ts': named('config') },
  ],
  Netlify: ['', '', { 'netlify.toml': '[functions]\ndirectory = "lambda"\n', 'lambda/ping.ts': named('handler') }],
  'Functions by folder (Netlify, Supabase, Vercel)': [
    '',
    '',
    {
      'netlify/functions/ping.ts': named('handler'),
      'supabase/functions/ping/index.ts': RUNS,
      'api/ping.ts': PAGE,
      'functions/ping.ts': named('onRequestGet'),
    },
  ],
  Cloudflare: ['wrangler', 'wrangler pages dev', { '_worker.js': OBJECT }],
  Firebase: [
    'firebase-functions',
    'firebase deploy',
    { 'firebase.json': '{ "functions": { "source": "cloud" } }', 'cloud/src/index.ts': named('onSignUp') },
  ],
  'Serverless Framework': ['serverless', 'serverless deploy', { 'serverless.ts': COMMONJS }],
  'AWS CDK and SST': ['aws-cdk-lib aws-cdk', 'cdk deploy', { 'lib/shop-stack.resize.ts': named('handler') }],
  'AWS Amplify': [
    '@aws-amplify/backend @aws-amplify/backend-cli',
    'ampx sandbox',
    { 'amplify/backend.ts': RUNS, 'amplify/functions/ping/handler.ts': named('handler') },
  ],
  'Azure Functions': [
    '@azure/functions',
    'func start',
    { 'Ping/function.json': '{}', 'Ping/index.ts': PAGE, 'src/functions/ping.ts': RUNS },
  ],
  'Google Apps Script': [
    '@google/clasp',
    'clasp push',
    { 'gas/appsscript.json': '{}', 'gas/Code.js': 'function onOpen() {}\n' },
  ],
  Vite: [
    'vite',
    'vite build',
    { 'vite.config.ts': config("{ build: { lib: { entry: 'src/widget.ts' } } }"), 'src/widget.ts': named('mount') },
  ],
  'vite-plugin-pwa': [
    'vite vite-plugin-pwa',
    'vite',
    { ...vite('vite-plugin-pwa', "{ strategies: 'injectManifest' }"), 'src/sw.ts': RUNS },
  ],
  webpack: [
    'webpack',
    'webpack',
    { 'webpack.config.js': config("{ entry: { shop: './src/shop' } }"), 'src/shop.js': named('mount') },
  ],
  'Rspack and Rsbuild': [
    '@rslib/core',
    'rslib build',
    {
      'rslib.config.ts': config("{ source: { entry: { index: './src/parts/**' } } }"),
      'src/parts/card.ts': named('card'),
    },
  ],
  'Rollup and Rolldown': [
    'rollup',
    'rollup -c',
    { 'rollup.config.js': config("{ input: 'src/widget.js' }"), 'src/widget.js': named('mount') },
  ],
  esbuild: [
    'esbuild',
    'node esbuild.config.js',
    {
      'esbuild.config.js': "console.log({ entryPoints: ['src/lambdas/*.ts'] });\n",
      'src/lambdas/ping.ts': named('handler'),
    },
  ],
  'tsup and tsdown': [
    'tsup',
    'tsup',
    { 'tsup.config.ts': config("{ entry: ['src/bins/*.ts'] }"), 'src/bins/greet.ts': named('greet') },
  ],
  unbuild: [
    'unbuild',
    'unbuild',
    {
      'build.config.ts': config("{ entries: ['src/widget', 'src/runtime/'] }"),
      'src/widget.ts': named('mount'),
      'src/runtime/storage.ts': named('store'),
    },
  ],
  preconstruct: [
    '@preconstruct/cli',
    'preconstruct build',
    { 'src/index.ts': named('kit'), 'src/testing.ts': named('fake') },
    { preconstruct: { entrypoints: ['index.ts', 'testing.ts'] } },
  ],
  'Any tool with a hidden folder': [
    '@ladle/react',
    'ladle serve',
    { '.ladle/components.tsx': named('Provider'), '.ladle/config.mjs': OBJECT },
  ],
  'eslint-plugin-local-rules': ['eslint eslint-plugin-local-rules', 'eslint .', { 'eslint-local-rules.js': COMMONJS }],
  'React Email': ['react-email', 'email dev', { 'emails/welcome.tsx': PAGE }],
  Hardhat: [
    'hardhat',
    'hardhat compile',
    { 'hardhat.config.ts': OBJECT, 'ignition/modules/Token.ts': OBJECT, 'deploy/token.ts': PAGE },
  ],
  Turborepo: ['turbo', 'turbo dev', { 'turbo.json': '{}', 'turbo/generators/config.ts': PAGE }],
};
