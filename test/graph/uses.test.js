import { cleans } from '../support/marked.js';
import { planned } from '../support/pruned.js';

/** The exports of a.ts that survive a main.ts. */
function survivors(main, file = 'src/main.ts', settings = {}) {
  const a = 'export const one = () => 1;\nexport const two = () => 2;\nexport default () => 3;\n';
  const { findings } = planned({ [file]: main, 'src/a.ts': a }, settings);
  const gone = findings.filter((finding) => finding.file === 'src/a.ts');
  return gone.some(({ kind }) => kind === 'file')
    ? []
    : ['one', 'two', 'default'].filter((name) => !gone.some((finding) => finding.name === name));
}
const ALL = ['one', 'two', 'default'];

test.each([
  ["import { one as other } from './a'; other();", ['one']],
  ["import a from './a'; a();", ['default']],
  ["import * as a from './a'; a.one(); a['two']();", ['one', 'two']],
  ["import * as a from './a'; const { one } = a; one();", ['one']],
  ["import * as a from './a'; const b = a; b.two();", ['two']],
  ["import * as a from './a'; const { one, ...rest } = a; console.log(rest);", ALL],
  ["import * as a from './a'; console.log(a);", ALL],
  ["import * as a from './a'; a[process.argv[2]]();", ALL],
  ["import * as a from './a'; console.log(null as keyof typeof a);", ALL],
  ["import * as a from './a'; console.log(null as typeof a.one);", ['one']],
  ["console.log(null as typeof import('./a').two);", ['two']],
  ["import a = require('./a'); a.one();", ['one']],
  ["const { one } = await import('./a'); one();", ['one']],
  ["import('./a').then((a) => a.two());", ['two']],
  ["import('./a').then(({ default: a }) => a());", ['default']],
  ["import('./a').then(console.log);", ALL],
  ["const [, { two }] = await Promise.all([1, import('./a')]); two();", ['two']],
  ["const [...all] = await Promise.all([1, import('./a')]); console.log(all);", ALL],
  ["import { lazy } from 'react'; console.log(lazy(() => import('./a')));", ['default']],
  ["console.log(() => import('./a'));", ALL],
  ["export * from './a';", ['one', 'two']],
  ["export * as a from './a';", ALL],
  ["export { default as three } from './a';", ['default']],
  ["import { one } from './a'; console.log({ one });", ['one']],
  ["import { one } from './a'; console.log((one: number) => one, { one: 1 }.one);", []],
  ["import { one } from './a'; console.log(<one,>(x: one) => x);", []],
  ["import { one } from './a'; { function one() {} one(); }", []],
  ["import { one } from './a'; console.log((x = one) => { var one; return x; });", ['one']],
  ["import { one } from './a'; eval('one()');", ['one']],
])('%s', (main, expected) => expect(survivors(main)).toEqual(expected));

test('JSDoc types are uses in JavaScript', () => {
  expect(survivors("/** @type {typeof import('./a').one} */\nconst f = null;\nconsole.log(f);", 'src/main.js')).toEqual(
    ['one'],
  );
  expect(survivors("/** @import { two } from './a' */\nconsole.log(1);", 'src/main.js')).toEqual(['two']);
});

cleans(
  'stars lead to a name only along the ways that have it',
  `
  // src/main.ts
  import { deep, outside } from './index2';
  console.log(deep, outside);
  // src/index2.ts
  export * from './middle';
- export * from './other';
  export * from 'a-package';
  // src/middle.ts
  export * from './deep';
  // src/deep.ts
  export const deep = 1;
- // src/other.ts
- export const other = 1;
`,
);

cleans(
  'members of a namespace go one by one',
  `
  // src/main.ts
  import { Shapes, type Box } from './a';
  console.log(Shapes.Round.area, null as Box | null);
  // src/a.ts
  export namespace Shapes {
    const pi = 3;
-   export const spare = 1;
    export namespace Round {
      export const area = pi;
-     export type Spare = 1;
    }
  }
  export interface Box {}
- export declare namespace Box {
-   type Spare = 1;
- }
`,
);

cleans(
  'an augmentation keeps what it merges with and mentions, and no more',
  `
  // src/main.ts
  console.log(1);
  // src/extra.ts
  declare module './a' {
    interface Options { size: Size }
  }
  // src/a.ts
  export interface Options {}
  export type Size = number;
- export type Spare = string;
`,
);

cleans(
  'CommonJS exports go one by one, unless the file uses its own exports object',
  `
  // index.cjs
  const { a } = require('./a.cjs');
  const b = require('./b.cjs');
  console.log(a, b.b());
  // a.cjs
  const a = 1;
- const spare = 2;
- module.exports = { a, spare };
+ module.exports = { a };
  // b.cjs
  exports.b = () => exports.inner;
  exports.inner = 1;
`,
);

cleans(
  'a script that is no module keeps its globals, and stays while live code names one',
  `
  // src/main.ts
  export const size: Size = limit;
  // src/globals.ts
  type Size = number;
  const limit = 1;
  const other = 2;
- // src/unnamed.ts
- const nobody = 1;
`,
  { compilerOptions: { moduleDetection: 'legacy' } },
);

