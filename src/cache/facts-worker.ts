// The program of a worker thread: it finds the facts of the scripts that no other thread has taken.
import v8 from 'node:v8';
import { workerData, type MessagePort } from 'node:worker_threads';
import { loadCompilerFromBytecode } from '../base/bytecode.js';
import type { ts } from '../compiler.cjs';
import { FILE } from '../facts/facts.js';
import type { Script } from '../facts/read.js';
import type { Answer, Batch } from './facts-threads.js';

loadCompilerFromBytecode();
const { memberFactsOf, readScript } = await import('../facts/read.js');
const port = workerData as MessagePort;

port.on('message', ({ keys, scripts, offsets, taken }: Batch) => {
  for (const [index, key] of [...keys.entries()].reverse()) {
    if (Atomics.exchange(taken, index, 1) !== 0) continue;
    const { facts, nodes, isDeep } = readScript(
      v8.deserialize(scripts.subarray(offsets[index], offsets[index + 1])) as Script,
    );
    if (isDeep) continue;
    const members = memberFactsOf(nodes[FILE] as ts.SourceFile);
    port.postMessage([key, JSON.stringify(facts), JSON.stringify(members)] satisfies Answer);
  }
});
