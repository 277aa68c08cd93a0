import type { ts } from '../compiler.cjs';
import type { Lock } from '../reasons/file-reasons.js';
import type { Finder } from './mentions/finder.js';
import type { Setting } from './mentions/settings.js';
import type { Package, Project, Source } from './model.js';
import type { Targets } from './resolve/package-targets.js';
import type { Survey } from './survey.js';

/** A source while the project is being loaded, when more locks may come to light. */
export type OpenSource = { -readonly [Key in keyof Source]: Source[Key] };

/** A project before its roots are known: what they are found from. Each answer is worked out once. */
export interface Layout extends Omit<Project, 'roots' | 'autoImports' | 'problems' | 'unseen' | 'loadsAt'> {
  readonly sources: ReadonlyMap<string, OpenSource>;
  readonly survey: Survey;
  readonly targets: Targets;
  readonly find: Finder;
  /** What each page or component names in `<script src>`. */
  readonly links: ReadonlyMap<string, readonly string[]>;
  /**
   * The sources that an absolute path names: exactly, without its extension, as a folder with an index, as `.js` for
   * `.ts`, or as build output (built or not) mapped back to its source. The likeliest is first.
   */
  sourcesAt(path: string): readonly string[];
  sourcesOf(owner: Package): readonly Source[];
  /** The syntax tree of a config in JavaScript, TypeScript or JSON. */
  configTree(path: string): ts.SourceFile;
  settingsOf(path: string): readonly Setting[];
  /** The sources that one seems to import. It goes by text, so it serves for choosing between guesses. */
  importsOf(path: string): readonly string[];
  /** The sources, live or dead, that seem to import one. */
  importersOf(path: string): readonly string[];
  isImported(path: string): boolean;
}

/** It is asked about files and about folders. */
export type LockOf = (path: string) => Lock | undefined;