cleans(
  'a file that loses its last export stays a module',
  `
  // src/main.ts
  import './setup';
  // src/setup.ts
  const name = 'a';
  console.log(name);
- export const spare = 1;
+
+ export {};
`,
  { compilerOptions: { moduleDetection: 'legacy' } },
);

cleans(
  'types in decorated signatures are used at run time',
  `
  // src/main.ts
  import { Service } from './service';
  import { Injectable } from 'di';
  @Injectable()
  export class App { constructor(service: Service) {} }
  // src/service.ts
  console.log('loaded');
  export class Service {}
- export class Spare {}
`,
  { compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true } },
);

test('a module object that escapes is reported with the file that lets it', () => {
  const { held } = planned({
    'src/main.ts': "import * as a from './a';\nconsole.log(a);\n",
    'src/a.ts': 'export const one = 1;\n',
  });
  expect(held).toMatchObject([{ file: 'src/a.ts', reason: 'its module object is used whole in src/main.ts' }]);
});

cleans(
  'an empty default export that is all there is to its file stays with it',
  `
  // src/main.ts
  import './stub';
  // src/stub.ts
  export default {};
- // src/unused.ts
- export default {};
`,
);

cleans(
  'a module object is followed through Promise.all and an indexed type',
  `
  // src/main.ts
  const [{ a }, second] = await Promise.all([import('./a'), import('./a')]);
  export const c: (typeof import('./a'))['c'] = a + second.b;
  // src/a.ts
  export const a = 1;
  export const b = 2;
  export const c = 3;
- export const d = 4;
`,
);

cleans(
  'a compound component goes with its root, unless other code has the root',
  `
  // src/main.ts
  import { shown } from './a';
  log(shown);
  // src/a.ts
- const Root = () => null;
- export const Menu = Object.assign(Root, { Item: 1 });
  const Shared = () => null;
  export const List = Object.assign(Shared, { Item: 1 });
  export const shown = Shared;
`,
);

cleans(
  'an awaited module object is no global, even in a file with no import',
  `
  // src/main.ts
  const lazy = await import('./a');
  log(lazy.a);
  // src/a.ts
  export const a = 1;
- export const b = 2;
`,
);

cleans(
  'what .gitattributes calls generated is left alone',
  `
  // .gitattributes
  src/api/** linguist-generated
  own.ts linguist-generated=false
  // src/main.ts
  log(1);
  // src/api/client.ts
  export const client = 1;
- // src/api/own.ts
- export const own = 1;
`,
);

cleans(
  'a function that is called on its module object may reach any export through this',
  `
  // src/main.js
  import * as a from './a.js';
  a.run();
  // src/a.js
  export function run() { return this.helper(); }
  export const helper = () => 1;
`,
);

test('a table of many module objects is reported once, where it is', () => {
  const names = ['a', 'b', 'c', 'd'];
  const { held, changes } = planned({
    'src/main.ts': `${names.map((name) => `import * as ${name} from './${name}';\n`).join('')}run([${names}]);\n`,
    ...Object.fromEntries(names.map((name) => [`src/${name}.ts`, 'export const one = 1;\n'])),
  });
  expect([changes, held]).toMatchObject([[], [{ file: 'src/main.ts', line: 5, name: '4 modules' }]]);
});

cleans(
  'a value goes although a type of its name is used',
  `
  // src/main.ts
  import { type Size, Shape, Both, Derived, Loud } from './types';
  import type * as types from './types';
  interface Local {}
- function Local() {}
  export const all: [Size, Shape, Both, Derived, Loud, types.Named, Local] = Both;
  // src/types.ts
  export type Size = number;
- export const Size = { small: 1 };
- export const Shape = () => 1;
- Shape.sides = 3;
  export interface Shape {}
  export interface Both {}
  export const Both = [];
  export const Derived = { a: 1 };
  export type Derived = keyof typeof Derived;
  export type Loud = 1;
  export const Loud = fetch('/');
  export type Named = 1;
- export const Named = 1;
`,
);

cleans(
  'a value stays where a link to its type would not compile without it',
  `
  // src/main.ts
  import { Plain } from './types';
  import type { Passed } from './barrel';
  export type All = [Plain, Passed];
  // src/barrel.ts
  export { Passed } from './types';
  // src/types.ts
  export type Plain = 1;
  export const Plain = 1;
  export type Passed = 1;
  export const Passed = 1;
`,
  { compilerOptions: { verbatimModuleSyntax: true } },
);

test.each(["import * as shapes from './index.js';", "const shapes = await import('./index.js');"])(
  'a function that is called on a barrel has it as `this`: %s',
  (loading) => {
    const { findings } = planned({
      'src/main.js': `${loading} console.log(shapes.area(2));`,
      'src/index.js': "export { area } from './area.js'; export * from './square.js';",
      'src/area.js': 'export function area(side) { return this.square(side); }',
      'src/square.js': 'export const square = (side) => side * side;',
    });
    expect(findings).toEqual([]);
  },
);
