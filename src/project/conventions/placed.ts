// The files that a tool loads by their name or their place.
import picomatch from 'picomatch';
import { stemOf } from '../extensions.js';
import { unique } from '../lists.js';
import { memo } from '../memo.js';
import type { Lookup } from '../mentions/lookup.js';
import { isSetting } from '../mentions/setting.js';
import { isWithin, relativePath, resolvePath } from '../paths.js';
import type { Loaded } from './convention.js';
import type { Home } from './homes.js';

const PLATFORM = /\.(?:ios|android|native|web)$/;
const matcherOf = memo((files: readonly string[]) => picomatch([...files], { dot: true }));

/** The values of these settings, in any config of the home. */
function valuesOf({ configs, bundlerConfigs }: Home, names: readonly string[], lookup: Lookup): string[] {
  if (names.length === 0) return [];
  return [...configs, ...bundlerConfigs]
    .flatMap(lookup.settingsOf)
    .filter((setting) => setting.value && names.some((name) => isSetting(setting, name)))
    .map(({ value }) => value);
}

export function placedFiles(home: Home, loaded: Loaded, lookup: Lookup): string[] {
  const { tool, folder } = home;
  const { files, except, containing } = loaded;
  const [selects, excepts] = [matcherOf(files), except && matcherOf(except)];
  const isMatch = (name: string) => selects(name) && !excepts?.(name);
  const content = containing === undefined ? undefined : new RegExp(containing);
  const extensions = valuesOf(home, tool.extensionsFrom ? [tool.extensionsFrom] : [], lookup);
  const namesOf = (path: string) => [
    stemOf(path),
    stemOf(path).replace(PLATFORM, ''),
    ...extensions.filter((end) => path.endsWith(`.${end}`)).map((end) => path.slice(0, -end.length - 1)),
  ];
  const starts = [...(loaded.in ?? ['.']), ...valuesOf(home, loaded.movedBy ?? [], lookup)];
  // `dirs: ['src/composables/**']` names its folder with a glob.
  return unique(starts.map((start) => resolvePath(folder, start.replace(/[^/]*[*{].*/, '') || '.'))).flatMap((start) =>
    lookup.find
      .beneath(start)
      .filter((path) => isWithin(start, path) && namesOf(relativePath(start, path)).some(isMatch))
      .filter((path) => content?.test(lookup.layout.text(path) ?? '') ?? true),
  );
}
