import { planned } from '../support/pruned.js';

/** Whether `export const spare = …` goes, given the code above it in its file. */
function goes(initializer, above = '', settings = {}) {
  const { findings } = planned(
    {
      'src/main.ts': "import { used } from './a';\nconsole.log(used);\n",
      'src/a.tsx': `${above}\nexport const used = 1;\nexport const spare = ${initializer};\n`,
    },
    { only: ['exports'], ...settings },
  );
  return findings.some(({ name }) => name === 'spare');
}

const CURRY = `
  const curry = (arity, body) => {
    if (typeof arity === 'function') return function () { return body.apply(this, arguments); };
    switch (arity) {
      case 0: throw new RangeError('arity');
      case 2: return function (a, b) { return arguments.length >= 2 ? body(a, b) : (self) => body(self, a); };
      default: return (...args) => body(...args);
    }
  };`;

test.each([
  ['{ a: [1, `x${2}`], b() {}, get c() { return fetch("/"); } }'],
  [
    '[new Map([[1, 2]]), new Set([1]), new WeakMap(), new Error("x"), new Date(0), /x/g, new RegExp("a"), 1n, BigInt(2)]',
  ],
  ['Object.freeze({ a: Symbol.for("a"), b: Math.max(1, 2) })'],
  ['process.env.PORT ?? "3000"'],
  ['Number(process.env.PORT?.trim())'],
  ['typeof window === "undefined" ? 1 : window.innerWidth'],
  ['[1, 2].map((n) => n * 2).filter(Boolean).join()'],
  ['Object.fromEntries(Object.entries({ a: 1 }).map(([key, value]) => [value, key]))'],
  ['Array.from({ length: 3 }, (_, index) => index)'],
  ['(() => { const list = []; for (let i = 0; i < 9; i++) list.push({ i }); return list; })()'],
  ['(() => { const seen = new Map(); for (const word of "a b".split(" ")) seen.set(word, 1); return seen; })()'],
  ['JSON.parse("[1]")'],
  ['[new Intl.NumberFormat("en").format(1), new TextEncoder().encode("a"), localStorage.getItem("a")]'],
  ['new URL("./a.png", import.meta.url)'],
  ['names.map((name) => name.toUpperCase())', 'const names = ["a"];'],
  ['{ ...base, b: 2 }', 'const base = { a: 1 };'],
  ['curry(2, (a, b) => fetch(a + b))', CURRY],
  ['curry(2, (a, b) => [a, b])(1)(2)', CURRY],
  [
    'new Child(1)',
    'class Base { list = []; constructor(n) { this.list.push(n); } }\nclass Child extends Base { constructor(public n) { super(n); } }',
  ],
  [
    'new (make("a"))()',
    'const make = (tag) => { function Base() { this.tag = tag; } Base.prototype = Object.create(null); return Base; };',
  ],
  ['Object.assign(Object.create(proto), { a: 1 })', 'const proto = { b() {} };'],
  ['class extends mixin(Object) { static id = 1; }', 'const mixin = (Base) => class extends Base {};'],
  ['counter()', 'const counter = () => { let n = 0; return () => n++; };'],
  ['load()', 'function* load() { fetch("/"); }'],
  ['memo(forwardRef(() => <b />))', 'import { forwardRef, memo } from "react";'],
  ['React.createContext(null)', 'import React from "react";'],
  ['z.object({ a: z.string().min(1) }).strict()', 'import { z } from "zod";'],
  ['styled.div`color: ${(props) => props.color};`', 'import styled from "styled-components";'],
  ['create()((set) => ({ n: 0, reset: () => set({ n: 0 }) }))', 'import { create } from "zustand";'],
  ['axios.create({ baseURL: "/" })', 'import axios from "axios";'],
  ['useTranslation()', 'import { useTranslation } from "react-i18next";'],
  ['/*#__PURE__*/ register(1)', 'import { register } from "registry";'],
  ['register(1)', '/* @__NO_SIDE_EFFECTS__ */\nfunction register(n) { fetch(n); }'],
])('%s is pure', (initializer, above = '') => expect(goes(initializer, above)).toBe(true));

