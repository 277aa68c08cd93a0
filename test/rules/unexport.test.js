import { cleans } from '../support/marked.js';

const MAIN = `
  // src/main.ts
  import { run } from './a';
  console.log(run);
  // src/a.ts`;

cleans(
  'every form loses its keyword',
  `${MAIN}
- export function parse(text: string): 1;
- export function parse(text: unknown) { return 1; }
- export default async function load() {}
+ function parse(text: string): 1;
+ function parse(text: unknown) { return 1; }
+ async function load() {}
  const listed = 1;
- export { listed };
  export const run = () => [parse, load, listed];
`,
);

cleans(
  'a keyword that a live export shares stays',
  `${MAIN}
  export const size = 1, run = () => size;
`,
);

cleans(
  'types stay exported while a signature needs them',
  `${MAIN}
  export type Size = number;
  export interface Options { size: Size }
- export type Inner = string;
+ type Inner = string;
  export function run(options: Options) { return String(options) as Inner; }
`,
);

cleans(
  'with declarations emitted, so does a type that is only inferred',
  `${MAIN}
  export type Inner = string;
  export function run() { return '' as Inner; }
`,
  { compilerOptions: { declaration: true } },
);

cleans(
  'the rule can be off',
  `${MAIN}
  export const size = 1;
  export const run = () => size;
- export const spare = 2;
`,
  { only: ['exports', 'locals'] },
);

cleans(
  'with ESLint, a value that nothing reads stays exported',
  `
  // package.json
  { "private": true, "devDependencies": { "eslint": "9" } }${MAIN}
  export const sizes = ['s', 'm'] as const;
  export let tracker;
  tracker = start();
- export const first = 's';
+ const first = 's';
  export const run = (size: (typeof sizes)[number], other: typeof first) => size === first || other;
`,
);
