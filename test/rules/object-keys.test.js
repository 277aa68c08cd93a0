import { cleans } from '../support/marked.js';
import { plannerFor, worded } from '../support/pruned.js';
import { opted } from './opted.js';

const names = (files) => opted('object-keys', files).names;

cleans(
  'nested keys go, with the methods that only they call and the files that only they use',
  `
    // src/main.ts
    import { api } from './api';
    console.log(api.orders.list());
    // src/api.ts
  - import { upload } from './upload';
    export const api = {
      orders: {
        base: '/orders',
        list() {
          return this.base;
        },
  -     retry() {
  -       return this.cancel();
  -     },
  -     cancel() {
  -       return this.retry();
  -     },
      },
  -   files: { upload },
    } as const;
  - // src/upload.ts
  - export const upload = () => 1;
  `,
  { enable: ['object-keys'] },
);

cleans(
  'a key takes its place among the dependencies along, and then its state goes',
  `
  - import { useCallback, useMemo, useState } from 'react';
  + import { useCallback, useMemo } from 'react';
    function usePanel(title: string) {
  -   const [open, setOpen] = useState(false);
  -   const toggle = useCallback(() => setOpen((was) => !was), []);
      const log = useCallback(() => console.log(title), [title]);
  -   return useMemo(() => ({ log, open, toggle }), [log, open, toggle]);
  +   return useMemo(() => ({ log }), [log]);
    }
    usePanel('a').log();
  `,
  { enable: ['object-keys', 'state'] },
);

const REACT = "import { createContext, useCallback, useContext, useEffect, useMemo } from 'react';\n";

test.each([
  'const o = Object.freeze({ a: 1, b: 2 }); log(o.a);',
  'function f() { const o = { a: 1, b: 2 }; if (o && o !== null) log(o.a); } f();',
  'const o = { a: 1, b: 2 }; const all = { o }; log(all.o.a);',
  'const o = { a: 1, b: 2 }; log((log() ? o : undefined)?.a);',
  'const o = () => ({ a: 1, b: 2 }); const again = () => o(); log(again().a);',
  'async function o() { return { a: 1, b: 2 }; } log((await o()).a); o().then(({ a }) => log(a));',
  'function o() { return useMemo(() => ({ a: 1, b: 2 }), []); } const x = o(); useEffect(() => log(x.a), [x]);',
  'const o = useCallback(() => ({ a: 1, b: 2 }), []); log(o().a);',
  'const o = { a: 1, b: 2 }; function f(given) { return given.a; } log(f(o));',
  'const o = { a: 1, b: 2 }; function f(given: { a: number }) { return given.a; } log(f(o));',
  'const o = { a() { return 1; }, get b() { return 2; }, set b(value) {} }; log(o.a());',
])('b goes from %s', (code) => expect(names(REACT + code)).toEqual(['o.b']));

test('the value of a context with no type is followed to its readers', () => {
  const files = (read) => ({
    'src/main.jsx': `${REACT}const Cart = createContext(null);
      const useCart = () => useContext(Cart);
      const App = ({ children }) => <Cart.Provider value={{ a: 1, b: 2 }}>{children}</Cart.Provider>;
      log(App, ${read});`,
  });
  expect(names(files('useCart().a'))).toEqual(['App.value.b']);
  expect(names(files('useCart().a, Cart.Consumer'))).toEqual([]);
});

