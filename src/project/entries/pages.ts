import type { Root } from '../model.js';
import type { Reading } from '../read-layout.js';

/** The scripts that HTML pages load. A page is reached by its address, so it is never dead itself. */
export function pageEntries({ layout, sources, links, survey }: Reading): Root[] {
  const roots: Root[] = [];
  for (const page of sources.values()) {
    if (!/\.html?$/.test(page.path)) continue;
    const reason = `script in ${layout.relative(page.path)}`;
    for (const link of links.get(page.path) ?? []) {
      for (const path of layout.resolve(page, link).paths) roots.push({ path, reason, exports: 'all' });
    }
    const importsCode = /\bimport\b(?! \* as \$link)/.test(page.component?.script ?? '');
    if (importsCode && !survey.foreign(page.path)) roots.push({ path: page.path, reason: 'HTML page', exports: 'all' });
    else page.locked ??= 'a page';
  }
  return roots;
}
