// What the rest of prune knows about a project. Every `path` and `folder` is absolute and real
// (no symbolic links), with forward slashes.
import type { ts } from '../compiler.cjs';
import type { FileReason, Lock } from '../reasons/file-reasons.js';
import type { Component } from '../syntax/components.js';

/** Read-only access to files: the real disk, or a map in tests. */
export interface Disk {
  /** It may take a file of more than `limit` bytes as absent. */
  read(path: string, limit?: number): Uint8Array | undefined;
  list(folder: string): readonly { name: string; kind: 'file' | 'folder' | 'link' }[];
  /** Follows links. */
  kind(path: string): 'file' | 'folder' | undefined;
  /** In bytes. It is 0 for what is not there. */
  size(path: string): number;
  realPath(path: string): string;
}

export interface Manifest {
  readonly name?: string;
  readonly [field: string]: unknown;
}

export interface Package {
  readonly folder: string;
  /** Empty when the folder has no package.json. */
  readonly manifest: Manifest;
}

export interface Tsconfig {
  readonly path: string;
  readonly options: ts.CompilerOptions;
  /** What `files` and `include` select. Empty in a solution-style tsconfig. */
  readonly files: readonly string[];
  /** Paths of the tsconfigs in `references`. */
  readonly references: readonly string[];
}

export interface Source {
  readonly path: string;
  /** Decoded, without a byte-order mark. Line ends are as saved. */
  readonly text: string;
  readonly package: Package;
  /** The tsconfig that governs it, if any. */
  readonly tsconfig?: Tsconfig;
  readonly component?: Component;
  /** Why it is never reported, edited or deleted. All it uses stays alive. */
  readonly locked?: Lock;
  /** Why it may be edited but not deleted (`listed in tsconfig.json`). */
  readonly required?: FileReason;
  /** A page or another host may run it as a classic script, so its top-level names are globals. */
  readonly classic?: boolean;
  /** What its JSX compiles to by a bundler's config, as `h` or `React.createElement`. */
  readonly jsxFactories?: readonly string[];
}

/** A file that something loads from outside the import graph. */
export interface Root {
  readonly path: string;
  readonly reason: FileReason;
  /** The exports that its loader may use. */
  readonly exports: 'all' | readonly string[];
  /** An entry of a private workspace package: when siblings import the package, their uses decide. */
  readonly unlessImported?: boolean;
  /** Only tests or stories load it. */
  readonly test?: boolean;
  /** It is named like a helper of tests, and is no root unless loading it does something. */
  readonly helper?: boolean;
  /** A guess on the safe side rather than a known entry: it is listed as held, and does not count as an entry. */
  readonly held?: boolean;
}

export interface Resolution {
  /** `asset` is a file that is not code; `package` is installed, declared or built in. */
  readonly kind: 'source' | 'package' | 'asset' | 'unresolved';
  /**
   * The sources that the import names. There are several with platform twins, export conditions, or
   * `x.js` beside `x.d.ts`, the likeliest first. When it is unresolved: those that it might name. For a
   * package: those that a bundler's alias puts in its place.
   */
  readonly paths: readonly string[];
  /** It is unresolved, and `paths` only have its name. */
  readonly byName?: boolean;
}

/** Code that may load sources without a plain import, with the texts that its paths may have. */
export type LoadSite = { readonly texts: readonly string[] } & (
  | { readonly kind: 'path' | 'pragma' }
  // `readdir(…)` or a glob function, and a bundler's glob import. Each start is a folder to put before the texts.
  | { readonly kind: 'listing' | 'glob'; readonly starts: readonly string[] }
  // `import(…)` or `require(…)` of an expression, which may be `unknown` altogether.
  | { readonly kind: 'import'; readonly unknown: boolean }
  | { readonly kind: 'context'; readonly deep: boolean; readonly filter?: string }
  | { readonly kind: 'mock'; readonly callee: string; readonly usesExports: boolean }
);

/** Sources that a piece of code loads by path or by pattern. */
export interface Load {
  readonly paths: readonly string[];
  readonly reason: FileReason;
  /** The exports that it may use. The default is all. */
  readonly exports?: readonly string[];
  /** The code is too dynamic to be sure of, so the files are listed as held. */
  readonly held?: boolean;
}

/** A file that a framework imports into any other that uses one of its names. */
export interface AutoImport {
  readonly path: string;
  readonly reason: FileReason;
  /** It goes by the name of its file, not by those of its exports. */
  readonly component: boolean;
}

/** A blind spot, or something to mend. */
export interface Problem {
  readonly path: string;
  readonly message: string;
  readonly remedy?: string;
}

export interface Project {
  /** The workspace's folder, or the package's when it stands alone. */
  readonly folder: string;
  readonly disk: Disk;
  readonly packages: readonly Package[];
  /** The innermost package that holds a file or folder. */
  packageOf(path: string): Package;
  readonly tsconfigs: readonly Tsconfig[];
  /** Every code file by path, in path order. */
  readonly sources: ReadonlyMap<string, Source>;
  /** Every other file that is not installed or built: data, styles, templates, configs, docs. */
  readonly otherFiles: readonly string[];
  readonly roots: readonly Root[];
  readonly autoImports: readonly AutoImport[];
  readonly problems: readonly Problem[];
  /** Where code belongs that is not on the disk, such as a submodule that is not checked out. */
  readonly unseen: readonly string[];
  /** From the project's folder, with forward slashes. */
  relative(path: string): string;
  /** The text of any file, decoded as a source is. */
  text(path: string): string | undefined;
  /** The bytes to save for a file's new text, in the encoding that the file had. */
  encode(path: string, text: string): Uint8Array;
  /** Whether a file, source or not, is within the paths given and may be reported and edited. */
  editable(path: string): boolean;
  resolve(from: Source, specifier: string): Resolution;
  /** The paths that aliases make of a specifier in the file at `from`, whether or not anything is there. */
  aliasPlaces(from: string, specifier: string): readonly string[];
  loadsAt(from: Source, site: LoadSite): Load | undefined;
}
