// Effects that the syntax of an unused value hides.
import { cleans } from '../support/marked.js';
import { planned, pruned } from '../support/pruned.js';

/** Whether `const spare = …` goes whole from a function with these parameters, given the code above it. */
function goes(initializer, parameters = 'given', above = '', files = {}) {
  const name = Object.keys(files).some((path) => path.endsWith('.js')) ? 'src/main.js' : 'src/main.tsx';
  const main = `${above}\nexport function run(${parameters}) {\n  const spare = ${initializer};\n  return arguments;\n}\n`;
  const after = pruned({ ...files, [name]: main }, { only: ['locals'] })[name];
  return after.includes('{\n  return arguments;');
}
const JAVASCRIPT = { 'src/other.js': 'export {};\n' };

describe('a method is a built-in one', () => {
  test.each([
    ['given.trim()', 'given?: string'],
    ['given.filter((row) => row.name.includes("a")).map(({ at }) => at.getTime())', 'given: Row[]'],
    ['name.toUpperCase()', '{ name }: Partial<Row>'],
    ['given.rows[0].tags.join().split(",").slice(1)', 'given: { rows: readonly Tagged[] }'],
    ['given.get("a")?.name.trim()', 'given: Map<string, Row>'],
    ['Object.values(given).some((row) => row.name.startsWith("a"))', 'given: Record<string, Row>'],
    ['(given ?? []).filter(Boolean)', 'given: Row[] | null'],
    ['[...given].sort((a, b) => a.name.localeCompare(b.name))', 'given: Set<Row>'],
    ['given.toFixed(2)', 'given = 1'],
    ['`${given}`.trim()', 'given'],
    ['(given as string[]).indexOf("a")', 'given'],
  ])('in %s with %s', (initializer, parameters) => {
    const types = 'interface Row { name: string; at: Date }\ntype Tagged = Row & { tags: string[] };';
    expect(goes(initializer, parameters, types)).toBe(true);
  });

  test('by a type from another file, a state or a field', () => {
    const main = (body) => `import { type FC, useState } from 'react';
import type { Row } from './row';
export const List: FC<{ text: string }> = ({ text }) => {
  const [rows] = useState<Row[]>([]);${body}
  return [rows, text];
};
export class Table {
  constructor(readonly rows: Row[]) {}
  print() {${body.replace('rows', 'this.rows').replace('text', '"a"')}
    return this;
  }
}
`;
    const files = { 'src/row.ts': 'export interface Row {\n  name: string;\n}\n' };
    const unused = '\n  const found = rows.filter((row) => row.name.includes(text.trim()));';
    expect(pruned({ ...files, 'src/main.ts': main(unused) })['src/main.ts']).toBe(main(''));
  });

  test.each([
    ['given.trim()', 'given'],
    ['given.filter((row) => row)', 'given: any'],
    ['given.slice(1)', 'given: string | Queue', 'import type { Queue } from "queue";'],
    ['given.trim()', 'given: { trim(): number }'],
    ['given.map((row) => row.trim())', 'given: unknown[]'],
    ['given.has(1)', 'given: Set<number>', 'import { Set } from "remote";'],
    ['given.a.trim()', 'given: A', 'interface A extends A {}'],
    ['(store.user ?? "").trim()', 'given', 'export const store = { user: null };\nstore.user = load();'],
    ['given.get(1)', 'given: Map<number, number>', 'export class Audited<K, V> extends Map<K, V> {}'],
    ['useState(given)', 'given: () => number', 'import { useState } from "react";'],
    ['given ?? load()', 'given?: string[]'],
  ])('not in %s with %s', (initializer, parameters, above = '') =>
    expect(goes(initializer, parameters, above)).toBe(false),
  );

  test('not by the first value of a variable in JavaScript', () => {
    expect(goes('text.trim()', '', 'let text = "";\nexport const set = (to) => (text = to);', JAVASCRIPT)).toBe(false);
    expect(goes('given.trim()', 'given = ""', '', JAVASCRIPT)).toBe(false);
    expect(goes('text.trim()', '', 'const text = String(load());', JAVASCRIPT)).toBe(true);
  });
});

