// An install as Yarn 3 and 4 write it. The runtime is a stand-in that runs the compiler from its archive.
import { strToU8, zipSync } from 'fflate';
import { analyze, clean } from '../support/source.js';
import { sandbox } from '../support/sandbox.js';
import { APP } from '../support/scripted.js';

const json = JSON.stringify;
const archive = (name, files) =>
  zipSync(
    Object.fromEntries(Object.entries(files).map(([file, text]) => [`node_modules/${name}/${file}`, strToU8(text)])),
  );
const entry = (name, packageLocation, uses = []) => [
  name,
  [[name && 'npm:1', { packageLocation, packageDependencies: uses.map((one) => [one, 'npm:1']) }]],
];

const MAP = json(
  {
    packageRegistryData: [
      entry(null, './', ['@acme/base', 'typescript']),
      entry('@acme/base', './.yarn/cache/base.zip/node_modules/@acme/base/', ['strict']),
      entry('strict', './.yarn/cache/strict.zip/node_modules/strict/'),
      entry('typescript', './.yarn/__virtual__/typescript-virtual-1/0/cache/typescript.zip/node_modules/typescript/'),
    ],
  },
  null,
  2,
);
const QUOTED = `'${MAP.replaceAll('\n', '\\\n')}'`;
// It fails unless Node is to start the script at the place that the map beside it gives.
const RUNTIME = `
const fs = require('fs'), path = require('path');
const text = fs.readFileSync(fs.existsSync('.pnp.data.json') ? '.pnp.data.json' : __filename, 'utf8');
const folder = path.resolve(__dirname, /"([^"]*typescript[.]zip[^"]*)"/.exec(text)[1]);
const archive = folder.replace(/__virtual__.[^/]+.(\\d+)/, (_, up) => '../'.repeat(up)).split('/node_modules')[0];
process.exit(process.argv[1] === path.join(folder, 'tsc.js') && fs.existsSync(path.resolve(archive)) ? 0 : 9);`;

const installed = (runtime) =>
  sandbox(
    {
      ...APP,
      'package.json': json({ private: true, devDependencies: { '@acme/base': '1', typescript: '1' } }),
      'tsconfig.json': json({ extends: '@acme/base/tsconfig.json', include: ['src'] }),
      '.yarn/cache/base.zip': archive('@acme/base', {
        'package.json': '{}',
        'tsconfig.json': json({ extends: 'strict/tsconfig.json' }),
      }),
      '.yarn/cache/strict.zip': archive('strict', { 'package.json': '{}', 'tsconfig.json': '{}' }),
      '.yarn/cache/typescript.zip': archive('typescript', {
        'package.json': json({ version: '5.8.3', bin: { tsc: 'tsc.js' } }),
        'tsc.js': '',
      }),
      ...runtime,
    },
    { compiler: 'none' },
  );

test.each([
  ['Yarn 4', { '.pnp.cjs': `const RAW_RUNTIME_STATE =\n${QUOTED};\n${RUNTIME}` }],
  ['Yarn 3', { '.pnp.cjs': `() => { return hydrateRuntimeState(JSON.parse(${QUOTED}), {basePath}); };\n${RUNTIME}` }],
  ['early Yarn 3', { '.pnp.cjs': `() => { return hydrateRuntimeState(${MAP}, {basePath}); };\n${RUNTIME}` }],
  ['a map in a file of its own', { '.pnp.cjs': RUNTIME, '.pnp.data.json': MAP }],
])('with %s, base configs and the compiler are found, in a dry run too', async (_, runtime) => {
  const { folder } = installed(runtime);
  for (const dryRun of [true, false]) {
    expect(await clean({ cwd: folder, dryRun })).toMatchObject({
      status: 'cleaned',
      compilers: ['tsc 5.8.3'],
      summary: { filesDeleted: 1 },
    });
  }
});

test('an older install is refused by name', async () => {
  await expect(analyze({ cwd: installed({ '.pnp.js': '' }).folder })).rejects.toThrow("Plug'n'Play of Yarn 3 and 4");
});