test.each([
  'log(o);',
  'log(o[log()]);',
  'log({ ...o });',
  'log([o]);',
  "log('b' in o);",
  'for (const key in o) log(key);',
  'log(`${o}`);',
  'log(o == "text");',
  'log<keyof typeof o>();',
  'o satisfies { b: number };',
  'const typed: { b: number } = o; log(typed);',
  'const get = (): { a: number; b: number } => o; log(get().a);',
  'const get = () => o; log(get.call(null).b);',
  'const get = async () => o; get().then(log);',
  'function* all() { return o; } log(all().next());',
  'const all = { o }; log(all);',
  'const all = { o, show() { log(this.o); } }; all.show();',
  'const all = { get o() { return o; } }; log(all.o.b);',
  'function f() { log(arguments); } f(o);',
  'function f(...given) { log(given); } f(o);',
  'function f(given: { a: number }) { console.log(given); } f(o);',
  'function f(given: { a: number; b?: number }) { log(given.a); } f(o);',
  'function f(given: object) { log(Object.keys(given)); } f(o);',
  'function f<T extends { a: number }>(given: T) { return given; } log(f(o));',
  'let other = o; other = { a: 2, b: 3 }; log(other.a);',
  'function f(given: { a: number }) { return given; } export const get = () => f(o);',
  'export const all: { a: number }[] = []; function f(given: { a: number }) { all.push(given); } f(o);',
  'function f(given: { a: number }) { log({ ...given }); } f(o);',
  'function f(given: Record<string, number>) { log(given[log()]); } f(o);',
  'function f(given: any) { log(given.a); log(given); } f(o);',
  'o.b = 3;',
  'eval("o.b");',
  'export { o };',
])('b stays with %s', (use) => expect(names(`const o = { a: 1, b: 2 };\nlog(o.a);\n${use}`)).toEqual([]));

test.each([
  'function run() { return this.b; } const o = { run, b: 1 }; o.run();',
  'const make = (run) => ({ run, b: 1 }); make(function () { return this.b; }).run();',
  'const make = (run) => ({ run, b: 1 }); make(function () { log(this); }).run();',
  'const o = { run() {}, b: 1 }; o.run = function () { log(this); }; o.run();',
  'const o = { ...log(), b: 1 }; o.run();',
  'const o = { __proto__: log(), b: 1 }; o.run();',
  'const o = { get a() { return this.b; }, b: 1 }; log(o.a);',
  'const o = { a: 1, then(done) { done(this.b); }, b: 1 }; const f = async () => o; log(o.a); f();',
  'const o = { self() { return this; }, b: 1 }; log(o.self().b);',
])('`this` reads b in %s', (code) => expect(names(code)).toEqual([]));

test('a type in a doc comment asks for its keys', () => {
  expect(names({ 'src/main.js': '/** @type {Sizes} */\nconst o = { a: 1, b: 2 };\nlog(o.a);' })).toEqual([]);
});

test.each([
  ['{{ o.a }}', ['o.b']],
  ['{{ o.a }} {{ o }}', []],
  ['{{ o.a }} <i v-if="o.a" :style="o" />', []],
  ['{{ o.a }} <i v-for="each in o" />', []],
])('a template that has %s reads keys', (markup, dead) => {
  const files = {
    'src/main.ts': "import App from './App.vue';\nlog(App);",
    'src/o.ts': 'export const o = { a: 1, b: 2 };',
    'src/App.vue': `<script setup lang="ts">\nimport { o } from './o';\n</script>\n<template><p>${markup}</p></template>`,
  };
  expect(names(files)).toEqual(dead);
});

test('a marker keeps a key, and a value with effects holds one', () => {
  const { names, held } = opted(
    'object-keys',
    'const o = {\n  a: 1,\n  // prune-ignore\n  b: 2,\n  c: log(),\n};\nlog(o.a);',
  );
  expect(names).toEqual([]);
  expect(held).toEqual([expect.stringMatching(/^o\.c: .*effect/)]);
});

test('why names the place where the object is used whole', () => {
  const files = { 'src/main.ts': 'const o = { a: 1 };\nlog(o);' };
  const [answer] = plannerFor(files, { enable: ['object-keys'] })
    .why('o.a')
    .map(worded);
  expect(answer).toMatchObject({
    verdict: 'alive',
    reason: expect.stringMatching(/whole/),
    chain: [{ line: 2 }, { line: 1 }],
  });
});
