// Plug'n'Play gives a package with peers one path for each set of them. `a/b/__virtual__/name/1/c` stands for `a/c`:
// from the folder above `__virtual__`, the number says how far to go up.
import { relativePath, resolvePath } from '../base/paths.js';

const VIRTUAL = /^(.*?)\/(__virtual__\/[^/]+)\/(\d+)\/(.*)$/;

export function withoutVirtual(path: string): string {
  const [, base, , depth, rest] = VIRTUAL.exec(path) ?? [];
  return base === undefined ? path : resolvePath(base, '../'.repeat(Number(depth)) + rest);
}

/** The path by which the map in `copy`, a copy of `folder`, knows an installed file. It leads to the same archive. */
export function movedLocation(path: string, folder: string, copy: string): string {
  const [, base, name] = VIRTUAL.exec(path) ?? [];
  if (base === undefined || folder === copy) return path;
  const movedBase = resolvePath(copy, relativePath(folder, base));
  const steps = relativePath(movedBase, withoutVirtual(path)).split('/');
  const down = steps.filter((step) => step !== '..');
  return [movedBase, name, steps.length - down.length, ...down].join('/');
}
