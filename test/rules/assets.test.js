import { planned, plannerFor, pruned, worded } from '../support/pruned.js';

const ON = { enable: ['assets', 'styles'] };
const files = (...names) => Object.fromEntries(names.map((name) => [name, '<svg/>']));
const project = (main, more) => ({ 'src/main.ts': main, ...more });
const gone = (given, settings = ON) => {
  const left = pruned(given, settings);
  return Object.keys(given).filter((file) => !(file in left));
};
const manifest = (fields) => ({ 'package.json': JSON.stringify({ name: 'app', private: true, ...fields }) });

test('the drawing behind a picture that stays is held', () => {
  const given = project(
    "console.log('images/logo.png');",
    files('images/logo.png', 'images/logo.svg', 'images/old.png', 'images/old.svg'),
  );
  expect(gone(given)).toEqual(['images/old.png', 'images/old.svg']);
  expect(planned(given, ON).held).toMatchObject([
    { reason: 'it may be the source that images/logo.png was made from' },
  ]);
});

test('another format of a file that stays is held', () => {
  const given = project(
    "console.log('assets/ding.mp3', 'assets/hero.webp');",
    files('assets/ding.mp3', 'assets/ding.ogg', 'assets/hero.webp', 'assets/hero.png', 'assets/hero-old.png'),
  );
  expect(gone(given)).toEqual(['assets/hero-old.png']);
});

test('a font or a sound is held where code or a stylesheet has its name', () => {
  const given = project("import './a.scss';\nconsole.log({ fontFamily: 'Inter-Bold' }, 'ding', 'hero');", {
    'src/a.scss': "@mixin face($name) { @font-face { src: url($folder + $name + '.woff2') } }\n@include face('Lato');",
    ...files('assets/Inter-Bold.ttf', 'assets/Lato.woff2', 'assets/ding.wav', 'assets/hero.png', 'assets/Old.ttf'),
  });
  expect(gone(given)).toEqual(['assets/hero.png', 'assets/Old.ttf']);
});

test('a drawing or a picture apart from the app is held', () => {
  const given = project(
    'console.log(1);',
    files('graphics/v0/mark.svg', 'graphics/shot.png', 'assets/a.svg', 'src/b.svg'),
  );
  expect(gone(given)).toEqual(['assets/a.svg', 'src/b.svg']);
});

test.each([
  ["src.replace(/.([^.]*)$/, '-dark.' + '$1')", 'home.svg', 'home-dark.svg'],
  ["src.replace(/([.][a-z]+)$/, '@big$1')", 'home.png', 'home@big.png'],
  ["src.replace('On', 'Off')", 'bellOn.png', 'bellOff.png'],
  ["src.replace('/small/', '/full/')", 'small/cat.jpg', 'full/cat.jpg'],
  ['`${src.slice(0, -4)}_hover${src.slice(-4)}`', 'go.gif', 'go_hover.gif'],
])('a name that %s may make of a used one is held', (making, used, made) => {
  const code = `const image = new Image();\nimage.src = 'img/${used}';\nconst { src } = image;\nimage.src = ${making};`;
  const dead = [`src/img/${used.replace('.', '-old.')}`, `src/img/${made.replace(/[a-z]+(?=[-@_.O])/, 'other')}`];
  expect(gone(project(code, files(`src/img/${used}`, `src/img/${made}`, ...dead)))).toEqual(dead);
});

test.each(['logo_512.png', 'logo-32x32.png', 'logo@2x.jpg'])('the drawing behind %s is held', (picture) => {
  const given = project(`console.log('src/${picture}');`, files(`src/${picture}`, 'src/logo.svg', 'src/log.svg'));
  expect(gone(given)).toEqual(['src/log.svg']);
});

