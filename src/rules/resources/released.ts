// The folders whose files the user allows to go, although they are served.
import picomatch from 'picomatch';
import { ancestors } from '../../base/paths.js';
import type { Options } from '../../config/options.js';

/** Gives the innermost folder around a path that the config key `assets` names. */
export function releasedBy({ assets }: Pick<Options, 'assets'>): (path: string) => string | undefined {
  const folders = assets.map((folder) => folder.replace(/\/\*\*(?:\/\*)?$/, ''));
  const globs = folders.filter((folder) => /[*{]/.test(folder));
  const isMatch = globs.length > 0 ? picomatch(globs, { dot: true }) : () => false;
  return (path) => ancestors(path).find((above) => folders.includes(above) || isMatch(above));
}
