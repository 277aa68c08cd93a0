// Code that is loaded without an import: by a tool's convention, or because something names it.
import { findConfigs } from './conventions/configs.js';
import { holdDecoratedClasses } from './conventions/decorated-classes.js';
import { findToolUses } from './conventions/tool-uses.js';
import { applyConventions } from './conventions/convention-roots.js';
import type { Layout } from './layout.js';
import { createLoads } from './mentions/loads.js';
import { namedRoots } from './mentions/named-roots.js';
import type { Project, Root } from './model.js';
import { specifiersIn } from './specifiers.js';
import { mayNamePaths } from './mentions/naming-files.js';
import { isCompanionLanguage, isDialect } from '../knowledge/file-kinds.js';
import { holdWhatLooksLoaded } from './conventions/looks-loaded.js';

/** `entries` are the roots that package.json and the default names give. */
export function findUnimported(
  layout: Layout,
  entries: readonly Root[],
): Pick<Project, 'roots' | 'autoImports' | 'loadsAt'> {
  const configs = findConfigs(layout);
  const uses = findToolUses(layout, configs);
  const { roots: conventional, autoImports } = applyConventions(layout, configs, uses);
  const roots = [...conventional, ...importedByDialects(layout), ...namedRoots(layout, configs, entries)];
  const held = holdWhatLooksLoaded(layout, { configs, uses, roots: [...entries, ...roots], autoImports });
  return {
    roots: [...roots, ...held, ...holdDecoratedClasses(layout)],
    autoImports,
    loadsAt: createLoads(layout, configs.scripts, [...entries, ...roots]),
  };
}

const IMPORT_STATEMENT = /\bimport\s+[\w{*][^'";]{0,500}\sfrom\s*['"]/;

/** What a file in a language that prune does not parse imports is needed whole, since its uses are not known. */
function importedByDialects(layout: Layout): Root[] {
  const hasImports = (path: string) =>
    isDialect(path) ||
    (isCompanionLanguage(path) && mayNamePaths(path) && IMPORT_STATEMENT.test(layout.text(path) ?? ''));
  return layout.otherFiles.filter(hasImports).flatMap((path) => {
    const from = { path, text: layout.text(path) ?? '', package: layout.packageOf(path) };
    const reason = { kind: 'imported-in', file: layout.relative(path) } as const;
    return specifiersIn(from.text)
      .flatMap((specifier) => layout.resolve(from, specifier).paths)
      .map((imported): Root => ({ path: imported, reason, exports: 'all' }));
  });
}
