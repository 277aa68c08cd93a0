import { planned, plannerFor, pruned, worded } from '../support/pruned.js';

const ON = { enable: ['styles', 'assets'] };
const gone = (given) => {
  const left = pruned(given, ON);
  return Object.keys(given).filter((file) => !(file in left));
};

describe('stylesheets', () => {
  test.each([
    ['scss', "@use 'parts/a' as *;", 'parts/_a.scss'],
    ['scss', "@forward './parts';", 'parts/_index.scss'],
    ['scss', "@import 'x',\n  'parts/a';", 'parts/a.scss'],
    ['scss', "@use 'parts/a.scss';", 'parts/_a.scss'],
    ['scss', "@include meta.load-css('parts/a');", 'parts/_a.scss'],
    ['scss', "@use 'a';", 'on-the-load-path/_a.scss'],
    ['scss', "@import 'parts/*';", 'parts/_a.scss'],
    ['sass', '@import parts/a', 'parts/_a.sass'],
    ['less', '@import (reference) "parts/a";', 'parts/a.less'],
    ['css', '@import url(parts/a.css) screen;', 'parts/a.css'],
  ])('%s: %s', (language, text, used) => {
    const given = { 'src/main.ts': `import './app.${language}';`, [`src/app.${language}`]: text, [`src/${used}`]: '' };
    expect(gone({ ...given, [`src/old.${language}`]: text })).toEqual([`src/old.${language}`]);
  });

  test('one that a page links in its compiled form stays', () => {
    const page = '<link rel="stylesheet" href="css/site.css">';
    expect(gone({ 'src/main.ts': '', 'index.html': page, 'scss/site.scss': '', 'scss/old.scss': '' })).toEqual([
      'scss/old.scss',
    ]);
  });

  test('those that only load each other go, with the package that only they used', () => {
    const given = {
      'package.json': '{ "private": true, "dependencies": { "bulma": "1" } }',
      'src/main.ts': '',
      'src/a.css': "@import './b.css';\n@import 'bulma/css/bulma.css';",
      'src/b.css': "@import './a.css';",
    };
    expect(planned(given, ON).findings.map(({ name }) => name)).toEqual(['bulma', 'src/a.css', 'src/b.css']);
  });

  test('a folder that a script compiles stays', () => {
    const manifest = '{ "private": true, "scripts": { "css": "sass styles:out", "lint": "stylelint src/**/*.css" } }';
    expect(gone({ 'package.json': manifest, 'src/main.ts': '', 'styles/a.scss': '', 'src/b.css': '' })).toEqual([
      'src/b.css',
    ]);
  });

  test('a source map goes with its stylesheet', () => {
    const given = { 'src/main.ts': '', 'src/a.css': '/*# sourceMappingURL=a.css.map */', 'src/a.css.map': '{' };
    expect(gone(given)).toEqual(['src/a.css', 'src/a.css.map']);
  });

  test("a package's stylesheet is not its namesake in the project", () => {
    const manifest = '{ "private": true, "dependencies": { "flow": "1" } }';
    expect(gone({ 'package.json': manifest, 'src/main.ts': "import 'flow/style.css';", 'src/style.css': '' })).toEqual([
      'src/style.css',
    ]);
  });

  test('one that does not parse is left alone, keeps what it names, and is reported', () => {
    const given = {
      'src/main.ts': "import s from './a.module.css'; console.log(s.a);",
      'src/a.module.css': '.a {}\n.b {',
      'src/old.scss': "@use 'part';\np { background: url(a.png);",
      'src/_part.scss': '',
      'src/a.png': '',
    };
    const reason = expect.stringContaining('does not parse (line 2');
    expect(planned(given, ON)).toMatchObject({
      changes: [],
      held: [
        { file: 'src/a.module.css', reason },
        { file: 'src/old.scss', reason },
      ],
    });
  });
});

