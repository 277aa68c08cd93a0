// Joins the command line into a few files in dist/bin. Node takes longer to load its 500 modules one by one than prune
// takes to analyse a small project.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { build } from 'esbuild';

const outdir = 'dist/bin';
fs.rmSync(outdir, { recursive: true, force: true });
const shared = {
  outdir,
  bundle: true,
  platform: 'node',
  target: 'node20',
  metafile: true,
  logLevel: 'warning',
  plugins: [
    {
      name: 'one compiler',
      setup: (plugin) =>
        plugin.onResolve({ filter: /\/compiler\.cjs$/ }, () => ({ path: '../compiler.cjs', external: true })),
    },
  ],
};
const bundles = await Promise.all([
  build({
    ...shared,
    entryPoints: { main: 'dist/cli/main.js', 'facts-worker': 'dist/cache/facts-worker.js' },
    splitting: true,
    format: 'esm',
    // The CommonJS packages in the bundle require Node's own modules.
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
  }),
  // Node 20 can keep the bytecode of a script, and not of a module. Such a script has no `import()` and no `import.meta`.
  build({
    ...shared,
    entryPoints: { 'run-command': 'dist/cli/run-command.js' },
    outExtension: { '.js': '.cjs' },
    format: 'cjs',
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'bundleUrl' },
    banner: { js: "'use strict'; const bundleUrl = require('node:url').pathToFileURL(__filename).href;" },
    // Few runs need these.
    external: ['jiti', 'zod', 'diff'],
  }),
]);

// The cache of facts goes by the code that finds them, which tells apart even two builds of one version.
const { outputFiles } = await build({
  entryPoints: ['dist/facts/read.js'],
  format: 'esm',
  bundle: true,
  platform: 'node',
  external: ['*/compiler.cjs'],
  write: false,
});
fs.writeFileSync(`${outdir}/facts-version.txt`, createHash('sha256').update(outputFiles[0].contents).digest('hex'));

const packages = new Set(
  bundles
    .flatMap(({ metafile }) => Object.keys(metafile.inputs))
    .flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []),
);
const notices = [...packages].sort().map((folder) => {
  const { name, version, license } = JSON.parse(fs.readFileSync(`${folder}/package.json`, 'utf8'));
  const file = fs.readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  return `${name} ${version} (${license})\n\n${file ? fs.readFileSync(`${folder}/${file}`, 'utf8') : ''}`;
});
fs.writeFileSync(
  `${outdir}/LICENSES.txt`,
  `The files in this folder include these packages.\n\n${notices.join('\n\n')}`,
);
