// A sparse checkout leaves tracked files off the disk, and they may use the code that is on it. This reads them from git.
import fs from 'node:fs';
import { isComponent, isScript } from '../base/extensions.js';
import { lazy } from '../base/memo.js';
import { child, isWithin, parentOf, relativePath } from '../base/paths.js';
import { Refusal } from '../base/refusal.js';
import { listingOf } from '../project/listing.js';
import type { Disk } from '../project/model.js';
import { type GitRun, readObjects, runGit } from './git-objects.js';
import { findRepository } from './repository.js';

export interface FullCheckout {
  readonly disk: Disk;
  /** Whether a file is known only from git. */
  isAbsent(path: string): boolean;
}

/** A file marked skip-worktree, with its mode, object and path. Links are left out. */
const SKIPPED = /^S (100\d{3}|160000) (\w+) 0\t([^]*)$/;
const SUBMODULE = '160000';

const isLikelyRead = (path: string): boolean =>
  isScript(path) || isComponent(path) || /\.(json|ya?ml|md|s?css)$/.test(path);

/** It never fetches what a partial clone lacks. */
function git(root: string, args: readonly string[], run?: GitRun): Buffer {
  try {
    return runGit(root, args, { ...run, env: { GIT_NO_LAZY_FETCH: '1' } });
  } catch (error) {
    const remedy = 'Make git status work there, or run git sparse-checkout disable.';
    throw new Refusal(`${root} is a sparse checkout, and git cannot show the files that it leaves out.\n${remedy}`, {
      cause: error,
    });
  }
}

export function withAbsentFiles(project: string, disk: Disk): FullCheckout {
  const repository = findRepository(project);
  // git writes this file for every sparse checkout, so other projects start no process here.
  if (!repository || !fs.existsSync(child(repository.gitFolder, 'info/sparse-checkout')))
    return { disk, isAbsent: () => false };
  const { root } = repository;
  const absent = new Map<string, { object: string; isFolder: boolean }>();
  for (const record of git(root, ['ls-files', '-z', '-t', '--stage']).toString().split('\0')) {
    const [, mode, object, name] = SKIPPED.exec(record) ?? [];
    if (object && name && !disk.kind(child(root, name)))
      absent.set(child(root, name), { object, isFolder: mode === SUBMODULE });
  }
  const listing = listingOf(
    Array.from(absent, ([path, { isFolder }]) => [path, isFolder ? 'folder' : 'file'] as const),
  );

  const unfetched = lazy(() => {
    const lines = git(root, ['rev-list', '--objects', '--missing=print', '--quiet', 'HEAD^{tree}']).toString();
    return new Set(lines.match(/(?<=^\?)\w+/gm));
  });
  const contents = new Map<string, Buffer>();
  const load = (objects: readonly string[]) => readObjects((args, run) => git(root, args, run), objects, contents);
  // One process for all the project's code, rather than one for each file.
  const readCode = lazy(() => {
    const code = [...absent].filter(
      ([path, { object, isFolder }]) =>
        isWithin(project, path) && !isFolder && isLikelyRead(path) && !unfetched().has(object),
    );
    load(code.map(([, { object }]) => object));
  });
  const read = (path: string, object: string): Buffer => {
    readCode();
    if (!contents.has(object) && !unfetched().has(object)) load([object]);
    const bytes = contents.get(object);
    if (bytes) return bytes;
    throw new Refusal(
      `${relativePath(root, path)} is outside the sparse checkout, and this partial clone has not fetched it, so what it uses is unknown.\n` +
        `Run git sparse-checkout add ${relativePath(root, parentOf(path)) || '.'} in ${root}, or git sparse-checkout disable.`,
    );
  };

  return {
    isAbsent: (path) => absent.has(path),
    disk: {
      ...disk,
      read(path, limit) {
        const file = absent.get(path);
        return file && !file.isFolder ? read(path, file.object) : disk.read(path, limit);
      },
      list(folder) {
        const present = disk.list(folder);
        const names = new Set(present.map(({ name }) => name));
        return [...present, ...listing.list(folder).filter(({ name }) => !names.has(name))];
      },
      kind: (path) => disk.kind(path) ?? (listing.kind(path) === 'file' ? 'file' : listing.kind(path) && 'folder'),
    },
  };
}
