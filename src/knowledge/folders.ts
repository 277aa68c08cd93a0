// Folders that hold no code of the project's own.

/** Installed packages, and what tools keep for themselves. */
const NEVER_READ = new Set([
  ...['node_modules', 'bower_components', 'jspm_packages', '.yarn', '.pnpm-store', '.pnp.cjs', '.pnp.loader.mjs'],
  ...['.git', '.hg', '.svn', '.jj', '.history', '__pycache__', '.terraform', '.gradle'],
  ...['.next', '.nuxt', '.output', '.svelte-kit', '.astro', '.docusaurus', '.angular', '.expo', '.vinxi', '.nitro'],
  ...['.turbo', '.nx', '.cache', '.parcel-cache', '.vite', '.nyc_output', '.stryker-tmp', '.vscode-test'],
  ...['.vercel', '.netlify', '.wrangler', '.serverless', '.aws-sam', '.sst', '.open-next', 'cdk.out', '.mastra'],
]);
const SURELY_BUILT = /^(?:\.?dist(?:[-_.].*)?|build|out|coverage|storybook-static)$/;
const USUALLY_BUILT =
  /^(?:\.?(?:dist|build|out|output)(?:[-_.].*)?|.*[-_.](?:dist|build|out)|coverage|\.?te?mp|cache|target|vendor|Pods|_site|storybook-static|playwright-report|test-results|bazel-.*)$/;

export const isNeverRead = (name: string): boolean => NEVER_READ.has(name);
/** At the top of a package, it is a build's. */
export const isSurelyBuilt = (name: string): boolean => SURELY_BUILT.test(name);
/** It is a build's when git ignores it. */
export const isUsuallyBuilt = (name: string): boolean => USUALLY_BUILT.test(name);
