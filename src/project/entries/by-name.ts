// A tool may load a private workspace package by name, as in `globalSetup: '@acme/testing/setup'`. No import shows that
// use, so the siblings' imports must not decide about those exports.
import { groupBy } from '../../base/lists.js';
import { parseJson } from '../json.js';
import { splitSpecifier } from '../manifest.js';
import type { Root } from '../model.js';
import { nameOf } from '../../base/paths.js';
import type { Layout } from '../layout.js';
import { isToolConfig } from '../../knowledge/config-files.js';

const SETTINGS = /^\.|\.(?:jsonc?|ya?ml|toml|s?css|sh)$/;
const NOT_SETTINGS = /^[tj]sconfig.*\.json$|[-.]lock\b/;
const WORD = /(\b(?:from|import)\s*['"])?(@?\w[\w./-]*)/g;

export function loadedByName(roots: readonly Root[], layout: Layout): Root[] {
  const { targets } = layout;
  const internal = new Set(
    roots.filter(({ unlessImported }) => unlessImported).map(({ path }) => layout.packageOf(path)),
  );
  if (internal.size === 0) return [];
  const byName = groupBy(internal, ({ manifest }) => manifest.name);
  const configs = [
    ...[...layout.sources.keys()].filter(isToolConfig),
    ...layout.otherFiles.filter((path) => SETTINGS.test(nameOf(path)) && !NOT_SETTINGS.test(nameOf(path))),
  ];

  return configs.flatMap((config) => {
    const written = layout.text(config) ?? '';
    const text = nameOf(config) === 'package.json' ? settingsIn(written) : written;
    if (![...byName.keys()].some((name) => name && text.includes(name))) return [];
    const reason = { kind: 'named', file: layout.relative(config) } as const;
    return [...text.matchAll(WORD)].flatMap(([, imported, word = '']) => {
      const { name, subpath } = splitSpecifier(word);
      // A bare name is as often a list to transpile, which uses nothing; a plugin is its default export.
      const exports = subpath === '.' ? ['default'] : 'all';
      const paths = imported ? [] : (byName.get(name) ?? []).flatMap((owner) => targets.imported(owner, subpath));
      return paths.map((path): Root => ({ path, reason, exports }));
    });
  });
}

function settingsIn(manifest: string): string {
  const fields = Object.entries(parseJson(manifest).value);
  return JSON.stringify(fields.filter(([field]) => !/^(?:name|description|workspaces)$|dependencies/i.test(field)));
}
