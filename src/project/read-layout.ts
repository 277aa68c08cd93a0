// The second pass: reads the sources, and sets up resolution.
import { append, groupBy } from '../base/lists.js';
import { encode, UTF8, type Encoding } from '../base/encoding.js';
import { isComponent, isMedia, isScript } from '../base/extensions.js';
import { parseConfig } from './config-tree.js';
import { impliedSources } from './implied.js';
import { count } from '../base/work.js';
import type { Layout, OpenSource } from './layout.js';
import { lazy, memo } from '../base/memo.js';
import type { Disk, Package, Source } from './model.js';
import { nameOf, parentOf, relativePath, resolvePath } from '../base/paths.js';
import { createAliasPlaces } from './resolve/alias-places.js';
import { readAliases } from './resolve/aliases.js';
import { createProbe } from './resolve/probe.js';
import { createResolver } from './resolve/resolver.js';
import { createTargets } from './resolve/package-targets.js';
import { readContents, readOtherText } from './sources.js';
import type { Survey } from './survey.js';
import { createFinder } from './mentions/finder.js';
import { readSettings } from './mentions/settings.js';
import { specifiersIn } from './specifiers.js';

export function readLayout(survey: Survey, disk: Disk): Layout {
  const { folder, packages, tsconfigs, outputs } = survey;
  const sources = new Map<string, OpenSource>();
  const encodings = new Map<string, Encoding>();
  const links = new Map<string, readonly string[]>();
  const otherFiles: string[] = [];
  const used = tsconfigs.used.filter((config) => !config.fault && !outputs.folderOf(config.path));
  const usable = new Set(used);

  for (const path of survey.files) {
    const bytes = isScript(path) || isComponent(path) || path.endsWith('.md') ? disk.read(path) : undefined;
    const contents = bytes && readContents(path, bytes);
    if (!contents) {
      // A folder called `build` holds build scripts as often as their output.
      const output = outputs.folderOf(path);
      if (output === undefined || nameOf(output) === 'build') otherFiles.push(path);
      continue;
    }
    const { text, encoding, component } = contents;
    count('characters', text.length);
    const nearby = tsconfigs.around(parentOf(path)).filter((config) => usable.has(config));
    encodings.set(path, encoding);
    if (component) links.set(path, component.links);
    sources.set(path, {
      path,
      text,
      package: packages.packageOf(path),
      tsconfig:
        tsconfigs.selecting(path).find((config) => usable.has(config)) ??
        nearby.find((config) => config.files.length > 0) ??
        // A solution-style tsconfig may leave it to one that lies in a generated folder.
        used.find((config) => config.components.has(path)) ??
        nearby[0],
      component,
      locked: contents.locked?.kind === 'lfs-pointer' ? contents.locked : (survey.lockOf(path) ?? contents.locked),
    });
  }
  for (const config of tsconfigs.all) {
    for (const source of config.listed.flatMap((path) => sources.get(path) ?? []))
      source.required ??= { kind: 'listed-in', file: nameOf(config.path) };
  }

  const misread = new Set<string>();
  const text = memo((path: string) => {
    if (sources.has(path)) return sources.get(path)?.text;
    const decoded = readOtherText(disk, path);
    // It is noted now, since a clean may have deleted the file by the time that it is asked for.
    if (decoded) encodings.set(path, decoded.encoding);
    if (decoded?.lossy) misread.add(path);
    return decoded?.text;
  });
  const configTree = memo((path: string) => parseConfig(path, text(path) ?? ''));
  const filesByPackage = groupBy(survey.files, packages.packageOf);
  const sourcesByPackage = groupBy(sources.values(), (source) => source.package);
  const filesOf = (owner: Package) => filesByPackage.get(owner) ?? [];
  const stated = memo((owner: Package) => readAliases(owner, filesOf(owner), { text, configTree }));
  const aliasesOf = (owner: Package) => stated(owner).aliases;
  const suffixes = [
    ...tsconfigs.all.flatMap(({ options }) => options.moduleSuffixes ?? []),
    ...packages.all.flatMap((owner) => stated(owner).suffixes),
  ];
  const paths = [...sources.keys()];
  const probe = createProbe(paths, suffixes, packages, outputs);
  const targets = createTargets(probe, outputs, filesOf, configTree);

  const encodingOf = (path: string) => (text(path) === undefined ? undefined : encodings.get(path)) ?? UTF8;
  const isLossless = (path: string) => isMedia(path) || text(path) === undefined || !misread.has(path);
  const sourcesAt = memo((path: string) =>
    sources.has(path) && !isScript(path) ? [path] : probe.at(resolvePath(folder, path)),
  );
  const importsOf = memo((path: string) => importedBy(sources.get(path), layout));
  const importers = lazy(() => {
    const lists = new Map<string, string[]>();
    for (const path of paths) for (const imported of importsOf(path)) append(lists, imported, path);
    return lists;
  });
  const layout: Layout = {
    survey,
    targets,
    links,
    folder,
    disk,
    packages: packages.all,
    tsconfigs: used,
    sources,
    otherFiles,
    relative: (path) => relativePath(folder, path),
    text,
    configTree,
    encode: (path, newText) => encode(newText, encodingOf(path)),
    editable: (path) =>
      sources.has(path) ? !sources.get(path)?.locked : survey.lockOf(path) === undefined && isLossless(path),
    resolve: createResolver({ ...survey, sources: paths, disk, probe, targets, aliasesOf }),
    aliasPlaces: createAliasPlaces(survey, aliasesOf),
    sourcesAt,
    sourcesOf: (owner) => sourcesByPackage.get(owner) ?? [],
    find: createFinder({ folder, sources, sourcesAt, packageOf: packages.packageOf }),
    settingsOf: memo((path) => readSettings(path, text(path) ?? '', configTree)),
    importsOf,
    importersOf: (path) => importers().get(path) ?? [],
    isImported: (path) => importers().has(path),
    packageOf: packages.packageOf,
  };
  for (const [path, reason] of impliedSources(layout, tsconfigs.all)) {
    const source = sources.get(path);
    if (source) source.locked ??= reason;
  }
  return layout;
}

function importedBy(source: Source | undefined, { resolve }: Layout): string[] {
  if (!source) return [];
  const resolutions = specifiersIn(source.text).map((specifier) => resolve(source, specifier));
  return resolutions.flatMap(({ kind, paths }) => (kind === 'source' ? paths : []));
}
