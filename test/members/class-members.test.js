import { BOTH, BOX, dead } from './classes.js';
import { found } from './found.js';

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
    [
      'as a private member, by a key that starts with a string, in its base',
      'class A { run(name: string) { const self: any = this; self["on" + name](); } } class B extends A { private onOpen() {} } new B().run(String(1));',
    ],
    [
      'by an assignment to a setter that has a namesake',
      'class A { set a(_: number) {} } class B { a = 1; } new B().a; [new A()][0].a = 1; console.log(1);',
    ],
    [
      'as a private member, by a key that another function builds',
      'const fire = (target: any, name: string) => target[`on${name}`](); class A { private onOpen() {} } fire(new A(), String(1));',
    ],
    [
      'by a type that is made from `this`',
      'class A { a = 1; b(): typeof this.a { return 2; } } class B { a = 1; } new A().b(); new B().a;',
    ],
    [
      'by a function that gets its object as `this`',
      'function save(this: unknown) { JSON.stringify(this); } class A { a = 1; save = save; } new A().save();',
    ],
    ['by what its method returns', 'class A { a = 1; self() { return this; } } JSON.stringify(new A().self());'],
    [
      'in the constructor, as a #name of another object',
      'class A { #a = 1; constructor(other?: any) { console.log(other.#a); } } new A();',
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
