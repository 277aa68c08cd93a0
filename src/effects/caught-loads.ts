// try { await import('./native'); } catch { … }
//
// The top level of a module runs inside the `import()` or the `require` that loads it, and so does that of its imports.
import { append } from '../base/lists.js';
import type { Request, Summary } from '../facts/summary.js';
import type { ModuleIndex } from './evaluation.js';

export interface Loaders {
  readonly importers: ReadonlyMap<Summary, readonly Summary[]>;
  /** The calls that load each file. */
  readonly calls: ReadonlyMap<Summary, readonly Request[]>;
}

export function loadersIn(modules: ModuleIndex): Loaders {
  const importers = new Map<Summary, Summary[]>();
  const calls = new Map<Summary, Request[]>();
  const all = Array.from(modules.all.values(), ({ summary }) => summary);
  for (const summary of all)
    for (const request of summary.requests.filter(({ runtime }) => runtime))
      for (const target of modules.targets(summary, request.specifier).modules) append(calls, target.summary, request);
  for (const summary of calls.size > 0 ? all : [])
    for (const from of summary.imports.filter(({ typeOnly }) => !typeOnly))
      for (const target of modules.targetsOf(from).modules) append(importers, target.summary, summary);
  return { importers, calls };
}
