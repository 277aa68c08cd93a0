import { BOTH, BOX, dead, withKit } from './classes.js';
import { planned } from '../support/pruned.js';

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
    ['through a variable that is hoisted', 'if (Date.now()) { var box = new Box(); } kit.send(box);'],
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

  test.each([
    ['import { box } from "./a"', 'box'],
    ['import * as all from "./a"', 'all.box'],
  ])('to a template alone, after %s', (line, value) => {
    const files = {
      'src/a.ts': `${BOX} export const box = new Box();`,
      'src/B.vue': `<script setup>${line}</script><template><Other :box="${value}" /></template>`,
    };
    expect(dead({ ...files, 'src/main.ts': 'import "./B.vue";' })).toEqual([]);
  });

  test('to each of two platform twins', () => {
    const disk = 'export class Disk { read() {} }';
    const main = 'import { Disk } from "./disk"; new Disk().read();';
    expect(dead({ 'src/disk.ios.ts': disk, 'src/disk.android.ts': disk, 'src/main.ts': main })).toEqual([]);
  });

  test('and a class that stays in sight is still cleaned', () => {
    expect(dead({ 'src/a.ts': box, 'src/main.ts': 'import build from "./a"; build();' })).toEqual(BOTH);
  });
});

test('an escape ends with the dead code that led to it, although its last step stays', () => {
  const files = {
    'src/send.ts': 'export interface Sized { size: number } export const send = (item: Sized): unknown => item;',
    'src/box.ts': 'export class Box { size = 1; open() {} }',
    'src/main.ts': `import { Box } from './box'; import { send } from './send';
      class Shop { ship() { send(new Box()); } } new Shop(); new Box().size; send({ size: 1 });`,
  };
  expect(dead(files)).toEqual(['Box.open', 'Shop.ship']);
});

test('a member that only an escape keeps is listed as held, but not that of a test double', () => {
  const code = `${BOX} const x: unknown = new Box(); console.log(x); export {};`;
  const { held } = planned({ 'src/main.ts': code, 'src/main.test.ts': code });
  expect(held.map(({ file, name, reason }) => [file, name, reason])).toEqual([
    ['src/main.ts', 'Box.size', 'its object becomes `unknown`'],
    ['src/main.ts', 'Box.open', 'its object becomes `unknown`'],
  ]);
});

test.each(['console.log(new Tap());', 'kit.take({ provide: Tap });', 'const tap: any = new Tap(); console.log(tap);'])(
  "a class that implements a package's interface has nothing listed as held after %s",
  (use) => {
    const { held, findings } = planned(withKit(`${use} class Tap implements kit.Closer { close() {} }`));
    expect([...held, ...findings]).toEqual([]);
  },
);

describe('a slot has no type to trust', () => {
  const USES = [
    ['a property that starts as null', 'const state = { box: null }; state.box = new Box(); JSON.stringify(state);'],
    ['one that starts as undefined', 'const state = { box: undefined }; state.box = new Box(); kit.send(state);'],
    ['one that starts as text', 'const state = { box: "" }; state.box = new Box(); kit.send(state);'],
    [
      'a field',
      'class Shop { box = null; fill() { this.box = new Box(); } } const shop = new Shop(); shop.fill(); kit.send(shop);',
    ],
    ['a list', 'const state = { all: [null] }; state.all.push(new Box()); kit.send(state);'],
    ['an empty list', 'const state = { all: [] }; state.all[0] = new Box(); kit.send(state);'],
    ['a variable', 'let box = null; const fill = () => { box = new Box(); }; fill(); kit.send(box);'],
    ['a parameter', 'function save(box = null) { kit.send(box); } save(new Box());'],
    ['an option', 'function save({ box = null } = {}) { kit.send(box); } save({ box: new Box() });'],
    [
      'a part of a new state',
      'let state = { box: null }; const read = () => kit.send(state.box); state = { box: new Box() }; read();',
    ],
    ['a map', 'const all = new Map([["a", null]]); all.set("a", new Box()); kit.send(all);'],
    ['a slot that is filled only once', 'const state = { box: null }; state.box ??= new Box(); kit.send(state);'],
    [
      'a result that an override gives',
      'class A { make() { return null; } run() { kit.send(this.make()); } } class B extends A { make() { return new Box(); } } new B().run();',
    ],
    [
      'the result of a placeholder',
      'class A { make() {} run() { kit.send(this.make()); } } class B extends A { make() { return new Box(); } } new B().run();',
    ],
    [
      'a field that an heir fills',
      'class A { box = null; run() { kit.send(this.box); } } class B extends A { box = new Box(); } new B().run();',
    ],
  ];
  const inFile = (name, code) => ({
    ...withKit(''),
    'src/main.ts': `import './${name}';`,
    [`src/${name}`]: `import * as kit from 'kit';\nconsole.log(kit);${BOX}${code}`,
  });

  test.each(USES)('in JavaScript: %s', (_, code) => expect(dead(inFile('a.js', code))).toEqual([]));
  test.each(USES)('without strict: %s', (_, code) => expect(dead(inFile('a.ts', code), { strict: false })).toEqual([]));

  test('for a key that it does not list', () => {
    const code =
      'let state = { n: 1 }; const read = () => kit.send(state.box); state = { n: 2, box: new Box() }; read();';
    expect(dead(inFile('a.js', code))).toEqual([]);
  });

  test('when a hook makes it', () => {
    const hook = 'function cell<T>(value: T): (next: T | (() => T)) => void { return (next) => void kit.keep(next); }';
    expect(dead(inFile('a.ts', `${hook} cell(null)(new Box());`), { strict: false })).toEqual([]);
  });

  test('unless one is written, or the value is only tested', () => {
    const code = `const state: { box: Box | null } = { box: null }; state.box = new Box();
      const isText = (x: Box | string): x is string => typeof x === 'string'; console.log(isText(state.box));`;
    expect(dead(inFile('a.ts', code), { strict: false })).toEqual(BOTH);
  });
});

