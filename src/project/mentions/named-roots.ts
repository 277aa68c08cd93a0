// The last guard, for tools that no convention knows: what a script, a CI step, a manifest or a config names is a root.
import type { Configs } from '../conventions/configs.js';
import { stemOf } from '../../base/extensions.js';
import type { Root } from '../model.js';
import { nameOf, resolvePath } from '../../base/paths.js';
import { isCarrier, readCarrier, type Carrier } from './carriers.js';
import { CODE_EXTENSION, isGlob } from './finder.js';
import type { Lookup } from './lookup.js';
import { mentionsIn, type Mention } from './mention.js';
import { namedBy, namesakes } from './named.js';
import { HOLE } from '../../syntax/constant-text.js';

interface Found {
  readonly paths: readonly string[];
  readonly how: string;
  readonly exported?: string;
  readonly held?: boolean;
}

/** What a host calls in a file that was only named to be built or started. */
const HOSTED = ['default', 'handler'];

/** `entries` are the roots that package.json and the default names give. */
export function mentionRoots(lookup: Lookup, configs: Configs, entries: readonly Root[]): Root[] {
  const { layout } = lookup;
  const entered = new Set(entries.map(({ path }) => path));
  const roots = new Map<string, Root>();

  const documents = [...layout.otherFiles, ...layout.sources.keys()].filter((path) => /\.(?:mdx?|mdoc)$/.test(path));
  // What a tsconfig names is resolved as imports are, whatever the file is called.
  const tsconfigs = new Set(layout.tsconfigs.map(({ path }) => path));
  for (const file of new Set([...layout.otherFiles.filter(isCarrier), ...configs.scripts, ...documents])) {
    if (tsconfigs.has(file) && configs.toolsOf(file).length === 0) continue;
    const settings = lookup.settingsOf(file);
    if (settings.length === 0) continue;
    const carrier = readCarrier(file, configs.toolsOf(file), lookup);
    const isForTests = carrier.tools.length > 0 && carrier.tools.every((tool) => tool.test);
    const read = (carrier.tools.length === 1 && carrier.tools[0]?.reads) || 'all';

    for (const mention of settings.flatMap((setting) => mentionsIn(setting, carrier, layout.folder))) {
      const { purpose, script } = mention;
      for (const { paths, how, exported, held } of findMentioned(mention, carrier, lookup)) {
        const reason = `${how} ${script ? `the ${script} script of ` : ''}${layout.relative(file)}`;
        const test = isForTests || purpose === 'test';
        // `tsup src/index.ts` and `tsx src/index.ts` do not make public what no sibling imports.
        const usesNoExports = purpose === 'build' || purpose === 'scan' || (purpose === 'run' && script !== undefined);
        for (const path of paths.filter((other) => other !== file)) {
          const exports = exported ? [exported] : usesNoExports && entered.has(path) ? HOSTED : read;
          const key = [path, exports, held, test].join();
          if (!roots.has(key)) roots.set(key, { path, reason, exports, ...(test && { test }), ...(held && { held }) });
        }
      }
    }
  }
  return [...roots.values()];
}

function findMentioned({ text, purpose }: Mention, carrier: Carrier, lookup: Lookup): Found[] {
  const { find } = lookup;
  const { bases } = carrier;
  if (text.startsWith('!')) return [];
  const selects = carrier.isConfig && purpose !== 'scan';
  const narrowFrom = (written: string) => bases.filter((base) => !find.isBroad(written, base));

  if (isGlob(text) || text.lastIndexOf(HOLE) > 0) {
    if (!selects || !/\/|\.\w|\.\{/.test(text)) return [];
    const glob = text.replace(/^[$\0]\//, '').replaceAll(HOLE, '*');
    const starts = purpose === 'test' ? bases : narrowFrom(glob);
    return [{ paths: starts.flatMap((base) => find.glob(glob, base)), how: 'matched by a glob in' }];
  }
  if (!find.knows(text.replace(/[?#].*/, ''))) return [];

  if (CODE_EXTENSION.test(text)) {
    const named = namedBy(text, bases, lookup);
    // Without a folder, `bundle.js` may be what a bundler writes, and `Node.js` no file at all.
    const isPath = purpose === 'run' || (purpose !== 'scan' && text.includes('/'));
    return [{ paths: named?.paths ?? (isPath ? namesakes(text, lookup) : []), how: 'named in' }];
  }
  const named = purpose === 'run' || text.includes('/') ? namedBy(text, bases, lookup) : undefined;
  // An alias for `./stubs/empty` needs that file. One for `./src/parts` does not need the folder's index.
  const isNeeded = (path: string) => purpose !== 'scan' || nameOf(stemOf(path)) === nameOf(text);
  const found: Found[] = named ? [{ ...named, paths: named.paths.filter(isNeeded), how: 'named in' }] : [];
  if (!selects || (purpose !== 'test' && purpose !== 'load')) return found;
  const paths = narrowFrom(text).flatMap((base) => find.beneath(resolvePath(base, text)));
  return [...found, { paths, how: 'in a folder named in', held: purpose === 'load' }];
}
