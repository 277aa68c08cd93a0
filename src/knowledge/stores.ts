// Pinia, whose stores are objects that their callers read key by key.
import type { LibraryNames } from '../syntax/library-names.js';

/** It takes an id and a definition, and gives a function that gives the store. */
export const STORE_DEFINERS: readonly LibraryNames[] = [{ from: ['pinia'], names: ['defineStore'] }];

/** The keys of a definition that is an object. Any other is a plugin's option, and the plugin may read any field. */
export const STORE_SECTIONS = { state: 'state', actions: 'actions', getters: 'getters' };

/** What it gives has the keys of its argument. */
export const STORE_VIEWS: readonly LibraryNames[] = [{ from: ['pinia'], names: ['storeToRefs'] }];

/** It takes a store's function, and reads none of the store's keys. */
export const STORE_RELOADERS: readonly LibraryNames[] = [{ from: ['pinia'], names: ['acceptHMRUpdate'] }];

/** It makes a getter, which unlike state is neither saved nor sent from a server. */
export const STORE_GETTERS: readonly LibraryNames[] = [{ from: ['vue'], names: ['computed'] }];

/** Code that reaches every store: a plugin is given each, and `_s` is where Pinia lists them. */
export const REACHES_STORES = /\bPiniaPlugin|[pP]inia(?:\(\))?\s*\.use\(|\bpinia-plugin|\._s\b|\$onAction/;
