// Finds the facts of many files on several cores. This thread works too, and does whatever another leaves undone.
import os from 'node:os';
import v8 from 'node:v8';
import { Worker } from 'node:worker_threads';
import { orNothing } from '../base/cache-file.js';
import type { Script } from '../facts/read.js';

/** What every worker is given. */
export interface Shared {
  /** The scripts, serialized one after the other. */
  readonly scripts: SharedArrayBuffer;
  /** Where each starts, and where the last ends. */
  readonly offsets: readonly number[];
  /** A thread takes a script by setting its number here to 1. */
  readonly taken: Int32Array;
}

/** Without facts when the worker leaves the script to the main thread. */
export type Answer = readonly [index: number, json?: string];

export interface Hands<Job> {
  /** Finds the facts on this thread. */
  read(job: Job): void;
  receive(job: Job, json: string): void;
}

/** A worker takes as long to load the compiler and warm up as this many characters take to read. */
const CHARACTERS_PER_WORKER = 3_000_000;
/** Each has a copy of the compiler, of about 100 MB. */
const MOST_WORKERS = 4;

export function workersFor(scripts: readonly Script[]): number {
  const worth = Math.floor(scripts.reduce((sum, { text }) => sum + text.length, 0) / CHARACTERS_PER_WORKER);
  // In a short run, the engine keeps a second core busy with compiling and collecting.
  const cores = os.availableParallelism() - (worth > MOST_WORKERS ? 1 : 2);
  return Math.max(0, Math.min(cores, worth, MOST_WORKERS));
}

export function share(scripts: readonly Script[]): Shared {
  const pieces = scripts.map((script) => v8.serialize(script));
  const offsets = [0];
  for (const { length } of pieces) offsets.push((offsets.at(-1) ?? 0) + length);
  const shared = new Uint8Array(new SharedArrayBuffer(offsets.at(-1) ?? 0));
  pieces.forEach((piece, index) => shared.set(piece, offsets[index]));
  return { scripts: shared.buffer, offsets, taken: new Int32Array(new SharedArrayBuffer(scripts.length * 4)) };
}

/** This thread starts from the first job, and the workers from the last. If one of them fails, some jobs are not done. */
export async function readInThreads<Job extends { readonly script: Script }>(
  program: URL,
  jobs: readonly Job[],
  workers: number,
  hands: Hands<Job>,
): Promise<void> {
  const workerData = share(jobs.map(({ script }) => script));
  let left = jobs.length;
  let finish = (): void => {};
  const finished = new Promise<void>((resolve) => (finish = resolve));
  const onAnswer = ([index, json]: Answer): void => {
    if (json !== undefined) hands.receive(jobs[index] as Job, json);
    if (--left === 0) finish();
  };
  const onExit = (code: number): void => void (code === 0 || finish());
  // Flags such as `--inspect` and `--import` are meant for the main program.
  const start = () =>
    new Worker(program, { workerData, execArgv: [] }).on('message', onAnswer).on('error', finish).on('exit', onExit);
  const threads = Array.from({ length: workers }, () => orNothing(start));
  try {
    for (const [index, job] of jobs.entries()) {
      if (Atomics.exchange(workerData.taken, index, 1) !== 0) continue;
      hands.read(job);
      left--;
    }
    if (left > 0) await finished;
  } finally {
    for (const thread of threads) void thread?.terminate();
  }
}
