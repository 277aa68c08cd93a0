import { found } from './found.js';

const KIT = {
  'node_modules/kit/package.json': '{ "name": "kit", "types": "index.d.ts" }',
  'node_modules/kit/index.d.ts': `export function send(value: object): void; export function keep<T>(value: T): T;
    export function on(make: () => unknown): void; export class Base { start(): void } export interface Closer { close(): void }
    export const state: { current: unknown }; export function mark(...all: any[]): any; export interface Table<T> { size: number }`,
};
const withKit = (code) => ({ ...KIT, 'src/main.ts': `import * as kit from 'kit';\n${code}` });
const dead = (code, settings) => found(code, ['class-members', 'locals'], settings);

/** Its method and its property are never named, so only an escape can keep them. */
const BOX = 'class Box { size = 1; open() {} }\n';
const BOTH = ['Box.open', 'Box.size'];

describe('unused members go', () => {
  test.each([
    [
      'of every kind',
      'class A { static s() {} static t = 1; p = 1; m() {} get g() { return 1; } set g(_) {} private q = 1; #r = 1; #n() {} } new A();',
      ['A.#n', 'A.#r', 'A.g', 'A.m', 'A.p', 'A.q', 'A.s', 'A.t'],
    ],
    [
      'with those that only they use',
      'class A { a() { this.b(); } b() { this.#c(); } #c() { new B().d(); } } class B { d() {} } new A(); new B();',
      ['A.#c', 'A.a', 'A.b', 'B.d'],
    ],
    [
      'beside a bound method',
      'class A { constructor() { this.a = this.a.bind(this); } a() {} b() {} } new A().a();',
      ['A.b'],
    ],
    ['in a cycle', 'class A { a() { this.b(); } b() { this.a(); } c() { this.c(); } } new A();', ['A.a', 'A.b', 'A.c']],
    [
      'when a namesake is used',
      'class A { close() {} } class B { close() {} open() {} } new A().close(); new B().open();',
      ['B.close'],
    ],
    ['when a built-in namesake is used', 'class A { map() {} } new A(); [1].map(String);', ['A.map']],
    ['when only the other side is used', 'class A { static run() {} run() {} } A.run();', ['A.run']],
    [
      'with their overrides',
      'class A { m() {} } class B extends A { override m() { super.m(); } } new B();',
      ['A.m', 'B.m'],
    ],
    ['when only assigned', 'class A { n = 0; m() { this.n = 1; return 2; } } new A().m();', ['A.n']],
    [
      'beside an interface',
      'interface I { a(): void } class A implements I { a() {} b() {} } const i: I = new A(); i.a();',
      ['A.b'],
    ],
    ['of a class expression', 'const A = class { a() {} b() {} }; new A().a();', ['A.b']],
    [
      'a parameter property that only the constructor needs',
      'class A { n: number; constructor(private m: number) { this.n = m; } } console.log(new A(1).n);',
      ['A.m'],
    ],
  ])('%s', (_, code, expected) => expect(dead(code)).toEqual(expected));

  test.each([
    ['an array', 'const all: Box[] = []; all.push(new Box()); all.forEach((box) => box).valueOf; all[all.length - 1];'],
    ['a map', 'const all = new Map<string, Box>(); all.set("a", new Box()); for (const [, box] of all) void box;'],
    ['a record', 'const all: Record<string, Box> = { a: new Box() }; all[String(1)]; Object.values(all);'],
    [
      'a promise',
      'async function make(): Promise<Box> { return new Box(); } make().then((box) => box); new Promise<Box>((done) => done(new Box()));',
    ],
    ['a generic function', 'const same = <T>(value: T): T => value; same(new Box());'],
    ['a generic class', 'class Cell<T> { constructor(public value: T) {} } new Cell(new Box()).value;'],
    ['a union', 'let box: Box | string | undefined = new Box(); if (box instanceof Box) box = undefined;'],
    ['a generator', 'function* all() { yield new Box(); } [...all()];'],
    ['a callback', 'const each = (visit: (box: Box) => void) => visit(new Box()); each((box) => box);'],
  ])('after a trip through %s', (_, code) => expect(dead(BOX + code)).toEqual(BOTH));
});

