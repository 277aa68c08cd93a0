// Stores, requests, collections and schemas.
import type { PureCalls } from '../library-calls.js';

const QUERY = ['@tanstack/react-query', '@tanstack/vue-query'];
const ZOD = ['zod', 'zod/v3', 'zod/v4', 'zod/mini', 'zod/v4/mini'];
/** Not the methods of a schema that run it, or that register something. */
const DESCRIBES = [
  /^(?!.*([pP]arse|spa|validate|cast|assert|attempt|isValid|(is|check|create|Set)$|[de][en]code|register|meta|openapi|config|set[A-Z]|addMethod|Registry))/,
];
const LOCATES = ['locator', /^getBy/, 'first', 'last', 'nth', 'filter', 'or', 'and'];

export const DATA_CALLS: readonly PureCalls[] = [
  { from: ['svelte/store'], names: ['writable', 'readable', 'derived'], behaviour: 'stores' },
  { from: ['jotai', 'pinia'], names: ['atom', 'defineStore'], behaviour: 'stores' },
  { from: ['zustand', 'zustand/vanilla'], names: [/^create(Store)?(\(\))?$/], behaviour: 'calls' },
  { from: ['@reduxjs/toolkit'], names: ['createAction', 'createAsyncThunk', 'createSlice'], behaviour: 'stores' },
  { from: ['@reduxjs/toolkit', 'reselect'], names: ['createSelector'], behaviour: 'stores' },
  { from: ['react-redux'], names: ['useDispatch', 'useStore'], behaviour: 'context' },
  { from: QUERY, names: ['queryOptions', 'infiniteQueryOptions', 'new QueryClient'], behaviour: 'stores' },
  { from: QUERY, names: ['useQueryClient'], behaviour: 'context' },
  { from: ['axios'], names: ['create'], behaviour: 'asks' },
  { from: ['rxjs'], names: [/^new (Behavior|Replay|Async)?Subject$/], behaviour: 'stores' },
  { from: ['immutable'], names: [/^(new )?(List|(Ordered)?(Map|Set)|Stack|Record)$/], behaviour: 'stores' },
  { from: ['date-fns'], names: ['parseISO', /^format\w*$/, /^(add|sub|is)[A-Z]\w*$/], behaviour: 'asks' },
  { from: ['date-fns'], names: [/^(differenceIn|startOf|endOf)\w+$/], behaviour: 'asks' },
  { from: ZOD, names: DESCRIBES, behaviour: 'builds', methods: DESCRIBES },
  { from: ['yup', 'joi', 'superstruct'], names: DESCRIBES, behaviour: 'builds', methods: DESCRIBES },
  { from: ['valibot', '@sinclair/typebox'], names: DESCRIBES, behaviour: 'builds', methods: DESCRIBES },
  { from: ['@playwright/test'], names: ['page'], behaviour: 'builds', methods: LOCATES },
];
