// The last guard, for tools that no convention knows: what a script, a CI step, a manifest or a config names is a root.
import type { Configs } from '../conventions/configs.js';
import { isComponent, stemOf } from '../../base/extensions.js';
import type { Root } from '../model.js';
import { isBackup } from '../../knowledge/file-kinds.js';
import { child, isWithin, nameOf, resolvePath } from '../../base/paths.js';
import { mayNamePaths, readNamingFile, type NamingFile } from './naming-files.js';
import { CODE_EXTENSION, isGlob } from './finder.js';
import type { Layout } from '../layout.js';
import { pathWordsIn, type PathWord } from './path-words.js';
import { importedAs, inAnyFolder, namedBy, namesakes } from './named.js';
import { HOLE } from '../../syntax/constant-text.js';
import type { Naming } from '../../reasons/file-reasons.js';

interface Found {
  readonly paths: readonly string[];
  readonly how: Naming;
  readonly exports?: readonly string[];
  readonly held?: boolean;
}

/** What a host calls in a file that was only named to be built or started. */
const HOSTED = ['default', 'handler'];
const SERVED = [...HOSTED, 'config', 'GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];
/** It starts at a site's root, and neither with a source folder nor as the paths in a container do. */
const ADDRESS = /^\/(?!(?:src|app|usr|opt|var|srv|home|workspaces?|code)\/)/;

/** `entries` are the roots that package.json and the default names give. */
export function namedRoots(layout: Layout, configs: Configs, entries: readonly Root[]): Root[] {
  const entered = new Set(entries.map(({ path }) => path));
  const roots = new Map<string, Root>();

  const documents = [...layout.otherFiles, ...layout.sources.keys()].filter((path) => /\.(?:mdx?|mdoc)$/.test(path));
  // What a tsconfig names is resolved as imports are, whatever the file is called.
  const tsconfigs = new Set(layout.tsconfigs.map(({ path }) => path));
  for (const file of new Set([...layout.otherFiles.filter(mayNamePaths), ...configs.scripts, ...documents])) {
    if (isBackup(file)) continue;
    if (tsconfigs.has(file) && configs.toolsOf(file).length === 0) continue;
    const settings = layout.settingsOf(file);
    if (settings.length === 0) continue;
    const naming = readNamingFile(file, configs.toolsOf(file), layout);
    const isForTests = naming.tools.length > 0 && naming.tools.every((tool) => tool.test);
    const read = (naming.tools.length === 1 && naming.tools[0]?.reads) || 'all';

    for (const word of settings.flatMap((setting) => pathWordsIn(setting, naming, layout))) {
      const { purpose, script } = word;
      for (const { paths, how, exports: only, held } of findNamed(word, naming, layout)) {
        const reason = { kind: how, file: layout.relative(file), script };
        const test = isForTests || purpose === 'test';
        // `tsup src/index.ts` and `tsx src/index.ts` do not make public what no sibling imports.
        const usesNoExports = purpose === 'build' || purpose === 'scan' || (purpose === 'run' && script !== undefined);
        for (const path of paths.filter((other) => other !== file)) {
          const exports = only ?? (usesNoExports && entered.has(path) ? HOSTED : read);
          const key = [path, exports, held, test].join();
          if (!roots.has(key)) roots.set(key, { path, reason, exports, ...(test && { test }), ...(held && { held }) });
        }
      }
    }
  }
  return [...roots.values()];
}

function findNamed(word: PathWord, naming: NamingFile, layout: Layout): Found[] {
  const { text, purpose } = word;
  if (text.startsWith('!')) return [];
  if (isGlob(text) || text.lastIndexOf(HOLE) > 0) return inPattern(word, naming, layout);
  // An alias in a list of files to read may stand for a folder, whose index it does not need.
  const imported = purpose === 'scan' && !text.startsWith('#') ? [] : importedAs(text, naming.path, layout);
  const isKnown = layout.find.knows(text.replace(/[?#].*/, ''));
  const found: Found[] = [{ paths: imported, how: 'named' }];
  if (isKnown) found.push(...filesNamed(word, naming, layout), ...foldersNamed(word, naming, layout));
  if (found.some(({ paths }) => paths.length > 0) || !CODE_EXTENSION.test(text)) return found;
  // `node jobs/$NAME.js`. The literal name came first, since routes/$id.tsx is one.
  const pattern = text.replace(/^\$\//, '').replaceAll('$', HOLE);
  if (purpose === 'scan' || !pattern.includes(HOLE)) return [];
  // `$DIR/jobs/$NAME.js` starts at a place that is not known.
  const anywhere = /^\$\/\w[^$]*\//.test(text) ? [child(layout.folder, HOLE)] : [];
  const paths = [...narrowBases(pattern, naming, layout), ...anywhere].flatMap((base) =>
    layout.find.filling(child(base, pattern)),
  );
  return [{ paths, how: 'maybe-computed-path', held: true }];
}

const narrowBases = (written: string, { bases }: NamingFile, { find }: Layout): string[] =>
  bases.filter((base) => !find.isBroad(written, base));

function inPattern({ text, purpose }: PathWord, naming: NamingFile, layout: Layout): Found[] {
  if (!naming.isConfig || purpose === 'scan' || !/\/|\.\w|\.\{/.test(text)) return [];
  const glob = text.replace(/^[$\0]\//, '').replaceAll(HOLE, '*');
  const starts = purpose === 'test' ? naming.bases : narrowBases(glob, naming, layout);
  return [
    { paths: starts.flatMap((base) => layout.find.glob(glob, base)), how: 'matched-by-glob' },
    { paths: CODE_EXTENSION.test(text) ? inAnyFolder(text, layout) : [], how: 'maybe-computed-path', held: true },
  ];
}

function filesNamed({ text, purpose }: PathWord, { bases }: NamingFile, layout: Layout): Found[] {
  if (CODE_EXTENSION.test(text)) {
    // Without a folder, `bundle.js` may be what a bundler writes, and `Node.js` no file at all.
    const isPath = purpose === 'run' || (purpose !== 'scan' && text.includes('/'));
    return [{ paths: namedBy(text, bases, layout)?.paths ?? (isPath ? namesakes(text, layout) : []), how: 'named' }];
  }
  const named = purpose === 'run' || text.includes('/') ? namedBy(text, bases, layout) : undefined;
  // An alias for `./stubs/empty` needs that file. One for `./src/parts` does not need the folder's index.
  const paths = named?.paths.filter((path) => purpose !== 'scan' || nameOf(stemOf(path)) === nameOf(text)) ?? [];
  const isAddress = purpose !== 'run' && ADDRESS.test(text) && !isComponent(text) && !isWithin(layout.folder, text);
  if (!isAddress || named?.exported)
    return [{ paths, exports: named?.exported ? [named.exported] : undefined, how: 'named' }];
  // A host may serve api/health.ts at `/api/health`. Of a file that code imports, it needs only the handler.
  return paths.map((path) => {
    const served = SERVED.filter((name) => layout.text(path)?.includes(name));
    return { paths: [path], how: 'maybe-named', held: true, exports: layout.isImported(path) ? served : undefined };
  });
}

function foldersNamed({ text, purpose, isOption }: PathWord, naming: NamingFile, layout: Layout): Found[] {
  if (!naming.isConfig || purpose === 'scan' || purpose === 'run' || CODE_EXTENSION.test(text)) return [];
  const folders = narrowBases(text, naming, layout).map((base) => resolvePath(base, text));
  if (purpose === 'test' || purpose === 'load')
    return [{ paths: folders.flatMap(layout.find.beneath), how: 'in-named-folder', held: purpose === 'load' }];
  // In `"name": "docs"` a folder has the word by chance.
  if (!text.includes('/') && !isOption) return [];
  const paths = folders
    .filter((folder) => !isWithin(folder, naming.path) && !naming.bases.includes(folder))
    .map(layout.find.beneath)
    .flatMap((files) => (isImportedFrom(files, layout) ? [] : files));
  return [{ paths, how: 'in-named-folder', held: true }];
}

/** Whether other code imports one of a folder's files. A tool that is given such a folder most likely only reads it. */
function isImportedFrom(files: readonly string[], layout: Layout): boolean {
  const inside = new Set(files);
  return files.some((path) => layout.importersOf(path).some((importer) => !inside.has(importer)));
}
