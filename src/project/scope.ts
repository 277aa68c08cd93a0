import picomatch from 'picomatch';
import type { Options } from '../config/options.js';
import type { LockOf } from './layout.js';
import type { Disk } from './model.js';
import { ancestors, isAbsolute, nameOf, relativePath, resolvePath } from '../base/paths.js';

/** The locks that the user asked for, with paths and excludes. */
export function scopeLocks(project: string, options: Options, disk: Disk): LockOf {
  const paths = new Set(options.paths.map((path) => disk.realPath(path)));
  const bases = [project, disk.realPath(options.cwd)];
  const excludes = options.exclude.filter(Boolean).map((pattern) => excludeTest(pattern, bases, disk));

  return (path) => {
    const chain = ancestors(path, project);
    if (excludes.some((matches) => chain.slice(0, -1).some(matches))) return { kind: 'excluded' };
    return chain.some((part) => paths.has(part)) ? undefined : { kind: 'outside-paths' };
  };
}

function excludeTest(written: string, bases: readonly string[], disk: Disk): (path: string) => boolean {
  const pattern = written.replaceAll('\\', '/').replace(/(?<=.)\/+$/, '');
  // Tried as written too, because `app/[id]` and `app/(shop)` are folders as well as globs.
  const places = new Set(bases.map((base) => disk.realPath(resolvePath(base, pattern))));
  const glob = picomatch(pattern.replace(/^\.\//, ''), { dot: true });
  if (!pattern.includes('/')) return (path) => places.has(path) || nameOf(path) === pattern || glob(nameOf(path));
  if (isAbsolute(pattern)) return (path) => places.has(path) || glob(path);
  return (path) => places.has(path) || bases.some((base) => glob(relativePath(base, path)));
}
