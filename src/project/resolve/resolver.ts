import { isBuiltin } from 'node:module';
import { firstFound, unique } from '../../base/lists.js';
import { isAsset, isScript } from '../../base/extensions.js';
import { fieldsOf } from '../json.js';
import { splitSpecifier } from '../manifest.js';
import { memo } from '../../base/memo.js';
import type { Disk, Package, Resolution, Source, Tsconfig } from '../model.js';
import { SOURCE_FOLDERS } from '../outputs.js';
import {
  ancestors,
  child,
  isAbsolute,
  isWithin,
  nameOf,
  parentOf,
  relativePath,
  resolvePath,
} from '../../base/paths.js';
import type { Survey } from '../survey.js';
import { isReplaced } from './absent-targets.js';
import type { Alias } from './aliases.js';
import { createGuesser } from './guess.js';
import type { Probe } from './probe.js';
import { createProviders } from './siblings.js';
import { targetsOf } from './subpaths.js';
import type { Targets } from './package-targets.js';
import { inAllRows } from '../../knowledge/conventions.js';
import { mappedBy } from './alias-places.js';

export interface ResolverParts extends Survey {
  readonly disk: Disk;
  readonly sources: readonly string[];
  readonly probe: Probe;
  readonly targets: Targets;
  aliasesOf(owner: Package): readonly Alias[];
}

/** What resolution depends on. Files that share it share their answers. */
interface Place {
  readonly folder: string;
  readonly package: Package;
  /** The configs that select the file. */
  readonly configs: readonly Tsconfig[];
}

const PACKAGE: Resolution = { kind: 'package', paths: [] };
const ASSET: Resolution = { kind: 'asset', paths: [] };
const RELATIVE = /^\.\.?(?:\/|$)/;
/** `node:fs`, `virtual:pwa`, `https://…`, and the modules that frameworks make up. */
const PROVIDED = [/^[a-z][a-z\d+.-]+:/, ...inAllRows('provides')];

const provided = (specifier: string) => (PROVIDED.some((pattern) => pattern.test(specifier)) ? PACKAGE : undefined);
const sourcesOrNothing = (paths: readonly string[]): Resolution | undefined =>
  paths.length > 0 ? { kind: 'source', paths: unique(paths) } : undefined;

