import { defaultOptions, loadProject, say } from '../support/source.js';
import { memoryDisk } from '../support/memory.js';

/** Files for memoryDisk, where an object under a .json name is saved as JSON and `null` leaves a default out. */
export function diskOf(files) {
  const all = { 'package.json': { name: 'app', private: true }, 'src/main.ts': '', ...files };
  const entries = Object.entries(all).filter(([, value]) => value !== null);
  const isJson = (name, value) => name.endsWith('.json') && value.constructor === Object;
  return memoryDisk(
    Object.fromEntries(entries.map(([name, value]) => [name, isJson(name, value) ? JSON.stringify(value) : value])),
  );
}

export const optionsOf = (options = {}) => ({ ...defaultOptions(options.cwd ?? '/app'), ...options });

export const loaded = (files, options, lockOf) => loadProject(optionsOf(options), diskOf(files), lockOf);

export const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));

/** Stands in for git, ignoring these files and folders. */
export const ignoring =
  (...names) =>
  (path) =>
    names.some((name) => `${path}/`.startsWith(`/app/${name}/`)) ? { kind: 'ignored-by-git' } : undefined;

/** Each source with its lock, or `editable`. */
export const locksOf = (project) =>
  Object.fromEntries(
    [...project.sources.values()].map(({ path, locked }) => [
      project.relative(path),
      locked ? say(locked) : 'editable',
    ]),
  );
