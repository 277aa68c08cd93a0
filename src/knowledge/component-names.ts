import type { LibraryNames } from '../syntax/library-names.js';

/** Code that can ask for any auto-import by a string: Nuxt's virtual modules, and Vue's `resolveComponent`. */
export const ASKS_BY_NAME = /#imports|#components|resolve\w*Component/;

/** What Nuxt drops from a file's name when it names the component: `Card.client.vue` is `Card`. */
export const MODE_SUFFIX = /\.(?:client|server)(?=\.\w+$)/;

/** The key that names a component for React's tools. Setting it hands the function to no one. */
export const COMPONENT_LABEL = 'displayName';

/** Types that a component's compiler reads by their names. */
export const NAMES_FOR_THE_COMPILER: readonly { readonly extension: string; readonly names: readonly string[] }[] = [
  { extension: '.astro', names: ['Props'] },
  { extension: '.svelte', names: ['$$Props', '$$Events', '$$Slots'] },
];

/** A destructuring of one of these declares props: their defaults, and which of them a parent may bind. */
export const PROP_MACROS: readonly string[] = ['defineProps', 'defineModel', '$props'];

/** The calls that declare a component's props, events, slots and what it exposes. */
export const MACRO = /^(?:define(?:Props|Emits|Model|Slots|Expose|Options)|\$props|createEventDispatcher)$/;

/** Runes, and Vue's `$ref`. Their variables are written with `let`, since the compiler assigns them. */
export const COMPILED_VALUE = /^\$\w/;

/** Vue's `components` option: https://vuejs.org/guide/components/registration */
export const REGISTRATION = {
  key: 'components',
  definers: [{ from: ['vue'], names: ['defineComponent', 'extend'] }] as readonly LibraryNames[],
  /** With these, more than its template may render what a component registers. */
  otherRenderers: /\b(?:render|template|extends|mixins)\s*[:(,]|resolve\w*Component|\$createElement|\$options|\bh\(/,
  /** A file that makes a component out of another. */
  heirs: /\b(?:extends|mixins|Mixins|extend)\b|\.components\b|\{\s*\.\.\.[A-Z]/,
  /** Code that reads the registrations of an instance. */
  readers: /\$options\??\.components/,
};

/** A Vue app, whose registrations every template sees: https://vuejs.org/api/application */
export const APP = {
  makers: [{ from: ['vue'], names: ['createApp', 'createSSRApp'] }] as readonly LibraryNames[],
  extension: '.vue',
  register: 'component',
  use: 'use',
  settings: 'config',
  methods: ['component', 'directive', 'provide', 'mount', 'unmount'] as readonly string[],
  /** They render no component by a name from elsewhere. */
  plainPlugins: [
    { from: ['vue-router'], names: ['createRouter'] },
    { from: ['pinia'], names: ['createPinia'] },
    { from: ['vuex'], names: ['createStore'] },
    { from: ['vue-i18n'], names: ['createI18n'] },
  ] as readonly LibraryNames[],
  /** Code that renders by a name, or compiles a template, at run time. */
  otherRenderers: /resolve\w*Component|\btemplate\s*[:,}]|\bcompile\(|\bappContext\b/,
};

/** Code that reaches into an instance and sees every name of its `<script setup>`, as Vue Test Utils lets a test do. */
export const OPENS_INSTANCES = { extension: '.vue', by: /\.vm\b|\bvm\s*[,}]|setupState/ };

/** Calls that set up what some markup needs, though it names none of their results. */
export const SETS_UP_MARKUP: readonly { readonly callee: string; readonly markup: RegExp }[] = [
  { callee: 'useI18n', markup: /<i18n|\sv-t=/i },
];
