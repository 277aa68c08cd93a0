import { sidesOf } from '../support/marked.js';
import { planned } from '../support/pruned.js';

const FLAGS = 'export const isOn = (name: string) => lookUp(name);\n';

function retired(files, ...assume) {
  const plan = planned(files, { assume });
  const changed = Object.fromEntries(plan.changes.map(({ file, after }) => [file, after]));
  const after = Object.fromEntries(Object.entries({ ...files, ...changed }).filter(([, text]) => text !== undefined));
  return { after, plan };
}

function retires(title, assume, diff) {
  test(title, () => {
    const { before, after } = sidesOf(diff);
    expect(retired(before, ...[assume].flat()).after).toEqual(after);
  });
}

test.each([
  ["isOn('a')", 'import { isOn } from "./flags";', 'isOn("a")'],
  ["isOn('a')", "import { isOn as has } from './flags';", 'has(`a`)'],
  ["has('a')", "import { isOn as has } from './flags';", "has('a')"],
  ['isOn("a")', "import * as all from './flags';", "all.isOn('a')"],
  ["isOn('a')", "import { isOn } from './flags';\nconst NAMES = { a: 'a' };", 'isOn(NAMES.a)'],
  ['isOn(Flag.A)', "import { isOn } from './flags';\nenum Flag { A = 'a' }", 'isOn(Flag.A)'],
  ["isOn('a')", "import { isOn } from './flags';", "await isOn('a')"],
  ["useFlag('a')", "import { useFlag as use } from 'toggles';", "use('a')"],
  ['process.env.A', '', "process.env['A']"],
  ['process.env.A', "import { env } from 'node:process';", 'env.A'],
  ['process.env.A', 'const { A: a } = process.env;', 'a'],
  ['process.env.A', 'const env = globalThis.process.env;', 'env?.A'],
  ['import.meta.env.A', '', 'import.meta.env.A!'],
  ['__A__', 'declare const __A__: boolean;', '__A__'],
])('%s=true matches after %j: %s', (expression, head, test) => {
  const files = { 'src/main.ts': `${head}\nif (${test}) yes();\nelse no();\nexport {};\n`, 'src/flags.ts': FLAGS };
  expect(retired(files, `${expression}=true`).after['src/main.ts'].trim()).toBe('yes();\nexport {};');
});

retires(
  'follows the value through constants, imports and functions',
  "isOn('a')=false",
  `
    // src/main.ts
  - import { mode, useNew } from './mode';
  - if (useNew() || mode === 'new') next();
  - else {
  -   const kept = old();
  -   show(kept);
  - }
  + const kept = old();
  + show(kept);
  - // src/mode.ts
  - const on = isOn('a');
  - export const mode = on ? 'new' : 'old';
  - export function useNew() {
  -   if (!on) return false;
  -   return more();
  - }
  `,
);

retires(
  'folds only what follows from the assumption',
  'flags.beta=true',
  `
    const DEBUG = false;
  - if (flags.beta && DEBUG) trace();
  + if (DEBUG) trace();
    if (false) never();
    export function f() {
      return 1;
      g();
    }
  `,
);

retires(
  'writes the value where it decides nothing',
  ['flags.beta=true', "env.MODE='a=b'", 'env.OLD=undefined'],
  `
  - const { beta } = flags;
  - show({ beta }, !flags.beta, env.MODE, \`\${env.MODE}!\`, env.OLD ?? 'none', env.OLD?.trim());
  + show({ beta: true }, false, 'a=b', 'a=b!', 'none', undefined);
    flags.beta = read();
    export {};
  `,
);

retires(
  'leaves a namesake, another flag, a promise and marked code',
  "isOn('a')=true",
  `
  - if (isOn('a')) yes();
  + yes();
    export const f = (isOn) => (isOn('a') ? 1 : 2);
    if (isOn('b') || isOn('a', user)) maybe();
    isOn('a').then(show);
    // prune-ignore
    if (isOn('a')) kept();
  `,
);

retires(
  'a getter counts only under its own name, or on its own object',
  'flags.beta=false',
  `
    export const box = { get loud() { return log(); } };
    Object.defineProperty(box, key(), { get: () => log() });
    export function f(a) {
  -   if (a.quiet && flags.beta) old();
  -   if (a.loud && flags.beta) old();
  +   a.loud;
    }
  `,
);

