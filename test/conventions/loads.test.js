import { expectKept, loadsOf, projectOf } from './kept.js';

const ALIAS = { 'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } } };

test.each([
  ['import(`./locales/${name}.ts`)', 'src/locales/en.ts src/locales/dead.js src/dead.ts'],
  ["require('./locales/' + name)", 'src/locales/en.js src/locales/a/index.js src/dead.ts'],
  ['import(`./locales/${name}.json`)', 'src/locales/dead.ts'],
  ['import(`./pages/${name}/view.js`)', 'src/pages/a/view.ts src/pages/a/dead.ts'],
  ['import(`@/pages/${name}`)', 'src/pages/a.ts dead/pages/a.ts src/dead.ts'],
  ['import(`lodash/${name}`)', 'src/dead.ts'],
  ["const which = fast ? './a.js' : './b.js'; import(which)", 'src/a.ts src/b.ts src/dead.ts'],
  ['import(pathToFileURL(file).href)', 'src/dead.ts'],
  ["import './dead.js'; export const load = (name) => import(name)", 'src/plugin.ts src/dead.ts'],
  ["for (const name of ['sharp', './a.js']) await import(name)", 'src/a.ts src/dead.ts'],
  ["const NAMES = ['sharp', 'jimp'] as const; NAMES.map((name) => import(name))", 'src/dead.ts'],
  ["const DRIVERS = { a: 'pg', b: 'mysql2' }; const name = DRIVERS[kind]; require(name)", 'src/dead.ts'],
  ["function optional(name) { return require(name) } optional('sharp'); optional('jimp')", 'src/dead.ts'],
  ['const file = path.join(process.cwd(), given); import(file)', 'src/dead.ts'],
  ['import(/* webpackIgnore: true */ address)', 'src/dead.ts'],
  ["const NAMES = ['sharp']; NAMES.push(more); NAMES.map((name) => import(name))", 'src/plugin.ts'],
  ["const NAMES = ['sharp', ...more]; NAMES.map((name) => import(name))", 'src/plugin.ts'],
  ["export const DRIVERS = { a: 'pg' }; require(DRIVERS[kind])", 'src/plugin.ts'],
  ["const DRIVERS = { a: 'pg' }; DRIVERS[kind] ??= other; require(DRIVERS[kind])", 'src/plugin.ts'],
  ["const load = (name) => import(name); load('sharp'); names.map(load)", 'src/plugin.ts'],
  ["const load = (name) => import(name); load('sharp'); load(other)", 'src/plugin.ts'],
  ["function load(name) { [name] = find(name); return import(name) } load('sharp')", 'src/plugin.ts'],
  ["const name = 'sharp'; export const load = ({ name }) => import(name)", 'src/plugin.ts'],
  ["import.meta.glob(['./parts/*.ts', '!**/dead.ts'])", 'src/parts/a.ts src/parts/dead.ts src/parts/dead/a.ts'],
  ["import.meta.glob('./(a|b)/*.ts')", 'src/a/x.ts src/b/x.ts src/dead/x.ts'],
  ["import.meta.glob('./step?.ts')", 'src/step1.ts src/stepdead.ts'],
  ["import.meta.glob('./[id]/*.ts')", 'src/[id]/a.ts src/i/dead.ts'],
  ["import.meta.glob('/src/parts/**')", 'src/parts/a/b.ts src/dead.ts'],
  ["import.meta.glob('@/parts/*.ts')", 'src/parts/a.ts src/dead.ts'],
  ["import.meta.glob('./**/*.ts')", 'src/a/b.ts dead.ts'],
  ["require.context('./icons', false, /\\.tsx$/)", 'src/icons/a.tsx src/icons/dead.ts src/icons/dead/a.tsx'],
  ["require.context('./icons')", 'src/icons/a/b.ts src/dead.ts'],
  ["new Worker(new URL('./work/a.ts', import.meta.url))", 'src/work/a.ts src/work/dead.ts'],
  ['new URL(`./work/${name}.ts`, import.meta.url)', 'src/work/a.ts src/dead.ts'],
  ['new URL(`${dirname(import.meta.url)}/crunch${extname(import.meta.url)}`)', 'src/crunch.ts src/crunch.dead.ts'],
  ['fork(path.join(__dirname, `crunch.${extension}`))', 'src/crunch.ts src/dead.ts'],
  ["rewrite('../shims/buffer')", 'src/a/shims/buffer.ts src/a/shims/dead.ts'],
  ["fork(path.join(__dirname, 'child'))", 'src/child.ts src/dead.ts'],
  ["new Worker(path.join(folder, 'crunch.js'))", 'src/a/crunch.ts src/dead.ts'],
  ["navigator.serviceWorker.register('/sw.js')", 'src/sw.ts'],
  ["useImportMap({ vue: '/src/proxy' })", 'src/proxy.ts src/dead.ts'],
  ["require.resolve('./loader')", 'src/loader.js'],
  [
    "const folder = path.join(import.meta.dirname, 'steps'); for (const file of readdirSync(folder)) import(path.join(folder, file))",
    'src/steps/a.ts src/dead.ts',
  ],
  ["readdirSync('./commands')", 'commands/a.js src/dead.ts'],
  ["readdirSync('src'); readdirSync(__dirname); path.resolve(__dirname, '..')", 'src/dead.ts'],
  [
    "app.register(autoload, { dir: join(dirname(fileURLToPath(import.meta.url)), 'parts') })",
    'src/parts/a.ts src/dead.ts',
  ],
  [
    "connect({ entities: [__dirname + '/**/*.entity{.ts,.js}'], migrations: ['dist/db/*.js'] })",
    'src/a/a.entity.ts src/db/a.ts src/dead.ts',
  ],
  ["lint('src/**/*.ts', { ignore: ['src/parts/*.ts'] })", 'src/dead.ts src/parts/dead.ts'],
  ["new Function(this, 'a', { handler: 'src/jobs/a.run' })", 'src/jobs/a.ts src/jobs/dead.ts'],
  ["new Function(this, 'a', { handler: 'resize.value' })", 'lambda/resize.js lambda/dead.js'],
  ["const at = new URL('./events/', import.meta.url); import(new URL(file, at).href)", 'src/events/a.ts src/dead.ts'],
  ["glob('**/*.js', { cwd: join(__dirname, 'parts') }); glob('*.ts', { cwd })", 'src/parts/a.ts src/dead.ts'],
  ["exec('node src/jobs/nap.ts --seconds 1')", 'src/jobs/nap.ts'],
  ["jest.mock('./a'); vi.importActual('@/b')", 'src/a.ts src/b.ts'],
  ["get('/dead'); get(`${base}/dead`); names.join('dead'); log('dead', 'text/dead')", 'src/dead.ts'],
  ["// src/dead.ts\nfetch('https://example.com/src/dead.ts')", 'src/dead.ts'],
])('%s', (code, sources) => expectKept({ ...ALIAS, 'src/main.ts': code }, sources));

test('only a guess is listed as held', () => {
  const heldBy = (code) =>
    loadsOf(projectOf({ 'src/main.ts': code }, 'src/parts/a.ts')).map(({ held }) => held === true);
  expect(heldBy('import(`./parts/${name}.js`)')).toEqual([false]);
  expect(heldBy('import(`./${name}.js`)')).toEqual([true]);
  expect(heldBy('import(name)')).toEqual([true]);
  expect(heldBy("log('see src/parts/a.ts for more')")).toEqual([true]);
});
