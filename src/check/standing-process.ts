// A child process that takes one job after another, so that only the first pays for starting it.
import { PassThrough } from 'node:stream';
import type { Exit, Launch } from './process.js';

/** One character, so that no chunk of output can end in the middle of it. */
export const DONE = '\0';

type Start = (streams: Pick<Launch, 'input' | 'onOutput'>) => Promise<Exit>;

/** It reads a job from each line of its input, prints `DONE` after each, and ends with its input. */
export class StandingProcess {
  #running: { readonly jobs: PassThrough; readonly ended: Promise<Exit> } | undefined;
  #onDone: (() => void) | undefined;

  get isBusy(): boolean {
    return this.#onDone !== undefined;
  }

  /** Undefined when the job is done, and else how the process ended. One that has ended is started again. */
  async run(job: string, start: Start): Promise<Exit | undefined> {
    const done = new Promise<undefined>((resolve) => (this.#onDone = () => resolve(undefined)));
    const { jobs, ended } = (this.#running ??= this.#started(start));
    jobs.write(`${job}\n`);
    try {
      return await Promise.race([done, ended]);
    } finally {
      this.#onDone = undefined;
    }
  }

  close(): void {
    this.#running?.jobs.end();
  }

  #started(start: Start): { jobs: PassThrough; ended: Promise<Exit> } {
    const jobs = new PassThrough();
    // A tsconfig's `traceResolution`, or a module that NODE_OPTIONS preloads, may print too.
    const onOutput = (text: string) => void (text.includes(DONE) && this.#onDone?.());
    const ended = start({ input: jobs, onOutput });
    const forget = () => void (this.#running = undefined);
    ended.then(forget, forget);
    return { jobs, ended };
  }
}
