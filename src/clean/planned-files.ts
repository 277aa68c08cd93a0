// The project's files as a plan leaves them, for reading a compiler's errors.
import { createHash } from 'node:crypto';
import path from 'node:path';
import type { Diagnostic } from '../check/diagnostic.js';
import { ts } from '../compiler.cjs';
import type { Change } from '../plan/plan.js';
import type { Project } from '../project/model.js';
import { parseScript } from '../syntax/parse.js';

/** The same for the same changes, and small enough to keep for every state that a search tries. */
export function fingerprint(changes: readonly Change[]): string {
  const hash = createHash('sha256');
  for (const { file, after } of changes) hash.update(`${file}\0${after?.length}\0`).update(after ?? '');
  return hash.digest('hex');
}

export class Texts {
  readonly #project: Project;
  readonly #changed: ReadonlyMap<string, Change>;
  readonly #lines = new Map<string, readonly string[] | undefined>();
  readonly #trees = new Map<string, ts.SourceFile>();

  constructor(project: Project, changes: readonly Change[]) {
    this.#project = project;
    this.#changed = new Map(changes.map((change) => [change.file, change]));
  }

  #text(file: string): string | undefined {
    const change = this.#changed.get(file);
    return change ? change.after : this.#project.text(path.posix.join(this.#project.folder, file));
  }

  readonly lineOf = ({ file, line }: Diagnostic): string | undefined => {
    if (line === 0) return undefined;
    if (!this.#lines.has(file)) this.#lines.set(file, this.#text(file)?.split(/\r\n|[\n\r\u2028\u2029]/));
    return this.#lines.get(file)?.[line - 1];
  };

  tree(file: string): ts.SourceFile {
    let tree = this.#trees.get(file);
    if (!tree) {
      tree = parseScript(file, this.#text(file) ?? '');
      this.#trees.set(file, tree);
    }
    return tree;
  }
}
