import { type Lockfile, LOCKFILES } from '../knowledge/package-managers.js';
import { readJson } from '../project/json.js';
import { repositoryOf } from '../project/locate.js';
import type { Project } from '../project/model.js';
import { ancestors, child, parentOf } from '../base/paths.js';

/** The lockfile in use for the package in `start`, with its folder. */
export function lockfileFor(
  { disk, folder: project }: Project,
  start: string,
): (Lockfile & { folder: string }) | undefined {
  for (const folder of ancestors(start, repositoryOf(project, disk) ?? project)) {
    const declared = String(readJson(disk, child(folder, 'package.json')).packageManager).split('@')[0];
    const found = LOCKFILES.filter(({ file }) => disk.kind(child(folder, file)));
    // A project that changed its package manager often still has the old lockfile.
    const lockfile = found.find(({ manager }) => manager === declared) ?? found[0];
    if (lockfile) return { ...lockfile, folder };
  }
  return undefined;
}

/** What to run now that these package.json files have lost dependencies. */
export function lockfileNotes(project: Project, manifests: readonly string[]): string[] {
  const notes = manifests.map((manifest) => {
    const lockfile = lockfileFor(project, parentOf(manifest));
    if (!lockfile) return 'There is no lockfile to update. Run `npm install` to uninstall what was removed.';
    const where = lockfile.folder === project.folder ? '' : ` in ${project.relative(lockfile.folder)}`;
    return `Run \`${lockfile.manager} install\`${where} to update ${lockfile.file}.`;
  });
  return [...new Set(notes)];
}
