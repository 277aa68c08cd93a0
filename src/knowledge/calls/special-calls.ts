// Calls of which more is known than whether they are pure.
import type { LibraryNames } from '../../syntax/library-names.js';
import { REACT } from './ui-calls.js';

/** Base classes whose constructor only sets fields. */
export const PLAIN_BASE_CLASSES: readonly LibraryNames[] = [{ from: REACT, names: ['Component', 'PureComponent'] }];
/** They give a new component, which no other code has. */
export const COMPONENT_WRAPPERS: readonly LibraryNames[] = [{ from: REACT, names: ['forwardRef', 'memo'] }];
export const CONTEXT_READERS: readonly LibraryNames[] = [{ from: REACT, names: ['useContext'] }];
export const CONTEXT_MAKERS: readonly LibraryNames[] = [{ from: REACT, names: ['createContext'] }];
/** They give `[value, setter]`, where the value has the type of their first argument. */
export const STATE_HOOKS: readonly LibraryNames[] = [{ from: REACT, names: ['useState'] }];
/** They give what their callback gives. */
export const MEMO_HOOKS: readonly LibraryNames[] = [{ from: REACT, names: ['useMemo'] }];
export const COMPONENTS = {
  /** The types of a function whose props are their type argument. */
  types: ['FC', 'FunctionComponent'],
  /** Props that are called on an event, and not in a render. */
  handlers: /^on[A-Z]/,
  /** Hooks whose argument counts only in the first render. */
  runOnce: ['useState', 'useRef'],
  /** The property of a ref, which changes without a render. */
  refValue: 'current',
};
/** Properties that only label a component for debugging tools. */
export const DEBUG_LABELS: readonly string[] = ['displayName'];
/** Parts of a `jsxImportSource` whose elements are mere descriptions. The first is the compiler's default. */
export const DESCRIPTIVE_JSX = ['react', 'vue'] as const;
/** By convention, a hook that is taken apart with `[…]` gives an array and no iterator. */
export const HOOKS = /^use[A-Z]|^createSignal$/;

/** Their callback may read a value only to subscribe to it, or to throw. From any package, since many share the names. */
export const WATCHERS: readonly string[] = [
  ...['effect', '$effect', 'watchEffect', 'watchPostEffect', 'watchSyncEffect', 'autorun', 'reaction', 'computed'],
  ...['createEffect', 'createMemo', 'createComputed'],
  ...['expect', 'throws', 'Throws', 'assertThrows', 'rejects', 'doesNotThrow'],
];

/** Their compilers reject a call whose result is not assigned, although tsc takes it. */
export const MACROS = {
  from: [/^@?next\/font\//, /^@stylexjs\/stylex$/, /^@tanstack\/(\w+-)?start$/],
  globals: ['$state', '$derived', '$props', '$ref', '$shallowRef', '$computed', '$customRef', '$toRef'],
};

/** A locator looks for nothing until it is used. Testing Library has a `getByText` too, which throws and so is a check. */
export const LOCATORS = { from: '@playwright/test', receiver: 'page', own: 'locator', shared: /^getBy/ };
