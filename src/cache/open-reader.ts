// Gets the facts of a project's files the quickest way: from the cache, from other threads, or here.
import fs from 'node:fs';
import { orNothing } from '../base/cache-file.js';
import { ts } from '../compiler.cjs';
import { scriptOf } from '../facts/read.js';
import { Reader } from '../graph/reader.js';
import type { Project } from '../project/model.js';
import { FactsCache } from './facts-cache.js';
import { readInThreads, workersFor } from './facts-threads.js';

// The build makes both. A program that has bundled prune may have neither, and then does without.
const WORKER = new URL('../bin/facts-worker.js', import.meta.url);
const VERSION = new URL('../bin/facts-version.txt', import.meta.url);

/** The rules for members read the trees of such files, so this thread had best be the one to parse them. */
const NEEDS_TREE = /^\s*(?:export |default |abstract |const )*(?:class|enum) /m;

export interface OpenReader {
  readonly reader: Reader;
  /** Writes the cache, if the run has added to it. */
  save(): void;
}

export async function openReader(project: Project, cached: boolean, countWorkers = workersFor): Promise<OpenReader> {
  const version = orNothing(() => fs.readFileSync(VERSION, 'utf8'));
  const cache = new FactsCache(`${version} ${ts.version}`, cached && version ? project.folder : undefined);
  const reader = new Reader(project, cache);
  const missing = [...project.sources.values()]
    .map((source) => ({ source, script: scriptOf(source, source.text) }))
    .filter(({ script }) => !cache.has(script));
  const workers = countWorkers(missing.map(({ script }) => script));
  if (workers > 0) {
    const own = new Set(missing.filter(({ source }) => NEEDS_TREE.test(source.text)));
    const jobs = [...own, ...missing.filter((job) => !own.has(job))];
    await readInThreads(WORKER, jobs, workers, {
      read: ({ source }) => reader.summaryOf(source, source.text),
      receive: ({ script }, json) => cache.setJson(script, json),
    });
  }
  return { reader, save: () => cache.save() };
}
