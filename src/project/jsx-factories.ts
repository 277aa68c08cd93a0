// The config of a bundler, a compiler or a linter may say what JSX needs in scope, and then it wins over the tsconfig.
import { unique } from '../base/lists.js';
import { isWithin } from '../base/paths.js';
import { CLASSIC_RUNTIME, FACTORY_SETTING, JSX_OBJECT, WANTS_JSX_OBJECT } from '../knowledge/jsx.js';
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

function factoriesOf(path: string, layout: Layout): string[] {
  const text = layout.text(path) ?? '';
  const named = SIGN.test(text) ? layout.settingsOf(path).flatMap(factoriesIn) : [];
  const wantsObject = WANTS_JSX_OBJECT.some(
    ({ file, sign, unless }) => file?.test(path) !== false && sign.test(text) && !unless.test(text),
  );
  return [...named.filter((name) => /^[\w$.]+$/.test(name)), ...(wantsObject ? [JSX_OBJECT.name] : [])];
}

/** Gives the factories that a config, a build script or a command names to every source in and below its package. */
export function markJsxFactories(layout: Layout): void {
  const tsconfigs = new Set(layout.tsconfigs.map(({ path }) => path));
  for (const path of [...layout.sources.keys(), ...layout.otherFiles.filter(mayNamePaths)]) {
    const factories = tsconfigs.has(path) ? [] : factoriesOf(path, layout);
    if (factories.length === 0) continue;
    const { folder } = layout.packageOf(path);
    for (const source of layout.sources.values()) {
      if (isWithin(folder, source.path)) source.jsxFactories = unique([...(source.jsxFactories ?? []), ...factories]);
    }
  }
}
