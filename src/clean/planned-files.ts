// The project's files as a plan leaves them, for reading a compiler's errors.
import { createHash } from 'node:crypto';
import { memo } from '../base/memo.js';
import { resolvePath } from '../base/paths.js';
import type { Diagnostic } from '../check/diagnostic.js';
import type { Change } from '../plan/plan.js';
import type { Project } from '../project/model.js';
import { parseScript } from '../syntax/parse.js';

/** The same for the same changes, and small enough to keep for every state that a search tries. */
export function fingerprint(changes: readonly Change[]): string {
  const hash = createHash('sha256');
  for (const { file, after } of changes) hash.update(`${file}\0${after?.length}\0`).update(after ?? '');
  return hash.digest('hex');
}

export class PlannedFiles {
  readonly #project: Project;
  readonly #changed: ReadonlyMap<string, Change>;

  constructor(project: Project, changes: readonly Change[]) {
    this.#project = project;
    this.#changed = new Map(changes.map((change) => [change.file, change]));
  }

  text(file: string): string | undefined {
    const change = this.#changed.get(file);
    return change ? change.after : this.#project.text(resolvePath(this.#project.folder, file));
  }

  readonly #lines = memo((file: string) => this.text(file)?.split(/\r\n|[\n\r\u2028\u2029]/));

  readonly lineOf = ({ file, line }: Diagnostic): string | undefined =>
    line === 0 ? undefined : this.#lines(file)?.[line - 1];

  readonly tree = memo((file: string) => parseScript(file, this.text(file) ?? ''));
}
