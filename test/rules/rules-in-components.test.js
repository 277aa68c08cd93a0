import { cleans } from '../support/marked.js';
import { planned, pruned } from '../support/pruned.js';

const main = (format) => `import Page from './Page.${format}';\nconsole.log(Page);\n`;
const WRAP = {
  vue: (code, markup) => `<script setup lang="ts">\n${code}\n</script>\n<template>${markup}</template>\n`,
  svelte: (code, markup) => `<script lang="ts">\n${code}\n</script>\n${markup}\n`,
  astro: (code, markup) => `---\n${code}\n---\n${markup}\n`,
};
const app = (format, code, markup, others) => ({
  'src/main.ts': main(format),
  [`src/Page.${format}`]: WRAP[format](code, markup),
  ...others,
});
const shows = (format, code) => (format === 'vue' ? `{{ ${code} }}` : `{${code}}`);
const ALL = { enable: ['fields', 'callbacks', 'params', 'readonly'] };

describe.each(Object.keys(WRAP))('in a %s script', (format) => {
  const wide = (files) =>
    Object.fromEntries(Object.entries(files).map(([path, text]) => [path, text.replaceAll('\n', '\r\n')]));

  test.each([
    [
      'a method',
      "class Cart {\n  total() { return '合計🛒'; }\n  rounded() { return 2; }\n}\nconst cart = new Cart();",
      "class Cart {\n  total() { return '合計🛒'; }\n}\nconst cart = new Cart();",
      'cart.total()',
    ],
    [
      'a private field',
      'class Cart {\n  private cache = 0;\n  size = 1;\n}\nconst cart = new Cart();',
      'class Cart {\n  size = 1;\n}\nconst cart = new Cart();',
      'cart.size',
    ],
    [
      'a field',
      'interface Job { id: number; retries: number }\nconst job: Job = { id: 1, retries: 2 };',
      'interface Job { id: number }\nconst job: Job = { id: 1 };',
      'job.id',
    ],
    [
      'a returned field',
      'const make = () => ({ add: 1, clear: 2 });\nconst cart = make();',
      'const make = () => ({ add: 1 });\nconst cart = make();',
      'cart.add',
    ],
    [
      'a parameter',
      'const twice = (a: number, b: number) => a * 2;\nconst size = twice(1, 2);',
      'const twice = (a: number) => a * 2;\nconst size = twice(1);',
      'size',
    ],
    ['a needless let', 'let list = [1];', 'const list = [1];', 'list'],
  ])('%s goes, with CRLF and wide characters', (_, before, after, shown) => {
    const markup = `<p>é😀 ${shows(format, shown)}</p>`;
    expect(pruned(wide(app(format, before, markup)), ALL)).toEqual(wide(app(format, after, markup)));
  });

  test.each([
    ['class Cart { total() {} }\nconst cart = new Cart();', 'show(cart)'],
    ['class Cart { total() {} }\nconst cart = new Cart();', 'cart[key]()'],
    ['interface Job { id: number }\nconst job: Job = { id: 1 };', 'job'],
    ['const make = () => ({ add: 1, clear: 2 });\nconst cart = make();', '[cart.add, cart]'],
  ])('%s stays for %s', (code, shown) => {
    const files = app(format, code, shows(format, shown));
    expect(pruned(files, ALL)).toEqual(files);
  });

  test('a class of another file loses what neither script nor markup uses', () => {
    const page = (cart) =>
      app(format, "import { Cart } from './cart';\nconst cart = new Cart();", shows(format, 'cart.total()'), {
        'src/cart.ts': `export class Cart {\n  total() {}\n${cart}}\n`,
      });
    expect(pruned(page('  rounded() {}\n'))).toEqual(page(''));
  });
});

test.each([
  ['vue', 'interface Props { a: string; b: string }\nconst props = defineProps<Props>();', '{{ props.a }}'],
  ['vue', 'const props = defineProps<{ a: string; b: string }>();', '{{ props.a }}'],
  ['vue', 'export interface Props { a: string }\ndefineProps<Props>();', '{{ a }}'],
  ['vue', 'class Api { open() {} }\ndefineExpose({ api: new Api() });', '<p />'],
  ['vue', 'class Row { open() {} }\nconst rows = [new Row()];', '<p v-for="row in rows" @click="row[kind]()" />'],
  ['vue', 'let list = [1];', '<p @click="list = []">{{ list }}</p>'],
  ['vue', 'let list = [1];', '<List v-model="list" />'],
  ['svelte', 'interface Props { a: string; b: string }\nlet { a }: Props = $props();', '{a}'],
  ['svelte', 'let { a }: { a: string; b: string } = $props();', '{a}'],
  ['svelte', 'interface $$Props { a: string; b: string }\nexport let a = [1];', '{a}'],
  ['svelte', 'class Store { subscribe() {} set() {} }\nconst size = new Store();', '{$size}'],
  ['svelte', 'class Api { open() {} }\nexport const api = new Api();', '<p />'],
  ['svelte', 'let list = [1];', '<List bind:list />'],
  ['svelte', 'const run = (job: { id: number; at: number }) => log(job.id);\n$: run({ id: 1, at: 2 });', '<p />'],
  ['svelte', 'const at = $state(0);\nconst run = (id: number, at: number) => log(id);\n$effect(() => run(1, at));', ''],
  [
    'svelte',
    'class Box { a = 1; b = 2 }\nconst box = new Box();\nconst redraw = () => {\n  log();\n  box.b = 3;\n};',
    '<p on:click={redraw}>{box.a}</p>',
  ],
  ['astro', 'interface Props { a: string; b: string }\nconst { a } = Astro.props;', '{a}'],
  ['astro', 'export const size = 1;', '{size}'],
])('in %s the compiler needs all of: %s', (format, code, markup) => {
  const files = app(format, code, markup);
  expect(pruned(files, ALL)).toEqual(files);
});

