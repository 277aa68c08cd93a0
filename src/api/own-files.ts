// prune's reports and baselines name every dead file. Read as part of the project, they would keep all of it alive.
import { realDisk } from '../project/disk.js';
import type { Disk } from '../project/model.js';
import { child, nameOf } from '../base/paths.js';
import { startOf } from '../safety/reads.js';

const CANDIDATE = /\.(json|sarif|html|out)$|^[^.]+$/i;
const SIGNATURE = /^\uFEFF?\{\s*"tool":\s*"prune"|"driver":\s*\{\s*"name":\s*"prune"|name="generator" content="prune"/;

const isOwn = (path: string): boolean => SIGNATURE.test(startOf(path, 400).toString());

/** The real disk, without prune's own output in its listings. A JSON config names paths too, and may have any name. */
export function projectDisk(config: string | undefined): Disk {
  const hides = (path: string) =>
    (path === config && /(?<!\/package)\.jsonc?$/.test(path)) || (CANDIDATE.test(nameOf(path)) && isOwn(path));
  return {
    ...realDisk,
    list: (folder) => realDisk.list(folder).filter(({ name, kind }) => kind !== 'file' || !hides(child(folder, name))),
  };
}
