// Library functions that are given a module object, and read only a part of it.
import type { LibraryNames } from '../syntax/library-names.js';

/** They take a function that loads a module, and read its default export alone. */
export const LAZY_LOADERS: readonly LibraryNames[] = [
  { from: ['react', 'preact/compat', 'solid-js'], names: ['lazy'] },
  { from: ['vue'], names: ['defineAsyncComponent'] },
  { from: ['next/dynamic'], names: [''] },
];

/** They take an object and the name of the one member to replace. */
export const SPIES: readonly LibraryNames[] = [
  { from: ['vitest', '@jest/globals'], global: true, names: ['vi.spyOn', 'vitest.spyOn', 'jest.spyOn'] },
  { from: ['sinon'], names: ['stub', 'spy'] },
  { global: true, names: ['sinon.stub', 'sinon.spy'] },
];
