// A page, or another host, shares the top-level names of a classic script, whatever package.json and the tsconfig say.
import { lazy } from '../base/memo.js';
import { nameOf } from '../base/paths.js';
import { hasRole, wordsOf } from './command-lines.js';
import { findJoinedScripts } from './joined-scripts.js';
import type { Layout } from './layout.js';
import { mayNamePaths } from './mentions/naming-files.js';
import type { Root } from './model.js';
import { isExtensionManifest } from '../knowledge/file-kinds.js';

const MODULE_SYNTAX = /^\s*(?:import[\s{*'"]|export\b)/m;
const COMMON_JS = /\brequire\s*\(|\bmodule\.exports\b|\bexports\s*[.[]/;
/** Only a file that also runs where there are no modules has to ask. */
const GUARD = /\btypeof\s*\(?\s*(?:module|exports|require|define)\b/;
/** A tag in HTML, Pug, Haml or Slim, and the calls that load a script into a worker or a tab. */
const LOADER = /<script\b[^>]*>|^[ \t]*%?script[({ ].*\bsrc\b.*|\b(?:importScripts|executeScript)\([^)]*/gim;
const AS_MODULE = /\btype\W{1,6}module\b/;

/**
 * Marks each script without `import` and `export` that is loaded as a classic script, that shares its names with
 * another, or that nothing shows to be a module.
 * `modules` are the roots that Node, a bundler or a test runner starts from.
 */
export function markClassicScripts(layout: Layout, modules: readonly Root[]): void {
  const { sources, otherFiles } = layout;
  const plain = [...sources.values()].filter(({ path, text }) => /\.jsx?$/.test(path) && !MODULE_SYNTAX.test(text));
  if (plain.length === 0) return;
  const documents = otherFiles.filter((path) => mayNamePaths(path) || path.endsWith('.md'));
  const loaders = [...sources.keys(), ...documents].flatMap((path) => {
    const text = layout.text(path) ?? '';
    return isExtensionManifest(text) ? [text] : (text.match(LOADER) ?? []).filter((tag) => !AS_MODULE.test(tag));
  });
  // By name alone, since the folder that a server maps an address to is not known.
  const loaded = new Set(loaders.flatMap((text) => text.split(/[^\w.@-]+/)));
  const started = new Set(modules.map(({ path }) => path));
  const run = lazy(() => {
    const lines = otherFiles.filter(mayNamePaths).flatMap((path) => layout.settingsOf(path).map(({ value }) => value));
    const words = lines.filter((line) => /\s.*\.js/.test(line)).flatMap(wordsOf);
    return new Set(words.filter(({ program }) => hasRole(program, 'runner')).map(({ text }) => nameOf(text)));
  });

  const joined = findJoinedScripts(plain, layout);
  for (const source of plain) {
    const { path, text } = source;
    const isModule = () =>
      COMMON_JS.test(text) ||
      text.startsWith('#!') ||
      started.has(path) ||
      layout.isImported(path) ||
      run().has(nameOf(path));
    if (loaded.has(nameOf(path)) || GUARD.test(text) || joined.has(source) || !isModule()) source.classic = true;
  }
}
