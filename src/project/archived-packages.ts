// Shows the packages of a Plug'n'Play install as if they were in node_modules, so that no other code has to know.
import { memo } from '../base/memo.js';
import { onDemand } from '../base/on-demand.js';
import { child } from '../base/paths.js';
import { Refusal } from '../base/refusal.js';
import { PLUG_AND_PLAY } from '../knowledge/plug-and-play.js';
import { type Listing, listingOf } from './listing.js';
import type { Disk } from './model.js';
import { readPackageMap, usesPlugAndPlay } from './package-map.js';
import { withoutVirtual } from './virtual-paths.js';

const zip = onDemand<typeof import('fflate')>('fflate');

const IN_PACKAGE = /^(.*)\/node_modules\/((?:@[^/]+\/)?[^/]+)(\/.*)?$/;
const IN_ARCHIVE = /^(.*\.zip)(\/.*)$/;

interface Archive extends Listing {
  read: Disk['read'];
}

/** Paths in it start with a slash. */
function openArchive(file: string, bytes: Uint8Array): Archive {
  const unzip = (wanted: (name: string) => boolean) => {
    try {
      return zip().unzipSync(bytes, { filter: ({ name }) => wanted(name) });
    } catch (error) {
      throw new Refusal(`${file} is damaged. Delete it, and install the project's dependencies again.`, {
        cause: error,
      });
    }
  };
  const names: string[] = [];
  unzip((name) => names.push(name) < 0);
  return {
    ...listingOf(names.filter((name) => !name.endsWith('/')).map((name) => [`/${name}`, 'file'])),
    read: (path) => unzip((name) => name === path.slice(1))[path.slice(1)],
  };
}

export function withArchivedPackages(folder: string, disk: Disk): Disk {
  if (!usesPlugAndPlay(folder, disk)) return disk;
  // A map that was left behind by a move to node_modules says nothing.
  if (disk.list(child(folder, 'node_modules')).some(({ name }) => !name.startsWith('.'))) return disk;
  const map = readPackageMap(folder, disk);
  const archiveAt = memo((file: string) => {
    const bytes = disk.read(file);
    return bytes && openArchive(file, bytes);
  });

  const located = (path: string): string => {
    const [, holder = '', name = '', rest = ''] = IN_PACKAGE.exec(path) ?? [];
    const location = map.get(holder)?.get(name);
    return location === undefined ? path : location + rest;
  };
  /** What holds a path, and the path in it. */
  const open = (path: string): [Archive | Disk, string] => {
    if (!path.includes('/node_modules')) return [disk, path];
    const real = withoutVirtual(located(path));
    const [, file, inner = ''] = IN_ARCHIVE.exec(real) ?? [];
    const archive = file === undefined ? undefined : archiveAt(file);
    return archive ? [archive, inner] : [disk, real];
  };
  /** The folders node_modules and node_modules/@scope. */
  const links = listingOf(
    [...map].flatMap(([holder, packages]) =>
      [...packages.keys()].map((name) => [`${holder}/node_modules/${name}`, 'link'] as const),
    ),
  );
  const holdsLinks = (path: string) => /\/node_modules(\/@[^/]+)?$/.test(path) && links.kind(path) === 'folder';

  return {
    read(path, limit) {
      const [holder, inner] = open(path);
      return holder.read(inner, limit);
    },
    list(path) {
      const [holder, inner] = holdsLinks(path) ? [links, path] : open(path);
      // The map names every package's folder, which is no use of the code in it.
      return holder.list(inner).filter(({ name }) => name !== PLUG_AND_PLAY.data);
    },
    kind(path) {
      const [holder, inner] = holdsLinks(path) ? [links, path] : open(path);
      return holder.kind(inner) === 'file' ? 'file' : holder.kind(inner) && 'folder';
    },
    size: (path) => disk.size(path),
    realPath: (path) => disk.realPath(located(path)),
  };
}
