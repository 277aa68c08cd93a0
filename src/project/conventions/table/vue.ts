import type { Convention } from '../convention.js';

const NUXT_FOLDERS = ['.', 'app', 'src'];

export const VUE: readonly Convention[] = [
  {
    tool: 'Nuxt',
    docs: 'https://nuxt.com/docs/4.x/directory-structure',
    packages: ['nuxt', 'nuxt3', 'nuxt-nightly'],
    configs: ['nuxt.config.*'],
    scans: ['dirs', 'components', 'components.path', 'storesDirs'],

    uses: ['vue', 'vue-router', 'vue-tsc', '@nuxt/*', '@iconify-json/*'],
    loads: [
      {
        as: 'entry',
        in: NUXT_FOLDERS,
        movedBy: ['srcDir'],
        files: [
          '{app,App,error,app.config,i18n.config}',
          '{,app/}router.options',
          '{pages,layouts,middleware,plugins,modules,store}/**',
        ],
      },
      {
        as: 'server file',
        in: ['server', 'src/server'],
        movedBy: ['serverDir'],
        files: ['{api,routes,middleware,plugins,tasks}/**'],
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
      { as: 'layer or locale', files: ['{layers,i18n,locales,lang}/**'] },
      {
        as: 'global component',
        in: NUXT_FOLDERS,
        movedBy: ['srcDir'],
        files: ['components/{global,content,islands,OgImage}/**', 'components/**/*.global'],
      },
      {
        as: 'auto-imported component',
        imported: 'components',
        in: NUXT_FOLDERS,
        movedBy: ['srcDir'],
        files: ['components/**'],
      },
      {
        as: 'auto-import',
        imported: 'exports',
        in: NUXT_FOLDERS,
        movedBy: ['srcDir'],
        files: ['{composables,utils,stores,types}/**', '{shared,server}/{utils,types}/**'],
      },
    ],
  },
  {
    tool: 'unplugin-vue-components',
    docs: 'https://github.com/unplugin/unplugin-vue-components',
    packages: ['unplugin-vue-components'],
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
    loads: [{ as: 'auto-import', imported: 'exports', in: [], movedBy: ['dirs', 'dirs.glob'], files: ['**'] }],
  },
  {
    tool: 'File-based routes for Vite',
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
    packages: ['vue-router'],
    when: 'vue-router/vite',
    loads: [{ as: 'page', in: ['src/pages'], movedBy: ['routesFolder', 'routesFolder.src'], files: ['**'] }],
  },
  {
    tool: 'Quasar',
    configs: ['quasar.{config,conf}.*'],
    uses: ['@quasar/*', 'autoprefixer'],
    loads: [{ as: 'entry', files: ['src/App', 'src/{router,store,stores}/index', 'src/boot/**', 'src-*/**'] }],
  },
];
