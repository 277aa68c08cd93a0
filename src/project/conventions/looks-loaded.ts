// Safety without a row: where a tool is at work that prune does not know, or not well enough, the files that look
// loaded rather than imported are held.
import { isDeclaration } from '../../base/extensions.js';
import { groupBy } from '../../base/lists.js';
import { MODE_SUFFIX } from '../../knowledge/component-names.js';
import type { FileReason, Loader } from '../../reasons/file-reasons.js';
import type { Layout } from '../layout.js';
import type { Package, Project, Root, Source } from '../model.js';
import type { Configs } from './configs.js';
import { doubtsByPackage, looksLoaded } from './doubts.js';
import { FreeNames } from './free-names.js';
import { suffixOf } from './signs.js';
import type { ToolUse } from './tool-uses.js';
import { isMarkup } from '../../knowledge/loaded-names.js';

interface Known extends Pick<Project, 'roots' | 'autoImports'> {
  readonly configs: Configs;
  readonly uses: readonly ToolUse[];
}

export function holdWhatLooksLoaded(layout: Layout, known: Known): Root[] {
  const rooted = new Set([...known.roots, ...known.autoImports].map(({ path }) => path));
  const tests = new Set(known.roots.filter(({ test }) => test).map(({ path }) => path));
  const open = [...layout.sources.values()].filter(
    ({ path, locked }) => !locked && !rooted.has(path) && !isDeclaration(path),
  );
  const doubtsIn = doubtsByPackage(layout, known.configs, known.uses, {
    has: (path) => rooted.has(path),
    isTest: (path) => tests.has(path),
  });
  const held = new Map<string, FileReason>();

  // The name that a framework gives to `Table.island.vue` depends on what it makes of the suffix.
  for (const { path, component } of known.autoImports)
    if (component && suffixOf(path.replace(MODE_SUFFIX, ''))) held.set(path, { kind: 'looks-loaded', sign: 'suffix' });

  const result = (): Root[] => [...held].map(([path, reason]) => ({ path, reason, exports: 'all', held: true }));
  // Most projects have no doubt at all, and then no file's imports need be read.
  const isInDoubt = (source: Source) => {
    const { loader, ifUnimported, ifImported } = doubtsIn(source.package);
    return loader ?? ifUnimported(source) ?? ifImported(source);
  };
  if (!open.some(isInDoubt)) return result();

  // A route that only its test imports is loaded like any other, so tests do not count as users.
  const reached = new Set<string>();
  const reach = (path: string) => {
    const found = new Set([path]);
    for (const each of found) if (!reached.has(each)) for (const next of layout.importsOf(each)) found.add(next);
    for (const each of found) reached.add(each);
  };
  const hold = (source: Source, reason: FileReason | undefined) => {
    if (!reason) return;
    held.set(source.path, reason);
    reach(source.path);
  };
  for (const path of rooted) if (!tests.has(path)) reach(path);

  // Importers come first: the components of a page that is held are ordinary imported code.
  let rest = open.filter(({ path }) => !reached.has(path));
  while (rest.length > 0) {
    const undecided = new Set(rest.map(({ path }) => path));
    const outermost = rest.filter(({ path }) => !layout.importersOf(path).some((from) => undecided.has(from)));
    const batch = new Set(outermost.length > 0 ? outermost : rest);
    for (const source of batch) hold(source, doubtsIn(source.package).ifUnimported(source));
    rest = rest.filter((source) => !batch.has(source) && !reached.has(source.path));
  }

  for (const [owner, sources] of groupBy(open, (source) => source.package)) {
    const { loader, ifImported } = doubtsIn(owner);
    if (loader) holdUsedByName(sources, owner, loader);
    for (const source of sources)
      if (reached.has(source.path) && !held.has(source.path)) hold(source, ifImported(source));
  }

  /** What is held may use further files by their names. */
  function holdUsedByName(sources: readonly Source[], owner: Package, loader: Loader): void {
    const free = new FreeNames();
    const read = new Set<Source>();
    for (const path of [...layout.otherFiles, ...layout.sources.keys()])
      if (isMarkup(path) && layout.packageOf(path) === owner) free.add(layout.text(path) ?? '', true);
    for (;;) {
      const users = layout.sourcesOf(owner).filter((source) => reached.has(source.path) && !read.has(source));
      if (users.length === 0) return;
      for (const user of users) {
        read.add(user);
        if (!user.locked) free.add(user.text);
      }
      for (const source of sources)
        if (!reached.has(source.path) && free.mayUse(source)) hold(source, looksLoaded('used-by-name', loader));
    }
  }
  return result();
}
