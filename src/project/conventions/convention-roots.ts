import type { Layout } from '../layout.js';
import type { AutoImport, Project, Root } from '../model.js';
import type { Configs } from './configs.js';
import type { Convention, Loaded } from '../../knowledge/convention.js';
import type { ToolUse } from './tool-uses.js';
import { placedFiles } from './placed.js';
import { selectedFiles } from './selected.js';
import { isTestHelper } from './test-helpers.js';
import { loadsOf } from '../../knowledge/conventions.js';

const TEST_CODE = /\b(?:describe|it|test|suite|bench|assert|expect\w*)\b\s*[(.<]/;

/** What the tools in use load without an import. A file's first root has the most telling reason. */
export function applyConventions(
  layout: Layout,
  configs: Configs,
  uses: readonly ToolUse[],
): Pick<Project, 'roots' | 'autoImports'> {
  const autoImports: AutoImport[] = [];
  const roots = new Map<string, Root>();
  const add = (root: Root, test: boolean | undefined) => {
    const key = [root.path, root.exports, root.held, root.helper, test].join();
    if (!roots.has(key)) roots.set(key, test ? { ...root, test } : root);
  };

  for (const path of configs.scripts) {
    const [tool] = configs.toolsOf(path);
    const reason = { kind: 'convention', tool: tool?.tool ?? 'tool', role: 'config' } as const;
    add({ path, reason, exports: 'all' }, tool?.test);
  }
  for (const use of uses) {
    const { tool } = use;
    for (const loaded of loadsOf(tool)) {
      const byName = isImportedByName(use, loaded, layout);
      for (const root of placedFiles(use, loaded, layout).flatMap((path) => placedRoot(path, tool, loaded, layout))) {
        if (byName)
          autoImports.push({ path: root.path, reason: root.reason, component: loaded.imported === 'components' });
        else add(root, tool.test);
      }
    }
    for (const root of selectedFiles(use, layout)) add(root, tool.test);
  }
  const known = new Set([...roots.values()].filter(({ held }) => !held).map(({ path }) => path));
  return { roots: [...roots.values()].filter(({ path, held }) => !held || !known.has(path)), autoImports };
}

function placedRoot(path: string, tool: Convention, loaded: Loaded, layout: Layout): Root | [] {
  const reason = { kind: 'convention', tool: tool.always ? undefined : tool.tool, role: loaded.as } as const;
  if (loaded.held) return { path, reason, exports: 'all', held: true };
  if (!loaded.mixed && !loaded.doubtful) return { path, reason, exports: loaded.exports ?? 'all' };
  const text = layout.text(path) ?? '';
  const isImported = layout.isImported(path);
  const file = { path, ...(isTestHelper(layout.relative(path), text, isImported) && { helper: true }) };
  if (isImported) return loaded.doubtful ? [] : { ...file, reason, exports: [] };
  // Among tests, an expected error is a test of types. Elsewhere it is as often a way around one.
  if (TEST_CODE.test(text) || (loaded.mixed && text.includes('@ts-expect-error')))
    return { ...file, reason, exports: 'all' };
  return { ...file, reason: loaded.mixed ? { kind: 'among-tests' } : reason, exports: 'all', held: true };
}

/** Whether these files are alive only where the project's own code uses their names. */
function isImportedByName({ tool, folder, configs }: ToolUse, { imported }: Loaded, layout: Layout): boolean {
  if (!imported) return false;
  // A published layer provides them to its users.
  const { manifest } = layout.packageOf(folder);
  if (manifest['private'] !== true && ['main', 'exports', 'files'].some((field) => field in manifest)) return false;
  return imported === 'exports' || !configs.some((path) => tool.globalWith?.test(layout.text(path) ?? ''));
}