test('the name that a file or its copy was saved under is no former import', () => {
  const saved = '<svg sodipodi:docname="mark.svg"/>';
  const given = project('console.log(1);', {
    'package.json': JSON.stringify({ name: 'lib', exports: './src/main.ts' }),
    'src/mark.svg': saved,
    'src/mark-dark.svg': saved,
    'src/theme.css': '/* theme.css */\na { color: red }',
  });
  expect(gone(given)).toEqual([]);
});

test('a stylesheet is held beside a component in a language that prune does not parse', () => {
  const given = project('console.log(1);', {
    'src/card/index.marko': '<html></html>',
    'src/card/style.css': 'a { background: url(./tick.png) }',
    'src/card/tick.png': '',
    'src/card/old.css': '',
    'src/menu.riot': '<menu/>',
    'src/menu.style.css': '',
    'src/list/index.md': '# List',
    'src/list/style.css': '',
  });
  expect(gone(given)).toEqual(['src/card/old.css', 'src/list/style.css']);
});

test.each([
  ['a descriptor of its own', 'art/hero.png', 'art/hero.png.meta'],
  ['a descriptor of the same stem', 'art/digits.png', 'art/digits.fnt'],
  ['a descriptor of its folder', 'art/kit/icons/a.png', 'art/kit.resource-meta.xml'],
  ['the stylesheet that it is a version of', 'css/site.weapp.css', 'css/site.css'],
  ['the stylesheet that it mirrors', 'css/site-rtl.css', 'css/site.css'],
  ['its minified copy', 'css/print.css', 'css/print.min.css'],
  ['what was compiled from it', 'scss/site.scss', 'css/site.css'],
])('a file that nothing names is held for %s', (_, file, other) => {
  const dead = ['images/old.png', 'css/site.old.css', 'css/site.min.css'];
  const given = project("console.log('css/site.css', 'css/print.min.css');", {
    ...Object.fromEntries([file, other, ...dead].map((name) => [name, ''])),
  });
  expect(gone(given)).toEqual(dead);
  expect(planned(given, ON).held).toMatchObject([{ file, reason: expect.stringContaining(other) }]);
});

test('a stylesheet is held beside a script that a host may load by its place', () => {
  const given = project("import './card';", {
    'host.config.json': '{ "root": "mini/" }',
    'mini/app.js': 'App({});',
    'mini/app.scss': '',
    'src/card.ts': 'console.log(1);',
    'src/card.scss': '',
  });
  expect(gone(given)).toEqual(['src/card.scss']);
});

