// The project's files as a plan leaves them, for reading a compiler's errors.
import { createHash } from 'node:crypto';
import { splicesBetween } from '../base/line-diff.js';
import { lazy, memo } from '../base/memo.js';
import { resolvePath } from '../base/paths.js';
import type { ErrorPlaces } from '../check/compare.js';
import type { Diagnostic } from '../check/diagnostic.js';
import type { Change } from '../plan/plan.js';
import type { Project } from '../project/model.js';
import { parseScript } from '../syntax/parse.js';

const LINE_END = /\r\n|[\n\r\u2028\u2029]/;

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

  #original(file: string): string | undefined {
    return this.#changed.get(file)?.before ?? this.#project.text(resolvePath(this.#project.folder, file));
  }

  text(file: string): string | undefined {
    const change = this.#changed.get(file);
    return change ? change.after : this.#original(file);
  }

  readonly #lines = memo((file: string) => {
    const [before = [], after = []] = [this.#original(file), this.text(file)].map((text) => text?.split(LINE_END));
    return { before, after, splices: lazy(() => splicesBetween(before, after)) };
  });

  readonly before = this.#placesOn('before');
  readonly after = this.#placesOn('after');

  #placesOn(side: 'before' | 'after'): ErrorPlaces {
    const lineOf = ({ file, line }: Diagnostic) => (line === 0 ? undefined : this.#lines(file)[side][line - 1]);
    const placeOf = (error: Diagnostic) => {
      const code = lineOf(error)?.slice(Math.max(0, error.column - 1));
      if (code === undefined) return undefined;
      let line = error.line - 1;
      for (const { start, end, added } of this.#lines(error.file).splices()) {
        if (line < start) break;
        const length = side === 'before' ? end - start : added.length;
        // Among lines that were rewritten, it goes by the word that it points at.
        if (line < start + length) return `${start} ${/^[\w$]*/.exec(code)?.[0]}`;
        line += end - start - length;
      }
      return `${line}:${error.column}`;
    };
    return { lineOf, placeOf };
  }

  readonly tree = memo((file: string) => parseScript(file, this.text(file) ?? ''));
}
