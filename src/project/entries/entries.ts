import { lazy } from '../../base/memo.js';
import type { Options } from '../../config/options.js';
import { groupBy, unique } from '../../base/lists.js';
import type { Package, Root } from '../model.js';
import { nameOf, parentOf } from '../../base/paths.js';
import type { Layout } from '../layout.js';
import { loadedByName } from './by-name.js';
import { givenEntries } from './given.js';
import { packageEntries } from './package.js';
import { PROJECT_FILE } from '../../knowledge/config-files.js';
import { viewTemplates } from './view-templates.js';

export interface Entries {
  readonly roots: readonly Root[];
  /** By package, the fields of its package.json for which no source was found. */
  readonly unmapped: ReadonlyMap<Package, readonly string[]>;
}

/** The entries that hold for any project, whatever tools it uses. */
export function findEntries(options: Options, layout: Layout): Entries {
  const { survey } = layout;
  const projects = groupBy(
    unique(layout.otherFiles.filter((path) => PROJECT_FILE.test(nameOf(path))).map(parentOf)),
    layout.packageOf,
  );
  const found = layout.packages
    .filter(({ folder }) => !survey.foreign(folder))
    .map((owner) => ({ owner, ...packageEntries(owner, projects.get(owner) ?? [], layout) }));

  const roots = [
    ...givenEntries(options, layout),
    ...found.flatMap((entries) => entries.roots),
    ...pageEntries(layout),
  ];
  return {
    roots: [
      ...(options.includeEntryExports ? roots.map((root) => ({ ...root, exports: [] })) : roots),
      ...loadedByName(roots, layout),
    ],
    unmapped: new Map(found.map(({ owner, unmapped }) => [owner, unmapped])),
  };
}

/** The scripts that HTML pages load. A page is reached by its address, so it is never dead itself. */
function pageEntries(layout: Layout): Root[] {
  const { sources, links, survey } = layout;
  const roots: Root[] = [];
  const templates = lazy(() => viewTemplates(layout));
  for (const page of sources.values()) {
    if (!/\.html?$/.test(page.path)) continue;
    const reason = { kind: 'page-script', file: layout.relative(page.path) } as const;
    for (const link of links.get(page.path) ?? []) {
      for (const path of layout.resolve(page, link).paths) roots.push({ path, reason, exports: 'all' });
    }
    const importsCode = /\bimport\b(?! \* as \$link)/.test(page.component?.script ?? '');
    if (importsCode && !survey.foreign(page.path))
      roots.push({ path: page.path, reason: { kind: 'html-page' }, exports: 'all' });
    else if (!templates().has(page.path)) page.locked ??= { kind: 'page' };
  }
  return roots;
}
