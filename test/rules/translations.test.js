import { planned, plannerFor, pruned, worded } from '../support/pruned.js';

const ENABLED = { enable: ['translations'] };
const IMPORTS = {
  i18next: "import i18next, { t } from 'i18next';\nimport { Trans, useTranslation } from 'react-i18next';",
  'next-intl':
    "import { useMessages, useTranslations } from 'next-intl';\nimport { getTranslations } from 'next-intl/server';",
  'vue-i18n': "import { createI18n, useI18n } from 'vue-i18n';",
  'react-intl': "import { defineMessages, FormattedMessage, IntlProvider, useIntl } from 'react-intl';",
};

/** An app whose entry is `code`. An object stands for a JSON file. */
function app(library, code, files) {
  const all = { 'package.json': { name: 'app', private: true, dependencies: { [library]: '*' } }, ...files };
  const texts = Object.entries(all).map(([file, text]) => [
    file,
    typeof text === 'string' ? text : JSON.stringify(text),
  ]);
  return { 'src/main.tsx': `${IMPORTS[library]}\n${code}\n`, ...Object.fromEntries(texts) };
}

/** `a.b c` gives `{ a: { b: 'x' }, c: 'x' }`. */
function nested(names) {
  const top = {};
  for (const steps of names.split(' ').map((name) => name.split('.')))
    steps.reduce((object, step, index) => (object[step] ??= index === steps.length - 1 ? 'x' : {}), top);
  return top;
}

const foundIn = (plan) => plan.findings.filter(({ rule }) => rule === 'translations');
const heldIn = (plan) => plan.held.filter(({ kind }) => kind === 'key' || kind === 'messages');

/** The keys that go, or the lines that hold them. `messages` are those of en.json, or several files. */
function verdict(library, code, messages, others = {}) {
  const files = typeof messages === 'string' ? { 'src/locales/en.json': nested(messages) } : messages;
  const plan = planned(app(library, code, { ...files, ...others }), ENABLED);
  const prefix = ({ file }) => (/\/en\/\w+\./.test(file) ? `${/(\w+)\.\w+$/.exec(file)[1]}:` : '');
  return [
    ...foundIn(plan).map((each) => prefix(each) + each.name),
    ...heldIn(plan).map(({ name }) => `held ${name}`),
  ].join(' ');
}