test.each([
  ['given.level', 'for (const key of keys) Object.defineProperty(target, key, { get: () => BODY });'],
  [
    'given.level',
    'const describe = () => ({ get: () => BODY });\nReflect.defineProperty(target, "level", describe());',
  ],
  ['given.level', 'const descriptor = { get: () => BODY };\nObject.defineProperty(target, "level", descriptor);'],
  ['given.level', 'use(Object.create(null, { level: { get: () => BODY } }));'],
  ['given.level', 'target.__defineGetter__("level", () => BODY);'],
  ['given.level', 'const key = "level";\nuse({ get [key]() { return BODY; } });'],
  ['given.level', 'const lazy = () => ({ get: () => BODY });\nuse(class { @lazy level; });'],
  [
    'box.level',
    'const box = {};\nexport const add = (to, key) => Object.defineProperty(to, key, { get: () => BODY });',
  ],
  ['level', 'Object.defineProperty(globalThis, "level", { get: () => BODY });'],
  ['{ ...given }', 'Object.defineProperty(target, "level", { enumerable: true, get: () => BODY });'],
  ['Array.from(sized)', 'const sized = { get length() { return BODY; } };'],
  ['structuredClone(given)', 'use({ get level() { return BODY; } });'],
  [
    'new Box()',
    'class Box { constructor() { this.level = 1; } }\nexport const add = (to) => Object.defineProperty(to, "level", { set: () => BODY });',
  ],
  ['new Box()', 'class Base { set level(to) { BODY; } }\nclass Box extends Base { level = 1; }'],
  ['`${given}`', 'const toString = () => BODY;\nuse({ toString });'],
  ['given + 1', 'Money.prototype[Symbol.toPrimitive] = () => BODY;'],
  ['new Error(given)', 'use({ toString: () => BODY });'],
  ['given in {}', 'use({ toString: () => BODY });'],
  ['[1].join(given)', 'use({ toString: () => BODY });'],
  ['JSON.stringify(given)', 'const toJSON = () => BODY;\nuse({ toJSON });'],
  ['given.level', 'var define = Object.defineProperty;\ndefine(target, "level", { get: () => BODY });'],
  ['given.level', 'const { defineProperty: define } = Object;\ndefine(target, "level", { get: () => BODY });'],
  ['`${given}`', 'const { toPrimitive } = Symbol;\nuse({ [toPrimitive]: () => BODY });'],
  ['given instanceof Even', 'class Even { static [Symbol.hasInstance]() { return BODY; } }'],
])('%s stays only if the code in %j has effects', (initializer, above = '') => {
  expect(goes(initializer, 'given', above.replace('BODY', 'console.log(1)'))).toBe(false);
  expect(goes(initializer, 'given', above.replace('BODY', '1'))).toBe(true);
});

test('a getter under a computed name holds only the reads that it could answer', () => {
  const above =
    'const lazy = (to, key) => Object.defineProperty(to, key, { get: () => load() });\nlazy(target, "cache");';
  expect([goes('given.cache', 'given', above), goes('given.size', 'given', above)]).toEqual([false, true]);
});

test.each([
  ['given.size', 'run(new Proxy({}, handler));'],
  ['Object.create(spy).size', 'const spy = new Proxy({}, handler);'],
  ['query()', 'const query = async () => ({ then: console.log });'],
  ['pass(given)', 'const pass = async (value) => value;'],
  ['Promise.resolve(given)'],
  ['"a".match(word)', 'export const word = /a/y;'],
  ['"a".replace(word, "")', 'export const word = new RegExp("a", "g");'],
  ['"a".match(given)'],
  ['/a/.test("a")', 'export const group = () => RegExp.$1;'],
  ['[...keys]', 'export const keys = new Map().keys();'],
  ['new Uint8Array(given)', 'export function* bytes() {}'],
  ['new Intl.DateTimeFormat("en", { timeZone: given })'],
  ['z.function().implement(given)', 'import { z } from "zod";'],
  ['z.string().apply(given)', 'import { z } from "zod";'],
  ['v.parser(v.string())(given)', 'import * as v from "valibot";'],
  ['createGlobalStyle`a {}`', 'import { createGlobalStyle } from "styled-components";'],
])('%s may have effects', (initializer, above = '') => expect(goes(initializer, 'given', above)).toBe(false));

test.each([
  ['query()', 'const query = async () => ({ rows: [] });'],
  ['Promise.resolve([1])'],
  ['word.test("a")', 'export const word = /a/i;'],
  ['"a".replace(/a/g, "")'],
  ['"a".split(word)', 'export const word = /a/g;'],
  ['[...new Map().keys()]'],
  ['new Uint8Array(given)'],
  ['new Intl.DateTimeFormat("en", { timeZone: "UTC" })'],
  ['user.shape.name.optional()', 'import { z } from "zod";\nconst user = z.object({ name: z.coerce.string() });'],
  ['styled(given).attrs({})`a {}`', 'import styled from "styled-components";'],
])('%s is pure', (initializer, above = '') => expect(goes(initializer, 'given', above)).toBe(true));

