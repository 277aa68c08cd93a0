// A temporary copy of a project, in which imports and configs resolve as they do in the project itself.
// The project /a/b/app is copied to <temporary>/a/b/app, and everything else in /, /a and /a/b is linked, so that
// `../tsconfig.base.json` and an outer node_modules are found. Installed packages are linked too, unless
// the user's commands are to run: Node follows a link, so a linked tool would find the real project around itself.
import fs from 'node:fs';
import path from 'node:path';
import {
  ancestors,
  child,
  foldersBetween,
  isWithin,
  nameOf,
  parentOf,
  relativePath,
  toSlashes,
} from '../base/paths.js';
import { PLUG_AND_PLAY } from '../knowledge/plug-and-play.js';
import { repositoryOf } from '../project/locate.js';
import { movedMap } from '../project/package-map.js';
import { CACHES_AMONG_PACKAGES } from '../knowledge/type-checkers.js';
import { realDisk } from '../project/disk.js';
import { type Contents, isOnDisk, sameBytes } from './contents.js';
import { type FileChange, mayBeHeld } from './writes.js';
import { errorCode, readIfPresent } from './reads.js';

const READ_BY_COMPILERS = /\.([cm]?[jt]sx?|json[c5]?|vue|svelte|astro|mdx?|html|css|s[ac]ss|less|styl)$/i;
/** A folder above the project with more entries than this, such as /tmp, has only the likely ones linked. */
const CROWDED = 200;

/** Gone, forbidden, or locked by a program on Windows. The compiler could not read it in the project either. */
const isOutOfReach = (error: unknown): boolean => errorCode(error) === 'ENOENT' || mayBeHeld(error);

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    if (isOutOfReach(error)) return [];
    throw error;
  }
}

export class Mirror {
  readonly #folder: string;
  readonly #top: string;
  readonly #whole: boolean;
  readonly #written = new Map<string, FileChange>();
  readonly #modes = new Map<string, number>();

  /**
   * Copies `folder` into the empty folder `top`. Unless `whole`, only what a compiler may read is copied.
   * `present` is how the project differs from its original right now.
   */
  constructor(folder: string, top: string, whole: boolean, present: readonly FileChange[] = []) {
    this.#folder = folder;
    this.#top = top;
    this.#whole = whole;
    for (const change of present) this.#written.set(change.path, change);
    this.#copyFolder(folder);
    for (const above of ancestors(folder).slice(1)) this.#linkNeighbours(above);
  }