describe('i18next', () => {
  test.each([
    ['a plain key', "t('a.b');", 'a.b a.c d.e', 'a.c d'],
    ['a word that is the name of a group', "t('z'); go('cart');", 'z cart.b', 'cart'],
    ['plurals', "t('n', { count: 1 });", 'n_one n_other n_ordinal_two n_plural n_0 n_name', 'n_name'],
    ['a context', "t('f', { context: sex });", 'f f_male f_male_one fx', 'fx'],
    ['options from elsewhere', "t('f', options);", 'f f_male g', 'g'],
    ['a subtree', "t('faq', { returnObjects: true });", 'faq.a.q faq.b z', 'z'],
    ['a template', 't(`s.${x}.title`);', 's.a.title s.a.more z', 'z'],
    ['a sum', "t('error_' + code);", 'error_a errors', 'errors'],
    ['a joined list', "t(['s', x].join('.'));", 's.a z', 'z'],
    ['a constant start', "const base = 's'; t(`${base}.a`);", 's.a s.b', 's.b'],
    ['an unknown start', "t('z'); t(`${x}.title`);", 'z a.title a.text', 'a.text'],
    ['a list of fallbacks', "t([`e.${x}`, 'other']);", 'e.a other z', 'z'],
    ['a canvas', "t('a'); canvas.translate(x, y);", 'a z', 'z'],
    ['a selector', 't(($) => $.a.b);', 'a.b a.c', 'a.c'],
    ['a choice', "t(x ? 'a' : 'b');", 'a b c', 'c'],
    ['a prefix', "const { t: tr } = useTranslation(undefined, { keyPrefix: 'p' }); tr('a');", 'p.a p.b a', 'p.b a'],
    ['a fixed translator', "const fixed = i18next.getFixedT(null, null, 'p'); fixed('a');", 'p.a p.b', 'p.b'],
    ['a tag', 'show(<Trans i18nKey="a" />, <Trans i18nKey={`s.${x}`} />);', 'a s.b z', 'z'],
    ['a tag with no key', 'show(<Trans>{t("a")}</Trans>, <Trans defaults="b" />);', 'a b z', 'z'],
    ['a key in a comment', "t('a'); // t('b')", 'a b c', 'c'],
    ['an apostrophe in markup', "show(<p>Don't {t('a')} or can't</p>);", 'a b', 'b'],
    ['a wrapper', "const say = (key) => t(`app.${key}`); say('a');", 'app.a z', 'z'],
    [
      'a wrapper that is called like a translator',
      "const translate = (key) => t(key); use(translate('a'));",
      'a z',
      'z',
    ],
    ['another separator', "i18next.init({ keySeparator: '/' }); t('a/b');", 'a.b a.c', 'a.c'],
  ])('%s', (_, code, messages, expected) => expect(verdict('i18next', code, messages)).toBe(expected));

  test.each([
    ['a table', "const menu = [{ label: 'a' }]; menu.map((item) => t(item.label));"],
    ['a loop', "for (const { key } of [{ key: 'a' }]) t(key);"],
    ['a map', "const keys = { x: 'a' }; t(keys[kind]); Object.values(keys).map(t);"],
    ['entries', 'Object.entries({ a: 1 }).map(([key]) => t(key));'],
    ['an enum', "enum Key { A = 'a' } t(Key[name]);"],
    ['a Map', "const keys = new Map([[1, 'a']]); t(keys.get(kind));"],
    ['the type of an enum', "enum Key { A = 'a' } t(reply.key as Key);"],
    ['a function', "function keyOf() { return 'a'; } t(keyOf());"],
    ['a prop', 'const Row = ({ label }) => t(label); show(<Row label="a" />);'],
    ['state', "import { useState } from 'react'; const [key, setKey] = useState(''); setKey('a'); t(key);"],
    ['a list that is filled', "const keys = []; keys.push('a'); keys.forEach((key) => t(key));"],
    ['a function that fills it', "const keys = []; const add = (to) => to.push('a'); add(keys); t(keys[0]);"],
    ['a function that reads it', "const keys = ['a']; const size = (of) => of.length; show(size(keys), t(keys[0]));"],
    ['a call that gets the key alone', "const row = { key: 'a' }; use(row.key); t(row.key, row);"],
    ['the check of a file', "import fs from 'node:fs'; fs.exists(read()); t('a');"],
    ['a type that lists them', "type Key = 'a'; t(reply.key as Key);"],
    ['a data file', "import menu from './menu.json'; menu.map((item) => t(item.label));"],
    ['another module', "import { menu } from './menu'; t(menu.filter(Boolean)[0].label);"],
  ])('keys are followed through %s', (_, code) => {
    const others = { 'src/menu.json': [{ label: 'a' }], 'src/menu.ts': "export const menu = [{ label: 'a' }];" };
    expect(verdict('i18next', code, 'a z', others)).toBe('z');
  });

  test.each([
    ['const reply = await load(); t(reply.key);', 't(reply.key)'],
    ["const mock = { key: 'a' }; use(mock); fetch('/').then((reply) => t(reply.key));", 't(reply.key)'],
    ['try { go(); } catch (error) { t(error.message); }', 't(error.message)'],
    ["let key = 'a'; key = process.argv[2]; t(key);", 't(key)'],
    ["const keys = ['a']; keys.push(read()); t(keys[0]);", 't(keys[0])'],
    ["const keys = ['a']; const same = keys; same.push(read()); t(keys[1]);", 't(keys[1])'],
    ["const rows = [{ key: 'a' }]; const row = rows[0]; row.key = read(); t(rows[0].key);", 't(rows[0].key)'],
    ['const Row = ({ label }) => t(label); show(<Row label="a" />, <Row {...rest} />);', 't(label)'],
    ["const say = (key) => t(key); say('a'); on('error', say);", 't(key)'],
    ["const translate = (key) => t(key); translate('a'); translate(read());", 'translate(read())'],
    ['const say = i18next.t.bind(i18next); say(read());', 'say(read())'],
    ['function run(say) { say(read()); } run(t);', 'say(read())'],
    ['const adapter = { t: (key) => t(key) }; use(adapter);', 't(key)'],
    ["const keys = new Map([[1, 'a']]); keys.set(2, read()); t(keys.get(2));", 't(keys.get(2))'],
    ['read().map(t);', 'read().map(t)'],
    ['i18next.exists(read());', 'i18next.exists(read())'],
    ["import words from 'i18next'; words.exists(read());", 'words.exists(read())'],
    ["import { exists } from 'i18next'; exists(read());", 'exists(read())'],
    ["import { own } from './instance'; own.exists(read());", 'own.exists(read())'],
    ['const { i18n: words } = useTranslation(); words.exists(read());', 'words.exists(read())'],
    ["on((words) => words.exists(read()) && words.t('a'));", 'words.exists(read())'],
    ["const keys = { x: 'a' }; function fill(to) { to[read()] = read(); } fill(keys); t(keys[x]);", 't(keys[x])'],
    ["const keys = ['a']; const fill = ({ keys }) => keys.push(read()); fill({ keys }); t(keys[x]);", 't(keys[x])'],
    [
      "const keys = ['a']; const Fill = ({ to }) => to.push(read()); show(<Fill to={keys} />); t(keys[x]);",
      't(keys[x])',
    ],
    ["const keys = ['a']; const all = () => keys; all().push(read()); t(keys[x]);", 't(keys[x])'],
    ["const keys = ['a']; show(class { to = keys; fill() { this.to.push(read()); } }); t(keys[x]);", 't(keys[x])'],
    ["import { merge } from 'forms'; const keys = { x: 'a' }; merge(keys, read()); t(keys.x);", 't(keys.x)'],
    ["import { keys } from './keys'; load('/keys', keys); t(keys[0]);", 't(keys[0])'],
    ["const rows = [{ key: 'a' }]; rows.forEach((row) => (row.key = read())); t(rows[0].key);", 't(rows[0].key)'],
    ["const rows = [{ key: 'a' }]; for (const row of rows) row.key = read(); t(rows[0].key);", 't(rows[0].key)'],
    ['const seen = { a: 1 }; seen[read()] = 1; Object.keys(seen).map(t);', 'Object.keys(seen).map(t)'],
    ['const sum = 1 + 2; t(sum);', 't(sum)'],
    ['t(`${a}.${b}`);', 't(`${a}.${b}`)'],
    ['show(<Trans i18nKey={read()} />);', '<Trans i18nKey={read()} />'],
    ["import { keys } from './keys'; keys.push(read()); t(keys[0]);", 't(keys[0])'],
    ["import { listing } from './listing'; listing();", 'read().map(t)'],
    ["import { errors } from 'forms'; errors({ t });", 'errors({ t })'],
    ["import en from './locales/en.json'; use(en[read()]);", 'en[read()]'],
  ])('%s holds the keys', (code, held) => {
    const others = {
      'package.json': { private: true, dependencies: { i18next: '*', forms: '*' } },
      'src/keys.ts': "export const keys = ['a'];",
      'src/instance.ts': "import { createInstance } from 'i18next';\nexport const own = createInstance().use(plugin);",
      'src/words.ts': "export { t } from 'i18next';",
      'src/listing.ts': "import { t } from './words';\nexport const listing = () => read().map(t);",
    };
    expect(verdict('i18next', `t('a'); ${code}`, 'a z', others)).toBe(`held ${held}`);
  });

  const SPACES = {
    'public/locales/en/common.json': nested('title a'),
    'public/locales/en/shop.json': nested('title b'),
  };
  test.each([
    ["t('shop:title'); t('common:a');", 'common:title shop:b'],
    ["t('title', { ns: 'shop' }); t('common:a');", 'common:title shop:b'],
    ["const { t: say } = useTranslation('shop'); say('title'); say('common:a');", 'common:title shop:b'],
    ["const [say] = useTranslation(['shop', 'common']); say('title');", 'common:a shop:b'],
    ["i18next.init({ defaultNS: 'common' }); t('title');", 'common:a shop:title shop:b'],
    ["i18next.init({ defaultNS: 'common', fallbackNS: 'shop' }); t('title');", 'common:a shop:b'],
    ["t('title');", 'common:a shop:b'],
    ["t('common.a'); t('shop.b');", 'common:title shop:title'],
    ["const { t: say } = useTranslation(read()); say('title');", 'common:a shop:b'],
    ["t('common:a'); const { t: say } = useTranslation('shop'); say(read());", 'common:title held say(read())'],
    ["t('common:a'); t(`shop:${read()}`);", 'common:title held t(`shop:${read()}`)'],
    ["t('common:a'); fetch('/locales/en/shop.json');", 'common:title held public/locales/en/shop.json'],
  ])('namespaces: %s', (code, expected) => expect(verdict('i18next', code, SPACES)).toBe(expected));

  test('files that code gathers into one namespace are all in the reach of a key from outside', () => {
    const code =
      "const all = {}; all[name] = load(); i18next.init({ resources: { en: { translation: all } } }); t('shop.b'); t(read());";
    expect(verdict('i18next', code, SPACES)).toBe('held t(read())');
  });

  test('a message keeps those that it names, and only while it is live', () => {
    const en = { a: '$t(b, {"count": 1}) $t(s.{{kind}})', b_one: '$t(c)', c: '', s: { x: '' }, d: '$t(e)', e: '' };
    expect(verdict('i18next', "t('a');", { 'src/locales/en.json': en })).toBe('d e');
  });

  test('keys may be sentences, and reach into lists', () => {
    const en = { 'Note: it is 5 p.m.': '', "It's <1>on</1>": '', list: [{ q: '' }], Gone: '' };
    const code = "t('Note: it is 5 p.m.'); t('list.0.q'); show(<Trans>It's <b>on</b></Trans>);";
    expect(verdict('i18next', code, { 'src/locales/en.json': en })).toBe('Gone');
  });

  test('the first keys of a file may be namespaces', () => {
    expect(verdict('i18next', "t('a'); t('shop:b');", 'translation.a translation.b shop.a shop.b')).toBe(
      'translation.b shop.a',
    );
  });

  test('messages that are read as an object stay', () => {
    const code = "import en from './locales/en.json'; const all = { en }; t('z'); use(en.a, all[language].b.c);";
    expect(verdict('i18next', code, 'z a.x b.c b.d')).toBe('b.d');
  });

  test('keys in data files and pages stay, and those in prose do not', () => {
    const others = { 'menu.yml': 'label: m.a\n', 'page.html': '<p data-i18n="[title]b;c">', 'README.md': "`t('d')`" };
    expect(verdict('i18next', "t('z');", 'z m.a b c d', others)).toBe('d');
  });
});

