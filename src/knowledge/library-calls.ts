// Calls that are known to do nothing observable. A package's export is `package#name`, and `()` stands for a call's result.

/**
 * - `primitive`: converts its arguments, and gives a string, number or boolean.
 * - `checked`: the same, but it throws on bad input, so code may call it to validate. Pure on constants only.
 * - `clock`: as `primitive`, and the answer depends on when it is asked.
 * - `asks`: looks something up that was there before.
 * - `context`: as `asks`, when it is given nothing. `useTranslation('shop')` also loads texts.
 * - `stores`: gives a new object, and calls none of its arguments.
 * - `wraps`: the same, but a write to the object reaches its first argument, as with `new Uint8Array(buffer)`.
 * - `finds`: calls none of its arguments, and gives an object that was there before.
 * - `calls`: may call the function that it is given, and give what that gives.
 * - `pair`: as `calls`, and gives an array.
 * - `chain`: as `stores`, and what it gives is in this table too.
 */
export type Behaviour =
  'primitive' | 'checked' | 'clock' | 'asks' | 'context' | 'stores' | 'wraps' | 'finds' | 'calls' | 'pair' | 'chain';

const TYPED_ARRAYS = '(Big)?(Int|Uint|Float)\\d+(Clamped)?Array|ArrayBuffer|DataView';
const REACT = '(react|preact|preact/compat|preact/hooks)#';
const ROUTERS = '(react-router|react-router-dom|next/navigation|next/router|vue-router)#';
const SCHEMAS = '(zod|zod/v[34]|zod/mini|zod/v4/mini|yup|valibot|joi|superstruct|@sinclair/typebox)#';
/** The methods of a schema that run it, or that register something. */
const RUNS_A_SCHEMA =
  '([sS]afeParse|[pP]arse|spa|validate|cast|assert|attempt|isValid|is\\b|check\\b|create\\b|decode|encode|register|meta|openapi|config|set[A-Z]|addMethod|Registry|Set\\b)';

const NARROWS_LOCATOR = '(first|last|nth|filter|or|and|locator|getBy\\w+)';

const TABLE: readonly (readonly [Behaviour, string])[] = [
  [
    'clock',
    'Date(\\.now)?|Math\\.random|performance\\.now|process\\.cwd|crypto\\.randomUUID|crypto#random(UUID|Bytes)',
  ],
  ['primitive', 'Math\\.\\w+|Number(\\.\\w+)?|String(\\.(raw|fromCharCode|fromCodePoint))?|Boolean|Date\\.(UTC|parse)'],
  ['primitive', 'parseInt|parseFloat|isNaN|isFinite|encodeURI(Component)?|Symbol\\.keyFor|ArrayBuffer\\.isView'],
  ['primitive', 'Object\\.(is|hasOwn|isFrozen)|Object\\.prototype\\.(hasOwnProperty|toString)\\.call|Reflect\\.has'],
  ['primitive', 'path#((posix|win32)\\.)?(join|resolve|dirname|basename|extname|relative|normalize|isAbsolute)'],
  ['primitive', 'url#fileURLToPath|os#(homedir|tmpdir|platform|arch)'],
  ['primitive', '(clsx|classnames)#(clsx)?|tailwind-merge#(twMerge|twJoin)|class-variance-authority#cx'],
  [
    'asks',
    '(window\\.)?(document\\.(getElementById|querySelector(All)?)|(local|session)Storage\\.getItem|matchMedia)|structuredClone',
  ],
  ['chain', '(new )?Intl\\.\\w+(\\(\\)\\.\\w+)?|new TextEncoder(\\(\\)\\.encode)?'],
  ['checked', 'BigInt|decodeURI(Component)?|atob|btoa'],
  ['stores', `new (Weak(Ref|Map|Set)|(Type|Range|Syntax|Reference|Eval|URI|Aggregate)?Error)`],
  ['wraps', `new (${TYPED_ARRAYS})|Buffer\\.from|Promise\\.resolve`],
  ['stores', 'new (TextDecoder|AbortController|EventTarget|URLSearchParams|Headers|FormData)'],
  [
    'stores',
    'new (events#(EventEmitter)?|async_hooks#AsyncLocalStorage)|util#promisify|module#createRequire|Buffer\\.alloc',
  ],
  ['stores', '(Type|Range)?Error'],
  ['finds', 'Object\\.(getPrototypeOf|getOwnPropertyDescriptors?)'],
  ['stores', `${REACT}(forwardRef|memo|createContext|createRef|lazy|createElement|cache|useRef)`],
  ['finds', `${REACT}(useCallback|useContext)`],
  ['calls', `${REACT}useMemo`],
  ['pair', `${REACT}(useState|useReducer|useTransition)|solid-js#createSignal`],
  ['finds', `${ROUTERS}use(Navigate|Location|Params|Router|Route|Pathname)`],
  ['finds', 'vue#(unref|toRaw|isRef|isReactive)'],
  ['chain', `playwright#locator\\(\\)(\\.${NARROWS_LOCATOR}\\(\\))*\\.${NARROWS_LOCATOR}`],
  ['wraps', 'vue#(ref|shallowRef|reactive|readonly|computed)|\\$state(\\.raw)?|\\$derived(\\.by)?'],
  [
    'stores',
    'next/dynamic#|vue#(defineComponent|defineAsyncComponent)|svelte/store#(writable|readable|derived)|solid-js#(createContext|lazy)',
  ],
  [
    'stores',
    'jotai#atom|pinia#defineStore|@reduxjs/toolkit#(createAction|createAsyncThunk|createSelector)|reselect#createSelector',
  ],
  [
    'stores',
    'react-native#StyleSheet\\.create|new @angular/core#InjectionToken|new rxjs#(Behavior|Replay|Async)?Subject',
  ],
  ['stores', '(new )?@tanstack/(react|vue)-query#(queryOptions|infiniteQueryOptions|QueryClient)'],
  ['context', '(react-i18next|next-i18next)#useTranslation|vue-i18n#useI18n|react-redux#use(Dispatch|Store)'],
  ['context', '@tanstack/(react|vue)-query#useQueryClient|react-router(-dom)?#useSearchParams'],
  ['context', '(next-themes|styled-components|@emotion/react|@mui/material(/styles)?)#useTheme'],
  ['asks', 'axios#create|date-fns#(format\\w*|parseISO|(add|sub|differenceIn|startOf|endOf|is)[A-Z]\\w*)'],
  ['calls', 'zustand(/vanilla)?#create(Store)?(\\(\\))?'],
  ['stores', '@mui/material(/styles)?#createTheme|@tanstack/(react|vue)-table#createColumnHelper'],
  ['stores', '(framer-motion|motion/react)#motion(\\.create)?|@reduxjs/toolkit#createSlice'],
  ['stores', '(new )?immutable#(List|(Ordered)?(Map|Set)|Stack|Record)'],
  ['chain', 'class-variance-authority#cva(\\(\\))?|tailwind-variants#tv(\\(\\))?'],
  [
    'chain',
    '(styled-components|styled-components/native|@emotion/styled)#(?!createGlobalStyle|injectGlobal).*|@mui/(material|material/styles|system)#styled.*',
  ],
  ['chain', `${SCHEMAS}(?!.*${RUNS_A_SCHEMA}).*`],
];