describe('what is put on a global has escaped', () => {
  test.each([
    ['a.js', 'window.box = new Box();'],
    ['a.js', 'globalThis.shop = { box: new Box() };'],
    ['a.js', 'self.Box = Box;'],
    ['a.js', 'window.shop = window.shop || {}; window.shop.box = new Box();'],
    ['a.js', 'window.ready = true; const root = window; root.box = new Box();'],
    ['a.js', 'globalThis.box = null; const root = Date.now() ? globalThis : globalThis; root.box = new Box();'],
    ['a.js', 'window.all = []; window.all.push(new Box());'],
    ['a.js', 'Object.assign(window, { box: new Box() });'],
    ['a.ts', 'const root = globalThis as unknown as { box?: Box }; root.box = new Box();'],
    ['a.ts', '(globalThis as unknown as { all: Box[] }).all.push(new Box());'],
  ])('%s: %s', (name, code) => {
    expect(dead({ 'src/main.ts': `import './${name}';`, [`src/${name}`]: `${BOX}${code} export {};` })).toEqual([]);
  });

  test('with its private methods, which an attribute can call', () => {
    expect(dead('class App { private remove() {} } (window as any).app = new App();')).toEqual([]);
  });

  test('as has a variable of a script that a page loads', () => {
    const files = { 'index.html': '<script src="app.js"></script>', 'app.js': `${BOX}const box = new Box();` };
    expect(dead(files)).toEqual([]);
  });
});

describe('an object that is only asked for members by name', () => {
  const found = (members, use, body = 'console.log(this)') => {
    const code = `function show() { ${body}; }\nclass Box { size = 1; ${members} }\nconst box = new Box();\n${use}\n`;
    return planned({ 'src/main.js': code }, { only: ['class-members'] }).findings.map(({ name }) => name);
  };

  test.each([
    ['run = show;', 'box.run();'],
    ['run = show;', 'box.run`a`;'],
    ['run = show;', '(box.run)();'],
    ['run() {}', 'box.run = show; box.run();'],
    ['run = () => {};', 'box.run = show; box.run();'],
    ['constructor() { this.run = show; }', 'box.run();'],
    ['run = show; bound() { return this.run.bind(this); }', 'box.bound()();'],
  ])('escapes with %j and %j, if the function hands its `this` on', (members, use) => {
    expect(found(members, use)).toEqual([]);
    expect(found(members, use, 'console.log(1)')).toEqual(['Box.size']);
  });

  test.each([['run(key) { return this.hasOwnProperty(key); }'], ['run() { return { [JSON.stringify(this)]() {} }; }']])(
    'escapes in %j',
    (members) => expect(found(members, 'box.run(String(1));')).toEqual([]),
  );

  test('lets its class escape as `new.target`', () => {
    expect(found('static kind = 1; constructor() { console.log(new.target); }', 'box.size;')).toEqual([]);
  });
});

test.each(['`${name}Changed`', "name + 'Changed'"])('a private method may be called by the key %s', (key) => {
  const code = `const fire = (target: any, name: string) => target[${key}]();
    class A { private sizeChanged() {} private other() {} } fire(new A(), String(1));`;
  expect(dead(code)).toEqual(['A.other']);
});

test.each([
  ['JSON.stringify(this)', []],
  ['""', ['Row.size']],
])('the fields of an object whose function gives %s', (result, names) => {
  const code = `function show(this: unknown) { return ${result}; }
    interface Row { size: number; show(): string }
    const row: Row = { size: 1, show };
    row.show();`;
  expect(planned({ 'src/main.ts': code }, { only: ['fields'] }).findings.map(({ name }) => name)).toEqual(names);
});
