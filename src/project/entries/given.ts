import picomatch from 'picomatch';
import type { Options } from '../../config/options.js';
import { firstFound } from '../../base/lists.js';
import { Refusal } from '../../base/refusal.js';
import type { Layout } from '../layout.js';
import type { Root } from '../model.js';
import { ancestors, isWithin, relativePath } from '../../base/paths.js';

/** The entries from `--entry` and the config. A mistyped one is refused: it would make everything look dead. */
export function givenEntries(options: Options, layout: Layout): Root[] {
  return options.entries.flatMap((entry) => {
    const paths = matching(entry, layout);
    if (paths.length === 0 && !options.entriesMayBeAbsent) {
      throw new Refusal(
        `The entry ${relativePath(options.cwd, entry)} matches no source file. Check --entry and the config's entries.`,
      );
    }
    return paths.map((path): Root => ({ path, reason: { kind: 'given-entry' }, exports: 'all' }));
  });
}

function matching(entry: string, layout: Layout): readonly string[] {
  const { disk, sources } = layout;
  // The part that exists is taken literally: the project may lie in `app (copy)`, and a route in `[id]`.
  const written = ancestors(entry).find((above) => disk.kind(above)) ?? entry;
  const base = disk.realPath(written);
  const pattern = relativePath(written, entry);
  const beneath = () => [...sources.keys()].filter((path) => isWithin(base, path));
  if (!pattern) return disk.kind(base) === 'folder' ? beneath() : layout.sourcesAt(base);

  const isMatch = picomatch(pattern, { dot: true });
  return firstFound(
    [() => layout.sourcesAt(`${base}/${pattern}`), () => beneath().filter((path) => isMatch(relativePath(base, path)))],
    (find) => find(),
  );
}
