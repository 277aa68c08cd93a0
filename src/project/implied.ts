// Sources that are needed whole although no import says so.
import { isDeclaration } from '../base/extensions.js';
import type { Layout } from './layout.js';
import type { Tsconfig } from './model.js';
import { isWithin, parentOf, resolvePath } from '../base/paths.js';
import type { Lock } from '../reasons/file-reasons.js';

const AS_TEXT =
  /(['"])([^'"\n]+\?raw\b[^'"\n]*|!*raw-loader![^'"\n]+|[^'"\n]+(?=['"]\s*with\s*\{\s*type: ['"]text))\1/g;
const GLOB_AS_TEXT = /\.glob\b[^(]*\(\s*(\[[^\]]*\]|'[^']*'|"[^"]*"|`[^`]*`)\s*,\s*\{[^}]*\braw\b/g;
const BY_COMPILER: Lock = { kind: 'loaded-by-compiler' };

/** Each such source, with the reason for its lock. */
export function* impliedSources(layout: Layout, tsconfigs: readonly Tsconfig[]): Iterable<[string, Lock]> {
  const { find } = layout;
  for (const source of layout.sources.values()) {
    const { text } = source;
    // With `import code from './demo.ts?raw'`, every character of demo.ts is part of what the program does.
    const shown = /\?raw|raw-loader!|type: ['"]text/.test(text) ? text.matchAll(AS_TEXT) : [];
    for (const [, , specifier = ''] of shown)
      for (const path of layout.resolve(source, specifier).paths) yield [path, { kind: 'imported-as-text' }];
    for (const [, patterns = ''] of text.includes('.glob') ? text.matchAll(GLOB_AS_TEXT) : []) {
      for (const [, start = '', rest] of patterns.matchAll(/['"`]([^'"`/!]*)\/([^'"`]+)/g)) {
        // An alias or the site's root may be any folder of the package.
        const paths = start.startsWith('.')
          ? find.glob(`${start}/${rest}`, parentOf(source.path))
          : find.glob(`**/${rest}`, source.package.folder);
        for (const path of paths) yield [path, { kind: 'imported-as-text' }];
      }
    }

    const runtime = /@jsxImportSource\s+([^\s*]+)/.exec(text.slice(0, 2000))?.[1];
    for (const name of runtime ? ['jsx-runtime', 'jsx-dev-runtime'] : []) {
      const { kind, paths } = layout.resolve(source, `${runtime}/${name}`);
      for (const path of kind === 'source' ? paths : []) yield [path, BY_COMPILER];
    }
  }

  for (const { path: config, options } of tsconfigs) {
    const { types = [], typeRoots = [] } = options;
    const named = types.filter((name) => name.startsWith('.')).map((name) => resolvePath(parentOf(config), name));
    for (const path of named.flatMap((name) => layout.sourcesAt(name))) yield [path, BY_COMPILER];
    // Each folder in a type root stands for a package: types/legacy/index.d.ts answers `import 'legacy'`.
    for (const root of typeRoots.filter((folder) => !folder.includes('/node_modules'))) {
      for (const path of layout.sources.keys())
        if (isDeclaration(path) && isWithin(root, parentOf(parentOf(path)))) yield [path, BY_COMPILER];
    }
  }
}
