import { opted } from './opted.js';

const run = (files) => opted('params', files);

test.each([
  ['function f(a, b, c) { return a + c; }\nf(1, 2, 3);', 'function f(a, c) { return a + c; }\nf(1, 3);'],
  ['function f(a, b?, c?) { log(a); }\nf(1); f(1, 2, 3);', 'function f(a) { log(a); }\nf(1); f(1);'],
  ['function f(a, ...rest) { log(a); }\nf(1, 2, 3);', 'function f(a) { log(a); }\nf(1);'],
  ['const f = x => log();\nf(1);', 'const f = () => log();\nf();'],
  ['const f = async x => log();\nf(1);', 'const f = async () => log();\nf();'],
  ['function f(this: void, a, b) { log(b); }\nf(1, 2);', 'function f(this: void, b) { log(b); }\nf(2);'],
  [
    'function g(a) { log(); }\nfunction f(a) { g(a); }\nconst one = 1;\nf(one);',
    'function g() { log(); }\nfunction f() { g(); }\nf();',
  ],
  [
    'function f(a: 1, b: 0): 1;\nfunction f(a: 2, b: 0): 2;\nfunction f(a, b) { return log(a); }\nf(1, 0);',
    'function f(a: 1): 1;\nfunction f(a: 2): 2;\nfunction f(a) { return log(a); }\nf(1);',
  ],
  [
    'class A { constructor(a, b) { log(b); } }\nclass B extends A { constructor() { super(1, 2); } }\nclass C extends A {}\nnew B(); new C(3, 4);',
    'class A { constructor(b) { log(b); } }\nclass B extends A { constructor() { super(2); } }\nclass C extends A {}\nnew B(); new C(4);',
  ],
  [
    'class A { private f(a, b) { log(b); } go(other: A) { this.f(1, 2); other.f(3, 4); } }\nlog(new A());',
    'class A { private f(b) { log(b); } go(other: A) { this.f(2); other.f(4); } }\nlog(new A());',
  ],
  [
    'class A { f(a, b) { log(b); } }\nclass B extends A { f(x, y) { super.f(1, y); } }\nnew B().f(1, 2);',
    'class A { f(b) { log(b); } }\nclass B extends A { f(y) { super.f(y); } }\nnew B().f(2);',
  ],
])('%j loses what it does not use', (before, after) => {
  expect(run(before).after).toBe(after);
});

test.each([
  ['/** @param a One. */\n', ''],
  ['/** Logs. @param a One. */\n', '/** Logs. */\n'],
  ['/**\n * @param a One.\n * @param c Three.\n */\n', ''],
  ['/**\n * Logs.\n *\n * @param a One,\n *   and more.\n * @param c Three.\n */\n', '/**\n * Logs.\n */\n'],
  [
    '/**\n * @param {{x: 1}} a One.\n * @param b Two {a} c.\n * @param [c=1] Three.\n * @returns Nothing.\n */\n',
    '/**\n * @param b Two {a} c.\n * @returns Nothing.\n */\n',
  ],
  ['/**\r\n * @param b Two.\r\n * @param c Three.\r\n */\r\n', '/**\r\n * @param b Two.\r\n */\r\n'],
])('the comment %j loses its tags', (before, after) => {
  expect(run(`${before}function f(a, b, c) { log(b); }\nf(1, 2, 3);`).after).toBe(
    `${after}function f(b) { log(b); }\nf(2);`,
  );
});

