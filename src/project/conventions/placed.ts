// The files that a tool loads by their name or their place.
import picomatch from 'picomatch';
import { unique } from '../../base/lists.js';
import { stemOf } from '../../base/extensions.js';
import { memo } from '../../base/memo.js';
import type { Layout } from '../layout.js';
import { pluginsReading } from './plugin-settings.js';
import { isSetting, type Setting } from '../mentions/settings.js';
import { isAbsolute, isWithin, resolvePath } from '../../base/paths.js';
import type { Loaded } from '../../knowledge/convention.js';
import { withoutPlatform } from '../../knowledge/platforms.js';
import type { ToolUse } from './tool-uses.js';

const matcherOf = memo((files: readonly string[]) => picomatch([...files], { dot: true }));

/** The values of these settings, in any config of the tool. */
function valuesOf({ tool, configs, bundlerConfigs }: ToolUse, names: readonly string[], layout: Layout): string[] {
  if (names.length === 0) return [];
  const isOwn = (setting: Setting, config: string) => {
    const plugins = bundlerConfigs.includes(config) ? pluginsReading(setting, config, layout) : [];
    return plugins.length === 0 || plugins.includes(tool);
  };
  return [...configs, ...bundlerConfigs]
    .flatMap((config) =>
      layout
        .settingsOf(config)
        .filter((setting) => setting.value && names.some((name) => isSetting(setting, name)) && isOwn(setting, config)),
    )
    .map(({ value }) => value);
}

export function placedFiles(use: ToolUse, loaded: Loaded, layout: Layout): string[] {
  const { tool, folder } = use;
  const { files, except, containing } = loaded;
  const [selects, excepts] = [matcherOf(files), except && matcherOf(except)];
  const isMatch = (name: string) => selects(name) && !excepts?.(name);
  const content = containing === undefined ? undefined : new RegExp(containing);
  const { extensionsFrom } = tool;
  const extensions = valuesOf(use, extensionsFrom ? [extensionsFrom] : [], layout);
  // `pageExtensions: list` may hold any suffix.
  const hasUnreadExtensions =
    extensionsFrom !== undefined &&
    extensions.length === 0 &&
    use.configs.some((config) => layout.text(config)?.includes(extensionsFrom));
  const fits = (path: string) => {
    const stem = stemOf(path);
    if (isMatch(stem) || isMatch(withoutPlatform(stem))) return true;
    if (hasUnreadExtensions) return isMatch(stem.replace(/\.[^./]+$/, ''));
    return extensions.some((end) => path.endsWith(`.${end}`) && isMatch(path.slice(0, -end.length - 1)));
  };
  const moved = valuesOf(use, loaded.movedBy ?? [], layout).flatMap(foldersOf);
  const renamed = valuesOf(use, loaded.renamedBy ?? [], layout);

  return unique([...(loaded.in ?? ['.']), ...moved].map((start) => resolvePath(folder, start))).flatMap((start) => [
    ...layout.find
      .beneath(start)
      .filter((path) => isWithin(start, path) && fits(path.slice(start.length + 1)))
      .filter((path) => content?.test(layout.text(path) ?? '') ?? true),
    ...renamed.flatMap((name) => layout.find.file(name, [start])),
  ]);
}

/** A setting may name its folder with a glob or an alias, and from the package or from its source folder. */
function foldersOf(setting: string): string[] {
  const folder = setting.replace(/^(?:[~@]+|\0)\//, '').replace(/[^/]*[*{].*/, '');
  return isAbsolute(folder) ? [folder] : ['.', 'src', 'app', 'server'].map((start) => `${start}/${folder}`);
}
