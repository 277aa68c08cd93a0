// What view libraries do with the components, elements and callbacks that they are given.
import type { LibraryNames } from '../syntax/library-names.js';
import { REACT } from './calls/ui-calls.js';

/** They give the function that they are given. */
export const CALLBACK_HOOKS: readonly LibraryNames[] = [{ from: REACT, names: ['useCallback'] }];
/** Without a list of dependencies, they run after every render. */
export const EFFECT_HOOKS: readonly LibraryNames[] = [
  { from: REACT, names: ['useEffect', 'useLayoutEffect', 'useInsertionEffect'] },
];
/** Their second argument lists values that are only compared with those of the last render. */
export const HOOKS_WITH_DEPENDENCIES: readonly LibraryNames[] = [
  ...CALLBACK_HOOKS,
  ...EFFECT_HOOKS,
  { from: REACT, names: ['useMemo'] },
];
/** `<Theme.Provider value={…}>` gives the readers of a context their value. */
export const PROVIDER = { key: 'Provider', prop: 'value' } as const;