let patterns: (readonly [Behaviour, RegExp])[] | undefined;
const answers = new Map<string, Behaviour | undefined>();

/** `path` starts with `new ` for a construction. */
export function behaviourOf(path: string): Behaviour | undefined {
  patterns ??= TABLE.map(([behaviour, pattern]) => [behaviour, new RegExp(`^(?:${pattern})$`)]);
  if (!answers.has(path)) answers.set(path, patterns.find(([, pattern]) => pattern.test(path))?.[0]);
  return answers.get(path);
}

const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));

/** Globals that hold the language's own functions, and no state. */
export const STATELESS = words(
  'Object Array Symbol Math Number String Boolean BigInt JSON Reflect Promise Map Set WeakMap WeakSet Error TypeError RangeError RegExp Date Function Intl Uint8Array TextEncoder TextDecoder',
);

/** Reading one makes the browser lay the page out, and code reads them to restart an animation. */
export const FORCES_LAYOUT = /^(offset|client|scroll)(Width|Height|Top|Left)$/;

/** Methods of built-ins that change nothing, and give a primitive. */
export const GIVES_PRIMITIVE = words(
  'includes indexOf lastIndexOf join has test toString toFixed toPrecision toISOString toDateString toLocaleString toLocaleDateString toLocaleTimeString getTime getFullYear getMonth getDate getDay getHours getMinutes getSeconds hasOwnProperty valueOf',
);
/** Methods that call a function on each item, and change nothing themselves. */
export const VISITS_ITEMS = words(
  'map flatMap filter find findLast findIndex findLastIndex some every forEach reduce reduceRight toSorted',
);
/** Methods that give the items, or one of them. */
export const COPIES_ITEMS = words('slice concat flat toReversed keys values entries');
export const GIVES_ITEM = words('at get');
export const CHANGES_ITEMS = words('push unshift add set fill splice pop shift delete clear reverse sort');

/** Names that only strings, numbers, dates and arrays have in practice, so that the receiver need not be known. */
export const ONLY_BUILT_IN = words(
  'trimStart trimEnd trim toLowerCase toUpperCase startsWith endsWith includes indexOf lastIndexOf charAt charCodeAt substring padStart padEnd localeCompare toFixed toISOString toLocaleString toLocaleDateString toLocaleTimeString getTime getFullYear getMonth getDay split slice',
);
