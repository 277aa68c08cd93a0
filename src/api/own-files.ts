// prune's reports and baselines name every dead file. Read as part of the project, they would keep all of it alive.
import { closeSync, openSync, readSync } from 'node:fs';
import { realDisk } from '../project/disk.js';
import type { Disk } from '../project/model.js';
import { child } from '../project/paths.js';

const CANDIDATE = /\.(json|sarif|html)$|baseline/i;
const SIGNATURE = /^\uFEFF?\{\s*"tool":\s*"prune"|"driver":\s*\{\s*"name":\s*"prune"|name="generator" content="prune"/;

function isOwn(path: string): boolean {
  const head = Buffer.alloc(400);
  try {
    const descriptor = openSync(path, 'r');
    readSync(descriptor, head);
    closeSync(descriptor);
  } catch {
    return false;
  }
  return SIGNATURE.test(head.toString());
}

/** The real disk, with prune's own output left out of its listings. */
export const projectDisk: Disk = {
  ...realDisk,
  list: (folder) =>
    realDisk
      .list(folder)
      .filter(({ name, kind }) => !(kind === 'file' && CANDIDATE.test(name) && isOwn(child(folder, name)))),
};
