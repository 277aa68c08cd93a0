import { cleans } from '../support/marked.js';
import { planned, pruned } from '../support/pruned.js';

const app = (format, text, others = {}) => ({
  'src/main.ts': `import Page from './Page.${format}';\nconsole.log(Page);\n`,
  [`src/Page.${format}`]: text,
  ...others,
});
const after = (format, text, others) => pruned(app(format, text, others))[`src/Page.${format}`];
const WRAP = {
  vue: (code, markup) => `<script setup lang="ts">\n${code}</script>\n<template>${markup}</template>\n`,
  svelte: (code, markup) => `<script lang="ts">\n${code}</script>\n${markup}\n`,
  astro: (code, markup) => `---\n${code}---\n${markup}\n`,
};

/** Whether the markup keeps a declaration. Another one always goes, which shows that the file was read. */
function keeps(format, markup, code) {
  const result = after(format, WRAP[format](`start();\nconst spare = 0;\n${code}\n`, markup));
  expect(result).not.toContain('spare');
  return result.includes(code);
}

test.each([
  ['vue', '{{ box?.size }}'],
  ['vue', '{{ 1 &lt; box }}'],
  ['vue', '<p :box />'],
  ['vue', '<p :[box]="1" />'],
  ['vue', '<p ref="box" />'],
  ['vue', `<p :ref="'box'" />`],
  ['vue', '<p @click="a(); box()" />'],
  ['vue', '<p @click="if (a) box()" />'],
  ['vue', '<p @click="function () { a(); box() }" />'],
  ['vue', '<p v-for="box in box" />'],
  ['vue', '<p v-for="box in 3" v-if="box" />'],
  ['vue', '<p v-for="{ a = box } of list" />'],
  ['vue', '<List v-slot="{ box }" :size="box" />'],
  ['vue', '<List><template #[box]="{ box }" /></List>'],
  ['vue', '<component :is="box" :class="class" />'],
  ['vue', '<input v-model="box" />'],
  ['vue', '<box.Title />'],
  ['svelte', '<p {box} />'],
  ['svelte', '<p {...box} />'],
  ['svelte', '<p class="a {box}" />'],
  ['svelte', '<p style:box />'],
  ['svelte', '<p in:box />'],
  ['svelte', '<p use:$box.action />'],
  ['svelte', '<p {@attach box} />'],
  ['svelte', '<input bind:value={() => box, (next) => set(next)} />'],
  ['svelte', '{$box}'],
  ['svelte', '{@html box}'],
  ['svelte', '{@debug box}'],
  ['svelte', '{@render box?.()}'],
  ['svelte', '{#each list as box}{:else}{box}{/each}'],
  ['svelte', '{#each list as { a = box }, index (a)}{/each}'],
  ['svelte', '{#await load()}{box}{:then box}{/await}'],
  ['svelte', '{#if a}{:else if b}{@const { c = box } = d}{/if}'],
  ['svelte', '{#key box}{/key}'],
  ['svelte', '{#snippet row(a: typeof box)}{/snippet}'],
  ['svelte', '<svelte:element this={box} />'],
  ['svelte', '<svelte:window onresize={box} />'],
  ['svelte', '<svelte:head><title>{box}</title></svelte:head>'],
  ['svelte', '<box.Title />'],
  ['svelte', '{box}<style lang="scss">$a: 1; // {\n</style>'],
  ['astro', '<p {box} />'],
  ['astro', '<p {...box} />'],
  ['astro', '<p a=`${box}` />'],
  ['astro', '{list.map((a) => <dt>{a}</dt><dd>{box}</dd>)}'],
  ['astro', '<table>{list.map((a) => <tr><td>{box}</td></tr>)}</table>'],
  ['astro', '{/* note */}{a ? <>{box}</> : null}'],
  ['astro', '<script define:vars={{ box }}>go()</script>'],
  ['astro', '<box.Title client:load />'],
])('%s: %s uses box', (format, markup) => {
  expect(keeps(format, markup, 'const box = 1;')).toBe(true);
});

test.each([
  ['vue', '<p class="box">box <!-- {{ box }} -->{{ a.box }}</p>'],
  ['vue', '<p v-for="(a, box) in list" :key="box">{{ box }}</p>'],
  ['vue', '<List #row="{ box }">{{ box }}</List>'],
  ['vue', '<p v-pre>{{ box }}</p>'],
  ['svelte', '{#each list as box (box)}{box}{/each}'],
  ['svelte', '{#await load() then box}{box}{:catch box}{box}{/await}'],
  ['svelte', '{#snippet row(box: number)}{box}{/snippet}'],
  ['astro', '<p class="box">{list.map((box) => <b>{box}</b>)}</p>'],
])('%s: %s does not use box', (format, markup) => {
  expect(keeps(format, markup, 'const box = 1;')).toBe(false);
});

