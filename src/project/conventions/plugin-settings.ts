// In `plugins: [pages({ dirs }), components({ dirs })]`, each `dirs` is a setting of one plugin alone.
import { isWithin, parentOf } from '../../base/paths.js';
import type { Convention } from '../../knowledge/convention.js';
import { CONVENTIONS, loadsOf } from '../../knowledge/conventions.js';
import type { Layout } from '../layout.js';
import { declaredRange, splitSpecifier } from '../manifest.js';
import { isSetting, type Setting } from '../mentions/settings.js';
import { matchesPackage } from './tool-uses.js';

/** The known plugins that are handed this setting of a bundler's config, and whose rows say what it loads. */
export function pluginsReading(setting: Setting, config: string, layout: Layout): Convention[] {
  const { handedTo } = setting;
  if (handedTo === undefined || layout.packageOf(config).folder !== parentOf(config)) return [];
  const { name } = splitSpecifier(handedTo);
  const isDeclared = layout.packages.some(
    ({ folder, manifest }) =>
      isWithin(folder, config) && declaredRange({ ...manifest, peerDependencies: {} }, name) !== undefined,
  );
  return (isDeclared ? CONVENTIONS : []).filter(
    (tool) =>
      tool.packages?.some((pattern) => matchesPackage(pattern, name)) &&
      handedTo.includes(tool.when ?? '') &&
      loadsOf(tool).some(({ movedBy }) => movedBy?.some((moving) => isSetting(setting, moving))),
  );
}
