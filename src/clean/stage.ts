// Where a plan is tried: the project itself, through the journal, or a mirror of it in a dry run.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Workspace } from '../check/checker.js';
import type { Site } from '../check/compile.js';
import type { Change } from '../plan/plan.js';
import type { Project } from '../project/model.js';
import { Refusal } from '../base/refusal.js';
import type { FileChange } from '../safety/writes.js';
import { Mirror } from '../safety/mirror.js';
import { errorCode, realPath } from '../safety/native-paths.js';
import type { Clock } from './clock.js';

export type Writer = (changes: readonly FileChange[]) => void;

export class Stage implements Workspace {
  readonly #project: Project;
  readonly #clock: Clock;
  readonly #writeProject: Writer | undefined;
  readonly #wholeMirror: boolean;
  #scratch: string | undefined;
  #mirror: Mirror | undefined;
  #changes: readonly Change[] | undefined;
  #bytes: readonly FileChange[] = [];

  /** With no `writeProject` it is a dry run. `wholeMirror` is for the user's commands, which may read any file. */
  constructor(project: Project, clock: Clock, writeProject: Writer | undefined, wholeMirror: boolean) {
    this.#project = project;
    this.#clock = clock;
    this.#writeProject = writeProject;
    this.#wholeMirror = wholeMirror;
  }

  get site(): Site {
    return this.#writeProject ? { at: (file) => file } : this.buildSite();
  }

  buildSite(): Mirror {
    this.#mirror ??= this.#clock.time('mirror', undefined, () =>
      this.#temporary(() => {
        const top = `${this.scratch()}/mirror`;
        return new Mirror(this.#project.folder, top, this.#wholeMirror, this.#bytes);
      }),
    );
    return this.#mirror;
  }

  scratch(): string {
    this.#scratch ??= this.#temporary(() => realPath(fs.mkdtempSync(path.join(os.tmpdir(), 'prune-'))));
    return this.#scratch;
  }

  /** Makes the files differ from the original by exactly `changes`. */
  show(changes: readonly Change[]): void {
    if (changes === this.#changes || changes.length + this.#bytes.length === 0) return;
    const mirror = this.#writeProject ? this.#mirror : this.buildSite();
    this.#clock.time('write', `${changes.length} files`, () => {
      const bytes = changes.map(({ path: file, before, after }) => ({
        path: file,
        before: this.#project.encode(file, before),
        after: after === undefined ? undefined : this.#project.encode(file, after),
      }));
      this.#writeProject?.(bytes);
      this.#temporary(() => mirror?.write(bytes));
      this.#bytes = bytes;
    });
    this.#changes = changes;
  }

  dispose(): void {
    try {
      if (this.#scratch) fs.rmSync(this.#scratch, { recursive: true, force: true, maxRetries: 2 });
    } catch {
      // Litter in the temporary folder is no reason to fail a clean that has finished.
    }
  }

  #temporary<T>(write: () => T): T {
    try {
      return write();
    } catch (error) {
      if (!errorCode(error)) throw error;
      const remedy = 'Free some space there, or set TMPDIR to another folder.';
      throw new Refusal(`Cannot write in ${os.tmpdir()} (${errorCode(error)}).\n${remedy}`, { cause: error });
    }
  }
}
