// Which files are configs, and of which tool.
import picomatch from 'picomatch';
import { groupBy, unique } from '../../base/lists.js';
import { isDeclaration, isScript } from '../../base/extensions.js';
import type { Layout } from '../layout.js';
import { lazy } from '../../base/memo.js';
import { nameOf, relativePath } from '../../base/paths.js';
import type { Convention } from '../../knowledge/convention.js';
import { CONVENTIONS } from '../../knowledge/conventions.js';
import { ANY_CONFIG } from '../../knowledge/config-files.js';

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

const patterns = lazy(() => {
  const each = CONVENTIONS.flatMap((tool) =>
    (tool.configs ?? []).map((glob) => ({
      tool,
      depth: glob.split('/').length,
      whole: picomatch.makeRe(glob, { dot: true }),
      name: picomatch.makeRe(nameOf(glob), { dot: true }).source,
    })),
  );
  return { each, anyName: new RegExp(unique(each.map(({ name }) => name)).join('|')) };
});

export function findConfigs(layout: Pick<Layout, 'sources' | 'otherFiles'>): Configs {
  const { each, anyName } = patterns();
  const known = [...layout.sources.keys(), ...layout.otherFiles]
    .filter((path) => anyName.test(nameOf(path)) && !/\.(?:test|spec|d)\.\w+$|\.md$/.test(path))
    .flatMap((path) => {
      const segments = path.split('/');
      return each
        .filter(({ whole, depth }) => whole.test(segments.slice(-depth).join('/')))
        .map(({ tool, depth }) => ({ path, tool, folder: segments.slice(0, -depth).join('/') || '/' }));
    });
  const byPath = groupBy(known, ({ path }) => path);
  const scripts = [...layout.sources.values()].filter(({ path, package: { folder } }) => {
    if (!isScript(path) || isDeclaration(path)) return false;
    return byPath.has(path) || (ANY_CONFIG.test(nameOf(path)) && !CODE_FOLDER.test(relativePath(folder, path)));
  });
  return {
    known,
    scripts: new Set(scripts.map(({ path }) => path)),
    toolsOf: (path) => unique((byPath.get(path) ?? []).map(({ tool }) => tool)),
  };
}
