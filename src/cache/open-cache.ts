// Sets up the quickest ways to a project's facts: the last run's, and other threads.
import fs from 'node:fs';
import { orNothing } from '../base/cache-file.js';
import { ts } from '../compiler.cjs';
import { FactsCache } from './facts-cache.js';
import { FactsThreads } from './facts-threads.js';

// The build makes both. A program that has bundled prune may have neither, and then does without.
const WORKER = new URL('../bin/facts-worker.js', import.meta.url);
const VERSION = new URL('../bin/facts-version.txt', import.meta.url);

/** With `kept`, it outlives the run as the cache of the project in `folder`. */
export function openCache(folder: string, kept: boolean): FactsCache {
  const version = orNothing(() => fs.readFileSync(VERSION, 'utf8'));
  return new FactsCache(`${version} ${ts.version}`, kept && version ? folder : undefined, new FactsThreads(WORKER));
}
