// The entries that a package.json names, mapped from build output back to source.
import { firstFound, unique } from '../../base/lists.js';
import { escapeExpression } from '../../base/regexps.js';
import { isAsset, isScript, isTypeScript, stemOf } from '../../base/extensions.js';
import { fieldsOf, isObject, stringsIn, type JsonObject } from '../json.js';
import { declaredRange, isPublished, splitSpecifier } from '../manifest.js';
import type { Package } from '../model.js';
import { child, relativePath, resolvePath } from '../../base/paths.js';
import type { Layout } from '../layout.js';
import { asPattern, exportMap, targetsOf } from '../resolve/subpaths.js';
import { MAIN_FIELDS } from '../resolve/package-targets.js';
import { inAllRows } from '../../knowledge/conventions.js';

interface Entry {
  readonly path: string;
  readonly field: string;
  /** Other packages reach it by importing; a `bin` they do not. */
  readonly importable: boolean;
  /** Named one by one, not by a `*`. */
  readonly exact: boolean;
}

export interface ManifestEntries {
  readonly named: readonly Entry[];
  /** What names code for which no source was found, as `main (dist/bundle.js)`. */
  readonly unmapped: readonly string[];
}

/** Paths that all stand for one module, such as the conditions of one export. */
interface Group {
  readonly subpath: string;
  readonly targets: readonly { field: string; target: string }[];
  readonly importable: boolean;
  /** The map that a `*` belongs to. */
  readonly map?: JsonObject;
  /** It is no loss when nothing is found. */
  readonly optional?: boolean;
}

export function manifestEntries(owner: Package, layout: Layout): ManifestEntries {
  const named: Entry[] = [];
  const unmapped: string[] = [];
  const isSource = (path: string) => !layout.survey.outputs.folderOf(path);
  const hasSources = layout.sourcesOf(owner).some(({ path }) => isSource(path));

  for (const group of [owner.manifest, fieldsOf(owner.manifest['publishConfig'])].flatMap(groupsOf)) {
    const { subpath, importable } = group;
    const targets = group.targets.filter(({ target }) => !namesDependency(owner, target, layout));
    const found = targets.flatMap(({ field, target }) => {
      const exact = !target.includes('*');
      const paths = exact ? layout.targets.sourcesOf(owner, target) : matchingPattern(owner, target, group, layout);
      return paths.map((path) => ({ path, field, importable, exact }));
    });
    named.push(...found);

    const code = targets.filter(({ target }) => namesCode(owner, target, layout));
    const [first] = code;
    if (!first || group.optional || !hasSources || found.some(({ path }) => isSource(path))) continue;
    const inferred = layout.targets.inferred(
      owner,
      subpath,
      code.map(({ target }) => target),
    );
    named.push(...inferred.map((path) => ({ path, field: first.field, importable, exact: true })));
    if (inferred.length === 0) unmapped.push(`${first.field} (${first.target})`);
  }
  return { named, unmapped: unique(unmapped) };
}

function groupsOf(manifest: JsonObject): Group[] {
  const of = (field: string, value: unknown) =>
    stringsIn(value)
      .filter(Boolean)
      .map((target) => ({ field, target }));
  const map = exportMap(manifest['exports']);
  const mains = MAIN_FIELDS.filter((field) => typeof manifest[field] === 'string').flatMap((field) =>
    of(field, manifest[field]),
  );
  const subpaths = Object.entries(map).filter(([key]) => key !== '.');
  const bins = isObject(manifest['bin']) ? Object.values(manifest['bin']) : [manifest['bin']];
  const binFolder = stringsIn(fieldsOf(manifest['directories'])['bin']).map((folder) => `${folder}/*`);
  // Only the package itself can use `#lib/*`, and its imports say which of those files it does.
  const imports = of('imports', manifest['imports']).filter(
    ({ target }) => target.startsWith('.') && !target.includes('*'),
  );
  const replaced = ['browser', ...inAllRows('mainFields').flat()].flatMap((field) =>
    isObject(manifest[field])
      ? of(field, Object.entries(manifest[field])).filter(({ target }) => target.includes('/') || isScript(target))
      : [],
  );
  const typed = of('typesVersions', manifest['typesVersions']).filter(({ target }) => !target.includes('*'));

  return [
    { subpath: '.', targets: [...of('exports', map['.']), ...mains], importable: true },
    ...subpaths.map(([key, value]) => ({
      subpath: asPattern(key),
      targets: of('exports', key.endsWith('/') ? stringsIn(value).map(asPattern) : value),
      importable: true,
      map,
    })),
    ...bins.map((bin) => ({ subpath: '.', targets: of('bin', bin), importable: false })),
    {
      subpath: '.',
      targets: [...imports, ...replaced, ...of('directories.bin', binFolder)],
      importable: false,
      optional: true,
    },
    { subpath: '.', targets: typed, importable: true, optional: true },
  ];
}

/** Expo apps have `"main": "expo-router/entry"`. */
function namesDependency({ folder, manifest }: Package, target: string, layout: Layout): boolean {
  if (target.includes('node_modules/')) return true;
  return (
    declaredRange(manifest, splitSpecifier(target).name) !== undefined &&
    layout.sourcesAt(resolvePath(folder, target)).length === 0
  );
}

/** Not a stylesheet, a folder of images, or a script in another language. */
function namesCode({ folder, manifest }: Package, target: string, layout: Layout): boolean {
  const { survey } = layout;
  const path = resolvePath(folder, target);
  // No build writes ./src/old.ts: the entry is stale, and hides no source.
  if (isTypeScript(target) && !target.includes('*') && !isPublished(manifest)) return false;
  if (isScript(target)) return true;
  if (isAsset(target) || layout.disk.kind(path) === 'file') return false;
  const [prefix = path] = path.split('*');
  const isBuilt = survey.outputs.originsOf(path).length > 0;
  return (
    !target.includes('*') ||
    (isBuilt && !/\/(?:styles?|css|assets|themes?|fonts|images|icons)\//.test(prefix.slice(folder.length)))
  );
}

/** The sources that `./dist/plugins/*.js` exposes, less those that a `null` export hides. */
function matchingPattern(owner: Package, target: string, { subpath, map }: Group, layout: Layout): readonly string[] {
  const pattern = resolvePath(owner.folder, target);
  if (isAsset(target)) return [];
  const matches = (stemPattern: string) => {
    const [prefix, ...rest] = stemPattern.split('*').map(escapeExpression);
    const expression = new RegExp(`^${prefix}(.+)${rest.join('\\1')}$`);
    return layout.sourcesOf(owner).flatMap(({ path }) => {
      const star = expression.exec(stemOf(path))?.[1];
      return star === undefined ? [] : [{ path, star }];
    });
  };
  const direct = matches(stemOf(pattern));
  const inSources = child(owner.folder, `src/${stemOf(relativePath(owner.folder, pattern))}`);
  const origins = [...layout.survey.outputs.originsOf(pattern), inSources];
  const mapped = direct.some(({ path }) => !layout.survey.outputs.folderOf(path)) ? [] : firstFound(origins, matches);
  return [...mapped, ...direct]
    .filter(({ star }) => !map || !subpath.includes('*') || targetsOf(map, subpath.split('*').join(star)).length > 0)
    .map(({ path }) => path);
}
