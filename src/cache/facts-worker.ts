// The program of a worker thread: it finds the facts of the scripts that no other thread has taken.
import v8 from 'node:v8';
import { parentPort, workerData } from 'node:worker_threads';
import { loadCompilerFromBytecode } from '../base/bytecode.js';
import type { Script } from '../facts/read.js';
import type { Answer, Shared } from './facts-threads.js';

loadCompilerFromBytecode();
const { readScript } = await import('../facts/read.js');
const { scripts, offsets, taken } = workerData as Shared;

for (let index = taken.length - 1; index >= 0; index--) {
  if (Atomics.exchange(taken, index, 1) !== 0) continue;
  const script = v8.deserialize(new Uint8Array(scripts).subarray(offsets[index], offsets[index + 1])) as Script;
  const { facts, isDeep } = readScript(script);
  parentPort?.postMessage((isDeep ? [index] : [index, JSON.stringify(facts)]) satisfies Answer);
}
