import type { Convention } from '../convention.js';

/** All that the Pages Router reads. It gets no new features, as the App Router does. */
const PAGE_EXPORTS = [
  ...['default', 'config', 'runtime', 'maxDuration', 'preferredRegion', 'reportWebVitals', 'middleware'],
  ...['getStaticProps', 'getStaticPaths', 'getServerSideProps', 'unstable_getStaticParams', 'unstable_getServerProps'],
  ...['unstable_getStaticProps', 'unstable_getStaticPaths', 'unstable_getServerSideProps'],
];

export const FRAMEWORKS: readonly Convention[] = [
  {
    tool: 'Next.js',
    docs: 'https://nextjs.org/docs/app/getting-started/project-structure',
    packages: ['next', 'vinext'],
    configs: ['next.config.*'],
    hasPlugins: true,
    extensionsFrom: 'pageExtensions',
    scans: ['include', 'dirs'],
    uses: [
      'react',
      'react-dom',
      'sharp',
      'critters',
      'babel-plugin-react-compiler',
      '@next/swc-*',
      '@opentelemetry/api',
    ],
    loads: [
      {
        as: 'route',
        in: ['.', 'src'],
        files: [
          'app/**/{page,layout,route,template,default,loading,error,not-found,forbidden,unauthorized}',
          'app/**/global-{error,not-found}',
        ],
      },
      { as: 'route', in: ['.', 'src'], files: ['pages/**'], exports: PAGE_EXPORTS },
      {
        as: 'metadata file',
        in: ['.', 'src'],
        files: ['app/**/{sitemap,robots,manifest}', 'app/**/{icon,apple-icon,opengraph-image,twitter-image}{,[0-9]}'],
      },
      {
        as: 'hook',
        in: ['.', 'src'],
        files: ['{middleware,proxy,instrumentation,instrumentation-client,mdx-components}'],
      },
    ],
  },
  {
    tool: 'next-intl',
    docs: 'https://github.com/amannn/next-intl/tree/HEAD/packages/next-intl/src/plugin',
    packages: ['next-intl'],
    loads: [{ as: 'request config', in: ['.', 'src'], files: ['i18n', 'i18n/request'] }],
  },
  {
    tool: 'next-pwa',
    docs: 'https://github.com/DuCanhGH/next-pwa/blob/HEAD/packages/next-pwa/src/webpack/builders/build-custom-worker.ts',
    packages: ['next-pwa', '@ducanh2912/next-pwa'],
    loads: [
      {
        as: 'custom worker',
        in: ['worker', 'src/worker'],
        movedBy: ['customWorkerDir', 'customWorkerSrc'],
        files: ['{,src/}index'],
      },
    ],
  },
  {
    tool: 'React Router',
    docs: 'https://github.com/remix-run/react-router/tree/main/packages/react-router-dev/config',
    packages: ['@react-router/dev', '@remix-run/dev'],
    configs: ['{react-router,remix}.config.*'],
    uses: ['isbot', '@react-router/node', '@remix-run/node', 'react', 'react-dom'],
    loads: [
      {
        as: 'entry',
        in: ['app', 'src'],
        movedBy: ['appDirectory'],
        files: ['{root,routes}', 'entry.{client,server,rsc,ssr}'],
      },
      { as: 'route', in: ['app', 'src'], movedBy: ['appDirectory'], files: ['routes/{*,**/{route,index}}'] },
      // Deeper files are routes only under a nested convention, and a route has a component, a loader or an action.
      {
        as: 'route',
        in: ['app', 'src'],
        movedBy: ['appDirectory'],
        files: ['routes/**'],
        containing: String.raw`\bdefault\b|[lL]oader\b|[aA]ction\b|export \*|\b(?:handle|meta|middleware)\b`,
      },
    ],
  },
  {
    tool: 'TanStack Router',
    docs: 'https://github.com/TanStack/router/tree/main/packages/router-generator',
    packages: ['@tanstack/router-*', '@tanstack/*-start', '@tanstack/start'],
    configs: ['tsr.config.json'],
    loads: [
      {
        as: 'route',
        in: ['src/routes', 'app/routes'],
        movedBy: ['routesDirectory'],
        files: ['**'],
        except: ['**/-*', '**/-*/**'],
      },
      { as: 'entry', in: ['src', 'app'], movedBy: ['srcDirectory'], files: ['{router,client,server,start,ssr,api}'] },
    ],
  },
  {
    tool: 'Astro',
    docs: 'https://github.com/withastro/astro/tree/main/packages/astro/src',
    packages: ['astro'],
    configs: ['astro.config.*'],
    selects: ['fetchFile'],
    scans: ['include'],
    uses: ['sharp', '@astrojs/check'],
    loads: [
      { as: 'page', in: ['src'], movedBy: ['srcDir'], files: ['pages/**'], except: ['pages/**/_*', 'pages/**/_*/**'] },
      {
        as: 'hook',
        in: ['src'],
        movedBy: ['srcDir'],
        files: ['{middleware,actions}{,/index}', '{content,live}.config', 'content/config', 'fetch'],
      },
      { as: 'database file', files: ['db/{config,seed}'] },
    ],
  },
  {
    tool: 'SvelteKit',
    docs: 'https://github.com/sveltejs/kit/blob/main/packages/kit/src/core/config/index.js',
    packages: ['@sveltejs/kit'],
    configs: ['svelte.config.*'],
    selects: ['files.params'],
    uses: ['svelte', 'vite', '@sveltejs/vite-plugin-svelte'],
    loads: [
      { as: 'route', in: ['src'], movedBy: ['files.routes', 'files.src'], files: ['**/+*'] },
      {
        as: 'hook',
        in: ['src'],
        movedBy: ['files.src'],
        files: [
          'hooks{,.client,.server}{,/index}',
          'service-worker{,/index}',
          'instrumentation.server',
          'params{,/*}',
          'env',
          '**/*.remote',
        ],
      },
    ],
  },
  {
    tool: 'svelte-package',
    docs: 'https://github.com/sveltejs/kit/blob/HEAD/packages/package/src/cli.js',
    packages: ['@sveltejs/package'],
    loads: [{ as: 'entry', files: ['src/lib/index'] }],
  },
  {
    tool: 'SolidStart',
    docs: 'https://github.com/solidjs/solid-start/tree/main/packages/start/src/config',
    packages: ['@solidjs/start', 'solid-start'],
    uses: ['vinxi'],
    loads: [
      { as: 'route', in: ['src'], movedBy: ['appRoot'], files: ['{app,root,entry-client,entry-server}', 'routes/**'] },
    ],
  },
  {
    tool: 'Qwik',
    docs: 'https://github.com/QwikDev/qwik/blob/HEAD/packages/qwik-router/src/buildtime/context.ts',
    packages: ['@builder.io/qwik*', '@qwik.dev/*'],
    loads: [
      { as: 'route', in: ['src'], files: ['root', 'entry.*', 'routes/**'] },
      { as: 'route', in: [], movedBy: ['routesDir', 'serverPluginsDir'], files: ['**'] },
    ],
  },
  {
    tool: 'Vike',
    docs: 'https://github.com/vikejs/vike/blob/HEAD/packages/vike/src/node/vite/shared/resolveVikeConfigInternal/crawlPlusFiles.ts',
    packages: ['vike', 'vite-plugin-ssr'],
    loads: [{ as: 'page file', files: ['**/+*', '**/*.page{,.*}'] }],
  },
  {
    tool: 'Angular',
    docs: 'https://www.npmjs.com/package/@angular/build',
    packages: ['@angular/core'],
    configs: ['angular.json', 'ng-package.json'],
    selects: ['test.options.include'],
    uses: [
      '@angular/*',
      '@angular-devkit/*',
      'zone.js',
      'rxjs',
      'tslib',
      'ng-packagr',
      'karma*',
      'jasmine-core',
      'vitest',
      'jsdom',
    ],
    loads: [{ as: 'entry', files: ['src/{main.server,polyfills,test,public-api,public_api}'] }],
  },
  {
    tool: 'Analog',
    docs: 'https://github.com/analogjs/analog/tree/HEAD/packages/platform/src/lib',
    packages: ['@analogjs/platform'],
    loads: [{ as: 'route', files: ['src/app/{pages,routes}/**', 'src/server/**', 'src/main.*'] }],
  },
  {
    tool: 'Create React App',
    docs: 'https://github.com/facebook/create-react-app/blob/HEAD/packages/react-scripts/config/paths.js',
    packages: ['react-scripts', '@craco/craco', 'react-app-rewired'],
    loads: [{ as: 'file', files: ['src/{setupTests,setupProxy,service-worker}', 'config-overrides'] }],
  },
  {
    tool: 'Ember',
    docs: 'https://github.com/ember-cli/ember-cli/blob/HEAD/lib/broccoli/ember-app.js',
    packages: ['ember-source', 'ember-cli'],
    uses: ['ember-*', '@ember/*', '@glimmer/*', '@embroider/*', 'loader.js', 'broccoli-*'],
    loads: [{ as: 'module', files: ['{app,addon,addon-test-support,config,mirage}/**', '{ember-cli-build,testem}'] }],
  },
  {
    tool: 'Umi',
    docs: 'https://github.com/umijs/umi/blob/HEAD/docs/docs/docs/guides/directory-structure.en-US.md',
    packages: ['umi', '@umijs/max'],
    loads: [
      {
        as: 'file',
        in: ['.', 'src'],
        files: ['{app,global,access,loading,plugin}', '{pages,layouts,models,locales,wrappers,mock,config}/**'],
      },
    ],
  },
  {
    tool: 'RedwoodJS',
    docs: 'https://github.com/redwoodjs/redwood/blob/HEAD/packages/project-config/src/paths.ts',
    configs: ['redwood.toml'],
    loads: [
      {
        as: 'file',
        files: [
          'web/src/{App,Routes,entry[.-]*}',
          'web/src/**/*{Page,Cell,Layout,.mock,.routeHooks}',
          'api/src/{functions,graphql,services,directives,jobs,models}/**',
          'api/**/dataMigrations/*',
          '{scripts,web/config,web/generators,api/generators}/**',
        ],
      },
    ],
  },
  {
    tool: 'Meteor',
    docs: 'https://github.com/meteor/guide/blob/HEAD/content/structure.md',
    configs: ['.meteor/release'],
    uses: ['meteor-node-stubs', '@babel/runtime'],
    loads: [{ as: 'eager module', files: ['**'], except: ['**/imports/**'] }],
  },
  {
    tool: 'Stencil',
    docs: 'https://github.com/stenciljs/core/blob/HEAD/src/compiler/sys/typescript/typescript-config.ts',
    packages: ['@stencil/core'],
    loads: [{ as: 'component', in: ['src'], movedBy: ['srcDir'], files: ['**'], containing: '@Component' }],
  },
  {
    tool: 'Fresh',
    docs: 'https://github.com/denoland/fresh/tree/HEAD/packages/fresh/src/dev',
    configs: ['fresh.{config,gen}.ts'],
    loads: [{ as: 'route', files: ['{routes,islands}/**'] }],
  },
  {
    tool: 'Fresh with Vite',
    docs: 'https://github.com/denoland/fresh/blob/HEAD/packages/plugin-vite/src/mod.ts',
    configs: ['deno.json{,c}'],
    when: '@fresh/plugin-vite',
    loads: [{ as: 'route', in: ['.', 'src'], files: ['{routes,islands}/**', 'client'] }],
  },
];
