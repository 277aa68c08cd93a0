import { cleans } from '../support/marked.js';
import { planned, pruned } from '../support/pruned.js';

cleans(
  'an unused result keeps what may have effects',
  `
  export async function run(api, count) {
-   const saved = (await api.save()) as string;
+   await api.save();
-   const { toast } = api.showToast();
+   api.showToast();
-   const size = api.load().length;
+   api.load();
-   const worker = new api.Worker();
+   new api.Worker();
-   const turn = count++;
+   count++;
-   const maybe = count > 1 && api.send();
+   count > 1 && api.send();
    const timer = setInterval(() => clearInterval(timer));
    return count;
  }
`,
);

cleans(
  'pure calls in a function go whole',
  `
  import { useState } from 'react';
  export function view(name: string, items: string[], rows: { open: boolean }[]) {
-   const title = name.trim().replace(/a/g, 'b');
-   const sorted = [...items].sort();
-   const open = rows.filter((row) => row.open);
-   const [hover, setHover] = useState(false);
-   const [value, setValue] = useState(0);
+   const [, setValue] = useState(0);
-   const [count, setCount] = useState(0);
+   const [count] = useState(0);
    return [setValue, count];
  }
`,
);

cleans(
  'a variable that is only written goes once the compiler says so',
  `
  export function run(n: number) {
-   let last = 0;
-   last = n + 1;
-   let saved;
-   saved = fetch('/');
+   fetch('/');
    return n;
  }
`,
  { advice: { unused: ['last', 'saved'].map((name) => ({ file: 'src/main.ts', name })) } },
);

test('a local that has effects and cannot become a statement is held', () => {
  const { held, changes } = planned({ 'src/main.ts': 'export function run(a) {\n  const maybe = [...a()];\n}\n' });
  expect([changes, held.map(({ name }) => name)]).toEqual([[], ['run.maybe']]);
});

cleans(
  'a read stays where it may be there to throw or to subscribe',
  `
  import { ref, watchEffect } from 'vue';
  const count = ref(0);
  watchEffect(() => {
    const tracked = count.value;
  });
  export const check = (expect, broken) => expect(() => { const value = broken.field; });
`,
);

cleans(
  'a call that a compiler wants assigned keeps its name',
  `
  import { Lato } from 'next/font/google';
  import { createServerFn } from '@tanstack/react-start';
  const lato = Lato({ subsets: ['latin'] });
  const save = createServerFn().handler(() => 1);
  const loaded = $state(load());
- const count = $state(0);
`,
);

const HOOK = `
  // src/theme.ts
  import { createContext, useContext } from 'react';
  const Theme = createContext(null);
  export function useTheme() {
    const theme = useContext(Theme);
    if (!theme) throw new Error('There is no provider');
    return theme;
  }
  export function useDarkTheme() {
    const theme = useTheme();
    if (!theme.dark) throw new Error('It is light');
    return theme;
  }
`;

cleans(
  'the calls inside an unused value stay, in their order',
  `
  export function run(api) {
-   const both = { a: api.open(), b: [1, api.close()], c: 2 };
+   api.open();
+   api.close();
-   const text = \`\${api.send()}!\`;
+   api.send();
-   const found = api.load() ?? 0;
+   api.load();
-   const made = function () { api.make(); }();
+   (function () { api.make(); }());
    const copy = { ...api.load() };
    try {
      const probe = api.load().name;
    } catch {}
  }
`,
);

cleans(
  'a list of variables is split around a call that stays',
  `
  export function run(api) {
-   const a = api.a(), spare = 0, b = api.open(), c = api.c(), d = [api][0].close()
+   const a = api.a()
+   api.open()
+   const c = api.c()
+   ;[api][0].close()
    return a + c
  }
`,
);

cleans(
  'a read that runs a getter stays',
  `
  const clock = { get now() { return tick(); } };
- const time = clock.now;
+ clock.now;
`,
);

