// `@paid/*` is ./stubs/* in a public checkout, and ./paid/* in a build that has that folder. What the stubs return, and
// which arguments they read, then says nothing of the code that runs.
import { nameOf, parentOf } from '../../base/paths.js';
import type { Disk } from '../model.js';
import type { Outputs } from '../outputs.js';
import type { Probe } from './probe.js';

/** `/app/paid` for `/app/paid/ui/menu`, when the specifier is `@paid/ui/menu`. */
function startOf(path: string, specifier: string): string {
  let start = path;
  for (const name of specifier.split('/').slice(1).reverse()) {
    if (nameOf(start) !== name) break;
    start = parentOf(start);
  }
  return start;
}

/** Whether one target of an alias, which may be any of `paths`, is code that is not here. The specifier has led to `found`. */
export function isAbsentTarget(
  paths: readonly string[],
  specifier: string,
  found: readonly string[],
  { disk, probe, outputs }: { readonly disk: Disk; readonly probe: Probe; readonly outputs: Outputs },
): boolean {
  const isAccountedFor = (path: string): boolean => {
    const start = startOf(path, specifier);
    if (path.includes('/node_modules/') || outputs.folderOf(path) !== undefined) return true;
    // A config may resolve `./stubs` from another folder than those that were tried.
    return (
      found.some((file) => file.includes(`/${nameOf(start)}/`)) || !!disk.kind(start) || probe.at(start).length > 0
    );
  };
  return paths.length > 0 && !paths.some(isAccountedFor);
}