test.each([
  'function f(a, b) { log(b); }\n[1].map(f); f(1, 2);',
  'function f(a, b) { log(b); }\nf.call(null, 1, 2); f(1, 2);',
  'function f(a, b) { log(b); }\nf(...list);',
  'function f(a, b) { log(arguments[0], b); }\nf(1, 2);',
  'function f(_a, b) { log(b); }\nf(1, 2);',
  'function f(a) { var a; log(a); }\nf(1);',
  'function f(a = act()) { log(); }\nf();',
  'function f(a: never) { throw 1; }\nf(x);',
  'function f(a: unknown): a is string { return log(); }\nf(x);',
  'function f<T>(a: T): T[] { return log(); }\nf(1);',
  'function f(a: string) {}\nlog(f(x));',
  'function f(a) { log(); }\nf(1); log(x as Parameters<typeof f>[0]);',
  'function f(a: 1): 1;\nfunction f(a: 2): 2;\nfunction f(a) { return log(); }\nf(1);',
  'var f = (a, b) => log(b);\nvar f = other;\nf(1, 2);',
  'const f: Handler = (a, b) => log(b);\nf(1, 2);',
  '// prune-ignore\nfunction f(a) { log(); }\nf(1);',
  'class A { constructor(a) { log(); } static make() { return new this(1); } }\nnew A(1); A.make();',
  'class A { constructor(a) { log(); } }\nnew A(1); register(A);',
  'class A { private f(a, b) { log(b); } go() { this.f(1, 2); (this as any).f(1, 2); } }\nlog(new A());',
  'class A { f(a, b) { log(b); } }\nclass B extends A { f(a, b) { log(a, b); } }\nnew B().f(1, 2); new A().f(1, 2);',
  'class A { f(a, b) { log(b); } }\nconst a = new A();\na.f(1, 2); register(a);',
  'class A extends Base { f(a, b) { log(b); } }\nnew A().f(1, 2);',
  'interface I { f(a, b): void }\nclass A { f(a, b) { log(b); } }\nconst i: I = new A();\ni.f(1, 2); new A().f(1, 2);',
])('%j keeps its parameters', (code) => {
  expect(run(code).names).toEqual([]);
});

test('an argument with effects holds its parameter', () => {
  expect(run('function f(a) { log(); }\nf(act());').held).toEqual([
    'f.a: its argument may have effects in src/main.ts',
  ]);
});

describe('across files', () => {
  const a = { 'src/a.ts': 'export function f(a, b) { log(b); }\n' };
  const direct = "import { f } from './a';\nf(1, 2);\n";

  test('calls are found through barrels, new names and module objects', () => {
    const main = (args) => `import { g, all } from './barrel';\ng(${args});\nall.f(${args});\n`;
    const barrel = "export { f as g } from './a';\nexport * as all from './a';\n";
    const { after } = run({ ...a, 'src/barrel.ts': barrel, 'src/main.ts': main('1, 2') });
    expect(after).toMatchObject({ 'src/main.ts': main('2'), 'src/a.ts': 'export function f(b) { log(b); }\n' });
  });

  test.each([
    ['an entry exports it', { 'src/index.ts': "export * from './a';" }],
    ['it is imported lazily', { 'src/index.ts': "(await import('./a')).f(1, 2);" }],
    ['its module escapes', { 'src/index.ts': "import * as a from './a';\nlog(a);" }],
    ['it has a twin', { 'src/a.ios.ts': 'export function f(a, b) { log(a, b); }' }],
    ['it is mocked', { 'src/index.ts': "vi.mock('./a', () => ({ f: (a, b) => b }));" }],
    ['generated code calls it', { 'src/index.ts': `// @generated\n${direct}` }],
    [
      'a template calls it',
      {
        'src/index.ts': "import './A.vue';",
        'src/A.vue': `<script setup>${direct}</script><template>{{ f(1, 2) }}</template>`,
      },
    ],
  ])('it stays when %s', (_, files) => {
    expect(run({ ...a, 'src/main.ts': direct, ...files }).names).toEqual([]);
  });
});

test.each([
  "import('./a').then(({ lazy }) => lazy(1, 2));",
  "import * as a from './a'; const { lazy } = a; lazy(1, 2);",
])('%s hides the calls of only what it reads', (loading) => {
  const { names } = opted('params', {
    'src/main.ts': `import { eager } from './a'; eager(1, 2); ${loading}`,
    'src/a.ts': ['lazy', 'eager']
      .map((name) => `export function ${name}(a: number, b: number) { console.log(a); }`)
      .join('\n'),
  });
  expect(names).toEqual(['eager.b']);
});