describe('next-intl', () => {
  test.each([
    ["const t = useTranslations('A'); t('x'); t.rich('y', {});", 'B'],
    ["const t = await getTranslations({ locale, namespace: 'A' }); t('x');", 'A.y B'],
    ["const a = useTranslations('A'); const b = useTranslations('B'); a('x'); b('y');", 'A.y B.x'],
    [
      "function A() { const t = useTranslations('A'); t('x'); } function B() { const t = useTranslations('B'); t('y'); } use(A, B);",
      'A.y B.x',
    ],
    ["const t = useTranslations('A'); t('x'); t(`B.${x}`);", 'A.y'],
    ["const t = useTranslations(); t.raw('A');", 'B'],
    ["const t = useTranslations('A'); for (const key of ['x']) t(key);", 'A.y B'],
    ["const t = useTranslations('A'); t(read());", 'B held t(read())'],
    ["const t = useTranslations(read()); t('x');", 'A.y B.y'],
    ["import { label } from './label'; const t = useTranslations('A'); label(t);", 'A.x B'],
    ["const useWords = () => useTranslations('A'); const say = useWords(); say('x');", 'A.y B'],
    ["const [tA] = await Promise.all([getTranslations('A')]); tA('x');", 'A.y B'],
    ["const t = useTranslations('A'); t('x'); Object.keys(useMessages().B);", 'A.y'],
  ])('%s', (code, expected) => {
    const others = { 'src/label.ts': "export const label = (say) => say('y');" };
    expect(verdict('next-intl', code, { 'messages/en.json': nested('A.x A.y B.x B.y') }, others)).toBe(expected);
  });
});

