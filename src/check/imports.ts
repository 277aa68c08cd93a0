// Which sources a compiler may load for a file. It errs towards too many: a match in a comment costs only a check.
import path from 'node:path';
import type { Project } from '../project/model.js';

const SPECIFIER = /\b(?:from|import|require|module)\s*(?:\(\s*(?:\/\*[^*]*\*\/\s*)?)?(['"`])([^'"`\n]+)\1/g;
const REFERENCE = /<reference\s+path\s*=\s*(['"])([^'"\n]+)\1/g;

export class Imports {
  readonly #project: Project;
  readonly #known = new Map<string, readonly string[]>();

  constructor(project: Project) {
    this.#project = project;
  }

  of(file: string): readonly string[] {
    let imported = this.#known.get(file);
    if (!imported) {
      const source = this.#project.sources.get(file);
      const named = (pattern: RegExp): string[] =>
        [...(source?.text.matchAll(pattern) ?? [])].map((match) => match[2] ?? '');
      imported = [
        ...(source ? [...new Set(named(SPECIFIER))].flatMap((name) => this.#project.resolve(source, name).paths) : []),
        ...named(REFERENCE).map((name) => path.posix.join(path.posix.dirname(file), name)),
      ];
      this.#known.set(file, imported);
    }
    return imported;
  }

  /** `files` and all that they import, directly or not. */
  reach(files: Iterable<string>): ReadonlySet<string> {
    const reached = new Set(files);
    for (const file of reached) for (const imported of this.of(file)) reached.add(imported);
    return reached;
  }
}
