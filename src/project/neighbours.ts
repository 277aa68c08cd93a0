// Code elsewhere in the repository may use the project although no workspace joins them: frontend/ imports a type from
// ../backend, and the CI at the top runs one of its files.
import { homedir } from 'node:os';
import { isComponent, isScript } from '../base/extensions.js';
import { readJson, readText } from './json.js';
import { repositoryOf } from './locate.js';
import type { Disk } from './model.js';
import { ancestors, child, isWithin, nameOf, parentOf, resolvePath, toSlashes } from '../base/paths.js';
import { specifiersIn } from './specifiers.js';
import { isUsuallyBuilt } from '../knowledge/folders.js';
import { STARTS_CODE } from '../knowledge/config-files.js';
import { listFiles } from './list-files.js';
import { unlessUnreadable } from './disk.js';

const DESCRIBES_PACKAGE = /^(?:package|[tj]sconfig.*)\.json$/;
const STATES_ALIASES = /^[tj]sconfig.*\.json$|\.config\.[cm]?[jt]s$/;

const quotedPathsIn = (text: string) =>
  Array.from(text.matchAll(/['"`]([^'"`\n]*\/[^'"`\n]*)['"`]/g), ([, path = '']) => path);

/** The files of the repository, outside the project, that may use it, with the configs that they resolve by. */
export function findNeighbours(project: string, disk: Disk): string[] {
  const repository = repositoryOf(project, disk);
  // A repository of dotfiles holds the whole home folder.
  if (!repository || repository === project || repository === toSlashes(homedir())) return [];
  const files = filesOutside(repository, project, disk);
  const { name } = readJson(disk, child(project, 'package.json'));
  const textOf = (path: string) => unlessUnreadable(() => readText(disk, path)) ?? '';

  const pointsIn = (path: string, pathsIn: (text: string) => readonly string[]) => {
    const text = textOf(path);
    if (!text.includes(nameOf(project)) && !(typeof name === 'string' && text.includes(name))) return false;
    return pathsIn(text).some(
      (written) =>
        `${written}/`.startsWith(`${String(name)}/`) || isWithin(project, resolvePath(parentOf(path), written)),
    );
  };
  const aliased = files
    .filter((path) => STATES_ALIASES.test(nameOf(path)) && pointsIn(path, quotedPathsIn))
    .map(parentOf);
  const users = files.filter((path) => {
    if (!isScript(path) && !isComponent(path))
      return STARTS_CODE.test(nameOf(path)) && textOf(path).includes(nameOf(project));
    return aliased.some((folder) => isWithin(folder, path)) || pointsIn(path, specifiersIn);
  });

  const folders = new Set(
    users.filter((path) => !STARTS_CODE.test(nameOf(path))).flatMap((path) => ancestors(parentOf(path), repository)),
  );
  return [...users, ...files.filter((path) => DESCRIBES_PACKAGE.test(nameOf(path)) && folders.has(parentOf(path)))];
}

function filesOutside(repository: string, project: string, disk: Disk): readonly string[] {
  const list = (folder: string) => {
    const entries = folder === project ? [] : (unlessUnreadable(() => disk.list(folder)) ?? []);
    const isOtherRepository = folder !== repository && entries.some(({ name }) => name === '.git');
    return entries.filter(
      ({ name, kind }) => !isOtherRepository && (kind === 'file' || (kind === 'folder' && !isUsuallyBuilt(name))),
    );
  };
  return listFiles(repository, [], { ...disk, list }, () => undefined).files;
}
