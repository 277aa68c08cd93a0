// The changes of a dry run, as a patch.
import { statSync } from 'node:fs';
import type { Change } from '../plan/plan.js';
import type { Project } from '../project/model.js';
import { blobIds } from '../safety/git.js';
import { prefixOf } from './report-of.js';

/** A drawing up to this size is shown as the text that it is. */
const MOST_BYTES_SHOWN = 2 ** 18;

export async function diffOf(project: Project, changes: readonly Change[]): Promise<Uint8Array> {
  const { patch } = await import('../report/patch.js');
  const prefix = prefixOf(project);
  const bytesOf = ({ path, before, unread }: Change) => {
    if (!unread) return project.encode(path, before);
    const bytes = /\.svg$/i.test(path) ? project.disk.read(path, MOST_BYTES_SHOWN) : undefined;
    return bytes?.includes(0) ? undefined : bytes;
  };
  const all = changes.map((change) => ({ ...change, bytes: bytesOf(change) }));
  const ids = await blobIds(
    project.folder,
    all.flatMap(({ path, bytes }) => (bytes ? [] : path)),
  );
  return patch(
    all.map(({ path, file, bytes, after }) => ({
      file: prefix + file,
      before: bytes ?? ids.get(path) ?? '',
      after: after === undefined ? undefined : project.encode(path, after),
      executable: after === undefined && ((statSync(path, { throwIfNoEntry: false })?.mode ?? 0) & 0o100) !== 0,
    })),
  );
}