test('a variable that is only written goes, and the calls in its writes stay', () => {
  const files = {
    'src/main.ts':
      'let last = open();\nlast = save();\nif (ready) last = 1;\nelse last = reset();\nlast = 2;\nif (true) {\n  last = 3;\n}\nend();\n',
  };
  const { changes } = planned(files, { advice: { unused: [{ file: 'src/main.ts', name: 'last' }] } });
  expect(changes[0].after).toBe('open();\nsave();\nif (ready) {}\nelse reset();\nend();\n');
});

cleans(
  'a counter that is never read goes with what counts it',
  `
- let calls = 0;
- let seen = false;
  let last;
  export function run(n: number) {
-   calls++;
-   calls += n;
-   if (n) {
-     seen = true;
-   }
    last = globalThis;
  }
`,
);

cleans(
  'counters that share a branch take it with them',
  `
  export function run(rows: { done: boolean; size: number }[]) {
-   let count = 0;
-   let total = 0;
    for (const row of rows) {
-     if (row.done) {
-       count++;
-       total += row.size;
-     }
      console.log(row);
    }
  }
`,
);

cleans(
  'a counter stays where its branch has effects, or its loop would be left empty',
  `
  export function run(rows: number[]) {
    let saved = 0;
    if (save()) {
      saved++;
    }
-   let small = 0;
    let large = 0;
    for (const row of rows) {
-     if (row < 1) {
-       small++;
-     }
      if (row > 9) {
        large++;
      }
    }
  }
`,
);

test("a variable that keeps Electron's tray icon alive stays", () => {
  const files = {
    'package.json': '{ "private": true, "main": "src/main.ts", "devDependencies": { "electron": "1" } }',
    'src/main.ts':
      "import { app, Tray } from 'electron';\nlet tray;\napp.on('ready', () => {\n  tray = new Tray('a.png');\n});\n",
  };
  expect(planned(files, { advice: { unused: [{ file: 'src/main.ts', name: 'tray' }] } }).changes).toEqual([]);
});

cleans(
  'a hook that only demands its provider goes with its unused result, except in a test',
  `
  // src/main.ts
  import { useDarkTheme, useTheme } from './theme';
  export function Page() {
-   const { colour } = useTheme();
    const dark = useDarkTheme();
    return useTheme;
  }
  // src/theme.test.ts
  import { useTheme } from './theme';
  expectToThrow(() => {
    const theme = useTheme();
  });${HOOK}`,
);

cleans(
  'a read from a Proxy stays, even when it takes an effect to get the Proxy',
  `
  // src/main.ts
  import * as remote from './remote';
  import { connect, plain, Session } from './remote';
  export async function run(either) {
    const direct = connect().users;
    const client = await remote.connect();
    const later = client.posts.all;
    const { tags } = connect();
    const chosen = (either ? either.other : client).name;
    const text = \`\${connect()}\`;
    const field = new Session().state.user;
-   const size = plain().size;
+   plain();
  }
  // src/remote.ts
  export function connect() {
    console.log('connected');
    const client = new Proxy({}, { get: console.log });
    return client;
  }
  export class Session {
    state = connect();
  }
  export const plain = () => fetch('/');
`,
);

test.each([
  ['a read that lays the page out', 'const height = given().offsetHeight;'],
  ['a write to a view of a buffer', 'const view = new Uint8Array(given);\nview[0] = 1;'],
  ['a write to a reactive object', 'const state = reactive(given);\nstate.count = 1;'],
  ['a write to a computed value', 'const name = computed({ get() {}, set: (to) => given(to) });\nname.value = 1;'],
  ['a write to a memoized object', 'const same = useMemo(() => given, []);\nsame.count = 1;'],
  ['a write to the first value of a var', 'var target = given;\ntarget.count = 1;\nvar target = {};'],
])('%s stays', (_, code) => {
  const imports = "import { useMemo } from 'react';\nimport { computed, reactive } from 'vue';";
  const main = `${imports}\nexport function run(given) {\n${code}\n}\n`;
  expect(planned({ 'src/main.ts': main }).changes[0].after).toContain(code);
});

