// A bundler's config may say what JSX compiles to, and then it wins over the tsconfig.
import { unique } from '../base/lists.js';
import { isWithin } from '../base/paths.js';
import { CLASSIC_RUNTIME, FACTORY_SETTING, JSX_OBJECT } from '../knowledge/jsx.js';
import { wordsOf } from './command-lines.js';
import type { Layout } from './layout.js';
import { mayNamePaths } from './mentions/naming-files.js';
import type { Setting } from './mentions/settings.js';

/** Without it a file has no such setting, and need not be parsed. */
const SIGN =
  /jsx[-_.]?(?:factory|fragment|pragma|runtime)|\bpragma(?:Frag)?["']?\s*:|\bjsx["']?\s*:\s*\{|["']classic["']/i;

function factoriesIn({ keys, value }: Setting): string[] {
  if (CLASSIC_RUNTIME.test(`${keys.at(-1)}=${value}`)) return [JSX_OBJECT.name];
  if (FACTORY_SETTING.test(keys.join('.'))) return [value];
  return /jsx/i.test(value)
    ? wordsOf(value).flatMap(({ text, option }) => (FACTORY_SETTING.test(option) ? text : []))
    : [];
}

/** Gives the factories that a config, a build script or a command names to every source in and below its package. */
export function markJsxFactories(layout: Layout): void {
  const tsconfigs = new Set(layout.tsconfigs.map(({ path }) => path));
  for (const path of [...layout.sources.keys(), ...layout.otherFiles.filter(mayNamePaths)]) {
    if (tsconfigs.has(path) || !SIGN.test(layout.text(path) ?? '')) continue;
    const factories = layout
      .settingsOf(path)
      .flatMap(factoriesIn)
      .filter((name) => /^[\w$.]+$/.test(name));
    const { folder } = layout.packageOf(path);
    for (const source of factories.length > 0 ? layout.sources.values() : []) {
      if (isWithin(folder, source.path)) source.jsxFactories = unique([...(source.jsxFactories ?? []), ...factories]);
    }
  }
}