describe('a read that may be there to throw', () => {
  const stays = (caller) => {
    const check = 'export function check(given) {\n  const port = given.server.port;\n}\n';
    const main = `import * as checks from './check';\nimport { check } from './check';\nconsole.log(check, checks.check);\n${caller}\n`;
    return !planned({ 'src/main.ts': main, 'src/check.ts': check }).changes.some(({ file }) => file === 'src/check.ts');
  };
  test.each([
    'try { check(a); await b(); await c(); await d(); } catch { fallBack(); }',
    'const all = (list) => list.forEach(checks.check);\ntry { all(a); } catch {}',
    'class Form { submit() { check(this); } }\ntry { use(Form).submit(); } catch {}',
    'function attempt(work) { try { work(); } catch {} }\nattempt(() => check(a));',
    'load().then(check).catch(() => fallBack());',
    'const same = check;\ntry { same(a); } catch {}',
    'const all = [check];\ntry { all.forEach((each) => each(a)); } catch {}',
    'expect(() => check(a)).toThrow();',
  ])('stays under %j', (caller) => expect(stays(caller)).toBe(true));

  test.each([
    'check(a);',
    'const same = check;\nsame(a);',
    'try { a(); } catch { check(a); }',
    'try { check(a); } finally { b(); }',
    'try { setTimeout(() => check(a)); } catch {}',
    'const main = async () => check(a);\nmain().catch(console.error);',
    'try { check(a); } catch { process.exit(1); }',
  ])('goes under %j', (caller) => expect(stays(caller)).toBe(false));
});

describe('an unused hook that subscribes', () => {
  const stays = (shown, above = '', name = 'View') => {
    const main = `import { createContext, useContext, useEffect, useRef } from 'react';\nconst Language = createContext();\n${above}
export function ${name}({ text }) {\n  const language = useContext(Language);\n  return ${shown};\n}\n`;
    return pruned({ 'src/main.tsx': main })['src/main.tsx'].includes('useContext(');
  };
  test.each([
    ['<b>{hello()}</b>', 'let now;\nexport const set = (to) => (now = to);\nconst hello = () => now;'],
    ['<b>{all.length}</b>', 'const all = [];\nexport const add = (one) => all.push(one);'],
    ['<b>{settings.name}</b>', 'const settings = {};\nexport const set = (to) => (settings.name = to);'],
    ['<b>{i18n.t("a")}</b>', 'import i18n from "i18next";'],
    ['<b>{useRef().current}</b>'],
    ['<b>{new Date().getHours()}</b>'],
    ['<Path />', 'const Path = () => <b>{location.pathname}</b>;'],
    ['useEffect(() => track(location))'],
    ['text', '', 'useLanguage'],
  ])('stays beside %s', (...view) => expect(stays(...view)).toBe(true));

  test.each([
    ['<b>{title(text)}</b>', 'const MARK = ["!"];\nconst title = (text) => text + MARK[0];'],
    ['<ui.Button onClick={() => alert(location)}>{text}</ui.Button>', 'import * as ui from "ui";'],
    ['useEffect(() => track(location), [])'],
  ])('goes beside %s', (...view) => expect(stays(...view)).toBe(false));
});

cleans(
  'a write to a constant stays, since it throws',
  `
  // src/main.js
  const limit = 1;
  try {
    limit = 2;
    console.log('changed');
  } catch {}
`,
);

cleans(
  'a nested pattern that runs a getter stays',
  `
  const boot = () => (console.log(1), { get database() { return connect(); }, plain: {} });
  const { database: { port } } = boot();
- const { plain: { size } } = boot();
+ boot();
`,
);

cleans(
  'an unused spread of module objects goes with the modules',
  `
  // src/main.ts
- import * as left from './left';
- const all = { ...left };
  console.log({ get next() { return load(); } });
- // src/left.ts
- export const left = 1;
`,
);

cleans(
  'a string that was no directive does not become one',
  `
  // src/main.cjs
- var version = 1;
- 'use strict';
+ ('use strict');
  module.exports = function save() {
    'use asm'
-   const unused = 1
-   'use server'
+   ;('use server')
  };
`,
);

test.each([
  ['js', {}, true],
  ['js', { type: 'module' }, false],
  ['ts', {}, false],
  ['ts', {}, true, { strict: false }],
])(
  'a .%s file in a package with %j that loses its last export stays a strict module',
  (extension, manifest, needsMark, compilerOptions = {}) => {
    const files = {
      'package.json': JSON.stringify({ private: true, ...manifest }),
      'src/main.ts': "import './setup';\n",
      [`src/setup.${extension}`]: 'console.log(1);\nexport const version = 1;\n',
    };
    const after = pruned(files, { compilerOptions })[`src/setup.${extension}`];
    expect(after).toBe(`console.log(1);\n${needsMark ? '\nexport {};\n' : ''}`);
  },
);