describe('a member stays when it is used', () => {
  test.each([
    ['by destructuring', 'class A { a = 1; } class B { a = 2; } const { a } = new A(); let b; ({ a: b } = new B());'],
    ['by a string', 'class A { a() {} b() {} } new A()["a"](); type B = A["b"];'],
    ['by an assignment to its setter', 'class A { set a(_: number) {} } new A().a = 1;'],
    ['by a compound assignment', 'class A { a = 0; } new A().a += 1;'],
    ['through an undeclared interface', 'class A { a() {} } const run = (x: { a(): void }) => x.a(); run(new A());'],
    ['through a constraint', 'class A { a() {} } const run = <T extends { a(): void }>(x: T) => x.a(); run(new A());'],
    ['through a base class', 'class A { a() {} run() { this.a(); } } class B extends A { a() {} } new B().run();'],
    [
      'through an heir that has an interface',
      'class A { a() {} } class B extends A {} const x: { a(): void } = new B();',
    ],
    ['through a class of the same shape', 'class A { a() {} } class B { a() {} } const x: A = new B(); x.a();'],
    [
      'through the best common type of an array',
      'class A { a() {} } class B { a() {} b() {} } new B().b(); [new A(), new B()].map((x) => x.a());',
    ],
    [
      'through the type of a conditional',
      'class A { a() {} } class B { a() {} } (Date.now() ? new A() : new B()).a();',
    ],
    [
      'through an inferred return type',
      'class A { a() {} } class B { a() {} } function make() { if (Date.now()) return new A(); return new B(); } make().a();',
    ],
    [
      'through an inferred type argument',
      'class A { a() {} } class B { a() {} } const pick = <T>(x: T, y: T) => y; pick(new A(), new B()).a();',
    ],
    [
      'through a nested property',
      'class A { a() {} } const held = { inner: new A() }; const x: { inner: { a(): void } } = held;',
    ],
    [
      'through a callback',
      'class A { a() {} } const each = (f: (x: A) => void) => f(new A()); each((x: { a(): void }) => x.a());',
    ],
    [
      'through an optional member two types away',
      'class A { a() {} b() {} } const x: { b(): void } = new A(); const y: { b(): void; a?(): void } = x; y.a?.();',
    ],
    [
      'through a type guard',
      'class A { a() {} k = 1; } interface K { k: number } interface L extends K { a(): void } const is = (x: K): x is L => true; const x: K = new A(); if (is(x)) x.a();',
    ],
    [
      'through a cast',
      'class A { a() {} k = 1; } const x: { k: number } = new A(); (x as { k: number; a(): void }).a();',
    ],
    [
      'through a mapped type',
      'class A { a() {} } class B { a() {} } const x: Readonly<A> = new A(); x.a(); const y: Partial<A> = new B();',
    ],
    ['through a static interface', 'class A { static a() {} } const x: { a(): void } = A;'],
    [
      'through an inherited static',
      'class A { static a() {} } class B extends A {} class C { static a() {} } B.a(); C.a();',
    ],
    ['through a `this` parameter', 'class A { a() {} run(this: { a(): void }) { this.a(); } } new A().run();'],
    ['by a constraint on a type', 'class A { a() {} } type Of<T extends { a(): void }> = T[]; const x: Of<A> = [];'],
    ['by a conditional type', 'class A { a() {} } type Has<T> = T extends { a(): void } ? 1 : 0; const x: Has<A> = 1;'],
    ['by an abstract member', 'abstract class A { abstract a(): void } class B extends A { a() {} } new B();'],
    [
      'by the runtime',
      'class A { toString() { return ""; } valueOf() { return 1; } toJSON() {} then() {} [Symbol.iterator]() { return this; } next() { return { done: true, value: 1 }; } } new A();',
    ],
    [
      'as a private member, from outside',
      'class A { private a() {} } const x: any = new A(); const run = (y: any) => y.a(); run(x);',
    ],
    [
      'as a private member, by key',
      'class A { private a() {} run(name: string) { const self: any = this; self[name](); } } new A().run(String(1));',
    ],
    ['by eval', 'class A { a() {} } const x = new A(); eval("x.a()");'],
    ['as the name of its class', 'class A { static name = "B"; } new A().constructor.name;'],
    [
      'through the `this` of a plain function',
      'function run() { this.a(); } class A { run = run; a() {} } class B { a() {} } new A().run(); new B().a();',
    ],
    [
      'through the arguments of `call`',
      'class A { a() {} } function run(x: { a(): void }) { x.a(); } run.call(undefined, new A());',
    ],
    ['as a brand check', 'class A { #a = 1; static is(x: object) { return #a in x; } } A.is({});'],
  ])('%s', (_, code) => expect(dead(code)).toEqual([]));
});