  /** Where a path of the real disk is in the mirror. */
  at(file: string): string {
    return toSlashes(path.join(this.#top, file.slice(path.parse(file).root.length)));
  }

  /** Makes the mirror differ from the original project by exactly `changes`. */
  write(changes: readonly FileChange[]): void {
    const wanted = new Set(changes.map((change) => change.path));
    for (const [file, { before }] of this.#written) {
      if (wanted.has(file)) continue;
      this.put(file, before);
      this.#written.delete(file);
    }
    for (const change of changes) {
      const written = this.#written.get(change.path);
      if (!written || !sameBytes(written.after, change.after)) this.put(change.path, change.after);
      this.#written.set(change.path, change);
    }
  }

  /** Writes or deletes the mirror's copy of a file, and never the file behind a link. */
  put(file: string, bytes: Contents | undefined): void {
    for (const above of ancestors(parentOf(file)).reverse()) this.#own(above);
    const copy = this.at(file);
    const stats = fs.lstatSync(copy, { throwIfNoEntry: false });
    if (stats?.isFile()) this.#modes.set(file, stats.mode);
    if (stats) fs.unlinkSync(copy);
    // Only the user's commands read an asset, and they run here only in a dry run, which leaves the project's own in place.
    if (isOnDisk(bytes)) return this.#whole ? this.#copyFile(file) : undefined;
    if (bytes) return fs.writeFileSync(copy, bytes, { mode: this.#modes.get(file) });
    for (const above of foldersBetween(this.#folder, file)) {
      if (fs.readdirSync(this.at(above)).length > 0) break;
      fs.rmdirSync(this.at(above));
    }
  }

  /** Makes a folder of the mirror a real one, whose entries are links if it was a link. */
  #own(folder: string): void {
    const copy = this.at(folder);
    const stats = fs.lstatSync(copy, { throwIfNoEntry: false });
    if (stats?.isDirectory()) return;
    if (stats) fs.unlinkSync(copy);
    fs.mkdirSync(copy);
    for (const entry of stats ? entriesOf(folder) : []) this.#link(child(folder, entry.name));
  }

  #copyFolder(folder: string): void {
    fs.mkdirSync(this.at(folder), { recursive: true });
    for (const entry of entriesOf(folder)) {
      const file = child(folder, entry.name);
      // The temporary folder may itself be inside the project.
      if (entry.name === '.git' || file === this.#top) continue;
      if (PLUG_AND_PLAY.stores.includes(relativePath(this.#folder, file))) this.#link(file);
      else if (entry.name === PLUG_AND_PLAY.runtime || entry.name === PLUG_AND_PLAY.data) this.#copyPackageMap(file);
      else if (entry.name === 'node_modules' && this.#whole && entry.isDirectory()) this.#copyPackages(file);
      else if (entry.name === 'node_modules') this.#linkPackages(file);
      else if (entry.isSymbolicLink()) this.#link(file);
      else if (entry.isDirectory()) this.#copyOwnFolder(file);
      else if (entry.isFile() && (this.#whole || READ_BY_COMPILERS.test(file))) this.#copyFile(file);
    }
  }

  /** Rust's and Python's build folders are large, and hold nothing for a compiler. */
  #copyOwnFolder(folder: string): void {
    const foreign = ['CACHEDIR.TAG', 'pyvenv.cfg'].some((tag) => fs.existsSync(child(folder, tag)));
    if (!foreign || this.#whole) this.#copyFolder(folder);
  }

  #copyFile(file: string): void {
    try {
      fs.copyFileSync(file, this.at(file), fs.constants.COPYFILE_FICLONE);
    } catch (error) {
      if (!isOutOfReach(error)) throw error;
    }
  }

  #copyPackageMap(file: string): void {
    const folder = parentOf(file);
    fs.writeFileSync(this.at(file), movedMap(fs.readFileSync(file, 'utf8'), folder, this.at(folder)));
  }

  /** Not hard links: a command that patches an installed file would patch the project's too. */
  #copyPackages(folder: string): void {
    fs.mkdirSync(this.at(folder));
    const isTop = nameOf(folder) === 'node_modules';
    for (const entry of entriesOf(folder)) {
      const file = child(folder, entry.name);
      if (isTop && CACHES_AMONG_PACKAGES.has(entry.name)) continue;
      if (entry.isSymbolicLink()) this.#link(file, true);
      else if (entry.isDirectory()) this.#copyPackages(file);
      else if (!entry.isFile()) continue;
      else if (nameOf(folder) === '.bin') this.#copyCommand(file);
      else this.#copyFile(file);
    }
  }

  /** A package manager's script for a command may name the project's folder in full. */
  #copyCommand(file: string): void {
    this.#copyFile(file);
    const text = readIfPresent(this.at(file))?.toString() ?? '';
    const folder = child(this.#folder, '');
    if (text.includes(folder) && !text.includes('\0'))
      fs.writeFileSync(
        this.at(file),
        text.replaceAll(folder, () => child(this.at(this.#folder), '')),
      );
  }

  /** Package by package, since a workspace's link must lead to the mirror's copy of it. */
  #linkPackages(folder: string): void {
    if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return;
    fs.mkdirSync(this.at(folder), { recursive: true });
    for (const { name } of entriesOf(folder)) {
      if (name.startsWith('@') || name === '.bin') this.#linkPackages(child(folder, name));
      // Through a link, a tool would write its cache into the project.
      else if (!CACHES_AMONG_PACKAGES.has(name)) this.#link(child(folder, name));
    }
  }

  #linkNeighbours(folder: string): void {
    const entries = entriesOf(folder);
    // On Windows a file is copied rather than linked, and the user's own folder holds such files as NTUSER.DAT.
    const onlyFolders = process.platform === 'win32' && repositoryOf(folder, realDisk) === undefined;
    const isLikely = (entry: fs.Dirent) =>
      READ_BY_COMPILERS.test(entry.name) || (entries.length <= CROWDED && !(onlyFolders && entry.isFile()));
    for (const entry of entries) {
      const { name } = entry;
      const file = child(folder, name);
      if (name === '.git' || fs.lstatSync(this.at(file), { throwIfNoEntry: false })) continue;
      if (name === 'node_modules') this.#linkPackages(file);
      else if (isLikely(entry)) this.#link(file);
    }
  }

  /** `amongPackages`: the installed packages around it are copied. */
  #link(file: string, amongPackages = false): void {
    const kind = realDisk.kind(file);
    // It leads nowhere, or to nothing that this user may read.
    if (!kind) return;
    const real = realDisk.realPath(file);
    const isFolder = kind === 'folder';
    const isInstalled = relativePath(this.#folder, real).split('/').includes('node_modules');
    const copied = isWithin(this.#folder, real) && (amongPackages || !isInstalled) && real !== file;
    // Windows lets anyone make a junction, but not a link to a file.
    if (process.platform === 'win32' && !isFolder) return this.#copyFile(file);
    try {
      fs.symlinkSync(copied ? this.at(real) : real, this.at(file), isFolder ? 'junction' : 'file');
    } catch (error) {
      if (isWithin(this.#folder, file) || !isOutOfReach(error)) throw error;
    }
  }
}
