// Which tools find packages by themselves. Any tool that is not listed may, so its installed code is read.

export interface PlainTool {
  /** `*` stands for any text. */
  readonly packages: readonly string[];
  /** The first major version of which this is true. */
  readonly since?: number;
}

/** These load only their peers, what a config names, and what their convention `uses`. */
export const PLAIN_TOOLS: readonly PlainTool[] = [
  { packages: ['typescript', '@typescript/*', '@types/*', 'tsx', 'ts-node', 'nodemon', 'globals'] },
  { packages: ['eslint', '@eslint/*', 'eslint-plugin-*', 'typescript-eslint', '@typescript-eslint/*', '@biomejs/*'] },
  { packages: ['vite', '@vitejs/*', 'esbuild', 'rollup', '@rollup/*', 'webpack', '@babel/*', 'next'] },
  { packages: ['vitest', '@vitest/*', 'jest', 'playwright', '@playwright/test', 'storybook', '@storybook/*'] },
  { packages: ['postcss', 'autoprefixer', 'tailwindcss', '@tailwindcss/*'] },
  // Before version 3 it loaded every package named prettier-plugin-*.
  { packages: ['prettier'], since: 3 },
];

/** Words that many unrelated packages have in their names. */
export const COMMON_NAME_WORDS: ReadonlySet<string> = new Set(
  `plugin unplugin preset config loader core node types utils tools helper server client react preact solid angular
  svelte next nuxt vite vitest webpack rollup babel jest eslint prettier postcss tailwind tailwindcss typescript`.split(
    /\s+/,
  ),
);

/** A tool that wraps a bundler names these in a config of its own. */
export const ONLY_FOR_TOOLS = /-(?:loader|webpack-plugin)$/;

/** Functions and tags whose text is a command line. */
export const RUNS_COMMAND = /^(?:\$|sh|shell|run|cmd)$|exec|spawn|command/i;
