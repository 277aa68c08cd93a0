// What makes a file look loaded rather than imported. It goes by text, and errs towards holding.
//
// In any package: it lies outside `src` and exports `GET` or the like, or right in it and exports `handler`; it lies at
// the top with a default export; it has one in a folder such as `routes`, or in a folder beside the sources, that no code
// imports from; or it only declares global functions.
// Where a tool builds the package: it is named like a route, exports `GET`, or is a twin of a file in
// use. Under an unknown tool: code imports less than half of its folder, no imported file has its suffix, it lies at the
// top of the sources with a default export or an entry's name, or it imports the tool. `doubts.ts` adds the signs that
// come from a tool's settings and dependencies.
import { isComponent, isDeclaration, stemOf } from '../../base/extensions.js';
import { lazy, memo, weakMemo } from '../../base/memo.js';
import { ancestors, child, isWithin, nameOf, parentOf, relativePath } from '../../base/paths.js';
import * as names from '../../knowledge/loaded-names.js';
import type { Sign } from '../../reasons/file-reasons.js';
import type { Layout } from '../layout.js';
import type { Package, Source } from '../model.js';
import { exportedNamesIn, specifiersIn } from '../specifiers.js';
import { declaredNames } from '../manifest.js';
import { declaresOnlyGlobals, isPlainScript } from './host-signs.js';

/** What an entry or a known tool loads. */
export interface KnownRoots {
  has(path: string): boolean;
  isTest(path: string): boolean;
}

export interface Signs {
  /** Those that hold with no tool in sight: a host needs neither a dependency nor a config. */
  forAnyHost(source: Source, isBuilt: boolean): Sign | undefined;
  /** Whether no code that is in use lies in its folder or leads there, unless that is a folder of helpers. */
  liesAlone(path: string): boolean;
  /** Those that hold wherever some tool builds the package, since its row may miss a feature. */
  forAnyTool(source: Source): Sign | undefined;
  /** A tool that runs at the top of a workspace may look for `*.demo.ts` in every package. */
  bySuffix(source: Source): Sign | undefined;
  /** Those that ordinary code may show too. */
  forUnknownTool(source: Source): Sign | undefined;
  /** For a file that code imports: a route may lend a type, and is still loaded for its default export. */
  despiteImports(source: Source): Sign | undefined;
  /** The outermost folder that holds one kind of code, as `src/routes` does. */
  areaOf(path: string): string | undefined;
}

export const exportsOf: (source: Source) => readonly string[] = weakMemo(({ path, text }) => [
  ...exportedNamesIn(text),
  ...(isComponent(path) ? ['default'] : []),
]);

