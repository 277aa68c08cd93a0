// The paths that an alias makes of a specifier. The resolver follows them only to sources, and these may be of any file.
import { unique } from '../../base/lists.js';
import { ancestors, parentOf, resolvePath } from '../../base/paths.js';
import { fieldsOf } from '../json.js';
import type { Package, Project } from '../model.js';
import type { Survey } from '../survey.js';
import type { Alias } from './aliases.js';
import { targetsOf } from './subpaths.js';

export function createAliasPlaces(
  { packages, tsconfigs }: Survey,
  aliasesOf: (owner: Package) => readonly Alias[],
): Project['aliasPlaces'] {
  return (from, specifier) => {
    const owner = packages.packageOf(from);
    const typed = unique([...tsconfigs.selecting(from), ...tsconfigs.around(parentOf(from))]).flatMap(({ options }) => {
      const base = options.baseUrl ?? options['pathsBasePath'];
      const mapped = [
        ...targetsOf(fieldsOf(options.paths), specifier, 'first'),
        ...(options.baseUrl ? [specifier] : []),
      ];
      return typeof base === 'string' ? mapped.map((target) => resolvePath(base, target)) : [];
    });
    const imports = targetsOf(fieldsOf(owner.manifest['imports']), specifier);
    const bundled = unique(ancestors(owner.folder).map(packages.packageOf))
      .flatMap((each) => aliasesOf(each))
      .flatMap((alias) => alias.expand(specifier).flat());
    return unique([...typed, ...imports.map((target) => resolvePath(owner.folder, target)), ...bundled]);
  };
}