test.each([
  ['fetch("/")'],
  ['await Promise.resolve(1)'],
  ['import("node:fs")'],
  ['(globalThis.last = 1)'],
  ['Object.assign(window, { a: 1 })'],
  ['new Promise((resolve) => setTimeout(resolve))'],
  ['JSON.parse(process.env.CONFIG)'],
  ['new URL(process.env.API)'],
  ['document.body.offsetHeight'],
  ['[1].map((n) => console.log(n))'],
  ['[...numbers()]', 'function* numbers() { console.log(1); }'],
  ['list.push(1)', 'export const list = [];'],
  ['list.sort()', 'export const list = [2, 1];'],
  ['Object.freeze(shared)', 'export const shared = {};'],
  ['next()', 'let id = 0;\nconst next = () => id++;'],
  ['next()', 'const next = (() => { let id = 0; return () => id++; })();'],
  ['need("PORT")', 'const need = (name) => { if (!process.env[name]) throw new Error(name); };'],
  ['curry(0, () => 1)', CURRY],
  ['curry(2, (a, b) => fetch(a + b))(1, 2)', CURRY],
  ['box.value', 'const box = { get value() { return console.log(1); } };'],
  ['{ ...box }', 'const box = { get value() { return console.log(1); } };'],
  ['`${box}`', 'const box = { toString() { console.log(1); return ""; } };'],
  ['new Box()', 'class Box { constructor() { this.value = 1; } set value(n) { console.log(n); } }'],
  ['new Box()', 'class Box { static all = []; id = Box.all.push(this); }'],
  [
    'new Child()',
    'class Base { constructor() { this.start(); } start() {} }\nclass Child extends Base { start() { fetch("/"); } }',
  ],
  ['new Child()', 'import { Base } from "framework";\nclass Child extends Base {}'],
  ['hooks.run()', 'export const hooks = { run() {} };\nhooks.run = () => console.log(1);'],
  ['run()', 'let run = () => {};\naddEventListener("load", (f) => { run = f; });'],
  ['(() => { let f = () => {}; for (let i = 0; i < 2; i++) { f(); f = () => console.log(1); } })()'],
  ['(() => { const o = {}; if (Math.random() > 0.5) o.quiet = true; if (!o.quiet) console.log(1); })()'],
  ['(() => { try { return window.localStorage; } catch { return null; } })()'],
  [
    'client.map((n) => n)',
    'import { connect } from "db";\nconst client = connect();\nconsole.log(class Queue { map() { fetch("/"); } });',
  ],
  ['schema.parse(process.env)', 'import { z } from "zod";\nconst schema = z.object({});'],
  ['/*#__PURE__*/ register(console.log(1))', 'import { register } from "registry";'],
  ['create(() => ({ user: fetch("/me") }))', 'import { create } from "zustand";'],
  ['useTranslation("shop")', 'import { useTranslation } from "react-i18next";'],
  ['spy.anything', 'const spy = new Proxy({}, { get: console.log });'],
  ['"a" in spy', 'const spy = new Proxy({}, { has: console.log });'],
  ['Object.keys(spy)', 'const spy = new Proxy({}, { ownKeys: console.log });'],
  ['box == 1', 'const box = { valueOf() { console.log(1); return 1; } };'],
  ['memo(1)', 'const memo = (n) => console.log(n);'],
  ['Math.max(1)', 'const Math = { max: console.log };'],
  ['loop()', 'const loop = () => loop();'],
])('%s may have effects', (initializer, above = '') => expect(goes(initializer, above)).toBe(false));

test('the pure list takes a name as written, or with its package', () => {
  const above = 'import { define as make } from "kit";\nimport * as api from "api";';
  expect(goes('make(1)', above, { pure: ['kit#define'] })).toBe(true);
  expect(goes('api.route("/")(1)', above, { pure: ['api.route'] })).toBe(true);
  expect(goes('make(fetch("/"))', above, { pure: ['make'] })).toBe(false);
});

test('a held export names the call that would release it', () => {
  const { held, changes } = planned({
    'src/main.ts': "import { used } from './a';\nconsole.log(used);\n",
    'src/a.ts': "import { register } from 'kit';\nexport const used = 1;\nexport const plugin = register();\n",
  });
  expect(changes).toEqual([]);
  expect(held).toMatchObject([
    { file: 'src/a.ts', line: 3, name: 'plugin', remedy: expect.stringContaining('"register"') },
  ]);
});

test('a getter that reads a noisy one is noisy, whichever is asked about first', () => {
  const above = `
    class Gauge {
      get level() { return this.ready ? this.height : console.log(1); }
      get height() { return this.level; }
    }
    declare const gauge: Gauge;
    export const first = gauge.level;`;
  expect(goes('gauge.height', above)).toBe(false);
  expect(goes('gauge.height', above.replace('console.log(1)', '1'))).toBe(true);
});

test.each([
  'Object.defineProperties(target, { level: { get() { return BODY; } } });',
  'const get = () => BODY;\nObject.defineProperty(target, "level", { get });',
])('a read of a getter from %s stays only if the getter has effects', (definition) => {
  const above = (body) => `declare const target, gauge;\n${definition.replace('BODY', body)}`;
  expect(goes('gauge.level', above('console.log(1)'))).toBe(false);
  expect(goes('gauge.level', above('1'))).toBe(true);
});

test('an initializer that does not parse is an error in the test, and no verdict', () => {
  expect(() => goes('fetch(')).toThrow('/app/src/a.tsx does not parse');
});
