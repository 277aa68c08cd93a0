import type { Layout } from '../layout.js';
import { specifiersIn } from '../specifiers.js';

/** The sources that some source, live or dead, imports. It reads text only, so it serves for choosing between guesses. */
export function importedSources(layout: Layout): ReadonlySet<string> {
  const imported = new Set<string>();
  for (const source of layout.sources.values()) {
    for (const specifier of specifiersIn(source.text)) {
      const { kind, paths } = layout.resolve(source, specifier);
      if (kind === 'source') for (const path of paths) imported.add(path);
    }
  }
  return imported;
}