test.each([
  ['vue', '<p v-focus-ring.once />', 'const vFocusRing = {};'],
  ['vue', '<p is="vue:my-row" />', 'const MyRow = {};'],
  ['vue', '{{ a as Size }}', 'type Size = 1;'],
  ['vue', '<p @click="open = true" />', 'let open = false;'],
  ['vue', '<p @click="() => { const inner = 1; open = true }" />', 'let open = false;'],
  ['vue', '<p />', 'const { size = 1, kind } = defineProps<{ size: 1; kind: 2 }>();'],
  ['svelte', '', 'let { size = $bindable(), kind } = $props();'],
  ['svelte', '', 'const props = $props();'],
  ['svelte', '', 'export let size = 1;\nexport function focus() {}\nlet kind;\nexport { kind as class };'],
  ['svelte', '', 'interface $$Props { size: 1 }'],
  ['svelte', '', 'let size = 1;\n$: { const seen = size; draw(); }\n$: double = size * 2;'],
  ['svelte', '', 'let size = $state(1);\nfunction draw() { const seen = size; go(); }\n$effect(draw);'],
  ['svelte', '<input bind:checked={on} {onclick} />', 'let on = false;\nconst onclick = () => { on && save(); };'],
  ['astro', '', 'interface Props { size: 1 }\nexport const partial = true;'],
])('%s: with %s, %j stays', (format, markup, code) => {
  expect(keeps(format, markup, code)).toBe(true);
});

test.each([
  ['svelte', '<input bind:checked={on} />', 'let on = false;'],
  ['svelte', '', 'export let on = false;'],
  ['vue', '<input v-model="on" />', 'let on = false;'],
])('%s: a variable that %s%s may set is no constant', (format, markup, code) => {
  expect(after(format, WRAP[format](`${code}\nconst unused = on && save();\n`, markup))).toContain('on && save()');
});

test.each([
  ['vue', '<script setup lang="ts" generic="T extends Row">\ntype Row = 1;\n</script>\n<template><p /></template>'],
  ['svelte', '<script lang="ts" generics="T extends Row">\ntype Row = 1;\n</script>'],
  ['svelte', '<script>\nclass Row {}\n/** @type {Row} */\nexport let row;\n</script>'],
  ['vue', '<script setup>\nconst size = 1;\n</script>\n<template src="./page.html" />'],
  ['svelte', '<script module>\nconst a = 1;\n</script>\n<script>\nconst a = 2;\n</script>\n{a}'],
  ['vue', '<script setup lang="ts">\nconst unused = 1;\n</script>\n<template>{{ a as 1 }}</template>'],
  ['vue', '<script setup name="Page">\nconst unused = 1;\n</script>\n<template><p /></template>'],
  ['svelte', '<script>\nlet unused = $state(1);\ngo();\n</script>'],
])('%s: %j is left as it is', (format, text) => {
  expect(after(format, text)).toBe(text);
});

test.each([
  ['vue', '<script setup>\nconst a = 1;\n</script>\n\n<template><p /></template>\n', '<template><p /></template>\n'],
  ['svelte', '<script>\r\n\tconst a = 1;\r\n</script>\r\n\r\n<p>😀</p>\r\n', '<p>😀</p>\r\n'],
  ['svelte', '<script lang="ts">\n\tconst a = 1;\n</script>\n\n<p />\n', '<script lang="ts"></script>\n\n<p />\n'],
  ['astro', '---\nconst a = 1;\n---\n\n<p />\n', '<p />\n'],
  ['svelte', '<p>😀</p><script>const a = 1; go() // é</script>', '<p>😀</p><script>go() // é</script>'],
  ['svelte', '<script>\n  const a = 1\n\n  go()\n\n  const b = 2\n</script>', '<script>\n  go()\n</script>'],
  ['astro', '---\nconst { a, b } = Astro.props;\n---\n{a}', '---\nconst { a } = Astro.props;\n---\n{a}'],
])('%s: %j becomes %j', (format, text, expected) => {
  expect(after(format, text)).toBe(expected);
});

