// Files in languages that prune does not parse, but that import modules as JavaScript does.
import type { Layout } from '../layout.js';
import type { Root } from '../model.js';
import { specifiersIn } from '../specifiers.js';
import { isDialect } from '../../knowledge/file-kinds.js';

/** What they import is needed whole, since which exports they use is not known. */
export function importedByDialects(layout: Layout): Root[] {
  return layout.otherFiles.filter(isDialect).flatMap((path) => {
    const from = { path, text: layout.text(path) ?? '', package: layout.packageOf(path) };
    const reason = { kind: 'imported-in', file: layout.relative(path) } as const;
    return specifiersIn(from.text)
      .flatMap((specifier) => layout.resolve(from, specifier).paths)
      .map((imported): Root => ({ path: imported, reason, exports: 'all' }));
  });
}