describe('react-intl', () => {
  const en = { 'src/lang/en.json': { 'a.x': '', 'a.y': { defaultMessage: '', description: '' }, z: '' } };
  test.each([
    ['useIntl().formatMessage({ id: \'a.x\' }); show(<FormattedMessage id="a.y" />);', 'z'],
    [
      "const m = defineMessages({ y: { id: 'a.y' } }); show(<FormattedMessage {...m.y} />, intl.formatMessage(m.y));",
      'a.x z',
    ],
    ['const { formatMessage: f } = useIntl(); f({ id: `a.${x}` });', 'z'],
    ["intl.formatMessage({ id: 'z' }); use(intl.messages['a.x']);", 'a.y'],
    [
      "intl.formatMessage({ id: 'z' }); intl.formatMessage({ defaultMessage: 'Hi' });",
      "held intl.formatMessage({ defaultMessage: 'Hi' })",
    ],
    [
      "intl.formatMessage({ id: 'z' }); show(<FormattedMessage id={read()} />);",
      'held <FormattedMessage id={read()} />',
    ],
  ])('%s', (code, expected) => expect(verdict('react-intl', code, en)).toBe(expected));
});

describe('templates', () => {
  const inVue = (template, script = '') =>
    verdict('vue-i18n', "import App from './App.vue'; use(App, i18n.global.t('z'));", 'z a b.c', {
      'src/App.vue': `<script setup>\n${script}\n</script>\n<template>${template}</template>`,
    });
  test.each([
    [`<p :title="$t('a')" />`, '', 'b'],
    ['<p>{{ $t(`b.${x}`) }}</p>', '', 'a'],
    [`<p v-t="'a'" /><i18n-t keypath="b.c" />`, '', ''],
    [`<p v-for="q in $tm('b')">{{ $rt(q) }}</p>`, '', 'a'],
    [
      '<p v-for="item in menu">{{ t(item.key) }}</p>',
      "const { t } = useI18n(); const menu = ref([{ key: 'a' }]);",
      'b',
    ],
    ['<p>{{ $t(key) }}</p>', "const key = ref('a'); key.value = read();", 'held $t(key)'],
    ['<i18n-t :keypath="reply.key" />', '', 'held :keypath="reply.key"'],
    ['<p v-t="reply.key" />', '', 'held v-t="reply.key"'],
  ])('Vue: %s', (template, script, expected) => expect(inVue(template, script)).toBe(expected));

  test.each([
    [
      'vue',
      '<Row label="a" />',
      '<script setup>defineProps({ label: String });</script><template>{{ $t(label) }}</template>',
      'b',
    ],
    [
      'vue',
      `<row :label="x ? 'a' : 'z'" />`,
      '<script setup lang="ts">const props = defineProps<{ label: string }>(); t(props.label);</script>',
      'b',
    ],
    [
      'vue',
      '<Row label="a" /><Row :label="x.y" />',
      "<script>export default { props: ['label'] };</script><template>{{ $t(label) }}</template>",
      'held $t(label)',
    ],
    [
      'vue',
      '<Row label="a" /><Row v-bind="x" />',
      "<script setup>const { label } = defineProps(['label']); t(label);</script>",
      'held t(label)',
    ],
    [
      'vue',
      '<Row />',
      `<script>export default { data: () => ({ keys: ['a'] }) };</script><template><p v-for="key in keys">{{ $t(key) }}</p></template>`,
      'b',
    ],
    [
      'vue',
      '<Row />',
      "<script>export default { data: () => ({ key: 'a' }), created() { this.key = read(); } };</script><template>{{ $t(key) }}</template>",
      'held $t(key)',
    ],
    ['svelte', '<Row label="a" />', '<script>export let label;</script>{$t(label)}', 'b'],
    [
      'svelte',
      '<Row label={read()} /><Row label="a" />',
      '<script>let { label } = $props();</script>{$t(label)}',
      'held $t(label)',
    ],
    ['astro', '<Row label="a" />', '<p>{t(Astro.props.label)}</p>', 'b'],
  ])('a key that a component is given, in %s: %s %s', (extension, markup, row, expected) => {
    const imports = `import Row from './Row.${extension}';`;
    const page = {
      vue: `<script setup>${imports}</script><template>${markup}</template>`,
      svelte: `<script>${imports}</script>${markup}`,
      astro: `---\n${imports}\n---\n${markup}`,
    };
    const files = { [`src/App.${extension}`]: page[extension], [`src/Row.${extension}`]: row };
    expect(verdict('vue-i18n', `import App from './App.${extension}'; use(App, i18n.t('z'));`, 'z a b', files)).toBe(
      expected,
    );
  });

  test.each([
    ['', 'b'],
    ['router.addRoute(read());', 'held t(to.meta.title)'],
  ])("a route's data: %s", (more, expected) => {
    const code = `createRouter({ routes: [{ meta: { title: 'a' } }] }).afterEach((to) => t(to.meta.title)); ${more}`;
    expect(verdict('vue-i18n', code, 'a b')).toBe(expected);
  });

  test('links of vue-i18n', () => {
    const en = { a: "@:b. @.lower:c.d @:{'e f'} @:(g)", b: '', c: { d: '' }, 'e f': '', g: '', h: '' };
    expect(verdict('vue-i18n', "i18n.global.t('a');", { 'src/locales/en.json': en })).toBe('h');
  });

  test.each([
    ['svelte', "<script>const menu = ['a'];</script>{#each menu as key}{$i18n.t(key)}{/each}{$i18n.t(`b.${x}`)}", 'd'],
    ['svelte', '<script>export let key;</script>\n{$i18n.t(key)}', 'held $i18n.t(key)'],
    ['astro', "---\nconst menu = ['a'];\n---\n{menu.map((key) => <p>{t(key)}</p>)}<p title={t('b.c')} />", 'd'],
    ['astro', '<p>{t(Astro.params.key)}</p>', 'held t(Astro.params.key)'],
  ])('%s: %s', (extension, text, expected) => {
    const code = `import App from './App.${extension}'; use(App, t('z'));`;
    expect(verdict('i18next', code, 'z a b.c d', { [`src/App.${extension}`]: text })).toBe(expected);
  });
});

