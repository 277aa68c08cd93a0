import { cleans } from '../support/marked.js';

cleans(
  'files that a test names by path stay as they are, with those that they import',
  `
  // src/main.ts
  export const count = (path: string) => path.length;
  // test/count.test.ts
  import { count } from '../src/main';
  import { near } from './support';
- const spare = 1;
  it('counts', () => near(count(__dirname + '/cases/first.ts')));
  // test/support.ts
  export const near = (value: number) => value;
- export const far = 2;
  // test/cases/first.ts
  import { second } from './second';
  it('looks like a test', () => {});
  // test/cases/second.ts
  const unused = 1;
  export const second = 2;
`,
);

cleans(
  'files among the tests that only import each other stay as they are',
  `
  // src/main.ts
  console.log(1);
  // test/cycle/a.ts
  import * as b from './b';
  // test/cycle/b.ts
  import * as a from './a';
`,
);
