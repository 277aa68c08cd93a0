// Tells a package of this project from an installed one.
import { groupBy } from '../../base/lists.js';
import type { LockOf } from '../layout.js';
import { declaredRange } from '../manifest.js';
import type { Disk, Package } from '../model.js';
import type { Packages } from '../packages.js';
import { ancestors, child, resolvePath } from '../../base/paths.js';

/**
 * The packages of the project that a name stands for, or else what answers to it outside the project: a package that is
 * `declared` as a dependency, or one that is only `present`, as a dependency's own dependencies are.
 */
type Provider = readonly Package[] | 'declared' | 'present' | undefined;

export function createProviders(
  packages: Packages,
  foreign: LockOf,
  disk: Disk,
): (from: Package, name: string) => Provider {
  const byName = groupBy(packages.all, ({ manifest }) => manifest.name);
  const at = (folder: string) => [packages.packageOf(folder)].filter((candidate) => candidate.folder === folder);

  return (from, name) => {
    if (from.manifest.name === name && from.manifest['exports'] !== undefined) return [from];
    const folders = ancestors(from.folder);
    const declarer = folders.flatMap(at).find(({ manifest }) => declaredRange(manifest, name) !== undefined);
    const range = (declarer && declaredRange(declarer.manifest, name)) ?? '';

    const linked = /^(?:(?:file|link|portal):|workspace:(?=\.)|(?=\.\.?\/))(.+)/.exec(range)?.[1];
    const target = declarer && linked ? at(disk.realPath(resolvePath(declarer.folder, linked))) : [];
    if (target.length > 0) return target;
    const namesakes = byName.get(/^workspace:(.+)@/.exec(range)?.[1] ?? name);
    if (namesakes && range.startsWith('workspace:')) return namesakes;

    const find = (installed: string) =>
      folders.map((folder) => child(folder, `node_modules/${installed}`)).find((path) => disk.kind(path));
    const installed = find(name);
    if (installed) {
      const real = disk.realPath(installed);
      // A link may lead to the package's build folder, as pnpm's `publishConfig.directory` does.
      const owner = packages.packageOf(real);
      if (owner.folder === real || (owner.manifest.name === name && !real.includes('/node_modules/'))) return [owner];
      return declarer ? 'declared' : 'present';
    }
    // A fixture that calls itself `react` is not the React that the project depends on.
    const siblings =
      namesakes?.filter(({ folder }) => !['fixture', 'template'].includes(foreign(folder)?.kind ?? '')) ?? [];
    if (siblings.length > 0) return siblings;
    const types = `@types/${name.replace(/^@(.*)\//, '$1__')}`;
    if (declarer) return 'declared';
    return declaredRange(from.manifest, types) !== undefined || find(types) ? 'present' : undefined;
  };
}
