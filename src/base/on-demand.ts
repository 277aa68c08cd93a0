import { createRequire } from 'node:module';
import { lazy } from './memo.js';

/** Loads a library when it is first needed. Most runs need no YAML parser, and loading one takes 40 ms. */
export function onDemand<Library>(name: string): () => Library {
  return lazy(() => createRequire(import.meta.url)(name) as Library);
}
