import type { ts } from '../compiler.cjs';
import type { Package, Project } from './model.js';

/** A project before its roots are known: what entries, conventions and mentions are found from. */
export interface Layout extends Omit<Project, 'roots' | 'autoImports' | 'problems' | 'loadsAt'> {
  /**
   * The sources that an absolute path names: exactly, without its extension, as a folder with an index, as `.js` for
   * `.ts`, or as build output (built or not) mapped back to its source. The likeliest is first.
   */
  sourcesAt(path: string): readonly string[];
  /** The innermost package that holds a file or folder. */
  packageOf(path: string): Package;
  /** The syntax tree of a config in JavaScript, TypeScript or JSON. */
  configTree(path: string): ts.SourceFile;
}

/** Why a file is never reported, edited or deleted. It is asked about files and about folders. */
export type LockOf = (path: string) => string | undefined;
