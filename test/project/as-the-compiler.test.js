// Whatever file TypeScript resolves an import to must be among those that prune resolves it to.
import ts6 from 'typescript';
import ts5 from 'typescript5';
import { loadProject } from '../support/source.js';
import { diskOf, empty, optionsOf } from './loaded.js';

const BUNDLER = { module: 'esnext', moduleResolution: 'bundler', allowJs: true };
const config = (options, rest) => ({ compilerOptions: { ...BUNDLER, ...options }, ...rest });
const tsconfig = (options, rest) => ({ 'tsconfig.json': config(options, rest) });
const manifest = (fields) => ({ 'package.json': { name: 'app', private: true, ...fields } });

function byCompiler(ts, disk, specifier) {
  const host = {
    useCaseSensitiveFileNames: true,
    fileExists: (path) => disk.kind(path) === 'file',
    readFile: (path) => disk.read(path) && Buffer.from(disk.read(path)).toString(),
    readDirectory: () => [],
    getCurrentDirectory: () => '/app',
    onUnRecoverableConfigFileDiagnostic: () => {},
  };
  const { options } = ts.getParsedCommandLineOfConfigFile('/app/tsconfig.json', {}, host);
  return ts.resolveModuleName(specifier, '/app/src/main.ts', options, host).resolvedModule?.resolvedFileName;
}

const EVERY_VERSION = [
  ['.ts for a .tsx', './a.ts', tsconfig({ rewriteRelativeImportExtensions: true }), 'src/a.tsx'],
  ['.ts for a .js', './a.ts', tsconfig({ allowImportingTsExtensions: true }), 'src/a.js'],
  ['.tsx for a .ts', './a.tsx', tsconfig(), 'src/a.ts'],
  ['.jsx for a .js', './a.jsx', tsconfig(), 'src/a.js'],
  ['.mts for a .d.mts', './a.mts', tsconfig(), 'src/a.d.mts'],
  ['.cts as written', './a.cts', tsconfig({ rewriteRelativeImportExtensions: true }), 'src/a.cts src/a.ts'],
  ['a folder beside a twin', './a', tsconfig(), 'src/a.web.ts src/a/index.ts'],
  ['a folder beside a module of another format', './a', tsconfig(), 'src/a.mjs src/a/index.ts'],
  ['a folder with typings', './a', { ...tsconfig(), 'src/a/package.json': { typings: 'b.d.ts' } }, 'src/a/b.d.ts'],
  ['a suffix with no dot', './a.js', tsconfig({ moduleSuffixes: ['_tv', ''] }), 'src/a_tv.ts src/a.ts'],
  ['a suffix on an index', './a', tsconfig({ moduleSuffixes: ['.tv', ''] }), 'src/a/index.tv.ts'],
  ['rootDirs', './x/a', tsconfig({ rootDirs: ['src', 'made'] }), 'made/x/a.ts'],
  ['paths without baseUrl', '@/a', tsconfig({ paths: { '@/*': ['./src/*'] } }), 'src/a.ts'],
  ['paths for anything', 'a', tsconfig({ paths: { '*': ['./types/*'] } }), 'types/a.d.ts'],
  ['paths with an ending', '@/a.x', tsconfig({ paths: { '@/*.x': ['./x/*.ts'] } }), 'x/a.ts'],
  [
    'the first of two patterns that start alike',
    '@/a.js',
    tsconfig({ paths: { '@/*': ['./src/*'], '@/*.js': ['./old/*.js'] } }),
    'src/a.ts old/a.js',
  ],
  ['paths that name a built-in module', 'util', tsconfig({ paths: { util: ['./src/u'] } }), 'src/u/index.ts'],
  ['paths that start with a slash', '/@/a', tsconfig({ paths: { '/@/*': ['./lib/*'] } }), 'lib/a.ts'],
  ['paths that start with #', '#/a', tsconfig({ paths: { '#/*': ['./lib/*'] } }), 'lib/a.ts'],
  ['paths with a colon', 'app:a', tsconfig({ paths: { 'app:*': ['./lib/*'] } }), 'lib/a.ts'],
  ['paths with a # inside', 'lib#a', tsconfig({ paths: { 'lib#*': ['./lib/*'] } }), 'lib/a.ts'],
  [
    'the last of several bases',
    '@/a',
    {
      ...tsconfig({}, { extends: ['./one.json', './two.json'] }),
      'one.json': config({ paths: { '@/*': ['./one/*'] } }),
      'two.json': config({ paths: { '@/*': ['./two/*'] } }),
    },
    'one/a.ts two/a.ts',
  ],
  [
    '${configDir} in an installed base',
    '@/a',
    {
      ...tsconfig({}, { extends: 'base/app' }),
      'node_modules/base/package.json': { exports: { './app': './configs/app.json' } },
      'node_modules/base/configs/app.json': config({ paths: { '@/*': ['${configDir}/lib/*'] } }),
    },
    'lib/a.ts',
  ],
  [
    'a custom condition',
    'app/a',
    {
      ...tsconfig({ customConditions: ['own'] }),
      ...manifest({ exports: { './a': { own: './code/b.ts', default: './dist/a.js' } } }),
    },
    'code/b.ts',
  ],
  [
    'imports into outDir',
    '#x/a.js',
    { ...tsconfig({ outDir: 'emit', rootDir: 'src' }), ...manifest({ imports: { '#x/*': './emit/x/*' } }) },
    'src/x/a.ts',
  ],
  [
    'imports into declarationDir',
    '#a',
    {
      ...tsconfig({ declaration: true, declarationDir: 'decl', rootDir: '.' }),
      ...manifest({ imports: { '#a': { types: './decl/src/a.d.ts' } } }),
    },
    'src/a.ts',
  ],
];
const SINCE_6 = [
  [
    'imports that start with #/',
    '#/a.js',
    { ...tsconfig(), ...manifest({ imports: { '#/*': './src/*' } }) },
    'src/a.ts',
  ],
  [
    'outDir without rootDir',
    '#a',
    { ...tsconfig({ outDir: 'emit' }), ...manifest({ imports: { '#a': './emit/src/a.js' } }) },
    'src/a.ts',
  ],
];

describe.each([
  [5, ts5, EVERY_VERSION],
  [6, ts6, [...EVERY_VERSION, ...SINCE_6]],
])('as TypeScript %i', (_, ts, cases) => {
  test.each(cases)('%s', (_, specifier, files, sources) => {
    const disk = diskOf({ ...files, ...empty(...sources.split(' ')) });
    const project = loadProject(optionsOf(), disk);
    const { kind, paths } = project.resolve(project.sources.get('/app/src/main.ts'), specifier);
    expect(paths).toContain(byCompiler(ts, disk, specifier));
    expect(kind).toBe('source');
  });
});

test('`files` may use ${configDir}, in a base too', () => {
  const disk = diskOf({
    ...tsconfig({}, { extends: './config/base.json' }),
    'config/base.json': { files: ['${configDir}/src/a.ts', '../src/b.ts'] },
    ...empty('src/a.ts', 'src/b.ts', 'src/c.ts'),
  });
  const required = [...loadProject(optionsOf(), disk).sources.values()].filter((source) => source.required);
  expect(required.map(({ path }) => path)).toEqual(['/app/src/a.ts', '/app/src/b.ts']);
});