test.each([
  ['a name that can be worked out', "const KEY = 'size';\nexport const box = { get [KEY]() { return log(); } };", 'a'],
  ['its own object', 'const box = { get [key()]() { return log(); } };', 'box'],
  ['an instance', 'class Box { get [key()]() { return log(); } }\nconst box = new Box();', 'box'],
  ['what it is defined on', 'const box = {};\nObject.defineProperty(box, key(), { get: () => log() });', 'box'],
  ['any object, if that is unknown', 'on((box) => Object.defineProperty(box, key(), { get: () => log() }));', 'a'],
])('a getter with a computed name counts for %s', (_, getter, object) => {
  const files = { 'src/main.ts': `${getter}\non((a) => {\n  if (${object}.size && flags.beta) old();\n});\n` };
  expect(retired(files, 'flags.beta=false').after['src/main.ts']).toContain(`  ${object}.size;\n`);
});

test('a flag stays where its text would join classes that the formatter sorts', () => {
  const files = {
    '.prettierrc': '{ "plugins": ["prettier-plugin-tailwindcss"] }',
    'src/main.tsx': "show(<i className={`p-2 ${flags.beta ? 'flex' : ''}`} />);\n",
  };
  const { after, plan } = retired(files, 'flags.beta=true');
  expect([after, plan.held[0].reason]).toEqual([files, expect.stringMatching('formatter sorts')]);
});

test('with no other rule, only what follows from it goes', () => {
  const files = {
    'src/main.ts': "import { old } from './old';\nconst spare = 1;\nif (flags.old) old();\n",
    'src/old.ts': 'export const old = () => 1;\n',
    'src/orphan.ts': 'export const orphan = 1;\n',
  };
  expect(planned(files, { only: [], assume: ['flags.old=false'] }).changes).toMatchObject([
    { file: 'src/main.ts', after: 'const spare = 1;\n' },
    { file: 'src/old.ts', after: undefined },
  ]);
});

test('says so where an effect keeps a condition from going', () => {
  const { plan } = retired({ 'src/main.ts': 'show(a() && b() && flags.beta ? 1 : 2);\n' }, 'flags.beta=false');
  expect(plan.findings.map(({ message }) => message)).toEqual([expect.stringMatching(/^always false; .* by hand/)]);
});

test('folds the script of a component, and lists its markup', () => {
  const script = (code) => `<script setup>\n${code}\n</script>\n<template><p v-if="flags.beta" /></template>\n`;
  const files = { 'src/main.ts': "import './A.vue';\n", 'src/A.vue': script('if (flags.beta) a();\nelse b();') };
  const { after, plan } = retired(files, 'flags.beta=true');
  expect(after['src/A.vue']).toBe(script('a();'));
  expect(plan.assumptions()[0].remaining).toMatchObject([{ file: 'src/A.vue', line: 5, lineAfter: 4 }]);
});

test('lists where it was applied, and what still names the flag', () => {
  const files = {
    'src/main.ts':
      "const on = () => isOn('new-cart');\nif (on()) {\n  a();\n}\nregister('new-cart', 'new-cart-2');\nexport {};\n",
    'src/a.test.ts': "expect(isOn('new-cart'));\n",
    'flags.yml': 'old: 1\nnew-cart: true\n',
  };
  const [{ applied, remaining }] = retired(files, "isOn('new-cart')=true").plan.assumptions();
  expect(applied).toMatchObject([{ file: 'src/main.ts', line: 1, code: "isOn('new-cart')" }]);
  expect(remaining.map(({ file, line, lineAfter }) => [file, line, lineAfter])).toEqual([
    ['flags.yml', 2, 2],
    ['src/a.test.ts', 1, 1],
    ['src/main.ts', 5, 2],
  ]);
});

test.each([
  [["isOn('nwe')=true"], /matches nothing[^]*\n {2}isOn\('new'\)\n/],
  [['isOn(new)=true'], /Cannot read/],
  [["isOn('new')"], /expression=value/],
  [["isOn('new')=yes"], /not a literal[^]*='yes'/],
  [['a === b=true'], /not about a name/],
  [["isOn('new')=true", 'isOn("new")=false'], /disagree/],
])('refuses %j', (assume, message) => {
  expect(() => retired({ 'src/main.ts': "show(isOn('new'));\n" }, ...assume)).toThrow(message);
});
