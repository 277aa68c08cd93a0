// The programs that scripts and CI steps run, by what they do with their arguments.

const names = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** A name with a dot is a program and its subcommand. */
export const PROGRAMS = {
  /** Starts the program that follows it. */
  launcher: names(`npx pnpx bunx pnpm yarn npm exec dlx run cross-env cross-env-shell env dotenv dotenvx sudo time c8
    nyc RUN CMD ENTRYPOINT then do else`),
  /** Starts the command of an installed package, or a script. */
  'package-launcher': names('npx bunx pnpm yarn'),
  /** Executes the file that it is given. */
  runner: names(`node nodejs tsx ts-node ts-node-dev ts-node-esm tsnd bun deno nodemon vite-node jiti esno esr
    babel-node swc-node zx pm2 pm2-runtime forever electron`),
  /** Compiles the file that it is given, and uses none of its exports itself. */
  builder: names(`tsc tsgo tsup tsup-node tsdown esbuild rollup rolldown microbundle unbuild bunchee swc babel vite
    webpack rspack parcel ncc`),
  /** Makes a bundle of each file that it is given. */
  bundler: names(
    'tsup tsup-node tsdown esbuild rollup rolldown microbundle ncc bun.build parcel.build bunchee webpack',
  ),
  /** Reads, copies or watches the files of a glob or a folder without loading them. */
  scanner: names(`eslint oxlint tslint xo standard prettier oxfmt biome dprint stylelint cspell markdownlint madge
    depcruise knip prune jscpd typedoc jsdoc documentation tsc tsgo vue-tsc babel swc next vite jest vitest tailwindcss
    formatjs i18next lingui chokidar onchange rimraf del del-cli shx cpx cpy ncp copyfiles rm cp mv ls cd pushd mkdir find
    grep sed cat chmod tar zip rsync git docker COPY ADD WORKDIR VOLUME`),
  /** Runs every file of a glob or a folder. */
  'test-runner': names('mocha _mocha ts-mocha ava tap tape uvu jasmine borp lab qunit cucumber-js k6 testcafe wtr'),
  /** Only shows its arguments. */
  printer: names('echo printf'),
  /** Changes the folder that later commands run in. */
  'changes-folder': names('cd pushd'),
};

export type CommandRole = keyof typeof PROGRAMS;

/** Options whose value is the folder that the command runs in. */
export const FOLDER_OPTIONS = names('prefix cwd dir C');

/** The commands of packages that are named otherwise. An installed package lists its own. */
export const PACKAGE_COMMANDS: Readonly<Record<string, readonly string[]>> = {
  typescript: ['tsc'],
  '@typescript/native-preview': ['tsgo'],
  '@angular/cli': ['ng'],
  '@nestjs/cli': ['nest'],
  '@sveltejs/kit': ['svelte-kit'],
  '@sveltejs/package': ['svelte-package'],
  '@changesets/cli': ['changeset'],
  '@playwright/test': ['playwright'],
  '@react-router/dev': ['react-router'],
  '@react-router/serve': ['react-router-serve'],
  '@remix-run/dev': ['remix'],
  '@remix-run/serve': ['remix-serve'],
  '@docusaurus/core': ['docusaurus'],
  '@vue/cli-service': ['vue-cli-service'],
  '@arethetypeswrong/cli': ['attw'],
  'npm-run-all': ['run-s', 'run-p'],
  'npm-run-all2': ['run-s', 'run-p', 'npm-run-all'],
  'npm-check-updates': ['ncu'],
  'dependency-cruiser': ['depcruise'],
  'firebase-tools': ['firebase'],
  'aws-cdk': ['cdk'],
  nuxt: ['nuxi'],
  'react-cosmos': ['cosmos', 'cosmos-export', 'cosmos-native'],
  commitizen: ['cz', 'git-cz'],
  concurrently: ['conc'],
};

/** What puts other text into a file: a line of a script or a config, and a call in code. */
export const REWRITING = {
  command: /\b(?:cp|mv|ln|copy|sed|perl|tee|replace|Set-Content)\b|\s>>?\s*["']?[\w./-]+\.[cm]?[jt]s/i,
  call: /\b(?:(?:write|copy|output)File|rename)(?:Sync)?\(|ReplacementPlugin\b|\breplaceInFile/,
};