describe('every member stays when its object escapes', () => {
  test.each([
    ['to any', 'const x: any = new Box();'],
    ['to unknown', 'const take = (x: unknown) => x; take(new Box());'],
    ['to object', 'const x: object = new Box();'],
    ['to an empty type', 'const x: {} = new Box();'],
    ['to a type that does not resolve', 'const x: Missing = new Box();'],
    ['to a function that does not resolve', 'missing(new Box());'],
    ['to a declared function', 'declare function take(box: Box): void;'],
    ['to a global', 'declare global { var box: Box }'],
    ['to a computed key', 'const box = new Box(); box[String(1) as keyof Box];'],
    ['to an untyped spread', 'const x = { ...JSON.parse(""), box: new Box() };'],
    ['to an untyped spread, by shorthand', 'const box = new Box(); const x = { ...JSON.parse(""), box };'],
    ['to a record', 'const x: Record<string, any> = new Box();'],
    ['to reflection', 'Object.getOwnPropertyNames(Box.prototype);'],
    ['to a proxy', 'new Proxy(new Box(), {});'],
    ['by a throw', 'throw new Box();'],
    ['by a rejection', 'Promise.reject(new Box());'],
    ['through arguments', 'function take(box: Box) { return arguments[0]; } take(new Box());'],
    ['through an overload', 'function take(box: Box): void; function take(x: any) {} take(new Box());'],
    ['through a generic function', 'function take<T>(x: T) { kit.keep(x); } take(new Box());'],
    [
      'through a generic function given as a callback',
      'function take<T>(x: T) { kit.keep(x); } [new Box()].forEach(take);',
    ],
    ['through a generic class', 'class Out<T> { put(x: T) { kit.keep(x); } } new Out<Box>().put(new Box());'],
    [
      'through an override of a generic method',
      'class A { put<T>(x: T) {} } class B extends A { put<U>(x: U) { kit.keep(x); } } const a: A = new B(); a.put(new Box());',
    ],
    ['through a function that came from any', 'const take: (box: Box) => void = JSON.parse(""); take(new Box());'],
    [
      'through an object that came from any',
      'interface Api { put(box: Box): void } const api: Api = JSON.parse(""); api.put(new Box());',
    ],
    [
      'through a mixin',
      'const mix = <T extends new (...all: any[]) => {}>(base: T) => class extends base {}; new (mix(Box))();',
    ],
    ['to a package', 'kit.send(new Box());'],
    ['to a package, as its class', 'kit.send(Box);'],
    ['to a package, in an array in an object', 'kit.send({ all: [new Box()] });'],
    ['to a package, from a callback', 'kit.on(() => new Box());'],
    ['to a package, from a method', 'class Maker { make() { return new Box(); } } kit.send(new Maker());'],
    [
      'to a package, behind an interface',
      'interface Id { id: number } class Outer { id = 1; box = new Box(); } function make(): Id { return new Outer(); } function other() { kit.send(make()); }',
    ],
    ['to a package, as its heir', 'class Crate extends Box {} kit.send(new Crate());'],
    ['to a package, by an assignment', 'kit.state.current = new Box();'],
    ['to a package, as a type argument', 'let table: kit.Table<Box>;'],
    ['to a package, as the type argument of a call', 'kit.keep<Box>(JSON.parse(""));'],
    ['to a decorated class', '@kit.mark class Page { constructor(private box: Box) {} }'],
    ['to the public API', 'export const make = () => new Box();'],
    ['to the public API, as a parameter', 'export function take(options: { box: Box }) {}'],
  ])('%s', (_, code) => expect(dead(withKit(BOX + code))).toEqual([]));

  test.each([
    ['extends a package', 'class A extends kit.Base { hook() {} private secretHook() {} static table = 1; } new A();'],
    ['implements a type of a package', 'class A implements kit.Closer { close() {} } new A();'],
    ['has a decorated member', 'class A { @kit.mark a() {} b() {} private c = 1; } new A();'],
    [
      'reaches its statics through constructor',
      'class A { static a = 1; run(key: string) { return (this.constructor as any)[key]; } } new A().run(String(1));',
    ],
  ])('when its class %s', (_, code) => expect(dead(withKit(code))).toEqual([]));

  test.each([
    ['JSON.stringify', 'JSON.stringify(new Box());'],
    ['console.log', 'console.log([{ box: new Box() }]);'],
    ['a spread', 'const copy = { ...new Box() };'],
    ['a rest', 'const { ...rest } = new Box();'],
    ['a for-in loop', 'for (const key in new Box()) void key;'],
    ['a generic function that serializes', 'const save = <T>(x: T) => JSON.stringify(x); save(new Box());'],
    ['a private field of what is serialized', 'class Outer { private box = new Box(); } JSON.stringify(new Outer());'],
  ])('%s keeps properties, and not methods', (_, code) => expect(dead(BOX + code)).toEqual(['Box.open']));

  test('the public API keeps all but private methods and #names', () => {
    expect(dead('export class A { a() {} protected b() {} private c = 1; private d() {} #e = 1; }')).toEqual([
      'A.#e',
      'A.d',
    ]);
  });
});

