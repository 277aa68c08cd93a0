// Library functions whose result holds nothing but what the project's code gave them.
import type { LibraryNames } from '../syntax/library-names.js';

/** It gives its first argument, or something that reads like it. */
export const GIVES_ARGUMENT: readonly LibraryNames[] = [
  { global: true, names: ['Object.freeze', 'Array.from', 'String', 'structuredClone', 'Set', '$state', '$derived'] },
  { from: ['vue'], global: true, names: ['reactive', 'readonly', 'markRaw', 'toRaw', 'unref', 'ref', 'shallowRef'] },
  { from: ['react'], names: ['useRef', 'memo', 'forwardRef', 'useCallback'] },
  { from: ['react-intl', '@formatjs/intl'], names: ['defineMessages', 'defineMessage'] },
];

/** It writes to none of its arguments. */
export const ONLY_READS: readonly LibraryNames[] = [
  { global: true, names: ['Object.keys', 'Object.values', 'Object.entries', 'Object.fromEntries', 'Object.hasOwn'] },
  {
    global: true,
    names: ['Array.isArray', 'Boolean', 'Map', 'JSON.stringify', 'console.log', 'console.warn', 'console.error'],
  },
  { from: ['react'], names: ['useState', 'createElement', 'createContext'] },
];

/** It gives what the function that it gets returns. */
export const GIVES_RESULT: readonly LibraryNames[] = [
  { from: ['vue'], global: true, names: ['computed'] },
  { from: ['react'], names: ['useMemo'] },
  { global: true, names: ['$derived.by'] },
];

/** Of those, the ones that put the value in a field. */
export const BOXES: readonly (LibraryNames & { readonly field: string })[] = [
  { from: ['vue'], global: true, names: ['ref', 'shallowRef', 'computed'], field: 'value' },
  { from: ['react'], names: ['useRef'], field: 'current' },
];

/** In a file with markup, it gives the props. Any further argument has their defaults. */
export const GIVES_PROPS: readonly LibraryNames[] = [{ global: true, names: ['defineProps', '$props'] }];
export const GIVES_DEFAULTS: readonly LibraryNames[] = [{ global: true, names: ['withDefaults'] }];
/** The props of a page or a component, with no call. */
export const PROPS_OBJECTS = /^(?:Astro\.props|\$props)$/;
/** An attribute whose value is code, and one that spreads an object. */
export const BOUND_ATTRIBUTE = /^(?::|v-bind:|v-model:|bind:)/;
export const SPREAD_ATTRIBUTE = /\sv-bind=|\s:\[|\sv-model=|\{\s*\.\.\./;

/** The options of a component whose names its template sees. The first is a function that returns them. */
export const INSTANCE_OPTIONS = { state: 'data', getters: 'computed', props: 'props' };

/** A router hands back the `meta` that a route was written with, unless routes are added while the app runs. */
export const ROUTE_DATA = {
  field: 'meta',
  owner: /route$|^(?:to|from)$/i,
  table: 'createRouter',
  adds: /\.addRoutes?\(/,
};
