import type { Root } from '../model.js';
import type { Layout } from '../layout.js';

/** The scripts that HTML pages load. A page is reached by its address, so it is never dead itself. */
export function pageEntries(layout: Layout): Root[] {
  const { sources, links, survey } = layout;
  const roots: Root[] = [];
  for (const page of sources.values()) {
    if (!/\.html?$/.test(page.path)) continue;
    const reason = { kind: 'page-script', file: layout.relative(page.path) } as const;
    for (const link of links.get(page.path) ?? []) {
      for (const path of layout.resolve(page, link).paths) roots.push({ path, reason, exports: 'all' });
    }
    const importsCode = /\bimport\b(?! \* as \$link)/.test(page.component?.script ?? '');
    if (importsCode && !survey.foreign(page.path))
      roots.push({ path: page.path, reason: { kind: 'html-page' }, exports: 'all' });
    else page.locked ??= { kind: 'page' };
  }
  return roots;
}