describe('a use keeps the asset, and not the one beside it', () => {
  test.each([
    ['an import with a query', "import a from './img/a.png?url'; console.log(a);"],
    ['an alias', "import a from '@/img/a.png'; console.log(a);"],
    ['an import without an extension', "console.log(require('./img/a'));"],
    ['new URL', "console.log(new URL('./img/a.png', import.meta.url));"],
    ['a glob import', "console.log(import.meta.glob('./img/*.{png,svg}'));"],
    ['a glob import by an alias', "console.log(import.meta.glob('@/img/**/*.png'));"],
    ['a context', "console.log(require.context('./img', false, /\\.png$/));"],
    ['a template', 'console.log(new URL(`./img/${process.argv[2]}.png`, import.meta.url));'],
    ['a concatenation', "console.log(require('./img/' + process.argv[2].trim() + '.png'));"],
    ['a place that a library fills in', "console.log('./img/{name}.png');"],
    ['a computed extension', 'console.log(require(`./img/a.${process.argv[2]}`));'],
    [
      'joined parts',
      "import path from 'node:path'; console.log(path.join(__dirname, 'img', process.argv[2] + '.png'));",
    ],
    ['another case', "console.log('img/A.PNG');"],
  ])('%s', (_, main) => {
    expect(gone(project(main, files('src/img/a.png', 'src/img/b.gif')))).toEqual(['src/img/b.gif']);
  });

  test.each([
    ['srcset', 'index.html', '<img srcset="src/img/c.png 1x,src/img/a.png 2x">'],
    ['Markdown', 'README.md', '![a](src/img/a.png "A")'],
    ['a manifest', 'site.webmanifest', '{"icons":[{"src":"src\\/img\\/a.png"}]}'],
    ['a table', 'data/items.csv', 'id,picture\n1,a.png\n'],
    ['a database', 'data/app.sqlite', 'SQLite\0\0\x05a.png\0'],
    ['YAML', 'content/post.yml', 'cover: ../src/img/a.png\n'],
    ['a template of another language', 'views/page.njk', '<img src="/src/img/{{ name }}.png">'],
    ['a shell script', 'ship.sh', 'cp src/img/*.png out/\n'],
    ['a Windows path', 'ship.bat', 'copy src\\img\\a.png out\r\n'],
    ['UTF-16', 'data/a.xml', Buffer.from('\ufeff<a src="a.png"/>', 'utf16le')],
  ])('%s', (_, name, text) => {
    expect(gone(project('', { [name]: text, ...files('src/img/a.png', 'src/img/b.gif') }))).toEqual(['src/img/b.gif']);
  });

  test.each([
    ['my logo (1).png', 'my logo (1).png'],
    ['my logo.png', 'my%20logo.png'],
    ['cafe\u0301.png', 'caf\\u00e9.png'],
    ['写真.png', encodeURI('写真.png')],
    ['a&b.png', 'a&amp;b.png'],
    ['logo@2x.png', 'logo.png'],
    ['logo@3x.android.png', 'logo.png'],
  ])('%s, written as %s', (name, written) => {
    expect(gone(project(`console.log('./${written}');`, files(`src/${name}`, 'src/go.png')))).toEqual(['src/go.png']);
  });
});

test.each([
  ['is read', "import fs from 'node:fs'; console.log(fs.readdirSync('img'));"],
  ['is the start of a path', "console.log('/img/' + process.argv[2]);"],
  ['is a constant', "export const FOLDER = './img';"],
])('a folder that %s keeps all in it', (_, main) => {
  expect(gone(project(main, files('img/a.png', 'img/deep/b.gif', 'icons/c.png')))).toEqual(['icons/c.png']);
});

test.each([
  ['a type declaration', { 'src/env.d.ts': "declare module '*.png';" }],
  ['an alias', { 'vite.config.ts': "export default { resolve: { alias: { '@img': './src/img' } } };" }],
  ['a glob for a linter', manifest({ scripts: { lint: 'prettier --check "src/**/*.{ts,png}"' } })],
  ['git attributes', { '.gitattributes': '*.png binary\nsrc/img/a.png -diff\n' }],
  ['a tree in the README', { 'README.md': '├── img\n│   └── a.png\n' }],
  ['a download', { 'src/main.ts': 'document.links[0].download = `${document.title}.png`;' }],
  ['the name of an output', { 'src/main.ts': 'export const name = (kind) => `img/${kind}/[name][extname]`;' }],
  ['the address of another site', { 'src/main.ts': "location.assign('https://example.com');" }],
  ["prune's own config", manifest({ prune: { entries: ['src/img/a.png'] } })],
  ['a route', { 'src/main.ts': "location.assign('/img');" }],
])('%s is no use', (_, more) => {
  expect(gone(project('', { ...files('src/img/a.png'), ...more }))).toEqual(['src/img/a.png']);
});

test.each([
  "import.meta.glob('@art/*')",
  'require(`@art/${process.argv[2]}`)',
  "require.context('@art')",
  "require('@art/a.png')",
])('an alias is followed to its folder in %s', (code) => {
  const settings = { ...ON, compilerOptions: { paths: { '@art/*': ['./src/img/*'] } } };
  expect(gone(project(`console.log(${code});`, files('src/img/a.png', 'src/art/a.png')), settings)).toEqual([
    'src/art/a.png',
  ]);
});

