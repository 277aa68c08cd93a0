// Stores, requests, collections, dates and locators.
import type { PureCalls } from '../library-calls.js';

const QUERY = ['@tanstack/react-query', '@tanstack/vue-query'];
const LOCATES = ['locator', /^getBy/, 'first', 'last', 'nth', 'filter', 'or', 'and'];

export const DATA_CALLS: readonly PureCalls[] = [
  { from: ['svelte/store'], names: ['writable', 'readable', 'derived'], behaviour: 'stores' },
  { from: ['jotai', 'pinia'], names: ['atom', 'defineStore'], behaviour: 'stores' },
  { from: ['zustand', 'zustand/vanilla'], names: [/^create(Store)?(\(\))?$/], behaviour: 'calls' },
  { from: ['@reduxjs/toolkit'], names: ['createAction', 'createAsyncThunk', 'createSlice'], behaviour: 'stores' },
  { from: ['@reduxjs/toolkit', 'reselect'], names: ['createSelector'], behaviour: 'stores' },
  {
    from: ['@ngrx/store'],
    names: ['createAction', 'props', 'createSelector', 'createFeatureSelector'],
    behaviour: 'stores',
  },
  { from: ['react-redux'], names: ['useDispatch', 'useStore'], behaviour: 'context' },
  { from: QUERY, names: ['queryOptions', 'infiniteQueryOptions', 'new QueryClient'], behaviour: 'stores' },
  { from: QUERY, names: ['useQueryClient'], behaviour: 'context' },
  { from: QUERY, names: ['useMutation'], behaviour: 'stores' },
  { from: ['axios'], names: ['create'], behaviour: 'asks', reads: 'values' },
  { from: ['nanoid', 'nanoid/non-secure'], names: ['customAlphabet'], behaviour: 'stores' },
  { from: ['rxjs'], names: [/^new (Behavior|Replay|Async)?Subject$/], behaviour: 'stores' },
  {
    from: ['immutable'],
    names: [/^(new )?(List|(Ordered)?(Map|Set)|Stack|Record)$/],
    behaviour: 'stores',
    reads: 'items',
  },
  { from: ['date-fns'], names: ['parseISO', /^format\w*$/, /^(add|sub|is)[A-Z]\w*$/], behaviour: 'asks' },
  { from: ['date-fns'], names: [/^(differenceIn|startOf|endOf)\w+$/], behaviour: 'asks' },
  { from: ['@playwright/test'], names: ['page'], behaviour: 'builds', methods: LOCATES },
];
