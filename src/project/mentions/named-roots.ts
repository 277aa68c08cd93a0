// The last guard, for tools that no convention knows: what a script, a CI step, a manifest or a config names is a root.
import type { Configs } from '../conventions/configs.js';
import { stemOf } from '../../base/extensions.js';
import type { Root } from '../model.js';
import { nameOf, resolvePath } from '../../base/paths.js';
import { mayNamePaths, readNamingFile, type NamingFile } from './naming-files.js';
import { CODE_EXTENSION, isGlob } from './finder.js';
import type { Layout } from '../layout.js';
import { pathWordsIn, type PathWord } from './path-words.js';
import { namedBy, namesakes } from './named.js';
import { HOLE } from '../../syntax/constant-text.js';
import type { Naming } from '../../reasons/file-reasons.js';

interface Found {
  readonly paths: readonly string[];
  readonly how: Naming;
  readonly exported?: string;
  readonly held?: boolean;
}

/** What a host calls in a file that was only named to be built or started. */
const HOSTED = ['default', 'handler'];

/** `entries` are the roots that package.json and the default names give. */
export function namedRoots(layout: Layout, configs: Configs, entries: readonly Root[]): Root[] {
  const entered = new Set(entries.map(({ path }) => path));
  const roots = new Map<string, Root>();

  const documents = [...layout.otherFiles, ...layout.sources.keys()].filter((path) => /\.(?:mdx?|mdoc)$/.test(path));
  // What a tsconfig names is resolved as imports are, whatever the file is called.
  const tsconfigs = new Set(layout.tsconfigs.map(({ path }) => path));
  for (const file of new Set([...layout.otherFiles.filter(mayNamePaths), ...configs.scripts, ...documents])) {
    if (tsconfigs.has(file) && configs.toolsOf(file).length === 0) continue;
    const settings = layout.settingsOf(file);
    if (settings.length === 0) continue;
    const naming = readNamingFile(file, configs.toolsOf(file), layout);
    const isForTests = naming.tools.length > 0 && naming.tools.every((tool) => tool.test);
    const read = (naming.tools.length === 1 && naming.tools[0]?.reads) || 'all';

    for (const word of settings.flatMap((setting) => pathWordsIn(setting, naming, layout.folder))) {
      const { purpose, script } = word;
      for (const { paths, how, exported, held } of findNamed(word, naming, layout)) {
        const reason = { kind: how, file: layout.relative(file), script };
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

function findNamed({ text, purpose }: PathWord, naming: NamingFile, layout: Layout): Found[] {
  const { find } = layout;
  const { bases } = naming;
  if (text.startsWith('!')) return [];
  const selects = naming.isConfig && purpose !== 'scan';
  const narrowFrom = (written: string) => bases.filter((base) => !find.isBroad(written, base));

  if (isGlob(text) || text.lastIndexOf(HOLE) > 0) {
    if (!selects || !/\/|\.\w|\.\{/.test(text)) return [];
    const glob = text.replace(/^[$\0]\//, '').replaceAll(HOLE, '*');
    const starts = purpose === 'test' ? bases : narrowFrom(glob);
    return [{ paths: starts.flatMap((base) => find.glob(glob, base)), how: 'matched-by-glob' }];
  }
  if (!find.knows(text.replace(/[?#].*/, ''))) return [];

  if (CODE_EXTENSION.test(text)) {
    const named = namedBy(text, bases, layout);
    // Without a folder, `bundle.js` may be what a bundler writes, and `Node.js` no file at all.
    const isPath = purpose === 'run' || (purpose !== 'scan' && text.includes('/'));
    return [{ paths: named?.paths ?? (isPath ? namesakes(text, layout) : []), how: 'named' }];
  }
  const named = purpose === 'run' || text.includes('/') ? namedBy(text, bases, layout) : undefined;
  // An alias for `./stubs/empty` needs that file. One for `./src/parts` does not need the folder's index.
  const isNeeded = (path: string) => purpose !== 'scan' || nameOf(stemOf(path)) === nameOf(text);
  const found: Found[] = named ? [{ ...named, paths: named.paths.filter(isNeeded), how: 'named' }] : [];
  if (!selects || (purpose !== 'test' && purpose !== 'load')) return found;
  const paths = narrowFrom(text).flatMap((base) => find.beneath(resolvePath(base, text)));
  return [...found, { paths, how: 'in-named-folder', held: purpose === 'load' }];
}
