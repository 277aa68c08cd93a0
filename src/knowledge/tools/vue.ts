import type { Convention } from '../convention.js';

const CONTENT_RENDERERS = /\bglobal\s*:\s*true|@nuxt\/content|@nuxtjs\/mdc|storyblok|prismic|docus\b/;

export const VUE: readonly Convention[] = [
  {
    tool: 'Nuxt',
    docs: 'https://nuxt.com/docs/4.x/directory-structure',
    packages: ['nuxt', 'nuxt3', 'nuxt-nightly'],
    configs: ['nuxt.config.*'],
    scans: ['dirs', 'components', 'components.path', 'storesDirs'],
    uses: ['vue', 'vue-router', 'vue-tsc', '@nuxt/*', '@iconify-json/*'],
    aliases: { '~': ['app', '.', 'src'], '@': ['app', '.', 'src'], '~~': ['.'], '@@': ['.'], '#shared': ['shared'] },
    provides: /^#(?:app|imports|components|build)\b/,
    prepare: ['nuxt prepare', /\.nuxt\//],
    globalWith: CONTENT_RENDERERS,
    sources: { in: ['.', 'app', 'src'], movedBy: ['srcDir'] },
    loads: [
      {
        as: 'entry',
        files: ['{app,App,error,app.config,i18n.config}', '{,app/}router.options', '{pages,layouts,modules,store}/**'],
      },
      { as: 'plugin or middleware', files: ['{middleware,plugins}/**'], exports: ['default'] },
      {
        as: 'server file',
        in: ['server', 'src/server'],
        movedBy: ['serverDir'],
        files: ['{api,routes,middleware,plugins,tasks}/**'],
        exports: ['default'],
      },
      {
        as: 'file',
        in: [],
        movedBy: ['dir.pages', 'dir.layouts', 'dir.middleware', 'dir.plugins', 'dir.modules', 'langDir'],
        files: ['**'],
      },
      {
        as: 'auto-imported component',
        imported: 'components',
        in: [],
        movedBy: ['components', 'components.dirs', 'components.path', 'components.dirs.path'],
        files: ['**'],
      },
      { as: 'auto-import', imported: 'exports', in: [], movedBy: ['imports.dirs', 'storesDirs'], files: ['**'] },
      { as: 'layer or locale', in: ['.'], files: ['{layers,i18n,locales,lang}/**'] },
      {
        as: 'global component',
        files: ['components/{global,content,islands,OgImage}/**', 'components/**/*.{global,island}'],
      },
      { as: 'auto-imported component', imported: 'components', files: ['components/**'] },
      {
        as: 'auto-import',
        imported: 'exports',
        files: ['{composables,utils,stores,types}/**', '{shared,server}/{utils,types}/**'],
      },
    ],
  },
  {
    tool: 'Nuxt modules',
    docs: 'https://github.com/nuxt/module-builder',
    packages: ['@nuxt/module-builder'],
    loads: [{ as: 'file', files: ['src/module', 'src/runtime/**'] }],
  },
  {
    tool: 'unplugin-vue-components',
    docs: 'https://github.com/unplugin/unplugin-vue-components',
    packages: ['unplugin-vue-components'],
    globalWith: CONTENT_RENDERERS,
    loads: [
      {
        as: 'auto-imported component',
        imported: 'components',
        in: ['src/components'],
        movedBy: ['dirs', 'globs'],
        files: ['**'],
      },
    ],
  },
  {
    tool: 'unplugin-auto-import',
    docs: 'https://github.com/unplugin/unplugin-auto-import',
    packages: ['unplugin-auto-import'],
    generates: [{ path: /\/auto-imports\.d\.ts$/ }],
    loads: [{ as: 'auto-import', imported: 'exports', in: [], movedBy: ['dirs', 'dirs.glob'], files: ['**'] }],
  },
  {
    tool: 'File-based routes for Vite',
    docs: 'https://github.com/hannoeru/vite-plugin-pages/blob/HEAD/src/options.ts',
    packages: ['vite-plugin-pages', 'unplugin-vue-router', 'vite-plugin-vue-layouts*', '@generouted/*'],
    loads: [
      {
        as: 'page',
        in: ['src/pages', 'src/layouts'],
        movedBy: ['dirs', 'dir', 'routesFolder', 'layoutsDirs'],
        files: ['**'],
      },
    ],
  },
  {
    tool: 'Vue Router',
    docs: 'https://github.com/vuejs/router/blob/HEAD/packages/router/src/unplugin/options.ts',
    packages: ['vue-router'],
    when: 'vue-router/vite',
    generates: [{ path: /\/typed-router\.d\.ts$/ }],
    loads: [
      { as: 'page', in: ['src/pages'], movedBy: ['routesFolder', 'routesFolder.src'], files: ['**'] },
      { as: 'parameter parser', in: ['src/params'], movedBy: ['paramParsers.dir'], files: ['**'] },
    ],
  },
  {
    tool: 'Quasar',
    docs: 'https://github.com/quasarframework/quasar/blob/HEAD/app-vite/lib/quasar-config-file.js',
    configs: ['quasar.{config,conf}.*'],
    uses: ['@quasar/*', 'autoprefixer'],
    prepare: ['quasar prepare', /\.quasar\//],
    loads: [{ as: 'entry', files: ['src/App', 'src/{router,store,stores}/index', 'src/boot/**', 'src-*/**'] }],
  },
  {
    tool: 'Quasar UI',
    packages: ['quasar'],
    aliases: {
      src: ['src'],
      app: ['.'],
      components: ['src/components'],
      layouts: ['src/layouts'],
      pages: ['src/pages'],
    },
  },
  { tool: 'Vue CLI', packages: ['@vue/cli-service'], aliases: { '@': ['src'] } },
  { tool: 'unplugin-icons', packages: ['unplugin-icons'], provides: /^~icons\// },
];
