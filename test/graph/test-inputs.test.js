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

cleans(
  'a helper of tests goes when nothing imports it, with what only it used',
  `
  // src/main.ts
  console.log(1);
- // src/seed.ts
- export const seed = 1;
  // test/main.test.ts
  import { near } from './helpers/numbers';
  it('counts', () => near(1));
  // test/helpers/numbers.ts
  export const near = (value: number) => expect(value).toBe(1);
- export const far = 2;
- // test/helpers/users.ts
- import { seed } from '../../src/seed';
- export const user = { id: seed };
- // test/e2e/test-utils.ts
- import { user } from '../helpers/users';
- export const signIn = () => expect(user).toBeDefined();
`,
);

cleans(
  'fixtures that only a barrel of helpers imports go whole',
  `
  // src/main.ts
  console.log(1);
  // test/main.test.ts
  import { near } from './helpers';
  it('counts', () => near(1));
  // test/helpers/index.ts
- export * from './fixtures';
  export const near = (value: number) => expect(value).toBe(1);
- // test/helpers/fixtures.ts
- export const makeUser = () => ({ id: 1 });
`,
);

cleans(
  'a file named like a helper stays when a runner or a test may load it',
  `
  // src/main.ts
  console.log(1);
  // test/main.test.ts
  it('loads', () => load(__dirname + '/helpers/named.ts'));
  // test/helpers/named.ts
  export const named = 1;
  // test/helpers/server.ts
  export const server = listen();
  // test/helpers/matchers.ts
  import 'more-matchers';
  export const matchers = 1;
  // test/helpers/global-setup.ts
  export default () => 1;
  // test/helpers/types.ts
  export type Check = Expect<true>;
  // test/utils.ts
  export const cases = [1];
  it('is the test of src/utils.ts', () => cases);
  // test/cases/first/utils.ts
  export const input = 1;
  // test/__mocks__/utils.ts
  export const mocked = 1;
`,
);
