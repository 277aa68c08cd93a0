import { isTypeScript } from '../base/extensions.js';
import { readText } from './json.js';
import type { LockOf } from './layout.js';
import type { Disk } from './model.js';
import { child, isWithin, nameOf, relativePath } from '../base/paths.js';
import { isNeverRead, isUsuallyBuilt } from '../knowledge/folders.js';
import { unlessUnreadable } from './disk.js';

const COVERAGE_REPORT = /^(?:lcov\.info|lcov-report|clover\.xml|coverage-final\.json|block-navigation\.js)$/;

type FileList = { files: readonly string[]; linked: ReadonlySet<string>; strayModules: readonly string[] };

/**
 * The real paths in the project, in `references`, and where links lead. `linked` are the files that a link names, and
 * `strayModules` the node_modules folders that git does not ignore and that no package.json is there to fill.
 */
export function listFiles(project: string, references: readonly string[], disk: Disk, lockOf: LockOf): FileList {
  const files = new Set<string>();
  const linked = new Set<string>();
  const strayModules: string[] = [];
  const seen = new Set<string>();
  const pending = [...references, project];

  const isIgnored = (path: string) => path !== project && isWithin(project, path) && lockOf(path) !== undefined;
  // Not under `src`: a careless `build` in .gitignore also ignores src/build, which is code.
  const isDisposable = (path: string) =>
    isUsuallyBuilt(nameOf(path)) && !/(^|\/)src\//.test(relativePath(project, path)) && isIgnored(path);

  const follow = (link: string) => {
    const target = disk.realPath(link);
    const kind = disk.kind(link);
    if (target.includes('/node_modules/') && !project.includes('/node_modules/')) return;
    if (kind === 'folder' && !isWithin(target, project) && !isWithin(project, target)) pending.push(target);
    if (kind === 'file') {
      files.add(target);
      linked.add(target);
    }
  };

  for (let folder = pending.pop(); folder !== undefined; folder = pending.pop()) {
    if (seen.has(folder)) continue;
    seen.add(folder);
    // A database's volume, owned by root and ignored by git, is no reason to stop.
    const entries = unlessUnreadable(() => disk.list(folder)) ?? (isIgnored(folder) ? [] : disk.list(folder));
    const names = entries.map(({ name }) => name);
    if (folder !== project && isToolsOwn(folder, names)) continue;
    if (names.includes('.git') && isIgnored(folder) && isWorktree(folder, disk)) continue;
    for (const { name, kind } of entries) {
      const path = child(folder, name);
      if (name === 'node_modules' && kind === 'folder' && !names.includes('package.json') && !isIgnored(path))
        strayModules.push(path);
      if (isNeverRead(name)) continue;
      if (kind === 'file') files.add(path);
      else if (isDisposable(path) && disk.kind(child(path, '.git')) === undefined) continue;
      else if (kind === 'link') follow(path);
      else pending.push(path);
    }
  }
  return { files: [...files].sort(), linked, strayModules };
}

/** A Python environment, a cache, or a coverage report, which quotes the sources and would keep them all alive. */
function isToolsOwn(folder: string, names: readonly string[]): boolean {
  if (names.includes('pyvenv.cfg') || names.includes('CACHEDIR.TAG')) return true;
  return (
    /^coverage|^lcov-report$/.test(nameOf(folder)) &&
    names.some((name) => COVERAGE_REPORT.test(name)) &&
    !names.some(isTypeScript)
  );
}

/** Another checkout of the same code, kept inside this one. */
function isWorktree(folder: string, disk: Disk): boolean {
  return /[\\/]worktrees[\\/][^\\/]+$/.test(readText(disk, child(folder, '.git')) ?? '');
}
