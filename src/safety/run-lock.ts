// One run at a time in a project. Each run leaves a file of its own and then looks for others', so no run ever has
// to take over a dead run's file, which two could do at once.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal } from '../base/refusal.js';
import { dropUnusedCopies } from './journal.js';
import type { StateFolder } from './state-folder.js';
import { errorCode, ifPresent } from './reads.js';

const LOCK = /^lock-(\d+)-(\d*)-[\da-f]+@(.*)$/;
/** A process on another machine cannot be asked whether it lives. */
const FOREIGN_LOCK_MILLISECONDS = 60 * 60 * 1000;
const ATTEMPTS = 3;

const host = (): string => encodeURIComponent(os.hostname());

/** On Linux, what tells a process from a later one with the same id, and from its own zombie. */
function linuxProcess(pid: number): { started: string; ended: boolean } | undefined {
  try {
    const stat = fs.readFileSync(`/proc/${pid}/stat`, 'utf8');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return { started: fields[19] ?? '', ended: fields[0] === 'Z' };
  } catch {
    return undefined;
  }
}

function isAlive(pid: number, started: string): boolean {
  const found = linuxProcess(pid);
  if (found) return !found.ended && found.started === started;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

function locksIn(stateFolder: StateFolder): { file: string; pid: number; live: boolean }[] {
  return (ifPresent(() => fs.readdirSync(stateFolder.path)) ?? []).flatMap((name) => {
    const [, pid, started = '', machine] = LOCK.exec(name) ?? [];
    if (pid === undefined) return [];
    const file = path.join(stateFolder.path, name);
    const age = Date.now() - (fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0);
    const live = machine === host() ? isAlive(Number(pid), started) : age < FOREIGN_LOCK_MILLISECONDS;
    return [{ file, pid: Number(pid), live }];
  });
}

export const isRunning = (stateFolder: StateFolder): boolean => locksIn(stateFolder).some((lock) => lock.live);

/** Returns the function that releases it. */
export async function takeRunLock(stateFolder: StateFolder): Promise<() => void> {
  const started = linuxProcess(process.pid)?.started ?? '';
  const own = path.join(stateFolder.path, `lock-${process.pid}-${started}-${randomUUID().slice(0, 8)}@${host()}`);
  const release = (): void => {
    try {
      fs.unlinkSync(own);
    } catch {
      // A lock that stays behind stops counting when this process ends.
    }
  };
  for (let attempt = 1; ; attempt++) {
    try {
      fs.writeFileSync(own, '');
    } catch (error) {
      throw new Refusal(
        `Cannot write in ${stateFolder.path} (${errorCode(error)}).\nFree some space, or mend its permissions.`,
      );
    }
    const others = locksIn(stateFolder).filter((lock) => lock.file !== own);
    const rival = others.find((lock) => lock.live);
    if (!rival) {
      for (const { file } of others) fs.rmSync(file, { force: true });
      return () => {
        dropUnusedCopies(stateFolder);
        release();
      };
    }
    release();
    if (attempt === ATTEMPTS) {
      throw new Refusal(
        `Another prune (process ${rival.pid}) is already running in ${stateFolder.project}.\n` +
          `Wait for it to end. If it is gone, delete ${rival.file}.`,
      );
    }
    // Two runs that start together see each other, and both step back.
    await sleep(10 + Math.random() * 40);
  }
}
