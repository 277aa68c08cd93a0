// A sparse checkout leaves tracked files off the disk, and they may use the code that is on it. This reads them from git.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { isComponent, isScript } from '../base/extensions.js';
import { lazy } from '../base/memo.js';
import { child, isWithin, parentOf, relativePath } from '../base/paths.js';
import { Refusal } from '../base/refusal.js';
import { listingOf } from '../project/listing.js';
import type { Disk } from '../project/model.js';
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

/** It waits for git, since a Disk answers at once. It never fetches what a partial clone lacks. */
function git(root: string, args: readonly string[], input?: string): Buffer {
  const inherited = Object.entries(process.env).filter(([name]) => !/^GIT_(?!CONFIG_)/.test(name));
  const env = { ...Object.fromEntries(inherited), GIT_NO_LAZY_FETCH: '1' };
  try {
    return execFileSync('git', ['--no-optional-locks', ...args], {
      cwd: root,
      env,
      input,
      stdio: 'pipe',
      maxBuffer: Infinity,
    });
  } catch (error) {
    const remedy = 'Make git status work there, or run git sparse-checkout disable.';
    throw new Refusal(`${root} is a sparse checkout, and git cannot show the files that it leaves out.\n${remedy}`, {
      cause: error,
    });
  }
}

function readObjects(root: string, objects: readonly string[], into: Map<string, Buffer>): void {
  const output = git(root, ['cat-file', '--batch'], `${objects.join('\n')}\n`);
  for (let at = 0; at < output.length;) {
    const start = output.indexOf('\n', at) + 1;
    const [object = '', , size] = output.toString('latin1', at, start - 1).split(' ');
    if (size !== undefined) into.set(object, output.subarray(start, start + Number(size)));
    at = size === undefined ? start : start + Number(size) + 1;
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
  // One process for all the project's code, rather than one for each file.
  const readCode = lazy(() => {
    const code = [...absent].filter(
      ([path, { object, isFolder }]) =>
        isWithin(project, path) && !isFolder && isLikelyRead(path) && !unfetched().has(object),
    );
    if (code.length > 0)
      readObjects(
        root,
        code.map(([, { object }]) => object),
        contents,
      );
  });
  const read = (path: string, object: string): Buffer => {
    readCode();
    if (!contents.has(object) && !unfetched().has(object)) readObjects(root, [object], contents);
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
