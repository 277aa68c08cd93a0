import type { Phase, Progress } from './outcome.js';

/** Counts rounds, and reports when each phase starts and how long it took. */
export class Clock {
  round = 0;
  readonly #report: ((progress: Progress) => void) | undefined;

  constructor(report: ((progress: Progress) => void) | undefined) {
    this.#report = report;
  }

  time<T>(phase: Phase, detail: string | undefined, work: () => T): T {
    const end = this.#start(phase, detail);
    try {
      return work();
    } finally {
      end();
    }
  }

  async wait<T>(phase: Phase, detail: string | undefined, work: () => Promise<T>): Promise<T> {
    const end = this.#start(phase, detail);
    try {
      return await work();
    } finally {
      end();
    }
  }

  #start(phase: Phase, detail: string | undefined): () => void {
    const progress = { phase, round: this.round, detail };
    const start = performance.now();
    this.#report?.(progress);
    return () => this.#report?.({ ...progress, milliseconds: performance.now() - start });
  }
}
