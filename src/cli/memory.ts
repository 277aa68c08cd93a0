// A process that runs out of heap cannot catch that: V8 prints a dump and aborts. So where it may happen, prune runs as
// a child of itself, and the parent says what happened and restores the project. Other runs do not pay for a second Node.
import { spawn } from 'node:child_process';
import os from 'node:os';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import tty from 'node:tty';
import v8 from 'node:v8';
import { Refusal } from '../base/refusal.js';
import { workDone } from '../base/work.js';

const MEGABYTE = 2 ** 20;
/** Room for the compiler and the types of installed packages, and for each character of source. Both are generous. */
const FIXED_NEED = 700 * MEGABYTE;
const NEED_PER_CHARACTER = 150;
const WATCHED = 'PRUNE_WATCHED';
/** The child's stderr is a pipe, to catch the dump. This is the terminal's. */
const TERMINAL = 3;
const START_OF_DUMP =
  /^<--- Last few GCs|^FATAL ERROR: .*(?:memory|heap)|^# Fatal .*(?:out of memory|OOM|invalid size)/i;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Having seen some trees last, V8 puts the lists of later ones among its old objects, and those keep each tree until the
 * next full collection, which it puts off until the heap is up to four times as large.
 * A later V8 may lack a flag, and would then not start.
 */
const FREES_TREES_EARLY =
  parseInt(process.versions.v8) <= 13 ? ['--no-allocation-site-pretenuring', '--heap-growing-percent=30'] : [];

const heapLimit = (): number => v8.getHeapStatistics().heap_size_limit;

/** Thrown before anything is written, to start again under `runWatched`. */
export class MayNotFit extends Error {}

let isWatched = false;

/** Throws MayNotFit when the sources read so far may not fit, unless this is the child. */
export function assertFits(): void {
  if (!isWatched && FIXED_NEED + workDone().characters * NEED_PER_CHARACTER > heapLimit()) throw new MayNotFit();
}

export function noticePhase(phase: string): void {
  // By now the sources are read, and their trees are still to come.
  if (phase === 'parse') assertFits();
  // A clean is past taking back once it writes its report.
  if (phase === 'report' && isWatched && process.connected) process.send?.(phase);
}

export function attachToParent(): void {
  isWatched = process.env[WATCHED] !== undefined;
  if (!isWatched) return;
  // A --verify command may be another prune.
  Reflect.deleteProperty(process.env, WATCHED);
  if (tty.isatty(TERMINAL)) Object.defineProperty(process, 'stderr', { value: new tty.WriteStream(TERMINAL) });
  // Killing the parent must end the run.
  process.once('disconnect', () => process.kill(process.pid, 'SIGTERM'));
  process.channel?.unref();
}

/** Node's default heap is at most 4 GB, whatever the machine has. A limit that the user has set stands. */
function heapMegabytes(): { megabytes: number; isSet: boolean } {
  const given = [process.env['NODE_OPTIONS'], ...process.execArgv].join(' ');
  const set = [...given.matchAll(/--max[-_](?:old[-_]space|heap)[-_]size=(\d+)/g)].at(-1)?.[1];
  if (set !== undefined) return { megabytes: Number(set), isSet: true };
  const memory = Math.min(os.totalmem(), process.constrainedMemory() || Infinity);
  return { megabytes: Math.round(Math.max(0.75 * memory, heapLimit()) / MEGABYTE), isSet: false };
}

/** Gives the child's exit code. `cleaned` is a path in the project, when the command may change it. */
export async function runWatched(args: readonly string[], cleaned: string | undefined): Promise<number> {
  const recovery = cleaned === undefined ? undefined : await import('../api/undo.js');
  const path = resolve(cleaned ?? '.');
  const wasInterrupted = recovery?.interruptedClean(path);
  const { megabytes, isSet } = heapMegabytes();
  const flags = [...process.execArgv, ...FREES_TREES_EARLY, ...(isSet ? [] : [`--max-old-space-size=${megabytes}`])];
  const child = spawn(process.execPath, [...flags, process.argv[1] ?? '', ...args], {
    env: { ...process.env, [WATCHED]: '1' },
    stdio: ['inherit', 'inherit', 'pipe', process.stderr.isTTY ? 2 : 'ignore', 'ipc'],
  });
  let dumped = false;
  let hasEnded = false;
  child.on('message', () => (hasEnded = recovery !== undefined));
  if (child.stderr) {
    createInterface(child.stderr).on('line', (line) => {
      // The dump starts with an empty line.
      dumped ||= START_OF_DUMP.test(line);
      if (!dumped && line !== '') process.stderr.write(`${line}\n`);
    });
  }
  const forward = (signal: NodeJS.Signals) => child.kill(signal);
  for (const signal of SIGNALS) process.on(signal, forward);
  const [code, signal] = await new Promise<[number | null, NodeJS.Signals | null]>((done, fail) => {
    child.on('close', (...ending) => done(ending)).on('error', fail);
  });
  for (const one of SIGNALS) process.off(one, forward);
  // The system ends a process with SIGKILL when the machine itself has no memory left.
  if (!dumped && signal !== 'SIGKILL') return code ?? 128 + os.constants.signals[signal ?? 'SIGTERM'];

  const isHalfDone = !wasInterrupted && recovery?.interruptedClean(path);
  const skipped = recovery && isHalfDone ? (await recovery.undo(path)).skipped : [];
  let state = 'Nothing has changed.';
  if (hasEnded) state = 'The clean itself had ended: git diff shows it.';
  else if (skipped.length > 0) state = 'Some files were edited meanwhile: prune undo lists them.';
  const cause = dumped
    ? `prune ran out of memory with a heap of ${megabytes} MB.`
    : 'prune was killed, most likely because the machine ran out of memory.';
  const more = dumped
    ? `Allow it more with NODE_OPTIONS=--max-old-space-size=${Math.max(2 * megabytes, 2048)}`
    : 'Close other programs';
  throw new Refusal(`${cause} ${state}\n${more}, or run it on a machine with more memory.`);
}
