// The working tree as it was at a commit, with no checkout. What has changed since is read from git, and the rest from
// the disk, with all that git ignores: the installed packages and the generated code are today's.
import { groupBy, unique } from '../base/lists.js';
import { memo } from '../base/memo.js';
import { child, foldersBetween, isWithin, nameOf, parentOf, relativePath, resolvePath } from '../base/paths.js';
import { isNeverRead } from '../knowledge/folders.js';
import { listingOf } from '../project/listing.js';
import type { Disk } from '../project/model.js';
import { composed } from '../safety/git.js';
import { readObjects } from '../safety/git-objects.js';
import type { History } from './git-history.js';

export interface EarlierTree {
  readonly disk: Disk;
  /** The files that were there, and may be different or gone today. */
  readonly changed: readonly string[];
  /** Whether the file is not what it was, which a new one is not. */
  differs(path: string): boolean;
  /** Reads these with one process, rather than one each. */
  expect(paths: readonly string[]): void;
}

interface Stored {
  readonly kind: 'file' | 'folder' | 'link';
  readonly object: string;
}

/** In bytes. Larger files are read only when they are asked for. */
const MOST_EXPECTED = 8 * 2 ** 20;
const MOST_LINKS = 40;

const recordsOf = ({ git }: History, ...args: string[]) => git(args).toString().split('\0').filter(Boolean);

/** By path from the repository's root. A submodule is a folder, whose files are taken as they are today. */
function filesAt(history: History, commit: string): Map<string, Stored> {
  return new Map(
    recordsOf(history, 'ls-tree', '-r', '-z', commit).map((record) => {
      const tab = record.indexOf('\t');
      const [mode, type, object = ''] = record.slice(0, tab).split(' ');
      return [
        record.slice(tab + 1),
        { object, kind: type !== 'blob' ? 'folder' : mode === '120000' ? 'link' : 'file' },
      ];
    }),
  );
}

/** Committed, staged, unstaged or untracked. A folder of untracked files is one record. */
function changedSince(history: History, commit: string): string[] {
  const plain = ['-z', '--no-renames', '--ignore-submodules=dirty'];
  const staged = recordsOf(history, 'diff-index', '--cached', '--name-only', ...plain, commit, '--');
  const status = recordsOf(history, 'status', '--porcelain', '--untracked-files=normal', ...plain);
  return [...staged, ...status.map((record) => record.slice(3).replace(/\/$/, ''))];
}

/** Where most of the files came from that were moved into a folder. Both are empty or end in a slash. */
function earlierPrefix(history: History, commit: string, prefix: string): string | undefined {
  const moves = recordsOf(history, 'diff-index', '--cached', '-M', '--diff-filter=R', '--name-status', '-z', commit);
  const origins = moves.flatMap((to, index) => {
    const [from = '', inner] = [moves[index - 1], to.slice(prefix.length)];
    return index % 3 === 2 && to.startsWith(prefix) && `/${from}`.endsWith(`/${inner}`)
      ? from.slice(0, -inner.length)
      : [];
  });
  return [...groupBy(origins, String)].sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
}

/** A project that was moved to `folder` since is shown there, beside its installed packages. */
export function earlierTree(history: History, commit: string, folder: string, today: Disk): EarlierTree {
  const { root, git } = history;
  const files = filesAt(history, commit);
  const names = changedSince(history, commit);
  const prefix = folder === root ? '' : composed(`${relativePath(root, folder)}/`);
  const moved = [...files.keys()].some((name) => name.startsWith(prefix))
    ? undefined
    : earlierPrefix(history, commit, prefix);
  for (const [name, stored] of moved === undefined ? [] : [...files]) {
    if (moved === undefined || !name.startsWith(moved)) continue;
    files.delete(name);
    files.set(prefix + name.slice(moved.length), stored);
    names.push(prefix + name.slice(moved.length));
  }

  const stored = new Map<string, Stored>();
  /** What lies at these paths today was not there. */
  const hidden = new Set<string>();
  const staysAsToday = (name: string) => name.split('/').some(isNeverRead) || files.get(name)?.kind === 'folder';
  for (const name of unique(names).filter((each) => !staysAsToday(each))) {
    const [path, file] = [child(root, name), files.get(name)];
    hidden.add(composed(path));
    if (file) stored.set(path, file);
  }
  const listing = listingOf(Array.from(stored, ([path, { kind }]) => [path, kind] as const));
  const touched = new Set([...hidden].flatMap((path) => foldersBetween(root, path)));
  const isHidden = memo((path: string): boolean => {
    if (path === root || !isWithin(root, path)) return false;
    return hidden.has(composed(path)) || (!isNeverRead(nameOf(path)) && isHidden(parentOf(path)));
  });

  const contents = new Map<string, Buffer>();
  const sizes = new Map<string, number>();
  function expect(paths: readonly string[]): void {
    const objects = unique(paths.flatMap((path) => stored.get(path)?.object ?? [])).filter((one) => !sizes.has(one));
    if (objects.length === 0) return;
    const answer = git(['cat-file', '--batch-check'], { input: `${objects.join('\n')}\n` }).toString();
    for (const [, object = '', size] of answer.matchAll(/^(\w+) blob (\d+)$/gm)) sizes.set(object, Number(size));
    const small = objects.filter((object) => (sizes.get(object) ?? Infinity) <= MOST_EXPECTED);
    readObjects(git, small, contents);
  }
  function bytesOf(path: string, { object }: Stored, limit = Infinity): Buffer | undefined {
    expect([path]);
    return (sizes.get(object) ?? 0) > limit ? undefined : (contents.get(object) ?? git(['cat-file', 'blob', object]));
  }

  const links = [...stored].filter(([, { kind }]) => kind === 'link');
  /** Past the links that have changed. The disk follows the others. */
  function followed(path: string, left = MOST_LINKS): string {
    const [link, file] = links.find(([each]) => isWithin(each, path)) ?? [];
    if (!link || !file || left === 0) return path;
    return followed(
      resolvePath(parentOf(link), `${bytesOf(link, file)?.toString()}${path.slice(link.length)}`),
      left - 1,
    );
  }
  const list: Disk['list'] = memo((given) => {
    const path = followed(given);
    const old = listing.list(path);
    const names = new Set(old.map(({ name }) => composed(name)));
    const stays = (name: string) => !names.has(composed(name)) && !isHidden(child(path, name));
    return [...old, ...today.list(path).filter(({ name }) => stays(name) && !isNewFolder(child(path, name)))];
  });
  const isNewFolder = (path: string) => touched.has(path) && list(path).length === 0;

  return {
    changed: [...stored].flatMap(([path, { kind }]) => (kind === 'file' ? path : [])),
    differs: isHidden,
    expect,
    disk: {
      list,
      read(given, limit) {
        const path = followed(given);
        const file = stored.get(path);
        return file ? bytesOf(path, file, limit) : isHidden(path) ? undefined : today.read(path, limit);
      },
      kind(given) {
        const path = followed(given);
        const kind = listing.kind(path);
        if (kind) return kind === 'link' ? undefined : kind;
        return isHidden(path) || isNewFolder(path) ? undefined : today.kind(path);
      },
      size(given) {
        const path = followed(given);
        expect([path]);
        return sizes.get(stored.get(path)?.object ?? '') ?? (isHidden(path) ? 0 : today.size(path));
      },
      realPath(given) {
        const path = followed(given);
        return isHidden(path) ? path : today.realPath(path);
      },
    },
  };
}