describe('values are followed between files', () => {
  const box = `export ${BOX} export const make = () => new Box(); export default make;`;
  test.each([
    [
      'an alias',
      { 'src/b.ts': 'export { make as build } from "./a";' },
      'import { build as b } from "./b"; const x: any = b();',
    ],
    ['require', {}, 'const { make } = require("./a"); JSON.stringify(make()); export {};'],
    ['a default import', {}, 'import build from "./a"; const x: any = build();'],
    ['a star', { 'src/b.ts': 'export * from "./a";' }, 'import * as all from "./b"; const x: any = all.make();'],
    ['a named star', { 'src/b.ts': 'export * as a from "./a";' }, 'import { a } from "./b"; const x: any = a.make();'],
    ['a dynamic import', {}, 'const { make: build } = await import("./a"); const x: any = build(); export {};'],
    [
      'an inferred type',
      { 'src/b.ts': 'import { make } from "./a"; export const all = { one: make() };' },
      'import { all } from "./b"; const x: any = all;',
    ],
    [
      'JavaScript',
      { 'src/b.js': 'export function take(x) { return x; }' },
      'import { make } from "./a"; import { take } from "./b.js"; take(make());',
    ],
    [
      'a template',
      {
        'src/B.vue':
          '<script setup lang="ts">import { make } from "./a"; const box = make();</script><template><Other :box /></template>',
      },
      'import "./B.vue";',
    ],
  ])('through %s', (_, files, main) => expect(dead({ 'src/a.ts': box, ...files, 'src/main.ts': main })).toEqual([]));

  test('to each of two platform twins', () => {
    const disk = 'export class Disk { read() {} }';
    const main = 'import { Disk } from "./disk"; new Disk().read();';
    expect(dead({ 'src/disk.ios.ts': disk, 'src/disk.android.ts': disk, 'src/main.ts': main })).toEqual([]);
  });

  test('and a class that stays in sight is still cleaned', () => {
    expect(dead({ 'src/a.ts': box, 'src/main.ts': 'import build from "./a"; build();' })).toEqual(BOTH);
  });
});

describe('an unused member is held', () => {
  test.each([
    ['by an initializer with an effect', 'class A { a = console.log(1); } new A();'],
    ['by an assignment with an effect', 'class A { a: unknown; constructor() { this.a = console.log(1); } } new A();'],
    ['by an assignment whose value is used', 'class A { a = 0; run() { return (this.a = 1); } } new A().run();'],
    ['as a parameter of the constructor', 'class A { constructor(private a: number) {} } new A(1);'],
    ['as the only use of a parameter', 'class A { a: number; constructor(n: number) { this.a = n; } } new A(1);'],
    ['as a brand', 'class A { private _brand!: void; declare kind: "a"; } new A();'],
    ['as the last use of a type parameter', 'class A<T> { a(x: T) {} } new A<number>();'],
    ['by a marker, with what it uses', 'class A {\n// prune-ignore\na() { this.b(); }\nb() {} } new A();'],
  ])('%s', (_, code) => expect(dead(code)).toEqual([]));

  test('as the last reader of a private member that must stay, when the compiler would complain', () => {
    const code = 'class A { constructor(private n: number) {} a() { return this.n; } } new A(1);';
    expect(dead(code, { noUnusedLocals: true })).toEqual([]);
    expect(dead(code)).toEqual(['A.a']);
  });
});

test('each of the two rules can run alone', () => {
  const code = 'class A { a() { this.b(); } private b() {} private c() {} } new A();';
  expect(found(code, ['locals'])).toEqual(['A.c']);
  expect(found(code, ['class-members'])).toEqual(['A.a']);
});