/** `export const list = endpoint({ … })` */
const EXPORTS_CALL = /^export const \w+(?::.*)? = (?:new )?[\w.]+[(<]/m;

/** `get` for `users.get.ts`. */
export const suffixOf = (path: string): string | undefined => /.\.([a-z][\w-]*)$/i.exec(nameOf(stemOf(path)))?.[1];
const isOrdinaryName = (path: string): boolean => names.ORDINARY_NAME.test(nameOf(stemOf(path)));

const isOrdinary = (area: string | undefined): boolean =>
  area !== undefined && names.ORDINARY_FOLDER.test(nameOf(area));
const handlesRequests = (source: Source): boolean => exportsOf(source).some((name) => names.REQUEST_HANDLER.test(name));
const isCalled = (source: Source): boolean =>
  exportsOf(source).some((name) => name === 'default' || names.HOOK_EXPORT.test(name));

/** Whether it imports a package whose name starts with one of these, as `@acmejs/core` does with `acme`. */
export const importsAnyOf = (toolNames: readonly string[], { text }: Source): boolean =>
  toolNames.length > 0 &&
  specifiersIn(text).some((specifier) => toolNames.some((name) => specifier.replace(/^@/, '').startsWith(name)));

/** `toolNames` are what the package's unknown tools go by. */
export function createSigns(owner: Package, toolNames: readonly string[], roots: KnownRoots, layout: Layout): Signs {
  const { has: isRoot, isTest } = roots;
  const importersOf = (path: string) => layout.importersOf(path).filter((importer) => !isTest(importer));
  const local = (path: string) => relativePath(owner.folder, path);
  const hasSourceFolder = layout.disk.kind(child(owner.folder, 'src')) === 'folder';
  const importedSuffixes = lazy(
    () => new Set(layout.sourcesOf(owner).flatMap(({ path }) => (importersOf(path).length > 0 ? suffixOf(path) : []))),
  );

  /** In a flat package, helpers lie at the top too. */
  const isFlat = lazy(
    () =>
      !hasSourceFolder &&
      layout.sourcesOf(owner).some(({ path }) => parentOf(path) === owner.folder && layout.isImported(path)),
  );
  const importsTool = (source: Source) => importsAnyOf(toolNames, source);

  function areaOf(path: string): string | undefined {
    const folders = ancestors(parentOf(path), owner.folder).slice(0, -1).reverse();
    // lib/routes is a folder of routes, but src/lib/routes is part of a library.
    const holdsAll = (folder: string, depth: number) =>
      names.SOURCE_FOLDER.test(nameOf(folder)) || (depth === 0 && nameOf(folder) === 'lib' && folders.length > 1);
    return folders.find((folder, depth) => !holdsAll(folder, depth));
  }

  /** The share of a folder's files that code outside it leads to, or that a known tool loads. */
  const shareInUse = memo((folder: string) => {
    const files = layout.find
      .beneath(folder)
      .filter((path) => isWithin(folder, path) && !isTest(path) && !isDeclaration(path));
    const isEntered = (path: string) => isRoot(path) || importersOf(path).some((from) => !isWithin(folder, from));
    const reached = new Set(files.filter(isEntered));
    for (const path of reached)
      for (const next of layout.importsOf(path)) if (isWithin(folder, next)) reached.add(next);
    return reached.size / (files.filter((path) => reached.has(path) || !isOrdinaryName(path)).length || 1);
  });

  function liesApart(path: string, area: string): boolean {
    const isKnownArea = layout.find.beneath(area).some((other) => isRoot(other) && !isTest(other));
    if (names.LOADED_FOLDER.test(nameOf(area)) && !isKnownArea) return true;
    return ancestors(parentOf(path), area).some((folder) => shareInUse(folder) < 1 / 2);
  }

  /** `Menu.tv.ts` stands in for `Menu.ts` in some build, so it exports the same. */
  function isTwin(source: Source): boolean {
    if (!suffixOf(source.path) || isOrdinaryName(source.path)) return false;
    const exported = exportsOf(source);
    return layout
      .sourcesAt(stemOf(source.path).replace(/\.[^.]*$/, ''))
      .flatMap((path) => (layout.isImported(path) || isRoot(path) ? (layout.sources.get(path) ?? []) : []))
      .some((twin) => exportsOf(twin).some((name) => exported.includes(name)));
  }

  const liesAlone = (path: string): boolean =>
    !isOrdinary(areaOf(path)) && !isOrdinaryName(path) && shareInUse(parentOf(path)) === 0;

  /** Where prune sees how the scripts of a folder are loaded, one that is left out is dead. */
  const scriptFolders = lazy(() => {
    const used = layout.sourcesOf(owner).filter(({ path }) => isRoot(path) || layout.isImported(path));
    return new Set(used.filter(isPlainScript).map(({ path }) => parentOf(path)));
  });
  const isStrayScript = ({ path }: Source): boolean =>
    !isOrdinary(areaOf(path)) && !isOrdinaryName(path) && !scriptFolders().has(parentOf(path));

  /** A whole folder beside the sources, such as `drivers` or `skills`, is seldom there for nothing. */
  function liesBesideSources(source: Source): Sign | undefined {
    const { path } = source;
    const area = areaOf(path);
    if (
      local(area ?? path)
        .split('/')
        .includes('src')
    )
      return undefined;
    // A loader can call any export of a file that it requires, such as `exports.install`.
    const mayBeCalled = isCalled(source) || /^(?:module\.)?exports\./m.test(source.text);
    return area && mayBeCalled && liesAlone(path) && shareInUse(area) === 0 ? 'unimported-folder' : undefined;
  }

  return {
    areaOf,
    liesAlone,
    forAnyHost(source, isBuilt) {
      const { path } = source;
      if (declaresOnlyGlobals(source) && isStrayScript(source)) return 'global-script';
      const isInSources = local(path).startsWith('src/');
      if (local(parentOf(path)) === 'src' && exportsOf(source).includes(names.FUNCTION_HANDLER))
        return 'request-handler';
      // Among the sources it takes a library to load them, and a bundler's config would show a plugin that does.
      if (isInSources && (isBuilt || isComponent(path) || declaredNames(owner.manifest).length === 0)) return undefined;
      if (!isInSources && handlesRequests(source)) return 'request-handler';
      if (hasSourceFolder && parentOf(path) === owner.folder) return isCalled(source) ? 'entry-name' : undefined;
      const folders = isOrdinary(areaOf(path)) ? [] : ancestors(parentOf(path), owner.folder).slice(0, -1);
      const isLoaded = (folder: string) => names.LOADED_FOLDER.test(nameOf(folder)) && shareInUse(folder) === 0;
      return folders.some(isLoaded) && isCalled(source) ? 'unimported-folder' : liesBesideSources(source);
    },
    forAnyTool(source) {
      if (names.ROUTE_NAME.test(nameOf(source.path))) return 'route-name';
      return handlesRequests(source) ? 'request-handler' : isTwin(source) ? 'twin' : undefined;
    },
    bySuffix({ path }) {
      const suffix = suffixOf(path);
      return suffix && !isOrdinaryName(path) && !importedSuffixes().has(suffix) ? 'suffix' : undefined;
    },
    forUnknownTool(source) {
      const { path, text } = source;
      const [area, called] = [areaOf(path), isCalled(source)];
      if (isOrdinaryName(path) && !called) return undefined;
      if (nameOf(path).startsWith('_') || (called && names.ROUTE_NAME.test(local(path)))) return 'route-name';
      // A compiler finds `@Component` classes wherever they lie.
      if ((!isOrdinary(area) || /^@\w+\(/m.test(text)) && importsTool(source)) return 'imports-tool';
      if (area && isOrdinary(area)) return called && shareInUse(area) === 0 ? 'unimported-folder' : undefined;
      if (area) return liesApart(path, area) ? 'unimported-folder' : undefined;
      if (exportsOf(source).includes('default')) return 'default-export';
      const liesAtTop = parentOf(path) === owner.folder && !isFlat();
      return called || liesAtTop || names.ENTRY_NAME.test(nameOf(path)) ? 'entry-name' : undefined;
    },
    despiteImports(source) {
      const { path, text } = source;
      const area = areaOf(path);
      if (names.ROUTE_NAME.test(nameOf(path))) return 'route-name';
      if (handlesRequests(source)) return 'request-handler';
      if (isOrdinary(area)) return undefined;
      const hasHook = exportsOf(source).some((name) => names.HOOK_EXPORT.test(name));
      if ((hasHook || EXPORTS_CALL.test(text)) && importsTool(source)) return 'imports-tool';
      if (!area || !isCalled(source)) return undefined;
      return shareInUse(area) < 1 / 2 || names.ROUTE_NAME.test(local(path)) ? 'unimported-folder' : undefined;
    },
  };
}
