// The entries of one package: what its package.json names, and the default names.
import { isComponent, isDeclaration, isScript } from '../../base/extensions.js';
import { stringsIn } from '../json.js';
import { isPrivate, isPublished } from '../manifest.js';
import type { Package, Root } from '../model.js';
import { child, isWithin, nameOf, parentOf, resolvePath } from '../../base/paths.js';
import type { Layout } from '../layout.js';
import { specifiersIn } from '../specifiers.js';
import { manifestEntries } from './manifest-entries.js';
import { publishedStubs } from './stubs.js';
import type { FileReason } from '../../reasons/file-reasons.js';

export interface PackageEntries {
  readonly roots: readonly Root[];
  readonly unmapped: readonly string[];
}

type Entry = [path: string, reason: FileReason];

const DEFAULT_NAMES = ['index', 'main', 'cli'];
const inManifest = (setting: string): FileReason => ({ kind: 'setting', setting, file: 'package.json' });

/** `projects` are the folders in the package that stand for a project of their own: those with a tsconfig.json, say. */
export function packageEntries(owner: Package, projects: readonly string[], layout: Layout): PackageEntries {
  const { sources } = layout;
  const { named, unmapped } = manifestEntries(owner, layout);
  const internal = isPrivate(owner.manifest) && owner.folder !== layout.folder;
  const roots = new Map<string, Root>();
  const add = (path: string, reason: FileReason, importable: boolean) => {
    const known = roots.get(path);
    if (known && (importable || !known.unlessImported)) return;
    roots.set(path, { path, reason, exports: 'all', ...(internal && importable && { unlessImported: true }) });
  };

  for (const { path, field, importable, exact } of named) {
    add(path, inManifest(field), importable);
    const source = sources.get(path);
    if (source && exact) source.required ??= { kind: 'named', file: 'package.json' };
  }
  for (const folder of [owner.folder, ...projects].flatMap((top) => [top, child(top, 'src')])) {
    for (const name of DEFAULT_NAMES) {
      const paths = layout
        .sourcesAt(child(folder, name))
        .filter((path) => parentOf(path) === folder && !isComponent(path));
      for (const path of paths) if (!roots.has(path)) add(path, { kind: 'default-entry' }, name === 'index');
    }
  }
  if (isPublished(owner.manifest) && owner.manifest['exports'] === undefined) {
    for (const [path, reason] of deepImports(owner, layout)) add(path, reason, false);
  }
  if (isPublished(owner.manifest)) {
    for (const [path, reason] of triedImports(owner, layout)) add(path, reason, false);
    for (const path of shippedByName(owner, layout)) add(path, inManifest('files'), false);
    for (const path of publishedStubs(owner, layout)) add(path, { kind: 'published-stub' }, false);
  }
  return { roots: [...roots.values()], unmapped };
}

/** A package inside this one that imports `acme/src/next` tries it as users would, whatever `exports` says so far. */
function triedImports(owner: Package, layout: Layout): Entry[] {
  const { targets, sourcesOf } = layout;
  const prefix = `${owner.manifest.name}/`;
  return layout.packages
    .filter((other) => other !== owner && isWithin(owner.folder, other.folder))
    .flatMap(sourcesOf)
    .filter(({ text }) => text.includes(prefix))
    .flatMap(({ path: importer, text }) =>
      specifiersIn(text)
        .filter((specifier) => specifier.startsWith(prefix))
        .flatMap((specifier) => targets.imported(owner, `./${specifier.slice(prefix.length)}`))
        .map((path): Entry => [path, { kind: 'imported-by-package-name', file: layout.relative(importer) }]),
    );
}

/** `exports` hides these only from the tools that read it. */
function shippedByName({ folder, manifest }: Package, layout: Layout): string[] {
  return stringsIn(manifest['files'])
    .filter((file) => isScript(file) && !/[*!]/.test(file))
    .flatMap((file) => layout.sourcesAt(resolvePath(folder, `./${file}`)));
}

/** Without `exports`, any file can be imported. Those that the package documents are meant to be. */
function deepImports(owner: Package, layout: Layout): Entry[] {
  const { targets, sourcesOf } = layout;
  const { folder, manifest } = owner;
  const readmes = layout.disk
    .list(folder)
    .filter(({ name }) => /^readme\b/i.test(name))
    .map(({ name }) => child(folder, name));
  const documented = readmes.flatMap((readme) =>
    [...(layout.text(readme) ?? '').matchAll(/['"`]([\w@./-]+)['"`]/g)]
      .flatMap(([, specifier = '']) =>
        specifier.startsWith(`${manifest.name}/`) ? specifier.slice(manifest.name?.length) : [],
      )
      .flatMap((subpath) => targets.imported(owner, `.${subpath}`))
      .map((path): Entry => [path, { kind: 'imported-in', file: nameOf(readme) }]),
  );
  // Declarations written by hand are published as they lie, and users reach for `fastify/types/hooks`.
  const declarations = sourcesOf(owner).filter(({ path, locked }) => isDeclaration(path) && !locked);
  const types = stringsIn([manifest['types'], manifest['typings']]).map((file) => resolvePath(folder, file));
  const typed = declarations.some(({ path }) => types.includes(path)) ? declarations : [];
  return [...documented, ...typed.map(({ path }): Entry => [path, { kind: 'published-declarations' }])];
}
