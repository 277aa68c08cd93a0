import { LOCKFILES } from '../knowledge/package-managers.js';
import { readJson } from '../project/json.js';
import { repositoryOf } from '../project/locate.js';
import type { Project } from '../project/model.js';
import { ancestors, child, parentOf } from '../base/paths.js';

/** What to run now that these package.json files have lost dependencies. */
export function lockfileNotes({ disk, folder: project, relative }: Project, manifests: readonly string[]): string[] {
  const last = repositoryOf(project, disk) ?? project;
  const notes = manifests.map((manifest) => {
    for (const folder of ancestors(parentOf(manifest), last)) {
      const declared = String(readJson(disk, child(folder, 'package.json')).packageManager).split('@')[0];
      const found = LOCKFILES.filter(({ file }) => disk.kind(child(folder, file)));
      // A project that changed its package manager often still has the old lockfile.
      const lockfile = found.find(({ manager }) => manager === declared) ?? found[0];
      if (!lockfile) continue;
      const where = folder === project ? '' : ` in ${relative(folder)}`;
      return `Run \`${lockfile.manager} install\`${where} to update ${lockfile.file}.`;
    }
    return 'There is no lockfile to update. Run `npm install` to uninstall what was removed.';
  });
  return [...new Set(notes)];
}