export function createResolver(parts: ResolverParts): (from: Source, specifier: string) => Resolution {
  const { disk, packages, tsconfigs, outputs, probe, targets } = parts;
  const guess = createGuesser(parts.sources);
  const providers = createProviders(packages, parts.foreign, disk);
  const providerFor = memo((from: Package) => memo((name: string) => providers(from, name)));

  /** The slow ways, for a path that names no source as it is written. */
  function onDisk(path: string): Resolution | undefined {
    const existing = ancestors(resolvePath(path, '.')).find((above) => disk.kind(above)) ?? path;
    const real = disk.realPath(existing) + path.slice(existing.length);
    const linked = real === path ? undefined : sourcesOrNothing(probe.at(real));
    if (linked) return linked;
    if (real.includes('/node_modules/')) return disk.kind(parentOf(real)) ? PACKAGE : undefined;
    if (disk.kind(path) === 'file' && !isScript(path)) return ASSET;
    return sourcesOrNothing(probe.inAnyCase(path)) ?? (disk.kind(`${path}.json`) ? ASSET : undefined);
  }

  function firstOf(paths: readonly string[], { folder }: Place): Resolution | undefined {
    const found = sourcesOrNothing(firstFound(paths, (path) => probe.at(path, folder)));
    return found ?? firstFound(paths, (path) => [onDisk(path) ?? []].flat())[0];
  }

  function relative(place: Place, specifier: string): Resolution | undefined {
    const path = resolvePath(place.folder, specifier);
    const merged = [...place.configs, ...tsconfigs.around(place.folder)].flatMap(({ options: { rootDirs = [] } }) => {
      const starts = rootDirs.filter((start) => isWithin(start, path));
      return starts.flatMap((start) => rootDirs.map((other) => resolvePath(other, relativePath(start, path))));
    });
    const found = firstOf([/(?:^|\/)\.{0,2}$/.test(specifier) ? child(path, '') : path, ...merged], place);
    return bundled(path, found, place) ?? found ?? provided(specifier);
  }

  /** index.js may be `require('./dist/bundle.js')`, a name that says nothing about the sources inside. */
  function bundled(path: string, found: Resolution | undefined, place: Place): Resolution | undefined {
    const output = outputs.folderOf(path) ?? outputs.folderOf(child(path, 'index.js'));
    if (output === undefined || isWithin(output, place.folder) || isAsset(path) || found === ASSET) return undefined;
    const built = found?.paths ?? [];
    if (built.some((file) => !outputs.folderOf(file))) return undefined;
    const owner = packages.packageOf(parentOf(output));
    const inputs = targets.inferred(owner, '.', [relativePath(owner.folder, path)]);
    if (inputs.length > 0) return sourcesOrNothing([...inputs, ...built]);
    // An app's server imports the build of its framework, whose inputs are known by convention. `build/` holds scripts too.
    if (!['main', 'exports', 'bin'].some((field) => field in owner.manifest)) return undefined;
    if (built.length > 0 && nameOf(output) === 'build') return undefined;
    const starts = SOURCE_FOLDERS.map((name) => child(owner.folder, name));
    const candidates = parts.sources.filter((file) => starts.some((start) => isWithin(start, file)));
    return candidates.length > 0 ? { kind: 'unresolved', paths: [...built, ...candidates] } : undefined;
  }

  /** In a page or under Vite, `/src/a.ts` starts at the site's root, which may be any folder above. */
  function rooted(place: Place, specifier: string): Resolution | undefined {
    const roots = ancestors(place.folder, place.package.folder);
    const starts = [...roots, ...roots.flatMap((root) => [child(root, 'public'), child(root, 'static')])];
    return firstOf([...starts.map((start) => resolvePath(start, `.${specifier}`)), specifier], place);
  }

  function byTsconfig(tsconfig: Tsconfig, place: Place, specifier: string): Resolution | undefined {
    const paths = mappedBy(tsconfig, specifier);
    // With a baseUrl, `react` is not src/React.ts just because some disk would say so.
    const mayBePackage = isBuiltin(specifier) || providerFor(place.package)(splitSpecifier(specifier).name);
    return mayBePackage ? sourcesOrNothing(firstFound(paths, (path) => probe.at(path))) : firstOf(paths, place);
  }

  /** `store` is not one just because some dependency has installed it. */
  function isPackage(place: Place, specifier: string): boolean {
    return isBuiltin(specifier) || providerFor(place.package)(splitSpecifier(specifier).name) === 'declared';
  }

  const ownersAround = (place: Place) => unique(ancestors(place.package.folder).map(packages.packageOf));

  function byAlias(place: Place, specifier: string): Resolution | undefined {
    const found = firstFound(ownersAround(place), (owner) =>
      parts
        .aliasesOf(owner)
        .filter(({ forTests }) => !(forTests && isPackage(place, specifier)))
        .flatMap((alias) => alias.expand(specifier).flatMap((paths) => firstFound(paths, (path) => probe.at(path)))),
    );
    return sourcesOrNothing(found);
  }

  function byImports(place: Place, specifier: string): Resolution | undefined {
    const mapped = targetsOf(fieldsOf(place.package.manifest['imports']), specifier);
    const found = mapped.flatMap((target) =>
      RELATIVE.test(target) ? targets.sourcesOf(place.package, target) : (byName(place, target)?.paths ?? []),
    );
    return sourcesOrNothing(found) ?? (mapped.some((target) => !RELATIVE.test(target)) ? PACKAGE : undefined);
  }

  function byName(place: Place, specifier: string): Resolution | undefined {
    if (isBuiltin(specifier)) return PACKAGE;
    const { name, subpath } = splitSpecifier(specifier);
    const provider = providerFor(place.package)(name);
    if (typeof provider === 'string') return PACKAGE;
    return provider && sourcesOrNothing(provider.flatMap((sibling) => targets.imported(sibling, subpath)));
  }

  function bare(place: Place, specifier: string): Resolution | undefined {
    const own = place.configs.flatMap((config) => byTsconfig(config, place, specifier) ?? []);
    const named = specifier.startsWith('#') ? byImports(place, specifier) : byName(place, specifier);
    const nearby = () =>
      firstFound(tsconfigs.around(place.folder), (config) => [byTsconfig(config, place, specifier) ?? []].flat());
    const typed = own.length > 0 || (named === PACKAGE && place.configs.length > 0) ? own : nearby();
    const aliased = byAlias(place, specifier);
    // An alias for a package is a stand-in for some builds. It is needed, but says nothing of what the package does.
    if (typed.length === 0 && named === PACKAGE && aliased && isPackage(place, specifier))
      return { ...aliased, kind: 'package' };
    // The compiler and the bundler may each find a different file, and both are needed.
    const answers = [...typed, named, aliased].filter((answer) => answer !== undefined);
    const found = sourcesOrNothing(answers.flatMap(({ paths }) => paths));
    const tables = { ...place, aliases: ownersAround(place).flatMap((owner) => parts.aliasesOf(owner)) };
    if (found && isReplaced(specifier, found.paths, tables, parts)) return { ...found, kind: 'package' };
    return found ?? answers[0] ?? provided(specifier);
  }

  const bareResolvers = new Map<string, (specifier: string) => Resolution | undefined>();
  /** Of its folder, a bare specifier depends only on the configs and the build around it, so most folders share answers. */
  const bareFrom = memo((place: Place) => {
    const paths = (configs: readonly Tsconfig[]) => configs.map(({ path }) => path);
    const isBuilt = outputs.folderOf(child(place.folder, 'index.js')) !== undefined;
    const around = paths(tsconfigs.around(place.folder));
    const key = JSON.stringify([isBuilt ? place.folder : place.package.folder, paths(place.configs), around]);
    const known = bareResolvers.get(key) ?? memo((specifier: string) => bare(place, specifier));
    bareResolvers.set(key, known);
    return known;
  });

  function lookUp(place: Place, specifier: string): Resolution | undefined {
    if (RELATIVE.test(specifier)) return relative(place, specifier);
    if (!isAbsolute(specifier)) return bareFrom(place)(specifier);
    // Older Vite projects map `/@/*`.
    const mapped = place.configs.flatMap((config) => byTsconfig(config, place, specifier)?.paths ?? []);
    return sourcesOrNothing(mapped) ?? rooted(place, specifier) ?? byAlias(place, specifier);
  }

  function resolve(place: Place, written: string): Resolution {
    // `worker-loader!./a`, `url:./a`, `./a?worker` and `./a#part` all name ./a, unless a file is really called that.
    const specifier = written
      .replaceAll('\\', '/')
      .replace(/^.*!|^(?:url|raw|worklet|bundle-text|data-[a-z\d-]+):/, '')
      .replace(/(?<=[^/])[?#].*$/, '');
    const literal = specifier === written ? undefined : lookUp(place, written);
    const found = literal?.kind === 'source' ? literal : specifier && lookUp(place, specifier);
    if (found) return found;
    const paths = guess(specifier, place);
    return paths.length === 0 && isAsset(nameOf(specifier)) ? ASSET : { kind: 'unresolved', paths, byName: true };
  }

  const places = new Map<string, (specifier: string) => Resolution>();
  const resolverFor = memo((path: string) => {
    const place = { folder: parentOf(path), package: packages.packageOf(path), configs: tsconfigs.selecting(path) };
    const key = [place.folder, ...place.configs.map((config) => config.path)].join('\n');
    const known = places.get(key) ?? memo((specifier: string) => resolve(place, specifier));
    places.set(key, known);
    return known;
  });
  return (from, specifier) => resolverFor(from.path)(specifier);
}
