import { cleans } from '../support/marked.js';
import { pruned } from '../support/pruned.js';

const cleaned = (text) => pruned({ 'src/main.ts': text })['src/main.ts'];

test.each([
  ["import a, { b } from 'x';\nb();\n", "import { b } from 'x';\nb();\n"],
  ["import a, { b } from 'x';\na();\n", "import a from 'x';\na();\n"],
  ["import a, * as b from 'x';\na();\n", "import a from 'x';\na();\n"],
  ["import {a,b,c} from 'x';\nb();\n", "import {b} from 'x';\nb();\n"],
  ["import { a, b, c, } from 'x';\na();\n", "import { a, } from 'x';\na();\n"],
  ["import { /* one */ a, /* two */ b } from 'x';\nb();\n", "import { /* two */ b } from 'x';\nb();\n"],
  ["import {\n  a,\n  b\n} from 'x';\na();\n", "import {\n  a\n} from 'x';\na();\n"],
  ["import {\n  a, // one\n  b // two\n} from 'x';\na();\n", "import {\n  a // one\n} from 'x';\na();\n"],
  ["import {\n  a, b,\n  c, d,\n} from 'x';\na(d);\n", "import {\n  a,\n  d,\n} from 'x';\na(d);\n"],
  ["import { a\n  , b\n  , c\n} from 'x';\na(c);\n", "import { a\n  , c\n} from 'x';\na(c);\n"],
  ["import {\n  a,\n  //\n  b,\n  c,\n} from 'x';\nc();\n", "import {\n  c,\n} from 'x';\nc();\n"],
  ['const a = 1,\n  b = 2,\n  c = 3;\nf(b);\n', 'const b = 2;\nf(b);\n'],
  ['const a = 1; const b = 2; const c = 3;\nf(b);\n', 'const b = 2;\nf(b);\n'],
  ['f();\n\nconst a = 1;', 'f();'],
  ['f();\r\n\r\nconst a = 1;\r\n\r\ng();\r\n', 'f();\r\n\r\ng();\r\n'],
  ['f();\n\n\nconst a = 1;\n\n\ng();\n', 'f();\n\n\ng();\n'],
  ['f();\nconst a = 1;\n\nconst b = 1;\ng();\n', 'f();\n\ng();\n'],
  ['f(() => {\n  const a = 1;\n\n  g();\n\n  const b = 2;\n});\n', 'f(() => {\n  g();\n});\n'],
  ['f(() => {\n  const a = 1;\n});\n', 'f(() => {});\n'],
  ['f()\nfunction a() {}\n[1].map(g)\n', 'f()\n;[1].map(g)\n'],
  ['f()\nconst a = 1\n;[1].map(g)\n', 'f()\n;[1].map(g)\n'],
  ['f()\nconst a = (g || h).run()\n', 'f()\n;(g || h).run()\n'],
  ['while (f()) g.x = {}\nfunction a() {}\n[1].map(g)\n', 'while (f()) g.x = {}\n;[1].map(g)\n'],
  ['for (let i = 0, n = 9; i < 3; i++) f(i);\n', 'for (let i = 0; i < 3; i++) f(i);\n'],
  ['for (var n = 9, i = 0; i < 3; i++) f(i);\n', 'for (var i = 0; i < 3; i++) f(i);\n'],
  ['for (let n = 9; f(); ) g();\n', 'for (; f(); ) g();\n'],
  ['for (let n = g(); f(); ) g();\n', 'for (let n = g(); f(); ) g();\n'],
  ['for (const n of f()) g();\n', 'for (const n of f()) g();\n'],
  ['if (f()) var a = 1;\ng();\n', 'if (f()) var a = 1;\ng();\n'],
  ['switch (f()) {\n  case 1:\n    const a = 1;\n    g();\n}\n', 'switch (f()) {\n  case 1:\n    g();\n}\n'],
])('%j', (before, after) => expect(cleaned(before)).toBe(after));

cleans(
  'own comments go, and those about the file stay',
  `
  /*! Banner */
  // @ts-check
  /* eslint-disable no-console */
- /** Its doc. */
- const a = 1;

  // #region Tools
- // Explains b,
- // on two lines.
- // eslint-disable-next-line
- const b = 2; // trailing
  // #endregion

  /** Stays. */
  f(); // stays
`,
);

cleans(
  'the name of a section stays until the last function before the next comment goes',
  `
  f();

  // Invoice operations (for the admin)
- function addInvoice() {}

  /** By its number. */
  export function findInvoice() {}

- // Get all routes
- function routes() {}
-
  export function start() {}

- // Tax helpers
- function tax() {}
-
  // Rounds to cents
  export function round() {}
`,
);

cleans(
  'a heading stays while code under it does',
  `
  f();

  // Date helpers
- const a = 1;
  export const b = 2;

- // Old helpers
- const c = 3;
- const d = 4;
-
- // ---- Money ----
-
- const e = 5;
-
  // ---- Text ----

- const g = 6;
-
  export const h = 7;
`,
);

cleans(
  "the first heading goes with its section when the file's own comment is above it",
  `
  /** Events. */

- // ==== Kinds ====
-
- type Kind = 1;
-
  // ==== Sending ====

  f();
`,
);

cleans(
  "a ruled comment below a licence is the file's own",
  `
  /** Copyright the authors. */

  // ==== Events ====

- type Kind = 1;
-
  // ==== Sending ====

  f();
`,
);

cleans(
  'a comment that speaks of the module outlives the first declaration, and no later one',
  `
  'use strict';
  /* Notes about this module: it renames macros. */
- const separator = '::';
  f();
- // This file is read at start.
- const settings = 'settings.json';
  g();
`,
);

cleans(
  'a comment at the top of a file outlives the first import',
  `
  // Starts the server.
- import { a } from 'a';
  import { b } from 'b';
  b();
`,
);

cleans(
  'a needless semicolon goes with the declaration before it',
  `
- class Spare {};
- function spare() {};
  console.log(1);
`,
);

cleans(
  'a comment at the top of a file outlives all its requires, unless it is about them',
  `
  // index.cjs
  // Lists the ports to register.
- const fs = require('fs');

  require('./ports.cjs');
  // ports.cjs
- // Imports
- const fs = require('fs');
-
  console.log(3000);
`,
);
