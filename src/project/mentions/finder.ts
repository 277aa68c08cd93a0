// From a path, a folder or a pattern as someone wrote it, to the sources that it stands for.
import picomatch from 'picomatch';
import { firstFound, groupBy, unique } from '../../base/lists.js';
import { escapeExpression } from '../../base/regexps.js';
import { stemOf } from '../../base/extensions.js';
import type { Layout } from '../layout.js';
import { lazy, memo } from '../../base/memo.js';
import { ancestors, isAbsolute, isWithin, nameOf, parentOf, relativePath, resolvePath } from '../../base/paths.js';
import { ts } from '../../compiler.cjs';
import { FILE_LISTERS } from '../../knowledge/file-listers.js';
import { calleeName, HOLE } from '../../syntax/constant-text.js';

export const CODE_EXTENSION = /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|astro)$/;
export const isGlob = (text: string): boolean => /\*|\{[^}]*,|[@+?]\(/.test(text);

/** `readdirSync(…)`, `glob(…)` or `glob.sync(…)`. */
export function listsFiles(call: ts.CallExpression | ts.NewExpression): boolean {
  const { expression } = call;
  const isSync = ts.isPropertyAccessExpression(expression) && expression.name.text === 'sync';
  return FILE_LISTERS.includes(isSync ? expression.expression.getText() : calleeName(call));
}

/** Folders that hold all of a package's code, rather than one kind of it. */
const GENERAL = /^(?:\.*|src|source|libs?|apps?|packages|dist|build|out)$/;
/** The end of `*.ts`, `*.[jt]s?(x)` or `*{.ts,.js}`. */
const EXTENSIONS = /\{\.[^}]*\}$|\.[^.]*$/;
const BUILT = /\/\.?(?:dist|build|out|lib)(?:\/(?:src|esm|cjs))?(?=\/|$)/;
/** What starts a pattern for certain. `(shop)` and `[id]` are more likely folders than `(a|b)` and `[ab]` are patterns. */
const WILD = /[*{\0]|[@+?!]\(/;
const ANY_WILD = /[*{\0?[(]/;

export interface Finder {
  /** Whether any source or folder of sources has the name that this path ends in. It is cheap. */
  knows(written: string): boolean;
  /** The sources that a path names, from each of these folders. */
  file(written: string, bases: readonly string[]): readonly string[];
  /** The sources whose path ends like this, for a path whose start is not known. */
  ending(tail: string): readonly string[];
  /** Every source in a folder, or in the one that it is built from. */
  beneath(folder: string): readonly string[];
  glob(pattern: string, base: string): readonly string[];
  /** The sources that an absolute path with holes may name. One that starts with a hole may lie anywhere. */
  filling(pattern: string): readonly string[];
  /** Whether a folder or a glob takes in code of every kind, as `src/**` does. Tools that load files are more specific. */
  isBroad(written: string, base: string): boolean;
}

export function createFinder(layout: Pick<Layout, 'folder' | 'sources' | 'sourcesAt' | 'packageOf'>): Finder {
  const paths = [...layout.sources.keys()];
  const byName = lazy(() => groupBy(paths, (path) => nameOf(stemOf(path))));
  const byFolder = lazy(() => {
    const lists = new Map<string, string[]>();
    for (const [parent, files] of groupBy(paths, parentOf)) {
      for (const folder of ancestors(parent)) {
        const list = lists.get(folder) ?? [];
        lists.set(folder, list);
        for (const file of files) list.push(file);
      }
    }
    return lists;
  });
  const folderNames = lazy(() => new Set([...byFolder().keys()].map(nameOf)));
  const within = (folder: string) => byFolder().get(folder) ?? [];

  function origins(folder: string): string[] {
    const top = isWithin(layout.folder, folder) ? layout.packageOf(folder).folder : folder;
    const rest = folder.slice(top.length);
    return unique([folder, top + rest.replace(BUILT, '/src'), top + rest.replace(BUILT, '')]);
  }

  /** Splits at the first segment that is a pattern. */
  function split(pattern: string, base: string, wild = WILD): { folder: string; rest: string } {
    const local = pattern.replace('<rootDir>', '.');
    const own = isWithin(layout.folder, local) ? layout.folder.length : 0;
    const at = local.slice(own).search(wild);
    const cut = at < 0 ? local.length : local.lastIndexOf('/', own + at) + 1;
    return { folder: resolvePath(base, local.slice(0, cut) || '.'), rest: local.slice(cut) };
  }

  const matching = (folder: string, matches: (relative: string) => boolean) =>
    unique(
      origins(folder).flatMap((origin) =>
        within(origin).filter((path) => withCompiledName(relativePath(origin, path)).some(matches)),
      ),
    );

  return {
    knows(written) {
      const name = nameOf(written.replace(/^~|\/$/g, ''));
      return byName().has(stemOf(name)) || byName().has(name.replace(/\.[^]*/, '')) || folderNames().has(name);
    },
    file: (written, bases) => unique(bases.flatMap((base) => layout.sourcesAt(resolvePath(base, written)))),
    ending(written) {
      const tail = `/${stemOf(written).replace(/^[@~#$]+\/?/, '')}`.replace(/^(?:\/\.{0,2}(?=\/))+/, '');
      const named = byName().get(nameOf(tail)) ?? [];
      const tails = [tail, tail.replace(new RegExp(`^.*${BUILT.source}`), '')];
      return firstFound(tails, (end) => named.filter((path) => stemOf(path).endsWith(end)));
    },
    beneath: memo((folder) => unique(origins(folder).flatMap(within))),
    glob(pattern, base) {
      return firstFound([WILD, ANY_WILD], (wild) => {
        const { folder, rest } = split(pattern, base, wild);
        if (!rest) return layout.sourcesAt(folder);
        const isMatch = picomatch(rest, { dot: true });
        return matching(folder, (relative) => isMatch(relative));
      });
    },
    filling: memo((pattern) => {
      const { folder, rest } = split(pattern, layout.folder);
      const parts = rest.split(HOLE).map(escapeExpression);
      // A run of holes is one hole: `.*.*.*` would backtrack for nothing.
      const source = parts.join('.*').replace(/(?:\.\*){2,}/g, '.*');
      const expression = new RegExp(`^${source}(?:\\.\\w+|/index\\.\\w+)?$`);
      return matching(folder, (relative) => expression.test(relative) || expression.test(`/${relative}`));
    }),
    isBroad(written, base) {
      const { folder, rest } = split(written, base);
      if (!isWithin(layout.folder, folder) && !isAbsolute(written)) return true;
      const segments = rest.split('/');
      const anyName = !/\w/.test((segments.pop() ?? '').replace(EXTENSIONS, ''));
      const named = [...relativePath(layout.packageOf(folder).folder, folder).split('/'), ...segments];
      return anyName && named.every((segment) => segment.split(/[{,|(]/).some(isGeneral));
    },
  };
}

function isGeneral(word: string, index: number, words: readonly string[]): boolean {
  return (word !== '' || index > 0 || words.length === 1) && GENERAL.test(word.replace(/[*\0})]/g, ''));
}

/** A pattern may name a TypeScript file by what it compiles to. */
function withCompiledName(path: string): string[] {
  return /\.[cm]?tsx?$/.test(path) ? [path, path.replace(/ts(x?)$/, 'js')] : [path];
}
