// Which files are configs, and of which tool.
import picomatch from 'picomatch';
import { groupBy, unique } from '../../base/lists.js';
import { isDeclaration, isScript } from '../../base/extensions.js';
import type { Layout } from '../layout.js';
import { weakMemo } from '../../base/memo.js';
import { nameOf, relativePath } from '../../base/paths.js';
import type { Convention } from '../../knowledge/convention.js';
import { CONVENTIONS } from '../../knowledge/conventions.js';
import type { Source } from '../model.js';
import { isBackup } from '../../knowledge/file-kinds.js';
import { ANY_CONFIG, PLAIN_CONFIG } from '../../knowledge/config-files.js';

export interface Config {
  readonly path: string;
  readonly tool: Convention;
  /** The folder that it configures: for `.storybook/main.ts`, the one above. */
  readonly folder: string;
}

export interface Configs {
  readonly known: readonly Config[];
  /** The configs that are code, those of unknown tools included. */
  readonly scripts: ReadonlySet<string>;
  toolsOf(path: string): readonly Convention[];
}

/** In these, `database.config.ts` is the project's own code. */
const CODE_FOLDER = /(?:^|\/)(?:src|source|lib|app|components)\//;

/** A tool takes a config's default export, its `config`, or what it does as it runs. */
const READ_AS_CONFIG =
  /\bexport\s+(?:default\b|=|const config\b)|\bas default\b|\{\s*default\b|\bexports\b|^(?![^]*\bexport\b)/;

function mayBeConfig({ path, text, package: { folder } }: Source): boolean {
  const [name, file] = [nameOf(path), relativePath(folder, path)];
  if (!ANY_CONFIG.test(name) || CODE_FOLDER.test(file)) return false;
  // server/mail/mail-config.ts, with named exports alone, merely has the word in its name.
  const depth = file.split('/').length;
  return depth === 1 || (depth === 2 && PLAIN_CONFIG.test(name)) || name.startsWith('.') || READ_AS_CONFIG.test(text);
}

const patternsOf = weakMemo((tool: Convention) =>
  (tool.configs ?? []).map((glob) => ({
    tool,
    depth: glob.split('/').length,
    whole: picomatch.makeRe(glob, { dot: true }),
    name: picomatch.makeRe(nameOf(glob), { dot: true }).source,
  })),
);

export function findConfigs(layout: Pick<Layout, 'sources' | 'otherFiles'>): Configs {
  const each = CONVENTIONS.flatMap(patternsOf);
  const anyName = new RegExp(unique(each.map(({ name }) => name)).join('|'));
  const known = [...layout.sources.keys(), ...layout.otherFiles]
    .filter(
      (path) =>
        anyName.test(nameOf(path)) &&
        (isScript(path) || !isBackup(path)) &&
        !/\.(?:test|spec|d)\.\w+$|\.md$/.test(path),
    )
    .flatMap((path) => {
      const segments = path.split('/');
      return each
        .filter(({ whole, depth }) => whole.test(segments.slice(-depth).join('/')))
        .map(({ tool, depth }) => ({ path, tool, folder: segments.slice(0, -depth).join('/') || '/' }));
    });
  const byPath = groupBy(known, ({ path }) => path);
  const scripts = [...layout.sources.values()].filter((source) => {
    const { path } = source;
    return isScript(path) && !isDeclaration(path) && (byPath.has(path) || mayBeConfig(source));
  });
  return {
    known,
    scripts: new Set(scripts.map(({ path }) => path)),
    toolsOf: (path) => unique((byPath.get(path) ?? []).map(({ tool }) => tool)),
  };
}
