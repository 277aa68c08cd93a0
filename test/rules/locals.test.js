import { cleans } from '../support/marked.js';

cleans(
  'patterns',
  `
  export function run(user, numbers: Iterable<number>) {
    const { secret, ...safe } = user;
-   const { a, b: { c }, d = 1 } = user;
+   const { a } = user;
    const { e = console.log(1) } = user;
    const [first, second] = numbers;
-   const { x, y } = { x: 1, y: 2 };
+   const { x } = { x: 1 };
    return [safe, a, first, x];
  }
`,
);

cleans(
  'checks for the compiler stay',
  `
  type Expect<T extends true> = T;
  type Holds = Expect<true>;
  export function run(kind: never) {
    const exhaustive: never = kind;
    const _onPurpose = 1;
    using lock = kind;
-   const plain: number = 1;
  }
`,
);

cleans(
  'what sets a declaration up goes with it, unless that reaches further',
  `
  import * as kit from 'kit';
- function spare() {}
- spare.cache = new Map();
- Object.freeze(spare);
- const Title = kit.Title;
- Title.displayName = 'Title';
  const Root = kit.Root;
  Root.defaultProps = {};
`,
);

cleans(
  'an import that a doc comment links to stays',
  `
  import type { Stats } from 'node:fs';
  /** Like {@link Stats}. */
  export type Size = number;
`,
);

cleans(
  'with the rule off, only what another removal leaves unused goes',
  `
  // src/main.ts
  import { a } from './a';
  console.log(a);
  // src/a.ts
  const old = 1;
- const helper = 2;
  export const a = 1;
- export const spare = helper;
`,
  { only: ['exports'] },
);

cleans(
  'a name stays while a literal has a property for it that cannot go',
  `
  export function run(flag: boolean) {
    const { a, ...rest } = { a: 1, b: 2 };
    const { c, d } = { c: 1, d: console.log(1) };
    const { e, f } = flag ? { e: 1, f: 2 } : { e: 3, f: 4 };
    const { g: { h, i } } = { g: { h: 1, i: 2 } };
-   const { j, ...gone } = { j: 1, k: 2 };
    return [a, c, e, h];
  }
`,
);

cleans(
  'a collection that is only filled goes with what fills it',
  `
- const names = new Map();
- names.set('a', 1);
  const replies = [];
  replies.push(fetch('/'));
`,
);

cleans(
  'a literal loses the properties that its pattern loses',
  `
- const { a, b: [c], d } = { a: 1, b: [2], d: 3 };
+ const { a } = { a: 1 };
  console.log(a);
`,
);

cleans(
  'in a try block, a destructured name goes while another still reads the value',
  `
  try {
-   const { data, error } = await send();
+   const { error } = await send();
    const { body } = await send();
    report(error);
  } catch {}
`,
);

cleans(
  'a read in a try block stays however long the block is',
  `
  try {
    const rows = await load();
    const first = rows.top.name;
-   const started = Date.now();
    show(rows);
    finish();
  } catch {}
`,
);

cleans(
  'class names that are there for Tailwind to find stay',
  `
  // package.json
  { "private": true, "devDependencies": { "tailwindcss": "4" } }
  // src/main.ts
  // So that Tailwind generates them.
  const tints = ['bg-red-500'];
- const sizes = ['h-4'];
  console.log(1);
  // src/safelist.ts
  // bg-blue-500
`,
);

cleans(
  'a plugin that is imported by name still loads',
  `
  // src/main.js
- import autoTable from 'jspdf-autotable';
+ import 'jspdf-autotable';
  sheet.autoTable();
`,
);

cleans(
  'with params and fields on, a prop that is only destructured goes with its field',
  `
- const label = ({ text, size = 1 }: { text: string; size?: number }) => text;
+ const label = ({ text }: { text: string }) => text;
  const safe = ({ secret, ...rest }: { secret: string }) => rest;
- console.log(label({ text: 'a', size: 2 }), safe({ secret: 's' }));
+ console.log(label({ text: 'a' }), safe({ secret: 's' }));
`,
  { enable: ['params', 'fields'] },
);

cleans(
  'a locator, a random token and the value of a ref go, but not a click or a query that throws',
  `
    // src/main.ts
    import { test } from '@playwright/test';
    import { randomBytes } from 'node:crypto';
  - import { unref } from 'vue';
    test('a', ({ page, view, top, done }) => {
  -   const cell = page.locator('.day').first();
  -   const button = page.getByRole('button');
  -   const token = randomBytes(8).toString('hex');
  -   const offset = 1 - (unref(top) || 0);
  -   const clicked = page.locator('.day').first().click();
  +   page.locator('.day').first().click();
      const title = view.getByText('May');
      const later = randomBytes(8, done);
    });
  `,
);

cleans(
  "a window's size, and an action or a selector of a store, go whole",
  `
- import { createAction, createFeatureSelector, createSelector, props } from '@ngrx/store';
- import { Dimensions } from 'react-native';
- const { width } = Dimensions.get('window');
- const added = createAction('[Cart] Add', props<{ id: number }>());
- const total = createSelector(createFeatureSelector('cart'), (cart) => cart.total);
  console.log(1);
`,
);

cleans(
  'two default exports do not keep their file',
  `
  // src/main.ts
  console.log(1);
- // src/pasted.ts
- const first = 1, second = 2;
- export default first;
- export default second;
`,
);