test('of two files with one name, the path tells which is used', () => {
  const main = "import a from './logo.svg'; import b from '@/brand/mark.svg'; console.log(a, b);";
  const all = files('src/logo.svg', 'src/old/logo.svg', 'src/brand/mark.svg', 'src/old/mark.svg');
  expect(gone(project(main, all))).toEqual(['src/old/logo.svg', 'src/old/mark.svg']);
  expect(gone(project("console.log('logo.svg', 'mark.svg');", all))).toEqual([]);
});

test('what only dead code used goes in the same run, follows from it, and is put back with it', () => {
  const given = project("function old() {\n  return new URL('./a.mp4', import.meta.url);\n}\nconsole.log(1);\n", {
    'src/promo.ts': "import './promo.css'; export const promo = 1;",
    'src/promo.css': "p { background: url('./frame.svg'); }",
    'src/frame.svg': '<svg><image href="photo.jpg"/></svg>',
    ...files('src/a.mp4', 'src/photo.jpg'),
  });
  const plan = planned(given, ON);
  const idOf = (name) => plan.findings.find((finding) => finding.name === name).id;
  const chain = ['src/promo.ts', 'src/promo.css', 'src/frame.svg', 'src/photo.jpg'].map(idOf);
  expect(chain.map(plan.causesOf)).toEqual([[], ...chain.slice(0, -1).map((id) => [id])]);
  expect(plan.causesOf(idOf('src/a.mp4'))).toEqual([idOf('old')]);
  expect(plan.changesWithout([chain[0]]).map(({ file }) => file)).toEqual(['src/a.mp4', 'src/main.ts']);
  expect(plan.changes[0]).toMatchObject({ file: 'src/a.mp4', before: '', unread: true });
  expect(plan.findings[0]).toMatchObject({ rule: 'assets', bytes: 6, lines: 0 });
  // The stylesheet stays without its rule, and must not lose what it names.
  expect(gone(given, { enable: ['assets'] })).toEqual(['src/promo.ts', 'src/a.mp4']);
});

describe('a served file', () => {
  const given = project(
    'console.log(`/flags/${process.argv[2]}.svg`);',
    files('public/old/a.png', 'public/b.png', 'public/flags/de.svg'),
  );

  test('is only reported', () => {
    expect(planned(given, ON).findings).toMatchObject([
      { file: 'public/b.png', action: 'report', message: expect.stringContaining('"assets": ["public"]') },
      { file: 'public/old/a.png', action: 'report' },
    ]);
  });

  test('goes when the config names its folder', () => {
    expect(gone(given, { ...ON, assets: ['/app/public'] })).toEqual(['public/old/a.png', 'public/b.png']);
    expect(gone(given, { ...ON, assets: ['/app/*/old'] })).toEqual(['public/old/a.png']);
  });

  test('stays held in a folder that code names, until the config names that very folder', () => {
    const named = project("export const FLAGS = '/flags';", files('public/flags/de.svg'));
    expect(planned(named, { ...ON, assets: ['/app/public'] }).held).toMatchObject([{ file: 'public/flags/de.svg' }]);
    expect(gone(named, { ...ON, assets: ['/app/public/flags'] })).toEqual(['public/flags/de.svg']);
  });

  test.each([
    ['a link', { 'public/img': { link: '../files' } }],
    ['a server', { 'src/main.ts': "app.use(express.static('files'));" }],
    ['a bundler', { 'vite.config.ts': "export default { publicDir: 'files' };" }],
    ['a workspace config', { 'angular.json': '{ "assets": [\n"files"\n] }' }],
    ['another platform', { Gemfile: '' }],
  ])('may lie in any folder that %s serves', (_, more) => {
    const { findings } = planned(project('', { ...files('files/a.png'), ...more }), ON);
    expect(findings).toMatchObject([{ file: 'files/a.png', action: 'report' }]);
  });

  test('is held, with the line, when a path of unknown folder may mean it', () => {
    const vague = project('\nconsole.log(`${process.argv[2]}.png`);', files('public/a.png', 'src/img/b.png'));
    const { held, changes } = planned(vague, { ...ON, assets: ['/app/public'] });
    expect(held).toMatchObject([{ file: 'public/a.png', reason: expect.stringContaining('src/main.ts:2') }]);
    expect(changes.map(({ file }) => file)).toEqual(['src/img/b.png']);
  });
});

