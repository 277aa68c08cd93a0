// The sources that a load site in the code leads to.
import type { Load, LoadSite, Project, Root, Source } from '../model.js';
import { bundlerContext, bundlerGlob } from './bundler-loads.js';
import { createComputedImports } from './computed-import.js';
import { parentOf } from '../../base/paths.js';
import type { Layout } from '../layout.js';
import { pathLoad } from './path-loads.js';

/** `configs` are read as a whole for what they name, which tells `content` from `entry`. */
export function createLoads(layout: Layout, configs: ReadonlySet<string>, roots: readonly Root[]): Project['loadsAt'] {
  const computedImport = createComputedImports(layout, roots);
  const started = new Set(roots.filter(({ test, held }) => !test && !held).map(({ path }) => parentOf(path)));

  function find(from: Source, site: LoadSite): Load | undefined {
    const { texts } = site;
    switch (site.kind) {
      case 'path':
        return configs.has(from.path) ? undefined : pathLoad(from, texts, layout, { started });
      case 'pragma':
        return pathLoad(from, texts, layout);
      case 'listing': {
        const patterns = site.starts.flatMap((folder) => texts.map((text) => folder + text));
        return pathLoad(from, patterns, layout, { listed: true });
      }
      case 'import':
        return computedImport(from, texts, site.unknown);
      case 'glob':
        return bundlerGlob(from, texts, site.starts.join(''), layout);
      case 'context':
        return bundlerContext(from, site, layout);
      case 'mock': {
        const paths = texts.flatMap((specifier) => layout.resolve(from, specifier).paths);
        // A mocked file must exist, but only those who import it use its exports.
        const exports = !site.usesExports && paths.every(layout.isImported) ? [] : undefined;
        const reason = { kind: 'given-to', callee: site.callee, file: layout.relative(from.path) } as const;
        return paths.length > 0 ? { paths, exports, reason } : undefined;
      }
    }
  }

  // Every pass asks again.
  const known = new WeakMap<LoadSite, Load | undefined>();
  return (from, site) => {
    if (!known.has(site)) known.set(site, find(from, site));
    return known.get(site);
  };
}
