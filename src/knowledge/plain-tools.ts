// Tools that need no row, because they find no code by its name or its place. Any other tool might.

const names = (list: string): readonly string[] => list.trim().split(/\s+/);

/** Packages, commands, and the first words of configs. `*` stands for any text. */
export const PLAIN_TOOLS: readonly string[] = [
  // The shell and the system.
  ...names(`if fi for done while case esac test true false exit set unset export source sleep wait kill pkill trap sh bash
    zsh pwsh powershell touch ln rmdir curl wget open tee xargs awk sort head tail wc diff jq gzip unzip dot make gh ssh
    scp python* pip* go cargo rustfmt rust-toolchain pyproject docker-compose compose corepack bunfig mise pod adb nginx
    replit`),
  // They start other commands.
  ...names(`concurrently conc npm-run-all* run-s run-p wait-on start-server-and-test wireit lerna husky lefthook lint-staged
    lintstaged nano-staged pretty-quick simple-git-hooks patch-package only-allow is-ci dotenv* @dotenvx/* env-cmd
    cross-env ecosystem tsconfig-paths tsc-alias tsc-watch`),
  // They check, report or publish.
  ...names(`eslint* @eslint/* *-eslint @typescript-eslint/* prettier* stylelint* commitlint commitizen cz git-cz svelte-check
    publint attw @arethetypeswrong/cli size-limit syncpack sherif manypkg ncu taze depcheck tsd api-extractor coveralls
    codecov nyc c8 stryker np bumpp changelogen changelogithub release-it standard-version conventional-changelog* vsce
    markdownlint* sort-package-json dependency-cruiser gh-pages serve http-server sirv* mkdirp sass less cssnano
    eas eas-cli expo-doctor maestro xed`),
  // Plugins that transform, measure or serve what is imported.
  ...names(`@vitejs/* @tailwindcss/* @rollup/* @babel/* @swc/* @sentry/* @next/* @replit/* @rsbuild/plugin-* @types/*
    @sveltejs/vite-plugin-svelte @sveltejs/adapter-* @astrojs/* @preact/preset-vite @testing-library/* babel-* postcss*
    autoprefixer *-loader webpack-merge webpack-node-externals webpack-bundle-analyzer ts-jest
    vite-tsconfig-paths vite-plugin-solid vite-plugin-svgr vite-plugin-dts vite-plugin-checker vite-plugin-inspect
    vite-plugin-compression* vite-plugin-devtools-json vite-plugin-vue-devtools vite-plugin-node-polyfills
    vite-plugin-static-copy vite-plugin-wasm rollup-plugin-dts rollup-plugin-visualizer rollup-plugin-terser
    rollup-plugin-typescript2 rollup-plugin-esbuild lovable-tagger remark-* rehype-* svelte svelte-preprocess`),
  ...names('html copy terser clean compression css-minimizer fork-ts-checker tsconfig-paths workbox').map(
    (name) => `${name}-webpack-plugin`,
  ),
  ...names('mini-css-extract-plugin @pmmmwh/react-refresh-webpack-plugin'),
  // Libraries that configs use.
  ...names('glob fast-glob globby tinyglobby fs-extra pathe lodash* zod semver chalk picocolors defu deepmerge'),
];

/** A library that loads files for the code that calls it. */
export const LOADER_LIBRARY =
  /auto-?(?:load|import|rout)|(?:file|fs|system|based|glob)-?rout|require-(?:all|dir)|framework$|^consign$/;

/** What a command is told to do when it runs a project. */
export const PROJECT_VERBS = new Set(names('dev develop build start serve preview deploy run watch export generate'));

/** What a command is told to do when it only reads the files that it is given. */
export const READING_VERBS = new Set(names('lint format fmt'));

/** Settings that list plugins by their packages' names. */
export const PLUGIN_SETTING = /^(?:plugins|modules|presets|integrations|addons|extends|themes?)$/;

/** Settings and options of any tool that never say where its code lies. */
export const PLAIN_SETTING =
  /alias|ignore|exclude|coverage|watch|cache|proxy|external|chunks|headers|redirects|rewrites|^(?:o|out\w*|dist\w*|dest\w*|buildDir|public\w*|static\w*|assets\w*|name|title|label|text|description|mode|define|env|manifest|themeConfig|sidebar|head|filter|optimizeDeps|dedupe)$/i;

/** The fields of package.json that name the build for a script tag. */
export const CDN_FIELDS = ['unpkg', 'jsdelivr'];
