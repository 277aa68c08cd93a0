// Keeps the facts of a project's files between runs, in one file of the user's cache folder.
// It is not in the project, where a checkout could bring facts that say anything.
import { createHash } from 'node:crypto';
import path from 'node:path';
import { orNothing, readCacheFile, saveCacheFile } from '../base/cache-file.js';
import { cacheFolder } from '../base/cache-folder.js';
import type { Facts } from '../facts/facts.js';
import type { MemberFacts } from '../facts/member-facts.js';
import type { Script } from '../facts/read.js';
import type { FactsStore } from '../graph/reader.js';
import type { FactsThreads } from './facts-threads.js';

/** For all projects together. The ones that were used longest ago go first. */
const MOST_BYTES = 500 * 2 ** 20;
const KEY_LENGTH = 32;

const hashOf = (...texts: string[]): Buffer =>
  texts.reduce((hash, text) => hash.update(text), createHash('sha256')).digest();

const forMembers = (key: string): string => `m${key.slice(1)}`;

/** Each entry is a key, a length, and the facts as JSON. */
function entriesIn(bytes: Buffer): Map<string, Buffer> {
  const entries = new Map<string, Buffer>();
  for (let at = 0; at < bytes.length;) {
    const start = at + KEY_LENGTH + 4;
    const end = start + bytes.readUInt32LE(start - 4);
    entries.set(bytes.toString('latin1', at, at + KEY_LENGTH), bytes.subarray(start, end));
    at = end;
  }
  return entries;
}

function bytesOf([key, json]: readonly [string, Buffer]): Buffer[] {
  const head = Buffer.alloc(KEY_LENGTH + 4, key, 'latin1');
  head.writeUInt32LE(json.length, KEY_LENGTH);
  return [head, json];
}

export class FactsCache implements FactsStore {
  private readonly file: string | undefined;
  /** As bytes, which take a fraction of the memory and cost the garbage collector nothing. */
  private readonly entries: Map<string, Buffer>;
  private readonly used = new Set<string>();
  private readonly expected = new Set<string>();
  private readonly lastKeys = new Map<string, { text: string; key: string }>();
  private changed = false;

  /** `build` stands for the code that finds the facts. Without a project's `folder`, nothing outlives the run. */
  constructor(
    private readonly build: string,
    folder: string | undefined,
    private readonly threads?: FactsThreads,
  ) {
    const name = folder && hashOf(folder).toString('hex', 0, 16);
    this.file = name && orNothing(() => path.join(cacheFolder(), 'prune-dead-code-facts', name));
    this.entries = entriesIn((this.file && readCacheFile(this.file)) || Buffer.alloc(0));
  }

  expect(scripts: readonly Script[]): void {
    const keyed = scripts.map((script) => [this.keyOf(script), script] as const);
    const jobs = new Map(keyed.filter(([key]) => !this.entries.has(key) && !this.expected.has(key)));
    for (const key of jobs.keys()) this.expected.add(key);
    this.threads?.start(jobs);
  }

  get(script: Script): Facts | undefined {
    const key = this.keyOf(script);
    this.threads?.take(key);
    for (const [found, facts, members] of this.threads?.answers() ?? []) {
      this.add(found, facts);
      this.add(forMembers(found), members);
    }
    return this.parsed(key) as Facts | undefined;
  }

  set(script: Script, facts: Facts): void {
    this.add(this.keyOf(script), JSON.stringify(facts));
  }

  getMembers(script: Script): MemberFacts | undefined {
    return this.parsed(forMembers(this.keyOf(script))) as MemberFacts | undefined;
  }

  setMembers(script: Script, members: MemberFacts): void {
    this.add(forMembers(this.keyOf(script)), JSON.stringify(members));
  }

  /** Saves what this run used, and as much again of what earlier ones did, for another branch or other options. */
  close(): void {
    this.threads?.stop();
    if (!this.file || !this.changed) return;
    const all = [...this.entries];
    const kept = all.filter(([key]) => this.used.has(key));
    let room = kept.reduce((sum, [, json]) => sum + json.length, 0);
    for (const entry of all) if (!this.used.has(entry[0]) && (room -= entry[1].length) >= 0) kept.push(entry);
    saveCacheFile(this.file, kept.flatMap(bytesOf), MOST_BYTES);
    this.changed = false;
  }

  private parsed(key: string): unknown {
    const json = this.entries.get(key);
    return json && JSON.parse(json.toString());
  }

  private add(key: string, json: string): void {
    this.entries.set(key, Buffer.from(json));
    this.changed = true;
  }

  /** An entry is used only for the same path, text, JSX and decorator options, and build of prune. */
  private keyOf({ text, ...rest }: Script): string {
    const last = this.lastKeys.get(rest.path);
    if (last?.text === text) return last.key;
    const key = `f${hashOf(this.build, JSON.stringify(rest), text).toString('latin1', 1)}`;
    this.lastKeys.set(rest.path, { text, key });
    this.used.add(key).add(forMembers(key));
    return key;
  }
}
