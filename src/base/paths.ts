// Paths with forward slashes on every system. `path.posix` alone would lose the root of `C:/app` and `//host/share`.
import { posix, sep } from 'node:path';

const ROOT = /^(?:[a-z]:\/|\/\/[^/]+\/[^/]+\/?|\/)/i;
/** It has an empty name, a `.` or a `..`. */
const UNTIDY = /\/\.{0,2}(?:\/|$)/;

/** A backslash is an ordinary character in a file name, except on Windows. */
export function toSlashes(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}

export function isAbsolute(path: string): boolean {
  return ROOT.test(path);
}

/** `path` as seen from `folder`, normalized and without a trailing slash. */
export function resolvePath(folder: string, path: string): string {
  const whole = isAbsolute(path) ? path : child(folder, path);
  if (whole.startsWith('/') && !UNTIDY.test(whole)) return whole;
  const root = ROOT.exec(whole)?.[0] ?? '';
  const rest = posix.normalize(`/${whole.slice(root.length)}`).replace(/^\/|\/$/g, '');
  return rest ? child(root, rest) : root;
}

export function child(folder: string, name: string): string {
  return folder.endsWith('/') ? folder + name : `${folder}/${name}`;
}

/** The parent of a root is itself. */
export function parentOf(path: string): string {
  const root = path[0] === '/' && path[1] !== '/' ? '/' : (ROOT.exec(path)?.[0] ?? '');
  const slash = path.lastIndexOf('/');
  return slash < root.length ? root : path.slice(0, slash);
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** A folder is within itself. */
export function isWithin(folder: string, path: string): boolean {
  return (
    path.startsWith(folder) && (path.length === folder.length || path[folder.length] === '/' || folder.endsWith('/'))
  );
}

export function relativePath(folder: string, path: string): string {
  if (isWithin(folder, path)) return path.slice(folder.length).replace(/^\//, '');
  return posix.relative(`/${folder}`, `/${path}`);
}

/** A folder and those above it, innermost first, up to and including `last`. */
export function ancestors(folder: string, last?: string): string[] {
  const folders = [folder];
  for (let at = folder; at !== last && parentOf(at) !== at; at = parentOf(at)) folders.push(parentOf(at));
  return folders;
}

/** The folders above `path` that are below `top`, innermost first. */
export function foldersBetween(top: string, path: string): string[] {
  return path !== top && isWithin(top, path) ? ancestors(parentOf(path), top).slice(0, -1) : [];
}
