// The calls that a bundler replaces with imports.

export interface BundlerCall {
  /** As it is written. */
  readonly callee: string;
  /** `glob` takes patterns. `context` takes a folder, whether to go deeper, and a filter. */
  readonly loads: 'glob' | 'context';
}

export const BUNDLER_CALLS: readonly BundlerCall[] = [
  { callee: 'import.meta.glob', loads: 'glob' },
  { callee: 'import.meta.globEager', loads: 'glob' },
  { callee: 'Astro.glob', loads: 'glob' },
  { callee: 'require.context', loads: 'context' },
  { callee: 'import.meta.webpackContext', loads: 'context' },
];

/** With this comment, the bundle holds none of the project's files for an import. `@vite-ignore` still serves them. */
export const UNBUNDLED = /\b(?:webpack|turbopack)Ignore: true/;

/** The module loader that a bundler writes into its output: Browserify's, then webpack's. */
export const BUNDLE_RUNTIMES: readonly RegExp[] = [
  /new Error\("Cannot find module '"\+\w\+"'"\);throw \w\.code="MODULE_NOT_FOUND"/,
  /\/\*{6}\/\s+function __webpack_require__\(/,
];
