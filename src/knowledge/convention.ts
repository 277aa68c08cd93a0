/** Files that a tool loads by their name or their place. */
export interface Loaded {
  /** What the tool calls such a file: `route`, `migration`. */
  readonly as: string;
  /** Globs, matched against a path without its extension. */
  readonly files: readonly string[];
  readonly except?: readonly string[];
  /** A regular expression that the file's text must match. */
  readonly containing?: string;
  /** The folders that `files` start from. The default is the row's `sources`, or else the tool's own folder. */
  readonly in?: readonly string[];
  /** Settings of the tool's config that name further such folders. */
  readonly movedBy?: readonly string[];
  /** Settings that name further such files, from those folders. */
  readonly renamedBy?: readonly string[];
  /** The exports that the tool reads. The default is all, which is right wherever a new version may read more. */
  readonly exports?: readonly string[];
  /** They are not roots: the tool imports them wherever their names are used. */
  readonly imported?: 'exports' | 'components';
  /** Helpers lie among these files. One that other code imports keeps only the exports that are used. */
  readonly mixed?: boolean;
  /** Ordinary code has such names too, as `ab-test.ts` does. One that other code imports is not a root. */
  readonly doubtful?: boolean;
  /** The tool loads them only if it is told to, so those that no live code uses are listed as held. */
  readonly held?: boolean;
}

/** What prune knows about one tool. */
export interface Convention {
  readonly tool: string;
  /** The docs or the source that the row was checked against. */
  readonly docs?: string;
  /** It applies to a package that depends on one of these. `*` stands for any text. */
  readonly packages?: readonly string[];
  /** It also applies to a folder that has one of these files. Those that are code are roots. */
  readonly configs?: readonly string[];
  /** Files that hold its settings, and have too common a name to show that it is in use. */
  readonly settingsIn?: readonly string[];
  /** Only where a bundler's config has this text, as when it imports the tool's plugin. */
  readonly when?: string;
  /** It applies to every package. */
  readonly always?: boolean;
  /** Only tests or stories come of it. */
  readonly test?: boolean;
  /** It compiles the entries that its config names, and uses none of their exports itself. */
  readonly builds?: boolean;
  /** The only exports that it needs of a file that its config names. */
  readonly reads?: readonly string[];
  /** Other tools get their settings in its config, as they do in a bundler's. */
  readonly hasPlugins?: boolean;
  /** Where most of what it loads lies. */
  readonly sources?: Pick<Loaded, 'in' | 'movedBy'>;
  readonly loads?: readonly Loaded[];
  /** Settings whose paths, folders, globs and regular expressions select files to load, however many. */
  readonly selects?: readonly string[];
  /** Settings whose globs and folders only say what to read or transform. `*` is every setting. */
  readonly scans?: readonly string[];
  /** Settings that load nothing, even where they name a single file. */
  readonly inert?: readonly string[];
  /** A setting that lists longer extensions, such as `page.tsx`. */
  readonly extensionsFrom?: string;
  /** Packages that it loads when they are installed, although nothing names them. */
  readonly uses?: readonly string[];
  /** The aliases that it brings, each with the folders that it may stand for. */
  readonly aliases?: Readonly<Record<string, readonly string[]>>;
  /** The specifiers of modules that it makes up. */
  readonly provides?: RegExp;
  /** Fields of package.json in which it looks for a package's main module. */
  readonly mainFields?: readonly string[];
  /** The command that writes a tsconfig for the project's own to extend, with the path of that one. */
  readonly prepare?: readonly [command: string, written: RegExp];
  /** Code that it writes with no header to say so: each kind by its path, by phrases that all stand in it, or by both. */
  readonly generates?: readonly { readonly path?: RegExp; readonly phrases?: readonly RegExp[] }[];
  /** Packages and settings with which it finds components by names that the project's code does not show. */
  readonly globalWith?: RegExp;
}
