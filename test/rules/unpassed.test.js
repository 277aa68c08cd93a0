import { cleans } from '../support/marked.js';
import { opted } from './opted.js';

const DEEP = { enable: ['params'], deep: true };
const names = (code, settings = { deep: true }) => opted('params', code, settings).names;

cleans(
  'a parameter that no call passes goes, with its tag and its branches',
  `
    /**
     * @param text The label.
  -  * @param bold Whether it shouts.
     */
  - function label(text: string, bold = false, suffix?: string) {
  -   if (bold) return text.toUpperCase();
  -   return text + (suffix ?? '!');
  + function label(text: string) {
  +   return text + '!';
    }
  - console.log(label('a'), label('b', undefined));
  + console.log(label('a'), label('b'));
  `,
  DEEP,
);

cleans(
  'options go when they are never passed or never read, and the last takes the parameter along',
  `
  - interface Options {
  -   retries?: number;
  -   verbose?: boolean;
  - }
  - function load(url: string, options: Options = {}) {
  -   return [url, options.retries ?? 3];
  + function load(url: string) {
  +   return [url, 3];
    }
  - console.log(load('a'), load('b', { verbose: true }));
  + console.log(load('a'), load('b'));
  `,
  DEEP,
);

test('a parameter that a function only hands on to itself is never passed', () => {
  expect(names('function f(n: number, loud = false): number { return loud ? 0 : f(n - 1, loud); } f(3);')).toEqual([
    'f.loud',
  ]);
});

test('an argument that merges nothing goes', () => {
  const code = 'function f(more?: object) { return Object.assign({ a: 1 }, log(), more); } log(f());';
  expect(opted('params', code, { deep: true }).after).toContain('Object.assign({ a: 1 }, log());');
});

test('without --deep, a parameter that is read stays', () => {
  expect(names('function f(a = 1) { return a; } f();', {})).toEqual([]);
});

test.each([
  'function f(a = 1) { return a; } f(); log(f);',
  'function f(a = 1) { return a; } f(...log());',
  'function f(a = 1) { return a + arguments.length; } f();',
  'function f(n, seen = []) { seen.push(n); return n ? f(n - 1, seen) : seen; } f(3);',
  'function f({ n, seen = [] }) { seen.push(n); return n ? f({ n: n - 1, seen }) : seen; } f({ n: 3 });',
  'function f(a?: number) { return log({ a }); } f();',
  'function f(a = log()) { return a; } f();',
  'function f(a?: number) { a ??= 1; return a; } f();',
  'function f(a = 1) { var a = 2; return a; } f();',
  'function f(a = [], b = a) { return [a, b]; } f(undefined, []);',
  'let n = 1; n++; function f(a = n) { const n = 5; return a + n; } f();',
  'function f<T>(a?: T) { return a; } f();',
  'function f({ a = 1 } = { a: 2 }) { return a; } f({}); f();',
  'function f({ a = 1 }) { return a; } f(log());',
  'const given = {}; Object.assign(given, { a: 2 }); function f({ a = 1 }) { return a; } f(given);',
  'function f({ a = 1 }) { return a; } f({ __proto__: log() });',
  'function f({ a = 1 }) { return a; } f({ [log()]: 2 });',
  'function f(o) { o.a = 1; return o.a; } f({});',
  'function f(o) { log(o); return o.a; } f({ b: 1 });',
  'function f(o) { return o.run(); } f({ b: 1, run() { return this.b; } });',
  'function f(o) { return o.hasOwnProperty("b"); } f({ b: 1 });',
  'function f(o) { return o.a; } f({ a: 1, b: log() });',
])('nothing goes from %s', (code) => expect(names(code)).toEqual([]));

cleans(
  'a file without semicolons gets none, before an index signature or after a new constant',
  `
  interface Options {
    title: string
-   image?: string
    [key: string]: unknown
  }
- function show({ title, image }: Options, states = ['ready']) {
-   console.log(image ? image : title, states, states, \`
+ function show({ title }: Options) {
+   const states = ['ready']
+   console.log(title, states, states, \`
      color: red;
    \`)
  }
  show({ title: 'a' })
`,
  DEEP,
);

cleans(
  'a default number is written in with the digits that it had',
  `
  - function save(path: string, mode = 0o755, { wait = 5_000 } = {}) {
  -   console.log(path, mode, wait);
  + function save(path: string) {
  +   console.log(path, 0o755, 5_000);
    }
    save('a');
  `,
  DEEP,
);
