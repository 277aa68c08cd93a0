// Where each tool is in use.
import { groupBy, unique } from '../../base/lists.js';
import { declaredNames } from '../manifest.js';
import type { Layout } from '../layout.js';
import { child, isWithin } from '../../base/paths.js';
import type { Configs } from './configs.js';
import type { Convention } from '../../knowledge/convention.js';
import { CONVENTIONS } from '../../knowledge/conventions.js';

/** A tool, with a folder that it works in. */
export interface ToolUse {
  readonly tool: Convention;
  readonly folder: string;
  /** The files that may hold its settings. */
  readonly configs: readonly string[];
  /** Where a tool that is a plugin gets its settings. */
  readonly bundlerConfigs: readonly string[];
}

/** `@storybook/*` matches `@storybook/react`. */
export function matchesPackage(pattern: string, name: string): boolean {
  const [start = '', end] = pattern.split('*');
  return end === undefined ? name === pattern : name.startsWith(start) && name.endsWith(end);
}

export function findToolUses(layout: Layout, { known }: Configs): ToolUse[] {
  const configsOf = groupBy(known, ({ tool }) => tool);
  const hosting = groupBy(
    known.filter(({ tool }) => tool.builds ?? tool.hasPlugins),
    ({ folder }) => folder,
  );
  const declared = layout.packages.map(({ folder, manifest }) => ({
    folder,
    names: declaredNames({ ...manifest, peerDependencies: {} }),
  }));

  return CONVENTIONS.flatMap((tool) => {
    const configs = groupBy(configsOf.get(tool) ?? [], ({ folder }) => folder);
    const depending = declared.filter(({ names }) =>
      tool.packages?.some((pattern) => names.some((name) => matchesPackage(pattern, name))),
    );
    // A workspace may declare a tool once, at its top, for all its packages.
    const packages = declared.filter(
      ({ folder }) => tool.always ?? depending.some((above) => isWithin(above.folder, folder)),
    );
    return unique([...packages.map(({ folder }) => folder), ...configs.keys()])
      .map((folder) => ({
        tool,
        folder,
        configs: [
          ...(configs.get(folder) ?? []).map(({ path }) => path),
          ...['package.json', ...(tool.settingsIn ?? [])].map((name) => child(folder, name)),
        ],
        bundlerConfigs: (hosting.get(folder) ?? []).map(({ path }) => path),
      }))
      .filter(
        ({ bundlerConfigs }) =>
          !tool.when || bundlerConfigs.some((path) => layout.text(path)?.includes(tool.when ?? '')),
      );
  });
}
