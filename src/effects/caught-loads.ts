// try { await import('./native'); } catch { … }
//
// The top level of a module runs inside the `import()` or the `require` that loads it, and so does that of its imports.
import type { ts } from '../compiler.cjs';
import type { ModuleIndex } from './evaluation.js';

/** The paths of the modules whose loading may be caught. `isCaught` is asked about each call that loads one. */
export function loadedInTry(modules: ModuleIndex, isCaught: (call: ts.Node) => boolean): Set<string> {
  const loaded = new Set(
    [...modules.all.values()]
      .filter(({ summary }) => summary.requests.length > 0 && summary.code.includes('catch'))
      .flatMap(({ summary }) => summary.requests)
      .flatMap((request) => {
        const targets = request.runtime ? modules.targets(request.summary, request.specifier).modules : [];
        return targets.length > 0 && isCaught(request.node) ? targets : [];
      }),
  );
  for (const { summary } of loaded)
    for (const from of summary.imports)
      for (const next of from.typeOnly ? [] : modules.targetsOf(from).modules) loaded.add(next);
  return new Set(Array.from(loaded, ({ summary }) => summary.path));
}