cleans(
  'a var may hold more than its initializer gives',
  `
  export function run(given, steps) {
    var given;
-   const first = given?.();
+   given?.();
    var step = () => {};
    for (var step of steps) {
-     const second = step();
+     step();
    }
    if (steps) {
      var quiet = true;
    }
-   const third = quiet || console.log(1);
+   quiet || console.log(1);
  }
`,
);

cleans(
  'a value may have been replaced from outside its file or its namespace',
  `
  // src/main.ts
  import { hooks } from './hooks';
  for (const name of Object.keys(hooks)) hooks[name] = console.log;
- const result = hooks.run();
+ hooks.run();
  export namespace Log {
    export let loud = false;
    export function write() {
-     const written = loud && console.log(1);
+     loud && console.log(1);
    }
  }
  Log.loud = true;
  // src/hooks.ts
  export const hooks = { run() {} };
`,
);

test('a value with effects stays although an imported type has its name', () => {
  const { changes } = planned({
    'src/main.ts': "import { Reply } from './types';\nconst Reply = fetch('/');\n",
    'src/types.ts': 'export interface Reply {}\n',
  });
  expect(changes).toEqual([]);
});

cleans(
  'a call that reads as a mere value is not left as a statement',
  `
  import { usePathname } from 'next/navigation';
  function Menu({ route }: any) {
    const path = usePathname();
-   const segments = path.split('/');
    const steps = route.split('/');
    const cart = route.tabs.find((tab: any) => tab.id === 'cart');
    const isShop = route.includes('cart') || route.includes('shop');
    return path;
  }
  console.log(Menu);
`,
);

cleans(
  'neither a text that is looked up nor a memo is left as a statement',
  `
  import { useMemo } from 'react';
- import { customAlphabet } from 'nanoid';
- const makeId = customAlphabet('abc', 4);
  function Filter({ t, teams }: any) {
    const sizes = [{ label: t('small') }, { label: t('large') }];
    const names = useMemo(() => teams.names(), [teams]);
    return null;
  }
  console.log(Filter);
`,
);

cleans(
  'a mutation that nothing starts goes with its hook',
  `
- import { useMutation } from '@tanstack/react-query';
- function useRename() {
-   return useMutation({ mutationFn: () => fetch('/rename') });
- }
  function Tree() {
-   const rename = useRename();
    return null;
  }
  console.log(Tree);
`,
);

test('a list at the top of a file is not taken apart into its calls', () => {
  const main = "import { field } from 'checks';\nconst rules = [field('email').isEmail(), field('name').notEmpty()];\n";
  const { held, changes } = planned({ 'src/main.ts': main });
  expect([changes, held.map(({ name }) => name)]).toEqual([[], ['rules']]);
});

cleans(
  'neither a joined path nor a replaced text is left as a statement',
  `
  import path from 'node:path';
  function open({ home, name, router }: any) {
    const file = path.join(home.folder(), 'pid');
    const plain = name.replace(/-/g, '');
-   const moved = router.push('/home');
+   router.push('/home');
  }
  console.log(open);
`,
);

cleans(
  "a method of the project's own is left as a statement, although a string has one of its name",
  `
  class Queue {
    slice() { console.log('cut'); }
  }
  function shorten(queue: Queue) {
-   const rest = queue.slice();
+   queue.slice();
  }
  shorten(new Queue());
`,
);

cleans(
  'a function is known by its name inside a cast too',
  `
  // src/main.ts
  function tally(count: number) { console.log(count); }
- const result = tally!(1);
+ tally!(1);
`,
);

describe('a call that would read oddly as a statement', () => {
  const main = `import sinon from 'sinon';
import multer from 'multer';
import { useUser } from 'auth';
export function run() {
  const stub = sinon.stub();
  const upload = multer();
  const { user } = useUser();
  const describe = () => user;
}
`;
  const left = (settings) => pruned({ 'src/main.ts': main }, settings)['src/main.ts'];
  const tidied = main.replace('  const describe = () => user;\n', '');

  test('keeps its name', () => expect(left()).toBe(tidied));

  test('loses a name that the clean itself left unused, where the compiler would reject that', () => {
    expect(left({ compilerOptions: { noUnusedLocals: true } })).toBe(tidied.replace('const { user } = ', ''));
  });
});
