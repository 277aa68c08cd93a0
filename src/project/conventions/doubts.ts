// Which tool may load a file of a package, and by which sign. The less is known of the tools, the more signs count.
import { stemOf } from '../../base/extensions.js';
import { groupBy, unique } from '../../base/lists.js';
import { lazy, memo } from '../../base/memo.js';
import { ancestors, child, isWithin, nameOf, parentOf } from '../../base/paths.js';
import { ROUTE_NAME, SOURCE_FOLDER } from '../../knowledge/loaded-names.js';
import type { FileReason, Loader, Sign } from '../../reasons/file-reasons.js';
import type { Layout } from '../layout.js';
import type { Package, Source } from '../model.js';
import type { Configs } from './configs.js';
import { companionFinder, packagesBuiltOn } from './host-signs.js';
import { createSigns, importsAnyOf, type KnownRoots } from './signs.js';
import type { ToolUse } from './tool-uses.js';
import { namedPlaces, unreadSettings, type NamedPlace } from './unknown-settings.js';
import { readToolbox, shortNamesOf, type Toolbox } from './unknown-tools.js';

export interface Doubts {
  /** The tool that may load any file of the package. */
  readonly loader?: Loader;
  ifUnimported(source: Source): FileReason | undefined;
  ifImported(source: Source): FileReason | undefined;
}

interface Tools extends Toolbox {
  readonly uses: readonly ToolUse[];
  readonly places: readonly NamedPlace[];
  readonly hasCompanion: (path: string) => boolean;
}

export const looksLoaded = (sign: Sign | undefined, loader?: Loader): FileReason | undefined =>
  sign && { kind: 'looks-loaded', sign, loader };

export function doubtsByPackage(
  layout: Layout,
  configs: Configs,
  allUses: readonly ToolUse[],
  roots: KnownRoots,
): (owner: Package) => Doubts {
  const usesIn = groupBy(allUses, ({ folder }) => layout.packageOf(folder));
  const filesIn = groupBy([...layout.otherFiles, ...layout.sources.keys()], layout.packageOf);
  const toolsIn = memo((owner: Package): Tools => {
    const uses = usesIn.get(owner) ?? [];
    const toolbox = readToolbox(owner, uses, filesIn.get(owner) ?? [], configs, layout);
    const hasCompanion = companionFinder((filesIn.get(owner) ?? []).filter((path) => !layout.sources.has(path)));
    return { ...toolbox, uses, hasCompanion, places: namedPlaces(owner, uses, toolbox, layout) };
  });
  return memo((owner: Package) => {
    const above = unique(ancestors(owner.folder).map(layout.packageOf)).filter((other) => other !== owner);
    return doubtsIn(owner, toolsIn(owner), above.map(toolsIn), roots, layout);
  });
}

