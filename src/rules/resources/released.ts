import picomatch from 'picomatch';
import { ancestors, isWithin } from '../../base/paths.js';
import type { Options } from '../../config/options.js';

/** Whether the config key `assets` names a path, or a folder above it. */
export function releasedBy({ assets }: Options): (path: string) => boolean {
  const globs = assets.filter((folder) => /[*{]/.test(folder));
  const isMatch = globs.length > 0 ? picomatch(globs, { dot: true }) : () => false;
  return (path) => assets.some((folder) => isWithin(folder, path)) || ancestors(path).some((above) => isMatch(above));
}
