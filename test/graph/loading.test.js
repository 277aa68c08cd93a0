import { cleans } from '../support/marked.js';

cleans(
  'an import of a module without effects just goes',
  `
  // src/main.ts
- import { a } from './a';
- const spare = () => a;
  console.log(1);
- // src/a.ts
- const list: number[] = [];
- list.push(1);
- export const a = list;
`,
);

cleans(
  'an effect that a later import loads in the same order needs no bare import',
  `
  // src/main.ts
- import { spare } from './log';
  import { b } from './b';
- const unused = () => spare;
  console.log(b);
  // src/b.ts
  import { log } from './log';
  export const b = log;
  // src/log.ts
  console.log('loaded');
  export const log = 1;
- export const spare = 2;
`,
);

cleans(
  'a module that reads state stays before the effect that changes it',
  `
  // src/main.ts
- import { spare } from './config';
+ import './config';
  import './env';
  import { port } from './server';
- const unused = () => spare;
  console.log(port);
  // src/env.ts
  process.env.PORT = '1';
  // src/server.ts
  export { port } from './config';
  // src/config.ts
  export const port = process.env.PORT;
- export const spare = 1;
`,
);

cleans(
  'an import that only types still use gets a bare import beside it',
  `
  // src/main.ts
+ import './store';
  import { Store } from './store';
- const make = () => new Store();
  console.log(null as Store | null);
  // src/store.ts
  console.log('loaded');
  export class Store {}
`,
);

cleans(
  'a dead method does not take the last load of an effect with it',
  `
  // src/main.ts
- import { track } from './track';
+ import './track';
  class Cart {
    total() {}
-   spare() { return track; }
  }
  new Cart().total();
  // src/track.ts
  console.log('loaded');
- export const track = 1;
`,
);

cleans(
  'a barrel keeps loading the members that have effects',
  `
  // src/main.ts
  import { a } from './ui';
  console.log(a);
  // src/ui/index.ts
  export * from './a';
- export * from './quiet';
- export { styled } from './styled';
+ import './styled';
  // src/ui/a.ts
  export const a = 1;
- // src/ui/quiet.ts
- export const quiet = 1;
  // src/ui/styled.ts
  import './styled.css';
- export const styled = 1;
  // src/ui/styled.css
  b { color: red; }
`,
);

cleans(
  'a cycle is still entered where it was',
  `
  // src/main.ts
- import { hint } from './child';
+ import './child';
  import { make } from './base';
- const unused = () => hint;
  console.log(make());
  // src/base.ts
  import { Child } from './child';
  export class Base {}
  export const make = () => new Child();
  // src/child.ts
  import { Base } from './base';
  export class Child extends Base {}
- export const hint = 1;
`,
);

cleans(
  'what a cycle reads before its imports have loaded is still loaded first',
  `
  // src/main.ts
- import { limit } from './limit';
+ import './limit';
  import './early';
- const unused = () => limit;
  // src/early.ts
  import './eager';
  import { limit } from './limit';
  export function get() { return limit; }
  // src/eager.ts
  import { get } from './early';
  console.log(get());
  // src/limit.ts
  export const limit = 1;
`,
);

cleans(
  'a require of a module with effects stays where it was',
  `
  // index.cjs
- const setup = require('./setup.cjs');
+ require('./setup.cjs');
- const { quiet } = require('./quiet.cjs');
  console.log('between');
  require('./setup.cjs');
  // setup.cjs
  console.log('setup');
- // quiet.cjs
- exports.quiet = 1;
`,
);

cleans(
  'an import that the compiler drops is not turned into one that loads',
  `
  // src/main.ts
- import { Shape } from './noisy';
- type Spare = Shape;
  console.log(1);
  // src/noisy.ts
  console.log('never loaded');
  export interface Shape {}
`,
);

cleans(
  'with verbatimModuleSyntax, an import of types alone still loads',
  `
  // src/main.ts
- import { type Shape } from './noisy';
+ import './noisy';
  // src/noisy.ts
  console.log('loaded');
- export interface Shape {}
`,
  { compilerOptions: { verbatimModuleSyntax: true } },
);

cleans(
  'a stylesheet module goes unless it has rules for the whole page',
  `
  // src/main.js
- import local from './local.module.css';
- import page from './page.module.css';
+ import './page.module.css';
  console.log(1);
  // src/local.module.css
  .card {
    color: red;
  }
  // src/page.module.css
  :global(body) { margin: 0; }
`,
);

cleans(
  'a file that only dead code loads is dead, whatever it does',
  `
  // src/main.ts
  console.log(1);
- // src/old.ts
- import { noisy } from './noisy';
- export const old = noisy;
- // src/noisy.ts
- console.log('loaded');
- export const noisy = 1;
`,
);

cleans(
  'scripts stay, with what they use',
  `
  // src/main.ts
  console.log(1);
  // src/seed.ts
  import { rows } from './rows';
  await Promise.resolve(rows);
  // src/report.ts
  const sent = fetch('/report').then(String), again = 1 + Number(sent);
  // src/rows.ts
  export const rows = [1];
- export const spare = [2];
  // src/tool.ts
  #!/usr/bin/env node
  export const run = () => {};
`,
  { only: ['files', 'exports'] },
);

cleans(
  'a require goes when the lines above it have loaded its module',
  `
  // index.cjs
  const { find } = require('./queries.cjs');
- const db = require('./db.cjs');
  find();
- const again = require('./db.cjs');
+ require('./db.cjs');
  // queries.cjs
  const db = require('./db.cjs');
  exports.find = () => db.all();
  // db.cjs
  console.log('connect');
  exports.all = () => [];
`,
);

cleans(
  'a require stays when the module above it is only half loaded',
  `
  // index.cjs
  require('./routes.cjs');
  const db = require('./db.cjs');
  db.all();
  // routes.cjs
  const app = require('./index.cjs');
- const db = require('./db.cjs');
+ require('./db.cjs');
  console.log(app);
  // db.cjs
  console.log('connect');
  exports.all = () => [];
`,
);
