// Settings and flags that may move where a tool looks for code, and that its row does not explain.
import { stemOf } from '../../base/extensions.js';
import { child, nameOf, resolvePath } from '../../base/paths.js';
import { PLAIN_SETTING, PROJECT_VERBS, READING_VERBS } from '../../knowledge/plain-tools.js';
import type { Loader } from '../../reasons/file-reasons.js';
import { HOLE, textsOf } from '../../syntax/constant-text.js';
import { itemsOf } from '../../syntax/constant-values.js';
import { ts } from '../../compiler.cjs';
import { valuesNamed } from '../config-tree.js';
import type { Layout } from '../layout.js';
import { isSetting, type Setting } from '../mentions/settings.js';
import type { Package } from '../model.js';
import { specifiersIn } from '../specifiers.js';
import type { ToolUse } from './tool-uses.js';
import { commandsByScript, type Toolbox } from './unknown-tools.js';
import { BASES } from './selected.js';
import { loadsOf } from '../../knowledge/conventions.js';

/** A value that may be the end of the path of a file, without its extension, or of a folder. */
export interface NamedPlace {
  readonly ending: string;
  readonly loader: Loader;
}

const findsFiles = ({ tool }: ToolUse): boolean => !tool.always && !tool.scans?.includes('*');
const moversOf = ({ tool }: ToolUse): string[] =>
  loadsOf(tool).flatMap(({ movedBy = [], renamedBy = [] }) => [...movedBy, ...renamedBy]);
const ownConfigs = ({ configs, bundlerConfigs }: ToolUse, layout: Layout): string[] =>
  [...configs, ...bundlerConfigs].filter((path) => nameOf(path) !== 'package.json' && layout.disk.kind(path));

function settingsKnownTo(use: ToolUse): string[] {
  const { scans = [], selects = [], inert = [], extensionsFrom = [], builds, test } = use.tool;
  // A bundler's `entry` is a name that its plugins use too, for files of their own.
  return [moversOf(use), scans, inert, extensionsFrom, builds ? [] : selects, test ? BASES : []].flat();
}

function placeOf(value: string, loader: Loader): NamedPlace | [] {
  const ending = stemOf(value).replace(/^(?:\.{1,2}\/|[~@\0]\/)+|\/$/g, '');
  // `/about` is an address.
  const isAddress = value.startsWith('/') && value.split('/').length <= 2;
  return !isAddress && /^[^\s*\0]*\w$/.test(ending) ? { ending, loader } : [];
}

/** `workshop` in `storybook dev -c workshop`, and `edge` in `start({ server: { entry: 'edge' } })`. */
export function namedPlaces(owner: Package, uses: readonly ToolUse[], toolbox: Toolbox, layout: Layout): NamedPlace[] {
  const explained = uses.filter(findsFiles).flatMap(settingsKnownTo);
  const isExplained = (setting: Setting) =>
    setting.keys.some((key) => PLAIN_SETTING.test(key)) || explained.some((name) => isSetting(setting, name));

  const inConfigs = uses.filter(findsFiles).flatMap((use) =>
    ownConfigs(use, layout).flatMap((config) =>
      layout.settingsOf(config).flatMap((setting) => {
        const loader = { tool: use.tool.tool, file: layout.relative(config), setting: setting.keys.join('.') };
        return isExplained(setting) ? [] : placeOf(setting.value, { ...loader, known: true });
      }),
    ),
  );
  const ofUnknown = toolbox.unknown.flatMap((loader) => {
    const settings = layout.settingsOf(resolvePath(layout.folder, loader.file));
    const isOwn = ({ keys }: Setting) => nameOf(loader.file) !== 'package.json' || keys[0] === loader.tool;
    return settings.flatMap((setting) =>
      isOwn(setting) && !isExplained(setting) ? placeOf(setting.value, loader) : [],
    );
  });
  const file = layout.relative(child(owner.folder, 'package.json'));
  const inScripts = commandsByScript(owner).flatMap(([setting, { program, words }]) => {
    const use = toolbox.useOf(program);
    if (use ? !findsFiles(use) : !toolbox.unknown.some(({ tool }) => tool === program)) return [];
    if (READING_VERBS.has(words.find((word) => word.program)?.text ?? '')) return [];
    const loader = { tool: use?.tool.tool ?? program, file, setting, known: use !== undefined };
    // What follows a test runner's name only narrows which tests it runs.
    return words
      .filter(({ text, option }) =>
        option ? !PLAIN_SETTING.test(option) : !use?.tool.test && !PROJECT_VERBS.has(text),
      )
      .flatMap((word) => (word.program ? placeOf(word.text, loader) : []));
  });
  return [...ofUnknown, ...inConfigs, ...inScripts];
}

/** The tools whose folders may be anywhere: a setting that moves them is computed, or may stand in another file. */
export function unreadSettings(uses: readonly ToolUse[], layout: Layout): Loader[] {
  return uses.flatMap((use) => {
    const movers = moversOf(use).map((name) => name.replace(/.*\./, ''));
    const scripts = movers.length > 0 ? ownConfigs(use, layout).flatMap((path) => layout.sources.get(path) ?? []) : [];
    return scripts.flatMap((config) => {
      const isComputed = (value: ts.Expression) =>
        !ts.isObjectLiteralExpression(value) &&
        !/^(?:true|false)$/.test(value.getText()) &&
        textsOf(value, config.path).some((text) => text.includes(HOLE));
      const computed = movers.find(
        (name) =>
          config.text.includes(name) &&
          valuesNamed(layout.configTree(config.path), [name]).flatMap(itemsOf).some(isComputed),
      );
      const setsMover = (path: string) =>
        movers.some((name) => layout.text(path)?.includes(`${name}:`) || layout.text(path)?.includes(`${name}":`));
      const imported = specifiersIn(config.text).find((specifier) => {
        const { kind, paths } = layout.resolve(config, specifier);
        return kind === 'source' && paths.some(setsMover);
      });
      const setting = computed ?? imported;
      return setting ? { tool: use.tool.tool, file: layout.relative(config.path), setting, known: true } : [];
    });
  });
}
