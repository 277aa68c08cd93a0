// `@paid/*` is ./stubs/* in a public checkout, and ./paid/* in a build that has that folder. What the stubs return, and
// which arguments they read, then says nothing of the code that runs.
import { isDeclaration } from '../../base/extensions.js';
import { nameOf, parentOf, resolvePath } from '../../base/paths.js';
import { fieldsOf } from '../json.js';
import type { Disk, Package, Tsconfig } from '../model.js';
import type { Outputs } from '../outputs.js';
import { mappedBy } from './alias-places.js';
import type { Alias } from './aliases.js';
import type { Probe } from './probe.js';
import { targetsOf } from './subpaths.js';

/** What may map a specifier of one file. */
interface Tables {
  readonly package: Package;
  readonly configs: readonly Tsconfig[];
  readonly aliases: readonly Alias[];
}

/** `/app/paid` for `/app/paid/ui/menu`, when the specifier is `@paid/ui/menu`. */
function startOf(path: string, specifier: string): string {
  let start = path;
  for (const name of specifier.split('/').slice(1).reverse()) {
    if (nameOf(start) !== name) break;
    start = parentOf(start);
  }
  return start;
}

/** Whether some build puts code that is not here in the place of the sources that were `found`. */
export function isReplaced(
  specifier: string,
  found: readonly string[],
  { package: owner, configs, aliases }: Tables,
  { disk, probe, outputs }: { readonly disk: Disk; readonly probe: Probe; readonly outputs: Outputs },
): boolean {
  const isSource = (path: string): boolean => probe.at(path).length > 0;
  const isAbsent = (path: string): boolean => {
    if (path.includes('/node_modules/') || outputs.folderOf(path) !== undefined) return false;
    const start = startOf(path, specifier);
    // A config may resolve `./stubs` from another folder than those that were tried.
    return !found.some((file) => file.includes(`/${nameOf(start)}/`)) && !disk.kind(start) && !isSource(start);
  };

  const built = aliases.flatMap((alias) => (alias.forTests || alias.searches ? [] : alias.expand(specifier)));
  // The compiler takes the first that is there, so what comes after it is no other version.
  const preferred = configs.flatMap((config) => {
    const paths = mappedBy(config, specifier);
    return paths.length > 1 ? paths.slice(0, Math.max(paths.findIndex(isSource), 0)) : [];
  });
  const conditional = targetsOf(fieldsOf(owner.manifest['imports']), specifier)
    .filter((target) => target.startsWith('.') && !isDeclaration(target))
    .map((target) => resolvePath(owner.folder, target))
    .filter((path) => !outputs.originsOf(path).some(isSource));
  return (
    built.some((paths) => paths.length > 0 && paths.every(isAbsent)) || [...preferred, ...conditional].some(isAbsent)
  );
}