describe('files keep their formatting', () => {
  test.each([
    ['json', '{ "x": "1", "a": "2", "y": "3" }', '{ "a": "2" }'],
    ['json', '{"a":"\\u00fc","x":{"y":1}}', '{"a":"\\u00fc"}'],
    [
      'json',
      '{\r\n\t"a": "",\r\n\t"x": "",\r\n\r\n\t"b": "",\r\n\t"y": ""\r\n}\r\n',
      '{\r\n\t"a": "",\r\n\r\n\t"b": ""\r\n}\r\n',
    ],
    ['json', '{\n  "x": "",\n  "y": ""\n}\n', '{}\n'],
    ['json', '{ "g": { "x": "", "y": "" }, "a": "" }', '{ "a": "" }'],
    [
      'json',
      '{\n  "a": "",\n  "x": "", // old\n  // prune-ignore\n  "y": "",\n}',
      '{\n  "a": "",\n  // prune-ignore\n  "y": "",\n}',
    ],
    ['json', '{"x":[{"k":"]","l":[1]},"}"],"y":-1.5e3,"a":null,"z\\"":true}', '{"a":null}'],
    ['json5', "{ x: '', a: '' }", "{ a: '' }"],
    ['yml', '# Top\nx: 1\na: "1" # why\n# Old\ny: |\n  long\n\n  text\nb: 2\n', '# Top\na: "1" # why\nb: 2\n'],
    ['yml', 'a: 1\r\n\r\nx:\r\n  y: 1 # old\r\n  z: [1]\r\n\r\n# Bees\r\nb: 2\r\n', 'a: 1\r\n\r\n# Bees\r\nb: 2\r\n'],
    ['yml', 'de:\n  g: { x: 1, live: 2 }\n  y: 1', 'de:\n  g: { live: 2 }'],
    ['yml', 'x: &one 1\na: *one\ny: 1 # prune-ignore\nz:\n', 'x: &one 1\na: *one\ny: 1 # prune-ignore\n'],
    ['yml', 'x: 1\ny: 2\n', '{}\n'],
  ])('%s: %j', (extension, before, after) => {
    const [en, de] = ['en', 'de'].map((language) => `locales/${language}.${extension}`);
    const files = app('i18next', "t('a'); t('b'); t('g.live');", {
      [en]: '{ "a": "", "g": { "live": "" } }',
      [de]: before,
    });
    expect(pruned(files, ENABLED)[de]).toBe(after);
  });

  test('objects in code, wherever the library gets them from', () => {
    const code =
      "import de from './german';\ni18next.init({ resources: { en: { translation: { a: 'A', x: 'X' } }, de: { translation: de } } });\nt('a'); t('nav.b');";
    const after = pruned(
      app('i18next', code, {
        'src/german.ts':
          "import { nav } from './nav';\nexport default {\n  a: 'A',\n  x: 'X',\n  // prune-ignore\n  y: 'Y',\n  z: () => 1,\n  nav,\n} as const;\n",
        'src/nav.ts': "export const nav = { b: 'B', 'c': 'C' };\n",
      }),
      ENABLED,
    );
    expect(after['src/main.tsx']).toContain("{ translation: { a: 'A' } }");
    expect(after['src/german.ts']).toContain("  a: 'A',\n  // prune-ignore\n  y: 'Y',\n  z: () => 1,\n  nav,\n}");
    expect(after['src/nav.ts']).toBe("export const nav = { b: 'B' };\n");
  });
});

