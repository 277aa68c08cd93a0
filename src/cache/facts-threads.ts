// Finds facts on other cores, ahead of the main thread. Nobody waits: what is not ready when it is needed is found again.
import os from 'node:os';
import v8 from 'node:v8';
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads';
import { orNothing } from '../base/cache-file.js';
import type { Script } from '../facts/read.js';

/** What every worker is sent. The main thread starts from the first script, and the workers from the last. */
export interface Batch {
  readonly keys: readonly string[];
  /** The scripts, serialized one after the other. */
  readonly scripts: Uint8Array;
  /** Where each starts, and where the last ends. */
  readonly offsets: readonly number[];
  /** A thread takes a script by setting its number here to 1. */
  readonly taken: Int32Array;
}

/** As JSON. */
export type Answer = readonly [key: string, facts: string, members: string];

/** A worker takes as long to load the compiler and warm up as this many characters take to read. */
const CHARACTERS_PER_WORKER = 3_000_000;
/** Each has a copy of the compiler, of about 100 MB. */
const MOST_WORKERS = 4;

function workersFor(characters: number): number {
  const worth = Math.floor(characters / CHARACTERS_PER_WORKER);
  // In a short run, the engine keeps a second core busy with compiling and collecting.
  const cores = os.availableParallelism() - (worth > MOST_WORKERS ? 1 : 2);
  return Math.min(cores, worth, MOST_WORKERS);
}

function batchOf(jobs: ReadonlyMap<string, Script>): Batch {
  const pieces = Array.from(jobs.values(), (script) => v8.serialize(script));
  const offsets = [0];
  for (const { length } of pieces) offsets.push((offsets.at(-1) ?? 0) + length);
  const scripts = new Uint8Array(new SharedArrayBuffer(offsets.at(-1) ?? 0));
  pieces.forEach((piece, index) => scripts.set(piece, offsets[index]));
  return { keys: [...jobs.keys()], scripts, offsets, taken: new Int32Array(new SharedArrayBuffer(jobs.size * 4)) };
}

export class FactsThreads {
  private readonly workers: { thread: Worker; port: MessagePort }[] = [];
  private batch: { taken: Int32Array; places: Map<string, number> } | undefined;

  constructor(
    private readonly program: URL,
    private countWorkers = workersFor,
  ) {}

  /** The scripts are by their keys, in the order that they will be needed. */
  start(jobs: ReadonlyMap<string, Script>): void {
    const wanted = this.countWorkers([...jobs.values()].reduce((sum, { text }) => sum + text.length, 0));
    for (let count = this.workers.length; count < wanted; count++) orNothing(() => this.addWorker());
    if (this.workers.length === 0 || jobs.size < 2) return;
    const batch = batchOf(jobs);
    this.batch = { taken: batch.taken, places: new Map(batch.keys.map((key, place) => [key, place])) };
    for (const { port } of this.workers) port.postMessage(batch);
  }

  /** Tells the workers that this thread has come to a script. */
  take(key: string): void {
    const place = this.batch?.places.get(key);
    if (this.batch && place !== undefined) Atomics.store(this.batch.taken, place, 1);
  }

  /** Those that have come since the last time. */
  *answers(): Iterable<Answer> {
    for (const { port } of this.workers)
      for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) yield next.message as Answer;
  }

  /** For good. */
  stop(): void {
    this.countWorkers = () => 0;
    for (const { thread } of this.workers.splice(0)) void thread.terminate();
  }

  private addWorker(): void {
    const { port1: port, port2: other } = new MessageChannel();
    // Flags such as `--inspect` and `--import` are meant for the main program.
    const thread = new Worker(this.program, { workerData: other, transferList: [other], execArgv: [] });
    // One that fails only gives no more answers. The main thread then meets the same fault, and reports it.
    thread.on('error', () => {}).unref();
    this.workers.push({ thread, port });
  }
}
