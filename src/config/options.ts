import { DEFAULT_RULES } from './catalog.js';

/** What a finding is about, as an ignore pattern sees it. */
export interface Subject {
  readonly rule: string;
  /** Relative to the project's root, with forward slashes. */
  readonly file: string;
  readonly name: string;
  /** How many parameters it declares, when it is a function or a method. It may be a getter, which a spread drops. */
  readonly parameters?: number;
}

/** Flags and the config file, merged. Every path is absolute, with forward slashes. */
export interface Options {
  readonly cwd: string;
  /** Files and folders that locate the project, and limit what is reported and edited. Never empty. */
  readonly paths: readonly string[];
  /** Folder names (`vendor`), paths and globs from the project's root or `cwd`. Excluded code still uses code. */
  readonly exclude: readonly string[];
  /** Extra entries: absolute paths or globs. One that matches nothing is refused. */
  readonly entries: readonly string[];
  /** For an earlier commit, which may lack some of today's entries. */
  readonly entriesMayBeAbsent?: boolean;
  /** Folders outside the project whose code uses it. */
  readonly references: readonly string[];
  /** Folders, or globs of them, whose stylesheets and assets nothing links from outside. */
  readonly assets: readonly string[];
  /** The tsconfig to use instead of the ones found. */
  readonly tsconfig?: string;
  readonly includeEntryExports: boolean;
  /** Callees to take as pure, as written (`register`, `api.define`) or with their package (`pkg#define`). */
  readonly pure: readonly string[];
  /** Each is `expression=value`. */
  readonly assume: readonly string[];
  /** The rules that run, by name. */
  readonly rules: ReadonlySet<string>;
  /** Whether the user's ignore patterns keep this code. */
  readonly ignores: (subject: Subject) => boolean;
  /** Whether `--deep` is on, which also lets some rules go further. */
  readonly deep: boolean;
  /** For an earlier commit: code of a file that a rule may take as alive unjudged. See history/live-today.ts. */
  readonly isLiveToday?: (path: string, code: string) => boolean;
  readonly stepWise: boolean;
  /** An age such as `30d`. Younger code is held. */
  readonly olderThan?: string;
  /** Whether the facts of files are kept between runs. */
  readonly cache: boolean;
  readonly removeDependencies: boolean;
  /** `optional-params` also reports what is passed in at most this share of calls, or left out in at most that share. */
  readonly threshold: number;
  readonly allowDirty: boolean;
  readonly allowNoVcs: boolean;
  /** Shell commands that must pass after the clean. */
  readonly verify: readonly string[];
  readonly verifyTimeoutSeconds: number;
}

export function defaultOptions(cwd: string): Options {
  return {
    cwd,
    paths: [cwd],
    exclude: [],
    entries: [],
    references: [],
    assets: [],
    includeEntryExports: false,
    pure: [],
    assume: [],
    rules: new Set(DEFAULT_RULES.keys()),
    ignores: () => false,
    deep: false,
    stepWise: false,
    cache: true,
    removeDependencies: false,
    threshold: 0,
    allowDirty: false,
    allowNoVcs: false,
    verify: [],
    verifyTimeoutSeconds: 600,
  };
}