describe('where messages lie', () => {
  const json = '{ "a": "", "z": "" }';
  test.each([
    ['src/i18n/en-US.json', json],
    ['src/locales/ui/en.json', json],
    ['src/locales/zh_Hans/ui.json', json],
    ['src/cart/messages_en.json', json],
    ['i18n/fil.yaml', 'a: A\nz: Z\n'],
    ['src/locales/all.json', `{ "en": ${json}, "de": ${json} }`],
    ['src/lang/en/index.ts', `const en = ${json};\nexport default en;\n`],
    ['src/lang/en.ts', `export const en = ${json} satisfies object;\n`],
    ['src/lang/en.cjs', `module.exports = ${json};\n`],
  ])('%s', (file, text) => {
    const code = `t('a'); ${/\.c?[jt]s$/.test(file) ? `use(await import('../${file}'));` : ''}`;
    const after = pruned(app('i18next', code, { [file]: text }), ENABLED)[file];
    expect(after).toBe(text.replace(/, "z": ""|z: Z\n/g, ''));
  });

  test('two apps of one workspace keep apart', () => {
    const member = (name, key) => ({
      [`${name}/package.json`]: { name, private: true },
      [`${name}/src/main.ts`]: `import { t } from 'i18next';\nt(${key});\n`,
      [`${name}/locales/en.json`]: json,
    });
    const top = { 'package.json': { private: true, workspaces: ['one', 'two'], dependencies: { i18next: '*' } } };
    const plan = planned(app('i18next', '', { ...top, ...member('one', "'a'"), ...member('two', 'read()') }), ENABLED);
    expect(foundIn(plan).map(({ key }) => key)).toEqual(['one/locales/en.json#z']);
  });
});