test.each([
  ['subscribe', "import { size } from './lib';", '{$size}'],
  ['b', "import type { Props } from './lib';\nlet { a }: Props = $props();", '{a}'],
])('`%s` of another file stays for the compiler', (name, code, markup) => {
  const lib = 'class Size { subscribe() {} }\nexport const size = new Size();\nexport type Props = { a: 1; b: 2 };\n';
  expect(pruned(app('svelte', code, markup, { 'src/lib.ts': lib }), ALL)['src/lib.ts']).toContain(`${name}`);
  expect(planned(app('svelte', code, markup, { 'src/lib.ts': lib }), ALL).findings).not.toContainEqual(
    expect.objectContaining({ name: expect.stringMatching(`\\.${name}$`) }),
  );
});

cleans(
  'an export that only its own component uses loses its keyword, and the type of a prop does not',
  `
  // src/main.ts
  import './Page.vue';
  import './Page.svelte';
  // src/Page.vue
  <script lang="ts">
- export const limit = 3;
- export type Row = [number];
+ const limit = 3;
+ type Row = [number];
  export type Size = 's' | 'l';
  </script>
  <script setup lang="ts">
  export interface Props { size: Size }
  defineProps<Props>();
  const row: Row = [limit];
  </script>
  <template>{{ row }}</template>
  // src/Page.svelte
  <script module>
-   export const title = 'a';
+   const title = 'a';
  </script>
  <script>
    export const size = 1;
  </script>
  {title} {size}
`,
);

cleans(
  'a function that a component imports loses a parameter, unless the markup or a doc comment has it',
  `
  // src/main.ts
  import './Page.vue';
  // src/lib.ts
- export const save = (id: number, force: boolean) => log(id);
+ export const save = (id: number) => log(id);
  export const open = (id: number, force: boolean) => log(id);
  // src/Page.vue
  <script setup>
  import { open, save } from './lib';
- const close = (id, force) => log(id);
+ const close = (id) => log(id);
  /** @param {boolean} force */
  const shut = (id, force) => log(id);
- save(1, true);
- close(1, true);
+ save(1);
+ close(1);
  shut(1, true);
  </script>
  <template><p @click="open(1, true)" /></template>
`,
  { enable: ['params'] },
);

cleans(
  'what no call passes goes, and a call in markup counts',
  `
  // src/main.ts
  import './Page.vue';
  import './Page.svelte';
  // src/Page.vue
  <script setup lang="ts">
- const label = (text: string, bold = false) => (bold ? strong(text) : text);
+ const label = (text: string) => text;
  const title = (text: string, bold = false) => (bold ? strong(text) : text);
  const open = (options: { id: number; at: number }) => log(options.id);
  log(label('a'), title('a'));
  </script>
  <template><p @click="open({ id: 1, at: 2 })">{{ label('b') }} {{ title('b', true) }}</p></template>
  // src/Page.svelte
  <script lang="ts">
  export let size = 0;
  const draw = (options: { id: number; size: number }) => log(options.id);
  $: draw({ id: 1, size });
  </script>
`,
  { enable: ['params'], deep: true },
);

test('the rules that only report look into scripts, and not into markup', () => {
  const code = [
    "type Kind = 'round' | 'flat';",
    "const kind: Kind = 'round';",
    'const settings = { port: 80, retries: 3 };',
    '// prune-ignore',
    'const unit = 1;',
    'function sum() { const total = 1 + 2; return total; }',
  ];
  const markup = `<p @click="const a = go(); return a">{{ [kind === 'round', settings.port, sum(), unit] }}</p>`;
  const { findings } = planned(app('vue', code.join('\n'), markup), {
    enable: ['variants', 'config-options', 'style'],
  });
  expect(findings.map(({ name }) => name).sort()).toEqual([
    'Kind.flat',
    'prune-ignore on unit',
    'settings.retries',
    'sum.total',
  ]);
});
