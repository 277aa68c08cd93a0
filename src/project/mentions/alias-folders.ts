import { firstFound, unique } from '../../base/lists.js';
import { stemOf } from '../../base/extensions.js';
import { declaredRange, splitSpecifier } from '../manifest.js';
import type { Source } from '../model.js';
import { ancestors, parentOf, relativePath } from '../../base/paths.js';
import type { Layout } from '../layout.js';

const MAX_TRIES = 200;

/**
 * The folders that the fixed start of `@/pages/*.ts` stands for, each with the rest of the pattern. An alias can only
 * be asked about whole specifiers, so each likely folder is tried with a file that lies in it.
 */
export function aliasFolders(from: Source, pattern: string, layout: Layout): { base: string; rest: string }[] {
  const { find } = layout;
  const cut = pattern.lastIndexOf('/', pattern.search(/[*{\0]|$/)) + 1;
  const [start, rest] = [pattern.slice(0, cut), `./${pattern.slice(cut)}`];
  if (!start) return [];
  // `@/pages/` is no scoped package.
  const name = start.startsWith('@/') ? '@' : splitSpecifier(start).name;
  const sibling = layout.packages.find(({ manifest }) => manifest.name === name);
  if (!sibling && declaredRange(from.package.manifest, name) !== undefined) return [];

  const tail = `/${start.slice(name.length)}`.replace(/\/+/g, '/').replace(/\/$/, '');
  const folders = unique([...layout.sources.keys()].map(parentOf)).flatMap((folder) =>
    ancestors(folder, layout.folder),
  );
  const likely = unique(folders).filter((folder) => folder.endsWith(tail));
  const confirms = (folder: string) =>
    find
      .beneath(folder)
      .slice(0, 1)
      .some((path) => {
        const { kind, paths } = layout.resolve(from, start + stemOf(relativePath(folder, path)));
        return kind === 'source' && paths.includes(path);
      });
  const own = (sibling ?? from.package).folder;
  const nearest = likely.toSorted(
    (a, b) => Number(b.startsWith(own)) - Number(a.startsWith(own)) || a.length - b.length,
  );
  // With an alias that no config states, the folder's name is all there is to go by.
  const unconfirmed = () => (tail ? likely : sibling || /^[@~#$]\/$/.test(start) ? [own] : []);
  return firstFound([() => nearest.slice(0, MAX_TRIES).filter(confirms), unconfirmed], (search) => search()).map(
    (base) => ({ base, rest }),
  );
}
