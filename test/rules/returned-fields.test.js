import { opted } from './opted.js';

const HOOK = 'function useCart() { const add = () => log(1); const clear = () => log(2); return { add, clear }; }\n';
const names = (files) => opted('fields', files).names;

test('a field that no caller reads goes, with what only it used', () => {
  expect(opted('fields', `${HOOK}const { add } = useCart();\nadd();`).after).toBe(
    'function useCart() { const add = () => log(1); return { add }; }\nconst { add } = useCart();\nadd();',
  );
});

test.each([
  'useCart(); useCart().add();',
  'const cart = useCart(); cart?.add();',
  'const cart = useCart(), same = cart; same["add"]();',
])('the result is followed in %s', (use) => expect(names(HOOK + use)).toEqual(['useCart.clear']));

test.each([
  'log(useCart());',
  'log(useCart);',
  'log(useCart()[log()]);',
  'const { ...rest } = useCart(); log(rest.add);',
  'log({ ...useCart() });',
  'log(useCart().hasOwnProperty("clear"));',
  'const cart: { add(): void; clear(): void } = useCart(); log(cart);',
  'const cart = useCart(); log<typeof cart>();',
  'log<ReturnType<typeof useCart>>();',
  'export { useCart };',
  'export const cart = useCart();',
])('every field stays with %s', (use) => {
  expect(names(`${HOOK}useCart().add();\n${use}`)).toEqual([]);
});

test.each([
  ['its value has effects', '() => ({ add() {}, clear: log() })'],
  ['a method reads it', '() => ({ add() { this.clear(); }, clear() {} })'],
  ['a method passes the object on', '() => ({ add() { log(this); }, clear() {} })'],
  ['an imported function reads it', '() => ({ add, clear() {} })'],
  ['a spread may bring a method', '(base?) => ({ add() {}, ...base, clear() {} })'],
  ['a type asks for it', '() => ({ add() {}, clear() {} }) satisfies Cart'],
  ['the runtime may call it', '() => ({ add() {}, toString() {} })'],
])('a field stays when %s', (_, maker) => {
  const files = {
    'src/add.ts': 'export function add() { this.clear(); }',
    'src/main.ts': `import { add } from './add';\nconst make = ${maker};\nmake().add();`,
  };
  expect(names(files)).toEqual([]);
});

describe('a Pinia store', () => {
  const SETUP = `() => {
    const items = ref([]);
    const total = computed(() => 1);
    function add() {}
    function clear() {}
    return { items, total, add, clear };
  }`;
  const app = ({ store = SETUP, script = '', markup = '', main = '' }) => ({
    'src/main.ts': `import App from './App.vue';\nlog(App);\n${main}`,
    'src/cart.ts': `import { defineStore } from 'pinia';\nimport { computed, ref } from 'vue';\nexport const useCart = defineStore('cart', ${store});`,
    'src/App.vue': `<script setup lang="ts">\nimport { storeToRefs } from 'pinia';\nimport { useCart } from './cart';\nconst cart = useCart();\n${script}\n</script>\n<template><p @click="cart.add()">${markup}</p></template>`,
  });

  test.each([
    [{}, ['useCart.total', 'useCart.clear']],
    [{ markup: '{{ cart.total }}' }, ['useCart.clear']],
    [{ markup: '{{ useCart().total }}' }, ['useCart.clear']],
    [{ script: 'const { total } = storeToRefs(cart);', markup: '{{ total }}' }, ['useCart.clear']],
    [
      {
        store:
          '{ state: () => ({ items: [] }), getters: { total: () => 1 }, actions: { add() { this.save(); }, save() {}, clear() {} } }',
      },
      ['useCart.total', 'useCart.clear'],
    ],
  ])('keeps its state, and what %j uses', (parts, dead) => expect(names(app(parts))).toEqual(dead));

  test.each([
    { markup: '<List :store="cart" />' },
    { markup: '{{ cart[key] }}' },
    { script: 'defineExpose({ cart });' },
    { store: `${SETUP}, { persist: true }` },
    { main: 'createPinia().use(({ store }) => store.clear());' },
  ])('keeps everything with %j', (parts) => expect(names(app(parts))).toEqual([]));
});

test('Svelte reads `subscribe` without naming it', () => {
  const files = (script) => ({
    'src/main.ts': "import App from './App.svelte';\nlog(App);",
    'src/counter.ts': 'export const counter = () => ({ subscribe() {}, reset() {} });',
    'src/App.svelte': `<script>\nimport { counter } from './counter';\nconst count = counter();\ncount.reset();\n${script}\n</script>`,
  });
  expect(names(files('log($count);'))).toEqual([]);
  expect(names(files(''))).toEqual(['counter.subscribe']);
});