describe('CSS modules', () => {
  const inModule = (css, code = 'console.log(s.a);', language = 'css') => ({
    'src/main.ts': `import s from './m.module.${language}';\n${code}\n`,
    [`src/m.module.${language}`]: css,
  });
  const left = (css, code, language = 'css') => pruned(inModule(css, code, language), ON)[`src/m.module.${language}`];

  test.each([
    ['a list', '.x, .a, .y,\n.z { top: 0 }\n', '.a { top: 0 }\n'],
    ['a compound', '.a { top: 0 }\n.a.x, .x:hover > p, .a :is(.x, .y) { top: 1px }\n', '.a { top: 0 }\n'],
    ['nesting', '.a {\n  top: 0;\n\n  &.x { top: 1px }\n}\n.y {\n  & p { top: 0 }\n}\n', '.a {\n  top: 0;\n}\n'],
    [':global', '.a { top: 0 }\n.x :global(.g) { top: 0 }\n:global(.g) .y { top: 0 }\n', '.a { top: 0 }\n'],
    ['what a dead class composes', '.a { top: 0 }\n.x { composes: y }\n.y { top: 0 }\n', '.a { top: 0 }\n'],
    [
      'blocks in blocks',
      '.a { top: 0 }\n@supports (top: 0) {\n  @media print {\n    .x { top: 0 }\n  }\n}\n',
      '.a { top: 0 }\n',
    ],
    [
      'part of a block',
      '@media print {\n  .x { top: 0 }\n\n  .a { top: 0 }\n}\n',
      '@media print {\n  .a { top: 0 }\n}\n',
    ],
    ['keyframes', '.a { top: 0 }\n@-webkit-keyframes k {}\n@keyframes k { to { top: 0 } }\n', '.a { top: 0 }\n'],
    [
      'keyframes in a block',
      '.a { top: 0 }\n@media print {\n  .x { animation: k }\n  @keyframes k {}\n}\n',
      '.a { top: 0 }\n',
    ],
    ['one line', '.x{top:0}.a{top:0}.y{top:0}', '.a{top:0}'],
    [
      'CRLF and tabs',
      '.a {\r\n\ttop: 0;\r\n}\r\n\r\n/* x */\r\n.x {\r\n\ttop: 0;\r\n} /* y */\r\n',
      '.a {\r\n\ttop: 0;\r\n}\r\n',
    ],
    ['a heading of more', '/* Parts */\n.x { top: 0 }\n.a { top: 0 }\n', '/* Parts */\n.a { top: 0 }\n'],
    ['a licence', '/*! MIT */\n.x { top: 0 }\n\n.a { top: 0 }\n', '/*! MIT */\n\n.a { top: 0 }\n'],
    ['an escape', '.a { content: "😀" }\n.w-1\\/2 { top: 0 }\n', '.a { content: "😀" }\n'],
  ])('%s', (_, before, after) => expect(left(before)).toBe(after));

  test.each([
    [
      'scss',
      '.a {\n  top: 0;\n  &-x { top: 0 }\n}\n// Old.\r\n.y { @include wide { top: 0 } }\n',
      '.a {\n  top: 0;\n}\n',
    ],
    [
      'scss',
      '.a { @extend .b; }\n.b { top: 0 }\n.x { @extend .y; }\n.y { top: 0 }\n',
      '.a { @extend .b; }\n.b { top: 0 }\n',
    ],
    [
      'less',
      "// it's\n.a { .b(); &:extend(.c); }\n.b { top: 0 }\n.x { top: 0 }\n.c { top: 0 }\n",
      "// it's\n.a { .b(); &:extend(.c); }\n.b { top: 0 }\n.c { top: 0 }\n",
    ],
  ])('%s: %s', (language, before, after) => expect(left(before, undefined, language)).toBe(after));

  test.each([
    [
      'camel case',
      '.head-line { top: 0 }\n.foot_note { top: 0 }',
      "const { headLine } = s; console.log(headLine, s['footNote']);",
    ],
    ['global rules', '.a { top: 0 }\n:global(.g), :global .h .i, p, #j { top: 0 }\n:global { .k { top: 0 } }'],
    ['a negation', '.a:not(.x), .a:is(.y, p) { top: 0 }'],
    ['the only rule of a class that is read', '.x .a { top: 0 }'],
    [
      'keyframes that are named',
      '.a { --name: k }\n@keyframes k {}\n@keyframes l {}\n@keyframes :global(m) {}',
      'console.log(s.a, s.l);',
    ],
    ['a marker', '.a { top: 0 }\n/* prune-ignore */\n.x { top: 0 }\n.x:hover { top: 0 }'],
    ['a marked file', '/* prune-ignore-file */\n\n.a { top: 0 }\n.x { top: 0 }'],
    ['a suffix', '.x { top: 0; &-a { top: 0 } }', 'console.log(s.xA);', 'scss'],
    ['interpolation', '.x { .b-#{$n} { top: 0 } }\n.a { top: 0 }', undefined, 'scss'],
    [
      'a mixin that reaches out',
      '@mixin m { @at-root p { top: 0 } }\n.x { @include m; }\n.a { top: 0 }',
      undefined,
      'scss',
    ],
    [
      'a class that a mixin makes global',
      '@mixin m { :global { @content; } }\n.a { @include m { .x { top: 0 } } }',
      undefined,
      'scss',
    ],
    ['a class that an unread mixin may make global', '.a { @include lib.wrap { .x { top: 0 } } }', undefined, 'scss'],
    ['a mixin that may write the class', '.x { @include lib.element(a); }', 'console.log(s.x__a);', 'scss'],
  ])('%s stays', (_, css, ...how) => expect(left(css, ...how)).toBe(css));

  test.each([
    ['a computed key', 'console.log(s[`tone-${process.argv[2]}`]);'],
    ['an escaping object', 'console.log(s);'],
    ['a rest', 'const { a, ...rest } = s; console.log(a, rest);'],
    ['a type of its keys', 'export type Name = keyof typeof s;'],
  ])('%s holds all, and its line is named', (_, code) => {
    const plan = planned(inModule('.a { top: 0 }\n.x { top: 0 }', code), ON);
    expect(plan).toMatchObject({
      changes: [],
      held: [{ file: 'src/main.ts', line: 2, kind: 'classes', name: 'src/m.module.css' }],
    });
  });

  test.each([
    ['a namespace', "import * as s from './m.module.css'; console.log(s.a, s.default.b);"],
    ['names', "import { a, b as c } from './m.module.css'; console.log(a, c);"],
    ['require', "const s = require('./m.module.css'); console.log(s.a, s.b); export {};"],
    ['a component', "import './Card.vue';"],
  ])('classes are read through %s', (_, main) => {
    const card =
      '<script setup>\nimport s from "./m.module.css";\n</script>\n<template><p :class="[s.a, s.b]" /></template>';
    const given = { 'src/main.ts': main, 'src/Card.vue': card, 'src/m.module.css': '.a {}\n.b {}\n.x {}\n' };
    expect(pruned(given, ON)['src/m.module.css']).toBe('.a {}\n.b {}\n');
  });

  test('a module that is loaded as text, or into another stylesheet, keeps its classes', () => {
    const given = inModule('.a {}\n.x {}\n');
    expect(
      planned(
        {
          ...given,
          'src/main.ts': `${given['src/main.ts']}import t from './m.module.css?inline'; console.log(t.length);`,
        },
        ON,
      ).changes,
    ).toEqual([]);
    expect(planned({ ...given, 'index.html': "<style>@import './src/m.module.css';</style>" }, ON).changes).toEqual([]);
  });

  test('composes is followed into other modules, and a dead rule frees what it used', () => {
    const css =
      ".a { composes: b from './base.module.css' }\n.x { composes: y from './old.module.css'; background: url(x.png) }\n";
    const given = {
      ...inModule(css),
      'src/base.module.css': '.b {}\n.z {}\n',
      'src/old.module.css': '.y {}\n',
      'src/x.png': '',
    };
    expect(pruned(given, ON)).toEqual({ ...inModule(css.replace(/\.x.*\n/, '')), 'src/base.module.css': '.b {}\n' });
  });

  test('a class follows from the code that read it, and is put back with it alone', () => {
    const css = '.a {}\n.x { animation: k 1s }\n.y {}\n@keyframes k {}\n';
    const planner = plannerFor(inModule(css, 'function old() { return s.x; }\nconsole.log(s.a);'), ON);
    const plan = planner.plan();
    const [x, y, k, old] = plan.findings;
    expect([x, y, k].map(({ id }) => plan.causesOf(id))).toEqual([[old.id], [], [x.id]]);
    expect(plan.changesWithout([old.id]).map(({ after }) => after)).toEqual([css.replace('.y {}\n', '')]);
    expect(planner.why('a').map(worded)).toMatchObject([{ name: '.a', reason: 'read in src/main.ts:3' }]);
  });

  test('an unread class that cannot be taken out is held', () => {
    expect(planned(inModule('.x .a { top: 0 }\np:not(.y) { top: 0 }\n'), ON).held).toMatchObject([{ name: '.x' }]);
  });

  test('an ignore pattern keeps a class', () => {
    const { changes } = planned(inModule('.a {}\n.x {}\n.y {}\n'), { ...ON, ignores: ({ name }) => name === '.x' });
    expect(changes[0].after).toBe('.a {}\n.x {}\n');
  });
});
