// The paths that an alias makes of a specifier. The resolver follows them only to sources, and these may be of any file.
import { unique } from '../../base/lists.js';
import { ancestors, parentOf, resolvePath } from '../../base/paths.js';
import { fieldsOf } from '../json.js';
import type { Package, Project, Tsconfig } from '../model.js';
import type { Survey } from '../survey.js';
import type { Alias } from './aliases.js';
import { targetsOf } from './subpaths.js';

/** By `paths` and `baseUrl`. */
export function mappedBy({ options }: Tsconfig, specifier: string): string[] {
  const base = options.baseUrl ?? options['pathsBasePath'];
  if (typeof base !== 'string') return [];
  const mapped = [...targetsOf(fieldsOf(options.paths), specifier, 'first'), ...(options.baseUrl ? [specifier] : [])];
  return mapped.map((target) => resolvePath(base, target.replaceAll('\\', '/')));
}

export function createAliasPlaces(
  { packages, tsconfigs }: Survey,
  aliasesOf: (owner: Package) => readonly Alias[],
): Project['aliasPlaces'] {
  return (from, specifier) => {
    const owner = packages.packageOf(from);
    const typed = unique([...tsconfigs.selecting(from), ...tsconfigs.around(parentOf(from))]).flatMap((tsconfig) =>
      mappedBy(tsconfig, specifier),
    );
    const imports = targetsOf(fieldsOf(owner.manifest['imports']), specifier);
    const bundled = unique(ancestors(owner.folder).map(packages.packageOf))
      .flatMap((each) => aliasesOf(each))
      .flatMap((alias) => alias.expand(specifier).flat());
    return unique([...typed, ...imports.map((target) => resolvePath(owner.folder, target)), ...bundled]);
  };
}

/** The files that an import of data may name. Behind an unknown alias, they are all those whose path ends so. */
export function dataFilesAt(specifier: string, from: string, project: Project): string[] {
  if (specifier.startsWith('.')) return [resolvePath(parentOf(from), specifier)];
  const aliased = project.aliasPlaces(from, specifier).find((place) => project.disk.kind(place) === 'file');
  const ending = specifier.replace(/^[^/]*(?:\/\.\.)*/, '');
  return aliased !== undefined
    ? [aliased]
    : project.otherFiles.filter((path) => ending !== '' && path.endsWith(ending));
}