test('a picture that only a dead message shows goes in the same run', () => {
  const files = app('i18next', "t('a');", {
    'locales/en.json': { a: '', z: '<img src="../src/old.png">' },
    'src/old.png': 'x',
  });
  expect(Object.keys(pruned(files, { enable: ['translations', 'assets'] }))).not.toContain('src/old.png');
});

test("a function of CSS in a component's styles asks for no key", () => {
  const page = { 'src/Star.astro': '<p />\n<style>\np { transform: translate(-50%, 0); }\n</style>\n' };
  const code = "import Star from './Star.astro'; const translate = t; use(Star, translate('a'));";
  expect(verdict('i18next', code, 'a z', page)).toBe('z');
});

test('a key that is piped in a page holds the keys', () => {
  const page = { 'src/page.html': "<p>{{ 'a' | i18next }} {{ error.key | i18next }}</p>" };
  expect(verdict('i18next', "t('a');", 'a z', page)).toBe('held error.key | i18next');
});

describe('what stays', () => {
  const files = (more) =>
    app('i18next', "t('a');", { 'locales/en.json': nested('a b c'), 'locales/de.json': nested('a b c'), ...more });

  test('a file that does not parse is reported, and keeps what it has and names', () => {
    const plan = planned(
      files({ 'locales/en.json': nested('a b c d'), 'locales/fr.json': '{ "b": "$t(c)", ' }),
      ENABLED,
    );
    expect(foundIn(plan).map(({ name }) => name)).toEqual(['d']);
    expect(heldIn(plan)).toMatchObject([
      { file: 'locales/fr.json', reason: expect.stringContaining('does not parse') },
    ]);
  });

  test('a key that is ignored in one language stays in all', () => {
    const ignores = ({ file, name }) => file === 'locales/de.json' && name === 'b';
    const after = pruned(files(), { ...ENABLED, ignores });
    expect([after['locales/en.json'], after['locales/de.json']]).toEqual(Array(2).fill('{"a":"x","b":"x"}'));
  });

  test('data in several languages that no translator asks for', () => {
    const others = { 'content/en/faq.json': nested('q'), 'public/_locales/en/messages.json': nested('name.message') };
    expect(planned(files(others), { only: ['translations'] }).changes.map(({ file }) => file)).toEqual([
      'locales/de.json',
      'locales/en.json',
    ]);
  });

  test('the messages of a published package', () => {
    const manifest = { name: 'kit', exports: './src/main.tsx', dependencies: { i18next: '*' } };
    expect(foundIn(planned(files({ 'package.json': manifest }), ENABLED))).toEqual([]);
  });

  test.each([
    ['lang/en.json', 'held lang/en.json'],
    ['resources/js/locales/en.json', 'b'],
  ])('beside a server in another language, %s gives %j', (file, expected) => {
    expect(verdict('i18next', "t('a');", { [file]: nested('a b') }, { 'composer.json': {} })).toEqual(expected);
  });

  test('all, in a project with no such library', () => {
    expect(planned({ 'src/main.ts': "t('a');", 'locales/en.json': '{ "a": "", "b": "" }' }, ENABLED).changes).toEqual(
      [],
    );
  });
});