test.each([
  ['{#if a}{@const box = 1}{box}{/if}', false],
  ['<p>{#snippet box()}{/snippet}{@render box()}</p>', false],
  ['<List let:box>{box}</List>', false],
  ['<List let:row={{ box }}>{box}</List>', false],
  ['<List let:box size={box} />', true],
  ['<List let:box><p slot="head">{box}</p></List>', true],
  ['{#if a}{@const box = 1}{:else}{box}{/if}', true],
  ['<template lang="pug">\n+if("a < $box")\n  p {</template>', true],
  ['<template lang="pug">\np text</template>', false],
])('in Svelte, %j keeps a variable: %s', (markup, stays) => {
  expect(keeps('svelte', markup, 'const box = 1;')).toBe(stays);
});

test('a template that is not parsed may assign what it spells', () => {
  const text = '<script setup>\nlet list = [1];\n</script>\n<template lang="pug">\nList(v-model="list")\n</template>\n';
  expect(pruned(app('vue', text), { enable: ['readonly'] })['src/Page.vue']).toBe(text);
});

test('a finding has the line and the column that it has in the file', () => {
  const { findings } = planned(app('vue', '<template>\n<p />\n</template><script setup>go(); const a = 1</script>'));
  expect(findings).toMatchObject([{ file: 'src/Page.vue', name: 'a', line: 3, column: 38 }]);
});

test.each([
  ['vue', `<script setup>\nimport { a } from './a';\n</script>\n<template><p></template>`],
  ['vue', `<script setup>\nimport { a } from './a';\n</script>\n<script setup>\ngo();\n</script>`],
  ['svelte', `<script>\nimport { a } from './a';\n</script>\n{#if b}`],
  ['astro', `---\nimport { a } from './a';\n---\n{b +}`],
])('a %s file that does not parse is left alone, keeps what it imports, and is reported', (format, text) => {
  const { changes, held } = planned(app(format, text, { 'src/a.ts': 'export const a = 1, b = 2;\n' }));
  expect(changes).toEqual([]);
  expect(held).toContainEqual(
    expect.objectContaining({ file: `src/Page.${format}`, reason: expect.stringContaining('does not parse') }),
  );
});

cleans(
  'a client script has its own scope, and uses only what it imports',
  `
  // src/main.ts
  import './Page.astro';
  // src/Page.astro
  ---
  import { open } from './server';
- const spare = 1;
  ---
  <p>{open}</p>
  <script>
    import { open } from './client';
    const idle = open();
  </script>
  // src/server.ts
  export const open = 1;
  // src/client.ts
  export const open = () => 1;
- export const close = 2;
`,
);

cleans(
  'a type that only a doc comment imports stays',
  `
  // src/main.ts
  import './Page.svelte';
  // src/Page.svelte
  <script>
    /** @type {import('./types').Row} */
    export let row;
  </script>
  // src/types.ts
  export type Row = 1;
- export type Cell = 2;
`,
);

cleans(
  'in TypeScript, an import that the build may drop is not made a bare one',
  `
  // src/main.ts
  import './Page.vue';
  // src/Page.vue
  <script setup lang="ts">
  import { never } from './never';
- import { once } from './once';
- import { type Size, last } from './last';
+ import './once';
+ import './last';
+ import { type Size } from './last';
- const unused = () => once + last;
  defineProps<{ size: Size }>();
  </script>
  // src/never.ts
  export const never = 1;
  track(1);
  // src/once.ts
- export const once = 1;
  track(2);
  // src/last.ts
  export type Size = 1;
- export const last = 1;
  track(3);
`,
);

