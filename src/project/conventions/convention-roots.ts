import type { Lookup } from '../mentions/lookup.js';
import type { AutoImport, Project, Root } from '../model.js';
import { isImportedByName } from './imported-by-name.js';
import type { Configs } from './configs.js';
import type { Convention, Loaded } from '../../knowledge/convention.js';
import type { Home } from './homes.js';
import { placedFiles } from './placed.js';
import { selectedFiles } from './selected.js';
import { isTestHelper } from './test-helpers.js';

const TEST_CODE = /\b(?:describe|it|test|suite|bench|assert|expect\w*)\b\s*[(.<]|@ts-expect-error/;

/** What the tools in use load without an import. A file's first root has the most telling reason. */
export function applyConventions(
  lookup: Lookup,
  configs: Configs,
  homes: readonly Home[],
): Pick<Project, 'roots' | 'autoImports'> {
  const autoImports: AutoImport[] = [];
  const { layout } = lookup;
  const roots = new Map<string, Root>();
  const add = (root: Root, test: boolean | undefined) => {
    const key = [root.path, root.exports, root.held, root.helper, test].join();
    if (!roots.has(key)) roots.set(key, test ? { ...root, test } : root);
  };

  for (const path of configs.scripts) {
    const [tool] = configs.toolsOf(path);
    add({ path, reason: `${tool?.tool ?? 'tool'} config`, exports: 'all' }, tool?.test);
  }
  for (const home of homes) {
    const { tool } = home;
    for (const loaded of tool.loads ?? []) {
      const byName = isImportedByName(home, loaded, lookup);
      for (const root of placedFiles(home, loaded, lookup).flatMap((path) => placedRoot(path, tool, loaded, lookup))) {
        if (byName)
          autoImports.push({ path: root.path, reason: root.reason, component: loaded.imported === 'components' });
        else add(root, tool.test);
      }
    }
    for (const { path, config, setting } of selectedFiles(home, lookup)) {
      add({ path, reason: `${setting} in ${layout.relative(config)}`, exports: 'all' }, tool.test);
    }
  }
  const known = new Set([...roots.values()].filter(({ held }) => !held).map(({ path }) => path));
  return { roots: [...roots.values()].filter(({ path, held }) => !held || !known.has(path)), autoImports };
}

function placedRoot(path: string, tool: Convention, loaded: Loaded, lookup: Lookup): Root | [] {
  const reason = tool.always ? loaded.as : `${tool.tool} ${loaded.as}`;
  if (!loaded.mixed && !loaded.doubtful) return { path, reason, exports: loaded.exports ?? 'all' };
  const text = lookup.layout.text(path) ?? '';
  const file = { path, ...(isTestHelper(lookup.layout.relative(path), text) && { helper: true }) };
  if (lookup.isImported(path)) return loaded.doubtful ? [] : { ...file, reason, exports: [] };
  if (TEST_CODE.test(text)) return { ...file, reason, exports: 'all' };
  return {
    ...file,
    reason: loaded.mixed ? 'nothing imports it, but it lies among the tests, and one may read it' : reason,
    exports: 'all',
    held: true,
  };
}
