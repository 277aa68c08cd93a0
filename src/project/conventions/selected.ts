// The files that a tool's own settings select: `testMatch`, `migrations.directory`, `entry`.
import { unique } from '../../base/lists.js';
import { compileExpression } from '../../base/regexps.js';
import { isGlob } from '../mentions/finder.js';
import type { Layout } from '../layout.js';
import { isSetting, type Setting } from '../mentions/settings.js';
import { HOLE } from '../../syntax/constant-text.js';
import { parentOf, resolvePath } from '../../base/paths.js';
import type { ToolUse } from './tool-uses.js';
import { loadsOf } from '../../knowledge/conventions.js';
import type { Root } from '../model.js';

/** Settings that move the folder which a tool's globs start from. */
export const BASES = ['root', 'rootDir', 'srcDir', 'roots', 'dir', 'testDir', 'basePath', 'spec_dir'];

export function selectedFiles({ tool, folder, configs }: ToolUse, layout: Layout): Root[] {
  const { find } = layout;
  const { selects = [] } = tool;
  if (selects.length === 0) return [];
  const ownFields = [tool.tool.toLowerCase(), ...(tool.packages ?? [])];

  return configs.flatMap((config) => {
    // In package.json, only the tool's own field is its config.
    const settings = layout
      .settingsOf(config)
      .filter(({ keys: [field = ''] }) => !config.endsWith('/package.json') || ownFields.includes(field));
    const starts = unique([
      parentOf(config),
      folder,
      layout.packageOf(config).folder,
      ...(loadsOf(tool)[0]?.in ?? []).map((start) => resolvePath(folder, start)),
    ]);
    const moved = settings.filter((setting) => BASES.some((name) => isSetting(setting, name)));
    const bases = unique([
      ...starts,
      ...moved.map(({ value }) => resolvePath(parentOf(config), value.replace('<rootDir>', '.'))),
    ]);

    const select = ({ keys, value, expression }: Setting): readonly string[] => {
      const pattern = expression ?? (/regex/i.test(keys.at(-1) ?? '') ? compileExpression(value) : undefined);
      if (pattern) return bases.flatMap(find.beneath).filter((path) => pattern.test(path));
      if (!value || value === HOLE || value.startsWith('!')) return [];
      const written = value.replace('<rootDir>', '.').replace(/^\0\//, '**/').replaceAll(HOLE, '*');
      // Playwright matches `*.e2e.ts` and `smoke.ts` at any depth.
      const deep = tool.test && !/^[./]/.test(written) ? [`**/${written}`] : [];
      const globs = [...(isGlob(written) ? [written] : []), ...deep];
      const named = isGlob(written) || tool.builds ? [] : bases.map((base) => resolvePath(base, written));
      return [
        ...globs.flatMap((glob) => bases.flatMap((base) => find.glob(glob, base))),
        ...named.flatMap((path) => [...layout.sourcesAt(path), ...find.beneath(path)]),
      ];
    };
    return settings.flatMap((setting) => {
      // `const files = globSync('src/*.ts')` at the top of a bundler's config gathers its entries.
      const isGathered = tool.builds === true && setting.listed === true && setting.keys.length <= 1;
      const name = isGathered ? 'matched by a glob' : selects.find((selecting) => isSetting(setting, selecting));
      if (!name) return [];
      const reason = { kind: 'setting', setting: name, file: layout.relative(config) } as const;
      return unique(select(setting)).map((path): Root => ({ path, reason, exports: 'all' }));
    });
  });
}