test('well-known files, native apps, snapshots and vendored files are never findings', () => {
  const all = files(
    ...[
      'public/favicon.ico',
      'public/apple-touch-icon.png',
      'public/.well-known/logo.svg',
      'src/app/opengraph-image.png',
    ],
    ...['android/app/src/main/a.png', 'ios/App/b.png', 'src-tauri/icons/32x32.png', 'build/background.png'],
    ...['e2e/home.spec.ts-snapshots/home-linux.png', '.github/social.png', 'public/vendor/a.png'],
  );
  expect(planned(project('', all), { ...ON, assets: ['/app'] })).toMatchObject({ findings: [], held: [] });
});

test.each([
  ['a published package', { ...files('src/a.png'), ...manifest({ private: false, main: 'src/main.ts' }) }, /published/],
  ['a sprite', { ...files('src/icons/home.svg'), 'src/main.ts': "console.log('#icon-home');" }, /main\.ts:1/],
  ['a comment', { ...files('src/a.png'), 'src/main.ts': "// import a from './a.png';" }, /only a comment/],
])('%s holds an asset', (_, more, reason) => {
  expect(planned(project('', more), ON)).toMatchObject({
    changes: [],
    held: [{ reason: expect.stringMatching(reason) }],
  });
});

test('a marker or an ignore pattern keeps a file, with what it uses', () => {
  const given = project('', {
    'src/a.svg': '<!-- prune-ignore-file -->\n<svg><image href="b.png"/></svg>',
    'src/c.css': 'p { background: url(d.png); }',
    ...files('src/b.png', 'src/d.png', 'src/e.png'),
  });
  expect(gone(given, { ...ON, ignores: ({ file }) => file === 'src/c.css' })).toEqual(['src/e.png']);
});

test('why names the line that uses an asset, or the dead code that did', () => {
  const main = "function old() {\n  return './b.png';\n}\nconsole.log('./a.png');";
  const { why } = plannerFor(project(main, files('src/a.png', 'src/b.png')), ON);
  expect(why('a.png').map(worded)).toMatchObject([{ verdict: 'alive', reason: 'named in src/main.ts:4' }]);
  expect(why('b.png')).toMatchObject([{ verdict: 'dead', chain: [{ name: 'old' }] }]);
});

describe('orphans', () => {
  const given = project("console.log('./shared.png');", {
    'src/promo.ts': "import './promo.css'; export const promo = ['./shared.png', '/sale.png'];",
    'src/promo.css': "p { background: url('./paper.png'); }",
    ...files('src/paper.png', 'src/shared.png', 'src/never-used.png', 'public/sale.png'),
  });

  test('are what the clean leaves without a use, and are no findings', () => {
    const plan = planned(given);
    expect(plan.findings).toHaveLength(1);
    expect(plan.orphans()).toEqual([
      { file: 'src/promo.css', bytes: 37, rule: 'styles' },
      { file: 'public/sale.png', bytes: 6, rule: 'assets', served: true },
      { file: 'src/paper.png', bytes: 6, rule: 'assets' },
    ]);
  });

  test('are only those that no rule takes', () => {
    expect(planned(given, { enable: ['styles'] }).orphans()).toMatchObject([
      { file: 'public/sale.png' },
      { file: 'src/paper.png' },
    ]);
    expect(planned(given, { enable: ['assets'] }).orphans()).toMatchObject([
      { file: 'src/promo.css' },
      { file: 'src/paper.png' },
    ]);
    expect(planned(given, ON).orphans()).toEqual([]);
  });
});