/** `above` are the tools of the workspace around the package. */
function doubtsIn(owner: Package, tools: Tools, above: readonly Tools[], roots: KnownRoots, layout: Layout): Doubts {
  const loaders = [...tools.unknown, ...unreadSettings(tools.uses, layout)];
  const [outerLoader] = above.flatMap(({ unknown }) => unknown);
  const toolNames = unique(tools.unknown.flatMap(({ tool }) => shortNamesOf(tool)));
  const signs = createSigns(owner, toolNames, roots, layout);
  const isBuilt = tools.uses.some(({ tool }) => !tool.always && (tool.builds ?? tool.loads ?? tool.hasPlugins));
  const places = [
    // `src` says nothing, but a `web` with a src of its own is a project.
    ...tools.places.filter(
      ({ ending }) => !SOURCE_FOLDER.test(ending) || layout.disk.kind(child(owner.folder, `${ending}/src`)),
    ),
    ...above.flatMap((outer) => outer.places).filter(({ ending }) => ending.includes('/')),
  ];
  const dependencyCalled = memo((name: string): Loader | undefined => {
    const tool = tools.dependencies.find((each) => shortNamesOf(each).includes(name));
    return tool === undefined ? undefined : { tool, file: layout.relative(child(owner.folder, 'package.json')) };
  });
  /** Beside a file that is named like a route, the plainly named ones are routes too. */
  const routeFolders = lazy(() => {
    const isRoute = (path: string) => ROUTE_NAME.test(nameOf(path)) && !roots.has(path) && !layout.isImported(path);
    return unique(
      layout.sourcesOf(owner).flatMap(({ path }) => (isRoute(path) ? (signs.areaOf(path) ?? parentOf(path)) : [])),
    );
  });

  /** A folder may be named by a setting, or after a dependency, as `convex/` is. */
  const loaderIn = memo((folder: string): Loader | undefined => {
    const inside = `/${layout.relative(folder)}/`;
    const area = nameOf(signs.areaOf(child(folder, 'file')) ?? '');
    return (
      loaders.find(({ tool }) => shortNamesOf(tool).includes(area)) ??
      places.find(({ ending }) => inside.includes(`/${ending}/`))?.loader ??
      loaders[0] ??
      (area && dependencyCalled(area) && !tools.useOf(area) ? dependencyCalled(area) : undefined)
    );
  });

  /** Deeper down, `lib/stripe.ts` is the project's own wrapper, unless that package is a tool. */
  function namesakeOf(path: string): Loader | undefined {
    const word = nameOf(path).replace(/\..*/, '');
    return parentOf(path) === owner.folder || toolNames.includes(word) ? dependencyCalled(word) : undefined;
  }

  /** A row speaks for all the packages in its tool's scope. */
  const hasRow = memo((name: string) =>
    tools.uses.some(({ tool }) => tool.packages?.some((known) => known.split('/')[0] === name.split('/')[0])),
  );

  /** A framework that code starts as a library shows in no script, but its classes are built on it. */
  function builtOnUnknown(source: Source): FileReason | undefined {
    const tool = packagesBuiltOn(source, layout).find((name) => !hasRow(name));
    if (tool === undefined || !signs.liesAlone(source.path)) return undefined;
    return looksLoaded('built-on-tool', { tool, file: layout.relative(source.path) });
  }

  /** Of several tools, the reason names the one that the sign speaks of. */
  function bySign(sign: Sign | undefined, source: Source, likeliest: Loader | undefined): FileReason | undefined {
    const isImported = ({ tool }: Loader) => importsAnyOf(shortNamesOf(tool), source);
    return looksLoaded(sign, sign === 'imports-tool' ? tools.unknown.find(isImported) : likeliest);
  }

  const asCompanion = ({ path }: Source) => (tools.hasCompanion(path) ? looksLoaded('companion') : undefined);

  return {
    loader: loaders[0],
    ifUnimported(source) {
      const { path } = source;
      const stem = stemOf(path);
      const place = places.find(({ ending }) => stem.endsWith(`/${ending}`) || stem.endsWith(`.${ending}`));
      if (place) return looksLoaded('named', place.loader);
      const [loader, namesake] = [loaderIn(parentOf(path)), namesakeOf(path)];
      if (namesake) return looksLoaded('tool-name', namesake);
      const isAmongRoutes = isBuilt && routeFolders().some((folder) => isWithin(folder, path));
      const sign =
        ((loader ?? outerLoader) || isBuilt ? signs.forAnyTool(source) : undefined) ??
        ((loader ?? outerLoader) ? signs.bySuffix(source) : undefined) ??
        (loader || isAmongRoutes ? signs.forUnknownTool(source) : undefined);
      return (
        bySign(sign, source, loader ?? outerLoader) ??
        looksLoaded(signs.forAnyHost(source, isBuilt), loader) ??
        builtOnUnknown(source) ??
        asCompanion(source)
      );
    },
    ifImported(source) {
      const loader = loaderIn(parentOf(source.path));
      return loader && bySign(signs.despiteImports(source), source, loader);
    },
  };
}
