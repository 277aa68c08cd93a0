// The public shape of the config file and of the API's settings.
import type { CustomRule } from './custom-rule.js';
import type { Subject } from './options.js';
import type { Runs } from '../base/timed.js';

export type Severity = 'hint' | 'info' | 'warning' | 'error';

/** A literal, a glob, a regular expression (`/^use[A-Z]/`, also as a string), or a list of which one must match. */
export type TextPattern = string | RegExp | readonly (string | RegExp)[];

/** Keeps the code that every given part matches. */
export interface IgnorePattern {
  /** From the config's folder. A folder matches all that is in it. */
  readonly path?: TextPattern;
  readonly rule?: TextPattern;
  /** A member matches by its own name and as `Owner.member`. */
  readonly name?: TextPattern;
  /** How many parameters the function declares: `2`, `'1..3'`, `'2..'` or `'..1'`. */
  readonly parameters?: number | string | RegExp;
  /** For the next reader. prune does not use it. */
  readonly reason?: string;
}

/** A string is short for `{ path }`. */
export type Ignore = string | IgnorePattern | ((subject: Subject) => boolean);

/** What can differ from one package to the next. Paths start at the package's folder. */
export interface WorkspaceConfig {
  /** Files or globs that something loads, beyond those that prune finds. */
  readonly entries?: readonly string[];
  /** Folder names, paths or globs that are never reported or edited. What they use stays alive. */
  readonly exclude?: readonly string[];
  readonly ignore?: readonly Ignore[];
  /** Served folders, such as `public`, whose unused stylesheets and assets may be deleted. */
  readonly assets?: readonly string[];
  /** A severity turns a rule on. */
  readonly rules?: Readonly<Record<string, Severity | 'off'>>;
}

export interface Config extends WorkspaceConfig {
  readonly $schema?: string;
  /** The version of this format. */
  readonly version?: 1;
  /** Folders outside the project whose code uses it. */
  readonly references?: readonly string[];
  /** The tsconfig to use instead of the ones found. */
  readonly project?: string;
  readonly includeEntryExports?: boolean;
  readonly removeDependencies?: boolean;
  /** Adds every rule that removes what it can prove dead, but for those that `rules` turns off. */
  readonly deep?: boolean;
  /** Calls to take as pure, as written (`api.define`) or with their package (`pkg#define`). */
  readonly pure?: readonly string[];
  /** Flags to retire, each as `expression=value`: `isOn('new-cart')=true`. */
  readonly assume?: readonly string[];
  /** Shell commands that must pass after a clean. */
  readonly verify?: readonly string[];
  /** Seconds that each `verify` command may take. */
  readonly verifyTimeout?: number;
  /** From 0 to 1: `optional-params` also reports what is passed, or left out, in at most this share of calls. */
  readonly threshold?: number;
  /** Holds code that was written or changed more recently than this, with what it uses: `12h`, `30d`, `2w`, `6mo`. */
  readonly olderThan?: string;
  /** False neither reads nor writes the cache of what prune has learned about each file. */
  readonly cache?: boolean;
  /** By folder or glob. */
  readonly workspaces?: Readonly<Record<string, WorkspaceConfig>>;
  readonly customRules?: readonly CustomRule[];
}

/** Sent when a phase starts, and again with `milliseconds` when it ends. The names of phases may change. */
export interface Progress {
  readonly phase: string;
  readonly detail?: string;
  readonly milliseconds?: number;
  readonly runs?: Runs;
}

/**
 * What one run is asked to do. Paths start at `cwd`. A setting overrides the config file, except that `entries`,
 * `exclude`, `ignore`, `references`, `pure`, `assume` and `customRules` add to it.
 */
export interface Settings extends Omit<Config, '$schema' | 'version'> {
  readonly cwd?: string;
  /** Files and folders that locate the project, and limit what is reported and edited. */
  readonly paths?: readonly string[];
  /** The config file to read instead of the one found, or `false` for none. */
  readonly config?: string | false;
  readonly only?: readonly string[];
  readonly enable?: readonly string[];
  readonly disable?: readonly string[];
  readonly all?: boolean;
  /** Gives every finding this severity. */
  readonly severity?: Severity;
  /** One layer only: what nothing refers to right now. */
  readonly stepWise?: boolean;
  /** A git ref. Only what is dead now, and was not where this branch left it. */
  readonly since?: string;
  readonly onProgress?: (progress: Progress) => void;
}
