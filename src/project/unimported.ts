// Code that is loaded without an import: by a tool's convention, or because something names it.
import { findConfigs } from './conventions/configs.js';
import { findHomes } from './conventions/homes.js';
import { applyConventions } from './conventions/convention-roots.js';
import type { Layout } from './layout.js';
import { importedByDialects } from './mentions/dialects.js';
import { createLoads } from './mentions/loads.js';
import { createLookup } from './mentions/lookup.js';
import { mentionRoots } from './mentions/named-roots.js';
import type { Project, Root } from './model.js';

/** `entries` are the roots that package.json and the default names give. */
export function findUnimported(
  layout: Layout,
  entries: readonly Root[],
): Pick<Project, 'roots' | 'autoImports' | 'loadsAt'> {
  const lookup = createLookup(layout);
  const configs = findConfigs(layout);
  const homes = findHomes(layout, configs);
  const { roots: conventional, autoImports } = applyConventions(lookup, configs, homes);
  const roots = [...conventional, ...importedByDialects(layout), ...mentionRoots(lookup, configs, entries)];
  return { roots, autoImports, loadsAt: createLoads(lookup, configs.scripts, [...entries, ...roots]) };
}
