// Sets up the quickest ways to a project's facts: the last run's, and other threads.
import fs from 'node:fs';
import { orNothing } from '../base/cache-file.js';
import { ts } from '../compiler.cjs';
import { Reader } from '../graph/reader.js';
import type { Project } from '../project/model.js';
import { FactsCache } from './facts-cache.js';
import { FactsThreads } from './facts-threads.js';

// The build makes both. A program that has bundled prune may have neither, and then does without.
const WORKER = new URL('../bin/facts-worker.js', import.meta.url);
const VERSION = new URL('../bin/facts-version.txt', import.meta.url);

/** `close` stops the workers, and saves the cache if it is `kept`. The reader can still be used afterwards. */
export function openCache(project: Project, kept: boolean): { reader: Reader; close(): void } {
  const version = orNothing(() => fs.readFileSync(VERSION, 'utf8'));
  const folder = kept && version ? project.folder : undefined;
  const cache = new FactsCache(`${version} ${ts.version}`, folder, new FactsThreads(WORKER));
  return { reader: new Reader(project, cache), close: () => cache.close() };
}