describe('a registered component', () => {
  const page = (markup, more = '') =>
    `<template>${markup}</template>\n<script>\nimport MyRow from './MyRow.vue';\nexport default { components: { MyRow }, name: 'a'${more} };\n</script>\n`;
  const row = { 'src/MyRow.vue': '<template><li /></template>\n' };

  test('goes with its import and its file when it is never rendered', () => {
    const text = `<template><p /></template>\n<script>\nexport default { name: 'a' };\n</script>\n`;
    expect(pruned(app('vue', page('<p />'), row))).toEqual(app('vue', text));
  });

  test.each([
    ['<my-row />', ''],
    ['<tr is="my-row" />', ''],
    ['<component :is="kind" />', ''],
    [`<component :is="'my-' + kind" />`, ''],
    [`<component is="p" v-bind="given" />`, ''],
    ['<p />', ', mixins: [rows]'],
    ['<p />', ", methods: { row() { return this.$createElement('my-row'); } }"],
  ])('stays with %s%s', (markup, more) => {
    expect(after('vue', page(markup, more), row)).toBe(page(markup, more));
  });

  test.each([`<component :is="'tab-' + kind" />`, `<component :is="kind ? 'a' : 'TabBar'" />`])(
    'goes though there is %s, which cannot name it',
    (markup) => expect(after('vue', page(markup), row)).not.toContain('MyRow'),
  );

  test.each([
    ['p\n  my-row', true],
    ['component(:is="kind")', true],
    ['include rows.pug', true],
    ['p row', false],
  ])('with the Pug template %j it stays: %s', (pug, stays) => {
    const text = page(pug).replace('<template>', '<template lang="pug">\n');
    expect(after('vue', text, row).includes('MyRow')).toBe(stays);
  });

  test.each([
    ["app.component('MyRow', MyRow);", '<p />', ''],
    ["app.use(createPinia()).component('my-row', MyRow);", '<p />', 'app.use(createPinia());\n'],
    ["app.component('MyRow', MyRow);", '<my-row />'],
    ["app.component('MyRow', MyRow);", '<component :is="kind" />'],
    ["app.use(content).component('MyRow', MyRow);", '<p />'],
    ["setUp(app.component('MyRow', MyRow));", '<p />'],
  ])('for the whole app, with %s and %s', (code, markup, left = `${code}\n`) => {
    const main = (imports, middle) =>
      `import 'pinia';\nimport { createApp } from 'vue';\n${imports}import Page from './Page.vue';\nconst app = createApp(Page);\n${middle}app.mount('#app');\n`.replace(
        "import 'pinia'",
        code.includes('Pinia') ? "import { createPinia } from 'pinia'" : '$&',
      );
    const imports = "import MyRow from './MyRow.vue';\n";
    const files = app('vue', `<template>${markup}</template>`, { ...row, 'src/main.ts': main(imports, `${code}\n`) });
    expect(pruned(files)['src/main.ts']).toBe(main(left.includes('MyRow') ? imports : '', left));
  });

  test('stays for a component that extends its own', () => {
    const main = { 'src/main.ts': "import Page from './Page.vue';\nconsole.log({ extends: Page });\n" };
    expect(after('vue', page('<p />'), { ...row, ...main })).toBe(page('<p />'));
  });
});

cleans(
  'an enum in a component keeps the members that its markup names',
  `
  // src/main.ts
  import './Page.vue';
  // src/Page.vue
  <script setup lang="ts">
  enum Tab {
    Inbox = 'inbox',
-   Trash = 'trash',
  }
  enum Size {
    Small = 's',
    Large = 'l',
  }
  </script>
  <template><p v-for="size in Size" :id="Tab.Inbox" /></template>
`,
);

cleans(
  'a parameter goes unless the markup passes it, gets the function, or the call is reactive',
  `
  // src/main.ts
  import './Page.vue';
  import './Page.svelte';
  // src/Page.vue
  <script setup lang="ts">
- function save(id: number, force: boolean) { log(id); }
+ function save(id: number) { log(id); }
  function open(id: number, force: boolean) { log(id); }
  function close(id: number, force: boolean) { log(id); }
- save(1, true);
+ save(1);
  close(1, true);
  </script>
  <template><p @click="open(1, true)" @blur="close" /></template>
  // src/Page.svelte
  <script lang="ts">
  export let size = 1;
  export function reset(to: number) { log(); }
  function draw(changed: number) { log(); }
  $: draw(size);
  reset(1);
  </script>
`,
  { enable: ['params'] },
);

test.each(['wrapper.vm.total', "(wrapper.vm as any)['total']", 'const { total } = wrapper.vm'])(
  'a test reads a name of a setup script with %s',
  (read) => {
    const spec = {
      'src/Page.test.ts': `import Page from './Page.vue';\nconst wrapper = mount(Page);\n${read};\nlog(total);\n`,
    };
    expect(after('vue', WRAP.vue('const total = 1;\nconst spare = 2;\n', ''), spec)).toBe(
      WRAP.vue('const total = 1;\n', ''),
    );
  },
);

test('a call that sets up the messages of the markup stays', () => {
  const code = "import { useI18n } from 'vue-i18n';\nconst { t } = useI18n({ messages: {} });";
  expect(keeps('vue', '<i18n-t keypath="a" />', code)).toBe(true);
});

test('a layout that a config names keeps its exports', () => {
  const layout = "<script module>\nimport a from './Link.svelte';\nexport { a };\n</script>\n<slot />\n";
  const files = {
    'package.json': '{ "private": true, "devDependencies": { "@sveltejs/kit": "2" } }',
    'svelte.config.js': "export default { preprocess: mdsvex({ layout: './src/Layout.svelte' }) };\n",
    'src/routes/+page.svelte': '<p />\n',
    'src/Layout.svelte': layout,
    'src/Link.svelte': '<a><slot /></a>\n',
  };
  expect(pruned(files)).toEqual(files);
});
