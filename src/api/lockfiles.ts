import { readJson } from '../project/json.js';
import { repositoryOf } from '../project/locate.js';
import type { Project } from '../project/model.js';
import { ancestors, child, parentOf } from '../base/paths.js';

const INSTALLERS = [
  ['pnpm-lock.yaml', 'pnpm'],
  ['yarn.lock', 'yarn'],
  ['bun.lock', 'bun'],
  ['bun.lockb', 'bun'],
  ['deno.lock', 'deno'],
  ['npm-shrinkwrap.json', 'npm'],
  ['package-lock.json', 'npm'],
] as const;

/** What to run now that these package.json files have lost dependencies. */
export function lockfileNotes({ disk, folder: project, relative }: Project, manifests: readonly string[]): string[] {
  const last = repositoryOf(project, disk) ?? project;
  const notes = manifests.map((manifest) => {
    for (const folder of ancestors(parentOf(manifest), last)) {
      const declared = String(readJson(disk, child(folder, 'package.json')).packageManager).split('@')[0];
      const found = INSTALLERS.filter(([lockfile]) => disk.kind(child(folder, lockfile)));
      // A project that changed its package manager often still has the old lockfile.
      const [lockfile, installer] = found.find(([, name]) => name === declared) ?? found[0] ?? [];
      if (!lockfile) continue;
      const where = folder === project ? '' : ` in ${relative(folder)}`;
      return `Run \`${installer} install\`${where} to update ${lockfile}.`;
    }
    return 'There is no lockfile to update. Run `npm install` to uninstall what was removed.';
  });
  return [...new Set(notes)];
}
