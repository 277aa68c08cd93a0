import { posix, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import type { Config } from './config.js';

/** One source of options: a config file, one of its `workspaces`, or the settings of this run. */
export interface Layer {
  readonly config: Config;
  /** Where its paths start: an absolute folder, then a glob of folders below it when it is a workspace's. */
  readonly folder: string;
  readonly glob?: string;
  /** It applies only to the files in its own folders. */
  readonly local: boolean;
  /** The config file that holds it, and that file's text. */
  readonly origin?: { readonly path: string; readonly text: string };
}

/** With forward slashes. */
export function absolute(folder: string, path: string): string {
  return resolve(folder, path).replaceAll(sep, '/');
}

/** A layer, followed by one for each of its `workspaces`. */
export function withWorkspaces(layer: Layer): Layer[] {
  const workspaces = Object.entries(layer.config.workspaces ?? {}).map(([written, config]) => {
    const glob = posix.normalize(written).replace(/\/$/, '');
    return { ...layer, config, local: true, glob: glob === '.' ? undefined : glob };
  });
  return [layer, ...workspaces];
}

/** Takes a file's path from the project's folder to its path from the layer's, or to undefined when out of reach. */
export function reachOf({ folder, glob, local }: Layer, project: string): (file: string) => string | undefined {
  const matches = glob === undefined ? undefined : picomatch(glob, { dot: true });
  return (file) => {
    const path = folder === project ? file : posix.relative(`/${folder}`, `/${project}/${file}`);
    if (local && path.startsWith('../')) return undefined;
    if (!matches) return path;
    for (let slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      if (matches(path.slice(0, slash))) return path.slice(slash + 1);
    }
    return undefined;
  };
}