describe('causes', () => {
  const files = app('next-intl', "useTranslations()('live'); const t = useTranslations(); t('live');", {
    'src/old.ts':
      "import { useTranslations } from 'next-intl';\nexport function Old() {\n  const t = useTranslations('Old');\n  return t('title');\n}\n",
    'messages/en.json': nested('live Old.title never'),
  });

  test('a key follows from the code that asked for it, and comes back with it', () => {
    const plan = planned(files, ENABLED);
    const [old, never] = foundIn(plan);
    expect([plan.causesOf(old.id), plan.causesOf(never.id)]).toEqual([['src/old.ts'], []]);
    expect(plan.changesWithout(['src/old.ts']).at(0).after).toBe('{"live":"x","Old":{"title":"x"}}');
  });

  test('why a key is held', () => {
    const held = app('i18next', "t('a'); t(reply.key);", { 'locales/en.json': nested('a b') });
    const reason = expect.stringContaining('t(reply.key) in src/main.tsx holds it');
    expect(plannerFor(held, ENABLED).why('b').map(worded)).toMatchObject([{ verdict: 'held', reason }]);
  });

  test('why', () => {
    const why = (name) => plannerFor(files, ENABLED).why(name).map(worded);
    expect(why('live')).toMatchObject([
      { verdict: 'alive', reason: 'src/main.tsx may ask for it', chain: [{ line: 3 }, {}] },
    ]);
    expect(why('Old.title')).toMatchObject([{ verdict: 'dead', chain: [{ file: 'src/old.ts' }] }]);
  });
});
