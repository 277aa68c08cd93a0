import { cleans } from '../support/marked.js';

cleans(
  'code that a test only compiles stays, and a helper that no test calls goes',
  `
  // src/main.ts
  export const area = (side: number) => side * side;
  // src/main.test.ts
  import { area } from './main';
- const helper = () => area(1);
  // @ts-expect-error
  const rejects = () => area('1');
  it('takes a number', () => {
-   const spare = 1;
    const twice = (side: number): number => area(side) + twice(side);
    class Square { size = area(2); }
  });
  // src/main.test-d.ts
  import { area } from './main';
  const accepts = () => area(1);
`,
);

cleans(
  'among assertions about types, a function outside any case is one more',
  `
  // src/main.ts
  export const area = (side: number) => side * side;
  // src/main.test.ts
  import { area } from './main';
  type t = Expect<Equal<ReturnType<typeof area>, number>>;
  const accepts = () => area(1);
`,
);
