// Packages that are needed although nothing names them, or that go by a shorter name.

export interface Compiler {
  /** Extensions of files, and values of `lang`. */
  readonly languages: readonly string[];
  readonly packages: readonly string[];
}

/** What a bundler, or prune's own check, loads by itself when it meets a file of a language. */
export const COMPILERS: readonly Compiler[] = [
  { languages: ['ts', 'mts', 'cts', 'tsx'], packages: ['typescript'] },
  { languages: ['jsx', 'tsx'], packages: ['react', 'react-dom', 'preact'] },
  { languages: ['vue'], packages: ['vue', 'vue-tsc', '@vue/compiler-sfc', 'vue-template-compiler'] },
  { languages: ['svelte'], packages: ['svelte'] },
  { languages: ['mdx'], packages: ['@mdx-js/*'] },
  { languages: ['scss', 'sass'], packages: ['sass', 'sass-embedded', 'node-sass', 'sass-loader'] },
  { languages: ['less'], packages: ['less', 'less-loader'] },
  { languages: ['styl', 'stylus'], packages: ['stylus', 'stylus-loader'] },
  { languages: ['sss'], packages: ['sugarss'] },
  { languages: ['pug', 'jade'], packages: ['pug', 'jade', 'pug-plain-loader'] },
  { languages: ['njk'], packages: ['nunjucks'] },
  { languages: ['res'], packages: ['rescript', '@rescript/*'] },
  { languages: ['graphql', 'gql'], packages: ['graphql'] },
  { languages: ['ejs'], packages: ['ejs'] },
  { languages: ['hbs', 'handlebars'], packages: ['hbs', 'handlebars'] },
  { languages: ['coffee'], packages: ['coffeescript'] },
  { languages: ['babel.js'], packages: ['@babel/register', 'babel-register', '@babel/core', 'babel-core'] },
  { languages: ['file.ts'], packages: ['ts-node', 'sucrase', 'esbuild-register', '@swc/register'] },
  { languages: ['postcss.config.ts'], packages: ['tsx', 'jiti', 'ts-node'] },
];

/** By these endings a tool picks the package that reads its config: `gulpfile.babel.js`, `knexfile.ts`. */
export const HOOKED_ENDING = /(?<=\.)babel\.js$|(?<=^[a-z]+)(?<!pro)file\.ts$|^postcss\.config\.ts$/i;

/** What compiled code imports under `importHelpers`. */
export const COMPILER_HELPERS = 'tslib';

/** What React Native, Expo, Capacitor and Cordova find a plugin by: a field of its package.json, or a file. */
export const NATIVE_SIGNS = {
  fields: ['capacitor', 'cordova', 'codegenConfig'],
  files: ['android/build.gradle', 'android/build.gradle.kts', 'expo-module.config.json', 'plugin.xml'],
};

/** A native build that another package picks by platform, a speed-up that it takes when it finds one, or data kept fresh for it. */
export const PICKED_UP =
  /-(?:linux|darwin|win32|wasm32)\b|^(?:bufferutil|utf-8-validate|encoding|fsevents|caniuse-lite|baseline-browser-mapping)$/;

/** A bundler takes these for Node's modules in any package, although that package does not declare them. */
export const POLYFILL = /^(?:assert|buffer|events|process|punycode|string_decoder|url|util)$/;

/** The part of a plugin's name that the config of its tool may leave out. */
export const TOOL_AFFIX = /^(?:grunt|gulp|hexo|remark|postcss)-|-loader$/;

/** Comments that tell a tool which package to load for a file. */
export const PACKAGE_PRAGMA = /@(?:jsxImportSource|(?:jest|vitest)-environment|jest-config-loader)\b.*/g;

/** What an asset pipeline joins to a script or a stylesheet: `//= require a/b`, `*= require a`, `// @codekit-prepend a`. */
export const JOINED_FILE = /^[ \t]*(?:\/\/|\/?\*) ?(?:= ?(?:require|include|link)|@(?:codekit|prepros)-)\w* (.*)/gm;

/** Settings that list words for a spelling checker, or extensions for an editor. */
export const WORD_LIST = /^(?:cSpell\.)?(?:words|(?:ignore|flag|user)Words)$|ecommendations$/i;
/** Such a list in YAML, with its items. */
export const WORDS_IN_YAML = /^(?:ignoreW|flagW|w)ords:.*(?:\r?\n[ -].*)*/gm;

/** Fields of package.json that list packages, or speak of them, without using them. */
export const LISTING_FIELD =
  /^(?:(?:dev|optional)?dependencies|name|description|keywords|repository|homepage|bugs|knip|prune|renovate)$/i;
