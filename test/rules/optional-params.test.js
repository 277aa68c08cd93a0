import { opted } from './opted.js';

const said = (files, settings) => opted('optional-params', files, settings).said;

test.each([
  [
    'const f = (a?, b = 0, c = 0) => log(a, b, c);\nf(1, 2); f(1, undefined);',
    ['f.a: always passed in 2 calls', 'f.c: never passed in 2 calls'],
  ],
  [
    'function f(o: { a?: 1; b?: 1; c?: 1 }) { log(o); }\nf({ a: 1, b: 1 }); f({ a: 1 });',
    ['f.o.a: always passed in 2 calls', 'f.o.c: never passed in 2 calls'],
  ],
  ['interface O { a?: 1 }\nfunction f({ a }: O) { log(a); }\nf({});', ['f.a: never passed in 1 call']],
  ['class A { constructor(a = 1) { log(a); } }\nnew A;', ['A.constructor.a: never passed in 1 call']],
  ['class A { f(a = 1) { log(a); } }\nnew A().f();', ['A.f.a: never passed in 1 call']],
  ['function f(o: { a?: 1 }) { log(o); }\nf({}); f(options);', []],
  ['function f(o: { a?: 1 }) { log(o); }\nf({ ...options });', []],
  ['function f(a?) { log(a); }\nf(); f(...list);', []],
  ['function f(a?) { log(a); }\nf(); list.map(f);', []],
  ['function f(): 1;\nfunction f(a): 2;\nfunction f(a?) { return log(a); }\nf();', []],
])('%j', (code, expected) => {
  expect(said(code)).toEqual(expected);
});

test('JSX passes props, and children', () => {
  const code =
    'const A = (p: { size?: 1; children?: 1; id?: 1 }) => log(p);\nlog(<A id={1}>x</A>, <A />);\nexport {};\n';
  expect(said({ 'src/index.tsx': code })).toEqual(['A.p.size: never passed in 2 calls']);
});

test('a threshold adds the rare ones, and lists the exceptions', () => {
  const code = 'const f = (a?, b?) => log(a, b);\nf();\nf(1);\nf(1);\nf(1, 2);';
  expect(said(code, { threshold: 0.2 })).toEqual([]);
  const { findings } = opted('optional-params', code, { threshold: 0.25 });
  expect(findings.map(({ message, sites }) => [message, sites.map(({ line }) => line)])).toEqual([
    ['almost always passed: in 3 of 4 calls', [2]],
    ['almost never passed: in 1 of 4 calls', [5]],
  ]);
});
